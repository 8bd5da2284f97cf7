using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Plates;

namespace RevitFrameStability.Core.Analysis.Plates;

/// <summary>Where a cell meets the face of a support.</summary>
/// <param name="From">The corner at which its side on the support begins.</param>
/// <param name="Reach">How far the face lies from the cell's centre, as a share of the way to that side.</param>
/// <param name="Outwards">From the support into the cell.</param>
/// <param name="Side">Names one side of one support.</param>
/// <param name="Along">The stretch of that support.</param>
internal readonly record struct SupportFace(int Cell, int From, double Reach, Point2 At, Point2 Outwards, (int, bool) Side, Interval Along);

/// <summary>Finds the faces of a deck's beams and walls, and those of its bare columns, prolonged across the cells round them.</summary>
internal static class SupportFaces
{
    public static List<SupportFace> Of(Deck deck, IReadOnlyList<AreaMoments> areas)
    {
        var ofColumns =
            from column in deck.Supports.Columns
            where column.IsBare
            from face in Segment2.Around(column.Outline)
            select new Line(new(face.At(-PlatePlan.UsualCollar), face.At(face.Length + PlatePlan.UsualCollar)), 0, IsOneSided: true);
        var lines = new SpaceIndex<Line>(
            deck.Supports.Lines.Select(line => new Line(line.Axis, line.Width, IsOneSided: false)).Concat(ofColumns),
            line => PlanEdges.BoxOf(line.Axis)
        );
        return [.. deck.Mesh.Cells.SelectMany((cell, index) => FacesOf(index, deck.Mesh.CornersOf(cell), areas[index].Centroid, lines))];
    }

    private static IEnumerable<SupportFace> FacesOf(int cell, Point2[] corners, Point2 centre, SpaceIndex<Line> lines)
    {
        var near = lines.IndicesNear(Box.Around(corners, default), Tolerances.ShortestBar);
        for (var from = 0; near.Count > 0 && from < corners.Length; from++)
        {
            var side = new Segment2(corners[from], corners[(from + 1) % corners.Length]);
            if (near.FindIndex(index => lines.Items[index].Holds(side, centre)) is not (>= 0 and var found))
                continue;
            var (axis, width, _) = lines.Items[near[found]];
            var offset = axis.OffsetOf(centre);
            var outwards = axis.Direction.Left * Math.Sign(offset);
            var reach = Math.Max(0, 1 - width / 2 / Math.Abs(offset));
            yield return new(cell, from, reach, axis.Nearest(side.Middle) + outwards * (width / 2), outwards, (near[found], offset > 0), axis.Shadow(side));
        }
    }

    /// <param name="IsOneSided">It runs anticlockwise round a column, and has slab to its right alone.</param>
    private sealed record Line(Segment2 Axis, double Width, bool IsOneSided)
    {
        private const double InLine = 0.3;

        public bool Holds(Segment2 side, Point2 centre) =>
            Axis.DistanceTo(side.Middle) < Tolerances.ShortestBar
            && Axis.SineTo(side) < InLine
            && (IsOneSided ? Axis.OffsetOf(centre) < 0 : Axis.OffsetOf(centre) != 0);
    }
}
