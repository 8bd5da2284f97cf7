namespace RevitFrameStability.Core.Basis;

/// <summary>A floor as the wind along one axis meets it.</summary>
/// <param name="Height">Above the ground; zero or less for a floor that the wind does not reach.</param>
/// <param name="Width">Across the wind. It is also the width of the face of the storey under the floor.</param>
/// <param name="Depth">Along the wind.</param>
internal readonly record struct WindFloor(double Height, double Width, double Depth)
{
    /// <summary>The face of the walls that rise over it into the open, and the height of its centroid above the floor.</summary>
    public (double Area, double Rise) Parapets { get; init; }
}

/// <summary>The first mode of a block along the wind.</summary>
/// <param name="Frequency">Hz.</param>
/// <param name="EquivalentMass">me of EN 1991-1-4 F.4, in t for each metre of height.</param>
internal sealed record SwayMode(double Frequency, double EquivalentMass);

/// <summary>What the wind along one axis needs to know of a block besides its shape.</summary>
internal sealed record WindBody
{
    public bool IsForAssembly { get; init; }

    /// <summary>Whether concrete walls brace it along the wind.</summary>
    public bool HasWalls { get; init; }

    /// <summary>It takes a solve, so it is asked for only where it counts. Null where it is not known.</summary>
    public Func<SwayMode?> Mode { get; init; } = () => null;
}

/// <summary>The characteristic wind on one floor, in kN. Each part acts at the middle of the face that it comes from.</summary>
/// <param name="FromBelow">From the storey under the floor, whose face is as wide as this floor.</param>
/// <param name="FromAbove">From the storey over the floor, whose face is as wide as the next floor.</param>
/// <param name="UnitTorque">In kN·m, for an eccentricity of one whole face.</param>
internal readonly record struct FloorWind(double FromBelow, double FromAbove, double UnitTorque)
{
    public double OnParapets { get; init; }

    public double Force => FromBelow + FromAbove + OnParapets;
}
