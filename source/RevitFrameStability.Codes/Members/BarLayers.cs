namespace RevitFrameStability.Codes.Members;

/// <summary>Bars of one diameter inside the links of a beam, with each layer filled before the next. Lengths are in m.</summary>
/// <param name="Bar">Their diameter.</param>
/// <param name="Across">How many fit in one layer.</param>
/// <param name="Pitch">Between the centres of two layers.</param>
internal readonly record struct BarLayers(double Bar, int Across, double Pitch)
{
    /// <summary>An area this share of a bar over a whole number of bars is that number, given in rounded figures.</summary>
    private const double Rounding = 0.01;

    private double BarArea => Math.PI * Bar * Bar / 4;

    public static BarLayers Within(double clearWidth, double bar, (double Across, double Between) gaps) =>
        new(bar, Math.Max(1, (int)((clearWidth + gaps.Across) / (bar + gaps.Across) + 1e-9)), bar + gaps.Between);

    /// <summary>From the inside of the links to the centroid of the fewest bars that have an area.</summary>
    public double Centroid(double area)
    {
        var count = Math.Max(1, Math.Ceiling(area / BarArea - Rounding));
        var fullLayers = Math.Floor(count / Across);
        var inLastLayer = count - fullLayers * Across;
        var firstMoment = Across * fullLayers * (fullLayers - 1) / 2 + inLastLayer * fullLayers;
        return Bar / 2 + Pitch * firstMoment / count;
    }

    /// <summary>The area of the most bars whose centroid lies within a distance of the first layer.</summary>
    public double AreaCentredWithin(double distance)
    {
        var reach = distance / Pitch;
        var fullLayers = Math.Floor(2 * reach + 1);
        var inLastLayer = Math.Floor(Across * fullLayers * (reach - (fullLayers - 1) / 2) / (fullLayers - reach));
        return (fullLayers * Across + inLastLayer) * BarArea;
    }

    /// <summary>The area of the layers within a depth from the inside of the links. The first layer always counts.</summary>
    public double AreaWithin(double depth) => (1 + Math.Max(0, Math.Floor((depth - Bar) / Pitch))) * Across * BarArea;
}
