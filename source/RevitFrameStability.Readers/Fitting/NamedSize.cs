using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>What a type's name, such as "Concrete-Rectangular Beam: 200x500", says of its section.</summary>
internal static partial class NamedSize
{
    private const double Tolerance = 0.006;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly double[] Units = [0.001, 0.01, 1, 0.0254];

    /// <summary>A solid rectangle, and not a tube.</summary>
    public static bool IsRectangular(string name) => Rectangle().IsMatch(name) && !Tube().IsMatch(name);

    /// <summary>Whether it gives these two sizes, in metres: in either order, and in mm, cm, m or inches.</summary>
    public static bool Matches(string name, double width, double depth) =>
        Sizes(name)
            .Any(size =>
                Units.Any(unit =>
                    Math.Abs(Math.Min(size.First, size.Second) * unit - Math.Min(width, depth)) < Tolerance
                    && Math.Abs(Math.Max(size.First, size.Second) * unit - Math.Max(width, depth)) < Tolerance
                )
            );

    /// <summary>The first pair of sizes in metres, the lesser first, in the one metric unit that makes them a member's.</summary>
    public static (double Lesser, double Greater)? Read(string name) =>
        Sizes(name)
            .SelectMany(size =>
                Units
                    .Take(3)
                    .Select(unit => (Lesser: Math.Min(size.First, size.Second) * unit, Greater: Math.Max(size.First, size.Second) * unit))
            )
            .Where(size => size.Lesser is >= 0.1 and < 1 && size.Greater < 3)
            .Cast<(double, double)?>()
            .FirstOrDefault();

    private static IEnumerable<(double First, double Second)> Sizes(string name) =>
        Size().Matches(name).Select(match => (Number(match.Groups[1].Value), Number(match.Groups[2].Value)));

    private static double Number(string text) => double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"([0-9]{1,4}(?:[.,][0-9]{1,3})?)\s?(?:[cm]?m|"")?\s?[xX×*/]\s?([0-9]{1,4}(?:[.,][0-9]{1,3})?)")]
    private static partial Regex Size();

    [GeneratedRegex("rec?t[aâá]ng|rettang|rechteck|rechthoek|square|quadrad|cuadrad|carr[eé]|прямоуг|矩形|長方形", AnyCase)]
    private static partial Regex Rectangle();

    [GeneratedRegex("hollow|tub[eou]|[hrs][hs]s|vazad|huec|creu|hohl", AnyCase)]
    private static partial Regex Tube();
}
