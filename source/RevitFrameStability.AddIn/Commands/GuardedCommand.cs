using System.Diagnostics;
using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using Nice3point.Revit.Toolkit.External;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Desktop;
using RevitFrameStability.Presentation.Progress;
using RevitFrameStability.Presentation.Settings;
using RevitFrameStability.Revit.Runs;
using RevitFrameStability.Revit.Storage;

namespace RevitFrameStability.AddIn.Commands;

/// <summary>A ribbon command from which no exception reaches Revit.</summary>
internal abstract class GuardedCommand : ExternalCommand
{
    protected static Workspace Workspace => Workspace.Current;

    protected static Reporter Reporter => Workspace.Reporter;

    protected static Texts Texts => Reporter.Texts;

    protected Document Project =>
        Application.ActiveUIDocument?.Document is { IsFamilyDocument: false } project
            ? project
            : throw new InputRefusedException(Texts.Text("command.noProject"));

    /// <summary>Revit undoes all that a command did unless it succeeds. Each of our changes is whole by itself, so all commands succeed.</summary>
    public sealed override void Execute()
    {
        Reporter.Log.Information("{Command}", GetType().Name);
        Reporter.Guard(GetType().Name, Run);
        Result = Result.Succeeded;
    }

    /// <summary>Hands a page or a folder to the program that Windows has for it.</summary>
    protected static void Open(string path)
    {
        try
        {
            Process.Start(new ProcessStartInfo(path) { UseShellExecute = true })?.Dispose();
        }
        catch (System.ComponentModel.Win32Exception)
        {
            Reporter.Tell(Texts.Text("command.written"), path);
        }
    }

    protected abstract void Run();

    /// <exception cref="OperationCanceledException">The user closed the dialog without saving.</exception>
    protected CheckSettings EditSettings(CheckSettings? current)
    {
        var settings = new SettingsViewModel(current, current?.Language ?? Texts.Language);
        new SettingsWindow(settings).Over(Application.MainWindowHandle).ShowDialog();
        var saved = settings.Result ?? throw new OperationCanceledException();
        if (!Project.IsReadOnly)
            SettingsStore.Write(Project, saved, Texts.Language);
        return saved;
    }

    /// <summary>The latest run, provided that it still describes the model.</summary>
    protected ModelRun CurrentRun()
    {
        var run = Workspace.LatestOf(Project) ?? throw new InputRefusedException(Texts.Text("command.noResults"));
        var current = run.StillDescribesModel();
        Workspace.Pane.Refresh();
        return current ? run : throw new InputRefusedException(Texts.Text("command.stale"));
    }

    /// <summary>Does work on another thread behind a modal window, so that the model cannot change meanwhile.</summary>
    protected T Await<T>(string title, Func<ProgressViewModel, T> work)
    {
        using var progress = new ProgressViewModel(Texts.Language, title);
        var task = Task.Run(() => work(progress));
        new ProgressWindow(progress, task).Over(Application.MainWindowHandle).ShowDialog();
        return task.GetAwaiter().GetResult();
    }

    protected static string PickFolder(string title)
    {
        var dialog = new Microsoft.Win32.OpenFolderDialog { Title = title };
        return dialog.ShowDialog() == true ? dialog.FolderName : throw new OperationCanceledException();
    }
}
