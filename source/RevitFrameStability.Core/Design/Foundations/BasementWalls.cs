using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Earth;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Foundations.Checks;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Foundations;

/// <summary>
/// Checks retaining walls of shells as slabs, both ways, from the forces that cross the edges of their shells. Axial load is not counted on.
/// </summary>
internal sealed class BasementWalls(BuildingAnalysis analysis, IReadOnlyList<IDesignForces> situations)
{
    /// <summary>Forces are averaged over about this width, so that a beam's end makes no peak.</summary>
    private const double Averaged = 1;

    private readonly DesignBasis _basis = analysis.Basis;

    private AnalyticalModel Model => analysis.Model;

    public ElementUpdates Run()
    {
        var elements = new ElementUpdates();
        if (analysis.Loads.Earth.Case is null)
            return elements;
        var walls = analysis.Loads.Earth.Walls.Where(wall => wall.Shells.Count > 0 && Model.Materials.IsConcrete(wall.Wall)).ToList();
        foreach (var (wall, result) in walls.Zip(Workers.All(analysis.Cancellation).Map(walls.Count, i => Check(walls[i]))))
            elements.Update(wall.Wall, result.AddTo);
        return elements;
    }

    private MemberResult Check(RetainingWall retaining)
    {
        var wall = retaining.Wall;
        var sheet = new CheckSheet(
            _basis,
            new StripDemand
            {
                ElementId = wall.Id,
                FckMpa = Model.Materials.FckMpa(wall),
                Reinforcement = wall.Reinforcement,
            }
        );
        var (vertical, horizontal) = (
            (wall.Reinforcement?.Ratio ?? _basis.Design.WallRatio) / 2,
            wall.Reinforcement?.Links is { } bars
                ? Math.PI * bars.Diameter * bars.Diameter / 4 / bars.Spacing / wall.Thickness
                : (double?)null
        );
        var upright = new StripChecks(sheet, SlabSection.Of(sheet, wall.Thickness, _basis.WallAxisDistance, vertical, vertical));
        Check(retaining, upright, Vector3.UnitZ, "earthVertical");
        Check(
            retaining,
            new(sheet, SlabSection.Of(sheet, wall.Thickness, _basis.Cover + _basis.Mesh / 2, horizontal, horizontal)),
            wall.Line().Direction.At(0),
            "earthHorizontal"
        );
        return upright.Close();
    }

    private void Check(RetainingWall retaining, StripChecks strip, Vector3 span, string steelCode)
    {
        var (normal, cuts) = (retaining.Inwards.At(0), CutsAcross(retaining, span));
        var axis = span.Cross(normal);
        List<Wrench> Sums(StaticResponse response) =>
            cuts.ConvertAll(cut =>
                cut.Edges.Aggregate(default(Wrench), (sum, edge) =>
                    sum + response.Shell(edge.Shell).NodalForce(edge.First) + response.Shell(edge.Shell).NodalForce(edge.Second)
                )
            );

        // The moment of a column or beam sets up shears of both signs within a few shells, whose size is that of the mesh. They cancel
        // over a stretch and its neighbours. The peak of the soil's own shear, which does not, is put back.
        double Spread(List<Wrench> sums, int cut)
        {
            var near = Enumerable.Range(cut - 1, 3).Where(i => i >= 0 && i < cuts.Count && cuts[i].Line == cuts[cut].Line).ToList();
            return near.Sum(i => sums[i].Force.Dot(normal)) / near.Sum(i => cuts[i].Width);
        }

        MemberForces[] Read(StaticResponse response)
        {
            var sums = Sums(response);
            return [.. cuts.Select((cut, i) => new MemberForces(0, Spread(sums, i), 0, 0, 0, sums[i].Moment.Dot(axis) / cut.Width))];
        }

        var ofSoil = Sums(analysis.Ultimate[LoadCaseKey.EarthPressure]);
        var peaks = cuts.Select(
                (cut, i) =>
                    analysis.Rules.Ultimate.PermanentUnfavourable
                    * Math.Max(0, Math.Abs(ofSoil[i].Force.Dot(normal)) / cut.Width - Math.Abs(Spread(ofSoil, i)))
            )
            .ToList();
        var combinations = situations.SelectMany(situation => situation.At(retaining.Wall.Heights().Middle, retaining.Wall.Ids).Of(Read));
        foreach (var situation in combinations.GroupBy(combination => combination.Situation).Where(_ => cuts.Count > 0))
        {
            var all = situation
                .SelectMany(
                    combination => combination.Stations.Zip(cuts, peaks),
                    (combination, at) => (combination.Name, Forces: at.First, Cut: at.Second, Shear: Math.Abs(at.First.Vy) + at.Third)
                )
                .ToList();
            var (bent, sheared) = (all.MaxBy(one => Math.Abs(one.Forces.Mz) + one.Cut.MeshMoment), all.MaxBy(one => one.Shear));
            Occasion At(string name, Cut cut) => new(name, analysis.Texts.Text("place." + steelCode, cut.Elevation));
            var working = new Working()
                .Add("K0", analysis.Loads.Earth.Soil!.Coefficient, "1 − sin φ")
                .Add("pk,max", analysis.Loads.Earth.PressureAt(retaining.Wall.Base), FoundationKinds.Pressure, "K0 (γ z + q)");
            strip.Bending(
                FoundationKinds.EarthBending,
                steelCode,
                false,
                Math.Abs(bent.Forces.Mz) + bent.Cut.MeshMoment,
                situation.Key,
                At(bent.Name, bent.Cut),
                working
            );
            strip.Shear(FoundationKinds.EarthShear, false, sheared.Shear, situation.Key, At(sheared.Name, sheared.Cut), steelCode);
        }
    }

