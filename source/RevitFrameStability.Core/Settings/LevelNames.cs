using System.Globalization;

namespace RevitFrameStability.Core.Settings;

/// <summary>How a setting names a level.</summary>
internal static class LevelNames
{
    // The tool runs without culture data, where neither normalisation nor comparison knows of accents.
    private const string Accented =
        "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝĀĂĄĆĈĊČĎĒĔĖĘĚĜĞĠĢĤĨĪĬĮİĴĶĹĻĽŃŅŇŌŎŐŔŖŘŚŜŞŠŢŤŨŪŬŮŰŲŴŶŸŹŻŽØŁĐȘȚº°ª";
    private const string Plain = "AAAAAACEEEEIIIINOOOOOUUUUYAAACCCCDEEEEEGGGGHIIIIIJKLLLNNNOOORRRSSSSTTUUUUUUWYYZZZOLDSTOOA";

    /// <summary>Whatever their case, accents or spare spaces.</summary>
    public static bool AreSame(string one, string other) => Folded(one).SequenceEqual(Folded(other));

    /// <summary>In capitals, without accents.</summary>
    public static IEnumerable<char> Folded(string name) =>
        string.Join(' ', name.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries))
            .Replace("ß", "ss", StringComparison.Ordinal)
            .ToUpperInvariant()
            .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark)
            .Select(letter => Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var index ? Plain[index] : letter);
}
