using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>The members that the user says are another's to check.</summary>
internal sealed class CheckedElsewhere(MemberSelection? listed)
{
    private readonly HashSet<string> _ids = [.. listed?.Ids ?? []];

    public bool Has(BuildingElement element, MaterialBook materials) => Has(element, element.Kind, null, materials);

    /// <param name="kind">What it is taken as, which may not be what it is drawn as.</param>
    public bool Has(BuildingElement element, ElementKind kind, ElementRole? role, MaterialBook materials)
    {
        if (listed is null)
            return false;
        var hasItsId = _ids.Contains(element.Id) || (element.PartOf is { } whole && _ids.Contains(whole));
        var hasItsKind = listed.Kinds?.Any(one => one == MemberKind.Pile ? role == ElementRole.Pile : one.ToString() == kind.ToString());
        return hasItsId || hasItsKind == true || listed.Materials?.Any(name => IsOf(element, name, materials)) == true;
    }

    /// <summary>Of a finding that a member is not checked.</summary>
    public Severity SeverityOf(BuildingElement element, MaterialBook materials) =>
        Has(element, materials) ? Severity.Info : Severity.Incomplete;

    /// <summary>Those that are no kind of material and no material of the building, and so are likely to be misspelled.</summary>
    public IEnumerable<string> UnknownMaterials(Building building)
    {
        var known = building.Materials.SelectMany(material => new[] { material.Id, material.Name }).Concat(Enum.GetNames<MaterialKind>());
        return listed?.Materials?.Where(name => !known.OfType<string>().Any(other => LevelNames.AreSame(name, other))) ?? [];
    }

    private static bool IsOf(BuildingElement element, string name, MaterialBook materials) =>
        new[] { materials.KindOf(element).ToString(), element.Material, materials.NameOf(element) }
            .OfType<string>()
            .Any(own => LevelNames.AreSame(own, name));
}
