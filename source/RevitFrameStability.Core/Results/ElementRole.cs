namespace RevitFrameStability.Core.Results;

/// <summary>What an element is taken to be. docs/roles.md gives the rules.</summary>
public enum ElementRole
{
    Column,
    Beam,
    Brace,
    Floor,

    /// <summary>A concrete wall that carries load and braces.</summary>
    Wall,

    /// <summary>A wall of masonry, timber or unknown material that holds something up. It is not checked.</summary>
    BearingWall,

    /// <summary>A drop panel or a capital.</summary>
    DropPanel,

    /// <summary>A floor of joists under a thin topping, which is no plate.</summary>
    JoistFloor,

    /// <summary>A ramp or a sloping roof.</summary>
    Ramp,
    Landing,
    Stair,
    Footing,
    Pile,

    /// <summary>A slab or beam that the soil carries.</summary>
    OnSoil,

    /// <summary>Infill, a partition or a parapet: a wall that the structure stands without.</summary>
    Partition,

    /// <summary>A finish, insulation or a roof covering.</summary>
    Finish,

    /// <summary>Anything else that gives only weight, such as a mullion or a skylight.</summary>
    NonStructural,

    /// <summary>Meant as structure, but nothing joins it to the ground.</summary>
    Unsupported,

    /// <summary>Another element already fills its place.</summary>
    Duplicate,
    Demolished,

    /// <summary>Left out by the user, or without a usable shape.</summary>
    LeftOut,
}
