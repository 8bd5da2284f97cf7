using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Roles;

/// <summary>Why an element is not analysed: the code of the finding that says so.</summary>
internal sealed record Disposition(ElementStatus Status, string Code);

/// <summary>Keeps account of what idealisation does to each element, and of what the settings let it do.</summary>
internal sealed class Ledger(ModelSettings settings, RunLog log)
{
    private readonly HashSet<string> _keptAsDrawn = [.. settings.KeepAsDrawn ?? []];
    private readonly Dictionary<string, Disposition> _setAside = [];
    private readonly List<BuildingElement> _weightOnly = [];

    public RunLog Log => log;

    public IReadOnlyDictionary<string, Disposition> Dispositions => _setAside;

    /// <summary>The elements that give load and no stiffness.</summary>
    public IReadOnlyList<BuildingElement> WeightOnly => _weightOnly;

    public bool Allows(Repair repair, BuildingElement element) =>
        settings.SkipRepairs?.Contains(repair) != true && !_keptAsDrawn.Contains(element.Id);

    public void Repaired(Repair repair, BuildingElement element) => log.Info(SettingValue.Spell(repair), element.Ids);

    /// <summary>Makes a repair if it is allowed, and reports it.</summary>
    public bool TryRepair(Repair repair, BuildingElement element)
    {
        if (!Allows(repair, element))
            return false;
        Repaired(repair, element);
        return true;
    }

    public void Exclude(BuildingElement element, string code, Severity severity = Severity.Info) =>
        SetAside(element, severity == Severity.Incomplete ? ElementStatus.NotChecked : ElementStatus.Excluded, code, severity);

    public void KeepWeight(BuildingElement element, string code, Severity severity = Severity.Info)
    {
        _weightOnly.Add(element);
        SetAside(element, severity == Severity.Incomplete ? ElementStatus.NotChecked : ElementStatus.WeightOnly, code, severity);
    }

    private void SetAside(BuildingElement element, ElementStatus status, string code, Severity severity)
    {
        foreach (var id in element.Ids)
            _setAside[id] = new(status, code);
        log.Add(severity, code, element.Ids);
    }
}
