using System.Runtime.CompilerServices;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Bars;

/// <summary>The geometry and elastic stiffness of a bar, exact for end forces.</summary>
internal sealed class BarElement
{
    public const int Size = 12;

    private const double ShortestLength = 1e-9;

    public BarElement(StructuralModel model, int index)
    {
        Bar = model.Bars[index];
        Origin = model.Nodes[Bar.Start];
        NodeLine = model.Nodes[Bar.End] - Origin;
        var chord = NodeLine + Bar.EndOffset - Bar.StartOffset;
        Length = chord.Length;
        if (Length < ShortestLength || chord.Dot(NodeLine) <= 0)
            throw InvalidModelException.At(new ElementId(ElementType.Bar, index), "has no length between its nodes and rigid offsets");
        var x = chord / Length;
        var z = x.Cross(Bar.LocalY);
        if (z.Length <= 1e-9 * Bar.LocalY.Length)
            throw InvalidModelException.At(new ElementId(ElementType.Bar, index), "has its local y along its own axis");
        Axes = new(x, z.Normalised().Cross(x), z.Normalised());

        var released = Bar.StartReleases | Bar.EndReleases;
        AxialStiffness = released.HasFlag(Releases.Axial) ? 0 : Bar.Stiffness.EA / Length;
        TorsionalStiffness = released.HasFlag(Releases.Torsion) ? 0 : Bar.Stiffness.GJ / Length;
        PlaneY = Plane(Bar.Stiffness.EIz, Bar.Stiffness.GAy, Releases.MomentZ);
        PlaneZ = Plane(Bar.Stiffness.EIy, Bar.Stiffness.GAz, Releases.MomentY);
    }

    public Bar Bar { get; }

    /// <summary>The position of the start node.</summary>
    public Vector3 Origin { get; }

    /// <summary>From the start node to the end node.</summary>
    public Vector3 NodeLine { get; }

    /// <summary>Of the flexible part.</summary>
    public double Length { get; }

    public Axes Axes { get; }

    public double AxialStiffness { get; }

    public double TorsionalStiffness { get; }

    public BendingPlane PlaneY { get; }

    public BendingPlane PlaneZ { get; }

    /// <summary>The translation of an end of the flexible part, in local axes.</summary>
    public Vector3 LocalTranslation(in NodeDisplacement node, Vector3 offset) =>
        Axes.ToLocal(node.Translation + node.Rotation.Cross(offset));

    public double Stretch(ReadOnlySpan<double> displacements) =>
        Axes.X.Dot(Movement(NodeDisplacement.Read(displacements, Bar.Start), NodeDisplacement.Read(displacements, Bar.End)));

    public BarBasic Deformations(ReadOnlySpan<double> displacements) =>
        Deformations(NodeDisplacement.Read(displacements, Bar.Start), NodeDisplacement.Read(displacements, Bar.End));

    public BarBasic Deformations(in NodeDisplacement start, in NodeDisplacement end)
    {
        var axes = Axes;
        var move = axes.ToLocal(Movement(start, end));
        var (first, second) = (axes.ToLocal(start.Rotation), axes.ToLocal(end.Rotation));
        var (chordY, chordZ) = (move.Y / Length, move.Z / Length);
        return new(
            move.X,
            second.X - first.X,
            new(first.Z - chordY, second.Z - chordY, chordY),
            new(-first.Y - chordZ, -second.Y - chordZ, chordZ)
        );
    }

    public BarBasic ElasticForces(in BarBasic deformations) =>
        new(
            AxialStiffness * deformations.Axial,
            TorsionalStiffness * deformations.Torsion,
            PlaneY.UnitMoments(deformations.Y) * (PlaneY.EI / Length),
            PlaneZ.UnitMoments(deformations.Z) * (PlaneZ.EI / Length)
        );

    /// <summary>The forces that the nodes apply to the bar, in global axes.</summary>
    public (Wrench Start, Wrench End) NodalForces(in BarBasic forces)
    {
        var axes = Axes;
        var force = axes.ToGlobal(new(forces.Axial, Shear(forces.Y), Shear(forces.Z)));
        return (
            new Wrench(-force, axes.ToGlobal(new(-forces.Torsion, -forces.Z.Start, forces.Y.Start))).WithArm(Bar.StartOffset),
            new Wrench(force, axes.ToGlobal(new(forces.Torsion, -forces.Z.End, forces.Y.End))).WithArm(Bar.EndOffset)
        );
    }

    public void AddToNodes(in (Wrench Start, Wrench End) forces, Span<double> nodalForces)
    {
        forces.Start.AddTo(nodalForces, Bar.Start);
        forces.End.AddTo(nodalForces, Bar.End);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Shear(Bending moments) => (moments.Chord - moments.Start - moments.End) / Length;

    /// <summary>Fills a 12 × 12 matrix in global axes.</summary>
    public void Stiffness(Span<double> matrix) => Tabulate(matrix, (start, end) => NodalForces(ElasticForces(Deformations(start, end))));

    /// <summary>Fills the 12 × 12 matrix of a linear map from the displacements of a bar's nodes to their forces.</summary>
    public static void Tabulate(Span<double> matrix, Func<NodeDisplacement, NodeDisplacement, (Wrench Start, Wrench End)> forcesOf)
    {
        matrix.Clear();
        Span<double> unit = stackalloc double[Size];
        for (var i = 0; i < Size; i++)
        {
            unit.Clear();
            unit[i] = 1;
            var (start, end) = forcesOf(NodeDisplacement.Read(unit, 0), NodeDisplacement.Read(unit, 1));
            start.AddTo(matrix, 2 * i);
            end.AddTo(matrix, 2 * i + 1);
        }
    }

    /// <summary>Of the end of the flexible part against its start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector3 Movement(in NodeDisplacement start, in NodeDisplacement end) =>
        end.Translation - start.Translation + end.Rotation.Cross(Bar.EndOffset) - start.Rotation.Cross(Bar.StartOffset);

    private BendingPlane Plane(double ei, double? ga, Releases moment) =>
        new(ei, ei / (ga * Length * Length) ?? 0, ei == 0 || (Bar.StartReleases & moment) != 0, ei == 0 || (Bar.EndReleases & moment) != 0);
}
