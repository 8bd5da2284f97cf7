using System.Text.RegularExpressions;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Readers.Materials;

/// <summary>What finishes, insulation and blocks usually weigh, in kN/m³, where a model gives only their names.</summary>
internal static partial class UnitWeights
{
    /// <summary>Studs or joists with what fills the space between them, over the whole layer.</summary>
    public const double Framing = 1;

    private const double Gravity = 9.80665;

    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    /// <summary>The first that matches counts: glass wool is no glass.</summary>
    private static readonly (Regex Words, double Weight)[] Finishes =
    [
        (Foam(), 0.4),
        (Insulation(), 1),
        (Cavity(), 0),
        (Board(), 9),
        (Gypsum(), 13),
        (Cement(), 21),
        (Glass(), 25),
        (Aluminium(), 27),
        (Fill(), 19),
        (Sheet(), 12),
    ];

    private static readonly (Regex Words, double Weight)[] Blocks = [(Aerated(), 7), (Stone(), 26), (CalciumSilicate(), 18)];

    /// <summary>Null for concrete, which weighs what the standard says, and where the default of its kind is as good as any.</summary>
    /// <param name="density">What the model states, kg/m³.</param>
    public static double? Of(string? name, MaterialKind kind, double? density = null)
    {
        var words = (name ?? "").Replace('_', ' ');
        if (kind is MaterialKind.Concrete or MaterialKind.Unknown)
            return null;

        // The stated density is that of the studs' own metal or wood.
        if (kind != MaterialKind.Masonry && IsFraming(words))
            return Framing;
        if (density is >= 1 and <= 12_000)
            return Math.Round(density.Value * Gravity / 1000, 3);
        var known = kind switch
        {
            MaterialKind.Other => Finishes,
            MaterialKind.Masonry => Blocks,
            _ => [],
        };
        return known.Where(entry => entry.Words.IsMatch(words)).Select(entry => (double?)entry.Weight).FirstOrDefault();
    }

    public static bool IsFraming(string name) => Studs().IsMatch(name);

    public static bool IsJoists(string name) => Joists().IsMatch(name);

    public static bool IsGlass(string name) => Glass().IsMatch(name);

    public static bool IsAluminium(string name) => Aluminium().IsMatch(name);

    public static bool IsBoard(string name) => Board().IsMatch(name.Replace('_', ' '));

    [GeneratedRegex(
        @"\bstuds?\b|metalstud|furring|st[aä]nder|montante|montant\b|ossature|orditura|entramado|light\W*(gauge|steel)|\blsf\b|каркас|龙骨|軽量鉄骨|間柱",
        Options
    )]
    private static partial Regex Studs();

    [GeneratedRegex(@"joist|rafter|batten|fram(e|ing)|barrote|caibro|vigueta|solive|chevron|sparren|balken|lattung", Options)]
    private static partial Regex Joists();

    [GeneratedRegex(@"polystyr|polyureth|poliestiren|poliuret|styro|isopor|foam|schaum|\b(eps|xps|pu|pir)\b", Options)]
    private static partial Regex Foam();

    [GeneratedRegex(@"insula|wool|wolle|isola|aisla|d[aä]mm|\bl[aã]\ de\b|lana\ |laine|утепл|隔热|保温|断熱", Options)]
    private static partial Regex Insulation();

    [GeneratedRegex(@"\bair\b|\bluft", Options)]
    private static partial Regex Cavity();

    [GeneratedRegex(
        """
        (gypsum|plaster).*board|drywall|acartonado|pladur|(placa|chapa|panel|cart[oó]n).*(gesso|yeso)|plaque.*pl[aâ]tre
        |gips\w*(karton|platte|plaat)|cartongesso|гипсокартон|石膏(板|ボード)
        """,
        Options
    )]
    private static partial Regex Board();

    [GeneratedRegex(@"gypsum|gesso|yeso|pl[aâ]tre|gips|гипс|石膏", Options)]
    private static partial Regex Gypsum();

    [GeneratedRegex(
        """
        screed|mort[ai]e?r|render|plaster|tile|cement|concret|bet[aã]o|hormig|argamassa|reboco|embo[cç]o|betonilha|telha|teja|chape|tuile|estrich
        |m[oö]rtel|putz|fliese|dekvloer|massetto|intonaco|cer[aâ]mic|porcelanato|asphalt|asf[aá]lt|стяжк|砂浆|瓦|瓷砖|モルタル
        """,
        Options
    )]
    private static partial Regex Cement();

    [GeneratedRegex(@"glas|glaz|vidr|verre|vetro|стекл|玻璃|ガラス", Options)]
    private static partial Regex Glass();

    [GeneratedRegex("alumin", Options)]
    private static partial Regex Aluminium();

    [GeneratedRegex(@"earth|soil|gravel", Options)]
    private static partial Regex Fill();

    [GeneratedRegex(@"membrane|bitum|manta|plastic|pvc|rubber|neopren|沥青", Options)]
    private static partial Regex Sheet();

    [GeneratedRegex(@"aerated|\baac\b|celular|porenbeton|gasbeton|ytong|cellenbeton|газобетон", Options)]
    private static partial Regex Aerated();

    [GeneratedRegex(@"\bstone\b", Options)]
    private static partial Regex Stone();

    [GeneratedRegex("kalk[sz]and", Options)]
    private static partial Regex CalciumSilicate();
}
