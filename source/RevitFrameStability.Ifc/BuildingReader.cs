using System.Collections.Concurrent;
using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Ifc.AnalysisView;
using RevitFrameStability.Ifc.Elements;
using RevitFrameStability.Ifc.Materials;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Readers.Bars;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Ifc;

/// <summary>Reads every product of a model, on all processors, and gathers them in the order of their numbers.</summary>
internal sealed class BuildingReader(IfcModel model, Texts texts, CancellationToken cancellation)
{
    private readonly WordedLog _log = new(texts);
    private readonly HashSet<string> _ids = new(StringComparer.Ordinal);
    private readonly Projects _projects = new(model);
    private readonly MaterialList _materials = new();
    private readonly ConcurrentDictionary<(IfcModel Model, bool IsFloor), MaterialReader> _materialReaders = new();
    private long _steps;

    public (Building Building, IReadOnlyDictionary<string, long> StepIds) Read(string fileName)
    {
        var (readings, loads) = (ReadSolids(), new List<AppliedLoad>());
        if (!readings.Any(IsFrame) && model.File.Count(AnalysisModel.IsMember) > 0)
            readings = [.. readings.Where(reading => reading.Elements is [Footing or StairFlight, ..]), .. ReadAnalysisView(loads)];
        RefuseWrongUnit(readings);
        ReportFile();
        foreach (var finding in readings.SelectMany(reading => reading.Findings))
            _log.Add(finding);

        var elements = Reinforced([
            .. from reading in readings
            from element in reading.Elements
            select element with { Material = _materials.IdOf(reading.Material) },
        ]);
        var levels = model.File.OfType("IFCBUILDINGSTOREY").Select(LevelOf).OfType<Level>();
        var building = new Building
        {
            Name = fileName,
            Levels = [.. levels.DistinctBy(level => (level.Name, Math.Round(level.Elevation, 3))).OrderBy(level => level.Elevation)],
            Materials = _materials.All,
            Columns = [.. elements.OfType<Column>()],
            Beams = [.. elements.OfType<Beam>()],
            Braces = [.. elements.OfType<Brace>()],
            Slabs = [.. elements.OfType<Slab>()],
            Walls = [.. elements.OfType<Wall>()],
            Footings = [.. elements.OfType<Footing>()],
            Stairs = [.. elements.OfType<StairFlight>()],
            Loads = loads,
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

    /// <summary>A file with any of these as solids is read from its solids alone. An analysis view has no footings or stairs.</summary>
    private static bool IsFrame(ElementReading reading) => reading.Elements.Any(element => element is Column or Wall);

    private ElementReading[] ReadSolids()
    {
        var products = Products(ProductClass.IsRead);
        var readings = ReadAll(products);
        var cut = Enumerable.Range(0, readings.Length).Where(i => readings[i].MayBeCut).ToList();
        if (cut.Count == 0)
            return readings;

        var surroundings = new Surroundings(
            from reading in readings
            from element in reading.Elements
            select (element.PartOf ?? element.Id, element, reading.Material.Kind)
        );
        foreach (var (i, reading) in cut.Zip(ReadAll(cut.ConvertAll(i => products[i]), surroundings)))
            readings[i] = reading;
        return readings;
    }

    private ElementReading[] ReadAnalysisView(List<AppliedLoad> loads)
    {
        var readings = ReadAll(Products(AnalysisModel.IsMember), analysis: new(model));
        var kinds = readings
            .Where(reading => reading.Elements.Count > 0)
            .ToDictionary(reading => reading.Product, reading => reading.Elements[0].Kind);
        var (restraints, actions) = (new Restraints(_projects, _log, cancellation), new Actions(_projects, _log, cancellation));
        foreach (var (action, id) in Products(Actions.IsAction))
            actions.Read(action, id, member => kinds.TryGetValue(member, out var kind) ? kind : null);
        loads.AddRange(actions.Loads);
        readings = Array.ConvertAll(readings, reading =>
            reading with { Elements = [.. reading.Elements.Select(element => restraints.Apply(actions.Apply(element, reading.Product)))] }
        );
        restraints.ReportUnused();
        _log.Info("ifcAnalysisView", []);
        return readings;
    }

    private List<(StepEntity Entity, string Id)> Products(Func<string, bool> wanted) =>
        model.File.Count(wanted) is > IfcLimits.Elements and var count
            ? throw new IfcDataException("ifc.tooManyElements", count, IfcLimits.Elements)
            : [.. model.File.OfType(wanted).Select(product => (product, UniqueId(product)))];

    private ElementReading[] ReadAll(
        List<(StepEntity Entity, string Id)> products,
        Surroundings? surroundings = null,
        AnalysisModel? analysis = null
    ) =>
        InParallel(products.ConvertAll(product => product.Entity), (i, context) =>
        {
            var isFloor = products[i].Entity.Type.StartsWith("IFCSLAB", StringComparison.Ordinal);
            var materials = _materialReaders.GetOrAdd((context.Model, isFloor), key => new(key.Model, new(key.Model), key.IsFloor));
            return new ElementReader(context, materials, texts, products[i].Entity, products[i].Id)
            {
                Surroundings = surroundings,
                Analysis = analysis,
            }.Read();
        });

    private List<BuildingElement> Reinforced(List<BuildingElement> elements)
    {
        var bars = ReadBars();
        var (reinforced, loose) = BarHosts.Reinforce(elements, bars, cancellation);
        var hosts = reinforced.Where(element => element.Reinforcement is not null).Select(element => element.Id);
        if (bars.Count > 0)
            _log.Info("ifcBars", hosts, bars.Count - loose);
        if (loose > 0)
            _log.Warn("ifcBarsLoose", [], loose);
        return reinforced;
    }

    private List<BarPath> ReadBars()
    {
        var count = model.File.Count(BarReader.IsBar);
        if (count > IfcLimits.Bars)
            throw new IfcDataException("ifc.tooManyElements", count, IfcLimits.Bars);
        var products = model.File.OfType(BarReader.IsBar).ToList();
        var bars = InParallel(products, (i, context) => BarReader.Read(products[i], context));
        if (bars.Count(paths => paths.Count == 0) is > 0 and var unread)
            _log.Warn("ifcBarsUnread", [], unread, count);
        return [.. bars.SelectMany(paths => paths)];
    }

    private TResult[] InParallel<TResult>(List<StepEntity> items, Func<int, ShapeContext, TResult> read)
    {
        var models = items.ConvertAll(_projects.Of);
        var (results, allowed) = (new TResult[items.Count], IfcLimits.Steps(model.File.Text.Length));
        Parallel.For(0, items.Count, new() { CancellationToken = cancellation }, (i, loop) =>
        {
            var effort = new Effort(cancellation);
            results[i] = read(i, new(models[i], effort));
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

    /// <summary>
    /// The placement is in the same coordinates as the elements; the stated elevation counts from the building's own datum.
    /// </summary>
    private Level? LevelOf(StepEntity storey)
    {
        var name = storey[2].Text ?? storey[7].Text ?? string.Create(CultureInfo.InvariantCulture, $"#{storey.Id}");
        try
        {
            var own = _projects.Of(storey);
            var placed = Placements.Of(storey, new(own, new(cancellation))).Origin.Z;
            var isPlaced = storey[5].AsEntity is { Type: "IFCLOCALPLACEMENT" } placement && placement[1].Axes().Origin.Z != 0;
            var elevation = isPlaced ? placed : placed + (storey[9].AsNumber ?? 0) * own.Metres;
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
