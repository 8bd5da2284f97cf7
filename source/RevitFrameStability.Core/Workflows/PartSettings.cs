using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Workflows;

/// <summary>A user names an element by its id in the source, and means every part that it was read as.</summary>
internal sealed class PartSettings
{
    private readonly ILookup<string?, BuildingElement> _parts;
    private readonly Building _building;

    private PartSettings(Building building) =>
        (_building, _parts) = (building, building.Elements.Where(element => element.PartOf is not null).ToLookup(element => element.PartOf));

    /// <returns>The same settings, if no element has parts.</returns>
    public static CheckSettings Spread(CheckSettings settings, Building building) =>
        new PartSettings(building) is { _parts.Count: > 0 } parts ? parts.Spread(settings) : settings;

    private static double FootOf(BuildingElement element) =>
        element switch
        {
            Wall wall => wall.Base,
            LinearElement member => Math.Min(member.Start.Z, member.End.Z),
            _ => 0,
        };

    private CheckSettings Spread(CheckSettings settings) =>
        settings with
        {
            Exclude = Spread(settings.Exclude)!,
            Loads = settings.Loads with { Elements = Spread(settings.Loads.Elements, id => _parts[id]) },
            Foundations = settings.Foundations with { RetainingWalls = Spread(settings.Foundations.RetainingWalls) },
            Model = settings.Model with
            {
                Structural = Spread(settings.Model.Structural),
                NonStructural = Spread(settings.Model.NonStructural),
                KeepAsDrawn = Spread(settings.Model.KeepAsDrawn),
                SupportsById = Spread(settings.Model.SupportsById, PartsOnTheSameFoot),
            },
        };

    /// <summary>The legs of a core share its support; the upper lengths of a stepped column do not.</summary>
    private IEnumerable<BuildingElement> PartsOnTheSameFoot(string id) =>
        _parts.Contains(id) && _building.Elements.FirstOrDefault(element => element.Id == id) is { } first
            ? _parts[id].Where(part => Math.Abs(FootOf(part) - FootOf(first)) < Tolerances.Snap)
            : [];

    private ElementSelection? Spread(ElementSelection? selection) =>
        selection is null ? null : selection with { Ids = Spread(selection.Ids) };

    private List<string>? Spread(IReadOnlyList<string>? ids) =>
        ids?.Union(ids.SelectMany(id => _parts[id]).Select(part => part.Id)).ToList();

    /// <summary>What is given for a part by its own id comes first.</summary>
    private static Dictionary<string, T>? Spread<T>(
        IReadOnlyDictionary<string, T>? given,
        Func<string, IEnumerable<BuildingElement>> partsOf
    )
    {
        if (given is null)
            return null;
        var spread = new Dictionary<string, T>(given);
        foreach (var (id, value) in given)
        {
            foreach (var part in partsOf(id))
                spread.TryAdd(part.Id, value);
        }

        return spread;
    }
}
