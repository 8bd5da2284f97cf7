using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>Why a required check does not apply to a member. The message <c>waiver.NAME</c> puts it in words.</summary>
internal enum Waiver
{
    NoCompression,
    CarriesOnlyItself,
    IsAParapet,
    LiesOnWall,
    NotBent,
    NoTorsionNeeded,
    HeldSideways,
    ClassNotGiven,
    NothingPunches,
    NoSpanOfItsOwn,
    OnlyLintels,
    OnPiles,
    IsATie,
    CarriesNoFrame,
    TiedToPiles,
    NoOverhang,
}

/// <summary>A check that the standard requires of a role. Its title is the message <c>required.CODE</c>.</summary>
/// <param name="Checks">The codes of the checks, any of which meets it.</param>
internal sealed record Requirement(string Code, params string[] Checks)
{
    /// <summary>Where the steel is not known, listing the steel required under any of these codes meets it too.</summary>
    public IReadOnlyList<string> Steel { get; init; } = [];

    public IReadOnlyList<Waiver> Waivers { get; init; } = [];

    /// <summary>Null where both families require it.</summary>
    public Standard? Only { get; init; }
}

/// <summary>The checks that each role requires.</summary>
internal static class Requirements
{
    private static readonly Requirement WebShear = new("shear", "shearStrut", "shearTorsion");

    private static readonly Requirement Links = new("links", "shearLinks", "leastLinks", "linkSpacing")
    {
        Steel = ["links", "horizontal"],
    };

    private static readonly Requirement ConcreteClass = new("concreteClass", "concreteClass") { Waivers = [Waiver.ClassNotGiven] };

    private static readonly Requirement[] OfColumn =
    [
        new("axialBending", "columnBending", "wallBending"),
        new("slenderness", "slenderness") { Waivers = [Waiver.NoCompression] },
        WebShear,
        Links,
        new("steelLimits", "columnLeastSteel", "columnMostSteel") { Steel = ["longitudinal", "vertical"] },
        new("leastSize", "leastSide", "leastArea") { Only = Standard.Nbr },
    ];

    private static readonly Requirement[] OfBeam =
    [
        new("bending", "beamSagging", "beamHogging", "beamSteel", "beamBiaxial") { Steel = ["bottom", "top"] },
        WebShear,
        Links,
        new("steelLimits", "beamLeastSteel", "beamMostSteel", "barsFit") { Steel = ["bottom", "top"] },
        new("deflection", "deflection") { Waivers = [Waiver.LiesOnWall] },
        new("cracking", "crackWidth") { Waivers = [Waiver.LiesOnWall, Waiver.NotBent] },
        new("torsion", "shearTorsion", "torsionSteel") { Steel = ["torsion"], Waivers = [Waiver.NoTorsionNeeded] },
        new("lateralBuckling", "lateralBuckling") { Waivers = [Waiver.HeldSideways] },
        new("leastSize", "beamLeastWidth") { Only = Standard.Nbr },
    ];

    private static readonly Requirement[] OfStrip =
    [
        new("bending", "slabSagging", "slabHogging", "stripBending"),
        new("shear", "shearWithoutLinks"),
        new("steelLimits", "slabLeastSteel") { Steel = ["bottomX", "topX", "bottom", "top"] },
        new("deflection", "deflection") { Waivers = [Waiver.NoSpanOfItsOwn] },
        new("cracking", "crackWidth") { Waivers = [Waiver.NoSpanOfItsOwn] },
    ];

    private static readonly Requirement[] OfSlab =
    [
        .. OfStrip,
        new("punching", "punching", "punchingFace") { Waivers = [Waiver.NothingPunches] },
    ];

    private static readonly Requirement[] OfFloor = [.. OfSlab, new("leastSize", "slabLeastThickness") { Only = Standard.Nbr }];

    private static readonly Requirement[] OfWall =
    [
        new("axialBending", "wallBending") { Waivers = [Waiver.OnlyLintels] },
        new("slenderness", "slenderness") { Waivers = [Waiver.OnlyLintels, Waiver.CarriesOnlyItself] },
        WebShear,
        new("shearAcross", "shearWithoutLinks") { Waivers = [Waiver.OnlyLintels] },
        new("steelLimits", "columnLeastSteel", "columnMostSteel") { Steel = ["vertical", "lintelBottom"] },
        new("leastSize", "leastSide") { Only = Standard.Nbr, Waivers = [Waiver.OnlyLintels, Waiver.IsAParapet] },
    ];

    private static readonly Requirement[] OfFooting =
    [
        new("bearing", "soilPressure") { Waivers = [Waiver.IsATie, Waiver.OnPiles] },
        new("equilibrium", "overturning", "uplift") { Waivers = [Waiver.IsATie, Waiver.OnPiles, Waiver.CarriesNoFrame] },
        new("sliding", "sliding") { Waivers = [Waiver.IsATie, Waiver.OnPiles, Waiver.CarriesNoFrame, Waiver.TiedToPiles] },
        new("footingStrength", "footingTie", "footingBottom", "footingTop", "footingStrut", "tieBeamForce")
        {
            Waivers = [Waiver.CarriesNoFrame, Waiver.NoOverhang],
        },
    ];

    public static IEnumerable<Requirement> Of(ElementRole role, Standard standard)
    {
        var all = role switch
        {
            ElementRole.Column or ElementRole.Brace => OfColumn,
            ElementRole.Beam => OfBeam,
            ElementRole.Floor or ElementRole.DropPanel => OfFloor,
            ElementRole.Ramp => OfSlab,
            ElementRole.Stair or ElementRole.Landing => OfStrip,
            ElementRole.Wall => OfWall,
            ElementRole.Footing => OfFooting,
            _ => [],
        };
        return all.Append(ConcreteClass).Where(requirement => (requirement.Only ?? standard) == standard);
    }
}
