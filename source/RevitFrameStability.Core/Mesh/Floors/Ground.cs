using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>Finds the ground where the settings do not give it. In doubt it is taken low, which gives more wind.</summary>
internal static class Ground
{
    /// <summary>Supports no deeper than this under zero are foundations under a ground at zero.</summary>
    private const double FoundationDepth = 2;

    public static double Elevation(PhysicalModel model, IReadOnlyList<Floor> floors, double lowestSupport, RunLog log)
    {
        var basement = floors.Where(floor => IsRoofOfBasement(floor, model)).MaxBy(floor => floor.Elevation);
        if (basement is not null)
            log.Info("basement", basement.Slabs.Select(slab => slab.Slab.Id), basement.Name);
        var ground = basement?.Elevation
            ?? model.GroundSlabs.MaxBy(slab => slab.Footprint().Area)?.Top
            ?? (lowestSupport is < 0 and >= -FoundationDepth ? 0 : lowestSupport);
        log.Assume("model.groundElevation", ground);
        return ground;
    }

    /// <summary>Walls close in half the storey under it, and they retain soil or it lies at zero.</summary>
    private static bool IsRoofOfBasement(Floor floor, PhysicalModel model)
    {
        var atZero = Math.Abs(floor.Elevation) <= Tolerances.EndOverlap;
        var enclosing = model.Walls.Where(wall =>
            (atZero || wall.Retaining == true)
            && wall.Base < floor.Elevation - FoundationDepth
            && wall.Top > floor.Elevation - Tolerances.Step
            && floor.Outline.Boundary.IsNear(wall.Line().Middle, Tolerances.EndOverlap)
        );
        return enclosing.Sum(wall => wall.Line().Length) >= 0.5 * floor.Outline.Length;
    }
}
