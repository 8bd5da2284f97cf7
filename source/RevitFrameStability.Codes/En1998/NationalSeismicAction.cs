using RevitFrameStability.Codes.Actions;

namespace RevitFrameStability.Codes.En1998;

internal enum GroundType
{
    A,
    B,
    C,
    D,
    E,
}

/// <summary>The nationally determined parameters of EN 1998-1 for one type of seismic action.</summary>
/// <param name="Grounds">For ground types A to E.</param>
/// <param name="Importance">γI for classes I to IV.</param>
/// <param name="DamageReduction">ν of 4.4.3.2 for classes I to IV.</param>
/// <param name="SoilFactorFades">Whether S falls to 1 as the acceleration rises from 1 to 4 m/s².</param>
/// <param name="VerticalRatio">avg / ag.</param>
internal sealed record NationalSeismicAction(
    IReadOnlyList<(double S, double Tb, double Tc, double Td)> Grounds,
    IReadOnlyList<double> Importance,
    IReadOnlyList<double> DamageReduction,
    bool SoilFactorFades,
    double VerticalRatio
)
{
    /// <summary>agR of zone 2.3, in m/s². The stronger zones of action type 2 are in the Azores.</summary>
    public const double WorstMainlandType2 = 1.7;

    public static NationalSeismicAction RecommendedType1 { get; } =
        new(
            [(1.0, 0.15, 0.4, 2), (1.2, 0.15, 0.5, 2), (1.15, 0.2, 0.6, 2), (1.35, 0.2, 0.8, 2), (1.4, 0.15, 0.5, 2)],
            [0.8, 1, 1.2, 1.4],
            [0.5, 0.5, 0.4, 0.4],
            SoilFactorFades: false,
            VerticalRatio: 0.9
        );

    public static NationalSeismicAction RecommendedType2 { get; } =
        RecommendedType1 with
        {
            Grounds =
            [
                (1.0, 0.05, 0.25, 1.2),
                (1.35, 0.05, 0.25, 1.2),
                (1.5, 0.1, 0.25, 1.2),
                (1.8, 0.1, 0.3, 1.2),
                (1.6, 0.05, 0.25, 1.2),
            ],
            VerticalRatio = 0.45,
        };

    public static NationalSeismicAction PortugalType1 { get; } =
        new(
            [(1.0, 0.1, 0.6, 2), (1.35, 0.1, 0.6, 2), (1.6, 0.1, 0.6, 2), (2.0, 0.1, 0.8, 2), (1.8, 0.1, 0.6, 2)],
            [0.65, 1, 1.45, 1.95],
            [0.4, 0.4, 0.4, 0.4],
            SoilFactorFades: true,
            VerticalRatio: 0.75
        );

    public static NationalSeismicAction PortugalType2 { get; } =
        new(
            [(1.0, 0.1, 0.25, 2), (1.35, 0.1, 0.25, 2), (1.6, 0.1, 0.25, 2), (2.0, 0.1, 0.3, 2), (1.8, 0.1, 0.25, 2)],
            [0.75, 1, 1.25, 1.5],
            [0.55, 0.55, 0.55, 0.55],
            SoilFactorFades: true,
            VerticalRatio: 0.95
        );

    public static NationalSeismicAction AzoresType2 { get; } = PortugalType2 with { Importance = [0.85, 1, 1.15, 1.35] };

    /// <summary>agR in m/s² by Portuguese zone. The first digit is the type of action.</summary>
    public static IReadOnlyDictionary<string, double> PortugueseZones { get; } =
        new Dictionary<string, double>
        {
            ["1.1"] = 2.5,
            ["1.2"] = 2.0,
            ["1.3"] = 1.5,
            ["1.4"] = 1.0,
            ["1.5"] = 0.6,
            ["1.6"] = 0.35,
            ["2.1"] = 2.5,
            ["2.2"] = 2.0,
            ["2.3"] = 1.7,
            ["2.4"] = 1.1,
            ["2.5"] = 0.8,
        };

    /// <param name="importanceClass">1 to 4.</param>
    public ResponseSpectrum Spectrum(double referenceAcceleration, int importanceClass, GroundType ground)
    {
        var ag = Importance[importanceClass - 1] * referenceAcceleration;
        var (s, tb, tc, td) = Grounds[(int)ground];
        return new(ag, SoilFactorFades ? Table.Interpolate(ag, (1, s), (4, 1)) : s, tb, tc, td);
    }
}
