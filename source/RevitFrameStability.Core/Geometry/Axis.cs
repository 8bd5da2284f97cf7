namespace RevitFrameStability.Core.Geometry;

/// <summary>One of the building's two horizontal axes.</summary>
internal enum Axis
{
    X,
    Y,
}
