using RevitFrameStability.Solver.Bars;
using RevitFrameStability.Solver.Equations;
using RevitFrameStability.Solver.Geometric;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;
using RevitFrameStability.Solver.Shells;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Nonlinear.Cracking;

/// <summary>Newton's method at one level of one set of loads, with cracking and second order together. For one thread.</summary>
internal sealed class CrackingIteration : IDisposable
{
    private const int MostIterations = 60;

    // On the last step, in the energy norm and as a share of the largest displacement.
    private const double Tolerance = 1e-3;

    // Of the elastic stiffness, added to every tangent so that a yielded section can be inverted. It leaves the solution as it is.
    private const double LeastStiffening = 1e-5;

    // An iterate that has overshot may be unstable where the solution is not, so the tangent is stiffened for a step, this often.
    private const int MostRescues = 3;
    private const double RescueStiffening = 0.1;

    // A strain this many times the ultimate one is running away.
    private const double Runaway = 100;

    private readonly CrackingModel _model;
    private readonly StaticResponse _firstOrder;
    private readonly Workers _workers;
    private readonly SubdividedBar[] _bars;
    private readonly PanelIteration _panels;
    private readonly AxialState _firstOrderState;
    private readonly int[] _swayingShells;
    private readonly SymmetricMatrix _tangent;

    // Panels read only their shells, so the responses that they are given leave the bars out.
    private readonly CrackedBar?[] _noBars;
    private LdlFactor? _factor;

    /// <param name="firstOrder">The linear response to the loads at a factor of 1.</param>
    public CrackingIteration(CrackingModel model, StaticResponse firstOrder, Workers workers)
    {
        if (
            firstOrder.Structure != model.Linear.Structure
            || firstOrder.Geometric is not null
            || firstOrder.Loads.Any(part => part.Loads.Imposed is not null)
        )
            throw new ArgumentException("Give a first-order response of this model, with no moved supports.", nameof(firstOrder));

        (_model, _firstOrder, _workers, _panels) = (model, firstOrder, workers, new(model));
        _bars =
        [
            .. model.Bars.Select(bar => new SubdividedBar(Structure.Bars[bar.Index], bar.Index, bar.Stations, firstOrder.Loads)
            {
                HingeLength = bar.HingeLength,
            }),
        ];
        _noBars = new CrackedBar?[Structure.Bars.Length];
        (_tangent, _factor) = model.Spares.TryPop(out var spare) ? spare : (Structure.System.NewMatrix(), null);
        _firstOrderState = firstOrder.AxialStateIn(Geometric);
        Array.Clear(_firstOrderState.Bars);
        _swayingShells =
        [
            .. Enumerable.Range(0, Structure.Shells.Length).Where(index => Structure.Model.Shells[index].HasGeometricStiffness),
        ];
    }

    /// <summary>Over all calls.</summary>
    public int Iterations { get; private set; }

    /// <summary>The bars that buckled between their nodes in the last call.</summary>
    public IEnumerable<ElementId> Buckled => _bars.Where(bar => bar.HasBuckled).Select(bar => new ElementId(ElementType.Bar, bar.Index));

    private Structure Structure => _model.Linear.Structure;

    private GeometricStiffness Geometric => _model.Linear.Geometric;

    /// <param name="start">A state to start from, which is scaled to this load; or null.</param>
    /// <returns>A stable equilibrium, whatever its strains; null if none was found.</returns>
    public StaticResponse? Solve(double loadFactor, LoadLevel? start)
    {
        var (from, scale) = (start?.Response.Cracked, loadFactor / start?.Factor ?? 0);
        FactoredLoads[] loads = StaticResponse.LoadsOf([_firstOrder], [loadFactor]);
        foreach (var bar in _bars)
            bar.Begin(loadFactor, from?.Bars[bar.Index], scale);
        _panels.Begin(from);

        var displacements = start?.Response.Displacements.ToArray() ?? new double[Structure.Dofs.DofCount];
        Vectors.Scale(displacements, scale);
        var state = _firstOrderState.Times(loadFactor);
        for (int iteration = 0, rescues = 0; iteration < MostIterations; iteration++)
        {
            var isStable = TryFactorise(state, LeastStiffening);
            if (!isStable && (++rescues > MostRescues || !TryFactorise(state, RescueStiffening)))
                return null;

            var (last, membranes) = (displacements, _panels.Membranes);
            displacements = Displacements(loads);
            var error = Math.Max(AdvanceBars(displacements), Movement(last, displacements));
            if (!double.IsFinite(error) || _bars.Any(bar => bar.StrainUse > Runaway))
                return null;

            var response = new StaticResponse(Structure, loads, displacements, _firstOrder.Equilibrium)
            {
                Geometric = Geometric,
                Cracked = new(_noBars, membranes, []),
            };

            // A panel that still moves when nothing else does carries next to nothing.
            if (error <= (_panels.Advance(response) ? Tolerance : Tolerance / 5) && isStable && iteration > 0)
                return Response(loads, displacements, state, membranes);
            if (_panels.StrainUse > Runaway)
                return null;
            UpdateShells(state, displacements, membranes);
        }

        return null;
    }

