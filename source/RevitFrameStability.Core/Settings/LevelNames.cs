using System.Globalization;

namespace RevitFrameStability.Core.Settings;

/// <summary>How a setting names a level.</summary>
internal static class LevelNames
{
    // The tool runs without culture data, where neither normalisation nor comparison knows of accents.
    private const string Accented =
        "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝĀĂĄĆĈĊČĎĒĔĖĘĚĜĞĠĢĤĨĪĬĮİĴĶĹĻĽŃŅŇŌŎŐŔŖŘŚŜŞŠŢŤŨŪŬŮŰŲŴŶŸŹŻŽØŁĐº°ª";
    private const string Plain = "AAAAAACEEEEIIIINOOOOOUUUUYAAACCCCDEEEEEGGGGHIIIIIJKLLLNNNOOORRRSSSSTTUUUUUUWYYZZZOLDOOA";

    /// <summary>Whatever their case, accents or outer spaces.</summary>
    public static bool AreSame(string one, string other) => Folded(one).SequenceEqual(Folded(other));

    private static IEnumerable<char> Folded(string name) =>
        name.Trim()
            .ToUpperInvariant()
            .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark)
            .Select(letter => Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var index ? Plain[index] : letter);
}
