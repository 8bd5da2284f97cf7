using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Design.Refined.Parts;

/// <summary>Divides a building into the parts that crack. Slabs, other materials and elements with a stated stiffness factor stay linear.</summary>
/// <param name="demands">Under any one combination.</param>
internal sealed class PartFinder(RefinedBasis basis, PartDemands demands)
{
    private readonly ILookup<string, int> _shells = Enumerable
        .Range(0, demands.Graph.Model.Shells.Count)
        .ToLookup(index => demands.Graph.Model.Shells[index].Element.Id);

    private readonly HashSet<ElementId> _taken = [];

    private AnalyticalModel Model => demands.Graph.Model;

    public List<Part> All() =>
        [
            .. Enumerable
                .Range(0, Model.Bars.Count)
                .Where(bar => Model.Bars[bar].Role is BarRole.Column or BarRole.Brace && Cracks(Model.Bars[bar].Element))
                .Select(Lift),
            .. demands.Runs.All.Where(run => !run.LiesOnWall).SelectMany(Spans),
            .. Model.WallSections.Piers.Where(pier => Cracks(pier.Wall)).SelectMany(Pier),
            .. Model.WallSections.Lintels.Where(lintel => Cracks(lintel.Wall)).SelectMany(Lintel),
            .. Model.WallSections.Cores.Where(core => core.Walls.All(Cracks)).SelectMany(Core),
        ];

    private bool Cracks(BuildingElement element) => demands.Graph.IsConcrete(element) && element.StiffnessFactor is null;

    private Upright Lift(int bar) =>
        new(basis, demands.Columns.Of(bar), under => under.Columns.Of(bar), PlaceOf(bar), [new(ElementType.Bar, bar)]);

    private UprightPlace PlaceOf(int bar) =>
        new(
            Model.Nodes[Model.Bars[bar].Start],
            Model.Nodes[Model.Bars[bar].End],
            basis.Analysis.Ultimate.Linear.Structure.Bars[bar].Axes,
            response =>
                response.Bar(bar) is var lift
                    ? [lift.Start.AsMemberForces(), lift.ForcesAt(lift.Length / 2).AsMemberForces(), lift.End.AsMemberForces()]
                    : []
        );

    private IEnumerable<Part> Spans(BeamRun run) =>
        demands
            .Beams.Of(run)
            .Select((part, order) => (part, order))
            .Where(item => Cracks(Model.Bars[item.part.First.Index].Element))
            .Select(item =>
            {
                var element = Model.Bars[item.part.First.Index].Element;
                RunBar[] bars = [.. run.Bars.Where(bar => ReferenceEquals(Model.Bars[bar.Index].Element, element))];
                return new Span(
                    basis,
                    item.part.Demand,
                    under => under.Beams.Of(run).ElementAt(item.order).Demand,
                    [.. bars.Select(bar => new ElementId(ElementType.Bar, bar.Index))]
                )
                {
                    Bars = bars,
                    IsHeld = run
                        .Bars.SelectMany(bar => new[] { bar.From, bar.To })
                        .Any(node =>
                            demands.Graph.FloorAt(node) is { Slabs.Count: > 0 } or { Diaphragm: not null } || demands.Graph.IsGrounded(node)
                        ),
                };
            });

    private IEnumerable<Part> Pier(WallPier pier)
    {
        var place = new UprightPlace(pier.Foot.Origin, pier.Head.Origin, pier.Foot.Axes, response =>
            [pier.Foot.Across(Model, response), pier.Head.Across(Model, response)]
        );
        if (Between(pier.Wall, pier.Foot, pier.Head, pier.Plan.Length) is [_, ..] elements)
            yield return new Upright(basis, demands.Walls.Of(pier), under => under.Walls.Of(pier), place, elements);
    }

    private IEnumerable<Part> Lintel(WallLintel lintel)
    {
        if (Between(lintel.Wall, lintel.Start, lintel.End, lintel.Depth) is not [var first, ..] elements)
            yield break;
        yield return new Span(basis, demands.Walls.Of(lintel), under => under.Walls.Of(lintel), elements)
        {
            Lintel = lintel,
            Bars =
                first.Type == ElementType.Bar ? [new(first.Index, Model.Bars[first.Index].Start, Model.Bars[first.Index].End, false)] : [],
        };
    }

    // Only a core that is one bar; any other cracks pier by pier.
    private IEnumerable<Part> Core(CoreStorey core)
    {
        if (core.Foot.Corners is not [({ Type: ElementType.Bar } element, _)] || !_taken.Add(element))
            yield break;
        var place = PlaceOf(element.Index);
        BarDemand InBarAxes(PartDemands under) =>
            under.Walls.Of(core) with
            {
                Shape = Model.Bars[element.Index].Section,
                Combinations =
                [
                    .. under.Forces.Ultimate((place.Foot.Z + place.Head.Z) / 2, core.Walls.Select(wall => wall.Id), place.Read),
                ],
            };

        yield return new Upright(basis, InBarAxes(demands), InBarAxes, place, [element])
        {
            CoreIds = [.. core.Walls.Select(wall => wall.Id).Distinct()],
        };
    }

    // The bar that two cuts lie on, or the shells of a wall between them that no other part has taken.
    private List<ElementId> Between(Wall wall, SectionCut start, SectionCut end, double depth)
    {
        var length = start.Axes.X.Dot(end.Origin - start.Origin);
        var elements = start.Corners is [({ Type: ElementType.Bar } bar, _)]
            ? [bar]
            : _shells[wall.Id].Where(IsInside).Select(shell => new ElementId(ElementType.Shell, shell));
        return [.. elements.Where(_taken.Add)];

        bool IsInside(int shell)
        {
            var nodes = Model.Shells[shell].Nodes;
            var at = start.Axes.ToLocal(
                nodes.Aggregate(default(Vector3), (sum, node) => sum + Model.Nodes[node]) / nodes.Length - start.Origin
            );
            return at.X > 0 && at.X < length && Math.Abs(at.Z) < depth / 2 && Math.Abs(at.Y) < wall.Thickness;
        }
    }
}
