using System.Text.RegularExpressions;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Roles;

/// <summary>What the names of elements and levels suggest, in the languages that models come in. Geometry has the last word.</summary>
internal static partial class NameWords
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    public static FootingType? NamedFoundation(this BuildingElement element) =>
        Says(PileCap(), element) ? FootingType.PileCap
        : Says(Pile(), element) ? FootingType.Pile
        : Says(Pad(), element) ? FootingType.Pad
        : null;

    public static bool IsNamedPaving(this Slab slab) => Says(Paving(), slab);

    public static bool IsNamedFinish(this Slab slab) => Says(Finish(), slab);

    public static bool IsNamedGlazing(this BuildingElement element) => Says(Glazing(), element);

    public static bool IsNamedInsulation(this Slab slab) => Says(Insulation(), slab);

    public static bool IsNamedStudWall(this Wall wall) => Says(StudWall(), wall);

    public static bool IsNamedJoists(this Slab slab) => Says(Joists(), slab);

    public static bool NamesJoists(string? layer) => layer is not null && Joists().IsMatch(Spaced(layer));

    public static bool IsNamedBasement(this Level level) => Basement().IsMatch(Spaced(level.Name));

    public static bool IsNamedGroundFloor(this Level level) => GroundFloor().IsMatch(Spaced(level.Name));

    private static bool Says(Regex words, BuildingElement element) =>
        (element.Name is { } name && words.IsMatch(Spaced(name)))
        || (element.Evidence?.TypeName is { } type && words.IsMatch(Spaced(type)));

    private static string Spaced(string text) => text.Replace('_', ' ');

    [GeneratedRegex(@"pile\W?cap|coroamento|encabe[cç]amento|encepado|bloco.*estaca|\bpoer\b|pfahlkopf", Options)]
    private static partial Regex PileCap();

    [GeneratedRegex(@"\b(piles?|estacas?|tubul[aã]o|pilotes?|pieux?|\w*pfahl|\w*paal|palo)(\b|\d)", Options)]
    private static partial Regex Pile();

    [GeneratedRegex(
        """
            footing|foundation|\bpad\b|sapata|\bbloco\b|funda[cç][aã]o|zapata|cimenta|semelle|fondation|fund(ament|ering)\b|\bfund\b
            |plinto|基础
            """,
        Options
    )]
    private static partial Regex Pad();

    [GeneratedRegex(
        """
            paving|pavement|sidewalk|driveway|on\W(the\W)?(grade|ground|soil)|cal[cç]ada|passeio|sobre\W(o\W)?(solo|terreno)
            |exterior\W?floor|piso\Wexter|solera|acera|contrapiso|dallage|trottoir|pflaster|gehweg|bestrating
            """,
        Options
    )]
    private static partial Regex Paving();

    [GeneratedRegex(
        """
            finish|screed|flooring|insulat|ceiling|acabamento|revestim|regulariza|contrapiso|isolam|\bforro\b|acabado|aislam|\bchape\b|isola[nt]
            |estrich|d[aä]mm|belag|dekvloer|massetto
            """,
        Options
    )]
    private static partial Regex Finish();

    [GeneratedRegex(@"insulation|isolamento|aislamiento|isolant\b|d[aä]mmung|isolatie|polystyren|\b(eps|xps)\b", Options)]
    private static partial Regex Insulation();

    [GeneratedRegex(@"\bstuds?\b|dry\W?wall|plasterboard|acartonado|pladur|placo|st[aä]nderwand|trockenbau|cartongesso", Options)]
    private static partial Regex StudWall();

    [GeneratedRegex(
        """
            mullion|transom|curtain\W?wall|skylight|roof\W?light|glazing|montante|caixilh|esquadria|clarab[oó][iy]a|lucernario
            |meneau|verri[eè]re|oberlicht|lichtkuppel
            """,
        Options
    )]
    private static partial Regex Glazing();

    [GeneratedRegex(
        """
            joist|\bribs?\b|ribbed|waffle|beam\W+(and\W+)?block|(metal|steel)\W?deck|hollow|vigota|nervur|treli[cç]ad|aligeirad
            |abobadilha|lajota|vigueta|bovedilla|aligerad|poutrelle|hourdis|solive|rippe|balkenlage|travetti
            """,
        Options
    )]
    private static partial Regex Joists();

    [GeneratedRegex(
        @"basement|cellar|underground|sub\W?solo|\bcave\b|s[oó]tano|subsuelo|sous\W?sol|keller|untergescho|kelder|interrato|地下",
        Options
    )]
    private static partial Regex Basement();

    /// <summary>The whole name, so that the ground floor's ceiling and an upper ground floor do not count.</summary>
    [GeneratedRegex(
        """
            ^[\W\d]*(ground(\W(floor|level))?|((pav(imento)?|piso)\W+)?t[eé]rreo|r[eé]s\Wdo\Wch[aã]o|planta\Wbaja
            |rez\Wde\Wchauss[eé]e|erdgescho(ss|ß)|begane\Wgrond|piano\Wterra)\W*$
            """,
        Options
    )]
    private static partial Regex GroundFloor();
}
