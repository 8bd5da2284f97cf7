using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Dynamics;

/// <summary>The natural modes of a model with lumped masses. Mass that the supports hold still is left out of every total.</summary>
internal sealed class ModalAnalysis
{
    /// <summary>Frequencies this close are one repeated frequency.</summary>
    private const double Repeated = 1e-6;

    /// <summary>A list of modes is never cut between two that are this close.</summary>
    private const double Close = 1e-3;

    private readonly LinearAnalysis _linear;
    private readonly NodalMass[] _masses;
    private readonly SymmetricMatrix _matrix;

    /// <summary>The inertia forces on the nodes for a unit acceleration of the ground along X, along Y and in twist.</summary>
    private readonly NodalLoad[][] _groundForces;

    public ModalAnalysis(LinearAnalysis linear, IEnumerable<NodalMass> masses)
    {
        _linear = linear;
        _masses = [.. masses.Select(Mobile)];
        _matrix = linear.System.NewMatrix();
        foreach (var mass in _masses)
            linear.System.Add(_matrix, [mass.Node], MatrixOf(mass));

        var (x, y) = (_masses.Sum(mass => mass.Mass.X), _masses.Sum(mass => mass.Mass.Y));
        var centre = new Vector3(
            y > 0 ? _masses.Sum(mass => mass.Mass.Y * PositionOf(mass).X) / y : 0,
            x > 0 ? _masses.Sum(mass => mass.Mass.X * PositionOf(mass).Y) / x : 0,
            0
        );
        Vector3 Swing(NodalMass mass) => Vector3.UnitZ.Cross(PositionOf(mass) - centre);
        TotalMass = new(x, y, _masses.Sum(mass => mass.PolarMoment + mass.Inertia(Swing(mass), 0).Force.Dot(Swing(mass))));
        _groundForces =
        [
            [.. _masses.Select(mass => mass.Inertia(Vector3.UnitX, 0))],
            [.. _masses.Select(mass => mass.Inertia(Vector3.UnitY, 0))],
            [.. _masses.Select(mass => mass.Inertia(Swing(mass), 1))],
        ];
    }

    public GroundMotions TotalMass { get; }

    /// <summary>The effective mass of some modes over the whole; 1 in a direction that has no mass.</summary>
    public double MassShare(IEnumerable<Mode> modes, int direction) =>
        TotalMass[direction] > 0 ? modes.Sum(mode => Math.Pow(mode.Participation[direction], 2)) / TotalMass[direction] : 1;

    /// <summary>The longest periods first: at least <paramref name="count"/> where the model has them, and all that repeat the last.</summary>
    public IReadOnlyList<Mode> Lowest(int count, CancellationToken cancellation = default)
    {
        for (var spare = 2; ; spare *= 4)
        {
            var pairs = _linear.LowestModes(_matrix, count + spare, cancellation);
            var end = Math.Min(count, pairs.Count);
            while (end < pairs.Count && Math.Sqrt(pairs[end].Value / pairs[end - 1].Value) < 1 + Close)
                end++;
            if (end < count + spare || spare > count)
                return Aligned([.. pairs.Take(end).Select(pair => ModeOf(Math.Sqrt(pair.Value), _linear.System.Dofs.Expand(pair.Vector)))]);
        }
    }

    /// <summary>
    /// As many modes as reach a share of the mass along both X and Y, from <paramref name="fewest"/> up to about <paramref name="most"/>.
    /// </summary>
    public IReadOnlyList<Mode> Reaching(double share, int fewest, int most, CancellationToken cancellation = default)
    {
        for (var count = fewest; ; count = Math.Min(2 * count, most))
        {
            var modes = Lowest(count, cancellation);
            if (modes.Count < count || count >= most || Math.Min(MassShare(modes, 0), MassShare(modes, 1)) >= share)
                return modes;
        }
    }

    /// <summary>The static loads that bend the model into a mode's shape, from which its member forces and reactions follow.</summary>
    public LoadCase InertiaLoads(Mode mode) =>
        new()
        {
            NodalLoads =
            [
                .. _masses.Select(mass =>
                {
                    var (node, square) = (mode.Displacement(mass.Node), mode.Omega * mode.Omega);
                    return mass.Inertia(mass.Movement(node) * square, node.Rotation.Z * square);
                }),
            ],
        };

    private static double[] MatrixOf(NodalMass mass)
    {
        var dense = new double[36];
        for (var dof = 0; dof < 6; dof++)
        {
            var unit = new double[6];
            unit[dof] = 1;
            var node = NodeDisplacement.Read(unit, 0);
            var load = mass.Inertia(mass.Movement(node), node.Rotation.Z);
            new Wrench(load.Force, load.Moment).AddTo(dense, dof);
        }

        return dense;
    }

    private Vector3 PositionOf(NodalMass mass) => _linear.System.Model.Nodes[mass.Node] + mass.Offset;

    private NodalMass Mobile(NodalMass mass)
    {
        double IfFree(Dof dof, double value) => _linear.System.Dofs.TermsOf(6 * mass.Node + (int)dof).IsEmpty ? 0 : value;
        return mass with
        {
            Mass = new(IfFree(Dof.Ux, mass.Mass.X), IfFree(Dof.Uy, mass.Mass.Y), IfFree(Dof.Uz, mass.Mass.Z)),
            PolarMoment = IfFree(Dof.Rz, mass.PolarMoment),
        };
    }

    private Mode ModeOf(double omega, double[] shape)
    {
        double Work(NodalLoad[] loads) =>
            loads.Sum(load =>
            {
                var node = NodeDisplacement.Read(shape, load.Node);
                return load.Force.Dot(node.Translation) + load.Moment.Dot(node.Rotation);
            });
        return new(omega, shape, new(Work(_groundForces[0]), Work(_groundForces[1]), Work(_groundForces[2])));
    }

    /// <summary>
    /// Any mixture of modes that share a period is a mode too. They are turned so that the first takes all their mass along X,
    /// the next all that is left along Y, and so on: what a square tower reports then does not depend on rounding.
    /// </summary>
    private Mode[] Aligned(Mode[] modes)
    {
        for (int first = 0, end; first < modes.Length; first = end)
        {
            end = first + 1;
            while (end < modes.Length && modes[end].Omega < (1 + Repeated) * modes[first].Omega)
                end++;
            for (int direction = 0, keeper = first; direction < 3 && keeper < end - 1; direction++)
            {
                if (MassShare(modes[keeper..end], direction) < 1e-12 || TotalMass[direction] == 0)
                    continue;
                for (var other = keeper + 1; other < end; other++)
                    (modes[keeper], modes[other]) = Turned(modes[keeper], modes[other], direction);
                keeper++;
            }
        }

        return modes;
    }

    private (Mode, Mode) Turned(Mode keeper, Mode other, int direction)
    {
        var (sin, cos) = Math.SinCos(Math.Atan2(other.Participation[direction], keeper.Participation[direction]));
        return (
            ModeOf(keeper.Omega, [.. keeper.Shape.Zip(other.Shape, (a, b) => cos * a + sin * b)]),
            ModeOf(other.Omega, [.. keeper.Shape.Zip(other.Shape, (a, b) => cos * b - sin * a)])
        );
    }
}
