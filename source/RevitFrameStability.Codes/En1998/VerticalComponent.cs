using RevitFrameStability.Codes.Actions;

namespace RevitFrameStability.Codes.En1998;

/// <summary>The vertical component of the earthquake, EN 1998-1 4.3.3.5.2.</summary>
internal static class VerticalComponent
{
    /// <summary>It matters above this avg, in m/s².</summary>
    public const double Threshold = 2.5;

    /// <summary>It acts on spans from this length, m.</summary>
    public const double LongSpan = 20;

    /// <summary>It acts on cantilevers over this length, m.</summary>
    public const double LongCantilever = 5;

    /// <summary>The plateau of the design spectrum over g, with S = 1 and q = 1.5 (3.2.2.5(5) and (6)).</summary>
    public static double ShareOfWeight(double avg) => 2.5 * avg / BehaviourFactor.Minimum / SeismicEffects.Gravity;
}