    public void Dispose() => _model.Spares.Push((_tangent, _factor));

    // Horizontal and vertical movements are judged apart, since a small sway hides behind a large sag.
    private static double Movement(double[] before, double[] after)
    {
        double swayStep = 0,
            sway = 0,
            sagStep = 0,
            sag = 0;
        for (var x = 0; x < after.Length; x += 6)
        {
            swayStep = Math.Max(swayStep, Math.Abs(after[x] - before[x]) + Math.Abs(after[x + 1] - before[x + 1]));
            sway = Math.Max(sway, Math.Abs(after[x]) + Math.Abs(after[x + 1]));
            (sagStep, sag) = (Math.Max(sagStep, Math.Abs(after[x + 2] - before[x + 2])), Math.Max(sag, Math.Abs(after[x + 2])));
        }

        return Math.Max(swayStep / (sway + sag / 100 + 1e-12), sagStep / (sag + sway + 1e-12));
    }

    private bool TryFactorise(AxialState state, double stiffening)
    {
        _workers.Cancellation.ThrowIfCancellationRequested();
        Iterations++;
        foreach (var bar in _bars)
            bar.Linearise(stiffening);
        if (Buckled.Any())
            return false;

        _model.LinearPart.Values.CopyTo(_tangent.Values, 0);
        var matrix = Geometric.AddTo(_tangent, state);
        Span<double> dense = stackalloc double[BarElement.Size * BarElement.Size];
        foreach (var bar in _bars)
        {
            BarElement.Tabulate(dense, (start, end) => bar.NodalForces(start, end, 0));
            Structure.System.Add(matrix, [bar.Element.Bar.Start, bar.Element.Bar.End], dense);
        }

        _panels.AddSoftening(matrix);
        _factor?.Refactorise(matrix, _workers);
        return (_factor ??= new(matrix, _workers)).IsPositiveDefinite;
    }

    // The linearised equations are solved for the whole displacement, so no error is carried from one iteration to the next.
    private double[] Displacements(FactoredLoads[] loads)
    {
        var nodal = new double[Structure.Dofs.DofCount];
        foreach (var bar in _bars)
            bar.Element.AddToNodes(bar.NodalForces(default, default, 1), nodal);
        Vectors.Scale(nodal, -1);
        foreach (var (applied, factor) in loads)
            Vectors.AddScaled(nodal, applied.Nodal, factor);

        var solution = Structure.Dofs.Reduce(nodal);
        _factor!.Solve(solution);
        return Structure.Dofs.Expand(solution);
    }

    private double AdvanceBars(double[] displacements)
    {
        var (steps, wholes) = (0.0, double.Epsilon);
        foreach (var bar in _bars)
        {
            var (step, whole) = bar.Advance(displacements);
            (steps, wholes) = (steps + step, wholes + whole);
        }

        return Math.Sqrt(Math.Abs(steps) / wholes);
    }

    private void UpdateShells(AxialState state, double[] displacements, double[] membranes)
    {
        Span<double> motion = stackalloc double[ShellElement.MaxSize];
        for (var i = 0; i < _swayingShells.Length; i++)
        {
            var shell = Structure.Shells[_swayingShells[i]];
            state.Shells[i] = shell.Matrices.MeanMembraneForces(shell.Gather(displacements, motion)) * membranes[_swayingShells[i]];
        }
    }

    // The check of equilibrium sums the elastic forces itself, and is given all that differs from them.
    private StaticResponse Response(FactoredLoads[] loads, double[] displacements, AxialState state, double[] membranes)
    {
        var (forces, bars) = (new double[displacements.Length], new CrackedBar?[Structure.Bars.Length]);
        Geometric.AddShellAndLinkForces(state, null, displacements, forces);
        _panels.AddSofteningForces(membranes, displacements, forces);
        foreach (var bar in _bars)
        {
            var element = bar.Element;
            var (start, end) = (
                NodeDisplacement.Read(displacements, element.Bar.Start),
                NodeDisplacement.Read(displacements, element.Bar.End)
            );
            element.AddToNodes(bar.NodalForces(start, end, 1), forces);
            element.AddToNodes(element.NodalForces(element.ElasticForces(element.Deformations(start, end)) * -1), forces);
            bars[bar.Index] = bar.State();
        }

        return new(Structure, loads, displacements, Equilibrium.Check(Structure, loads, displacements, forces))
        {
            Geometric = Geometric,
            Cracked = new(bars, membranes, _panels.States),
        };
    }
}
