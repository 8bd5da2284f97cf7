using RevitFrameStability.Ifc.Parsing;

namespace RevitFrameStability.Ifc.Schema;

/// <summary>What the project's units are worth in metres, radians and pascals. Null where it declares none.</summary>
internal sealed record Units(double? Length, double? Angle, double? Pressure)
{
    /// <summary>In newtons.</summary>
    public double? Force { get; init; }

    /// <summary>In N/m.</summary>
    public double? LinearForce { get; init; }

    /// <summary>In N/m².</summary>
    public double? PlanarForce { get; init; }

    /// <summary>In kg/m³.</summary>
    public double? Density { get; init; }

    /// <summary>In N·m/rad.</summary>
    public double? RotationalStiffness { get; init; }

    public static Units Of(StepEntity? assignment)
    {
        var units = assignment?[0].Entities.ToList() ?? [];
        if (Worths("LENGTHUNIT").Distinct().ToList() is [{ } one, { } other, ..])
            throw new IfcDataException("ifc.twoUnits", one, other);
        return new(Find("LENGTHUNIT"), Find("PLANEANGLEUNIT"), Find("PRESSUREUNIT"))
        {
            Force = Optional("FORCEUNIT"),
            LinearForce = Optional("LINEARFORCEUNIT"),
            PlanarForce = Optional("PLANARFORCEUNIT"),
            Density = Optional("MASSDENSITYUNIT"),
            RotationalStiffness = Optional("ROTATIONALSTIFFNESSUNIT"),
        };

        IEnumerable<double?> Worths(string kind) => units.Where(unit => unit[1].Enumeration == kind).Select(unit => Worth(unit, 0));

        double? Find(string kind) => Worths(kind).FirstOrDefault();

        // Most files declare these and never use them, so a broken one does not refuse the file.
        double? Optional(string kind)
        {
            try
            {
                return Find(kind);
            }
            catch (IfcDataException)
            {
                return null;
            }
        }
    }

    /// <summary>One unit in SI; null for one that depends on its context.</summary>
    public static double? Worth(StepEntity unit, int depth)
    {
        if (depth > IfcLimits.Nesting)
            throw unit.Fault("ifc.tooDeep");
        var worth = unit.Type switch
        {
            "IFCSIUNIT" => WorthOfSi(unit),
            "IFCDERIVEDUNIT" when depth == 0 => unit[0].Entities.Aggregate((double?)1, (product, factor) => product * Power(factor)),
            "IFCCONVERSIONBASEDUNIT" or "IFCCONVERSIONBASEDUNITWITHOFFSET" => unit[3].Entity[0].Number
                * Worth(unit[3].Entity[1].Entity, depth + 1),
            _ => null,
        };
        return worth is null or (> 1e-15 and < 1e15) ? worth : throw unit.Fault("ifc.badUnit");

        double? Power(StepEntity factor) => Worth(factor[0].Entity, depth + 1) is { } each ? Math.Pow(each, factor[1].Number) : null;
    }

    private static double WorthOfSi(StepEntity unit)
    {
        var prefix = Prefix(unit[2].Enumeration) ?? throw unit.Fault("ifc.badUnit");
        return unit[3].Enumeration switch
        {
            "GRAM" => prefix / 1000,
            "SQUARE_METRE" => prefix * prefix,
            "CUBIC_METRE" => prefix * prefix * prefix,
            _ => prefix,
        };
    }

    private static double? Prefix(string? name) =>
        name switch
        {
            null => 1,
            "GIGA" => 1e9,
            "MEGA" => 1e6,
            "KILO" => 1e3,
            "HECTO" => 1e2,
            "DECA" => 10,
            "DECI" => 0.1,
            "CENTI" => 0.01,
            "MILLI" => 1e-3,
            "MICRO" => 1e-6,
            "NANO" => 1e-9,
            _ => null,
        };
}
