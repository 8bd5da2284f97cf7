using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Plates;

namespace RevitFrameStability.Core.Analysis.Plates;

/// <summary>The free end of a wall under a slab, or the outer corner of two.</summary>
/// <param name="Leg">The axis of the wall, from that end.</param>
/// <param name="Stretches">Each as the points of the mesh along it, with the share of their force that counts.</param>
internal sealed record WallEnd(Slab Slab, Segment2 Leg, PunchingPerimeter Perimeter, bool IsCorner, (int Point, double Share)[][] Stretches);

/// <summary>
/// Finds where a slab's load gathers on a wall as it does at a column. Each such place is loaded by what the wall gives the slab along the
/// straight parts of its control perimeter.
/// </summary>
internal sealed class WallEnds(Deck deck)
{
    /// <summary>Slab that reaches this many thicknesses beyond a support's face holds the control perimeter on that side.</summary>
    private const double Overhang = 2;

    /// <summary>1.5 d, in slab thicknesses.</summary>
    private const double LoadedLength = 1.3;

    /// <summary>Walls within 30° of one line continue one another.</summary>
    private const double LeastTurn = 0.5;

    /// <summary>In loaded lengths. A stiff wall pushes hard at its end and pulls just beside it, which β stands for, so the least counts.</summary>
    private static readonly double[] Stretches = [1, 2];

    private readonly FloorSupports _supports = deck.Supports;

    private readonly SpaceIndex<int> _points = new(
        Enumerable.Range(0, deck.Mesh.Points.Count).Where(point => deck.Mesh.Holds[point].Kind != HoldKind.None),
        point => Box.At(deck.Mesh.Points[point], 0)
    );

    public IEnumerable<WallEnd> Find() => _supports.Lines.Where(line => line is { IsWall: true, IsUnder: true }).SelectMany(EndsOf);

    private static SupportLine[] FromEachEnd(SupportLine wall) => [wall, wall with { Axis = new(wall.Axis.End, wall.Axis.Start) }];

    private static bool Meets(SupportLine leg, SupportLine other, double distance) => distance <= (leg.Width + other.Width) / 2 + Tolerances.Snap;

    /// <summary>A beam that lies on top of a wall carries nothing away from its end.</summary>
    private bool LiesOnAWall(SupportLine beam) =>
        _supports
            .LinesNear(beam.Axis.Middle, beam.Width)
            .Where(under => under.IsWall)
            .Any(wall => Meets(wall, beam, Math.Max(wall.Axis.DistanceTo(beam.Axis.Start), wall.Axis.DistanceTo(beam.Axis.End))));

    private IEnumerable<WallEnd> EndsOf(SupportLine wall)
    {
        foreach (var leg in FromEachEnd(wall))
        {
            var others = _supports
                .LinesNear(leg.Axis.Start, leg.Width)
                .Where(other => other != wall && other.IsUnder && Meets(leg, other, other.Axis.DistanceTo(leg.Axis.Start)))
                .Where(other => other.IsWall || !LiesOnAWall(other))
                .ToList();
            var end = others switch
            {
                [] => FreeEnd(leg),
                [{ IsWall: true } other] => Corner(leg, other),
                _ => null,
            };
            if (end is not null)
                yield return end;
        }
    }

    private WallEnd? FreeEnd(SupportLine leg)
    {
        var (tip, along) = (leg.Axis.Start, leg.Axis.Direction);

        // The slab's edge may run on along either face of the wall, or along its axis.
        var aside = along.Left * (leg.Width / 2 + Tolerances.ShortestBar);
        if ((SlabBeyond(tip + aside, along * -1, 0) ?? SlabBeyond(tip - aside, along * -1, 0)) is not { } slab)
            return null;
        var column = _supports
            .ColumnsNear(tip, Tolerances.Snap)
            .Find(column => column.Below is not null && column.DistanceTo(tip) <= Tolerances.Snap);
        var width = Math.Max(leg.Width, column is null ? 0 : Math.Min(column.Bar.Section.Width, column.Bar.Section.Depth));
        return EndAt(slab, new(ColumnPosition.Edge, leg.Axis.Length, width, 0), [leg]);
    }

    /// <summary>Both walls find their corner, and the one from which the other turns left keeps it.</summary>
    private WallEnd? Corner(SupportLine leg, SupportLine other)
    {
        var second = FromEachEnd(other).MinBy(end => end.Axis.Start.DistanceTo(leg.Axis.Start));
        var endsMeet = Meets(leg, other, second.Axis.Start.DistanceTo(leg.Axis.Start) / Math.Sqrt(2));
        if (!endsMeet || leg.Axis.Direction.Cross(second.Axis.Direction) < LeastTurn)
            return null;
        var slab = SlabBeyond(leg.Axis.Start, leg.Axis.Direction * -1, second.Width / 2);
        return slab is null || SlabBeyond(second.Axis.Start, second.Axis.Direction * -1, leg.Width / 2) is null
            ? null
            : EndAt(slab, new(ColumnPosition.Corner, leg.Axis.Length, second.Axis.Length, 0), [leg, second]);
    }

    /// <summary>The slab that reaches far enough past a face to hold the control perimeter.</summary>
    private Slab? SlabBeyond(Point2 point, Point2 direction, double toFace) =>
        _supports.SlabAt(point + direction * (toFace + Tolerances.ShortestBar)) is { } slab
        && _supports.SlabAt(point + direction * (toFace + Overhang * slab.Thickness)) is not null
            ? slab
            : null;

    /// <param name="legs">One wall, or the two of a corner, each starting there.</param>
    private WallEnd EndAt(Slab slab, PunchingPerimeter perimeter, SupportLine[] legs)
    {
        (int, double)[] Over(double stretch) =>
            [
                .. legs.SelectMany(leg => SharesAlong(leg, stretch * LoadedLength * slab.Thickness))
                    .GroupBy(item => item.Point, (point, alike) => (point, alike.Max(item => item.Share))),
            ];
        return new(slab, legs[0].Axis, perimeter, legs.Length > 1, Array.ConvertAll(Stretches, Over));
    }

    /// <summary>The point at the end counts whole, since its force is concentrated there; the next, by the length that they stand for.</summary>
    private IEnumerable<(int Point, double Share)> SharesAlong(SupportLine leg, double loaded)
    {
        var (reach, places) = (Math.Min(loaded, leg.Axis.Length / 2), deck.Mesh.Points);
        var rows = _points
            .Near(PlanEdges.BoxOf(leg.Axis), leg.Width + Tolerances.Snap)
            .Where(point => leg.Axis.DistanceTo(places[point]) <= leg.Width / 2 + Tolerances.Snap)
            .GroupBy(point => Math.Round(Math.Max(0, leg.Axis.PositionOf(places[point])), 2))
            .OrderBy(row => row.Key)
            .ToList();
        for (var i = 0; i < rows.Count; i++)
        {
            var (from, to) = ((rows[Math.Max(i - 1, 0)].Key + rows[i].Key) / 2, (rows[i].Key + rows[Math.Min(i + 1, rows.Count - 1)].Key) / 2);
            var share = i == 0 ? 1 : Math.Min(1, (reach - from) / (to - from));
            foreach (var point in rows[i].Where(_ => share > 0))
                yield return (point, share);
        }
    }
}
