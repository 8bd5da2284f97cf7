using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>A wall that spans in several pieces has the weakest concrete and the least steel of them.</summary>
internal sealed class DeepBeamDemands(FrameGraph graph, ForceSource forces)
{
    /// <summary>The cosine within which a beam runs along a wall.</summary>
    private const double Along = 0.99;

    private AnalyticalModel Model => graph.Model;

    private DesignBasis Basis => forces.Analysis.Basis;

    /// <summary>The drawn walls along its foot, which take its results.</summary>
    public static List<Wall> PiecesOf(WallSpan span)
    {
        static Interval FootOf(WallSlice slice) => new(slice.Heights.From, slice.Heights.From + Tolerances.Step);
        return [.. span.Slices.SelectMany(slice => Sources.Within(slice.Wall, slice.Plan, FootOf(slice))).DistinctBy(piece => piece.Id)];
    }

    public DeepBeamDemand Of(WallSpan span)
    {
        var pieces = PiecesOf(span);
        List<CombinationForces> Ultimate(Func<StaticResponse, MemberForces[]> read) =>
            [.. forces.Ultimate(span.Soffit, pieces.Select(piece => piece.Id), read)];
        DeepBeamStation At(WallSlice slice, Point2 point) =>
            new(span.Plan.PositionOf(point), slice.Wall.Thickness, slice.Heights.Length, slice.SolidHeight);
        return new()
        {
            ElementId = pieces[0].Id,
            Storey = graph.StoreyAt(span.Soffit),
            FckMpa = pieces.Min(graph.FckMpa),
            Reinforcement = WallDemands.LeastSteel(pieces),
            Span = span.IsOverhang ? 2 * span.Plan.Length : span.Plan.Length,
            Stations = [.. span.Slices.SelectMany(slice => new[] { At(slice, slice.Plan.Start), At(slice, slice.Plan.End) })],
            Combinations = Ultimate(span.Forces),
            Chord = ChordOf(span),
            Bearings =
            [
                .. from end in new[] { (Slice: span.Slices[0], Corner: 0), (Slice: span.Slices[^1], Corner: 1) }
                let node = Model.Shells[end.Slice.Shells[0]].Nodes[end.Corner]
                let area = BearingArea(end.Slice, node)
                where area is not null
                let corners = CornersAt(span, node)
                select new DeepBeamBearing(
                    area.Value,
                    Ultimate(response => [new() { N = corners.Sum(at => response.Shell(at.Shell).NodalForce(at.Corner).Force.Z) }])
                ),
            ],
        };
    }

    /// <summary>Of the wall on both sides of a support.</summary>
    private List<(int Shell, int Corner)> CornersAt(WallSpan span, int node) =>
        [
            .. from slice in span.Slices.Prepend(span.Before).Append(span.After).OfType<WallSlice>()
            from corner in Enumerable.Range(0, 2)
            where Model.Shells[slice.Shells[0]].Nodes[corner] == node
            select (slice.Shells[0], corner),
        ];

    /// <returns>Null unless a column stops there. One that goes on up the wall takes its load over that height.</returns>
    private double? BearingArea(WallSlice slice, int node)
    {
        if (graph.ColumnFrom(node, upwards: false) is not { } under || graph.ColumnFrom(node, upwards: true) is not null)
            return null;
        var head = ((Column)Model.Bars[under].Element).FootprintAt(slice.Heights.From);

        // A wall that is drawn to a column's axis is cast over its whole head.
        var reach = head.Extent(slice.Plan.Direction).Length + Tolerances.Step;
        var line = new Segment2(slice.Plan.At(-reach), slice.Plan.At(slice.Plan.Length + reach));
        var area = head.AreaShared(Polygons.Of(line.Strip(slice.Wall.Thickness)));
        return area > slice.Wall.Thickness * Tolerances.ShortestBar ? area : null;
    }

    /// <summary>The weakest piece of a concrete beam that runs under every slice.</summary>
    private DeepBeamChord? ChordOf(WallSpan span)
    {
        DeepBeamChord? Under(WallSlice slice)
        {
            var foot = Model.Shells[slice.Shells[0]].Nodes[0];
            var beams = graph.BarsAt(foot, BarRole.Beam).Where(bar => graph.Away(bar, foot).Dot(slice.Plan.Direction) > Along);
            return beams.Select(bar => Model.Bars[bar]).FirstOrDefault(bar => graph.IsConcrete(bar.Element)) is { } beam
                ? new(beam.Section.Area, SteelOf(beam))
                : null;
        }

        var chords = span.Slices.Skip(1).Select(Under).ToList();
        return chords.Contains(null) ? null : chords.MinBy(chord => chord!.Value.Steel ?? double.MaxValue);
    }

    /// <summary>The bars that run from end to end.</summary>
    private double? SteelOf(AnalyticalBar beam)
    {
        var known = beam.Element.Reinforcement;
        if (known?.Bars is { Count: > 0 } bars)
            return bars.Where(bar => bar is { From: null, To: null }).Sum(bar => Math.PI * bar.Diameter * bar.Diameter / 4);
        var (top, bottom) = known.FaceRatios();
        return ((bottom ?? Basis.Design.BeamBottomRatio) + (top ?? Basis.Design.BeamTopRatio ?? 0)) * beam.Section.Area;
    }
}
