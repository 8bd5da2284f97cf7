namespace RevitFrameStability.Core.Geometry;

/// <summary>How far apart things may be drawn and still be meant to meet, in metres. docs/idealisation.md gives the reasons.</summary>
internal static class Tolerances
{
    /// <summary>Solids this close touch. It is under the 2 cm of a movement joint.</summary>
    public const double Touch = 0.015;

    /// <summary>Points this close are one, and a move this small is no repair.</summary>
    public const double Snap = 0.02;

    /// <summary>The shortest bar worth having: joints closer than this along a member share a node.</summary>
    public const double ShortestBar = 0.05;

    /// <summary>The largest step between slabs or beams that are still taken as one plane.</summary>
    public const double Step = 0.35;

    /// <summary>Members may run this far into one another, end to end, without being duplicates.</summary>
    public const double EndOverlap = 0.6;

    /// <summary>How far a column or wall may stop short of what it carries or stands on.</summary>
    public static double VerticalGap(double size) => Math.Clamp(size, 0.55, 1.0);

    /// <summary>How far a beam may stop short of the face of its support.</summary>
    public static double BeamGap(double width, double depth) => Math.Clamp(Math.Max(width, depth / 2), 0.1, 0.5);

    /// <summary>How far a wall may stop short of the face of another.</summary>
    public static double WallGap(double thickness) => Math.Clamp(thickness / 2, 0.05, 0.2);
}
