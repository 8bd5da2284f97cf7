using Autodesk.Revit.DB;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Revit.Editing;
using RevitFrameStability.Revit.Extraction;
using Building = RevitFrameStability.Core.Buildings.Building;

namespace RevitFrameStability.Revit.Advice;

/// <summary>Makes a proposal's changes in one undo step. Half a proposal is not what was analysed, so it is made whole or not at all.</summary>
internal static class ProposalWriter
{
    private const int NamesListed = 5;

    /// <param name="building">The model as it was read for the proposal.</param>
    /// <returns>How many elements were changed.</returns>
    /// <exception cref="InputRefusedException">Some element cannot be changed. The message names it.</exception>
    public static int Apply(Document document, Building building, Proposal proposal, Language language)
    {
        var log = new WordedLog(Texts.Of<ModelEdit>(language));
        void Refuse(string key, IEnumerable<string?> names)
        {
            if (names.ToList() is { Count: > 0 } all)
                throw new InputRefusedException(log.Text(key, all.Count, string.Join(", ", all.Distinct().Take(NamesListed))));
        }

        var read = building.Elements.ToDictionary(element => element.Id);
        var asked = proposal.Changes.SelectMany(change => change.ElementIds.Select(id => (Before: read[id], Change: change))).ToList();
        Refuse("apply.linked", asked.Where(item => ElementKey.IsLinked(item.Before.Id)).Select(item => item.Before.Name));
        var changes = asked
            .GroupBy(item => ElementKey.Whole(item.Before.Id))
            .Select(group => ElementChange.Of(document.GetElement(group.Key), group.First().Before, [.. group.Select(item => item.Change)]))
            .ToList();
        Refuse("apply.grouped", changes.Where(change => change.Element.GroupId.IsValid()).Select(change => change.Before.Name));
        var rights = EditRights.Borrow(document, changes.Select(change => change.Element), log);
        Refuse("apply.owned", changes.Where(change => !rights.Allow(change.Element)).Select(change => change.Before.Name));

        using var edit = new ModelEdit(document, log.Text("undo.apply"), log);
        var types = new TypeMaker(document, log);
        var unmet = changes;

        // Nothing says which of a square section's two parameters is its width, so where one way round is wrong the other is tried.
        foreach (var swapped in new[] { false, true })
        {
            if (unmet.Count == 0)
                break;
            var round = unmet;
            edit.ChangeModel(() => round.ForEach(change => types.Assign(change, swapped)));
            unmet = Unmet(round, ModelReader.Read(document, language));
        }

        Refuse("apply.notSizeable", unmet.Select(change => change.Before.Name));
        edit.ChangeModel(() => types.DeleteUnused(changes.Select(change => change.Element)));
        edit.Complete();
        return changes.Count;
    }

    private static List<ElementChange> Unmet(List<ElementChange> changes, Building after)
    {
        var elements = after.Elements.ToDictionary(element => element.Id);
        var strengths = after.Materials.ToDictionary(material => material.Id, material => material.Fck);
        return changes.FindAll(change =>
            elements.GetValueOrDefault(change.Before.Id) is var now
            && !change.IsMetBy(now, strengths.GetValueOrDefault(now?.Material ?? ""))
        );
    }
}
