using System.Text.RegularExpressions;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Ifc.Materials;

/// <summary>Reads a phase from the values of PEnum_ElementStatus, or from the words that programs put in their place.</summary>
internal static partial class PhaseWords
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    public static ConstructionPhase? OfStatus(string? status) =>
        status?.Trim() switch
        {
            null => null,
            var word when Demolished().IsMatch(word) => ConstructionPhase.Demolished,
            var word when Temporary().IsMatch(word) => ConstructionPhase.Temporary,
            var word when word.StartsWith("exist", StringComparison.OrdinalIgnoreCase) => ConstructionPhase.Existing,
            var word when word.Equals("new", StringComparison.OrdinalIgnoreCase) => ConstructionPhase.New,
            _ => null,
        };

    /// <param name="phase">The name of the phase in which the element is demolished.</param>
    public static ConstructionPhase? OfPhaseDemolished(string? phase) =>
        phase is null || NoPhase().IsMatch(phase) ? null : ConstructionPhase.Demolished;

    [GeneratedRegex(@"^((to\W?be|a|ser|à)\W+)*(d[eé]mol|abbruch|derrib|sloop)", Options)]
    private static partial Regex Demolished();

    [GeneratedRegex("^(tempor[aá]|provis[oó]r)", Options)]
    private static partial Regex Temporary();

    [GeneratedRegex(@"^\W*(none|no|n/a|-1|nenhuma?|ningun[oa]|keine|aucune?)?\W*$", Options)]
    private static partial Regex NoPhase();
}
