using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Bars;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>A value for each way in which a bar strains. A wall or a slab has all of its own in <see cref="Axial"/>.</summary>
/// <param name="AboutY">Bending and shear along the section's depth.</param>
/// <param name="AboutZ">The same along its width.</param>
internal readonly record struct Strains(double Axial, double Torsion = 0, double AboutY = 0, double AboutZ = 0)
{
    public double Total => Axial + Torsion + AboutY + AboutZ;

    public static Strains operator +(Strains a, Strains b) =>
        new(a.Axial + b.Axial, a.Torsion + b.Torsion, a.AboutY + b.AboutY, a.AboutZ + b.AboutZ);

    public static Strains operator *(Strains a, double factor) =>
        new(a.Axial * factor, a.Torsion * factor, a.AboutY * factor, a.AboutZ * factor);

    public double Dot(Strains other) => Axial * other.Axial + Torsion * other.Torsion + AboutY * other.AboutY + AboutZ * other.AboutZ;
}

/// <summary>By element id, what members and what springs add to one movement. Together they sum to it.</summary>
/// <param name="Springs">Under the footing's id, or that of the member whose foot is held where there is no footing.</param>
internal sealed record WorkParts(Dictionary<string, Strains> Members, Dictionary<string, double> Springs)
{
    public double Total => Members.Values.Sum(work => work.Total) + Springs.Values.Sum();
}

/// <summary>The unit-load theorem: the work of the forces of one first-order response to nodal loads on the strains of others.</summary>
internal sealed class VirtualWork(AnalyticalModel model, StaticResponse real)
{
    private readonly BarBasic[] _barForces =
    [
        .. real.Structure.Bars.Select(bar => bar.ElasticForces(bar.Deformations(real.Displacements))),
    ];
    private readonly Wrench[][] _shellForces =
    [
        .. model.Shells.Select((shell, index) => CornerForces(real.Shell(index), shell.Nodes.Length)),
    ];

    public WorkParts On(StaticResponse unit)
    {
        var parts = new WorkParts([], []);
        void Add(ElementId element, Strains work)
        {
            foreach (var (piece, share) in model.SharesOf(element))
                parts.Members[piece.Id] = parts.Members.GetValueOrDefault(piece.Id) + work * share;
        }

        for (var i = 0; i < model.Bars.Count; i++)
        {
            var (force, strain) = (_barForces[i], unit.Structure.Bars[i].Deformations(unit.Displacements));
            var work = new Strains(
                force.Axial * strain.Axial,
                force.Torsion * strain.Torsion,
                Work(force.Z, strain.Z),
                Work(force.Y, strain.Y)
            );
            Add(new(ElementType.Bar, i), model.Bars[i].Role is BarRole.Column or BarRole.Beam ? work : new(work.Total));
        }

        for (var i = 0; i < model.Shells.Count; i++)
            Add(
                new(ElementType.Shell, i),
                new(model.Shells[i].Nodes.Zip(_shellForces[i], (node, force) => Work(force, unit.Displacement(node))).Sum())
            );
        foreach (var support in model.Supports)
        {
            var (id, work) = (
                (support.Footing ?? support.Element).Id,
                -Work(model.ReactionAt(support, real), unit.Displacement(support.Node))
            );
            if (work != 0)
                parts.Springs[id] = parts.Springs.GetValueOrDefault(id) + work;
        }

        return parts;
    }

    private static Wrench[] CornerForces(ShellResponse shell, int corners) =>
        [.. Enumerable.Range(0, corners).Select(corner => shell.NodalForce(corner))];

    private static double Work(Bending moments, Bending rotations) => moments.Start * rotations.Start + moments.End * rotations.End;

    private static double Work(Wrench force, NodeDisplacement moved) =>
        force.Force.Dot(moved.Translation) + force.Moment.Dot(moved.Rotation);
}
