using System.Collections.Concurrent;
using RevitFrameStability.Solver.Geometric;
using RevitFrameStability.Solver.Responses;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Analyses;

/// <summary>
/// Equilibrium in the deformed shape for many combinations. All iterate on one factorisation, made at their mean axial forces,
/// and one more, at their worst, proves them stable. A group for which either fails is halved, down to single combinations.
/// </summary>
internal sealed class SecondOrderAnalysis
{
    private const int StepsInGroup = 12;
    private const int StepsAlone = 100;
    private const int AttemptsAlone = 6;

    private readonly LinearAnalysis _linear;
    private readonly IReadOnlyList<StaticResponse> _cases;
    private readonly IReadOnlyList<IReadOnlyList<double>> _combinations;
    private readonly Workers _workers;
    private readonly AxialState[] _states;
    private readonly SecondOrderOutcome?[] _outcomes;
    private LdlFactor? _factor;

    private SecondOrderAnalysis(
        LinearAnalysis linear,
        IReadOnlyList<StaticResponse> cases,
        IReadOnlyList<IReadOnlyList<double>> combinations,
        Workers workers
    )
    {
        (_linear, _cases, _combinations, _workers) = (linear, cases, combinations, workers);
        var ofCases = workers.Map(cases.Count, index => cases[index].AxialStateIn(linear.Geometric));
        _states = workers.Map(combinations.Count, index => AxialState.Sum(ofCases, combinations[index]));
        _outcomes = new SecondOrderOutcome?[combinations.Count];
    }

    /// <param name="cases">First-order responses from <paramref name="linear"/>.</param>
    /// <param name="combinations">For each combination, a factor on each case.</param>
    public static SecondOrderOutcome[] Solve(
        LinearAnalysis linear,
        IReadOnlyList<StaticResponse> cases,
        IReadOnlyList<IReadOnlyList<double>> combinations,
        CancellationToken cancellation = default
    )
    {
        if (cases.Any(response => response.Structure != linear.Structure || response.Geometric is not null))
            throw new ArgumentException("The cases must be first-order responses of this analysis.", nameof(cases));
        if (combinations.Any(factors => factors.Count == 0 || factors.Count != cases.Count || !factors.All(double.IsFinite)))
            throw new ArgumentException("Each combination needs a finite factor for each case.", nameof(combinations));
        return new SecondOrderAnalysis(linear, cases, combinations, new(linear.Threads, cancellation)).Run();
    }

    private SecondOrderOutcome[] Run()
    {
        // Sorted by weight, so that the halves of a group are more alike than the whole.
        int[] all = [.. Enumerable.Range(0, _states.Length).OrderBy(index => _states[index].Total)];
        Iterate([.. all.Where(index => !HasBuckledBars(index))]);
        ProveStable([.. all.Where(index => _outcomes[index]!.Response is not null && !HasBuckledBars(index))]);
        if (_factor is not null)
            _linear.Spare.Return(_factor);
        return _outcomes!;
    }

    private bool HasBuckledBars(int index)
    {
        var bars = _linear.Geometric.BuckledBars(_states[index]);
        if (bars.Length > 0)
            _outcomes[index] = new(SecondOrderStatus.BarsBuckled) { BuckledBars = bars };
        return bars.Length > 0;
    }

    private void Iterate(int[] group)
    {
        if (group.Length <= 1)
        {
            Array.ForEach(group, IterateAlone);
            return;
        }

        var reference = AxialState.Mean(StatesOf(group));
        if (Factorise(reference).IsPositiveDefinite)
            IterateOn(reference, group, StepsInGroup);
        else
            RejectByWitness(group);
        InHalves([.. group.Where(index => _outcomes[index] is null)], Iterate);
    }

    private void IterateAlone(int index)
    {
        for (var attempt = 0; attempt < AttemptsAlone && _outcomes[index] is null && !HasBuckledBars(index); attempt++)
        {
            var reference = _states[index];
            if (!Factorise(reference).IsPositiveDefinite)
                _outcomes[index] = new(attempt == 0 ? SecondOrderStatus.Unstable : SecondOrderStatus.NotConverged);
            else
                IterateOn(reference, [index], StepsAlone);
        }

        _outcomes[index] ??= new(SecondOrderStatus.NotConverged);
    }

