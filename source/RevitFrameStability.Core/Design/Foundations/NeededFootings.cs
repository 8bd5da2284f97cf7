using RevitFrameStability.Codes.Foundations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Foundations;

/// <param name="Plan">Of the footing; the widest that was tried, where none will do.</param>
internal sealed record SizedStem(Stem Stem, Region Plan, NeededFooting Result);

/// <summary>Sizes a square pad under each column, and a strip under each set of joined walls, that has no footing.</summary>
internal sealed class NeededFootings(BuildingAnalysis analysis, FoundationLoads loads, Soil soil)
{
    private const double Step = 0.05;
    private const int MostSteps = 300;

    /// <summary>A footing reaches at least this far past what it carries, and is at least twice as thick.</summary>
    private const double LeastOverhang = 0.1;

    public List<SizedStem> Of(IReadOnlyList<Stem> stems)
    {
        var sized = stems.AsParallel().AsOrdered().WithCancellation(analysis.Cancellation).Select(Size).ToList();
        var index = new SpaceIndex<SizedStem>(sized.Where(one => one.Result.Width is not null), one =>
            one.Plan.Bounds(new(LevelOf(one.Stem), LevelOf(one.Stem)))
        );
        return sized.ConvertAll(one =>
            one.Result.Width is null
                ? one
                : one with
                {
                    Result = one.Result with
                    {
                        Overlaps =
                        [
                            .. index
                                .Near(one.Plan.Bounds(new(LevelOf(one.Stem), LevelOf(one.Stem))), Tolerances.EndOverlap)
                                .Where(other => !ReferenceEquals(other, one) && other.Plan.AreaShared(one.Plan) > 1e-4)
                                .SelectMany(other => other.Result.ElementIds),
                        ],
                    },
                }
        );
    }

    private static double RoundedUp(double length) => Math.Round(Step * Math.Ceiling(length / Step - 1e-6), 3);

    private double LevelOf(Stem stem) => stem.Supports.Min(support => analysis.Model.Nodes[support.Node].Z);

    private SizedStem Size(Stem stem)
    {
        SupportGroup[] foot = [new(stem.Supports, stem.Centre.At(LevelOf(stem)))];
        List<BaseLoads> combinations = [.. loads.OnSoil(foot), .. loads.Patterned(foot).Characteristic];
        var (line, least) = Plans.AxisOf(stem.Plan);
        var thickness = stem.IsColumn ? least : stem.Supports.Select(support => support.Element).OfType<Wall>().Max(wall => wall.Thickness);
        var smallest = RoundedUp(Math.Max(SpreadFootings.LeastSide, (stem.IsColumn ? line.Length : thickness) + 2 * LeastOverhang));
        Region PlanOf(double width) =>
            stem.IsColumn
                ? Polygons.Of(
                    new Segment2(stem.Centre - line.Direction * (width / 2), stem.Centre + line.Direction * (width / 2)).Strip(width)
                )
                : stem.Plan.Grown((width - thickness) / 2);
        var (low, high) = (-1, MostSteps);
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = Bears(PlanOf(smallest + Step * middle), stem.Centre, combinations) ? (low, middle) : (middle, high);
        }

        var found = RoundedUp(smallest + Step * high);
        return new(
            stem,
            PlanOf(found),
            new()
            {
                ElementIds = [.. stem.Supports.Select(support => support.Element.Id).Distinct()],
                Type = stem.IsColumn ? FootingType.Pad : FootingType.Strip,
                Load = combinations.Where(one => one.Situation == DesignSituation.Persistent).Max(one => one.Loads[0].N),
                Width = high < MostSteps ? found : null,
                Thickness =
                    high < MostSteps
                        ? RoundedUp(
                            Math.Max(2 * LeastOverhang, analysis.Basis.Foundations.RigidThickness((found - thickness) / 2))
                        )
                        : null,
            }
        );
    }

    private bool Bears(Region plan, Point2 centre, List<BaseLoads> combinations)
    {
        var rings = plan.Rings();
        var weight = SpreadFootings.OwnWeightShare * Math.Max(0, combinations[0].Loads[0].N);
        return combinations.TrueForAll(one =>
            ContactPressure.OnSoil(rings, one.Loads[0].WithArm(centre) + new BaseLoad(weight).WithArm(plan.Centre())) is { } pressure
            && pressure.Peak <= soil.Allowable(one.Situation)
            && (one.Situation == DesignSituation.Seismic || pressure.Area >= SpreadFootings.LeastContact * plan.Area)
        );
    }
}
