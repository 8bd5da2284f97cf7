using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Structure;
using SectionShape = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>A pier or a core that is drawn in several pieces has the weakest concrete and the least steel of them.</summary>
internal sealed class WallDemands(FrameGraph graph, ForceTable forces, DrawnElements drawn)
{
    /// <summary>A slab this near the middle of a pier holds its head.</summary>
    private const double SlabReach = 0.5;

    /// <summary>m.</summary>
    private const double HighestParapet = 2.2;

    private readonly WallRibs _ribs = new(graph.Model);

    public WallDemand Of(WallPier pier)
    {
        var height = pier.Head.Origin.Z - pier.Foot.Origin.Z;
        var floor = graph.Model.Floors.FirstOrDefault(floor => Math.Abs(floor.Elevation - pier.Held.To) < Tolerances.Snap);
        var slab = FrameGraph.SlabAt(floor, pier.Plan.Middle, SlabReach);
        var shape = Rectangle(pier.Wall.Thickness, pier.Plan.Length);

        // Between two cross walls a wall with a free top spans sideways.
        var isCantilever = pier.HeadIsFree && pier.HeldEdges < 2;
        return new()
        {
            ElementId = pier.Pieces[0].Id,
            Drawn = PartsOf(pier.Pieces, new(pier.Foot.Origin.Z, pier.Head.Origin.Z), pier.Foot, pier.Head, shape),
            Storey = graph.StoreyAt(pier.Head.Origin.Z),
            FckMpa = pier.Pieces.Min(graph.FckMpa),
            Reinforcement = LeastSteel(pier.Pieces),
            Shape = shape,
            Height = height,
            AboutY = new(height),
            AboutZ = new(Math.Max(pier.Held.Length, height), slab?.Thickness ?? 0, isCantilever),
            HeldEdges = pier.HeldEdges,
            IsParapet = pier.HeadIsFree && pier.Held.Length < HighestParapet,
            RibbedHeight = _ribs.EffectiveHeight(pier, isCantilever),
            Combinations = forces.Ultimate(pier),
        };
    }

    public BeamDemand Of(WallLintel lintel)
    {
        var (span, shape) = ((lintel.End.Origin - lintel.Start.Origin).Length, Rectangle(lintel.Wall.Thickness, lintel.Depth));
        return new()
        {
            ElementId = lintel.Pieces[0].Id,
            Drawn = PartsOf(lintel.Pieces, lintel.Heights, lintel.Start, lintel.End, shape),
            Storey = graph.StoreyAt(lintel.Start.Origin.Z),
            FckMpa = lintel.Pieces.Min(graph.FckMpa),
            Shape = shape,
            IsLintel = true,
            Span = span,
            ClearSpan = span,
            Stations = [0, span / 2, span],
            Combinations = forces.Ultimate(lintel),
        };
    }

    public CoreDemand Of(CoreStorey core) =>
        new()
        {
            ElementId = core.Pieces[0].Id,
            Drawn = PartsOf(core.Pieces, new(core.Foot.Origin.Z, core.Head.Origin.Z), core.Foot, core.Head, core.Section),
            Storey = graph.StoreyAt(core.Head.Origin.Z),
            FckMpa = core.Pieces.Min(graph.FckMpa),
            Reinforcement = LeastSteel(core.Pieces),
            Shape = core.Section,
            Combinations = forces.Ultimate(core),
        };

    public static Reinforcement? LeastSteel(IEnumerable<Wall> pieces)
    {
        var known = pieces.Select(piece => piece.Reinforcement).OfType<Reinforcement>().ToList();
        var links = known.Select(steel => steel.Links).OfType<Links>().MinBy(KnownSteel.AreaPerMetre);
        return known.MinBy(steel => steel.Ratio) is { } least ? least with { Links = links } : null;
    }

    /// <summary>To the millimetre, so that equal piers share one failure surface.</summary>
    private static SectionShape Rectangle(double width, double depth) => SectionShape.Rectangle(Math.Round(width, 3), Math.Round(depth, 3));

    private List<DrawnPart> PartsOf(IReadOnlyList<Wall> pieces, Interval heights, SectionCut start, SectionCut end, SectionShape shape)
    {
        double[] PlaceOf(SectionCut cut) => graph.Model.Physical.Frame.ToGlobal(cut.Origin) is var (x, y, z) ? [x, y, z] : [];
        double[] Material() =>
            ContentHash.MaterialOf(pieces.MinBy(graph.FckMpa)! with { Reinforcement = LeastSteel(pieces) }, graph.Model.Materials);
        return drawn.PartsOf(pieces, heights, () => ContentHash.Of([PlaceOf(start), PlaceOf(end), [shape.Width, shape.Depth], Material()]));
    }
}
