using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows.Advice;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Reports.Advice;

internal static class AdviceOutput
{
    public static ToolOutput Of(AdviceResults advice, Building building, Wording words) =>
        new(
            "advice",
            advice.Name,
            advice.Message,
            [Comparison(advice, words), Changes(advice, words, LabelsOf(building, words))],
            advice.Assumptions
        )
        {
            Stale = [.. Enumerable.Range(1, Adviser.MostProposals).Skip(advice.Proposals.Count).Select(FileOf)],
            Attachments =
            [
                .. advice.Proposals.Select(
                    (proposal, index) => (FileOf(index + 1), BuildingFile.ToJson(Adviser.Apply(building, proposal)))
                ),
            ],
        };

    public static Table Comparison(AdviceResults advice, Wording words) =>
        new TableBuilder<(Proposal? Proposal, int Number)>(
            words,
            "proposals",
            [(null, 0), .. advice.Proposals.Select((proposal, index) => (proposal, index + 1))]
        )
            .Text("design", row => row.Proposal is null ? words["advice.asDrawn"] : words["advice.proposal", row.Number])
            .Number("addedVolume", 1, row => row.Proposal?.AddedVolume)
            .Number("addedCost", 0, row => row.Proposal?.AddedCost)
            .Performance(row => row.Proposal?.Confirmed ?? advice.AsDrawn, words)
            .Build(words["note.proposals"]);

    public static Table Changes(AdviceResults advice, Wording words, ElementLabels? labels = null) =>
        new TableBuilder<(DesignChange Change, int Number)>(
            words,
            "changes",
            advice.Proposals.SelectMany((proposal, index) => proposal.Changes.Select(change => (change, index + 1)))
        )
            .Text("design", row => words["advice.proposal", row.Number])
            .Text("change", row => row.Change.Description)
            .Number("count", 0, row => row.Change.ElementIds.Count)
            .Text("elements", row => labels?.Tally(row.Change.ElementIds, 6))
            .Build(words["note.changes"]);

    private static string FileOf(int proposal) => FormattableString.Invariant($"proposal-{proposal}.building.json");

    private static ElementLabels LabelsOf(Building building, Wording words) =>
        new(building.Elements.Select(element => (element.Id, element.Name)), words);
}
