using RevitFrameStability.Codes.Presizing;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Design.Stairs;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Workflows.Presizing;

/// <summary>First sizes by the span and tributary-load rules of the family of standards in use.</summary>
internal sealed class Presizer
{
    /// <summary>The defaults that bear on a first size.</summary>
    private static readonly string[] Relevant = ["standard", "loads.", "concrete.defaultFck", "design.fyk", "materials.unitWeight"];

    private readonly BuildingAnalysis _analysis;
    private readonly FrameGraph _graph;
    private readonly List<Floor> _floors;

    private Presizer(BuildingAnalysis analysis)
    {
        (_analysis, _graph) = (analysis, analysis.Members.Graph);
        _floors = [.. Model.Floors.Where(floor => floor.Deck is not null)];
    }

    private AnalyticalModel Model => _analysis.Model;

    private RulesOfThumb Rules => new(_analysis.Basis);

    /// <exception cref="InputRefusedException">The building or the settings cannot be used, or the building does not stand under its own weight.</exception>
    public static FirstSizes Run(Building building, CheckSettings settings, CancellationToken cancellation = default)
    {
        var basis = FirstOrderRun.Admit(building, settings);
        var texts = basis.Texts;
        var presizer = new Presizer(
            new FirstOrderRun(building, basis, cancellation).TrySolve() ?? throw new InputRefusedException(texts.Text("presize.notSolved"))
        );
        var storeys = presizer.Model.Floors.Select(floor => floor.Name).ToList();
        List<FirstSize> sizes =
        [
            .. presizer
                .Slabs()
                .Concat(presizer.Stairs())
                .Concat(presizer.Beams())
                .Concat(presizer.Columns())
                .GroupBy(size => size.Id, (_, parts) => parts.MaxBy(part => Math.Round(part.Suggested, 6))!)
                .Where(size => size.Suggested > 0)
                .OrderBy(size => size.Kind)
                .ThenBy(size => storeys.IndexOf(size.Storey!)),
        ];
        return new()
        {
            Name = building.Name,
            Language = texts.Language,
            Standard = presizer._analysis.Rules.Standard,
            Elements = sizes,
            Assumptions = texts.Assumptions(basis.Log.Defaults.Where(IsRelevant)),
        };
    }

    private static bool IsRelevant(AppliedDefault applied) => Relevant.Any(key => applied.Key.StartsWith(key, StringComparison.Ordinal));

    private FirstSize SizeOf(BuildingElement element, string? storey, double drawn, (double Size, Phrase Rule) rule) =>
        new()
        {
            Id = element.Id,
            Kind = element.Kind,
            Name = element.Name,
            Storey = storey,
            Drawn = drawn,
            Suggested = rule.Size,
            Rule = _analysis.Texts.Text(rule.Rule),
        };

    private List<FirstSize> Slabs() =>
        [
            .. _floors
                .AsParallel()
                .AsOrdered()
                .WithCancellation(_analysis.Cancellation)
                .SelectMany(floor =>
                    from slab in floor.Slabs
                    where _graph.IsConcrete(slab.Slab)
                    from span in new SlabSpans(floor.Deck!.Supports).Of(slab)
                    select SizeOf(slab.Slab, floor.Name, slab.Slab.Thickness, Rules.Slab(span.Span, span.Kind, isPanel: true)) with
                    {
                        Span = span.Span,
                    }
                ),
        ];

    private IEnumerable<FirstSize> Stairs() =>
        from strip in new OneWayStrips(Model, _analysis.Loads.Gravity).All
        from part in strip.Parts
        where _graph.IsConcrete(part.Element)
        let rule = Rules.Slab(strip.Span, strip.IsCantilever ? SpanKind.Cantilever : SpanKind.Simple, isPanel: false)
        select SizeOf(part.Element, _graph.StoreyAt(strip.Top), part.Thickness, rule) with
        {
            Span = strip.Span,
        };

    private IEnumerable<FirstSize> Beams() =>
        from run in _analysis.Members.Spans
        where !run.LiesOnWall
        let rule = Rules.Beam(run.Length, run.IsCantilever)
        from stretch in run.Stretches
        where _graph.IsConcrete(stretch.Element)
        from source in stretch.Sources
        select SizeOf(source.Piece, _analysis.Members.StoreyOf(stretch), stretch.Legs[0].Bar.Section.Depth, rule) with
        {
            Span = run.Length,
        };

    private IEnumerable<FirstSize> Columns()
    {
        var takedown = new Takedown(_graph, _floors, _analysis.Loads.Gravity);
        foreach (
            var lift in Enumerable
                .Range(0, Model.Bars.Count)
                .Where(index => Model.Bars[index].Role == BarRole.Column && _graph.IsConcrete(Model.Bars[index].Element))
        )
        {
            var (bar, (dead, live)) = (Model.Bars[lift], takedown.Of(lift));
            var (load, rule) = (Rules.ColumnLoad(dead, live), Rules.Column(dead, live, _graph.FckMpa(bar.Element)));
            foreach (var source in bar.Sources)
                yield return SizeOf(source.Piece, _graph.StoreyOf(bar.End), bar.Section.Area, rule) with { Load = load };
        }
    }
}
