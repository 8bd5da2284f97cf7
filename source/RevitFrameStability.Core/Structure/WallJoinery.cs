using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Structure;

/// <summary>
/// Joins the like panels and lifts of a wall into one rectangle, with the gaps that they frame as its openings. A cut at a floor
/// stays, since the mesh has a row there however the wall is drawn.
/// </summary>
internal sealed class WallJoinery(PieceLikeness likeness, FloorTops floors)
{
    public List<Wall> Joined(IReadOnlyList<Wall> walls)
    {
        var index = new SpaceIndex<Wall>(walls, Solids.Bounds);
        var sheets = new DisjointSets();
        for (var i = 0; i < walls.Count; i++)
        {
            foreach (var j in index.IndicesNear(walls[i].Bounds(), Tolerances.Touch).Where(j => j > i && walls[j].Id != walls[i].Id))
            {
                if (Continues(walls[i], walls[j]))
                    sheets.Join(i, j);
            }
        }

        return [.. sheets.Groups(walls).SelectMany(Rectangles).Select(pieces => pieces is [var lone] ? lone : Whole(pieces))];
    }

    /// <summary>All the pieces together, or else as many as can be joined two by two, side by side and then one on another.</summary>
    private static List<List<Wall>> Rectangles(List<Wall> sheet)
    {
        if (sheet.Count == 1 || MakeRectangle(sheet))
            return [sheet];
        var line = LineOf(sheet);
        var groups = sheet
            .OrderBy(wall => wall.Base)
            .ThenBy(wall => Along(wall, line).From)
            .Select(wall => new List<Wall> { wall })
            .ToList();
        for (var before = int.MaxValue; groups.Count < before;)
        {
            before = groups.Count;
            for (var i = 0; i < groups.Count; i++)
            {
                var next = groups.FindIndex(i + 1, other => ShareWholeEdge(groups[i], other, line) && AreInPlane([.. groups[i], .. other]));
                if (next < 0)
                    continue;
                groups[i].AddRange(groups[next]);
                groups.RemoveAt(next);
            }
        }

        return groups;
    }

    private static bool ShareWholeEdge(List<Wall> one, List<Wall> other, Segment2 line)
    {
        static bool AreSame(Interval a, Interval b) =>
            Math.Abs(a.From - b.From) <= Tolerances.Snap && Math.Abs(a.To - b.To) <= Tolerances.Snap;
        var (a, b) = (Face(one, line), Face(other, line));
        return (AreSame(a.Heights, b.Heights) && a.Along.Touches(b.Along, Tolerances.Touch))
            || (AreSame(a.Along, b.Along) && a.Heights.Touches(b.Heights, Tolerances.Snap));
    }

    /// <summary>They fill their box, but for doors and windows: no gap reaches its head or its sides.</summary>
    private static bool MakeRectangle(List<Wall> pieces)
    {
        var line = LineOf(pieces);
        var box = Face(pieces, line);
        bool IsFramed(WallFace gap) => gap.Heights.To < box.Heights.To && gap.Along.From > box.Along.From && gap.Along.To < box.Along.To;
        return AreInPlane(pieces) && box.Without([.. pieces.Select(piece => Face([piece], line))]).TrueForAll(IsFramed);
    }

    private static Wall Whole(List<Wall> pieces)
    {
        var line = LineOf(pieces);
        var box = Face(pieces, line);
        var solid = pieces.SelectMany(piece => Face([piece], line).Without(VoidsOf(piece, line))).ToList();

        // Supports and reactions go by the id of a piece at the foot.
        var leader = pieces
            .Where(piece => piece.Base <= box.Heights.From + Tolerances.Snap)
            .MaxBy(piece => Math.Round(piece.Line().Length, 3))!;
        return leader with
        {
            Start = line.Start,
            End = line.End,
            Base = box.Heights.From,
            Top = box.Heights.To,
            Openings = [.. box.Without(solid).Select(gap => gap.AsOpening(box.Heights.From))],
            Pieces = pieces,
        };
    }

    private static List<WallFace> VoidsOf(Wall wall, Segment2 line) =>
        [
            .. wall.Voids()
                .Select(gap => new WallFace(line.Shadow(new(wall.Line().At(gap.Along.From), wall.Line().At(gap.Along.To))), gap.Heights)),
        ];

    /// <summary>From one end of the pieces to the other, in the sense of the longest.</summary>
    private static Segment2 LineOf(List<Wall> pieces)
    {
        var longest = pieces.MaxBy(piece => Math.Round(piece.Line().Length, 3))!.Line();
        var ends = pieces.SelectMany(piece => new[] { piece.Start, piece.End }).ToList();
        return new(ends.MinBy(longest.PositionOf), ends.MaxBy(longest.PositionOf));
    }

    private static bool AreInPlane(List<Wall> pieces)
    {
        var line = LineOf(pieces);
        return pieces.TrueForAll(piece =>
            Math.Max(Math.Abs(line.OffsetOf(piece.Start)), Math.Abs(line.OffsetOf(piece.End))) <= Tolerances.Touch
        );
    }

    private static Interval Along(Wall wall, Segment2 line) => line.Shadow(wall.Line());

    private static WallFace Face(List<Wall> pieces, Segment2 line) =>
        new(
            pieces.Select(piece => Along(piece, line)).Aggregate((a, b) => a.With(b)),
            pieces.Select(piece => piece.Heights()).Aggregate((a, b) => a.With(b))
        );

    private bool Continues(Wall a, Wall b)
    {
        var along = Along(b, a.Line()).Overlap(new(0, a.Line().Length));
        var heights = a.Heights().Overlap(b.Heights());
        var areSideBySide = heights.Length > Tolerances.Snap && along.Length >= -Tolerances.Touch;
        var areStacked = along.Length > Tolerances.Snap && Math.Abs(heights.Length) <= Tolerances.Snap;
        return (areSideBySide || areStacked)
            && AreInPlane([a, b])
            && likeness.Holds(a, b)
            && (areSideBySide || !floors.HasOneAt(a.Footprint(), heights.Middle));
    }
}
