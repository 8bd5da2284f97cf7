using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Materials;

namespace RevitFrameStability.Ifc.Materials;

/// <summary>
/// Reads property sets by the names of their properties, whatever the set is called. What it cannot read, it passes over.
/// </summary>
internal sealed partial class PropertyReader(IfcModel model)
{
    private readonly ConcurrentDictionary<long, PropertyFacts> _known = new();
    private readonly ConcurrentDictionary<string, Meaning> _meanings = new();

    private readonly ILookup<long?, StepEntity> _ofMaterial = model
        .File.OfType(type =>
            type
                is "IFCMATERIALPROPERTIES"
                    or "IFCEXTENDEDMATERIALPROPERTIES"
                    or "IFCMECHANICALCONCRETEMATERIALPROPERTIES"
                    or "IFCGENERALMATERIALPROPERTIES"
        )
        .ToLookup(set => set[set.Type == "IFCMATERIALPROPERTIES" ? 3 : 0].AsEntity?.Id);

    private enum Meaning
    {
        None,
        LoadBearing,
        Material,
        Strength,
        CubeStrength,

        /// <summary>Of the concrete or of its bars: only a value such as C30 tells which.</summary>
        Grade,
        Density,
        Status,
        PhaseDemolished,
    }

    /// <summary>An element's own properties, and else its type's.</summary>
    public PropertyFacts OfElement(StepEntity element) =>
        Merged(model.PropertySets[element.Id].Concat(model.TypeOf(element) is { } type ? Existing(type[5]) : []));

    public PropertyFacts OfMaterial(StepEntity material) => Merged(_ofMaterial[material.Id]);

    private static Meaning MeaningOf(string name) =>
        string.Concat(name.Where(char.IsLetter)) switch
        {
            var letters when letters.Equals("LoadBearing", StringComparison.OrdinalIgnoreCase) => Meaning.LoadBearing,
            var letters when StatusProperty().IsMatch(letters) => Meaning.Status,
            var letters when PhaseDemolishedProperty().IsMatch(letters) => Meaning.PhaseDemolished,
            var letters when MaterialProperty().IsMatch(letters) => Meaning.Material,
            var letters when letters.Equals("MassDensity", StringComparison.OrdinalIgnoreCase) => Meaning.Density,
            var letters when letters.Equals("Grade", StringComparison.OrdinalIgnoreCase) => Meaning.Grade,
            var letters when !StrengthProperty().IsMatch(letters) || OtherStrength().IsMatch(letters) => Meaning.None,
            var letters => CubeProperty().IsMatch(letters) ? Meaning.CubeStrength : Meaning.Strength,
        };

    private static IEnumerable<StepEntity> Existing(StepValue list) => list.Items.Select(item => item.AsEntity).OfType<StepEntity>();

    private PropertyFacts Merged(IEnumerable<StepEntity> sets) =>
        sets.Aggregate(default(PropertyFacts), (facts, set) =>
            facts.Or(_known.TryGetValue(set.Id, out var known) ? known : _known[set.Id] = OfSet(set))
        );

    private PropertyFacts OfSet(StepEntity set) =>
        set.Type switch
        {
            "IFCPROPERTYSET" when SteelSet().IsMatch(set[2].Text ?? "") => OfProperties(set[4]) with { Fck = null, MaterialName = null },
            "IFCPROPERTYSET" => OfProperties(set[4]),
            "IFCGENERALMATERIALPROPERTIES" => new(Density: set[3].AsNumber * (model.Units.Density ?? 1)),
            "IFCMATERIALPROPERTIES" => OfProperties(set[2]),
            "IFCEXTENDEDMATERIALPROPERTIES" => OfProperties(set[1]),
            "IFCMECHANICALCONCRETEMATERIALPROPERTIES" when set[6].AsNumber is { } strength => new(
                Fck: ConcreteStrength.OfNumber(strength, model.Units.Pressure)
            ),
            _ => default,
        };

    private PropertyFacts OfProperties(StepValue list) =>
        Existing(list)
            .Where(property => property.Type is "IFCPROPERTYSINGLEVALUE" or "IFCPROPERTYENUMERATEDVALUE")
            .Aggregate(default(PropertyFacts), (facts, property) => facts.Or(OfProperty(property)));

    private PropertyFacts OfProperty(StepEntity property)
    {
        var value = property.Type == "IFCPROPERTYSINGLEVALUE" ? property[2] : property[2][0];
        var unit = property[3].AsEntity;
        return _meanings.GetOrAdd(property[0].Text ?? "", MeaningOf) switch
        {
            Meaning.LoadBearing => new(LoadBearing: value.Flag),
            Meaning.Status => new(Phase: PhaseWords.OfStatus(value.Text)),
            Meaning.PhaseDemolished => new(Phase: PhaseWords.OfPhaseDemolished(value.Text)),
            Meaning.Material => new(MaterialName: value.Text),
            Meaning.Strength => new(Fck: Strength(value, unit)),
            Meaning.CubeStrength => new(Fck: Strength(value, unit) * ConcreteStrength.CubeToCylinder),
            Meaning.Grade when value.Text is { } grade && ConcreteStrength.HasClass(grade) => new(Fck: ConcreteStrength.OfMaterial(grade)),
            Meaning.Density => new(Density: value.AsNumber * ((unit is { } own ? Units.Worth(own, 0) : model.Units.Density) ?? 1)),
            _ => default,
        };
    }

    private double? Strength(StepValue value, StepEntity? unit)
    {
        var declared = value.TypeName == "IFCPRESSUREMEASURE" ? model.Units.Pressure : null;
        if (value.AsNumber is { } number)
            return ConcreteStrength.OfNumber(number, unit is { } own ? Units.Worth(own, 0) : declared);
        if (value.Text is not { } text)
            return null;
        return double.TryParse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var typed)
            ? ConcreteStrength.OfNumber(typed, null)
            : ConcreteStrength.OfMaterial(text);
    }

    /// <summary>Status of the common property sets, and Archicad's renovation status.</summary>
    [GeneratedRegex(
        "^(renovation|umbau)?status$|^(estado|status)de(renova|reforma|rehabilita)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StatusProperty();

    /// <summary>Revit's own parameter, which its exporter writes in the language of the program.</summary>
    [GeneratedRegex(
        "^(phasedemolished|fasedemolida|fasedederribo|phaseabgebrochen|phasededémolition)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PhaseDemolishedProperty();

    [GeneratedRegex("^(structural)?material(estru[ct]+ural)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MaterialProperty();

    [GeneratedRegex(
        "^fc$|^fcu$|fck|compressivestrength|concretecompression|strengthclass|concrete(grade|class|strength)|resist[eê]ncia.*(compres|concreto|caracter)"
            + "|classe(d[eo])?(concreto|bet[aã]o|b[eé]ton|r[eé]sist)|festigkeitsklasse|betong[uü]te|sterkteklasse",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StrengthProperty();

    /// <summary>The strength of bars, strands or grout, of young concrete, or in tension.</summary>
    [GeneratedRegex(
        "reinforc(?!edconcrete)|rebar|steel|strand|tendon|armadur|d[eo]aço|acero|acier|bewehr|stahl(?!beton)|wapening|staal"
            + "|mortar|grout|argamassa|transfer|release|initial|stripping|lifting|tensi|tra[cç][cçã]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OtherStrength();

    [GeneratedRegex("cub[eo]|^fcu$|würfel", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CubeProperty();

    [GeneratedRegex("reinforc(?!ed)|rebar|armadur|bewehr|wapening|tendon", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SteelSet();
}
