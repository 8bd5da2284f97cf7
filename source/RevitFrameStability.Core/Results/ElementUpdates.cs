using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Results;

/// <summary>
/// What one stage has to say of the drawn elements. It cannot read what another has said, so stages may run in any order;
/// their updates are applied at the end, in a fixed one.
/// </summary>
internal sealed class ElementUpdates
{
    private readonly List<(string Id, Func<ElementResult, ElementResult> Change)> _changes = [];

    public IReadOnlyList<(string Id, Func<ElementResult, ElementResult> Change)> Changes => _changes;

    /// <summary>Threads may update at once, if they change different things.</summary>
    public void Update(string id, Func<ElementResult, ElementResult> change)
    {
        lock (_changes)
            _changes.Add((id, change));
    }

    /// <summary>Of every drawn element that a member is made of.</summary>
    public void Update(BuildingElement member, Func<ElementResult, ElementResult> change)
    {
        foreach (var id in member.Ids)
            Update(id, change);
    }
}
