using System.Diagnostics;
using System.Runtime.Loader;
using System.Windows.Threading;
using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Events;
using Autodesk.Revit.UI;
using Autodesk.Revit.UI.Events;
using RevitFrameStability.Presentation.Progress;
using RevitFrameStability.Revit.Runs;

namespace RevitFrameStability.AddIn;

/// <summary>What lives as long as Revit does: the pane, each open model's latest run, and the one that is being solved.</summary>
internal sealed class Workspace : IDisposable
{
    private static Workspace? _current;
    private readonly Dictionary<Document, ModelRun> _finished = [];
    private readonly UIControlledApplication _application;
    private readonly Dispatcher _dispatcher = Dispatcher.CurrentDispatcher;

    private Workspace(UIControlledApplication application, Reporter reporter)
    {
        (_application, Reporter, Queue) = (application, reporter, new(reporter));
        Pane = new(application, reporter.Texts, Queue);
        application.ControlledApplication.DocumentChanged += OnDocumentChanged;
        application.ControlledApplication.DocumentClosing += OnDocumentClosing;
        application.ViewActivated += OnViewActivated;
        _dispatcher.UnhandledException += OnWindowFault;
    }

    /// <summary>Revit makes commands by their class names, so they cannot be handed it.</summary>
    public static Workspace Current => _current ?? throw new InvalidOperationException("The add-in did not start.");

    public Reporter Reporter { get; }

    public ApiQueue Queue { get; }

    public Pane Pane { get; }

    public (ModelRun Run, ProgressViewModel Progress)? Solving { get; set; }

    public static void Start(UIControlledApplication application, Reporter reporter)
    {
        reporter.Log.Information(
            "Version {Version} started on .NET {Runtime}",
            typeof(Workspace).Assembly.GetName().Version,
            Environment.Version
        );
        _current = new(application, reporter);
    }

    public static void Stop()
    {
        _current?.Dispose();
        _current = null;
    }

    public ModelRun? LatestOf(Document document) => _finished.GetValueOrDefault(document);

    public void Keep(ModelRun run) => _finished[run.Document] = run;

    public void Forget(Document document)
    {
        _finished.Remove(document);
        if (document.Equals(Pane.Document))
            Pane.Follow(null, null);
    }

    public void Dispose()
    {
        Solving?.Progress.CancelCommand.Execute(null);
        _application.ControlledApplication.DocumentChanged -= OnDocumentChanged;
        _application.ControlledApplication.DocumentClosing -= OnDocumentClosing;
        _application.ViewActivated -= OnViewActivated;
        _dispatcher.UnhandledException -= OnWindowFault;
        Queue.Dispose();
        Reporter.Dispose();
    }

    private void OnDocumentChanged(object? sender, DocumentChangedEventArgs change) => Reporter.Guard("Watching the model", () =>
        {
            var document = change.GetDocument();
            LatestOf(document)?.Observe(change);
            if (Solving?.Run is { Document.IsValidObject: true } solving && document.Equals(solving.Document))
                solving.Observe(change);
            Pane.Refresh();
        });

    private void OnDocumentClosing(object? sender, DocumentClosingEventArgs closing) => Reporter.Guard("Closing a model", () =>
        {
            Forget(closing.Document);
            if (Solving is var (run, progress) && run.Document.IsValidObject && closing.Document.Equals(run.Document))
                progress.CancelCommand.Execute(null);
        });

    private void OnViewActivated(object? sender, ViewActivatedEventArgs activated) => Reporter.Guard("Changing view", () =>
        {
            if (!activated.Document.Equals(Pane.Document))
                Pane.Follow(activated.Document, LatestOf(activated.Document));
        });

    /// <summary>The dispatcher is Revit's and every add-in's, so only faults that pass through our code are taken.</summary>
    private void OnWindowFault(object sender, DispatcherUnhandledExceptionEventArgs fault)
    {
        var ours = AssemblyLoadContext.GetLoadContext(typeof(Workspace).Assembly);
        var modules = new StackTrace(fault.Exception)
            .GetFrames()
            .Select(frame => frame.GetMethod()?.Module)
            .OfType<System.Reflection.Module>();
        if (!modules.Any(module => AssemblyLoadContext.GetLoadContext(module.Assembly) == ours))
            return;
        fault.Handled = true;
        Queue.Post("A window", _ => Reporter.Report("A window", fault.Exception));
    }
}
