using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Finds the floors that the keys of <c>loads.levels</c> name.</summary>
internal sealed class LevelLoads
{
    /// <summary>A level names what lies within this height of it, as that of the finishes names the slab under them.</summary>
    private const double LevelReach = 0.75;

    private readonly AnalyticalModel _model;
    private readonly List<Entry> _entries;

    public LevelLoads(AnalyticalModel model, IReadOnlyDictionary<string, FloorLoads>? given)
    {
        _model = model;
        _entries =
        [
            .. (given ?? new Dictionary<string, FloorLoads>())
                .Select(pair => Find(pair.Key, pair.Value))
                .OrderBy(entry => !entry.Floors.Exists(floor => floor.Name == entry.Key))
                .ThenBy(entry => entry.Key, StringComparer.Ordinal),
        ];
    }

    public FloorLoads? Of(Floor? floor) => _entries.Find(entry => entry.Floors.Contains(floor!))?.Loads;

    /// <summary>Of a slab that is no floor, at a level that has none: on the ground, or a sloping roof.</summary>
    public FloorLoads? Of(Slab slab) => _entries.Find(entry => entry.Floors.Count == 0 && entry.Reaches(slab))?.Loads;

    /// <summary>A load on a level that nothing takes would be missing from the verdict.</summary>
    public void Report(RunLog log)
    {
        var slabs = _model.Physical.GroundSlabs.Concat(_model.Physical.Unbracing.OfType<Slab>()).ToList();
        foreach (var entry in _entries)
        {
            if (entry.Floors.Find(floor => Of(floor) != entry.Loads) is { } taken)
                log.Incomplete("levelLoadedTwice", [], entry.Key, taken.Name);
            else if (entry.Floors.Count > 0 || slabs.Exists(entry.Reaches))
                continue;
            else if (entry.Elevations.Exists(z => z <= _model.GroundElevation + LevelReach))
                log.Info("levelOnGround", [], entry.Key);
            else
            {
                var floors = _model.Floors.Where(floor => floor.Slabs.Count > 0).Select(floor => floor.Name).Distinct();
                log.Add(FloorLoadRules.SeverityOfLosing(entry.Loads), "settingNamesNoFloor", [], entry.Key, string.Join(", ", floors));
            }
        }
    }

    /// <summary>Where two levels differ only by case or accents, the one that is spelt as the key is meant.</summary>
    private Entry Find(string key, FloorLoads loads)
    {
        var levels = _model.Physical.Drawn.Levels;
        var isExact = _model.Floors.Any(floor => floor.Name == key) || levels.Any(level => level.Name == key);
        bool IsNamed(string name) => isExact ? name == key : LevelNames.AreSame(name, key);
        var elevations = levels.Where(level => IsNamed(level.Name)).Select(level => level.Elevation).ToList();
        var floors = _model.Floors.Where(floor => floor.Slabs.Count > 0).ToList();
        var named = floors.FindAll(floor => IsNamed(floor.Name));
        var near = floors.FindAll(floor => elevations.Exists(z => Math.Abs(z - floor.Elevation) <= LevelReach));
        elevations.AddRange(_model.Floors.Where(floor => IsNamed(floor.Name)).Select(floor => floor.Elevation));
        return new(key, loads, named.Count > 0 ? named : near, elevations);
    }

    private sealed record Entry(string Key, FloorLoads Loads, List<Floor> Floors, List<double> Elevations)
    {
        public bool Reaches(Slab slab) => Elevations.Exists(z => slab.Heights().DistanceTo(z) <= LevelReach);
    }
}