    private void IterateOn(AxialState reference, int[] group, int maxSteps)
    {
        var cases = CasesOn(reference, group);
        var blocks = group.Chunk(LdlFactor.BlockWidth).ToArray();
        var idle = new ConcurrentStack<SecondOrderIteration>();
        _workers.For(blocks.Length, block =>
        {
            var iterations = Array.ConvertAll(blocks[block], index =>
            {
                var iteration = idle.TryPop(out var free) ? free : new(_linear, reference);
                iteration.Begin(StaticResponse.LoadsOf(_cases, _combinations[index]), cases, _combinations[index], _states[index].Links);
                return iteration;
            });
            Converge(iterations, maxSteps);
            foreach (var (index, iteration) in blocks[block].Zip(iterations))
                Record(index, iteration, isAlone: group.Length == 1);
            idle.PushRange(iterations);
        });
    }

    /// <summary>The displacements of each case that the group uses, with the geometric stiffness of the reference state.</summary>
    private double[][] CasesOn(AxialState reference, int[] group)
    {
        var dofs = _linear.Structure.Dofs;
        int[] used = [.. Enumerable.Range(0, _cases.Count).Where(load => group.Any(index => _combinations[index][load] != 0))];
        var corrections = _workers.Map(used.Length, i =>
        {
            var forces = new double[dofs.DofCount];
            _linear.Geometric.AddForces(reference, null, [], _cases[used[i]].Displacements, forces);
            return dofs.Reduce(forces);
        });
        _factor!.Solve(corrections, _workers);
        var cases = new double[_cases.Count][];
        foreach (var (load, correction) in used.Zip(corrections))
        {
            cases[load] = [.. _cases[load].Displacements];
            Vectors.AddScaled(cases[load], dofs.Expand(correction), -1);
        }

        return cases;
    }

    private void Converge(SecondOrderIteration[] active, int maxSteps)
    {
        while (active.Length > 0)
        {
            Array.ForEach(active, iteration => iteration.Prepare());
            _factor!.Solve(Array.ConvertAll(active, iteration => iteration.Vector), _workers with { Threads = 1 });
            Array.ForEach(active, iteration => iteration.Advance());
            active = Array.FindAll(active, iteration => !iteration.HasConverged && !iteration.IsDiverging && iteration.Steps < maxSteps);
        }
    }

    /// <summary>A combination that fails alone tries again, halfway to the axial forces that it reached.</summary>
    private void Record(int index, SecondOrderIteration iteration, bool isAlone)
    {
        if (iteration.HasConverged)
        {
            _states[index] = iteration.State;
            _outcomes[index] = new(SecondOrderStatus.Converged) { Response = iteration.Response(), Iterations = iteration.Steps };
        }
        else if (isAlone)
        {
            _states[index] = AxialState.Mean([_states[index], iteration.State]);
        }
    }

    /// <summary>An iteration can settle on an unstable equilibrium, as under a symmetric load, so convergence proves nothing.</summary>
    private void ProveStable(int[] group)
    {
        if (group.Length == 0)
            return;
        var worst = AxialState.Worst(StatesOf(group));
        if (_linear.Geometric.BuckledBars(worst).Length == 0 && Factorise(worst).IsPositiveDefinite)
            return;
        if (group.Length == 1)
            _outcomes[group[0]] = new(SecondOrderStatus.Unstable);
        else
            InHalves(group, ProveStable);
    }

    /// <summary>The motion behind a negative pivot shows every combination under which its energy is negative to be unstable too.</summary>
    private void RejectByWitness(int[] group)
    {
        var motion = _linear.Structure.Dofs.Expand(_factor!.PivotMotion(_factor.FirstWeakPivot!.Value));
        var elastic = new double[motion.Length];
        _linear.Structure.AddElementForces(motion, elastic);
        _linear.Structure.AddSpringForces(motion, elastic);
        _workers.For(group.Length, member =>
        {
            double[] forces = [.. elastic];
            _linear.Geometric.AddForces(_states[group[member]], null, [], motion, forces);
            if (Vectors.Dot(forces, motion) < -1e-6 * Math.Abs(Vectors.Dot(elastic, motion)))
                _outcomes[group[member]] = new(SecondOrderStatus.Unstable);
        });
    }

    private static void InHalves(int[] group, Action<int[]> action)
    {
        action(group[..(group.Length / 2)]);
        action(group[(group.Length / 2)..]);
    }

    private AxialState[] StatesOf(int[] group) => Array.ConvertAll(group, index => _states[index]);

    private LdlFactor Factorise(AxialState state)
    {
        var tangent = _linear.Geometric.Tangent(_linear.Stiffness, state);
        _factor?.Refactorise(tangent, _workers);
        return _factor ??= _linear.Spare.Take(tangent, _workers);
    }
}
