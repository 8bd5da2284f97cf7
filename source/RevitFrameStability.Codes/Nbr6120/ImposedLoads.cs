namespace RevitFrameStability.Codes.Nbr6120;

internal enum FloorUse
{
    Dwelling,
    Office,
    Shop,
    Assembly,
    Store,
    Garage,
    Roof,
}

/// <summary>NBR 6120:2019 tables 10 and 13.</summary>
internal static class ImposedLoads
{
    /// <summary>The uniform load on the main rooms of a floor, in kPa.</summary>
    public static double Uniform(FloorUse use) =>
        use switch
        {
            // Bedrooms and living rooms take 1.5; the 2.0 of service areas covers a whole flat.
            FloorUse.Dwelling => 2.0,
            FloorUse.Office => 2.5,
            FloorUse.Garage => 3.0,
            FloorUse.Shop => 4.0,
            FloorUse.Assembly => 5.0,

            // For goods stacked up to 2.5 m high.
            FloorUse.Store => 7.5,
            FloorUse.Roof => 1.0,
            _ => throw new ArgumentOutOfRangeException(nameof(use)),
        };
}
