using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports;
using RevitFrameStability.Reports.Summary;

namespace RevitFrameStability.Presentation.Advice;

internal sealed record TargetChoice(string Label, AdviceTarget Target)
{
    public override string ToString() => Label;
}

/// <param name="Caution">What it leaves unmet or makes worse; empty where nothing.</param>
internal sealed record ProposalRow(Proposal Proposal, string Title, string Changes, string Outcome, string Caution)
{
    public override string ToString() => Title;
}

/// <summary>Chooses a target, shows the proposals that reach it, and lets one be picked.</summary>
/// <param name="search">Gives null where the user cancelled it.</param>
internal sealed partial class AdviceViewModel(Language language, Func<AdviceTarget, AdviceResults?> search) : ObservableObject
{
    private readonly Wording _words = new(language);

    public event EventHandler? Applied;

    public Labels Labels { get; } = new(language);

    public IReadOnlyList<TargetChoice> Targets =>
        field ??= [
            new(Labels["advice.nonSway"], new() { GammaZ = 1.1 }),
            new(Labels["advice.nonSwayAndDrift"], new() { GammaZ = 1.1, Drift = 1 }),
            new(Labels["advice.swayAndDrift"], new() { GammaZ = 1.3, Drift = 1 }),
        ];

    [ObservableProperty]
    public partial int TargetIndex { get; set; }

    [ObservableProperty]
    public partial string Message { get; private set; } = "";

    [ObservableProperty]
    public partial string AsDrawn { get; private set; } = "";

    [ObservableProperty]
    public partial IReadOnlyList<ProposalRow> Proposals { get; private set; } = [];

    [ObservableProperty]
    [NotifyCanExecuteChangedFor(nameof(ApplyCommand))]
    public partial ProposalRow? Selected { get; set; }

    [RelayCommand]
    private void Search()
    {
        if (search(Targets[TargetIndex].Target) is not { } advice)
            return;
        (Message, AsDrawn) = (advice.Message, Labels.Texts.Text("advice.asDrawn", Figures(advice.AsDrawn)));
        Proposals = [.. advice.Proposals.Select((proposal, index) => Row(proposal, index + 1, advice.AsDrawn))];
        Selected = Proposals is [var cheapest, ..] ? cheapest : null;
    }

    private bool CanApply() => Selected is not null;

    [RelayCommand(CanExecute = nameof(CanApply))]
    private void Apply() => Applied?.Invoke(this, EventArgs.Empty);

    private ProposalRow Row(Proposal proposal, int number, Performance asDrawn)
    {
        var newlyFailing = proposal.Confirmed.FailingIds.Except(asDrawn.FailingIds).Count();
        return new(
            proposal,
            Labels.Texts.Text("advice.proposal", number, proposal.AddedVolume),
            string.Join('\n', proposal.Changes.Select(change => "• " + change.Description)),
            Figures(proposal.Confirmed),
            $"{(proposal.MeetsTarget ? "" : Labels["advice.short"])} {(newlyFailing == 0 ? "" : Labels.Texts.Text("advice.newlyFailing", newlyFailing))}".Trim()
        );
    }

    private string Figures(Performance performance) =>
        Labels.Texts.Text(
            "advice.figures",
            _words.Number(performance.GammaZX, 3),
            _words.Number(performance.GammaZY, 3),
            _words.Ratio(performance.Drift),
            _words.Ratio(performance.Utilisation),
            _words.Name(Headline.Shown(performance.Verdict, performance.Parts))
        );
}
