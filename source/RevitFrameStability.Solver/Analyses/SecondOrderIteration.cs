using RevitFrameStability.Solver.Equations;
using RevitFrameStability.Solver.Geometric;
using RevitFrameStability.Solver.Responses;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Analyses;

/// <summary>
/// One combination on its way to equilibrium. R is the geometric stiffness of a reference state, u₀ the solution on K + R, and g
/// the true geometric forces. Each step solves (K + R)(u - u₀) = R u - g(u) with the last u on the right.
/// Its arrays are large, so one instance serves many combinations in turn.
/// </summary>
internal sealed class SecondOrderIteration(LinearAnalysis linear, AxialState reference)
{
    /// <summary>On the error estimated from the last step and the rate of convergence, in the energy norm.</summary>
    private const double Tolerance = 1e-5;

    /// <summary>Likewise on the largest horizontal displacement, since under gravity a small sway holds little of the energy.</summary>
    private const double SwayTolerance = 1e-4;

    /// <summary>A rate measured over so few steps is not trusted below this.</summary>
    private const double BestRate = 0.1;

    private readonly double[] _start = new double[linear.Structure.Dofs.DofCount];
    private readonly double[] _nodal = new double[linear.Structure.Dofs.DofCount];
    private readonly double[] _forces = new double[linear.Factor.Size];
    private readonly double[] _lastForces = new double[linear.Factor.Size];
    private readonly double[] _lastSolution = new double[linear.Factor.Size];
    private FactoredLoads[] _loads = [];
    private double[] _displacements = [];
    private double _work;
    private double _lastStep;

    /// <summary>The right-hand side after <see cref="Prepare"/>, to be solved in place before <see cref="Advance"/>.</summary>
    public double[] Vector { get; } = new double[linear.Factor.Size];

    public AxialState State { get; private set; } = new([], [], []);

    public int Steps { get; private set; }

    public bool HasConverged { get; private set; }

    public bool IsDiverging { get; private set; }

    /// <param name="cases">The displacements of each load case on K + R.</param>
    /// <param name="links">The forces of rigid links, which stay those of first order.</param>
    public void Begin(FactoredLoads[] loads, double[][] cases, IReadOnlyList<double> factors, double[] links)
    {
        Array.Clear(_start);
        Array.Clear(_lastForces);
        Array.Clear(_lastSolution);
        foreach (var (displacements, factor) in cases.Zip(factors).Where(term => term.Second != 0))
            Vectors.AddScaled(_start, displacements, factor);
        (_loads, _displacements, _lastStep, Steps) = (loads, [.. _start], 1, 0);
        _work = Math.Abs(loads.Sum(part => part.Factor * Vectors.Dot(part.Loads.Driving, _start)));
        State = linear.Geometric.StateOf(_start, links);
    }

    public void Prepare()
    {
        Array.Clear(_nodal);
        linear.Geometric.AddForces(State, reference, _loads, _displacements, _nodal);
        linear.Structure.Dofs.Reduce(_nodal, _forces);
        Vectors.Scale(_forces, -1);
        _forces.CopyTo(Vector, 0);
    }

    public void Advance()
    {
        Vectors.AddScaled(_lastSolution, Vector, -1);
        Vectors.AddScaled(_lastForces, _forces, -1);
        var (energy, scale) = (Math.Abs(Vectors.Dot(_lastSolution, _lastForces)), Math.Max(_work, Vectors.Dot(Vector, _forces)));
        Vector.CopyTo(_lastSolution, 0);
        _forces.CopyTo(_lastForces, 0);

        linear.Structure.Dofs.Expand(Vector, _nodal);
        Vectors.AddScaled(_nodal, _start, 1);
        var swayStep = SwayStep(_displacements, _nodal);
        _nodal.CopyTo(_displacements, 0);
        linear.Geometric.Update(State, _displacements);

        var step = energy == 0 ? 0 : Math.Sqrt(energy / scale);
        var rate = step <= Tolerance * Tolerance ? BestRate : Math.Max(step / _lastStep, BestRate);
        HasConverged = rate < 1 && Math.Max(step / Tolerance, swayStep / SwayTolerance) * rate / (1 - rate) <= 1;
        IsDiverging = ++Steps > 2 && !(rate < 1);
        _lastStep = step;
    }

    public StaticResponse Response()
    {
        Array.Clear(_nodal);
        linear.Geometric.AddForces(State, null, _loads, _displacements, _nodal);
        var equilibrium = Equilibrium.Check(linear.Structure, _loads, _displacements, _nodal);
        return new(linear.Structure, _loads, _displacements, equilibrium) { Geometric = linear.Geometric };
    }

    /// <summary>The largest horizontal step as a share of the largest sway, or of a thousandth of the largest sag if that is more.</summary>
    private static double SwayStep(double[] before, double[] after)
    {
        var (step, sway) = (0.0, double.Epsilon);
        for (var x = 0; x < after.Length; x += 6)
        {
            step = Math.Max(step, Square(after[x] - before[x]) + Square(after[x + 1] - before[x + 1]));
            sway = Math.Max(sway, Square(after[x]) + Square(after[x + 1]) + Square(after[x + 2] / 1000));
        }

        return Math.Sqrt(step / sway);

        static double Square(double value) => value * value;
    }
}
