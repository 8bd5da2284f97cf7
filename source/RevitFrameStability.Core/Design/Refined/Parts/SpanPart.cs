using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Members.Beams;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Nonlinear.Cracking;
using RevitFrameStability.Solver.Responses;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Refined.Parts;

/// <summary>A beam between two supports, or a lintel. Its zones of steel are the bottom, and the top of each half.</summary>
internal sealed class SpanPart : Part
{
    private const int Bottom = 0;

    // A lightly reinforced beam yields up to this far below its resistance.
    private const double ResistanceOverYield = 1.045;

    private readonly BeamDemand _beam;
    private readonly Func<PartDemands, BeamDemand> _demandOf;
    private readonly BeamSection _section;
    private readonly (BeamDemand Stretch, BeamSteel Steel)[] _known;

    /// <param name="beam">What <paramref name="demandOf"/> gives under any forces.</param>
    /// <param name="stretches">Its parts that each have one steel.</param>
    public SpanPart(
        RefinedBasis basis,
        BeamDemand beam,
        IEnumerable<BeamDemand> stretches,
        Func<PartDemands, BeamDemand> demandOf,
        IReadOnlyList<ElementId> elements
    )
        : base(basis, beam, elements)
    {
        (_beam, _demandOf, _section) = (beam, demandOf, BeamSection.Of(basis.Design, beam));
        _known = [.. stretches.DefaultIfEmpty(beam).Select(stretch => (stretch, new BeamSteel(basis.Design, stretch, _section)))];
    }

    /// <summary>Its bars in order. Empty where it is made of shells.</summary>
    public IReadOnlyList<Leg> Legs { get; init; } = [];

    public WallLintel? Lintel { get; init; }

    /// <summary>A floor or a wall holds its length, by more than a real one would once it had cracked too.</summary>
    public bool IsHeld { get; init; } = true;

    public override bool IsKnown => _known.All(stretch => stretch.Steel.IsKnown);

    // A zone may take nearly all the steel of a section whose other face needs little.
    public override double MostSteel => 0.75 * Basis.Design.MaximumRatio * Shape.Area;

    /// <summary>
    /// Keeps it short of yield under the loads of the analysis, which γf3 = 1.1 does already. Past yield the moment follows the steel,
    /// so that any area would pass for the one required, and the sway would depend on the pass at which the sizing stopped.
    /// </summary>
    public override double Reserve => Math.Max(1, ResistanceOverYield / Basis.GammaF3);

    protected override double PanelLength => _beam.Span;

    public override double[] RequiredSteel(PartDemands demands)
    {
        var design = Basis.Design;
        var envelope = new BeamEnvelope(design, _demandOf(demands), _section);
        var least = design.Bending.MinimumSteel(_section.Web, Strengths);
        if (envelope.Biaxial.Count > 0)
        {
            var surface = design.Surfaces.Of(Shape, design.Surfaces.AroundFaces(Shape, design.AxisDistance), Strengths);
            least = Math.Max(
                least,
                surface.RequiredSteel([
                    .. envelope
                        .Biaxial.Where(point => point.Forces.N > 0.1 * Shape.Area * Strengths.Fcd)
                        .Select(point => point.Forces.OnSection),
                ]) / 2
            );
        }

        double[] steel = [least, least, least];
        for (var i = 0; i < _beam.Stations.Count; i++)
        {
            steel[Bottom] = Math.Max(steel[Bottom], envelope.Bottom[i].Value);

            // The middle belongs to both halves, so that no section between two stations has less than either needs.
            foreach (
                var top in new[]
                {
                    TopAt(_beam.Stations[Math.Max(0, i - 1)]),
                    TopAt(_beam.Stations[Math.Min(i + 1, _beam.Stations.Count - 1)]),
                }
            )
                steel[top] = Math.Max(steel[top], envelope.Top[i].Value);
        }

        return steel;
    }

    public override double SteelRatio(double[] steel) =>
        _beam.Stations.Max(along => BarsAt(along, steel).Sum(bar => bar.Area)) / Shape.Area;

    public override Subdivision SubdivisionOf(int bar, double[] steel)
    {
        var leg = Legs.First(leg => leg.Index == bar);
        var (source, length) = (leg.Bar, leg.Along.Length);
        return new((int)Math.Ceiling(Basis.Segments * length / _beam.Span - 1e-6), LawAt)
        {
            StartJoint = Math.Max(0, source.StartFace - source.StartRigid),
            EndJoint = Math.Max(0, source.EndFace - source.EndRigid),
            HingeLength = Shape.Depth,
        };

        ISectionLaw LawAt(double position)
        {
            var along = leg.OnMember(source.StartRigid + position);
            var curve = Curve(source.Section, BarsAt(along, steel));
            return IsHeld || Basis.Secant != SecantStiffness.Oblique
                ? new UnlockedSection(curve, AxialStiffness(bar))
                : new ObliqueSection(curve);
        }
    }

    // The two ends of a lintel bend opposite ways, so it takes the mean of its faces on both.
    protected override Rebar[] PanelBars(double[] steel)
    {
        var mean = (BarsAt(0, steel).Sum(bar => bar.Area) + BarsAt(_beam.Span, steel).Sum(bar => bar.Area)) / 4;
        return Layers(mean, mean);
    }

    protected override (double Axial, double Moment) PanelForces(StaticResponse response) =>
        (0, MeanMoment(Lintel!.Start.Across(Basis.Analysis.Model, response).My, Lintel.End.Across(Basis.Analysis.Model, response).My));

    private int TopAt(double along) => 2 * along < _beam.Stations[0] + _beam.Stations[^1] - 1e-6 ? 1 : 2;

    private Rebar[] BarsAt(double along, double[] steel) =>
        IsKnown ? KnownAt(along) : Layers(steel[TopAt(along)], steel[Bottom]);

    private Rebar[] KnownAt(double along)
    {
        var nearest = _known
            .SelectMany(known => known.Stretch.Stations.Select((position, station) => (known.Steel, Station: station, Position: position)))
            .MinBy(at => Math.Abs(at.Position - along));
        return nearest.Steel.At(nearest.Station);
    }

    private Rebar[] Layers(double top, double bottom)
    {
        var (web, upper) = (_section.Web, Shape.Outline.Max(point => point.Z));
        var width = Math.Max(0, web.Width - 2 * web.CompressionDepth);
        return
        [
            .. BarLayout.Layer(upper - web.CompressionDepth, width, top),
            .. BarLayout.Layer(upper - web.EffectiveDepth, width, bottom),
        ];
    }
}
