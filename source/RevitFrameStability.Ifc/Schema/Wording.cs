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

    [GeneratedRegex(@"\b(beam|column|viga|pilar|columna|poutre|poteau|st[uü]tze|unterzug|balk|kolom|trave|pilastro)\b", Options)]
    private static partial Regex MemberWord();
}
