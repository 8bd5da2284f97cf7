using System.Text.RegularExpressions;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Readers.Materials;

/// <summary>Tells a material's kind from free text, in the languages that models come in.</summary>
internal static partial class MaterialWords
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    /// <summary>From a material's own name, where a bare grade such as C30 or S355 is enough.</summary>
    public static MaterialKind OfMaterial(string name) =>
        OfWords(name) switch
        {
            MaterialKind.Unknown when SteelGrade().IsMatch(name.Replace('_', ' ')) => MaterialKind.Steel,
            MaterialKind.Unknown when ConcreteStrength.HasClass(name) => MaterialKind.Concrete,
            var kind => kind,
        };

    /// <summary>From words alone, as in an element's name, where C30 may be its mark.</summary>
    public static MaterialKind OfWords(string text)
    {
        text = text.Replace('_', ' ');
        if (Masonry().IsMatch(text))
            return MaterialKind.Masonry;
        var (concrete, finish) = (Concrete().Match(text), Finish().Match(text));
        if (concrete.Success && !CementFinish().IsMatch(text) && !(finish.Success && finish.Index < concrete.Index))
            return MaterialKind.Concrete;
        var isLightFrame = Steel().IsMatch(text) && UnitWeights.IsFraming(text);
        if (finish.Success || isLightFrame || CementFinish().IsMatch(text))
            return MaterialKind.Other;
        return Steel().IsMatch(text) ? MaterialKind.Steel
            : Timber().IsMatch(text) ? MaterialKind.Timber
            : MaterialKind.Unknown;
    }

    [GeneratedRegex(
        """
            masonry|brick|blockwork|\bcmu\b|\baac\b|aerated|\bstone\b(?!.*concrete)|concrete\W+blocks?\b|\bblocks?\W+concrete|^\W*blocks?\W*$
            |alvenaria|tijolo|blocos?\W+(de\W+)?(concreto|bet[aã]o|cer[aâ]mic|veda|estrutur|cimento)|concreto\W+(bloco(?!s?\W+(de\W+|sobre\W+)?(funda|coroa|estaca|ancora))|celular)|^\W*blocos?\W*$
            |mamposter|alba[nñ]iler|ladrillo|bloques?\W+(de\W+)?(hormig|concreto|cemento|cer[aá]mic)|hormig[oó]n\W+bloque(?!s?\W+(de\W+)?(cimenta|funda|anclaje))
            |ma[cç]onnerie|brique|parpaing|blocs?\W+(de\W+)?b[eé]ton|mauerwerk|ziegel(?!dach)|kalksand|porenbeton|gasbeton|betonstein|ytong
            |metselwerk|baksteen|kalkzand|betonblok|cellenbeton|muratura|matton|lateriz|murverk|tegelsten|ceg[lł]a|zdivo|tuğla
            |кирпич|кладк|газобетон|砌|砖(?<![瓷面地]砖)|磚|レンガ|れんが|ブロック|벽돌|조적
            """,
        Options
    )]
    private static partial Regex Masonry();

    [GeneratedRegex(
        """
            concret|b[eé]t[oó]n|bet[aã]o|hormig[oó]n|calcestruzzo|cemento\ armato|precast|pr[eé]\W?moldad|in\W?situ|cast\W?in\W?place|\br\.?c\.?c?\b|\bcls\b|\bstb\b
            |бетон|σκυρ[οό]δεμα|混凝土|砼|コンクリート|콘크리트|خرسان|בטון|bê\ tông|คอนกรีต
            """,
        Options
    )]
    private static partial Regex Concrete();

    /// <summary>Made of cement, but no structure.</summary>
    [GeneratedRegex(
        """
            screed|mortar|\brender|\btiles?\b|blinding|lean\W+concrete|sand\W*cement|argamassa|reboco|embo[cç]o|betonilha|telha|concreto\W+magro|bet[aã]o\W+de\W+limpeza
            |mortero|\btejas?\b|hormig[oó]n\W+de\W+limpieza|mortier|\bchape\b|tuile|estrich|m[oö]rtel|dekvloer|massetto|стяжк|砂浆|瓦|モルタル
            """,
        Options
    )]
    private static partial Regex CementFinish();

    [GeneratedRegex(
        """
            glass|glazing|gypsum|plaster|drywall|insulation|polystyren|polyureth|\b(eps|xps|pvc|pu|pir|air)\b|wool|membrane|asphalt|bitum|carpet|ceramic|paint\b|plastic
            |\bstuds?\b|furring|rubber|neopren|alumin|\bearth\b|\bsoil\b|gravel|vidro|gesso|isolam|cer[aâ]mic|porcelanato|\bmanta\b|pintura|asf[aá]lt|vidrio|\byeso|aislam|verre|pl[aâ]tre|isolant
            |\bglas\b|gips|st[aä]nder(?!.*holz)(?<!holz.*)|wolle|polystyrol|styro|isopor|poliestiren|poliuret|\bl[aã]\ de\b|lana\ |laine|\bluft|d[aä]mm|\bputz|fliese|isolatie|vetro|intonaco|стекл|гипс|утепл|玻璃|石膏|隔热|保温|沥青|瓷砖|ガラス|断熱
            """,
        Options
    )]
    private static partial Regex Finish();

    [GeneratedRegex(
        """
            steel|rebar|\bmetal|\biron\b|\ba[cç]o\b|met[aá]lic|acero|acier|\bm[eé]tal|stahl|staal|acciaio|\bst[aå]l\b|ter[aä]s\b|\bocel|[cç]elik|сталь|металл|钢|鋼|鉄骨|金属|강철|철골
            """,
        Options
    )]
    private static partial Regex Steel();

    [GeneratedRegex(
        @"\b(S\ ?(235|275|355|420|450|460)|Q(235|345|355)|ASTM\W*A\d|A(36|572|992)\b|SS400|SN4[09]0|Fe\ ?(360|430|510)|(MR|AR)\ ?[23]50)",
        Options
    )]
    private static partial Regex SteelGrade();

    [GeneratedRegex(
        """
            timber|wood|lumber|glulam|\b(clt|lvl|osb|oak|pine|gl\d\d[hc]?)\b|madeira|madera|\bbois\b|holz|hout\b|legno|\btr[aä]\b|drewno|d[rř]evo|ah[sş]ap|дерев|древес|木|목재
            """,
        Options
    )]
    private static partial Regex Timber();
}
