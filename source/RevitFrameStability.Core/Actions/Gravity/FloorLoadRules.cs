using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Picks the loads of each element from the overrides that reach it: its own, its level's, the roof's, the building's.</summary>
internal sealed class FloorLoadRules(AnalyticalModel model, DesignBasis basis)
{
    private readonly LevelLoads _levels = new(model, basis.Settings.Loads.Levels);
    private readonly Dictionary<FloorSlab, List<(Region Region, Imposed Loads)>> _ofSlab = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<double, Region> _shelters = [];

    private readonly ILookup<string, Floor> _floorsOf = model
        .Floors.SelectMany(floor => floor.Slabs, (floor, slab) => (slab.Slab.Id, Floor: floor))
        .ToLookup(pair => pair.Id, pair => pair.Floor);

    private LoadSettings Settings => basis.Settings.Loads;

    /// <summary>An override that gives nothing can be lost with a warning.</summary>
    public static Severity SeverityOfLosing(FloorLoads loads) => loads == new FloorLoads() ? Severity.Warning : Severity.Incomplete;

    /// <summary>Says which overrides name nothing that can take them.</summary>
    public void ReportUnused()
    {
        _levels.Report(basis.Log);
        if (Settings.Elements is not { Count: > 0 } given)
            return;
        var drawn = model.Physical.Drawn.Elements.ToDictionary(element => element.Id);
        var loaded = model.Physical.Beams.Select(beam => beam.Beam).Concat(model.Physical.Unbracing).SelectMany(one => one.Ids).ToHashSet();
        bool IsLeftOut(string id) => model.Dispositions.GetValueOrDefault(id)?.Code == "excluded";
        foreach (var (id, loads) in given)
        {
            if (!drawn.TryGetValue(id, out var element))
                basis.Log.Add(SeverityOfLosing(loads), "loadNamesNoElement", [], id);
            else if (element is not (Slab or Beam) && !loaded.Contains(id) && !IsLeftOut(id))
                basis.Log.Add(SeverityOfLosing(loads), "elementTakesNoLoad", [id]);
        }
    }

    /// <summary>The parts of a slab that have different loads: with a roof override, what is open to the sky and what is not.</summary>
    public IReadOnlyList<(Region Region, Imposed Loads)> Of(FloorSlab slab) =>
        _ofSlab.TryGetValue(slab, out var known) ? known : _ofSlab[slab] = PartsOf(slab);

    public Imposed OfGroundSlab(Slab slab) => Resolve(Own(slab), _levels.Of(slab));

    public bool HasOwnLoads(Slab slab) => Own(slab) != new FloorLoads();

    /// <summary>Only what is given on a slab that is no floor, with none of the building's loads.</summary>
    public Imposed OwnLoads(Slab slab)
    {
        var own = Own(slab);
        return Given(own.Dead ?? 0, own.Live ?? (own.Occupancy is { } use ? basis.Actions.ImposedLoad(use) : 0), own.Occupancy);
    }

    public Imposed Of(AppliedLoad load) => Given(load.Dead, load.Live, load.Occupancy);

    /// <summary>The line loads of the drawn beams that a bar stands for, in metres from its start.</summary>
    public IEnumerable<(Interval Along, Imposed Loads)> Of(AnalyticalBar bar) => bar.Sources.Loads(drawn => Of((Beam)drawn));

    /// <summary>Of a ramp, a sloping roof, a landing or a flight.</summary>
    public Imposed Of(BuildingElement unbracing) =>
        unbracing switch
        {
            Slab { Use: SlabUse.Roof } roof => Resolve(Own(roof), _levels.Of(roof), Settings.Roof),
            Slab { Use: not SlabUse.Landing } ramp => Resolve(Own(ramp), _levels.Of(ramp)),
            _ => OfStair(unbracing),
        };

    public Imposed Of(Beam beam)
    {
        var given = Settings.Elements?.GetValueOrDefault(beam.Id);
        return Given(given?.Dead ?? beam.Dead ?? 0, given?.Live ?? beam.Live ?? 0, given?.Occupancy);
    }

    private Imposed Given(double dead, double live, Occupancy? use) => new(dead, live, live == 0 ? default : use ?? basis.Loads.Occupancy);

    private List<(Region Region, Imposed Loads)> PartsOf(FloorSlab slab)
    {
        var (own, level) = (Own(slab.Slab), _levels.Of(_floorsOf[slab.Slab.Id].FirstOrDefault()));
        if (Settings.Roof is null)
            return [(slab.Region, Resolve(own, level))];
        if (!_shelters.TryGetValue(slab.Plane, out var shelter))
        {
            var over = model.Floors.Where(floor => floor.Elevation > slab.Plane + Tolerances.Step);
            _shelters[slab.Plane] = shelter = Polygons.Union(over.Select(floor => floor.Outline));
        }

        List<(Region Region, Imposed Loads)> parts =
        [
            (slab.Region.ClippedTo(shelter), Resolve(own, level)),
            (slab.Region.Less(shelter), Resolve(own, level, Settings.Roof)),
        ];
        return parts.FindAll(part => part.Region.Area > 0);
    }

    private Imposed OfStair(BuildingElement element)
    {
        var own = element is Slab landing ? Own(landing) : Settings.Elements?.GetValueOrDefault(element.Id) ?? new();
        var loads = Resolve(own, element is Slab slab ? _levels.Of(slab) : null);
        return own.Live is null ? loads with { Live = basis.Loads.LiveOnStairs(loads.Live) } : loads;
    }

    private FloorLoads Own(Slab slab)
    {
        var given = Settings.Elements?.GetValueOrDefault(slab.Id);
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
        var chain = overrides.OfType<FloorLoads>().Append(Settings).ToList();
        var occupancy = chain.Select(loads => loads.Occupancy).FirstOrDefault(given => given is not null) ?? basis.Loads.Occupancy;
        var live = chain.FirstOrDefault(loads => loads.Live is not null || loads.Occupancy is not null)?.Live;
        var dead = chain.Select(loads => loads.Dead).FirstOrDefault(given => given is not null);
        return new(basis.Loads.Dead(dead), basis.Loads.Live(live, occupancy), occupancy);
    }
}
