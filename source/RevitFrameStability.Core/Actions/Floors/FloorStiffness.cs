using RevitFrameStability.Codes;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Actions.Floors;

/// <summary>A storey of a column or of a strip of wall, fixed at its far end.</summary>
/// <param name="Rise">To that end; negative under the floor.</param>
/// <param name="Across">The direction of the section's Y.</param>
internal readonly record struct Stub(double Rise, BarStiffness Stiffness, Point2 Across);

/// <summary>The stiffness of a floor that is solved alone: uncracked but in torsion, with the secant modulus, as in service.</summary>
internal sealed class FloorStiffness(MaterialBook materials, Concretes concretes, double beamTorsion)
{
    /// <summary>The slab that bends with a beam on each side, in slab thicknesses: ACI 318-19 8.4.1.8.</summary>
    private const double FlangeReach = 4;

    /// <summary>What ends less than this over a floor is a parapet or a post, which holds nothing.</summary>
    private const double LowestStorey = 2.2;

    /// <summary>A wall that runs on through floors is held by the next at about this height.</summary>
    private const double UsualStorey = 3;

    /// <summary>The share of its stiffness that a hinge keeps, so that a slab on one line of support sags rather than turns freely.</summary>
    private const double Hinge = 1e-3;

    public double ModulusOf(BuildingElement element) => concretes.Modulus(materials, element, GlobalModulus.Secant);

    public Shell ShellOf(int[] nodes, Slab slab) =>
        new(nodes, slab.Thickness, ModulusOf(slab), StructuralConcrete.PoissonRatio) { MembraneFactor = 0 };

    /// <summary>A concrete beam works with its flanges. The slab's own bending is in the shells, so only their lever arm is added.</summary>
    public BarStiffness OfBeam(AnalyticalBar bar, Segment2 axis, FloorSupports floor)
    {
        var (section, modulus, isConcrete) = (bar.Section.Properties, ModulusOf(bar.Element), materials.IsConcrete(bar.Element));
        var (flangeArea, flangeMoment) = (0.0, 0.0);
        var centre = ((Beam)bar.Element).Heights().From + bar.Section.Centroid.Z - bar.Section.Outline.Min(point => point.Z);
        foreach (var outwards in isConcrete ? new[] { axis.Direction.Left, axis.Direction.Left * -1 } : [])
        {
            var face = axis.Middle + outwards * (bar.Section.Width / 2);
            if (floor.SlabAt(face + outwards * Tolerances.ShortestBar) is not { } slab || !materials.IsConcrete(slab))
                continue;
            var area = slab.Thickness * floor.Reach(face, outwards, FlangeReach * slab.Thickness);
            (flangeArea, flangeMoment) = (flangeArea + area, flangeMoment + area * (slab.Heights().Middle - centre));
        }

        var composite = flangeArea > 0 ? flangeMoment * flangeMoment / flangeArea * section.Area / (section.Area + flangeArea) : 0;
        var torsion = (isConcrete ? Math.Max(beamTorsion, Hinge) : 1) * ShearModulus(modulus) * section.TorsionConstant;
        return new(0, torsion, modulus * (section.InertiaY + composite), 0);
    }

    /// <param name="length">Of its bar, which is less than a storey where something else meets the column on the way.</param>
    public Stub? OfColumn(AnalyticalBar bar, double length, bool isUnder, double elevation)
    {
        var heights = ((Column)bar.Element).Heights();
        var reach = isUnder ? elevation - heights.From : heights.To - elevation;
        if (!isUnder && reach < LowestStorey)
            return null;
        var (section, modulus) = (bar.Section.Properties, ModulusOf(bar.Element));
        var height = Math.Max(Math.Max(length, Tolerances.Step), Math.Min(reach, LowestStorey));
        return new(isUnder ? -height : height, new(modulus * section.Area, 0, modulus * section.InertiaY, modulus * section.InertiaZ), bar.LocalY.Plan());
    }

    /// <summary>A wall holds a floor up from above as from below. Only concrete that goes on to another floor resists its turning.</summary>
    public IEnumerable<Stub> OfWall(WallJoint joint, double elevation)
    {
        var (wall, modulus) = (joint.Wall, ModulusOf(joint.Wall));
        foreach (var reach in new[] { wall.Base - elevation, wall.Top - elevation }.Where(reach => Math.Abs(reach) > Tolerances.ShortestBar))
        {
            var fixity = materials.IsConcrete(wall) && (reach < 0 || reach >= LowestStorey) ? 1 : Hinge;
            var axial = modulus * joint.Length * wall.Thickness;
            yield return new(
                Math.Sign(reach) * Math.Clamp(Math.Abs(reach), LowestStorey, UsualStorey),
                new(axial, 0, axial * joint.Length * joint.Length / 12, fixity * axial * wall.Thickness * wall.Thickness / 12),
                wall.Line().Direction.Left
            );
        }
    }

    private static double ShearModulus(double modulus) => modulus / (2 * (1 + StructuralConcrete.PoissonRatio));
}
