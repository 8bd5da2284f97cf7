using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Files;

/// <summary>Warns of values that are possible, and so are not refused, but are far likelier to be in another unit.</summary>
internal sealed class DoubtfulValues(RunLog log, Texts texts)
{
    private const double HeaviestFloor = 50;
    private const double HeaviestLine = 250;
    private const double ThickestMember = 4.9;
    private const double LongestOverrun = 20;
    private const double StrongestWind = 70;

    public void Report(Building building, CheckSettings settings)
    {
        foreach (var material in building.Materials)
            Report(material);
        foreach (var element in building.Elements.Where(element => element.Excluded != true && !element.IsSaidNotToBear))
            Report(element);
        foreach (var load in building.Loads.Concat(settings.Loads.Applied ?? []).Where(load => load.Points.Count > 2))
            ReportFloor(Named(load.Id), null, load.Dead, load.Live);

        var loads = settings.Loads;
        ReportFloor("loads.", null, loads.Dead, loads.Live);
        ReportFloor("loads.roof.", null, loads.Roof?.Dead, loads.Roof?.Live);
        foreach (var (key, map) in new[] { ("levels", loads.Levels), ("elements", loads.Elements) })
        {
            foreach (var (name, floor) in map?.AsEnumerable() ?? [])
                ReportFloor($"loads.{key}.{JsonSource.Shorten(name)}.", null, floor.Dead, floor.Live);
        }

        Usual("wind.basicSpeed", null, settings.Wind.BasicSpeed, 0, StrongestWind, Quantity.Speed);
    }

    private static string Named(string id) => $"\"{JsonSource.Shorten(id)}\", ";

    private void Report(Material material)
    {
        if (material.Kind is MaterialKind.Concrete or MaterialKind.Steel)
            Usual(
                Named(material.Id) + "unitWeight",
                null,
                material.UnitWeight,
                material.Kind == MaterialKind.Steel ? 10 : 4,
                120,
                Quantity.UnitWeight
            );
        if (material.Kind is MaterialKind.Masonry or MaterialKind.Timber)
            Usual(Named(material.Id) + "elasticModulus", null, material.ElasticModulus, 100, 1e6, Quantity.Modulus);
    }

    private void Report(BuildingElement element)
    {
        var (key, thinnest) = element switch
        {
            LinearElement { Section: { Shape: SectionShape.Rectangle, Width: { } width, Depth: { } depth } } => (
                "section",
                Math.Min(width, depth)
            ),
            LinearElement { Section: { Shape: SectionShape.Circle, Diameter: { } diameter } } => ("section", diameter),
            Slab plate => ("thickness", plate.Thickness),
            Wall wall => ("thickness", wall.Thickness),
            _ => ("", 0),
        };
        Usual(key, element.Id, thinnest, 0, ThickestMember, Quantity.MemberSize);
        if (element is Slab slab)
            ReportFloor("", slab.Id, slab.Dead, slab.Live);
        if (element is Wall holed)
            ReportOpenings(holed);
        if (element is Beam beam)
        {
            Usual("dead", beam.Id, beam.Dead, 0, HeaviestLine, Quantity.LineLoad);
            Usual("live", beam.Id, beam.Live, 0, HeaviestLine, Quantity.LineLoad);
        }
    }

    /// <summary>An opening that misses its wall would leave it whole, and too stiff.</summary>
    private void ReportOpenings(Wall wall)
    {
        Point2[] path = [wall.Start, .. wall.Via ?? [], wall.End];
        var (length, height) = (path.Zip(path.Skip(1), (from, to) => from.DistanceTo(to)).Sum(), wall.Top - wall.Base);
        foreach (var opening in wall.Openings)
        {
            if (opening.Offset > length || opening.Offset + opening.Width < 0 || opening.Sill > height || opening.Sill + opening.Height < 0)
                log.Warn("openingMissesWall", [wall.Id]);
            Usual("openings.width", wall.Id, opening.Width, 0, length + LongestOverrun, Quantity.BuildingSize);
            Usual("openings.height", wall.Id, opening.Height, 0, height + LongestOverrun, Quantity.StoreyHeight);
        }
    }

    private void ReportFloor(string place, string? elementId, double? dead, double? live)
    {
        Usual(place + "dead", elementId, dead, 0, HeaviestFloor, Quantity.AreaLoad);
        Usual(place + "live", elementId, live, 0, HeaviestFloor, Quantity.AreaLoad);
    }

    private void Usual(string key, string? elementId, double? value, double minimum, double maximum, Quantity quantity)
    {
        if (value is { } number && quantity.Doubt(number, minimum, maximum, texts) is { } doubt)
            log.Warn("doubtfulValue", elementId is null ? [] : [elementId], key, doubt);
    }
}
