using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Workflows.Export;

/// <summary>
/// The stability model as a Tcl script for OpenSees, which solves each load case and prints the sway of every floor.
/// No text of the user's enters it: a backslash or a brace in a name would be Tcl.
/// </summary>
internal sealed class OpenSeesScript(TextWriter writer, AnalyticalModel model, StructuralModel structure)
{
    /// <summary>OpenSees has no use for a rigidity of zero.</summary>
    private const double Negligible = 1e-6;

    private int _nextTag = structure.Nodes.Count + structure.Bars.Count + structure.Shells.Count + 1;

    public static void Write(TextWriter writer, Building building, CheckSettings settings, RunOptions options)
    {
        var run = new FirstOrderRun(building, FirstOrderRun.Admit(building, settings), options.Cancellation);
        var script = new OpenSeesScript(writer, run.Model, run.Unsolved());
        script.WriteModel();
        script.WriteCases(run.Loads);
    }

    private void Line(FormattableString text) => writer.Write(FormattableString.Invariant(text) + "\n");

    private static string Three(Vector3 vector) => FormattableString.Invariant($"{vector.X:G10} {vector.Y:G10} {vector.Z:G10}");

    private void WriteModel()
    {
        var frame = model.Physical.Frame;
        Line($"# The stability model of RevitFrameStability, with its reduced stiffness. Units: m, kN. Needs OpenSees 3.7 or later.");
        Line(
            $"# Plan coordinates count from ({frame.Origin.X}, {frame.Origin.Y}), with x at {frame.AngleDegrees:0.###} degrees from global X."
        );
        Line($"wipe\nmodel BasicBuilder -ndm 3 -ndf 6");
        var used = structure
            .Bars.SelectMany(bar => new[] { bar.Start, bar.End })
            .Concat(structure.Shells.SelectMany(shell => shell.Nodes))
            .Concat(structure.Links.SelectMany(link => new[] { link.Master, link.Slave }))
            .Concat(structure.Diaphragms.Select(floor => floor.Master));
        foreach (var node in used.Concat(structure.Supports.Select(support => support.Node)).Distinct().Order())
            Line($"node {node + 1} {Three(structure.Nodes[node])}");
        foreach (var support in structure.Supports)
            WriteSupport(support);
        foreach (var link in structure.Links)
            Line($"rigidLink beam {link.Master + 1} {link.Slave + 1}");
        foreach (var floor in structure.Diaphragms)
            WriteDiaphragm(floor);
        for (var i = 0; i < structure.Bars.Count; i++)
            WriteBar(i + 1, structure.Bars[i]);
        WriteShells();
    }

    private void WriteDiaphragm(RigidDiaphragm floor)
    {
        var (master, z) = (floor.Master + 1, structure.Nodes[floor.Master].Z);
        var slaves = floor.Slaves.Select(node => InPlane(node, z)).ToList();
        if (slaves.Count == 0)
            Line($"fix {master} 1 1 1 1 1 1");
        else
            Line($"fix {master} 0 0 1 1 1 0\nrigidDiaphragm 3 {master} {string.Join(' ', slaves)}");
    }

    /// <summary>OpenSees leaves out of a diaphragm any node that is not exactly in its plane, so such a node follows one that is.</summary>
    private int InPlane(int node, double z)
    {
        var place = structure.Nodes[node] with { Z = z };
        if (Three(place) == Three(structure.Nodes[node]))
            return node + 1;
        var tag = _nextTag++;
        Line($"node {tag} {Three(place)}\nfix {tag} 0 0 1 1 1 0\nequalDOF {tag} {node + 1} 1 2 6");
        return tag;
    }

    private void WriteSupport(Support support)
    {
        var held = Enum.GetValues<Dof>().Select(dof => ((int)support.Fixed >> (int)dof) & 1);
        Line($"fix {support.Node + 1} {string.Join(' ', held)}");
        var springs = Enumerable
            .Range(0, 6)
            .Select(dof => (Dof: dof + 1, Stiffness: dof < 3 ? support.TranslationSprings[dof] : support.RotationSprings[dof - 3]));
        foreach (var (dof, stiffness) in springs.Where(spring => spring.Stiffness > 0))
        {
            var tag = _nextTag++;
            Line(
                $"node {tag} {Three(structure.Nodes[support.Node])}\nfix {tag} 1 1 1 1 1 1\nuniaxialMaterial Elastic {tag} {stiffness:G10}"
            );
            Line($"element zeroLength {tag} {tag} {support.Node + 1} -mat {tag} -dir {dof}");
        }
    }

    /// <summary>E and G are 1, so that the areas and inertias are the rigidities.</summary>
    private void WriteBar(int tag, Bar bar)
    {
        var (ends, rigidity) = ($"{tag} {bar.Start + 1} {bar.End + 1}", bar.Stiffness);
        if (bar.StartReleases.HasFlag(Releases.Hinge) && bar.EndReleases.HasFlag(Releases.Hinge))
        {
            var material = _nextTag++;
            Line($"uniaxialMaterial Elastic {material} 1\nelement truss {ends} {rigidity.EA:G10} {material}");
            return;
        }

        var localZ = (structure.Nodes[bar.End] - structure.Nodes[bar.Start]).Cross(bar.LocalY).Normalised();
        var hasOffsets = bar.StartOffset.Length + bar.EndOffset.Length > 0;
        Line(
            $"geomTransf Linear {tag} {Three(localZ)}{(hasOffsets ? $" -jntOffset {Three(bar.StartOffset)} {Three(bar.EndOffset)}" : "")}"
        );
        var (axial, torsion) = (Math.Max(rigidity.EA, Negligible), Math.Max(rigidity.GJ, Negligible));
        if (rigidity is not { GAy: { } shearY, GAz: { } shearZ })
        {
            Line($"element elasticBeamColumn {ends} {axial:G10} 1 1 {torsion:G10} {rigidity.EIy:G10} {rigidity.EIz:G10} {tag}");
            return;
        }

        // The force-based element is exact with shear strain, and heeds joint offsets.
        Line(
            $"section Elastic {tag} 1 {axial:G10} {rigidity.EIz:G10} {rigidity.EIy:G10} 1 {torsion:G10} {shearY / axial:G10} {shearZ / axial:G10}"
        );
        Line($"element forceBeamColumn {ends} 3 {tag} {tag}");
    }

