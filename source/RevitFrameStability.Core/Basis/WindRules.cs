using RevitFrameStability.Codes.En1991;
using RevitFrameStability.Codes.Nbr6123;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>The static wind of the standard in use.</summary>
internal sealed class WindRules(DesignBasis basis)
{
    /// <summary>In kN on one floor.</summary>
    private const double GreatestForce = 1e6;

    /// <summary>A fraction of the face.</summary>
    public double Eccentricity =>
        Log.Setting("wind.eccentricity", Given.Eccentricity, IsEurocode ? WindCoefficients.Eccentricity : StaticWind.Eccentricity);

    public LowestHalfStorey LowestHalfStorey => Log.Setting("wind.lowestHalfStorey", Given.LowestHalfStorey, LowestHalfStorey.Ground);

    public bool IsBareFrame => basis.Settings.Exclude.Kinds?.Contains(Buildings.ElementKind.Wall) == true;

    private WindSettings Given => basis.Settings.Wind;

    private RunLog Log => basis.Log;

    private bool IsEurocode => basis.Actions.IsEurocode;

    /// <summary>The forces that the settings give in place of the standard's, if any.</summary>
    /// <exception cref="InputRefusedException">They are not one for each floor.</exception>
    public IReadOnlyList<double>? GivenForces(Axis axis, int floors)
    {
        var forces = axis == Axis.X ? Given.ForcesX : Given.ForcesY;
        return forces is null || (forces.Count == floors && forces.All(force => force is >= 0 and < GreatestForce))
            ? forces
            : throw new InputRefusedException(basis.Texts.Text("windForcesUnfit", axis, floors, forces.Count));
    }

    /// <summary>In kPa with its drag, as a function of height.</summary>
    public Func<double, double> Pressure(Axis axis, WindFloor outline, WindBody body) =>
        IsEurocode
            ? EurocodeWind.Pressure(axis, outline, body, Given, basis.Actions, Log)
            : NbrWind.Pressure(axis, outline, body, basis.Settings, Log);
}
