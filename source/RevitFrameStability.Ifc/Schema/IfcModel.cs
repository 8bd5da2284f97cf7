using System.Collections.Concurrent;
using RevitFrameStability.Ifc.Parsing;

namespace RevitFrameStability.Ifc.Schema;

/// <summary>A file with its units, and its relationships turned round so that they can be followed from an element.</summary>
internal sealed class IfcModel
{
    private readonly List<StepEntity> _broken = [];
    private readonly ConcurrentDictionary<string, Wording> _wordings = new();
    private readonly Dictionary<long, StepEntity> _types;
    private readonly Lazy<ILookup<long?, StepEntity>> _gridOfAxis;

    public IfcModel(StepFile file)
    {
        if (file.Schema.Length > 0 && !file.Schema.StartsWith("IFC", StringComparison.OrdinalIgnoreCase))
            throw new IfcDataException("ifc.otherSchema", file.Schema);
        File = file;
        Units = Units.Of(
            file.OfType("IFCPROJECT").Select(project => project[8].AsEntity).FirstOrDefault(assignment => assignment is not null)
                ?? file.OfType("IFCUNITASSIGNMENT").Cast<StepEntity?>().FirstOrDefault()
        );
        _types = Relate("IFCRELDEFINESBYTYPE", 4, 5).ToDictionary(types => types.Key, types => types.First());
        Materials = Relate("IFCRELASSOCIATESMATERIAL", 4, 5);
        Openings = Relate("IFCRELVOIDSELEMENT", 4, 5);
        Parts = Relate("IFCRELAGGREGATES", 4, 5);
        Wholes = Relate("IFCRELAGGREGATES", 5, 4);
        PropertySets = Relate("IFCRELDEFINESBYPROPERTIES", 4, 5);
        _gridOfAxis = new(() =>
            file.OfType("IFCGRID")
                .SelectMany(grid => grid[7].Items.Concat(grid[8].Items).Concat(grid[9].Items), (grid, axis) => (Axis: axis, Grid: grid))
                .ToLookup(pair => pair.Axis.AsEntity?.Id, pair => pair.Grid)
        );
    }

    public StepFile File { get; }

    public Units Units { get; private set; }

    /// <summary>Metres in one unit of length.</summary>
    public double Metres => Units.Length ?? 1;

    public ILookup<long?, StepEntity> GridsOfAxes => _gridOfAxis.Value;

    public ILookup<long, StepEntity> Materials { get; }

    public ILookup<long, StepEntity> Openings { get; }

    public ILookup<long, StepEntity> Parts { get; }

    public ILookup<long, StepEntity> Wholes { get; }

    public ILookup<long, StepEntity> PropertySets { get; }

    /// <summary>Relationships that name an entity which the file lacks.</summary>
    public IReadOnlyList<StepEntity> BrokenRelationships => _broken;

    /// <summary>An element's name, object type and type's name, without the serial number that Revit puts after a colon.</summary>
    public Wording WordingOf(StepEntity element)
    {
        var name = element[2].Text ?? "";
        if (name.AsSpan().TrimEnd("0123456789") is [.. var stem, ':'] && name.Length - stem.Length > 5)
            name = stem.ToString();
        return _wordings.GetOrAdd($"{name} | {element[4].Text} | {TypeOf(element)?[2].Text}", text => new(text));
    }

    public StepEntity? TypeOf(StepEntity element) => _types.TryGetValue(element.Id, out var type) ? type : null;

    /// <summary>The same file, read in other units.</summary>
    public IfcModel In(Units units)
    {
        var copy = (IfcModel)MemberwiseClone();
        copy.Units = units;
        return copy;
    }

    /// <summary>From the entities in one attribute of each relationship of a type, to those in another.</summary>
    /// <param name="to">Null for the relationship itself.</param>
    public ILookup<long, StepEntity> Relate(string type, int from, int? to)
    {
        var pairs = new List<(long From, StepEntity To)>();
        foreach (var relationship in File.OfType(type))
        {
            var (sources, targets) = (Existing(relationship, from), to is null ? [relationship] : Existing(relationship, to.Value));

            // One side is a single entity in a sound file.
            if ((long)sources.Count * targets.Count + pairs.Count > IfcLimits.Entities)
                throw new IfcDataException("ifc.tooManyEntities", IfcLimits.Entities);
            foreach (var source in sources)
            {
                foreach (var target in targets)
                    pairs.Add((source.Id, target));
            }
        }

        return pairs.ToLookup(pair => pair.From, pair => pair.To);
    }

    private List<StepEntity> Existing(StepEntity relationship, int attribute)
    {
        var entities = new List<StepEntity>(1);
        foreach (var item in relationship[attribute].Items)
        {
            if (item.AsEntity is { } entity)
                entities.Add(entity);
            else if (_broken.Count == 0 || _broken[^1] != relationship)
                _broken.Add(relationship);
        }

        return entities;
    }
}
