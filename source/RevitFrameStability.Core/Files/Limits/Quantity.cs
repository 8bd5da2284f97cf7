using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Files.Limits;

/// <summary>
/// The unit that files use for a kind of value, and the units that people type by mistake, each with its size in that unit.
/// </summary>
internal sealed class Quantity(string unit, double typical, params (string Unit, double Size)[] mistakes)
{
    private const double Gravity = 9.80665;

    public static Quantity MemberSize { get; } = Length(0.25);

    public static Quantity StoreyHeight { get; } = Length(3);

    public static Quantity BuildingSize { get; } = Length(12);

    public static Quantity BarSize { get; } = Length(0.016);

    public static Quantity Strength { get; } =
        new("MPa", 30, ("kPa", 1e-3), ("Pa", 1e-6), ("kgf/cm²", Gravity / 100), ("psi", 0.006894757), ("GPa", 1e3), ("kN/cm²", 10));

    public static Quantity Modulus { get; } = new("MPa", 50_000, ("GPa", 1e3), ("kPa", 1e-3), ("Pa", 1e-6));

    public static Quantity UnitWeight { get; } = new("kN/m³", 25, ("kg/m³", Gravity / 1000), ("N/m³", 1e-3), ("t/m³", Gravity));

    public static Quantity AreaLoad { get; } = new("kN/m²", 2.5, ("kgf/m²", Gravity / 1000), ("N/m²", 1e-3));

    public static Quantity LineLoad { get; } = new("kN/m", 10, ("kgf/m", Gravity / 1000), ("N/m", 1e-3));

    public static Quantity Force { get; } = new("kN", 100, ("N", 1e-3));

    public static Quantity SoilPressure { get; } = new("kPa", 300, ("MPa", 1e3), ("kgf/cm²", 10 * Gravity), ("Pa", 1e-3));

    public static Quantity SubgradeModulus { get; } = new("kN/m³", 30_000, ("MN/m³", 1e3), ("kgf/cm³", 1000 * Gravity));

    public static Quantity Plain { get; } = new("", 1);

    public static Quantity Speed { get; } = new("m/s", 35, ("km/h", 1 / 3.6));

    public static Quantity Acceleration { get; } = new("m/s²", 1.5, ("cm/s²", 0.01), ("g", Gravity));

    public static Quantity Fraction { get; } = new("", 0.3, ("%", 0.01));

    private string Suffix => unit.Length == 0 ? "" : " " + unit;

    /// <summary>
    /// Null where the value lies in the range. Otherwise the cause, with the unit that would bring it there, if one does.
    /// </summary>
    public string? Fault(double value, double minimum, double maximum, Texts texts) =>
        value >= minimum && value <= maximum
            ? null
            : $"{texts.Text("value.outOfRange", value, minimum, maximum, Suffix)} {LikelyUnit(value, minimum, maximum, texts)}".TrimEnd();

    /// <summary>Null unless the value lies outside its usual range, and another unit would bring it there.</summary>
    public string? Doubt(double value, double minimum, double maximum, Texts texts) =>
        (value < minimum || value > maximum) && LikelyUnit(value, minimum, maximum, texts) is { } likely
            ? $"{texts.Text("value.unusual", value, Suffix)} {likely}"
            : null;

    private static Quantity Length(double typical) => new("m", typical, ("cm", 0.01), ("mm", 0.001));

    private string? LikelyUnit(double value, double minimum, double maximum, Texts texts)
    {
        var fitting = mistakes.Where(mistake => value > 0 && value * mistake.Size >= minimum && value * mistake.Size <= maximum).ToList();
        if (fitting.Count == 0)
            return null;
        var (likely, size) = fitting.MinBy(mistake => Math.Abs(Math.Log(value * mistake.Size / typical)));
        return texts.Text("value.likelyUnit", likely, value * size, Suffix);
    }
}
