using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>The longitudinal steel of a beam at each station: its bars, else its stated ratios, else the most that it may have.</summary>
internal sealed class BeamSteel
{
    /// <summary>A bar that ends this near a support's face, or beyond it, is taken as anchored there.</summary>
    private const double AnchoredWithin = 0.1;

    private readonly BeamDemand _beam;
    private readonly DesignBasis _basis;
    private readonly ReinforcingBar[] _bars;

    /// <summary>The steel of the faces that have no bars of their own.</summary>
    private readonly Rebar[] _layers;
    private readonly (double Low, double High) _faces;

    public BeamSteel(DesignBasis basis, BeamDemand beam, BeamSection section)
    {
        (_basis, _beam) = (basis, beam);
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
        var most = Math.Min(Flexure.LimitSteel(web, basis.Strengths(beam.FckMpa)), basis.MaximumRatio * area);
        var (width, upper) = (Math.Max(0, web.Width - 2 * web.CompressionDepth), beam.Shape.Outline.Max(point => point.Z));
        _layers =
        [
            .. BarLayout.Layer(upper - web.CompressionDepth, width, top * area ?? most),
            .. BarLayout.Layer(upper - web.EffectiveDepth, width, bottom * area ?? most),
        ];

        // Links need a bar in each corner, so a face of a model with no bar at all was not drawn: it is unknown, not bare.
        bool IsDrawn(Rebar layer) => known!.Bars!.Any(bar => beam.Place(bar).Z < 0 == layer.Z < 0);
        if (_bars.Length > 0)
            _layers = known!.Modelled == true ? Array.FindAll(_layers, layer => !IsDrawn(layer)) : [];
    }

    public SteelSource Source { get; }

    public bool IsKnown => Source != SteelSource.Maximum;

    /// <summary>Each bar with the share of its area that its bond develops at the station.</summary>
    public Rebar[] At(int station)
    {
        if (_bars.Length == 0)
            return _layers;

        var along = _beam.AlongElement(_beam.Stations[station]);
        var developed = _bars.Select(bar => (Bar: _beam.Place(bar), Share: Developed(bar, along))).Where(item => item.Share > 0);
        return [.. developed.Select(item => item.Bar with { Area = item.Bar.Area * item.Share }), .. _layers];
    }

    /// <summary>The steel on the side that a moment of this sign stretches, and on the other.</summary>
    public (double Tension, double Compression) Areas(int station, double moment)
    {
        var bars = At(station);
        var tension = bars.Where(bar => bar.Z < 0 == moment >= 0).Sum(bar => bar.Area);
        return (tension, bars.Sum(bar => bar.Area) - tension);
    }

    /// <summary>The thickest bar on the side that a moment of this sign stretches.</summary>
    public double Diameter(double moment) =>
        _bars.Where(bar => _beam.Place(bar).Z < 0 == moment >= 0).Select(bar => bar.Diameter).DefaultIfEmpty(_basis.Bar).Max();

    private double Developed(ReinforcingBar bar, double along)
    {
        var behind = bar.From > _faces.Low + AnchoredWithin ? along - bar.From.Value : double.MaxValue;
        var ahead = bar.To < _faces.High - AnchoredWithin ? bar.To.Value - along : double.MaxValue;
        return Math.Min(1, Math.Min(behind, ahead) / _basis.Bending.BasicAnchorage(_basis.Strengths(_beam.FckMpa), bar.Diameter));
    }
}
