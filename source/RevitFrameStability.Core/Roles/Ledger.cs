using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Roles;

/// <summary>Why an element is not analysed: the code of the finding that says so.</summary>
internal sealed record Disposition(ElementStatus Status, string Code);

/// <summary>Keeps account of what idealisation does to each element, and of what the settings let it do.</summary>
internal sealed class Ledger(DesignBasis basis)
{
    private readonly HashSet<string> _keptAsDrawn = [.. basis.Settings.Model.KeepAsDrawn ?? []];
    private readonly Dictionary<string, Disposition> _setAside = [];
    private readonly Dictionary<string, Assignment> _roles = [];
    private readonly List<BuildingElement> _weightOnly = [];

    public DesignBasis Basis => basis;

    public RunLog Log => basis.Log;

    public IReadOnlyDictionary<string, Disposition> Dispositions => _setAside;

    /// <summary>The elements that give load and no stiffness.</summary>
    public IReadOnlyList<BuildingElement> WeightOnly => _weightOnly;

    /// <summary>By id, the roles that are not simply what the element is drawn as.</summary>
    public IReadOnlyDictionary<string, Assignment> Roles => _roles;

    private ModelSettings Settings => basis.Settings.Model;

    /// <summary>The settings say that it is structure. An id outranks a kind.</summary>
    public bool IsForced(BuildingElement element) =>
        Settings.Structural?.Ids?.Contains(element.Id) == true
        || (Screening.Selects(Settings.Structural, element.Kind, element.Id) && !IsBarred(element));

    /// <summary>The settings say that it is not.</summary>
    public bool IsBarred(BuildingElement element) => Screening.Selects(Settings.NonStructural, element.Kind, element.Id);

    public void Assign(BuildingElement element, ElementRole role, string reason, bool replaces = true)
    {
        foreach (var id in element.Ids.Where(id => replaces || !_roles.ContainsKey(id)))
            _roles[id] = new(role, reason);
    }

    public bool Allows(Repair repair, BuildingElement element) =>
        Settings.SkipRepairs?.Contains(repair) != true && !_keptAsDrawn.Contains(element.Id);

    public void Repaired(Repair repair, BuildingElement element) => Log.Info(SettingValue.Spell(repair), element.Ids);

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
        Log.Add(severity, code, element.Ids);
    }
}
