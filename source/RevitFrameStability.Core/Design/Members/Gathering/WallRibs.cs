using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>The concrete columns that are joined along a pier, which hold it against buckling as far as their stiffness allows.</summary>
internal sealed class WallRibs(AnalyticalModel model)
{
    /// <summary>The rest of a column's stiffness is for its own load, and for a wall on its other side.</summary>
    private const double SpareStiffness = 0.5;

    /// <summary>The height between a pier's supports is looked at in so many equal steps.</summary>
    private const int Steps = 10;

    private readonly SpaceIndex<Column> _columns = new(model.Physical.Columns.Where(model.Materials.IsConcrete), Solids.Bounds);

    /// <summary>That of its worst bay between columns that stay straight, or of the whole with its columns if that is longer.</summary>
    /// <returns>Null where it has no column.</returns>
    public double? EffectiveHeight(WallPier pier, bool isCantilever)
    {
        var plan = Polygons.Of(pier.Plan.Strip(pier.Wall.Thickness));
        var near = _columns.Near(plan.Bounds(pier.Held), Tolerances.Touch);
        if (near.Count == 0)
            return null;
        var step = pier.Held.Length / Steps;
        var byStep = pier.Held.Divide(step).Select(part => RibsAt(pier, plan, near, part.Middle)).ToList();
        if (byStep.TrueForAll(ribs => ribs.Count == 0))
            return null;

        var own = pier.Plan.Length * Math.Pow(pier.Wall.Thickness, 3) / 12;
        var stiffening = byStep.ConvertAll(ribs => SpareStiffness * ribs.Sum(rib => rib.Inertia) / own);
        var ofWhole = WallBuckling.RibbedHeight(pier.Held.Length, stiffening, isCantilever);
        var ofBays = byStep.Where(ribs => ribs.Count > 0).Max(ribs => WorstBay(pier, ribs));
        var ofBareWall = step * byStep.Count(ribs => ribs.Count == 0);
        return Math.Max(ofWhole, (isCantilever ? 2 : 1) * Math.Max(ofBays, ofBareWall));
    }

    private static double WorstBay(WallPier pier, List<Rib> ribs)
    {
        var whole = new Interval(0, pier.Plan.Length);
        bool HasRibAt(double along) => ribs.Exists(rib => rib.Along.DistanceTo(along) <= Tolerances.Step);
        int HeldEdges(Interval bay) =>
            (pier.CrossWalls.AtStart || HasRibAt(bay.From) ? 1 : 0) + (pier.CrossWalls.AtEnd || HasRibAt(bay.To) ? 1 : 0);
        return whole
            .Without(ribs.Select(rib => rib.Along))
            .Where(bay => bay.Length > Tolerances.Step)
            .Select(bay => WallBuckling.EffectiveHeight(pier.Held.Length, bay.Length, HeldEdges(bay)))
            .DefaultIfEmpty()
            .Max();
    }

    private static List<Rib> RibsAt(WallPier pier, Region plan, List<Column> columns, double z)
    {
        var normal = pier.Plan.Direction.Left;
        return
        [
            .. from column in columns
            where column.Heights().From <= z && z < column.Heights().To
            let section = column.FootprintAt(z)
            where section.IsNear(plan, Tolerances.Touch)
            select new Rib(
                Interval.Spanning(section.Corners().Select(pier.Plan.PositionOf)),
                PlanMoments.Of(section.Rings()).Central.Times(normal).Dot(normal)
            ),
        ];
    }

    /// <param name="Inertia">Against bending out of the wall's plane.</param>
    private readonly record struct Rib(Interval Along, double Inertia);
}
