using System.Windows.Threading;
using Autodesk.Revit.UI;
using Autodesk.Revit.UI.Events;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows.Auditing;
using RevitFrameStability.Presentation.Progress;
using RevitFrameStability.Reports;
using RevitFrameStability.Reports.Auditing;
using RevitFrameStability.Revit.Auditing;

namespace RevitFrameStability.AddIn.Commands;

/// <summary>The audit runs on another thread, and comes back to Revit's, inside this command, to read each model.</summary>
internal sealed class AuditCommand : GuardedCommand
{
    /// <summary>The second command link of Revit's dialog about missing links: "Ignore and continue opening the project".</summary>
    private const int IgnoreAndContinue = 1002;

    private readonly Dispatcher _revitThread = Dispatcher.CurrentDispatcher;

    protected override void Run()
    {
        var folder = PickFolder(Texts.Text("audit.pick"));
        var models = DetachedModel.Under(folder).ConvertAll(path => new RevitModel(this, folder, path));
        if (models.Count == 0)
            throw new InputRefusedException(Texts.Text("audit.none", folder));
        var output = Path.Combine(folder, "stability-audit");
        var audit = Await(Texts.Text("audit.title", models.Count), progress =>
        {
            progress.Show(Texts.Text("audit.starting"), 0);

            // A model's file does not change when its links do, so no earlier result is taken on trust.
            var results = Auditor.Run(
                models,
                new()
                {
                    Folder = output,
                    Force = true,
                    Language = Texts.Language,
                    Logger = Reporter.Log,
                    Progress = new Steps(progress),
                    Cancellation = progress.Cancellation,
                }
            );
            AuditFiles.Write(output, results);
            return results;
        });
        if (Reporter.Confirm(Texts.Text("audit.done"), $"{AuditFiles.Tally(audit, new(Texts.Language))}\n\n{output}"))
            Open(Path.Combine(output, AuditFiles.PageName));
    }

    private static void Answer(object? sender, DialogBoxShowingEventArgs dialog)
    {
        Reporter.Log.Information("Answered the dialog {Dialog}", dialog.DialogId);
        int[] answers =
            dialog.DialogId == "TaskDialog_Unresolved_References"
                ? [IgnoreAndContinue]
                : [(int)TaskDialogResult.Close, (int)TaskDialogResult.Ok, (int)TaskDialogResult.No, (int)TaskDialogResult.Cancel];
        _ = answers.Any(dialog.OverrideResult);
    }

    private (Building, CheckSettings) Read(string path, CancellationToken cancellation) =>
        _revitThread.Invoke(
            () =>
            {
                Application.DialogBoxShowing += Answer;
                try
                {
                    return DetachedModel.Read(Application.Application, path, Texts.Language, cancellation);
                }
                finally
                {
                    Application.DialogBoxShowing -= Answer;
                }
            },
            DispatcherPriority.Background,
            CancellationToken.None
        );

    private sealed class RevitModel(AuditCommand command, string folder, string path)
        : AuditModel(Path.GetRelativePath(folder, path).Replace('\\', '/'))
    {
        public override string Fingerprint() => File;

        public override AuditJob Open(CancellationToken cancellation)
        {
            var (building, settings) = command.Read(path, cancellation);
            return new BuildingAuditModel(File, Fingerprint(), _ => building, settings).Open(cancellation);
        }
    }

    private sealed class Steps(ProgressViewModel progress) : IProgress<AuditProgress>
    {
        public void Report(AuditProgress value) =>
            progress.Show(
                $"{value.Done}/{value.Total} · {value.Entry.File}: {new Wording(Texts.Language).Name(value.Entry.Verdict)}",
                (double)value.Done / value.Total
            );
    }
}
