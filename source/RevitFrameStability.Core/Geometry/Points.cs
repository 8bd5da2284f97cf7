namespace RevitFrameStability.Core.Buildings;

/// <summary>A point in plan or in a section, in metres. Files write it as [x, y].</summary>
public readonly record struct Point2(double X, double Y);

/// <summary>A point in space, in metres with Z up. Files write it as [x, y, z].</summary>
public readonly record struct Point3(double X, double Y, double Z);
