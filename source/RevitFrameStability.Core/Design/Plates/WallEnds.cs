using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Plates;

/// <summary>
/// The free ends and outer corners of the walls under a slab, where its load gathers as it does at a column. Each is loaded by what
/// the wall gives the slab along the straight parts of its control perimeter.
/// </summary>
internal sealed class WallEnds(AnalyticalModel model, FloorSupports supports, PlateMesh mesh)
{
    /// <summary>1.5 d, in slab thicknesses.</summary>
    private const double LoadedLength = 1.3;

    /// <summary>Walls within 30° of one line continue one another.</summary>
    private const double LeastTurn = 0.5;

    private readonly Lazy<ILookup<int, (int? Shell, int Corner)>> _corners = new(() =>
        mesh
            .Cells.SelectMany(cell => cell.Nodes.Select((node, corner) => (node, cell.Shell, corner)))
            .ToLookup(item => item.node, item => (item.Shell, item.corner))
    );

    private readonly Lazy<SpaceIndex<int>> _nodes = new(() =>
        new(mesh.Cells.SelectMany(cell => cell.Nodes).Distinct(), node => Box.At(mesh.At(node), 0))
    );

    /// <summary>
    /// In loaded lengths. A stiff wall pushes hard at its end and pulls just beside it, which β stands for, so the least net force
    /// counts. The walls of a local plate do not yield at all, and pull over a longer stretch.
    /// </summary>
    private double[] Zones => supports.Floor.Cells.Count > 0 ? [1, 2] : [1, 2, 4, 8];

    /// <summary>Each with the index of its slab in the floor.</summary>
    /// <param name="ultimate">Combines a force that is read from a response.</param>
    public IEnumerable<(int Slab, MemberDemand Demand)> Punching(
        Func<Func<StaticResponse, MemberForces[]>, IEnumerable<CombinationForces>> ultimate
    )
    {
        foreach (var end in supports.Lines.Where(line => line.IsWall).SelectMany(EndsOf))
        {
            var zones = Array.ConvertAll(Zones, zone => LiftOver(end, zone * LoadedLength * end.Slab.Thickness));
            var loads = ultimate(response => Array.ConvertAll(zones, lift => new MemberForces { N = lift(response) }));
            yield return (
                supports.Floor.Slabs.TakeWhile(slab => !ReferenceEquals(slab.Slab, end.Slab)).Count(),
                new PunchingDemand
                {
                    ElementId = end.Slab.Id,
                    FckMpa = 0,
                    Thickness = end.Slab.Thickness,
                    At = model.Physical.Frame.ToGlobal(end.Legs[0].Axis.Start),
                    Perimeter = end.Perimeter,
                    Concentration = end.Legs.Length == 1 ? PunchingPerimeter.WallEndFactor : PunchingPerimeter.WallCornerFactor,
                    Loads =
                    [
                        .. loads.Select(item => new PunchingLoad(
                            item.Name,
                            item.Situation,
                            item.Stations.MinBy(at => Math.Abs(at.N)).N,
                            0,
                            0
                        )),
                    ],
                }
            );
        }
    }

    private static SupportLine[] FromEachEnd(SupportLine wall) => [wall, wall with { Axis = new(wall.Axis.End, wall.Axis.Start) }];

    private static bool Meets(SupportLine leg, SupportLine other, double distance) =>
        distance <= (leg.Width + other.Width) / 2 + Tolerances.Snap;

    private IEnumerable<End> EndsOf(SupportLine wall)
    {
        // A beam that lies on top of a wall carries nothing away from its end.
        bool LiesOn(SupportLine beam, SupportLine under) =>
            Meets(under, beam, Math.Max(under.Axis.DistanceTo(beam.Axis.Start), under.Axis.DistanceTo(beam.Axis.End)));
        foreach (var leg in FromEachEnd(wall))
        {
            var others = supports
                .LinesNear(leg.Axis.Start, leg.Width)
                .Where(other => other != wall && Meets(leg, other, other.Axis.DistanceTo(leg.Axis.Start)))
                .Where(other => other.IsWall || !supports.Lines.Any(under => under.IsWall && LiesOn(other, under)))
                .ToList();
            if (
                others switch
                {
                    [] => FreeEnd(leg),
                    [{ IsWall: true } other] => Corner(leg, other),
                    _ => null,
                } is
                { } end
            )
                yield return end;
        }
    }

