using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Bars;

/// <summary>The amplitudes of a bar's bowing modes in its x-y and x-z planes.</summary>
internal struct BarBow
{
    public Amplitudes Y;
    public Amplitudes Z;

    public void Add(in BarBow other, double factor)
    {
        for (var i = 0; i < BowingModes.Count; i++)
        {
            Y[i] += factor * other.Y[i];
            Z[i] += factor * other.Z[i];
        }
    }
}

/// <summary>What a constant axial force, positive in tension, does to a bar as it sways, bows and turns its rigid ends.</summary>
internal sealed class BarSway(BarElement element, BowingModes modesY, BowingModes modesZ)
{
    // The lengths of the rigid offsets along the bar, and L² / EI in each plane. A bar with no EI is taken as straight.
    private readonly double _startArm = element.Bar.StartOffset.Dot(element.Axes.X);
    private readonly double _endArm = -element.Bar.EndOffset.Dot(element.Axes.X);
    private readonly double _softnessY = element.PlaneY.EI > 0 ? element.Length * element.Length / element.PlaneY.EI : 0;
    private readonly double _softnessZ = element.PlaneZ.EI > 0 ? element.Length * element.Length / element.PlaneZ.EI : 0;

    public BarElement Element => element;

    /// <summary>Whether a force is no more than the rounding error of the bar's stretch, as in a beam of a rigid floor.</summary>
    public bool IsNegligible(double axial) => Math.Abs(axial) <= 1e-15 * element.AxialStiffness;

    public BarBow BowOf(BarLoading loading)
    {
        BarBow bow = default;
        var y = modesY.OfLoads(loading.Diagram, 1, loading.FixedEndForces.Y, element.Length);
        var z = modesZ.OfLoads(loading.Diagram, 2, loading.FixedEndForces.Z, element.Length);
        var squared = element.Length * element.Length;
        for (var i = 0; i < BowingModes.Count; i++)
            (bow.Y[i], bow.Z[i]) = (y[i] * _softnessY / squared, z[i] * _softnessZ / squared);
        return bow;
    }

    /// <summary>The bow under an axial force, from the slopes of the ends and the bow that the loads give with the nodes held.</summary>
    public BarBow Bow(double axial, in BarBasic deformations, in BarBow held)
    {
        BarBow bow = default;
        Amplify(modesY, axial * _softnessY, deformations.Y, held.Y, ref bow.Y);
        Amplify(modesZ, axial * _softnessZ, deformations.Z, held.Z, ref bow.Z);
        return bow;
    }

    /// <summary>To be added to the elastic forces.</summary>
    public BarBasic Forces(double axial, in BarBasic deformations, in BarBow bow) =>
        new(
            0,
            0,
            Moments(modesY, deformations.Y, bow.Y) * (axial * element.Length),
            Moments(modesZ, deformations.Z, bow.Z) * (axial * element.Length)
        );

    /// <summary>The geometric stiffness, with the bow condensed out, times the displacements of the nodes.</summary>
    public (Wrench Start, Wrench End) TangentForces(double axial, NodeDisplacement start, NodeDisplacement end)
    {
        var deformations = element.Deformations(start, end);
        return NodalForces(Forces(axial, deformations, Bow(axial, deformations, default)), axial, start, end);
    }

    /// <summary>Carries <see cref="Forces"/> to the nodes, and adds the moments of the axial force on the turned rigid ends.</summary>
    public (Wrench Start, Wrench End) NodalForces(in BarBasic forces, double axial, in NodeDisplacement start, in NodeDisplacement end)
    {
        var (first, second) = element.NodalForces(forces);
        return (first + OnArm(start.Rotation, axial * _startArm), second + OnArm(end.Rotation, axial * _endArm));
    }

    /// <summary>The number of modes in which the bar has buckled between its nodes.</summary>
    public int BuckledModes(double axial)
    {
        return Buckled(modesY, axial * _softnessY) + Buckled(modesZ, axial * _softnessZ);

        static int Buckled(BowingModes modes, double load)
        {
            var count = 0;
            while (count < BowingModes.Count && load * modes.Flexibility[BowingModes.Count - 1 - count] <= -1)
                count++;
            return count;
        }
    }

    /// <summary>The amplitude of each mode at which its elastic energy is ½.</summary>
    public BarBow UnitBow()
    {
        BarBow bow = default;
        for (var i = 0; i < BowingModes.Count; i++)
        {
            bow.Y[i] = Math.Sqrt(modesY.Flexibility[i] * _softnessY / element.Length);
            bow.Z[i] = Math.Sqrt(modesZ.Flexibility[i] * _softnessZ / element.Length);
        }

        return bow;
    }

    /// <summary>The deflection from the chord, in local axes, at a fraction of the length.</summary>
    public Vector3 Deflection(in BarBow polynomials, double fraction) =>
        new Vector3(0, BowingModes.Deflection(polynomials.Y, fraction), BowingModes.Deflection(polynomials.Z, fraction)) * element.Length;

    public BarBow ToPolynomials(in BarBow bow) => new() { Y = modesY.ToPolynomials(bow.Y), Z = modesZ.ToPolynomials(bow.Z) };

    private static void Amplify(BowingModes modes, double load, Bending slopes, in Amplitudes held, ref Amplitudes bow)
    {
        for (var i = 0; i < BowingModes.Count; i++)
            bow[i] =
                (held[i] + modes.PerStartSlope[i] * slopes.Start + modes.PerEndSlope[i] * slopes.End) / (1 + load * modes.Flexibility[i]);
    }

    private static Bending Moments(BowingModes modes, Bending slopes, in Amplitudes bow)
    {
        var (start, end) = (0.0, 0.0);
        for (var i = 0; i < BowingModes.Count; i++)
            (start, end) = (start + modes.PerStartSlope[i] * bow[i], end + modes.PerEndSlope[i] * bow[i]);
        return new(start, end, slopes.Chord);
    }

    private Wrench OnArm(Vector3 rotation, double stiffness) =>
        new(default, (rotation - element.Axes.X * rotation.Dot(element.Axes.X)) * stiffness);
}
