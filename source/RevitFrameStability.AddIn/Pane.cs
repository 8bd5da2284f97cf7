using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Desktop;
using RevitFrameStability.Presentation.Results;
using RevitFrameStability.Revit;
using RevitFrameStability.Revit.Runs;

namespace RevitFrameStability.AddIn;

/// <summary>The dockable pane of results, which follows the active model.</summary>
internal sealed class Pane : IDockablePaneProvider
{
    private static readonly DockablePaneId Id = new(new Guid("0e7d4b19-52c6-4f83-8a1d-c93b6f205e47"));
    private readonly ResultsViewModel _results;
    private ModelRun? _run;

    public Pane(UIControlledApplication application, Texts texts, ApiQueue queue)
    {
        _results = new(texts.Language, ids => queue.Post("Selecting", revit => Select(revit.ActiveUIDocument, ids)));
        application.RegisterDockablePane(Id, texts.Text("ribbon.tab"), this);
    }

    public Document? Document { get; private set; }

    public static void Open(UIApplication application) => application.GetDockablePane(Id).Show();

    /// <summary>Selects elements, in links too, and zooms to those of the model itself.</summary>
    public static void Select(UIDocument? view, IReadOnlyList<string> ids)
    {
        if (view is null)
            return;
        view.Selection.SetReferences([
            .. ids.Select(ElementKey.Whole).Distinct().Select(id => ElementKey.ToReference(view.Document, id)).OfType<Reference>(),
        ]);
        var shown = ids.Select(id => ElementKey.InHost(view.Document, id))
            .OfType<Element>()
            .Where(element => element.get_BoundingBox(null) is not null)
            .Select(element => element.Id)
            .Distinct()
            .ToList();
        if (shown.Count > 0)
            view.ShowElements(shown);
    }

    public void SetupDockablePane(DockablePaneProviderData data)
    {
        data.FrameworkElement = new ResultsPane(_results);
        data.InitialState = new() { DockPosition = DockPosition.Right };
        data.VisibleByDefault = false;
    }

    public void Follow(Document? document, ModelRun? run)
    {
        (Document, _run) = (document, run);
        if (run?.Outcome is { } outcome)
            _results.ShowResults(outcome.Results, run.Notes);
        else
            _results.ShowNothing();
        Refresh();
    }

    public void ShowInspection(Document document, CheckResults inspection)
    {
        (Document, _run) = (document, null);
        _results.ShowInspection(inspection);
    }

    public void Refresh() => _results.IsStale = _run?.IsStale == true;
}
