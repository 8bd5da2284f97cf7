namespace RevitFrameStability.Core.Mesh.Members;

/// <summary>A column, or the edge of a wall, from a floor down to the next floor or support. Drift is measured between its two nodes.</summary>
internal sealed record StoreyEdge(Floor Floor, int Foot, int Head, double Height, IReadOnlyList<string> ElementIds);

internal static class StoreyEdges
{
    /// <summary>A stub between two steps of a floor leans as its joint turns, which is no storey drift.</summary>
    private const double LowestStorey = 1.5;

    public static List<StoreyEdge> Of(AnalyticalModel model)
    {
        var floorOf = model.Floors.SelectMany(floor => floor.Nodes.Select(node => (node, floor))).ToDictionary();
        var under = model.Bars.Where(bar => bar.Role is BarRole.Column or BarRole.Pier).ToLookup(bar => model.Masters[bar.End]);
        var edges = new List<StoreyEdge>();
        void Add(int foot, int head, IReadOnlyList<string> ids)
        {
            var height = model.Nodes[head].Z - model.Nodes[foot].Z;
            if (height >= LowestStorey && floorOf.TryGetValue(model.Masters[head], out var floor))
                edges.Add(new(floor, foot, head, height, ids));
        }

        foreach (var top in floorOf.Keys.SelectMany(node => under[node]))
        {
            List<AnalyticalBar> chain = [top];
            while (
                !floorOf.ContainsKey(model.Masters[chain[^1].Start])
                && under[model.Masters[chain[^1].Start]].FirstOrDefault(bar => !chain.Contains(bar)) is { } next
            )
                chain.Add(next);
            Add(chain[^1].Start, top.End, [.. chain.SelectMany(bar => bar.Ids).Distinct()]);
        }

        var ofWalls = model.WallSections.Piers.SelectMany(pier => pier.Edges, (pier, edge) => (pier, edge));
        foreach (var edge in ofWalls.GroupBy(found => found.edge, found => found.pier))
            Add(edge.Key.Foot, edge.Key.Head, [.. edge.SelectMany(pier => pier.Pieces).Select(piece => piece.Id).Distinct()]);
        return edges;
    }
}
