using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Roles;

internal static class Inspected
{
    public static CheckResults Inspect(this Sketch sketch) => sketch.Build().Inspect();

    public static CheckResults Inspect(this Building building) => StabilityCheck.Inspect(building, Sketch.Plain).Results;

    public static ElementRole? RoleOf(this CheckResults results, string id) => results.Elements.Single(element => element.Id == id).Role;

    public static IEnumerable<string> WithRole(this CheckResults results, ElementRole role) =>
        results.Elements.Where(element => element.Role == role).Select(element => element.Id);

    public static IEnumerable<string> Gaps(this CheckResults results) =>
        results.Findings.Where(finding => finding.Severity == Severity.Incomplete).Select(finding => finding.Code);

    public static Sketch With(this Sketch sketch, string idPrefix, Func<BuildingElement, BuildingElement> change) =>
        sketch.Change<BuildingElement>(element => element.Id.StartsWith(idPrefix, StringComparison.Ordinal) ? change(element) : element);

    public static Sketch MadeOf(this Sketch sketch, string idPrefix, string material, bool? loadBearing = null) =>
        sketch.With(idPrefix, element => element with { Material = material, Evidence = new() { LoadBearing = loadBearing } });

    public static Sketch Room(this Sketch sketch, double width, double depth, double foot, double head, string id) =>
        sketch
            .Wall(0, 0, width, 0, foot, head, id + "S")
            .Wall(width, 0, width, depth, foot, head, id + "E")
            .Wall(width, depth, 0, depth, foot, head, id + "N")
            .Wall(0, depth, 0, 0, foot, head, id + "W");
}
