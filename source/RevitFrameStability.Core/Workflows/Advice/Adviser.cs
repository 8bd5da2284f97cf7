using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows.Advice.Search;
using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Workflows.Advice;

/// <summary>Says what to stiffen: the cheapest few changes of size and concrete that bring a building within a target.</summary>
internal static class Adviser
{
    internal const double UsualGammaZ = GlobalStability.NonSwayLimit,
        HighSwayGammaZ = GlobalStability.AmplificationLimit;
    internal const double LowestGammaZ = 1.001,
        HighestGammaZ = 3,
        LowestDrift = 0.01,
        HighestDrift = 10;
    internal const int MostProposals = 3;
    private const int MostStrengthenings = 4,
        MostSearches = 3;

    /// <summary>The parts of the work that are done when the first check, and then the search, has ended.</summary>
    private const double Checked = 0.1,
        Searched = 0.7;

    /// <summary>Every proposal returned has been through a full check. The building given is not changed.</summary>
    /// <exception cref="InputRefusedException">The building, the settings or the target cannot be used as given.</exception>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static AdviceResults Advise(
        Building building,
        CheckSettings? settings = null,
        AdviceTarget? target = null,
        AdviceOptions? options = null
    )
    {
        (settings, options) = (ImpliedSettings.Of(settings ?? new(), new()), options ?? new());
        var log = new WordedLog(settings.Texts());
        target = Validated(target, log);
        var run = new RunOptions { Logger = options.Logger, Cancellation = options.Cancellation };
        CheckResults Check(Building design) => StabilityCheck.Judge(design, settings, run);

        var drawn = Check(building);
        var asDrawn = Performances.Of(drawn);
        options.Progress?.Report(Checked);
        Confirmed Confirm(Candidate candidate)
        {
            var results = Check(BuildingChanges.Apply(building, candidate.Changes));
            var confirmed = Performances.Of(results);
            return new(
                candidate.Scheme,
                results,
                new()
                {
                    Changes = candidate.Changes,
                    MeetsTarget = confirmed.Meets(target),
                    AddedVolume = confirmed.Volume - asDrawn.Volume,
                    AddedCost = candidate.AddedCost,
                    Confirmed = confirmed,
                    NewlyFailingIds = asDrawn.Utilisation is null ? [] : [.. confirmed.FailingIds.Except(asDrawn.FailingIds)],
                }
            );
        }

        // The aim for an earthquake is an estimate. Where the full check finds it short, it is set again from that check.
        var (search, proposals, aim) = ((DesignSearch?)null, new List<Proposal>(), new SeismicAim(drawn, target));
        for (var round = 1; !asDrawn.Meets(target) && asDrawn.Drift is not null; round++)
        {
            search = DesignSearch.Start(building, settings, target, aim, log, options);
            if (search?.Run(done => options.Progress?.Report(Checked + (Searched - Checked) * done)) is not [var cheapest, .. var others])
                break;
            var first = Confirm(cheapest);
            proposals = [first.Proposal];
            if (first.Proposal.MeetsTarget || aim.IsEmpty || round == MostSearches)
            {
                proposals = Proposals(search, first, others, Confirm, settings.Advice.MaximumChanges, options);
                break;
            }

            aim = new(first.Results, target);
        }

        var outcome =
            asDrawn.Meets(target) ? AdviceOutcome.AlreadyMet
            : search is null ? AdviceOutcome.NotSolved
            : proposals.Exists(proposal => proposal.MeetsTarget) ? AdviceOutcome.Met
            : AdviceOutcome.NotMet;
        proposals = outcome == AdviceOutcome.Met ? proposals.FindAll(proposal => proposal.MeetsTarget) : [.. proposals.Take(1)];
        options.Progress?.Report(1);
        return new()
        {
            Name = building.Name,
            Language = log.Texts.Language,
            Target = target,
            Outcome = outcome,
            Message = Message(outcome, target, proposals, asDrawn, log),
            AsDrawn = asDrawn,
            Proposals = proposals,
            Assumptions = log.Texts.Assumptions(log.Defaults),
        };
    }

    /// <summary>A copy of the building with the changes made. A member whose section changes loses the bars that were modelled in it.</summary>
    public static Building Apply(Building building, Proposal proposal)
    {
        ArgumentNullException.ThrowIfNull(building);
        ArgumentNullException.ThrowIfNull(proposal);
        return BuildingChanges.Apply(building, proposal.Changes);
    }

    /// <summary>The cheapest design, the same with its failing members enlarged, and others while there is room.</summary>
    private static List<Proposal> Proposals(
        DesignSearch search,
        Confirmed first,
        List<Candidate> others,
        Func<Candidate, Confirmed> confirm,
        int? mostChanges,
        AdviceOptions options
    )
    {
        List<Proposal> proposals = [first.Proposal];
        if (first.Proposal.MeetsTarget && Strengthened(first, search, confirm, mostChanges) is { } stronger)
            proposals.Add(stronger);
        foreach (var candidate in others.Take(MostProposals - proposals.Count))
        {
            options.Progress?.Report(Searched + (1 - Searched) * proposals.Count / MostProposals);
            proposals.Add(confirm(candidate).Proposal);
        }

        return
        [
            .. proposals
                .DistinctBy(proposal => string.Join('\n', proposal.Changes.Select(change => change.Description)))
                .OrderBy(proposal => proposal.AddedCost),
        ];
    }

    /// <returns>Of the rounds that keep the target, the first with the fewest failures; null where none has fewer than the start.</returns>
    private static Proposal? Strengthened(Confirmed start, DesignSearch search, Func<Candidate, Confirmed> confirm, int? mostChanges)
    {
        var (last, best) = (start, start.Proposal);
        for (var round = 0; round < MostStrengthenings; round++)
        {
            if (search.Strengthened(last.Scheme, last.Results) is not { } candidate || candidate.Changes.Count > mostChanges)
                break;
            last = confirm(candidate);
            if (last.Proposal.MeetsTarget && last.Proposal.Confirmed.FailingIds.Count < best.Confirmed.FailingIds.Count)
                best = last.Proposal;
        }

        return ReferenceEquals(best, start.Proposal) ? null : best;
    }

    private static AdviceTarget Validated(AdviceTarget? target, WordedLog log) =>
        target switch
        {
            null or { GammaZ: null, Drift: null } => new() { GammaZ = UsualGammaZ },
            { GammaZ: not (null or (>= LowestGammaZ and <= HighestGammaZ)) } => throw new InputRefusedException(
                log.Text("advice.badGammaZ", LowestGammaZ, HighestGammaZ)
            ),
            { Drift: not (null or (>= LowestDrift and <= HighestDrift)) } => throw new InputRefusedException(
                log.Text("advice.badDrift", LowestDrift, HighestDrift)
            ),
            _ => target,
        };

    private static string Message(AdviceOutcome outcome, AdviceTarget target, List<Proposal> proposals, Performance asDrawn, WordedLog log)
    {
        var aim = log.Text(
            target.Drift is null ? "advice.aim.gammaZ"
                : target.GammaZ is null ? "advice.aim.drift"
                : "advice.aim.both",
            target.GammaZ,
            100 * target.Drift
        );
        var first = proposals.FirstOrDefault();
        var key = outcome == AdviceOutcome.NotMet && first is null ? "nothingHelps" : SettingValue.Spell(outcome);
        var (message, result) = (log.Text("advice." + key, aim), first?.Confirmed ?? asDrawn);
        if (outcome == AdviceOutcome.NotSolved || result.Verdict is Verdict.Pass or Verdict.Warn)
            return message;
        var failing =
            result.FailingIds.Count == 0 ? log.Text("advice.stillNotPassing")
            : first is null ? log.Text("advice.membersFailAsDrawn", result.FailingIds.Count)
            : log.Text(
                first.NewlyFailingIds.Count == 0 ? "advice.membersFail" : "advice.membersNewlyFail",
                result.FailingIds.Count,
                first.NewlyFailingIds.Count
            );
        var sound = proposals.FindIndex(proposal => proposal.Confirmed.Verdict is Verdict.Pass or Verdict.Warn);
        return sound < 0 ? $"{message} {failing}" : $"{message} {failing} {log.Text("advice.passes", sound + 1)}";
    }

    private sealed record Confirmed(Scheme Scheme, CheckResults Results, Proposal Proposal);
}
