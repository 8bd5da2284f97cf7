using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Seismic.Standards;

/// <summary>Gathers the irregularities of one part, and makes a finding of each.</summary>
internal sealed class IrregularityList(RunLog log, Texts texts)
{
    private readonly List<Irregularity> _found = [];

    public IReadOnlyList<Irregularity> Found => _found;

    /// <summary>Names a few storeys in full, and many by their first and last.</summary>
    public static object NamesOf(IEnumerable<Storey> storeys)
    {
        var names = storeys.OrderBy(storey => storey.Span.To).Select(storey => storey.Floor.Name).Distinct().ToList();
        return names.Count <= 3 ? string.Join(", ", names) : new Phrase("seismicStoreyRange", names.Count, names[0], names[^1]);
    }

    /// <summary>Records an irregularity unless no storey has it. Its message takes the storeys as {0}, then the arguments.</summary>
    /// <returns>Whether any storey has it.</returns>
    public bool Add(
        Severity severity,
        string code,
        IEnumerable<Storey> storeys,
        IEnumerable<string>? elementIds = null,
        params object?[] arguments
    )
    {
        var where = storeys.Distinct().OrderBy(storey => storey.Span.To).ToList();
        if (where.Count == 0)
            return false;
        var irregularity = new Irregularity
        {
            Code = code,
            Message = texts.Text(code, [NamesOf(where), .. arguments]),
            Storeys = [.. where.Select(storey => storey.Floor.Name).Distinct()],
            ElementIds = [.. (elementIds ?? []).Distinct().Order(StringComparer.Ordinal)],
        };
        _found.Add(irregularity);
        log.Add(severity, code, irregularity.ElementIds, [NamesOf(where), .. arguments]);
        return true;
    }
}
