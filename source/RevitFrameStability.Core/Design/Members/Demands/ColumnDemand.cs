using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Design.Members.Demands;

/// <summary>One lift of a column, or a brace. Its stations are the foot, the middle and the head.</summary>
internal record ColumnDemand : BarDemand
{
    public required double Height { get; init; }

    /// <summary>The shares of the height between which the lift has this section, concrete and steel.</summary>
    public Interval Share { get; init; } = new(0, 1);

    /// <summary>For My: buckling along Z, across the depth.</summary>
    public required ColumnRestraint AboutY { get; init; }

    /// <summary>For Mz: buckling along Y, across the width.</summary>
    public required ColumnRestraint AboutZ { get; init; }

    /// <summary>The direction in plan of the section's Y.</summary>
    public Point2 WidthDirection { get; init; } = new(1, 0);

    /// <summary>It stands on a foundation or a rigid basement, where an earthquake is meant to form a hinge.</summary>
    public bool IsAtBase { get; init; }
}

/// <summary>
/// A wall pier over one storey. Its shape is a rectangle as wide as the wall is thick and as deep as the pier is long,
/// so My and Vz act in its plane.
/// </summary>
internal sealed record WallDemand : ColumnDemand
{
    /// <summary>How many of its two upright edges a cross wall holds.</summary>
    public int HeldEdges { get; init; }

    /// <summary>It is lower than a storey and carries nothing, so it is no wall-column.</summary>
    public bool IsParapet { get; init; }

    /// <summary>Its effective height with the columns that are joined along it; null where there are none.</summary>
    public double? RibbedHeight { get; init; }

    /// <summary>The length between those edges, where the shape is only a strip of it.</summary>
    public double? WholeLength { get; init; }
}

/// <summary>The joined walls of a core over one storey, as one section in any axes. Its stations are the foot and the head.</summary>
internal sealed record CoreDemand : BarDemand;