    /// <summary>The edges of shells that are square to a direction, joined in stretches, on one side of each line at a time.</summary>
    private List<Cut> CutsAcross(RetainingWall retaining, Vector3 span)
    {
        var sideways = span.Cross(retaining.Inwards.At(0));
        var edges =
            from shell in retaining.Shells
            let nodes = Model.Shells[shell].Nodes.Select(node => Model.Nodes[node]).ToList()
            let along = Interval.Spanning(nodes.Select(node => node.Dot(span)))
            from corner in Enumerable.Range(0, nodes.Count)
            let next = (corner + 1) % nodes.Count
            let middle = (nodes[corner] + nodes[next]) / 2
            where Math.Abs((nodes[next] - nodes[corner]).Dot(span)) < Tolerances.Snap
            select (Edge: (shell, corner, next), Middle: middle, Width: (nodes[next] - nodes[corner]).Length, Along: along);
        var lines = edges.GroupBy(edge => (Math.Round(edge.Middle.Dot(span), 2), edge.Middle.Dot(span) > edge.Along.Middle));
        return
        [
            .. lines
                .SelectMany(
                    (line, index) =>
                    {
                        var (ordered, total, run) = (
                            line.OrderBy(edge => edge.Middle.Dot(sideways)).ToList(),
                            line.Sum(edge => edge.Width),
                            0.0
                        );
                        var count = Math.Max(1, (int)(total / Averaged));
                        return ordered
                            .Select(edge => (edge, Stretch: (int)(count * ((run += edge.Width) - edge.Width / 2) / total)))
                            .ToList()
                            .GroupBy(one => (Line: index, one.Stretch), one => one.edge);
                    }
                )
                .Select(stretch =>
                {
                    var (elevation, size) = (stretch.Average(edge => edge.Middle.Z), stretch.Max(edge => edge.Along.Length));
                    var meshMoment =
                        analysis.Rules.Ultimate.PermanentUnfavourable * analysis.Loads.Earth.PressureAt(elevation) * size * size / 12;
                    return new Cut(
                        stretch.Key.Line,
                        [.. stretch.Select(edge => edge.Edge)],
                        stretch.Sum(edge => edge.Width),
                        elevation,
                        meshMoment
                    );
                }),
        ];
    }

    /// <param name="MeshMoment">What the pressure on a shell adds at its edge, and loads at its corners leave out.</param>
    private sealed record Cut(
        int Line,
        IReadOnlyList<(int Shell, int First, int Second)> Edges,
        double Width,
        double Elevation,
        double MeshMoment
    );
}
