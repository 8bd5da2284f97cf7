using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>One result for every element read. Each starts unchecked, with the reason, and only a check makes it pass.</summary>
internal sealed class ElementResults
{
    private const string Pending = "notChecked";

    private readonly Dictionary<string, ElementResult> _results = [];
    private readonly RunLog _log;
    private readonly Texts _texts;

    public ElementResults(Building building, AnalyticalModel model, DesignBasis basis)
    {
        (_log, _texts) = (basis.Log, basis.Texts);
        var analysed = model.Analysed.SelectMany(element => element.Ids).ToHashSet();
        var footings = model.Physical.Footings.Select(footing => footing.Id).ToHashSet();
        foreach (var element in building.Elements)
        {
            var disposition = analysed.Contains(element.Id)
                ? new(ElementStatus.NotChecked, model.Materials.IsConcrete(element) ? Pending : "materialNotChecked")
                : model.Dispositions.GetValueOrDefault(element.Id, new(ElementStatus.NotChecked, Pending));
            var setAside = analysed.Contains(element.Id) ? null : model.Dispositions.GetValueOrDefault(element.Id);
            var role = RoleTable.Of(element, model.Physical.Roles.GetValueOrDefault(element.Id), setAside);
            var kind =
                footings.Contains(element.Id) ? ElementKind.Footing
                : element.Kind == ElementKind.Footing && role.Role == ElementRole.Column ? ElementKind.Column
                : element.Kind;
            Add(element.Id, kind, element.Name, disposition, role);
        }

        foreach (var element in building.Unread)
        {
            var excluded = Screening.Selects(basis.Settings.Exclude, element.Kind, element.Id);
            Add(
                element.Id,
                element.Kind,
                element.Name,
                excluded ? new(ElementStatus.Excluded, "excluded") : new(ElementStatus.NotChecked, "unread"),
                new(ElementRole.LeftOut, excluded ? "excluded" : "unread")
            );
        }
    }

    public IReadOnlyList<ElementResult> All => [.. _results.Values];

    public void Apply(ElementUpdates updates)
    {
        foreach (var (id, change) in updates.Changes)
            _results[id] = change(_results[id]);
    }

    /// <summary>Once every check is made: withholds the pass where one is lacking, and makes findings of what is left unchecked.</summary>
    public List<RequiredCheck> Settle(Building building, BuildingAnalysis analysis)
    {
        var basis = analysis.Basis;
        Apply(UncheckedMembers.ExcuseUnloaded(analysis));
        Apply(UncheckedMembers.HandOver(All, building, analysis.Model.Materials, basis));
        var table = new RequiredCheckTable(All, basis, Waivers.In(analysis));
        Apply(table.WithholdPasses());

        // Again, for those that have just lost their pass.
        Apply(UncheckedMembers.HandOver(All, building, analysis.Model.Materials, basis));
        UncheckedMembers.Report(All, basis);
        return table.Rows();
    }

    /// <summary>Makes a finding of the elements that fail.</summary>
    public void Report() => FailingMembers.Report(_results.Values, _log);

    private void Add(string id, ElementKind kind, string? name, Disposition disposition, Assignment role) =>
        _results[id] = new()
        {
            Id = id,
            Kind = kind,
            Name = name,
            Role = role.Role,
            RoleReason = _texts.Text("role." + role.Reason),
            Status = disposition.Status,
            Utilisation = null,
            Governing = disposition.Code,
            GoverningText = _texts.Text("governing." + disposition.Code),
        };
}