    private void WriteShells()
    {
        var sections = new Dictionary<(double, double, double, double), int>();
        foreach (var (shell, tag) in structure.Shells.Select((shell, i) => (shell, structure.Bars.Count + i + 1)))
        {
            var key = (
                shell.ElasticModulus * shell.MembraneFactor,
                shell.PoissonRatio,
                shell.Thickness,
                shell.BendingFactor / shell.MembraneFactor
            );
            if (!sections.TryGetValue(key, out var section))
            {
                sections[key] = section = _nextTag++;
                Line($"section ElasticMembranePlateSection {section} {key.Item1:G10} {key.PoissonRatio} {key.Thickness} 0 {key.Item4:G10}");
            }

            Line(
                $"element {(shell.Nodes.Count == 4 ? "ASDShellQ4" : "ASDShellT3")} {tag} {string.Join(' ', shell.Nodes.Select(node => node + 1))} {section}"
            );
        }
    }

    private void WriteCases(BuildingLoads loads)
    {
        // Lagrange multipliers take the chains of links and diaphragms that the transformation handler cannot.
        Line(
            $"constraints Lagrange\nnumberer RCM\nsystem UmfPack\nalgorithm Linear\nintegrator LoadControl 1\nanalysis Static\ntimeSeries Constant 1"
        );
        Line(
            $"proc work {{forces}} {{ set sum 0; foreach {{node dof force}} $forces {{ set sum [expr {{$sum + $force * [nodeDisp $node $dof]}}] }}; return $sum }}"
        );
        Line($"proc report {{name}} {{");
        foreach (var floor in model.Floors)
        {
            string Sway(Axis axis) =>
                string.Join(' ', FloorForces.Spread(model, floor, axis.Direction(), loads.LoadCentroid(floor)).SelectMany(Terms));
            Line($"  puts \"$name z {floor.Elevation:0.###} x [work {{{Sway(Axis.X)}}}] y [work {{{Sway(Axis.Y)}}}]\"");
        }

        Line($"}}");
        foreach (var (key, tag) in loads.Cases.Keys.Select((key, i) => (key, i + 1)))
        {
            Line($"# {key.Name}, characteristic. Loads on bars and shells are lumped at their nodes.\npattern Plain {tag} 1 {{");
            var lumped = loads
                .Cases[key]
                .BarLineLoads.SelectMany(Lumped)
                .Concat(loads.Cases[key].ShellLoads.SelectMany(Lumped))
                .Concat(loads.Cases[key].BarPointLoads.SelectMany(Lumped))
                .Concat(loads.Cases[key].BarTorques.SelectMany(Lumped))
                .Concat(loads.Cases[key].NodalLoads)
                .GroupBy(load => load.Node);
            foreach (var node in lumped)
                Line(
                    $"  load {node.Key + 1} {Three(node.Aggregate(default(Vector3), (sum, load) => sum + load.Force))} {Three(node.Aggregate(default(Vector3), (sum, load) => sum + load.Moment))}"
                );
            Line($"}}\nanalyze 1\nreport {{{key.Name}}}\nremove loadPattern {tag}\nreset");
        }
    }

    private static IEnumerable<string> Terms(NodalLoad load) =>
        new[] { (Dof: 1, Value: load.Force.X), (Dof: 2, Value: load.Force.Y), (Dof: 6, Value: load.Moment.Z) }
            .Where(term => term.Value != 0)
            .Select(term => FormattableString.Invariant($"{load.Node + 1} {term.Dof} {term.Value:G10}"));

    private IEnumerable<NodalLoad> Lumped(ShellLoad load)
    {
        var shell = model.Shells[load.Shell];
        return shell.Nodes.Select(node => new NodalLoad(node, load.Intensity * (model.AreaOf(shell) / shell.Nodes.Length)));
    }

    private IEnumerable<NodalLoad> Lumped(BarPointLoad load)
    {
        var bar = model.Bars[load.Bar];
        var toEnd = load.Position / model.LengthOf(bar);
        return [new(bar.Start, load.Force * (1 - toEnd)), new(bar.End, load.Force * toEnd)];
    }

    private IEnumerable<NodalLoad> Lumped(BarTorque load)
    {
        var bar = model.Bars[load.Bar];
        var torque = (model.Nodes[bar.End] - model.Nodes[bar.Start]).Normalised() * (load.Intensity * (load.To - load.From));
        var toEnd = (load.From + load.To) / 2 / model.LengthOf(bar);
        return [new(bar.Start, default, torque * (1 - toEnd)), new(bar.End, default, torque * toEnd)];
    }

    private IEnumerable<NodalLoad> Lumped(BarLineLoad load)
    {
        var bar = model.Bars[load.Bar];
        var (force, toEnd) = (
            (load.FromIntensity + load.ToIntensity) * ((load.To - load.From) / 2),
            (load.From + load.To) / 2 / model.LengthOf(bar)
        );
        return [new(bar.Start, force * (1 - toEnd)), new(bar.End, force * toEnd)];
    }
}
