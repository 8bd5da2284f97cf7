using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

/// <summary>Finds the level at which the ground's motion enters the building: the top of a rigid basement, or else the foundations.</summary>
internal static class SeismicBase
{
    /// <summary>The roof of a basement may stand this far out of the ground, m.</summary>
    public const double HalfBuried = 1.5;

    /// <summary>A basement is rigid where it leans less than this share of what the storey over it does.</summary>
    private const double RigidShare = 0.25;

    public static double Find(AnalyticalModel model, IReadOnlyList<FloorMass> floors, LinearAnalysis linear, CancellationToken cancellation)
    {
        var foundations = Foundations(model, floors);
        var levels = floors
            .Where(floor => floor.Mass > 0 && floor.Floor.Elevation > foundations + Tolerances.Step)
            .GroupBy(floor => floor.Floor.Elevation)
            .Select(level => level.MaxBy(floor => floor.Mass)!)
            .ToList();
        var buried = levels.SkipLast(1).Count(floor => floor.Floor.Elevation <= model.GroundElevation + HalfBuried);
        if (buried == 0)
            return foundations;

        var axes = Enum.GetValues<Axis>();
        var pushed = linear.Solve(
            [
                .. axes.Select(axis => new LoadCase
                {
                    NodalLoads = [.. levels.SelectMany(floor => floor.Loads(axis.Direction() * floor.Mass, 0))],
                }),
            ],
            cancellation
        );
        bool IsRigid(FloorMass roof, FloorMass next) =>
            axes.All(axis =>
            {
                double Sway(FloorMass floor) => floor.MotionIn(pushed[(int)axis].Displacement).At(next.Centre).Dot(axis.Direction());
                return Sway(roof) / (roof.Floor.Elevation - foundations)
                    < RigidShare * (Sway(next) - Sway(roof)) / (next.Floor.Elevation - roof.Floor.Elevation);
            });
        return Enumerable
            .Range(0, buried)
            .Where(i => IsRigid(levels[i], levels[i + 1]))
            .Select(i => levels[i].Floor.Elevation)
            .LastOrDefault(foundations);
    }

    /// <summary>The median of the supports under the lowest loaded floor, so that neither a lift pit nor the top of a slope sets it.</summary>
    private static double Foundations(AnalyticalModel model, IReadOnlyList<FloorMass> floors)
    {
        var all = model.Supports.Select(support => model.Nodes[support.Node].Z).Order().ToList();
        var lowestFloor = floors
            .Where(floor => floor.Mass > 0)
            .Select(floor => floor.Floor.Elevation)
            .FirstOrDefault(z => z > all[0] + HalfBuried, double.MaxValue);
        var under = all.Where(z => z < lowestFloor - Tolerances.Step).ToList();
        return under[(under.Count - 1) / 2];
    }
}
