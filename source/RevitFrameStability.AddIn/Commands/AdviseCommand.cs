using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows.Advice;
using RevitFrameStability.Desktop;
using RevitFrameStability.Presentation.Advice;
using RevitFrameStability.Revit.Advice;
using RevitFrameStability.Revit.Extraction;
using RevitFrameStability.Revit.Storage;
using Building = RevitFrameStability.Core.Buildings.Building;

namespace RevitFrameStability.AddIn.Commands;

/// <summary>Its windows are modal, so the model that a proposal is applied to is the one for which it was found.</summary>
internal sealed class AdviseCommand : GuardedCommand
{
    protected override void Run()
    {
        var stored = SettingsStore.Read(Project, Texts.Language) ?? EditSettings(null);
        var language = stored.Language ?? Texts.Language;
        var settings = stored with { Language = language, Analysis = AnalysisKind.Ordinary };
        var building = ModelReader.Read(Project, language);
        var advice = new AdviceViewModel(language, target => Search(building, settings, target));
        var window = new AdviceWindow(advice).Over(Application.MainWindowHandle);
        window.ContentRendered += (_, _) => advice.SearchCommand.Execute(null);
        if (window.ShowDialog() != true)
            return;
        var changed = ProposalWriter.Apply(Project, building, advice.Selected!.Proposal, language);
        Reporter.Tell(Texts.Text("advise.applied", changed), Texts.Text("advise.applied.more"));
    }

    private AdviceResults? Search(Building building, CheckSettings settings, AdviceTarget target)
    {
        AdviceResults? advice = null;
        Reporter.Guard("Advise", () => advice = Await(Texts.Text("advise.title"), progress => Adviser.Advise(
                    building,
                    settings,
                    target,
                    new()
                    {
                        Logger = Reporter.Log,
                        Progress = progress,
                        Cancellation = progress.Cancellation,
                    }
                )));
        return advice;
    }
}
