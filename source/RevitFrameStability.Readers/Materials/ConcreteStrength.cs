using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitFrameStability.Readers.Materials;

/// <summary>Finds a characteristic cylinder strength, in MPa, in text or in a property's number.</summary>
internal static partial class ConcreteStrength
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace;

    /// <summary>Cylinder over cube strength, as in the classes of EN 206.</summary>
    public const double CubeToCylinder = 0.8;

    /// <summary>From the name of a material or a grade.</summary>
    public static double? OfMaterial(string name) => Paired(name) ?? Stated(name) ?? Classed(name);

    /// <summary>From a figure with its symbol or unit alone. In an element's name, C30 may be a mark and C25/30 a size.</summary>
    public static double? Stated(string text)
    {
        var isCube = text.Contains("fcu", StringComparison.OrdinalIgnoreCase);
        return WithUnit()
            .Matches(text)
            .Concat(WithSymbol().Matches(text))
            .Select(match =>
                Plausible(Amount(match) * Megapascals(match.Groups["unit"].Value, Amount(match)) * (isCube ? CubeToCylinder : 1))
            )
            .FirstOrDefault(strength => strength is not null);
    }

    /// <summary>Whether a name is concrete by its class alone. Timber has classes C14 to C50 too, so only those that end in 0 or 5 count.</summary>
    public static bool HasClass(string name) =>
        Paired(name) is not null
        || WithSymbol().IsMatch(name)
        || (
            Class().Match(name) is { Success: true } match
            && match.Groups["letter"].Value.ToUpperInvariant() is "C" or "HA"
            && Amount(match) % 5 == 0
        );

    /// <summary>From a bare number: by its unit where that gives a strength of concrete, and else as MPa, kPa or Pa by its size.</summary>
    public static double? OfNumber(double value, double? pascals) =>
        Plausible(value * pascals / 1e6)
        ?? (
            value is >= 10 and <= 130 ? value
            : value >= 2e4 ? Plausible(value / 1e3) ?? Plausible(value / 1e6)
            : null
        );

    private static double? Paired(string name) =>
        Pair()
            .Matches(name)
            .Where(match => double.Parse(match.Groups["cube"].Value, CultureInfo.InvariantCulture) / Amount(match) is > 1.05 and < 1.35)
            .Select(match => Plausible(Amount(match)))
            .FirstOrDefault();

    private static double? Classed(string name) =>
        Class().Match(name) is { Success: true } match && Amount(match) >= 12
            ? Plausible(Amount(match) * (IsCubeClass(match.Groups["letter"].Value.ToUpperInvariant(), name) ? CubeToCylinder : 1))
            : null;

    /// <summary>India's M classes, China's C classes, and B classes outside Norway, are cube strengths.</summary>
    private static bool IsCubeClass(string letter, string name) =>
        letter == "M" || name.Contains("混凝土") || (letter == "B" && !name.Contains("betong", StringComparison.OrdinalIgnoreCase));

    private static double Amount(Match match) =>
        double.Parse(
            match.Groups["figure"].Value is var text && Thousands().IsMatch(text)
                ? text.Remove(text.Length - 4, 1)
                : text.Replace(',', '.'),
            CultureInfo.InvariantCulture
        );

    private static double Megapascals(string unit, double figure) =>
        unit.ToUpperInvariant() switch
        {
            "PSI" => 0.00689476,
            "KSI" => 6.89476,
            ['K', 'G', ..] => 0.0980665,
            "" when figure >= 2000 => 0.00689476,
            "" when figure > 130 => 0.0980665,
            _ => 1,
        };

    private static double? Plausible(double? strength) => strength is >= 8 and <= 130 ? Math.Round(strength.Value, 1) : null;

    [GeneratedRegex(@"(?<![0-9.,])(?<figure>[0-9]{1,5}([.,][0-9]{1,3})?)[\s_]*(?<unit>mpa|n/mm|psi|ksi|kgf?/cm)", Options)]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"(?<![a-z])f['´’]?c[ku]?[\s_=:-]*(?<figure>[0-9]{2,5}([.,][0-9]{1,3})?)", Options)]
    private static partial Regex WithSymbol();

    [GeneratedRegex(@"(?<![a-z])L?C[\s-]?(?<figure>[0-9]{1,3})\s?[/_-]\s?(?<cube>[0-9]{2,3})(?![0-9])", Options)]
    private static partial Regex Pair();

    [GeneratedRegex(@"(?<![a-z0-9])(?<letter>C|HA|HP|H|B|M|N)[\s-]?(?<figure>[0-9]{2}|100)(?![0-9a-z]|[.,][0-9])", Options)]
    private static partial Regex Class();

    [GeneratedRegex(@"^[0-9]{1,2}[.,][0-9]00$", Options)]
    private static partial Regex Thousands();
}
