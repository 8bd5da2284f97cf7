using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Ifc.AnalysisView;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>What a product's class and predefined type say that it is.</summary>
/// <param name="Kind">Null where only its shape can tell.</param>
internal sealed record ProductClass(ElementKind? Kind)
{
    private static readonly Dictionary<string, ElementKind?> Classes = new()
    {
        ["IFCCOLUMN"] = ElementKind.Column,
        ["IFCBEAM"] = ElementKind.Beam,
        ["IFCSLAB"] = ElementKind.Slab,
        ["IFCROOF"] = ElementKind.Slab,
        ["IFCRAMP"] = ElementKind.Slab,
        ["IFCRAMPFLIGHT"] = ElementKind.Slab,
        ["IFCWALL"] = ElementKind.Wall,
        ["IFCFOOTING"] = ElementKind.Footing,
        ["IFCPILE"] = ElementKind.Footing,
        ["IFCDEEPFOUNDATION"] = ElementKind.Footing,
        ["IFCCAISSONFOUNDATION"] = ElementKind.Footing,
        ["IFCSTAIR"] = ElementKind.Stair,
        ["IFCSTAIRFLIGHT"] = ElementKind.Stair,
        ["IFCMEMBER"] = null,
        ["IFCPLATE"] = null,
        ["IFCBUILDINGELEMENTPROXY"] = null,
        ["IFCBUILTELEMENT"] = null,
        ["IFCCHIMNEY"] = null,
        ["IFCELEMENTASSEMBLY"] = null,
    };

    private static readonly ProductClass Accessory = new(Kind: null) { Source = SourceClass.Accessory };

    public SlabUse? Use { get; init; }

    public FootingType? Footing { get; init; }

    public bool? Retaining { get; init; }

    /// <summary>True for a cage of bars, which is no element.</summary>
    public bool IsReinforcement { get; init; }

    public SourceClass Source { get; init; } =
        Kind switch
        {
            ElementKind.Slab => SourceClass.Slab,
            ElementKind.Wall => SourceClass.Wall,
            ElementKind.Footing => SourceClass.Foundation,
            ElementKind.Stair => SourceClass.Stair,
            _ => SourceClass.Member,
        };

    public static bool IsRead(string type) => Classes.ContainsKey(ClassOf(type));

    public static ProductClass Of(StepEntity product, IfcModel model)
    {
        if (AnalysisModel.IsMember(product.Type))
            return new(AnalysisModel.IsLine(product.Type) ? ElementKind.Beam : ElementKind.Slab);
        var type = ClassOf(product.Type);
        var predefined = type is "IFCBEAM" or "IFCCOLUMN" ? null : Predefined(product, model);
        var whole = model.Wholes[product.Id].Select(parent => parent.Type).FirstOrDefault();
        return type switch
        {
            "IFCSLAB" or "IFCROOF" => new(ElementKind.Slab)
            {
                Use = UseOf(type == "IFCROOF" || whole == "IFCROOF" ? "ROOF" : predefined, whole),
                Source = predefined == "BASESLAB" ? SourceClass.Foundation : SourceClass.Slab,
            },
            "IFCWALL" => new(ElementKind.Wall) { Retaining = predefined == "RETAININGWALL" ? true : null },
            "IFCFOOTING" => new(ElementKind.Footing) { Footing = FootingOf(predefined) },
            "IFCPILE" or "IFCDEEPFOUNDATION" or "IFCCAISSONFOUNDATION" => new(ElementKind.Footing) { Footing = FootingType.Pile },
            "IFCMEMBER" => Member(predefined, whole),
            "IFCELEMENTASSEMBLY" => Assembly(product[9].Enumeration ?? predefined),
            _ when Classes[type] is null => new(Kind: null)
            {
                Source = whole is "IFCCURTAINWALL" or "IFCRAILING" || predefined == "CURTAIN_PANEL"
                    ? SourceClass.Accessory
                    : SourceClass.Generic,
            },
            _ => new(Classes[type]),
        };
    }

    private static string ClassOf(string type) => type.Replace("STANDARDCASE", "").Replace("ELEMENTEDCASE", "");

    /// <summary>The predefined type follows the tag in every class that needs it; an element's type has it one place later.</summary>
    private static string? Predefined(StepEntity product, IfcModel model) =>
        new[] { product[8].Enumeration, model.TypeOf(product)?[9].Enumeration }.FirstOrDefault(word =>
            word is not (null or "NOTDEFINED" or "USERDEFINED")
        );

    private static SlabUse? UseOf(string? predefined, string? whole) =>
        predefined switch
        {
            "ROOF" => SlabUse.Roof,
            "LANDING" => SlabUse.Landing,
            "BASESLAB" or "PAVING" or "SIDEWALK" => SlabUse.Ground,
            _ when whole is "IFCSTAIR" => SlabUse.Landing,
            "FLOOR" => SlabUse.Floor,
            _ => null,
        };

    private static FootingType? FootingOf(string? predefined) =>
        predefined switch
        {
            "PAD_FOOTING" => FootingType.Pad,
            "STRIP_FOOTING" => FootingType.Strip,
            "PILE_CAP" => FootingType.PileCap,
            "FOOTING_BEAM" => FootingType.TieBeam,
            "CAISSON_FOUNDATION" => FootingType.Pile,
            _ => null,
        };

    /// <summary>Only one that has a body and no parts is read; its type follows the place where it is assembled.</summary>
    private static ProductClass Assembly(string? predefined) =>
        predefined switch
        {
            "SLAB_FIELD" or "DECK" => new(ElementKind.Slab),
            "GIRDER" => new(ElementKind.Beam),
            "RIGID_FRAME" or "BRACED_FRAME" or "BEAM_GRID" or "TRUSS" or "ARCH" => new(Kind: null),
            "REINFORCEMENT_UNIT" => new(Kind: null) { IsReinforcement = true },
            _ => new(Kind: null) { Source = SourceClass.Generic },
        };

    private static ProductClass Member(string? predefined, string? whole) =>
        predefined switch
        {
            "MULLION" or "STRINGER" or "STUD" or "PLATE" => Accessory,
            _ when whole is "IFCCURTAINWALL" or "IFCRAILING" or "IFCSTAIR" or "IFCRAMP" => Accessory,
            "BRACE" or "STRUT" or "TIEBAR" => new(ElementKind.Brace),
            "POST" => new(ElementKind.Column),
            "RAFTER" or "PURLIN" or "CHORD" or "COLLAR" => new(ElementKind.Beam),
            _ => new(Kind: null),
        };
}
