namespace RevitFrameStability.Codes.Nbr6118;

internal enum BracingSystem
{
    Frames,
    Mixed,
    Walls,
}

/// <summary>What γz says about global second-order effects. It is not a verdict.</summary>
internal enum SwayRange
{
    /// <summary>Up to 1.10: they may be ignored.</summary>
    NonSway,

    /// <summary>Up to 1.30: they may be taken by amplifying the horizontal actions.</summary>
    Sway,

    /// <summary>Above 1.30: they need a second-order analysis.</summary>
    BeyondAmplification,

    /// <summary>ΔM reaches M1, and γz has no value.</summary>
    Unstable,
}

/// <summary>The parameters α and γz of NBR 6118 15.5, and the amplification of 15.7.2.</summary>
internal static class GlobalStability
{
    public const double NonSwayLimit = 1.10;
    public const double AmplificationLimit = 1.30;
    public const int MinimumStoreysForGammaZ = 4;

    /// <summary>The share of γz that multiplies the horizontal actions.</summary>
    public const double AmplificationShare = 0.95;

    /// <summary>15.7.3: under four storeys, columns with less NSd/(Ac·fcd) than this may not simply take 0.8·EI.</summary>
    public const double LightColumnRatio = 0.10;

    /// <summary>EI of the uniform cantilever that sways as much under the same force at its top.</summary>
    public static double EquivalentStiffness(double topForce, double height, double topSway) =>
        topForce * Math.Pow(height, 3) / (3 * topSway);

    /// <summary>15.5.2, with the total characteristic vertical load and the stiffness of gross sections.</summary>
    public static double Alpha(double height, double verticalLoad, double equivalentStiffness) =>
        height * Math.Sqrt(verticalLoad / equivalentStiffness);

    public static double AlphaLimit(int storeys, BracingSystem bracing) =>
        storeys <= 3
            ? 0.2 + 0.1 * storeys
            : bracing switch
            {
                BracingSystem.Frames => 0.5,
                BracingSystem.Walls => 0.7,
                _ => 0.6,
            };

    /// <summary>15.5.3. Null where the added moment reaches the overturning moment.</summary>
    /// <param name="overturningMoment">M1: design horizontal forces times their heights.</param>
    /// <param name="addedMoment">ΔM: design vertical loads times their first-order sways.</param>
    public static double? GammaZ(double overturningMoment, double addedMoment) =>
        addedMoment < overturningMoment ? 1 / (1 - addedMoment / overturningMoment) : null;

    public static SwayRange Classify(double? gammaZ) =>
        gammaZ switch
        {
            null => SwayRange.Unstable,
            <= NonSwayLimit => SwayRange.NonSway,
            <= AmplificationLimit => SwayRange.Sway,
            _ => SwayRange.BeyondAmplification,
        };

    /// <summary>15.7.2: the factor on horizontal actions, or null where the clause does not allow one.</summary>
    public static double? Amplification(double? gammaZ, double share = AmplificationShare) =>
        Classify(gammaZ) switch
        {
            SwayRange.NonSway => 1,
            SwayRange.Sway => Math.Max(1, share * gammaZ!.Value),
            _ => null,
        };
}
