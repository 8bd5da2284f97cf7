using System.Text.RegularExpressions;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Materials;

namespace RevitFrameStability.Ifc.Schema;

/// <summary>What people called an element, and what that says of it. Elements of one type share one.</summary>
internal sealed partial class Wording(string text)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private readonly Lazy<MaterialKind> _material = new(() => MaterialWords.OfWords(text));

    public string Text => text;

    public MaterialKind Material => _material.Value;

    public double? Fck { get; } = ConcreteStrength.Stated(text);

    public bool NamesMember => MemberWord().IsMatch(text);

    /// <summary>Programs without foundation classes export pads and piles as beams and columns, under their own names.</summary>
    public FootingType? Foundation { get; } =
        PileCap().IsMatch(text) ? FootingType.PileCap
        : Pile().IsMatch(text) ? FootingType.Pile
        : Pad().IsMatch(text) ? FootingType.Pad
        : null;

    [GeneratedRegex(@"\b(beam|column|viga|pilar|columna|poutre|poteau|st[uü]tze|unterzug|balk|kolom|trave|pilastro)\b", Options)]
    private static partial Regex MemberWord();

    [GeneratedRegex(@"pile\W?cap|coroamento|encabe[cç]amento|encepado|bloco.*estaca|\bpoer\b", Options)]
    private static partial Regex PileCap();

    [GeneratedRegex(@"\b(piles?|estacas?|tubul[aã]o|pilotes?|pieux?|\w*pfahl|\w*paal|palo)\b", Options)]
    private static partial Regex Pile();

    [GeneratedRegex(
        @"footing|foundation|\bpad\b|sapata|funda[cç][aã]o|zapata|cimenta|semelle|fondation|\bfund(ament|ering)?\b|plinto",
        Options
    )]
    private static partial Regex Pad();
}
