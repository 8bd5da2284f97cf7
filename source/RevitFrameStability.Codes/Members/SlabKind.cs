namespace RevitFrameStability.Codes.Members;

/// <summary>What sets the least thickness of a slab. One slab may be several of these.</summary>
internal enum SlabKind
{
    Roof,
    Floor,
    Cantilever,
    UnderVehicles,

    /// <summary>It rests on columns.</summary>
    Flat,

    /// <summary>It rests on their capitals or drop panels.</summary>
    BesideCapitals,
}
