using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Roles;

/// <summary>An element's role, and the code of the reason. The message <c>role.CODE</c> puts it in words.</summary>
internal sealed record Assignment(ElementRole Role, string Reason);

/// <summary>The role that follows from what the classifier found, and from what became of the element.</summary>
internal static class RoleTable
{
    /// <param name="setAside">Null where the element is analysed or is a footing.</param>
    public static Assignment Of(BuildingElement element, Assignment? assigned, Disposition? setAside) =>
        (setAside is null ? null : OfSetAside(element.Kind, setAside.Code)) ?? assigned ?? AsDrawn(element);

    public static Assignment? OfSetAside(ElementKind kind, string code)
    {
        ElementRole? role = code switch
        {
            "excluded" or "noSize" or "outlineCrosses" or "unread" => ElementRole.LeftOut,
            "demolished" => ElementRole.Demolished,
            "duplicate" => ElementRole.Duplicate,
            "groundSlab" or "beamOnGround" => ElementRole.OnSoil,
            "cladding" or "floorFinish" or "roofCovering" or "lightLayer" => ElementRole.Finish,
            "joistLayer" => ElementRole.JoistFloor,
            "unsupported" => ElementRole.Unsupported,
            "accessory" or "tooSmallForAFloor" or "footingOnAFloor" => ElementRole.NonStructural,
            "notStructural" or "masonry" or "tooThin" or "wallMaterialUnknown" or "markedNonBearing" => kind == ElementKind.Wall
                ? ElementRole.Partition
                : ElementRole.NonStructural,
            _ => null,
        };
        return role is { } found ? new(found, code) : null;
    }

    private static Assignment AsDrawn(BuildingElement element) =>
        element switch
        {
            Column => new(ElementRole.Column, "column"),
            Beam => new(ElementRole.Beam, "beam"),
            Brace => new(ElementRole.Brace, "brace"),
            Slab => new(ElementRole.Floor, "floor"),
            Wall => new(ElementRole.Wall, "wall"),
            Footing { Type: FootingType.Pile } => new(ElementRole.Pile, "pile"),
            Footing => new(ElementRole.Footing, "footing"),
            _ => new(ElementRole.Stair, "stairFlight"),
        };
}
