using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Ifc.Materials;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Rebar;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>Reads every product of a model, on all processors, and gathers them in the order of their numbers.</summary>
internal sealed class BuildingReader(IfcModel model, Texts texts, CancellationToken cancellation)
{
    private readonly RunLog _log = new(texts);
    private readonly HashSet<string> _ids = new(StringComparer.Ordinal);
    private readonly Dictionary<(string? Name, MaterialKind Kind, double? Fck), Material> _materials = [];
    private readonly HashSet<string> _materialIds = new(StringComparer.Ordinal);
    private long _steps;

    public (Building Building, IReadOnlyDictionary<string, long> StepIds) Read(string fileName)
    {
        var readings = ReadElements();
        RefuseWrongUnit(readings);
        ReportFile();
        foreach (var finding in readings.SelectMany(reading => reading.Findings))
            _log.Add(finding);

        var elements = readings
            .SelectMany(reading => reading.Elements.Select(element => element with { Material = IdOf(reading.Material) }))
            .ToList();
        elements = BarHosts.Reinforce(elements, ReadBars(), _log, cancellation);
        var building = new Building
        {
            Name = fileName,
            Levels = [.. model.File.OfType("IFCBUILDINGSTOREY").Select(LevelOf).OfType<Level>().OrderBy(level => level.Elevation)],
            Materials = [.. _materials.Values],
            Columns = [.. elements.OfType<Column>()],
            Beams = [.. elements.OfType<Beam>()],
            Braces = [.. elements.OfType<Brace>()],
            Slabs = [.. elements.OfType<Slab>()],
            Walls = [.. elements.OfType<Wall>()],
            Footings = [.. elements.OfType<Footing>()],
            Stairs = [.. elements.OfType<StairFlight>()],
            Unread = [.. readings.Select(reading => reading.Unread).OfType<UnreadElement>()],
            Findings = _log.Findings,
        };
        var stepIds = readings.SelectMany(reading =>
            reading
                .Elements.Select(element => element.Id)
                .Append(reading.Unread?.Id)
                .OfType<string>()
                .Select(id => KeyValuePair.Create(id, reading.Product.Id))
        );
        return (building, stepIds.ToDictionary());
    }

    /// <summary>One absurd element is unread. Most of them being so is a wrong unit, which the user must mend.</summary>
    private static void RefuseWrongUnit(ElementReading[] readings)
    {
        var absurd = Array.FindAll(readings, reading => reading.IsImplausible);
        if (absurd.Length > readings.Count(reading => reading.Elements.Count > 0))
            throw new IfcDataException("ifc.wrongUnit", absurd[0].Unread!.Reason);
    }

    private ElementReading[] ReadElements()
    {
        var count = model.File.Count(ProductClass.IsRead);
        if (count > IfcLimits.Elements)
            throw new IfcDataException("ifc.tooManyElements", count, IfcLimits.Elements);
        var materials = new MaterialReader(model, new PropertyReader(model));
        var products = model.File.OfType(ProductClass.IsRead).Select(product => (Entity: product, Id: UniqueId(product))).ToList();
        return InParallel(products, (product, context) => new ElementReader(context, materials, texts, product.Entity, product.Id).Read());
    }

    private List<BarPath> ReadBars()
    {
        var count = model.File.Count(BarReader.IsBar);
        if (count > IfcLimits.Bars)
            throw new IfcDataException("ifc.tooManyElements", count, IfcLimits.Bars);
        var bars = InParallel([.. model.File.OfType(BarReader.IsBar)], BarReader.Read);
        if (bars.Count(paths => paths.Count == 0) is > 0 and var unread)
            _log.Warn("ifcBarsUnread", [], unread, count);
        return [.. bars.SelectMany(paths => paths)];
    }

    private TResult[] InParallel<TItem, TResult>(List<TItem> items, Func<TItem, ShapeContext, TResult> read)
    {
        var (results, allowed) = (new TResult[items.Count], IfcLimits.Steps(model.File.Text.Length));
        Parallel.For(0, items.Count, new() { CancellationToken = cancellation }, (i, loop) =>
        {
            var effort = new Effort(cancellation);
            results[i] = read(items[i], new(model, effort));
            if (Interlocked.Add(ref _steps, Math.Min(effort.Spent, Effort.Limit)) > allowed)
                loop.Stop();
        });
        return _steps <= allowed ? results : throw new IfcDataException("ifc.tooComplex");
    }

    /// <summary>A slash or a hash is in no sound GlobalId, and is kept for the ids that the reader makes.</summary>
    private string UniqueId(StepEntity product)
    {
        var id = product[0].Text is { Length: <= 64 } text && text.AsSpan().IndexOfAny('#', '/') < 0 ? text : "";
        if (id.Length > 0 && _ids.Add(id))
            return id;
        id = string.Create(CultureInfo.InvariantCulture, $"{id}#{product.Id}");
        _log.Info("ifcMadeId", [id]);
        return id;
    }

    private string IdOf(ElementMaterial material)
    {
        var key = (material.Name, material.Kind, material.Fck);
        if (_materials.TryGetValue(key, out var known))
            return known.Id;
        var name = material.Name ?? SettingValue.Spell(material.Kind);
        var id = name;
        if (!_materialIds.Add(id))
        {
            for (var n = _materials.Count + 1; !_materialIds.Add(id = string.Create(CultureInfo.InvariantCulture, $"{name} ({n})"));)
                n++;
        }

        _materials[key] = new()
        {
            Id = id,
            Name = material.Name,
            Kind = material.Kind,
            Fck = material.Fck,
        };
        return id;
    }

    /// <summary>
    /// The placement is in the same coordinates as the elements; the stated elevation counts from the building's own datum.
    /// </summary>
    private Level? LevelOf(StepEntity storey)
    {
        var name = storey[2].Text ?? storey[7].Text ?? string.Create(CultureInfo.InvariantCulture, $"#{storey.Id}");
        try
        {
            var placed = model.Placements.Of(storey, new(model, new(cancellation))).Origin.Z;
            var isPlaced = storey[5].AsEntity is { Type: "IFCLOCALPLACEMENT" } placement && placement[1].Axes().Origin.Z != 0;
            var elevation = isPlaced ? placed : placed + (storey[9].AsNumber ?? 0) * model.Metres;
            return new()
            {
                Id = storey[0].Text,
                Name = name,
                Elevation = elevation.Tidy(),
            };
        }
        catch (Exception error) when (error is IfcDataException or UnfitShapeException)
        {
            _log.Warn("ifcStoreyUnread", [], name);
            return null;
        }
    }

    private void ReportFile()
    {
        if (model.Units.Length is null)
            _log.Warn("ifcNoUnit", []);
        if (model.BrokenRelationships is [var first, ..] broken)
            _log.Warn("ifcBrokenRelationships", [], broken.Count, model.File.LineOf(first.Attributes.Offset));
    }
}
