using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Picks the loads of each element from the overrides that reach it: its own, its level's, the roof's, the building's.</summary>
internal sealed class FloorLoadRules(LoadSettings settings, ActionRules rules, RunLog log)
{
    /// <summary>1 kPa of finishes and 1 kPa of light partitions.</summary>
    private const double DefaultDead = 2;

    /// <summary>NBR 6120 table 10 for stairs in common use; EN 1991-1-1 table 6.2 at its Portuguese value.</summary>
    private const double StairLive = 3;

    public void ReportUnknownLevels(IReadOnlyList<Floor> floors)
    {
        foreach (var name in (settings.Levels?.Keys ?? []).Except(floors.Select(floor => floor.Name)))
            log.Warn("settingNamesNoFloor", [], name, string.Join(", ", floors.Select(floor => floor.Name).Distinct()));
    }

    /// <summary>The parts of a slab that have different loads: with a roof override, what is open to the sky and what is not.</summary>
    public IEnumerable<(Region Region, Imposed Loads)> Of(FloorSlab slab, Floor floor, IReadOnlyList<Floor> floors)
    {
        var level = settings.Levels?.GetValueOrDefault(floor.Name);
        if (settings.Roof is null)
            return [(slab.Region, Resolve(Own(slab.Slab), level))];
        var shelter = Polygons.Union(
            floors.Where(other => other.Elevation > floor.Elevation + Tolerances.Step).Select(other => other.Outline)
        );
        (Region Region, Imposed Loads)[] parts =
        [
            (slab.Region.ClippedTo(shelter), Resolve(Own(slab.Slab), level)),
            (slab.Region.Less(shelter), Resolve(Own(slab.Slab), level, settings.Roof)),
        ];
        return parts.Where(part => part.Region.Area > 0);
    }

    /// <summary>Of a ramp, a sloping roof, a landing or a flight.</summary>
    public Imposed Of(BuildingElement unbracing) =>
        unbracing switch
        {
            Slab { Use: SlabUse.Roof } roof => Resolve(Own(roof), settings.Roof),
            Slab { Use: not SlabUse.Landing } ramp => Resolve(Own(ramp)),
            _ => OfStair(unbracing),
        };

    public Imposed Of(Beam beam)
    {
        var given = settings.Elements?.GetValueOrDefault(beam.Id);
        var live = given?.Live ?? beam.Live ?? 0;
        return new(given?.Dead ?? beam.Dead ?? 0, live, given?.Occupancy ?? (live == 0 ? default : BuildingOccupancy()));
    }

    public Occupancy BuildingOccupancy() => log.Setting("loads.occupancy", settings.Occupancy, Occupancy.Office);

    private Imposed OfStair(BuildingElement element)
    {
        var own = element is Slab landing ? Own(landing) : settings.Elements?.GetValueOrDefault(element.Id) ?? new();
        var loads = Resolve(own);
        if (own.Live is not null || loads.Live >= StairLive)
            return loads;
        log.Assume("loads.stairs", StairLive);
        return loads with { Live = StairLive };
    }

    private FloorLoads Own(Slab slab)
    {
        var given = settings.Elements?.GetValueOrDefault(slab.Id);
        return new()
        {
            Dead = given?.Dead ?? slab.Dead,
            Live = given?.Live ?? slab.Live,
            Occupancy = given?.Occupancy ?? slab.Occupancy,
        };
    }

    /// <summary>An override that names an occupancy and no live load takes that occupancy's, not the one it replaces.</summary>
    private Imposed Resolve(params FloorLoads?[] overrides)
    {
        var chain = overrides.OfType<FloorLoads>().Append(settings).ToList();
        var occupancy = chain.Select(loads => loads.Occupancy).FirstOrDefault(given => given is not null) ?? BuildingOccupancy();
        var live = chain.FirstOrDefault(loads => loads.Live is not null || loads.Occupancy is not null)?.Live;
        if (live is null)
            log.Assume("loads.live", SettingValue.Spell(occupancy), rules.ImposedLoad(occupancy));
        var dead = log.Setting("loads.dead", chain.Select(loads => loads.Dead).FirstOrDefault(given => given is not null), DefaultDead);
        return new(dead, live ?? rules.ImposedLoad(occupancy), occupancy);
    }
}
