using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>The longitudinal steel of a beam at each station: its bars, else its stated ratios, else the most that it may have.</summary>
internal sealed class BeamSteel
{
    /// <summary>A bar that ends this near a support's face, or beyond it, is taken as anchored there.</summary>
    private const double AnchoredWithin = 0.1;

    /// <summary>Drawn bars within this share of the depth from a face set the effective depth. The others are skin steel.</summary>
    private const double MainBarsWithin = 0.35;

    private readonly BeamDemand _beam;
    private readonly BeamSection _oneLayer;
    private readonly DesignBasis _basis;
    private readonly ReinforcingBar[] _bars;

    /// <summary>The steel of the faces that have no bars of their own.</summary>
    private readonly Rebar[] _layers;
    private readonly (double Low, double High) _faces;

    /// <param name="section">With one layer at each face.</param>
    public BeamSteel(DesignBasis basis, BeamDemand beam, BeamSection section)
    {
        (_basis, _beam, _oneLayer) = (basis, beam, section);
        var (start, end) = (beam.AlongElement(beam.Stations[0]), beam.AlongElement(beam.Stations[^1]));
        _faces = (Math.Min(start, end), Math.Max(start, end));
        var known = beam.Reinforcement;
        _bars = [.. (known?.Bars ?? []).Where(bar => !(bar.From > _faces.High) && !(bar.To < _faces.Low))];
        var faces = known.FaceRatios();
        var own = _bars.Length > 0 || (faces.Top ?? faces.Bottom) is not null;
        var (top, bottom) = (faces.Top ?? basis.Design.BeamTopRatio, faces.Bottom ?? basis.Design.BeamBottomRatio);
        Source =
            own && known!.Modelled == true ? SteelSource.Modelled
            : own || (top ?? bottom) is not null ? SteelSource.Stated
            : SteelSource.Maximum;

        var (web, area) = (section.Web, beam.Shape.Area);
        Most = Math.Min(Flexure.LimitSteel(web, basis.Strengths(beam.FckMpa)), basis.MaximumRatio * area);
        Even = new(top * area ?? Math.Min(Most, section.Top.Room), bottom * area ?? Math.Min(Most, section.Bottom.Room));
        Section = section.WithInsets(DrawnInset(-1) ?? section.Top.Inset(Even.Top), DrawnInset(1) ?? section.Bottom.Inset(Even.Bottom));
        _layers = Layers(beam, Section, Even);

        // Links need a bar in each corner, so a face of a model with no bar at all was not drawn: it is unknown, not bare.
        bool IsDrawn(Rebar layer) => known!.Bars!.Any(bar => beam.Place(bar).Z < 0 == layer.Z < 0);
        if (_bars.Length > 0)
            _layers = known!.Modelled == true ? Array.FindAll(_layers, layer => !IsDrawn(layer)) : [];
    }

    public SteelSource Source { get; }

    public bool IsKnown => Source != SteelSource.Maximum;

    public bool HasBars => _bars.Length > 0;

    /// <summary>What a face may have where its steel is not known: that of the ductility limit.</summary>
    public double Most { get; }

    /// <summary>Along the whole of each face that has no bars of its own.</summary>
    public FaceSteel Even { get; }

    /// <summary>With this steel at its depths.</summary>
    public BeamSection Section { get; }

    /// <summary>The steel of each face as a bar in each of its corners, at the depth of its centroid.</summary>
    public static Rebar[] Layers(BeamDemand beam, BeamSection section, FaceSteel steel)
    {
        var (web, upper) = (section.Web, beam.Shape.Outline.Max(point => point.Z));
        var width = Math.Max(0, web.Width - 2 * web.CompressionDepth);
        return
        [
            .. BarLayout.Layer(upper - section.Sagging.CompressionDepth, width, steel.Top),
            .. BarLayout.Layer(upper - web.Height + section.Hogging.CompressionDepth, width, steel.Bottom),
        ];
    }

