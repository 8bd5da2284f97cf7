using System.Globalization;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis.Sites;

/// <summary>A municipality of Portugal, with its zones in the national annexes.</summary>
/// <param name="Code">The official one: two digits for the district or island, and two for the municipality.</param>
/// <param name="ZoneType1">Null where that type of earthquake does not apply.</param>
/// <param name="ZoneType2">Likewise.</param>
/// <param name="WindZone">Null where it has land in both zones.</param>
internal sealed record Municipality(
    string Code,
    string Name,
    string District,
    PortugueseRegion Region,
    double? ZoneType1,
    double? ZoneType2,
    WindZone? WindZone
)
{
    private const int CodeLength = 4;

    public static IReadOnlyList<Municipality> All { get; } = Load();

    /// <summary>A name that no other has.</summary>
    public string FullName => $"{Name} ({District})";

    /// <summary>By its code, its name, or its name and then its district or region. Case, accents and punctuation play no part.</summary>
    /// <exception cref="InputRefusedException">None has that name, or several have.</exception>
    public static Municipality Named(string typed, Texts texts)
    {
        var (wanted, quoted) = (Folded(typed), JsonSource.Shorten(typed));
        var found = All.Where(one => one.Code == wanted.PadLeft(CodeLength, '0') || one.Names().Contains(wanted)).ToList();
        if (found is [var only])
            return only;
        if (found.Count > 1)
        {
            var choices = string.Join("; ", found.Select(one => $"\"{one.FullName}\", {one.Code}"));
            throw new InputRefusedException(texts.Text("municipalityAmbiguous", quoted, choices));
        }

        var nearest = Spelling.Nearest(wanted, All.Select(one => Folded(one.Name)));
        throw new InputRefusedException(texts.Text("municipalityUnknown", quoted, All.First(one => Folded(one.Name) == nearest).FullName));
    }

    private static string Folded(string name) => string.Concat(LevelNames.Folded(name).Where(char.IsLetterOrDigit));

    private static List<Municipality> Load()
    {
        static double? Zone(string cell) => cell.Length == 0 ? null : double.Parse(cell, CultureInfo.InvariantCulture);

        using var reader = new StreamReader(typeof(Municipality).Assembly.GetManifestResourceStream("portugal.tsv")!);
        var rows = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#');
        return
        [
            .. rows.Select(row => row.Split('\t'))
                .Select(cells => new Municipality(
                    Code: cells[0],
                    Name: cells[1],
                    District: cells[2],
                    Region: Enum.Parse<PortugueseRegion>(cells[3], ignoreCase: true),
                    ZoneType1: Zone(cells[4]),
                    ZoneType2: Zone(cells[5]),
                    WindZone: Enum.TryParse<WindZone>(cells[6], out var zone) ? zone : null
                )),
        ];
    }

    private IEnumerable<string> Names()
    {
        string[] regions = Region == PortugueseRegion.Azores ? ["Azores", "Açores"] : [Region.ToString()];
        return regions.Append(District).Append("").Select(place => Folded(Name + place));
    }
}
