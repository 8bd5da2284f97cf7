using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Mesh;

/// <summary>From a bar or a shell back to the elements as they were drawn.</summary>
internal static class DrawnPieces
{
    public static IEnumerable<ElementId> AllElements(this AnalyticalModel model) =>
        model
            .Bars.Select((_, index) => new ElementId(ElementType.Bar, index))
            .Concat(model.Shells.Select((_, index) => new ElementId(ElementType.Shell, index)));

    public static IReadOnlyList<int> NodesOf(this AnalyticalModel model, ElementId element) =>
        element.Type == ElementType.Bar
            ? [model.Bars[element.Index].Start, model.Bars[element.Index].End]
            : model.Shells[element.Index].Nodes;

    public static IEnumerable<BuildingElement> PiecesOf(this AnalyticalModel model, ElementId element) =>
        model.SharesOf(element).Select(share => share.Piece);

    public static IEnumerable<string> IdsOf(this AnalyticalModel model, ElementId element) =>
        model.PiecesOf(element).Select(piece => piece.Id);

    /// <summary>The piece that fills most of it.</summary>
    public static string MainIdOf(this AnalyticalModel model, ElementId element) =>
        model.SharesOf(element).MaxBy(share => share.Share).Piece.Id;

    /// <summary>How much of it each piece fills. The shares sum to 1.</summary>
    public static IReadOnlyList<(BuildingElement Piece, double Share)> SharesOf(this AnalyticalModel model, ElementId element)
    {
        var bar = element.Type == ElementType.Bar ? model.Bars[element.Index] : null;
        var member = bar?.Element ?? model.Shells[element.Index].Element;
        if (member.Pieces is null)
            return [(member, 1)];

        var sizes = member is Wall wall
            ? SizesIn(wall, [.. model.NodesOf(element).Select(node => model.Nodes[node])], isShell: bar is null)
            : [.. (bar?.Sources ?? []).Where(source => !source.IsDuplicate).Select(source => (source.Piece, source.Along.Length))];
        var total = sizes.Sum(piece => piece.Size);
        return total > 0 ? sizes.ConvertAll(piece => (piece.Piece, piece.Size / total)) : [(member, 1)];
    }

    /// <summary>A bar of a wall has no face of its own, and stands for all of the wall at its heights.</summary>
    private static List<(BuildingElement Piece, double Size)> SizesIn(Wall wall, List<Solver.Vector3> corners, bool isShell)
    {
        var line = wall.Line();
        var along = isShell ? Interval.Spanning(corners.Select(corner => line.PositionOf(corner.Plan()))) : new(0, line.Length);
        var heights = Interval.Spanning(corners.Select(corner => corner.Z));
        double SizeOf(Wall piece) =>
            Math.Max(Tolerances.Snap, line.Shadow(piece.Line()).Overlap(along).Length)
            * Math.Max(Tolerances.Snap, piece.Heights().Overlap(heights).Length);
        return Sources
            .Within(wall, new(line.At(along.From), line.At(along.To)), heights)
            .ConvertAll(piece => ((BuildingElement)piece, SizeOf(piece)));
    }
}
