using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Members;

/// <summary>The least class of concrete for the exposure. A class that is assumed is not judged.</summary>
internal static class Durability
{
    /// <summary>To be applied after the checks of strength: the rule joins those, and makes no element pass by itself.</summary>
    public static ElementUpdates Check(Building building, MaterialBook materials, DesignBasis basis)
    {
        var updates = new ElementUpdates();
        foreach (var alike in building.Elements.Where(materials.IsConcrete).GroupBy(materials.KnownFckMpa))
        {
            if (alike.Key is not { } fck)
                continue;
            var sheet = new CheckSheet(basis, new Concrete { ElementId = alike.First().Id, FckMpa = fck });
            sheet.Add(CheckKind.ConcreteClass, DesignStrengths.KpaPerMpa * basis.LeastFckMpa, DesignStrengths.KpaPerMpa * fck);
            var rule = sheet.Close(null);
            foreach (var element in alike)
                updates.Update(element.Id, result => Joined(result, rule));
        }

        return updates;
    }

    private static ElementResult Joined(ElementResult element, MemberResult rule) =>
        element.Checks.Count == 0 ? element
        : rule.Utilisation > 1 ? rule.AddTo(element)
        : element with { Checks = [.. element.Checks, .. rule.Checks] };

    private sealed record Concrete : MemberDemand;
}
