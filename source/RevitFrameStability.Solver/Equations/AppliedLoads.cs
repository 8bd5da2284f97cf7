using RevitFrameStability.Solver.Bars;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Equations;

/// <summary>A load case sorted by element and carried to the nodes.</summary>
internal sealed class AppliedLoads
{
    private readonly Structure _structure;
    private readonly LoadCase _loads;
    private readonly SplitLoads?[] _split;
    private readonly BarLoading?[]? _bars;
    private readonly Vector3[]? _shells;

    public AppliedLoads(Structure structure, LoadCase loads)
        : this(structure, loads, Split(structure, loads)) { }

    private AppliedLoads(Structure structure, LoadCase loads, SplitLoads?[] split)
    {
        (_structure, _loads, _split) = (structure, loads, split);
        Nodal = new double[structure.Dofs.DofCount];
        foreach (var load in loads.NodalLoads)
            AddNodal(load.Node, new(load.Force, load.Moment));
        _bars = split.Length > 0 ? AddBarLoads() : null;
        _shells = loads.ShellLoads.Count > 0 ? AddShellLoads(loads.ShellLoads) : null;
        Imposed = loads.SupportDisplacements.Count > 0 ? ImposedBy(loads.SupportDisplacements) : null;
        Driving = Imposed is null ? Nodal : LessForcesOf(Imposed);
        Magnitude = Vectors.Norm(Driving);
    }

    /// <summary>The equivalent loads, six values a node.</summary>
    public double[] Nodal { get; }

    /// <summary>The displacements that moved supports impose while all unknowns are held; null if no support moves.</summary>
    public double[]? Imposed { get; }

    /// <summary><see cref="Nodal"/> less the forces that <see cref="Imposed"/> needs: the right-hand side.</summary>
    public double[] Driving { get; }

    /// <summary>The Euclidean norm of <see cref="Driving"/>.</summary>
    public double Magnitude { get; }

    /// <summary>About the global origin.</summary>
    public Wrench Resultant { get; private set; }

    /// <summary>The same loads on a structure that differs only in stiffness.</summary>
    public AppliedLoads On(Structure structure) => new(structure, _loads, _split);

    public BarLoading? OnBar(int bar) => _bars?[bar];

    public Vector3 OnShell(int shell) => _shells?[shell] ?? default;

    private static void Require(bool condition, ElementType type, int index)
    {
        if (!condition)
            throw InvalidModelException.At(
                new ElementId(type, index),
                "does not exist, or has a load that lies outside it or is not finite"
            );
    }

    /// <summary>By bar; empty where no bar is loaded.</summary>
    private static SplitLoads?[] Split(Structure structure, LoadCase loads)
    {
        var lines = loads.BarLineLoads.ToLookup(load => load.Bar);
        var points = loads.BarPointLoads.ToLookup(load => load.Bar);
        var torques = loads.BarTorques.ToLookup(load => load.Bar);
        var loaded = lines.Select(own => own.Key).Union(points.Select(own => own.Key)).Union(torques.Select(own => own.Key)).ToList();
        var split = new SplitLoads?[loaded.Count == 0 ? 0 : structure.Bars.Length];
        var scratch = new List<LoadDiagram.Change>();
        foreach (var bar in loaded)
        {
            Require((uint)bar < structure.Bars.Length, ElementType.Bar, bar);
            var splitter = new BarLoadSplitter(structure.Bars[bar], scratch);
            var isSound = lines[bar].All(splitter.TryAdd) && points[bar].All(splitter.TryAdd) && torques[bar].All(splitter.TryAdd);
            Require(isSound, ElementType.Bar, bar);
            split[bar] = splitter.Finish();
        }

        return split;
    }

    private void AddNodal(int node, Wrench load)
    {
        if ((uint)node >= _structure.Model.Nodes.Count || !load.Force.IsFinite || !load.Moment.IsFinite)
            throw InvalidModelException.At(node, "does not exist, or has a load that is not finite");
        load.AddTo(Nodal, node);
        Resultant += load.WithArm(_structure.Model.Nodes[node]);
    }

    private BarLoading?[] AddBarLoads()
    {
        var bars = new BarLoading?[_split.Length];
        for (var bar = 0; bar < bars.Length; bar++)
        {
            Resultant += _split[bar]?.Resultant ?? default;
            bars[bar] = _split[bar]?.Apply(_structure.Bars[bar], Nodal);
        }

        return bars;
    }

    private Vector3[] AddShellLoads(IReadOnlyList<ShellLoad> loads)
    {
        var intensities = new Vector3[_structure.Shells.Length];
        foreach (var (index, intensity) in loads)
        {
            Require((uint)index < intensities.Length && intensity.IsFinite, ElementType.Shell, index);
            intensities[index] += intensity;
            var shell = _structure.Shells[index];
            for (var corner = 0; corner < shell.Nodes.Length; corner++)
                AddNodal(shell.Nodes[corner], new(intensity * shell.Matrices.AreaShares[corner], default));
        }

        return intensities;
    }

    private double[] ImposedBy(IReadOnlyList<SupportDisplacement> movements)
    {
        var imposed = new double[Nodal.Length];
        foreach (var (node, dof, value) in movements)
        {
            if ((uint)node >= _structure.Model.Nodes.Count || !_structure.Dofs.IsFixed(6 * node + (int)dof) || !double.IsFinite(value))
                throw InvalidModelException.At(node, $"is moved in {dof}, which needs a fixed support and a finite value");
            imposed[6 * node + (int)dof] += value;
        }

        _structure.Dofs.Constraints.Spread(imposed);
        return imposed;
    }

    private double[] LessForcesOf(double[] displacements)
    {
        var forces = new double[Nodal.Length];
        _structure.AddElementForces(displacements, forces);
        _structure.AddSpringForces(displacements, forces);
        Vectors.Scale(forces, -1);
        Vectors.AddScaled(forces, Nodal, 1);
        return forces;
    }
}

internal readonly record struct FactoredLoads(AppliedLoads Loads, double Factor)
{
    /// <summary>The bow that a combination's loads give a bar while its nodes are held.</summary>
    public static BarBow HeldBow(FactoredLoads[] combination, int bar, BarSway sway)
    {
        BarBow bow = default;
        foreach (var (loads, factor) in combination)
        {
            if (loads.OnBar(bar) is { } loading)
                bow.Add(loading.Bow(sway), factor);
        }

        return bow;
    }
}
