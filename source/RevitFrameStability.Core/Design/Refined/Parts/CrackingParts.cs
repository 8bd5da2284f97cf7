using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Design.Refined.Parts;

/// <summary>Makes a part of each member that cracks. Slabs, other materials and elements with a stated stiffness factor stay linear.</summary>
/// <param name="demands">Under any one combination.</param>
internal sealed class CrackingParts(RefinedBasis basis, PartDemands demands)
{
    private readonly ILookup<string, int> _shells = Enumerable
        .Range(0, basis.Analysis.Model.Shells.Count)
        .ToLookup(index => basis.Analysis.Model.Shells[index].Element.Id);

    private readonly HashSet<ElementId> _taken = [];

    private FrameGraph Graph => demands.Members.Graph;

    private AnalyticalModel Model => Graph.Model;

    public List<Part> All() =>
        [
            .. demands.Members.Lifts.SelectMany(lift => lift.Sections.Where(section => Cracks(section.Element)), Lift),
            .. demands.Members.Spans.Where(span => !span.LiesOnWall).SelectMany(Spans),
            .. Model.WallSections.Piers.Where(pier => Cracks(pier.Wall)).SelectMany(Pier),
            .. Model.WallSections.Lintels.Where(lintel => Cracks(lintel.Wall)).SelectMany(Lintel),
            .. Model.WallSections.Cores.Where(core => core.Walls.All(Cracks)).SelectMany(Core),
        ];

    private static List<ElementId> BarsOf(Stretch section) => [.. section.Legs.Select(leg => new ElementId(ElementType.Bar, leg.Index))];

    private bool Cracks(BuildingElement element) => Graph.IsConcrete(element) && element.StiffnessFactor is null;

    /// <summary>Pieces of one section whose steel differs all crack as the one with the least.</summary>
    private Upright Lift(Lift lift, Stretch section)
    {
        var weakest = lift
            .Stretches.Where(stretch => stretch.Legs == section.Legs)
            .MinBy(stretch => lift.Stretches.Count == 1 ? 0 : ColumnSteel.Of(basis.Design, demands.Columns.Of(lift, stretch)).Area)!;
        var share = new Interval(section.Along.From / lift.Length, section.Along.To / lift.Length);
        BarDemand DemandOf(PartDemands under) => under.Columns.Of(lift, weakest) with { Share = share };
        return new(basis, DemandOf(demands), DemandOf, PlaceOf(section.Legs), BarsOf(section)) { Ids = [.. section.Sources.Ids()] };
    }

    private UprightPlace PlaceOf(IReadOnlyList<Leg> legs) =>
        new(
            Model.Nodes[legs[0].From],
            Model.Nodes[legs[^1].To],
            basis.Analysis.Ultimate.Linear.Structure.Bars[legs[0].Index].Axes,
            legs.AtEndsAndMiddle
        );

    private IEnumerable<Part> Spans(Span span)
    {
        bool Holds(int node) => Graph.FloorAt(node) is { Slabs.Count: > 0 } or { Diaphragm: not null } || Graph.IsGrounded(node);
        var sections = demands.Beams.Of(span, span.Sections);
        var stretches = span.Stretches.Count == sections.Count ? sections : demands.Beams.Of(span);
        return Enumerable
            .Range(0, sections.Count)
            .Where(order => Cracks(sections[order].Stretch.Element))
            .Select(order =>
            {
                var (_, stretch, demand) = sections[order];
                var steel = stretches.Where(part => part.Stretch.Legs == stretch.Legs).Select(part => part.Demand);
                return new SpanPart(basis, demand, steel, under => under.Beams.Of(span, span.Sections)[order].Demand, BarsOf(stretch))
                {
                    Legs = stretch.Legs,
                    IsHeld = span.Legs.Any(leg => Holds(leg.From) || Holds(leg.To)),
                };
            });
    }

    private IEnumerable<Part> Pier(WallPier pier)
    {
        var place = new UprightPlace(
            pier.Foot.Origin,
            pier.Head.Origin,
            pier.Foot.Axes,
            response => [pier.Foot.Across(Model, response), pier.Head.Across(Model, response)]
        );
        if (Between(pier.Walls, pier.Foot, pier.Head, pier.Plan.Length) is [_, ..] elements)
            yield return new Upright(basis, demands.Walls.Of(pier), under => under.Walls.Of(pier), place, elements);
    }

    private IEnumerable<Part> Lintel(WallLintel lintel)
    {
        if (Between([lintel.Wall], lintel.Start, lintel.End, lintel.Depth) is not [var first, ..] elements)
            yield break;
        var demand = demands.Walls.Of(lintel);
        yield return new SpanPart(basis, demand, [demand], under => under.Walls.Of(lintel), elements)
        {
            Lintel = lintel,
            Legs = first.Type == ElementType.Bar ? Leg.Chain(Model, [(first.Index, false)]) : [],
        };
    }

    // Only a core that is one bar; any other cracks pier by pier.
    private IEnumerable<Part> Core(CoreStorey core)
    {
        if (core.Foot.Corners is not [({ Type: ElementType.Bar } element, _)] || !_taken.Add(element))
            yield break;
        var place = PlaceOf(Leg.Chain(Model, [(element.Index, false)]));
        BarDemand InBarAxes(PartDemands under) =>
            under.Walls.Of(core) with
            {
                Shape = Model.Bars[element.Index].Section,
                Combinations = under.Forces.Ultimate(core, element.Index),
            };

        yield return new Upright(basis, InBarAxes(demands), InBarAxes, place, [element]);
    }

    // The bar that two cuts lie on, or the shells of a wall between them that no other part has taken.
    private List<ElementId> Between(IReadOnlyList<Wall> walls, SectionCut start, SectionCut end, double depth)
    {
        var length = start.Axes.X.Dot(end.Origin - start.Origin);
        var elements = start.Corners is [({ Type: ElementType.Bar } bar, _)]
            ? [bar]
            : walls.SelectMany(wall => _shells[wall.Id]).Where(IsInside).Select(shell => new ElementId(ElementType.Shell, shell));
        return [.. elements.Where(_taken.Add)];

        bool IsInside(int shell)
        {
            var nodes = Model.Shells[shell].Nodes;
            var at = start.Axes.ToLocal(
                nodes.Aggregate(default(Vector3), (sum, node) => sum + Model.Nodes[node]) / nodes.Length - start.Origin
            );
            return at.X > 0 && at.X < length && Math.Abs(at.Z) < depth / 2 && Math.Abs(at.Y) < walls[0].Thickness;
        }
    }
}
