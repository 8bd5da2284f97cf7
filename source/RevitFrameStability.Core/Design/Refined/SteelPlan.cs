using RevitFrameStability.Core.Design.Refined.Parts;

namespace RevitFrameStability.Core.Design.Refined;

/// <summary>
/// The steel of one part from pass to pass. It rises at once and falls by degrees, since too little steel on a slender frame
/// gives a sway from which no later pass recovers.
/// </summary>
internal sealed class SteelPlan
{
    // A little over what is required, so that the next pass seldom asks for more.
    private const double Margin = 1.015;

    // It has settled between these shares of what is required.
    private const double Least = 0.99;
    private const double Most = 1.05;

    // On what a slender column requires under the ordinary forces.
    private const double GenerousStart = 2;

    private readonly double[] _others;

    // What the analysis has shown to be needed for stiffness, whatever strength asks.
    private readonly double[] _floor;
    private double[] _lastSound;

    /// <param name="others">What the combinations that are not refined require.</param>
    /// <param name="ordinary">What the refined ones require under their ordinary forces.</param>
    public SteelPlan(Part part, double[] others, double[] ordinary, bool isResized)
    {
        (Part, _others, _floor, IsResized) = (part, others, new double[others.Length], isResized && !part.IsKnown);
        Required = [.. others.Zip(ordinary, Math.Max)];
        var start =
            !IsResized ? 1
            : part.IsSlender ? GenerousStart
            : Margin * part.Reserve;
        Steel = _lastSound = Array.ConvertAll(Required, area => Allowed(start * area));
    }

    public Part Part { get; }

    public bool IsResized { get; }

    /// <summary>By zone, for the next analysis.</summary>
    public double[] Steel { get; private set; }

    /// <summary>For strength, by the last forces.</summary>
    public double[] Required { get; private set; }

    public bool CannotBeReinforced => !Part.IsKnown && Required.Any(area => area > Part.MostSteel);

    /// <summary>The analysis counts on clearly more steel than strength asks for.</summary>
    public bool HasMoreThanRequired => IsResized && Steel.Zip(Required).Any(zone => zone.First > 1.08 * Part.Reserve * zone.Second);

    public bool IsShort => Steel.Where((area, zone) => area < Least * Wanted(zone)).Any();

    public bool IsGenerous => Steel.Where((area, zone) => area > Most * Wanted(zone)).Any();

    /// <summary>Takes what the refined forces require, after an analysis that converged.</summary>
    public void Require(double[] refined) => (Required, _lastSound) = ([.. refined.Zip(_others, Math.Max)], Steel);

    /// <summary>From the steel of the last analysis that converged.</summary>
    /// <param name="fall">The share of any excess that is taken away.</param>
    public void Resize(double fall) =>
        Steel = [
            .. _lastSound.Select(
                (area, zone) => Allowed(Margin * Wanted(zone)) is var wanted && wanted > area ? wanted : area + fall * (wanted - area)
            ),
        ];

    /// <summary>For the next pass; later ones may take it away again.</summary>
    public void Raise(double factor) => Steel = Array.ConvertAll(Steel, area => Allowed(factor * area));

    /// <summary>Sets a floor over the present steel, for good.</summary>
    public void Strengthen(double factor)
    {
        for (var zone = 0; zone < _floor.Length; zone++)
            _floor[zone] = Math.Max(_floor[zone], Allowed(factor * Steel[zone]));
    }

    private double Wanted(int zone) => Allowed(Math.Max(Part.Reserve * Required[zone], _floor[zone]));

    private double Allowed(double area) => Math.Min(area, Part.MostSteel);
}
