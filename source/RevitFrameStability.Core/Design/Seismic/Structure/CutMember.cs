using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

/// <summary>A bar or a shell of a column, wall or brace, where a level plane cuts it.</summary>
/// <param name="Element">The physical piece.</param>
/// <param name="Position">In plan.</param>
/// <param name="Shear">The horizontal force that the structure over the cut applies to it.</param>
/// <param name="Strength">A rough lateral strength along a direction, for a storey height. It serves only to compare storeys.</param>
/// <param name="IsWallAlong">Whether it resists a direction as a wall. Across its plane a wall is a column.</param>
internal sealed record CutMember(
    BuildingElement Element,
    Point2 Position,
    Func<StaticResponse, Point2> Shear,
    Func<Point2, double, double> Strength,
    Func<Point2, bool> IsWallAlong
)
{
    /// <summary>The cosine under which a force is across the plane of a shell.</summary>
    private const double AcrossPlane = 0.2;

    /// <summary>Cuts each storey at mid-height. Where storeys stand side by side, a member goes to the nearer.</summary>
    public static void CutAll(AnalyticalModel model, IReadOnlyList<Storey> storeys)
    {
        Interval Heights(IEnumerable<int> nodes) => Interval.Spanning(nodes.Select(node => model.Nodes[node].Z));
        var bars = Enumerable
            .Range(0, model.Bars.Count)
            .Where(i => model.Bars[i].Role is BarRole.Column or BarRole.Pier or BarRole.Brace)
            .Select(i => (Index: i, Span: Heights([model.Bars[i].Start, model.Bars[i].End])))
            .ToList();
        var shells = Enumerable
            .Range(0, model.Shells.Count)
            .Where(i => model.Shells[i].Element is Wall)
            .Select(i => (Index: i, Span: Heights(model.Shells[i].Nodes)))
            .ToList();
        foreach (var storey in storeys)
        {
            var z = storey.Span.Middle;
            bool Crosses(Interval span) => span.From <= z && z < span.To;
            var rivals = storeys.Where(other => other != storey && Crosses(other.Span)).ToList();
            bool IsNearest(CutMember member) =>
                rivals.All(other =>
                    storey.Floor.Outline.Distance(member.Position.AsGeometry())
                    <= other.Floor.Outline.Distance(member.Position.AsGeometry()) + Tolerances.Touch
                );
            storey.Cut =
            [
                .. bars.Where(bar => Crosses(bar.Span))
                    .Select(bar => OfBar(model, bar.Index))
                    .Concat(shells.Where(shell => Crosses(shell.Span)).Select(shell => OfShell(model, shell.Index, z)))
                    .Where(IsNearest),
            ];
        }
    }

    private static CutMember OfBar(AnalyticalModel model, int index)
    {
        var bar = model.Bars[index];
        var (start, end) = (model.Nodes[bar.Start], model.Nodes[bar.End]);
        var section = bar.Section.Properties;
        Point2 Shear(StaticResponse response)
        {
            var forces = response.Bar(index);
            var at = forces.Start;
            return forces.Axes.ToGlobal(new(at.N, at.Vy, at.Vz)).Plan() * Math.Sign(end.Z - start.Z);
        }

        // That of the rectangle with the same area and the same inertia against sway in a direction.
        double Depth(Point2 direction)
        {
            var alongY = Math.Pow(bar.LocalY.Normalised().Plan().Dot(direction), 2);
            return Math.Sqrt(12 * (alongY * section.InertiaZ + (1 - alongY) * section.InertiaY) / section.Area);
        }

        double Strength(Point2 direction, double height)
        {
            var (shear, crushing) = Stresses(model, bar.Element);
            if (bar.Role == BarRole.Brace)
                return 0.3 * crushing * section.Area * Math.Abs((end - start).Normalised().Plan().Dot(direction));

            // The lesser of shear and of a hinge at each end, whose moment is a usual 0.1 of A·depth·fck.
            return section.Area * Math.Min(shear, 2 * 0.1 * crushing * Depth(direction) / height);
        }

        var mayBeWall = bar.Role != BarRole.Brace && model.Materials.IsConcrete(bar.Element);
        return new(bar.Element, ((start + end) / 2).Plan(), Shear, Strength, direction =>
            mayBeWall && DuctileWalls.IsWall(Depth(direction), section.Area / Depth(direction))
        );
    }

    private static CutMember OfShell(AnalyticalModel model, int index, double z)
    {
        var shell = model.Shells[index];
        var points = Array.ConvertAll(shell.Nodes, node => model.Nodes[node]);
        var along = new Segment2(((Wall)shell.Element).Start, ((Wall)shell.Element).End).Direction;
        var length = Interval.Spanning(points.Select(point => point.Plan().Dot(along))).Length * (points.Length == 3 ? 0.5 : 1);
        Point2 Shear(StaticResponse response)
        {
            var forces = response.Shell(index);
            return Enumerable
                .Range(0, points.Length)
                .Where(corner => points[corner].Z > z)
                .Aggregate(default(Point2), (sum, corner) => sum + forces.NodalForce(corner).Force.Plan());
        }

        return new(
            shell.Element,
            points.Select(point => point.Plan()).Mean(),
            Shear,
            (direction, _) => Stresses(model, shell.Element).Shear * shell.Thickness * length * Math.Pow(along.Dot(direction), 2),
            direction => Math.Abs(along.Dot(direction)) > AcrossPlane
        );
    }

    /// <summary>In MPa. Other materials count as a concrete stronger in proportion to their modulus.</summary>
    private static (double Shear, double Crushing) Stresses(AnalyticalModel model, BuildingElement element)
    {
        const double usualFck = 30,
            usualModulus = 30_000;
        var (fck, ratio) = model.Materials.IsConcrete(element)
            ? (model.Materials.FckMpa(element), 1)
            : (usualFck, model.Materials.ElasticModulusMpa(element) / usualModulus);
        return (ratio * 0.25 * Math.Sqrt(fck), ratio * fck);
    }
}
