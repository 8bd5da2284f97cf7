using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Reports.Tables;

internal static class PartColumns
{
    /// <summary>A column for the verdict of each part of the check.</summary>
    public static TableBuilder<T> Parts<T>(this TableBuilder<T> table, Func<T, PartVerdicts?> partsOf, Wording words)
    {
        Cell CellOf(PartVerdict? part) =>
            part is { } verdict ? new Cell(words.Name(verdict)) { Alert = verdict >= PartVerdict.Fail } : default;
        foreach (var part in Enum.GetValues<VerdictPart>())
            table = table.Column("part" + part, row => CellOf(partsOf(row)?.Of(part)));
        return table;
    }
}
