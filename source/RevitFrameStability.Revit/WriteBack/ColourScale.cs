using RevitFrameStability.Revit.Parameters;

namespace RevitFrameStability.Revit.WriteBack;

/// <summary>A range of values and its colour. Its code is what the model holds, in any language.</summary>
internal sealed record ColourBand(string Code, double UpTo, byte Red, byte Green, byte Blue);

/// <summary>How a result is coloured. Filters test the band's code, since text is all that surely varies between instances of a group.</summary>
internal sealed record ColourScale(string Key, SharedParameter Parameter, IReadOnlyList<ColourBand> Bands)
{
    // The report's bands: blue to red through yellow, which colour-blind readers tell apart.
    private static readonly ColourBand[] AgainstLimit =
    [
        new("0-50%", 0.5, 69, 117, 180),
        new("50-70%", 0.7, 145, 191, 219),
        new("70-90%", 0.9, 254, 224, 144),
        new("90-100%", 1, 252, 141, 89),
        new("100%+", double.PositiveInfinity, 178, 24, 43),
    ];

    public static ColourBand Unchecked { get; } = new("", double.NaN, 154, 160, 166);

    /// <summary>Over the limit only under an assumed value. No ratio falls in it.</summary>
    public static ColourBand NeedsInput { get; } = new("needsInput", double.NaN, 204, 121, 167);

    public static ColourScale Utilisation { get; } = new("utilisation", SharedParameter.UtilisationClass, [.. AgainstLimit, NeedsInput]);

    public static ColourScale Drift { get; } = new("drift", SharedParameter.DriftClass, AgainstLimit);

    /// <summary>Against the largest share, since shares shrink as buildings grow.</summary>
    public static ColourScale SwayShare { get; } =
        new(
            "swayShare",
            SharedParameter.SwayShareClass,
            [
                new("0-10%", 0.1, 218, 218, 235),
                new("10-30%", 0.3, 158, 154, 200),
                new("30-60%", 0.6, 117, 107, 177),
                new("60-100%", double.PositiveInfinity, 63, 0, 125),
            ]
        );

    public static ColourScale GammaZ { get; } =
        new(
            "gammaZ",
            SharedParameter.GammaZClass,
            [new("1.00-1.10", 1.1, 69, 117, 180), new("1.10-1.30", 1.3, 254, 224, 144), new("1.30+", double.PositiveInfinity, 178, 24, 43)]
        );

    public static IReadOnlyList<ColourScale> All { get; } = [Utilisation, Drift, SwayShare, GammaZ];

    public string? CodeOf(double? value) => Bands.FirstOrDefault(band => value <= band.UpTo)?.Code;
}
