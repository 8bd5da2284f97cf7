using Autodesk.Revit.DB;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Revit.Editing;
using RevitFrameStability.Revit.Parameters;
using RevitFrameStability.Revit.Storage;

namespace RevitFrameStability.Revit.WriteBack;

/// <summary>Puts a run's results into the model, or takes them out, in one undo step: whole or not at all.</summary>
internal static class ResultWriter
{
    /// <returns>What could not be written, and why.</returns>
    public static IReadOnlyList<Finding> Write(Document document, CheckRun run, DateTimeOffset time)
    {
        var log = new WordedLog(Texts.Of<ModelEdit>(run.Results.Language));
        var values = new ResultValues(run.Results, time, log.Texts);
        values.ByUniqueId[document.ProjectInformation.UniqueId] = values.Project;
        var own = new OwnElements(document);
        var targets = Candidates(document).FindAll(element => values.ByUniqueId.ContainsKey(element.UniqueId) || HasResults(element));
        var rights = EditRights.Borrow(document, targets.Concat(own.All), log);
        if (run.Results.Elements.Select(element => element.Id).Where(ElementKey.IsLinked).ToList() is { Count: > 0 } linked)
            log.Info("revitLinked", linked);

        using var edit = new ModelEdit(document, log.Text("undo.analyse"), log);
        edit.WriteResults(() => ParameterBinder.Bind(document, SharedParameter.All));
        edit.WriteResults(() =>
        {
            var writer = new ValueWriter(log);
            foreach (var element in Editable(targets, rights, log))
                writer.Write(element, values.ByUniqueId.GetValueOrDefault(element.UniqueId));
            var target = new DrawingTarget(document, own, rights, log);
            new ResultViews(target, values.Run).Update(run.Building);
            ResultSchedules.Update(target, values.Run);
            ResultTags.UpdateNotes(target, values);
        });
        edit.Complete();
        return log.Findings;
    }

    /// <summary>The parameters stay bound, so that users' own tags and schedules keep their fields. So do inputs and settings.</summary>
    /// <param name="activeView">Revit cannot delete the view that it shows.</param>
    public static IReadOnlyList<Finding> Clear(Document document, ElementId activeView, Language language)
    {
        var log = new WordedLog(Texts.Of<ModelEdit>(language));
        var own = new OwnElements(document);
        var targets = Candidates(document).FindAll(HasResults);
        var rights = EditRights.Borrow(document, targets.Concat(own.All), log);
        if (own.All.Any(element => element.Id == activeView))
            log.Info("revitActiveViewKept", []);

        using var edit = new ModelEdit(document, log.Text("undo.clear"), log);
        edit.WriteResults(() =>
        {
            var writer = new ValueWriter(log);
            foreach (var element in Editable(targets, rights, log))
                writer.Write(element, null);

            // Region types stay: deleting one would take with it any region that a user has drawn in it.
            var doomed = Editable(own.All, rights, log).Where(element => element is not ElementType && element.Id != activeView).ToList();
            if (doomed.Count > 0)
                document.Delete(doomed.ConvertAll(element => element.Id));
        });
        edit.Complete();
        return log.Findings;
    }

    private static List<Element> Candidates(Document document) =>
        [.. document.Instances(Collect.MemberCategories), .. document.All<Level>(), document.ProjectInformation];

    private static bool HasResults(Element element) => SharedParameter.Run.TextOf(element) is not null;

    private static List<Element> Editable(IEnumerable<Element> elements, EditRights rights, WordedLog log)
    {
        var split = elements.ToLookup(rights.Allow);
        if (split[false].Any())
            log.Warn("revitOwned", split[false].Select(element => element.UniqueId));
        return [.. split[true]];
    }
}
