using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Codes.Presizing;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Design.Plates;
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
    private readonly List<FloorSupports> _floors;

    private Presizer(BuildingAnalysis analysis)
    {
        (_analysis, _graph) = (analysis, analysis.Members.Graph);
        _floors = [.. Model.Floors.Where(floor => floor.Slabs.Count > 0).Select(floor => new FloorSupports(_graph, floor))];
    }

    private AnalyticalModel Model => _analysis.Model;

    private bool IsEurocode => _analysis.Rules.IsEurocode;

    /// <exception cref="InputRefusedException">The building or the settings cannot be used, or the building does not stand under its own weight.</exception>
    public static FirstSizes Run(Building building, CheckSettings settings, CancellationToken cancellation = default)
    {
        var basis = FirstOrderRun.Admit(building, settings);
        var log = basis.Log;
        var presizer = new Presizer(
            new FirstOrderRun(building, basis, cancellation).TrySolve() ?? throw new InputRefusedException(log.Text("presize.notSolved"))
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
            Language = log.Texts.Language,
            Standard = presizer._analysis.Rules.Standard,
            Elements = sizes,
            Assumptions =
            [
                .. log.Assumptions.Where(assumption => Relevant.Any(key => assumption.Key.StartsWith(key, StringComparison.Ordinal))),
            ],
        };
    }

    private static FirstSize SizeOf(BuildingElement element, string? storey, double drawn, (double Size, string Rule) rule) =>
        new()
        {
            Id = element.Id,
            Kind = element.Kind,
            Name = element.Name,
            Storey = storey,
            Drawn = drawn,
            Suggested = rule.Size,
            Rule = rule.Rule,
        };

    private List<FirstSize> Slabs() =>
        [
            .. _floors
                .AsParallel()
                .AsOrdered()
                .WithCancellation(_analysis.Cancellation)
                .SelectMany(floor =>
                    from slab in floor.Floor.Slabs
                    where _graph.IsConcrete(slab.Slab)
                    from span in new SlabSpans(floor).Of(slab)
                    select SizeOf(slab.Slab, floor.Floor.Name, slab.Slab.Thickness, SlabRule(span.Span, span.Kind, isPanel: true)) with
                    {
                        Span = span.Span,
                    }
                ),
        ];

    private IEnumerable<FirstSize> Stairs() =>
        from strip in new OneWayStrips(Model, _analysis.Loads.Gravity).All
        from part in strip.Parts
        where _graph.IsConcrete(part.Element)
        let rule = SlabRule(strip.Span, strip.IsCantilever ? SpanKind.Cantilever : SpanKind.Simple, isPanel: false)
        select SizeOf(part.Element, _graph.StoreyAt(strip.Top), part.Thickness, rule) with
        {
            Span = strip.Span,
        };

    /// <summary>The Brazilian rule is for panels on beams. For any other slab both families take the ratios of EN 1992.</summary>
    private (double Size, string Rule) SlabRule(double span, SpanKind kind, bool isPanel)
    {
        if (!IsEurocode && isPanel && kind is not (SpanKind.Cantilever or SpanKind.FlatSlab))
            return (BrazilianSizing.SlabThickness(span), _analysis.Log.Text("presize.ratio", BrazilianSizing.SlabRatio));
        var fyk = _analysis.Basis.FykMpa;
        return (
            EuropeanSizing.SlabThickness(span, kind, fyk),
            _analysis.Log.Text("presize.ratioAndInset", EuropeanSizing.SlabRatio(kind, fyk), EuropeanSizing.Inset)
        );
    }

    /// <summary>A cantilever counts as a span of twice its length.</summary>
    private IEnumerable<FirstSize> Beams() =>
        from run in _analysis.Members.Spans
        where !run.LiesOnWall
        let length = run.Length
        let span = run.IsCantilever ? 2 * length : length
        let ratio = IsEurocode ? EuropeanSizing.BeamRatio(span) : BrazilianSizing.BeamRatio
        let depth = IsEurocode ? EuropeanSizing.BeamDepth(span) : BrazilianSizing.BeamDepth(span)
        from stretch in run.Stretches
        where _graph.IsConcrete(stretch.Element)
        from source in stretch.Sources
        select SizeOf(
            source.Piece,
            _analysis.Members.StoreyOf(stretch),
            stretch.Legs[0].Bar.Section.Depth,
            (depth, _analysis.Log.Text("presize.ratio", ratio * length / span))
        ) with
        {
            Span = length,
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
            var (bar, (dead, live), factors) = (Model.Bars[lift], takedown.Of(lift), _analysis.Rules.Ultimate);
            var load = IsEurocode ? dead + live : BrazilianSizing.ColumnLoad(dead + live);
            var fcd = DesignStrengths.KpaPerMpa * _graph.FckMpa(bar.Element) / EcParameters.Recommended.Persistent.Concrete;
            var rule = IsEurocode
                ? (
                    EuropeanSizing.ColumnArea(factors.PermanentUnfavourable * dead + factors.Variable * live, fcd),
                    _analysis.Log.Text("presize.axialRatio", EuropeanSizing.AxialRatio)
                )
                : (
                    BrazilianSizing.ColumnArea(load),
                    _analysis.Log.Text("presize.stress", BrazilianSizing.ColumnStress / DesignStrengths.KpaPerMpa)
                );
            foreach (var source in bar.Sources)
                yield return SizeOf(source.Piece, _graph.StoreyOf(bar.End), bar.Section.Area, rule) with { Load = load };
        }
    }
}
