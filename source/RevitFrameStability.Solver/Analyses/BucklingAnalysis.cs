using System.Collections.Concurrent;
using RevitFrameStability.Solver.Bars;
using RevitFrameStability.Solver.Eigen;
using RevitFrameStability.Solver.Equations;
using RevitFrameStability.Solver.Geometric;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Analyses;

/// <summary>
/// Linear buckling, K φ = -λ G φ. The bowing modes of loaded bars are unknowns beside the equations, scaled to unit stiffness,
/// so a bar that buckles between its nodes is found like any other mode.
/// </summary>
internal sealed class BucklingAnalysis
{
    private const double Tolerance = 1e-4;
    private const int ModesPerBar = 2 * BowingModes.Count;
    private const int Stations = 8;

    private readonly LinearAnalysis _linear;
    private readonly AxialState _state;
    private readonly Workers _workers;
    private readonly LoadedBar[] _bars;
    private readonly ConcurrentStack<(double[] Displacements, double[] Forces)> _scratch = [];

    private BucklingAnalysis(LinearAnalysis linear, AxialState state, Workers workers)
    {
        (_linear, _state, _workers) = (linear, state, workers);
        _bars =
        [
            .. linear
                .Geometric.Bars.Zip(state.Bars)
                .Where(bar => bar.Second != 0)
                .Select(
                    (bar, i) =>
                        new LoadedBar(
                            bar.First.Index,
                            bar.First.Sway,
                            bar.Second,
                            bar.First.Sway.UnitBow(),
                            linear.Factor.Size + i * ModesPerBar
                        )
                ),
        ];
    }

    /// <summary>The lowest positive factors on the loads of a response, ascending; fewer if nothing else can buckle.</summary>
    public static BucklingMode[] Solve(LinearAnalysis linear, StaticResponse response, int count, CancellationToken cancellation = default)
    {
        if (response.Structure != linear.Structure)
            throw new ArgumentException("The response belongs to another analysis.", nameof(response));
        return new BucklingAnalysis(linear, response.AxialStateIn(linear.Geometric), new(linear.Threads, cancellation)).Lowest(count);
    }

    private BucklingMode[] Lowest(int count)
    {
        var pairs = new BlockLanczos(_linear.Factor.Size + _bars.Length * ModesPerBar, Apply, CountAbove, Tolerance).Largest(
            count,
            _workers
        );
        _linear.Factor.SolveUpper([.. pairs.Select(pair => pair.Vector)], _workers);
        return _workers.Map(pairs.Length, index => ModeOf(1 / pairs[index].Value, pairs[index].Vector));
    }

    /// <summary>The factor leaves the bowing unknowns, which follow the equations in each vector, as they are.</summary>
    private void Apply(double[][] block)
    {
        _linear.Factor.SolveUpper(block, _workers);
        _workers.For(block.Length, index => MultiplyByCompression(block[index]));
        _linear.Factor.SolveLower(block, _workers);
    }

    private void MultiplyByCompression(double[] vector)
    {
        var dofs = _linear.Structure.Dofs;
        var (displacements, forces) = _scratch.TryPop(out var free) ? free : (new double[dofs.DofCount], new double[dofs.DofCount]);
        dofs.Expand(vector, displacements);
        Array.Clear(forces);
        _linear.Geometric.AddShellAndLinkForces(_state, null, displacements, forces);
        foreach (var bar in _bars)
        {
            var element = bar.Sway.Element;
            var (start, end) = (
                NodeDisplacement.Read(displacements, element.Bar.Start),
                NodeDisplacement.Read(displacements, element.Bar.End)
            );
            var deformations = element.Deformations(start, end);
            var bow = bar.Bow(deformations, vector);
            element.AddToNodes(bar.Sway.NodalForces(bar.Sway.Forces(bar.Axial, deformations, bow), bar.Axial, start, end), forces);
            for (var i = 0; i < BowingModes.Count; i++)
            {
                vector[bar.First + 2 * i] = bar.Axial * element.Length * bow.Y[i] * bar.Unit.Y[i];
                vector[bar.First + 2 * i + 1] = bar.Axial * element.Length * bow.Z[i] * bar.Unit.Z[i];
            }
        }

        dofs.Reduce(forces, vector);
        _scratch.Push((displacements, forces));
        Vectors.Scale(vector, -1);
    }

    /// <summary>The count of Wittrick and Williams: negative pivots, plus the modes of bars with their nodes held.</summary>
    private int CountAbove(double inverse) =>
        _linear.Spare.NegativePivots(_linear.Geometric.Tangent(_linear.Stiffness, _state.Times(1 / inverse)), _workers)
        + _bars.Sum(bar => bar.Sway.BuckledModes(bar.Axial / inverse));

    private BucklingMode ModeOf(double factor, double[] vector)
    {
        var displacements = _linear.Structure.Dofs.Expand(vector);
        var bows = new Vector3[_linear.Structure.Bars.Length];
        foreach (var bar in _bars)
        {
            var element = bar.Sway.Element;
            var shape = bar.Sway.ToPolynomials(bar.Bow(element.Deformations(displacements), vector));
            var stations = Enumerable.Range(1, Stations - 1).Select(station => bar.Sway.Deflection(shape, (double)station / Stations));
            bows[bar.Index] = element.Axes.ToGlobal(stations.MaxBy(deflection => deflection.Length));
        }

        var moves = Enumerable.Range(0, displacements.Length / 6).Select(node => Vector3.Read(displacements, 6 * node)).Concat(bows);
        var largest = moves.MaxBy(move => move.Length);
        var sign = new[] { largest.X, largest.Y, largest.Z }.MaxBy(Math.Abs) < 0 ? -1 : 1;
        var scale = largest.Length > 0 ? sign / largest.Length : 1 / displacements[Mechanisms.LargestMovement(displacements)];
        Vectors.Scale(displacements, scale);
        return new(factor, displacements, Array.ConvertAll(bows, bow => bow * scale));
    }

    /// <param name="First">Where its bowing unknowns begin in a vector.</param>
    private sealed record LoadedBar(int Index, BarSway Sway, double Axial, BarBow Unit, int First)
    {
        public readonly BarBow Unit = Unit;

        public BarBow Bow(in BarBasic deformations, double[] vector)
        {
            BarBow held = default;
            for (var i = 0; i < BowingModes.Count; i++)
                (held.Y[i], held.Z[i]) = (Unit.Y[i] * vector[First + 2 * i], Unit.Z[i] * vector[First + 2 * i + 1]);
            return Sway.Bow(0, deformations, held);
        }
    }
}
