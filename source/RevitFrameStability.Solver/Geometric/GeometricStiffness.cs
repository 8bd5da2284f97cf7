using RevitFrameStability.Solver.Bars;
using RevitFrameStability.Solver.Equations;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Shells;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Geometric;

/// <summary>The geometric stiffness of a structure's bars, shells and rigid links, as forces or as a matrix.</summary>
internal sealed class GeometricStiffness
{
    private readonly Structure _structure;
    private readonly BarSway?[] _sways;
    private readonly ShellElement[] _shells;
    private readonly (int Index, int Master, double Height)[] _links;

    public GeometricStiffness(Structure structure)
    {
        _structure = structure;
        var model = structure.Model;
        var modes = new Dictionary<BendingPlane, BowingModes>();
        _sways = Array.ConvertAll(structure.Bars, bar =>
            bar.Bar.HasGeometricStiffness ? new BarSway(bar, ModesOf(bar.PlaneY), ModesOf(bar.PlaneZ)) : null
        );
        Bars = [.. Enumerable.Range(0, _sways.Length).Where(index => _sways[index] is not null).Select(index => (index, _sways[index]!))];
        _shells = [.. structure.Shells.Where((_, index) => model.Shells[index].HasGeometricStiffness)];
        _links =
        [
            .. model
                .Links.Select((link, index) => (Index: index, link.Master, Height: model.Nodes[link.Slave].Z - model.Nodes[link.Master].Z))
                .Where(link => link.Height != 0 && model.Links[link.Index].Tied.HasFlag(Dofs.Translations)),
        ];

        BowingModes ModesOf(BendingPlane plane)
        {
            var shape = plane with { EI = 1, ShearFlexibility = Math.Round(plane.ShearFlexibility, 12) };
            return modes.TryGetValue(shape, out var known) ? known : modes[shape] = new(shape);
        }
    }

    /// <summary>The bars that have geometric stiffness, in the order of <see cref="AxialState.Bars"/>.</summary>
    public (int Index, BarSway Sway)[] Bars { get; }

    public BarSway? SwayOf(int bar) => _sways[bar];

    /// <summary>From the vertical force in every link of the model.</summary>
    public double[] LinkStates(double[] lifts) => Array.ConvertAll(_links, link => -lifts[link.Index] * link.Height);

    /// <summary>A bar's force is its mean, from its stretch. Links have no stretch, so theirs is given.</summary>
    public AxialState StateOf(ReadOnlySpan<double> displacements, double[] links)
    {
        var state = new AxialState(new double[Bars.Length], new MembraneForces[_shells.Length], links);
        Update(state, displacements);
        return state;
    }

    public void Update(AxialState state, ReadOnlySpan<double> displacements)
    {
        for (var i = 0; i < Bars.Length; i++)
        {
            var sway = Bars[i].Sway;
            var axial = sway.Element.AxialStiffness * sway.Element.Stretch(displacements);
            state.Bars[i] = sway.IsNegligible(axial) ? 0 : axial;
        }

        Span<double> motion = stackalloc double[ShellElement.MaxSize];
        for (var i = 0; i < _shells.Length; i++)
            state.Shells[i] = _shells[i].Matrices.MeanMembraneForces(_shells[i].Gather(displacements, motion));
    }

    /// <summary>Adds the geometric forces of a state, less those that a reference state, if given, has without loads on bars.</summary>
    public void AddForces(
        AxialState state,
        AxialState? reference,
        FactoredLoads[] loads,
        ReadOnlySpan<double> displacements,
        Span<double> forces
    )
    {
        for (var i = 0; i < Bars.Length; i++)
        {
            var (index, sway) = Bars[i];
            var (axial, referenceAxial) = (state.Bars[i], reference?.Bars[i] ?? 0);
            if (axial == 0 && referenceAxial == 0)
                continue;
            var bar = sway.Element;
            var (start, end) = (NodeDisplacement.Read(displacements, bar.Bar.Start), NodeDisplacement.Read(displacements, bar.Bar.End));
            var deformations = bar.Deformations(start, end);
            var own = sway.Forces(axial, deformations, sway.Bow(axial, deformations, FactoredLoads.HeldBow(loads, index, sway)));
            if (referenceAxial != 0)
                own += sway.Forces(-referenceAxial, deformations, sway.Bow(referenceAxial, deformations, default));
            bar.AddToNodes(sway.NodalForces(own, axial - referenceAxial, start, end), forces);
        }

        AddShellAndLinkForces(state, reference, displacements, forces);
    }

    public void AddShellAndLinkForces(AxialState state, AxialState? reference, ReadOnlySpan<double> displacements, Span<double> forces)
    {
        for (var i = 0; i < _shells.Length; i++)
            _shells[i]
                .Matrices.Sway.AddForces(state.Shells[i] - (reference?.Shells[i] ?? default), _shells[i].Nodes, displacements, forces);
        for (var i = 0; i < _links.Length; i++)
        {
            for (var dof = 6 * _links[i].Master + (int)Dof.Rx; dof <= 6 * _links[i].Master + (int)Dof.Ry; dof++)
                forces[dof] += (state.Links[i] - (reference?.Links[i] ?? 0)) * displacements[dof];
        }
    }

    /// <summary>The elastic plus the geometric stiffness, with the bowing of bars condensed out.</summary>
    public SymmetricMatrix Tangent(SymmetricMatrix elastic, AxialState state) => AddTo(elastic.Copy(), state);

    /// <summary>The same in place.</summary>
    public SymmetricMatrix AddTo(SymmetricMatrix matrix, AxialState state)
    {
        var system = _structure.System;
        Span<double> dense = stackalloc double[ShellElement.MaxSize * ShellElement.MaxSize];
        foreach (var ((_, sway), axial) in Bars.Zip(state.Bars).Where(bar => bar.Second != 0))
        {
            BarElement.Tabulate(dense[..(BarElement.Size * BarElement.Size)], (start, end) => sway.TangentForces(axial, start, end));
            system.Add(matrix, [sway.Element.Bar.Start, sway.Element.Bar.End], dense);
        }

        for (var i = 0; i < _shells.Length; i++)
        {
            _shells[i].Matrices.Sway.Stiffness(state.Shells[i], dense);
            system.Add(matrix, _shells[i].Nodes, dense);
        }

        for (var i = 0; i < _links.Length; i++)
        {
            system.AddDiagonal(matrix, 6 * _links[i].Master + (int)Dof.Rx, state.Links[i]);
            system.AddDiagonal(matrix, 6 * _links[i].Master + (int)Dof.Ry, state.Links[i]);
        }

        return matrix;
    }

    /// <summary>The bars that have buckled between their nodes, which the condensed matrix cannot show.</summary>
    public int[] BuckledBars(AxialState state) =>
        [.. Bars.Where((bar, i) => state.Bars[i] < 0 && bar.Sway.BuckledModes(state.Bars[i]) > 0).Select(bar => bar.Index)];
}
