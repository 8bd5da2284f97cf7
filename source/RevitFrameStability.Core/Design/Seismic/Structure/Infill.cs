using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

/// <summary>Finds storeys that are soft for lack of the masonry that fills the frames over them, which the model has only as weight.</summary>
internal static class Infill
{
    /// <summary>Of hollow brick, kPa.</summary>
    private const double Modulus = 2e6;

    /// <summary>
    /// Mainstone's strut is about a tenth of its diagonal wide, so a panel of usual proportions has a stiffness of this times E·t·l/h.
    /// </summary>
    private const double StrutFactor = 0.045;

    /// <summary>As in the screen for soft storeys.</summary>
    private const double SoftShare = 0.7;

    /// <summary>A storey is open where it has less than this share of the infill over it.</summary>
    private const double OpenShare = 0.5;

    /// <summary>A wall this near to the line between two columns fills their frame, m.</summary>
    private const double InFrame = 0.4;

    public static List<Storey> OpenStoreys(this LateralLayout layout)
    {
        var model = layout.Part.Model;
        var walls = model.WeightOnly.OfType<Wall>().Where(wall => MayBeMasonry(model, wall)).ToList();
        var panels = layout.Part.Main.ToDictionary(storey => storey, storey => walls.FindAll(wall => Fills(wall, storey)));
        bool IsOpen(Storey storey, Axis axis)
        {
            double OfInfill(Storey one) => panels[one].Sum(wall => Stiffness(wall, one, axis));
            double Filled(Storey one) => layout.Stiffness(one, axis) + OfInfill(one);
            return OfInfill(storey) < OpenShare * storey.Above.Sum(OfInfill) && Filled(storey) < SoftShare * storey.Above.Sum(Filled);
        }

        return [.. layout.Part.Main.Where(storey => Enum.GetValues<Axis>().Any(axis => IsOpen(storey, axis)))];
    }

    private static bool MayBeMasonry(AnalyticalModel model, Wall wall) =>
        model.Materials.StatedKind(wall) is null or MaterialKind.Unknown or MaterialKind.Masonry or MaterialKind.Concrete;

    private static bool Fills(Wall wall, Storey storey)
    {
        var line = wall.Line();
        if (wall.Heights().DistanceTo(storey.Span.Middle) > 0 || !storey.Floor.Outline.IsNear(line.Middle, InFrame))
            return false;
        var posts = storey
            .Cut.Where(member => Math.Abs(line.OffsetOf(member.Position)) < InFrame)
            .Select(member => line.PositionOf(member.Position))
            .ToList();
        return posts.Exists(along => along < line.Length / 2) && posts.Exists(along => along > line.Length / 2);
    }

    /// <summary>Doors and windows count as gaps, by what they take out at mid-height.</summary>
    private static double Stiffness(Wall wall, Storey storey, Axis axis)
    {
        var line = wall.Line();
        var gaps = wall.Voids().Where(gap => gap.Heights.DistanceTo(storey.Span.Middle) == 0).Select(gap => gap.Along);
        var solid = new Interval(0, line.Length).Without(gaps).Sum(part => part.Length);
        return StrutFactor * Modulus * wall.Thickness * solid / storey.Height * Math.Pow(line.Direction.Dot(axis.Direction()), 2);
    }
}
