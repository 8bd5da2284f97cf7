using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Architecture;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Readers.Fitting;
using RevitFrameStability.Readers.Solids;
using BuildingLevel = RevitFrameStability.Core.Buildings.Level;
using Level = Autodesk.Revit.DB.Level;
using Wall = RevitFrameStability.Core.Buildings.Wall;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>Copies the physical structure of a model and its links into a building, which any thread may then use. It changes nothing.</summary>
internal static class ModelReader
{
    /// <summary>Every category that has a part in the building.</summary>
    public static IEnumerable<BuiltInCategory> Categories =>
        [
            .. Collect.MemberCategories,
            .. FloorOpenings.Categories,
            .. LoadReader.Categories,
            BuiltInCategory.OST_Rebar,
            BuiltInCategory.OST_Stairs,
            BuiltInCategory.OST_Doors,
            BuiltInCategory.OST_Windows,
            BuiltInCategory.OST_SWallRectOpening,
        ];

    public static Building Read(Document document, Language language, CancellationToken cancellation = default)
    {
        var (shapes, log) = (FitRequest.NewLog(language), new WordedLog(Texts.Of<ElementSource>(language)));
        if (document.IsFamilyDocument)
            throw new InputRefusedException(log.Text("read.family"));
        var materials = new MaterialReader(log);
        var (elements, unread, loads) = (new List<BuildingElement>(), new List<UnreadElement>(), new List<AppliedLoad>());
        var models = SourceModel.Host(document).WithLinks(log).ToList();
        foreach (var model in models)
        {
            var reader = new ElementReader(model, materials, shapes, log);
            foreach (var element in model.StandingOrDemolished(Collect.MemberCategories))
            {
                cancellation.ThrowIfCancellationRequested();
                reader.Read(element, elements, unread);
            }

            loads.AddRange(LoadReader.Read(model, log));
            ReportWhatIsLeft(model, materials, log);
        }

        return new()
        {
            Name = document.Title,
            Levels = Levels(models[0]),
            Materials = materials.UsedBy(elements),
            Columns = [.. elements.OfType<Column>()],
            Beams = [.. elements.OfType<Beam>()],
            Braces = [.. elements.OfType<Brace>()],
            Slabs = [.. elements.OfType<Slab>()],
            Walls = [.. elements.OfType<Wall>()],
            Footings = [.. elements.OfType<Footing>()],
            Stairs = [.. elements.OfType<StairFlight>()],
            Loads = loads,
            Unread = unread,
            Findings = [.. log.Findings, .. shapes.Findings],
        };
    }

    private static List<BuildingLevel> Levels(SourceModel host) =>
        [
            .. host
                .Document.All<Level>()
                .Select(level => new BuildingLevel
                {
                    Id = level.UniqueId,
                    Name = level.Name,
                    Elevation = host.Elevation(level.ProjectElevation).Tidy(),
                })
                .OrderBy(level => level.Elevation)
                .ThenBy(level => level.Id, StringComparer.Ordinal),
        ];

    private static void ReportWhatIsLeft(SourceModel model, MaterialReader materials, WordedLog log)
    {
        if (model.Standing(BuiltInCategory.OST_Columns) is { Count: > 0 } architectural)
            log.Info("revitArchitecturalColumns", architectural.Select(model.IdOf));

        // Stairs that are not made of runs and landings were sketched in an old release, or modelled in place.
        var concrete = model
            .Standing(BuiltInCategory.OST_GenericModel, BuiltInCategory.OST_EdgeSlab, BuiltInCategory.OST_Stairs)
            .FindAll(element => element is not Stairs && materials.Of(element, null)?.Kind == MaterialKind.Concrete);
        if (concrete.Count > 0)
            log.Warn("revitConcreteNotRead", concrete.Select(model.IdOf));
        if (!model.Document.IsWorkshared)
            return;
        foreach (
            var workset in new FilteredWorksetCollector(model.Document)
                .OfKind(WorksetKind.UserWorkset)
                .ToWorksets()
                .Where(workset => !workset.IsOpen)
        )
            log.Incomplete("revitWorksetClosed", [], workset.Name, model.Document.Title);
    }
}