    private End? FreeEnd(SupportLine leg)
    {
        var (tip, along) = (leg.Axis.Start, leg.Axis.Direction);
        if (SlabBeyond(tip, along * -1, 0) is not { } slab)
            return null;
        var column = supports
            .ColumnsNear(tip, Tolerances.Snap)
            .Find(column => column.Below is not null && column.DistanceTo(tip) <= Tolerances.Snap);
        var width = Math.Max(leg.Width, column is null ? 0 : Math.Min(column.Bar.Section.Width, column.Bar.Section.Depth));
        return new[] { along.Left, along.Left * -1 }.Count(side => SlabBeyond(tip, side, leg.Width / 2) is not null) switch
        {
            2 => new(slab, new(ColumnPosition.Edge, leg.Axis.Length, width, 0), [leg]),

            // A corner's perimeter counts half of each side, and here the whole thickness lies in the slab.
            1 => new(slab, new(ColumnPosition.Corner, leg.Axis.Length, 2 * width, 0), [leg]),
            _ => null,
        };
    }

    /// <summary>Both walls find their corner, and the one from which the other turns left keeps it.</summary>
    private End? Corner(SupportLine leg, SupportLine other)
    {
        var second = FromEachEnd(other).MinBy(end => end.Axis.Start.DistanceTo(leg.Axis.Start));
        if (
            !Meets(leg, other, second.Axis.Start.DistanceTo(leg.Axis.Start) / Math.Sqrt(2))
            || leg.Axis.Direction.Cross(second.Axis.Direction) < LeastTurn
        )
            return null;
        var slab = SlabBeyond(leg.Axis.Start, leg.Axis.Direction * -1, second.Width / 2);
        return slab is null || SlabBeyond(second.Axis.Start, second.Axis.Direction * -1, leg.Width / 2) is null
            ? null
            : new(slab, new(ColumnPosition.Corner, leg.Axis.Length, second.Axis.Length, 0), [leg, second]);
    }

    /// <summary>The slab that reaches far enough past a face to hold the control perimeter.</summary>
    private Slab? SlabBeyond(Point2 point, Point2 direction, double toFace) =>
        supports.SlabAt(point + direction * (toFace + Tolerances.ShortestBar)) is { } slab
        && supports.SlabAt(point + direction * (toFace + FloorDesign.Overhang * slab.Thickness)) is not null
            ? slab
            : null;

    private Func<StaticResponse, double> LiftOver(End end, double length)
    {
        var nodes = end
            .Legs.SelectMany(leg => SharesAlong(leg, length))
            .GroupBy(item => item.Node, (node, alike) => (Lift: LiftAt(node), Share: alike.Max(item => item.Share)))
            .ToArray();
        return response => nodes.Sum(item => item.Share * item.Lift(response));
    }

    /// <summary>The node at the end counts whole, since its force is concentrated there; the next, by the length that they stand for.</summary>
    private IEnumerable<(int Node, double Share)> SharesAlong(SupportLine leg, double loaded)
    {
        var reach = Math.Min(loaded, leg.Axis.Length / 2);
        var rows = _nodes
            .Value.Near(Box.Around([leg.Axis.Start, leg.Axis.End], default), leg.Width + Tolerances.Snap)
            .Where(node => leg.Axis.DistanceTo(mesh.At(node)) <= leg.Width / 2 + Tolerances.Snap)
            .GroupBy(node => Math.Round(Math.Max(0, leg.Axis.PositionOf(mesh.At(node))), 2))
            .OrderBy(row => row.Key)
            .ToList();
        for (var i = 0; i < rows.Count; i++)
        {
            var (from, to) = (
                (rows[Math.Max(i - 1, 0)].Key + rows[i].Key) / 2,
                (rows[i].Key + rows[Math.Min(i + 1, rows.Count - 1)].Key) / 2
            );
            var share = i == 0 ? 1 : Math.Min(1, (reach - from) / (to - from));
            foreach (var node in rows[i].Where(_ => share > 0))
                yield return (node, share);
        }
    }

    /// <summary>The upward force of a node on the slab's shells, or on its strips.</summary>
    private Func<StaticResponse, double> LiftAt(int node)
    {
        var corners = _corners.Value[node].ToArray();
        if (corners[0].Shell is not null)
            return response => corners.Sum(item => response.Shell(item.Shell!.Value).NodalForce(item.Corner).Force.Z);
        var strips = Enumerable
            .Range(0, model.Bars.Count)
            .Where(i => model.Bars[i] is { Role: BarRole.Grillage } bar && (bar.Start == node || bar.End == node))
            .ToArray();
        return response =>
            strips.Sum(i => ForceReadings.OnBarEnd(model.Bars[i], response.Bar(i), model.Bars[i].Start == node).Force.Force.Z);
    }

    /// <param name="Legs">One wall, or the two of a corner, each starting there.</param>
    private sealed record End(Slab Slab, PunchingPerimeter Perimeter, SupportLine[] Legs);
}
