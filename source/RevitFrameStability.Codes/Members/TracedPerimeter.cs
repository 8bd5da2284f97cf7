namespace RevitFrameStability.Codes.Members;

/// <summary>How a traced perimeter lies along one side of its column.</summary>
/// <param name="Eccentricity">Of its centroid from the column's, positive away from a free edge.</param>
/// <param name="Modulus">W of EN 1992-1-1 (6.40), about that centroid.</param>
internal readonly record struct PerimeterAxis(double Eccentricity, double Modulus);

/// <summary>A control perimeter as edges and openings leave it: EN 1992-1-1 6.4.2(3) and (4), and NBR 6118 19.5.2.6.</summary>
/// <param name="Length">Of what is left.</param>
/// <param name="WholeLength">Before the parts that face openings are taken out.</param>
/// <param name="IsFlush">The slab stops at the column's outer faces, or short of them, as the standards' reduced perimeters assume.</param>
internal sealed record TracedPerimeter(double Length, double WholeLength, PerimeterAxis First, PerimeterAxis Second, bool IsFlush);