    /// <summary>Each bar with the share of its area that its bond develops at the station.</summary>
    public Rebar[] At(int station) => HasBars ? DevelopedAt(Along(station)) : _layers;

    /// <summary>
    /// The shift rule: the force of a moment must be carried for some distance to each side of its station, so the bars that count
    /// are those where the stretched face has least within that distance.
    /// </summary>
    public Rebar[] Within(double shift, int station, double moment)
    {
        var (from, to) = (Math.Max(_faces.Low, Along(station) - shift), Math.Min(_faces.High, Along(station) + shift));
        var ends = _bars.SelectMany(bar => new[] { bar.From, bar.To }).OfType<double>().Where(end => end > from && end < to);
        return ends.Append(from).Append(to).Distinct().Select(DevelopedAt).MinBy(bars => Areas(bars, moment).Tension)!;
    }

    /// <summary>The steel on the side that a moment of this sign stretches, and on the other.</summary>
    public (double Tension, double Compression) Areas(int station, double moment) => Areas(At(station), moment);

    /// <summary>A bar at mid-depth is shared by the sides.</summary>
    public static (double Tension, double Compression) Areas(Rebar[] bars, double moment)
    {
        double Share(Rebar bar) =>
            Math.Abs(bar.Z) < Tolerances.Touch ? 0.5
            : IsStretched(bar, moment) ? 1
            : 0;
        var tension = bars.Sum(bar => Share(bar) * bar.Area);
        return (tension, bars.Sum(bar => bar.Area) - tension);
    }

    /// <summary>The thickest bar on the side that a moment of this sign stretches.</summary>
    public double Diameter(double moment) =>
        _bars.Where(bar => IsStretched(_beam.Place(bar), moment)).Max(bar => (double?)bar.Diameter)
        ?? _oneLayer.BarsFor(moment).For(Even.For(moment)).Bar;

    /// <summary>The drawn bars at a station, in the axes of the section.</summary>
    public IEnumerable<(Rebar Bar, double Diameter)> DrawnAt(int station) =>
        _bars.Where(bar => Developed(bar, Along(station)) >= 1).Select(bar => (_beam.Place(bar), bar.Diameter));

    private static bool IsStretched(Rebar bar, double moment) => bar.Z < 0 == moment >= 0;

    private double Along(int station) => _beam.AlongElement(_beam.Stations[station]);

    /// <summary>How much further in than one layer the drawn bars of a face lie; null where it has none.</summary>
    private double? DrawnInset(double moment)
    {
        if (!HasBars)
            return null;
        var face = moment >= 0 ? _beam.Shape.Outline.Min(point => point.Z) : _beam.Shape.Outline.Max(point => point.Z);
        var main = _bars.Select(_beam.Place).Where(bar => Math.Abs(bar.Z - face) < MainBarsWithin * _beam.Shape.Depth).ToList();
        if (main.Count == 0)
            return null;
        var centroid = main.Sum(bar => bar.Area * Math.Abs(bar.Z - face)) / main.Sum(bar => bar.Area);
        return Math.Max(0, centroid - _oneLayer.Web.CompressionDepth);
    }

    private Rebar[] DevelopedAt(double along)
    {
        var developed = _bars.Select(bar => (Bar: _beam.Place(bar), Share: Developed(bar, along))).Where(item => item.Share > 0);
        return [.. developed.Select(item => item.Bar with { Area = item.Bar.Area * item.Share }), .. _layers];
    }

    private double Developed(ReinforcingBar bar, double along)
    {
        var behind = bar.From > _faces.Low + AnchoredWithin ? along - bar.From.Value : double.MaxValue;
        var ahead = bar.To < _faces.High - AnchoredWithin ? bar.To.Value - along : double.MaxValue;
        return Math.Min(1, Math.Min(behind, ahead) / _basis.Bending.BasicAnchorage(_basis.Strengths(_beam.FckMpa), bar.Diameter));
    }
}
