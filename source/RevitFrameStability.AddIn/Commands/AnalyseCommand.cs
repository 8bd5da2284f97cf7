using Autodesk.Revit.UI;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Desktop;
using RevitFrameStability.Presentation.Progress;
using RevitFrameStability.Revit.Runs;
using RevitFrameStability.Revit.Storage;
using RevitFrameStability.Revit.WriteBack;

namespace RevitFrameStability.AddIn.Commands;

/// <summary>
/// Copies the model and returns at once. It is solved on other threads while the user works on, and written when Revit is next idle.
/// </summary>
internal class AnalyseCommand : GuardedCommand
{
    protected virtual AnalysisKind Kind => AnalysisKind.Ordinary;

    protected override void Run()
    {
        if (Workspace.Solving is not null)
            throw new InputRefusedException(Texts.Text("analyse.busy"));
        var settings = SettingsStore.Read(Project, Texts.Language) ?? EditSettings(null);
        var run = new ModelRun(Project, settings with { Analysis = Kind, Language = settings.Language ?? Texts.Language });
        var progress = new ProgressViewModel(run.Language, Texts.Text("analyse.title", Project.Title));
        var options = new RunOptions
        {
            Logger = Reporter.Log,
            Progress = progress,
            Cancellation = progress.Cancellation,
        };
        var solving = Task.Run(() => StabilityCheck.Run(run.Building, run.Settings, options));
        var queue = Workspace.Queue;
        Workspace.Solving = (run, progress);
        solving.ContinueWith(_ => queue.Post("Analyse", revit => Finish(revit, run, progress, solving)), TaskScheduler.Default);
        new ProgressWindow(progress, solving).Over(Application.MainWindowHandle).Show();
    }

    private static void Finish(UIApplication revit, ModelRun run, ProgressViewModel progress, Task<CheckRun> solving)
    {
        Workspace.Solving = null;
        progress.Cancellation.ThrowIfCancellationRequested();
        var outcome = solving.GetAwaiter().GetResult();
        var active = run.Document.Equals(revit.ActiveUIDocument?.Document);
        var first = ResultViews.Find(run.Document, ColourScale.Utilisation) is null;
        try
        {
            Workspace.Keep(run);
            if (!run.Finish(outcome, DateTimeOffset.Now))
                Reporter.Tell(Texts.Text("analyse.changed"), Texts.Text("analyse.changed.more"));
        }
        finally
        {
            if (active)
            {
                Workspace.Pane.Follow(run.Document, run);
                Pane.Open(revit);
            }
        }

        // Later runs leave the user in the view in which they are working.
        if (active && first && ResultViews.Find(run.Document, ColourScale.Utilisation) is { } view)
            revit.ActiveUIDocument!.RequestViewChange(view);
    }
}

internal sealed class AnalyseRefinedCommand : AnalyseCommand
{
    protected override AnalysisKind Kind => AnalysisKind.Refined;
}
