using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Actions.Floors;

/// <summary>A storey of a column or of a strip of wall, fixed at its far end.</summary>
/// <param name="Rise">To that end; negative under the floor.</param>
/// <param name="Across">The direction of the section's Y.</param>
internal readonly record struct Stub(double Rise, BarStiffness Stiffness, Point2 Across);

/// <summary>The elements of a floor that is solved alone. They have the building's cracking factors.</summary>
internal sealed class FloorStiffness(Rigidities rigidities)
{
    /// <summary>What ends less than this over a floor is a parapet or a post, which holds nothing.</summary>
    private const double LowestStorey = 2.2;

    /// <summary>A wall that runs on through floors is held by the next at about this height.</summary>
    private const double UsualStorey = 3;

    /// <summary>The share of its stiffness that a hinge keeps, so that a slab on one line of support sags rather than turns freely.</summary>
    private const double Hinge = 1e-3;

    /// <summary>With its cracking factor.</summary>
    public double ModulusOf(BuildingElement element) => rigidities.ModulusOf(element) * rigidities.FactorOf(element);

    public Shell ShellOf(int[] nodes, Slab slab) => rigidities.ShellOf(nodes, slab, slab.Thickness) with { MembraneFactor = 0 };

    /// <param name="flanges">The slab that works with it, on each side.</param>
    public BarStiffness OfBeam(AnalyticalBar bar, IEnumerable<(Slab Slab, double Width)> flanges)
    {
        var own = rigidities.Of(bar, hasItsSlab: true);
        return own with { GJ = Math.Max(own.GJ, Hinge * Hinge * own.EIy), EIy = own.EIy + Couple(bar, flanges) };
    }

    /// <param name="lift">Its bars with their lengths, the one at the floor first.</param>
    public Stub? OfColumn(IReadOnlyList<(AnalyticalBar Bar, double Length)> lift, bool isUnder, double elevation)
    {
        var (length, heights) = (lift.Sum(part => part.Length), ((Column)lift[^1].Bar.Element).Heights());
        var reach = isUnder ? elevation - heights.From : heights.To - elevation;
        if (!isUnder && reach < LowestStorey)
            return null;

        // A lift is less than a storey where a wall or a landing meets the column on the way, and that does not clamp it.
        var height = Math.Max(Math.Max(length, Tolerances.Step), Math.Min(reach, LowestStorey));
        var parts = lift.Select(part => (Stiffness: rigidities.Of(part.Bar, hasItsSlab: false), part.Length)).ToList();
        double InSeries(Func<BarStiffness, double> rigidity) => length / parts.Sum(part => part.Length / rigidity(part.Stiffness));
        var whole = parts[0].Stiffness with { EA = InSeries(own => own.EA), EIy = InSeries(own => own.EIy), EIz = InSeries(own => own.EIz) };
        return new(isUnder ? -height : height, whole, lift[0].Bar.LocalY.Plan());
    }

    /// <summary>A wall holds a floor up from above as from below. Only concrete that goes on to another floor resists its turning.</summary>
    public IEnumerable<Stub> OfWall(WallJoint joint, double elevation)
    {
        var wall = joint.Wall;
        var axial = ModulusOf(wall) * joint.Length * wall.Thickness;
        foreach (var reach in new[] { wall.Base - elevation, wall.Top - elevation }.Where(reach => Math.Abs(reach) > Tolerances.ShortestBar))
        {
            var fixity = rigidities.Materials.IsConcrete(wall) && (reach < 0 || reach >= LowestStorey) ? 1 : Hinge;
            yield return new(
                Math.Sign(reach) * Math.Clamp(Math.Abs(reach), LowestStorey, UsualStorey),
                new(axial, 0, axial * joint.Length * joint.Length / 12, fixity * axial * wall.Thickness * wall.Thickness / 12),
                wall.Line().Direction.Left
            );
        }
    }

    /// <summary>
    /// The parallel-axis term of a web and the slab that it is cast with. The web cracks and the slab's membrane does not. The slab's own
    /// bending is in its shells.
    /// </summary>
    private double Couple(AnalyticalBar bar, IEnumerable<(Slab Slab, double Width)> flanges)
    {
        if (bar.Element is not Beam beam || !rigidities.Materials.IsConcrete(beam))
            return 0;
        var (web, flange, moment) = (beam.Heights(), 0.0, 0.0);
        foreach (var (slab, width) in flanges)
        {
            Interval layer = new(slab.Top - slab.Thickness, slab.Top);
            if (!rigidities.Materials.IsConcrete(slab) || layer.From > web.To + Tolerances.Snap || web.From > layer.To + Tolerances.Snap)
                continue;
            var axial = rigidities.ModulusOf(slab) * width * slab.Thickness;
            (flange, moment) = (flange + axial, moment + axial * (layer.Middle - web.Middle));
        }

        return flange > 0 ? Math.Pow(moment / flange, 2) / (1 / flange + 1 / (ModulusOf(beam) * bar.Section.Properties.Area)) : 0;
    }
}
