using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Mesh.Members;

/// <summary>A stretch of wall with no column, wall or ground under it. An end that is not borne is the end of the wall.</summary>
internal sealed record WallSpan(IReadOnlyList<WallSlice> Slices, bool StartIsBorne, bool EndIsBorne)
{
    /// <summary>The wall beyond its start, where that goes on.</summary>
    public WallSlice? Before { get; init; }

    public WallSlice? After { get; init; }

    public Segment2 Plan => new(Slices[0].Plan.Start, Slices[^1].Plan.End);

    public double Soffit => Slices.Min(slice => slice.Heights.From);

    /// <summary>It is borne at one end. Whatever meets the other may still prop it.</summary>
    public bool IsOverhang => StartIsBorne != EndIsBorne;

    public static IEnumerable<WallSpan> AllOf(FrameGraph graph) => graph.Model.WallSections.Slices.SelectMany(plane => In(plane, graph));

    private static IEnumerable<WallSpan> In(IReadOnlyList<WallSlice> plane, FrameGraph graph)
    {
        double FootOf(int slice) => slice >= 0 && slice < plane.Count ? plane[slice].Heights.From : double.MaxValue;
        int Corner(int slice, int corner) => graph.Model.Shells[plane[slice].Shells[0]].Nodes[corner];
        bool IsBorne(int line) => graph.IsBorne(FootOf(line) <= FootOf(line - 1) ? Corner(line, 0) : Corner(line - 1, 1));

        // The wall over a door is a lintel, and is checked as one.
        bool IsLintel(int from, int to) =>
            Enumerable.Range(from, to - from).Min(FootOf) > Math.Max(FootOf(from - 1), FootOf(to)) + Tolerances.Snap;

        var start = 0;
        for (var end = 1; end <= plane.Count; end++)
        {
            if (end < plane.Count && !IsBorne(end))
                continue;
            var span = new WallSpan([.. Enumerable.Range(start, end - start).Select(slice => plane[slice])], IsBorne(start), IsBorne(end))
            {
                Before = start > 0 ? plane[start - 1] : null,
                After = end < plane.Count ? plane[end] : null,
            };
            var hasFreeNode = span.Slices.Count > 1 || span.IsOverhang;
            if (hasFreeNode && span.Plan.Length > Tolerances.EndOverlap && !IsLintel(start, end))
                yield return span;
            start = end;
        }
    }
}
