using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>Sets the checks that each member had against those that its role requires. One that lacks any does not pass.</summary>
internal sealed class RequiredCheckTable
{
    public const string Missing = "requiredCheckMissing";

    private const string AllChecks = "all";

    private readonly DesignBasis _basis;
    private readonly Func<Waiver, ElementResult, bool> _isWaived;
    private readonly List<Entry> _entries;

    public RequiredCheckTable(IEnumerable<ElementResult> elements, DesignBasis basis, Func<Waiver, ElementResult, bool> isWaived)
    {
        (_basis, _isWaived) = (basis, isWaived);
        _entries = [.. elements.Where(element => element.Role is not null).SelectMany(EntriesOf)];
    }

    private Texts Texts => _basis.Texts;

    /// <summary>By role, and then in the order of the requirements.</summary>
    public List<RequiredCheck> Rows() =>
        [
            .. _entries
                .GroupBy(entry => (Role: entry.Element.Role!.Value, entry.Place, entry.Code, entry.Outcome, entry.Reason))
                .OrderBy(row => (row.Key.Role, row.Key.Place, row.Key.Outcome))
                .ThenBy(row => row.Key.Reason, StringComparer.Ordinal)
                .Select(row => new RequiredCheck
                {
                    Role = row.Key.Role,
                    Code = row.Key.Code,
                    Title = Texts.Text("required." + row.Key.Code),
                    Outcome = row.Key.Outcome,
                    Clauses = Sorted(row.SelectMany(entry => entry.Checks, (_, check) => check.Clause)),
                    Reason = row.Key.Reason is { } key ? Texts.Text(key) : null,
                    Count = row.Count(),
                    ElementIds = row.Key.Outcome == CheckOutcome.Done ? [] : Sorted(row.Select(entry => entry.Element.Id)),
                }),
        ];

    /// <summary>A member that fails needs no further check to tell it so.</summary>
    public ElementUpdates WithholdPasses()
    {
        var (updates, text) = (new ElementUpdates(), Texts.Text("governing." + Missing));
        foreach (var entry in _entries.Where(entry => entry is { Outcome: CheckOutcome.NotChecked, Element.Status: ElementStatus.Pass }))
            updates.Update(entry.Element.Id, element => element.Unchecked(Missing, text));
        return updates;
    }

    private static List<string> Sorted(IEnumerable<string> texts) => [.. texts.Distinct().Order(StringComparer.Ordinal)];

    private IEnumerable<Entry> EntriesOf(ElementResult element) =>
        element.Status switch
        {
            ElementStatus.WeightOnly or ElementStatus.Excluded => [],
            ElementStatus.NotChecked =>
            [
                new(element, int.MaxValue, AllChecks, CheckOutcome.NotChecked, "governing." + element.Governing, []),
            ],
            _ => Requirements.Of(element.Role!.Value, _basis.Standard).Select((requirement, place) => EntryOf(element, requirement, place)),
        };

    private Entry EntryOf(ElementResult element, Requirement requirement, int place)
    {
        var checks = element.Checks.Where(check => requirement.Checks.Contains(check.Code)).ToList();
        if (checks.Count > 0 || element.RequiredSteel.Any(steel => requirement.Steel.Contains(steel.Code)))
            return new(element, place, requirement.Code, CheckOutcome.Done, null, checks);
        if (requirement.Waivers.Where(waiver => _isWaived(waiver, element)).ToList() is [var waiver, ..])
            return new(element, place, requirement.Code, CheckOutcome.NotApplicable, "waiver." + SettingValue.Spell(waiver), []);
        var reason = element.Status == ElementStatus.Pass ? "governing." + Missing : "required.failsAlready";
        return new(element, place, requirement.Code, CheckOutcome.NotChecked, reason, []);
    }

    /// <param name="Place">In its role's list.</param>
    /// <param name="Reason">The key of a message.</param>
    private sealed record Entry(ElementResult Element, int Place, string Code, CheckOutcome Outcome, string? Reason, List<Check> Checks);
}
