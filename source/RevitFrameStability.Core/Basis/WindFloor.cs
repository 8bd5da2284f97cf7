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

/// <summary>The characteristic wind on one floor, in kN. Each part acts at the middle of the face that it comes from.</summary>
/// <param name="FromBelow">From the storey under the floor, whose face is as wide as this floor.</param>
/// <param name="FromAbove">From the storey over the floor, whose face is as wide as the next floor.</param>
/// <param name="UnitTorque">In kN·m, for an eccentricity of one whole face.</param>
internal readonly record struct FloorWind(double FromBelow, double FromAbove, double UnitTorque)
{
    public double OnParapets { get; init; }

    public double Force => FromBelow + FromAbove + OnParapets;
}
