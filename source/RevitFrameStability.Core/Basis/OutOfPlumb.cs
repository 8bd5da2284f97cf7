using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>The structures that NBR 6118 11.3.3.4.1 tells apart.</summary>
internal enum LeanForm
{
    Frames,
    FlatSlabs,
    LoneColumn,
}

/// <summary>How the lean of one block along one axis enters the ultimate combinations.</summary>
/// <param name="Angle">A slope; zero where the wind acts alone.</param>
/// <param name="ReplacesWind">Whether the wind is under 30 % of the lean, and is left out.</param>
internal readonly record struct OutOfPlumb(double Angle, bool ReplacesWind)
{
    /// <summary>Columns whose centres are this close, across the force, stand in one frame.</summary>
    private const double FrameWidth = 0.5;

    public static OutOfPlumbRule RuleOf(CheckSettings settings, RunLog log) =>
        log.Setting("outOfPlumb", settings.OutOfPlumb, OutOfPlumbRule.Auto);

    /// <param name="height">Of the block.</param>
    /// <param name="verticals">Where the columns and walls of its lowest storey stand in plan.</param>
    /// <param name="windMoment">Characteristic, about the ground.</param>
    /// <param name="loadMoment">The sum of each floor's characteristic vertical load times its height above the ground.</param>
    public static OutOfPlumb Decide(
        OutOfPlumbRule rule,
        ActionRules rules,
        Axis axis,
        double height,
        IReadOnlyList<Point2> verticals,
        double windMoment,
        double loadMoment,
        LeanForm form
    )
    {
        if (rule == OutOfPlumbRule.Never || height <= 0)
            return default;
        if (rules.IsEurocode)
            return new(GlobalImperfection.Angle(height, verticals.Count), ReplacesWind: false);

        double AngleOf(bool actsAlone) =>
            form switch
            {
                LeanForm.LoneColumn => GlobalOutOfPlumb.GreatestAngle,
                LeanForm.FlatSlabs => GlobalOutOfPlumb.BasicAngle(height, actsAlone),
                _ => GlobalOutOfPlumb.Angle(height, ColumnsPerFrame(verticals, axis), actsAlone),
            };
        var withWind = AngleOf(actsAlone: false);
        return (rule == OutOfPlumbRule.Always ? LateralActions.Both : GlobalOutOfPlumb.Choose(windMoment, withWind * loadMoment)) switch
        {
            LateralActions.WindOnly => default,
            LateralActions.LeanOnly => new(AngleOf(actsAlone: true), ReplacesWind: true),
            _ => new(withWind, ReplacesWind: false),
        };
    }

    /// <summary>The mean over the frames along an axis, rounded down: fewer columns give a larger angle.</summary>
    private static int ColumnsPerFrame(IReadOnlyList<Point2> verticals, Axis axis)
    {
        var across = verticals.Select(point => axis == Axis.X ? point.Y : point.X).Order().ToArray();
        var frames = 1 + across.Zip(across.Skip(1), (previous, next) => next - previous).Count(gap => gap > FrameWidth + 1e-6);
        return across.Length / frames;
    }
}
