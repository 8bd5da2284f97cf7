using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>How the steel of one face of a beam lies in layers.</summary>
internal sealed class FaceBars
{
    /// <summary>A full face that is stated in rounded figures is still the same bars.</summary>
    private const double Rounding = 1.001;

    private readonly (BarLayers Layers, double Room)[] _choices;
    private readonly double _usualBar;

    /// <summary>Steel past this would fill the half of the beam, and is laid as if it just did.</summary>
    private readonly double _fullest;

    /// <param name="width">Of the concrete at that face.</param>
    public FaceBars(DesignBasis basis, double width, double height)
    {
        var (rules, side) = (basis.Bending, basis.Cover + basis.Link);
        var layers = Array.ConvertAll(basis.BeamBars, bar => BarLayers.Within(width - 2 * side, bar, rules.BarGaps(bar)));
        _choices = Array.ConvertAll(layers, choice => (choice, rules.RoomForBars(choice, height, side)));
        (_usualBar, _fullest) = (basis.Bar, layers.Max(choice => choice.AreaWithin(height / 2 - side)));
        Room = _choices.Max(choice => choice.Room);
    }

    /// <summary>The most steel that fits.</summary>
    public double Room { get; }

    /// <summary>Of the bars that have room for an area, those that put it nearest to the face.</summary>
    public BarLayers For(double area) =>
        _choices.MinBy(choice => (IsCrowded: area > Rounding * choice.Room, choice.Layers.Centroid(Math.Min(area, _fullest)))).Layers;

    /// <summary>How much further from the face their centroid lies than that of one layer of the usual bars.</summary>
    public double Inset(double area) => For(area).Centroid(Math.Min(area, _fullest)) - _usualBar / 2;
}
