namespace RevitFrameStability.Codes.Members;

/// <summary>A beam that buckles sideways and twists, between supports that keep it upright.</summary>
internal static class LateralBuckling
{
    /// <summary>Mcr of an elastic beam under a uniform moment, which is the worst diagram: π/l · √(EIz · GJ).</summary>
    public static double CriticalMoment(double length, double sidewaysStiffness, double torsionalStiffness) =>
        Math.PI / length * Math.Sqrt(sidewaysStiffness * torsionalStiffness);
}
