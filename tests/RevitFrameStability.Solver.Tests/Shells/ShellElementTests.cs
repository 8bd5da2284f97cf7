using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;
using static RevitFrameStability.Solver.Tests.ModelBuilder;

namespace RevitFrameStability.Solver.Tests.Shells;

public class ShellElementTests
{
    private static readonly Shell Wall = new([], 0.2, 25e6, 0.2);

    /// <param name="cut">How many of the five quadrilaterals are cut into triangles.</param>
    [Test]
    public void DistortedPatchHoldsConstantStrainAndCurvature([Values(0, 2, 5)] int cut)
    {
        var reference = ReferenceCase.Load("solver", "patch-test");
        var thickness = reference.Number("thickness_in");
        var patch = new ModelBuilder();
        foreach (var point in reference.Numbers("nodes_xy_in").Chunk(2))
            patch.Node(point[0], point[1], 0);
        var quads = reference.Numbers("quads_1_based").Select(node => (int)node - 1).Chunk(4);
        foreach (var nodes in quads.SelectMany(IEnumerable<int[]> (quad, i) => i < cut ? [quad[..3], [quad[0], quad[2], quad[3]]] : [quad]))
            patch.Shells.Add(new(nodes, thickness, reference.Number("E_psi"), reference.Number("nu")));
        patch.Supports.AddRange(Enumerable.Range(0, 4).Select(node => new Support(node, Dofs.All)));
        static double[] Field(double x, double y) => [x + y / 2, y + x / 2, (x * x + x * y + y * y) / 2, x / 2 + y, -x - y / 2];
        var moves = patch
            .Nodes.Take(4)
            .SelectMany((at, node) => Field(at.X, at.Y).Select((value, dof) => new SupportDisplacement(node, (Dof)dof, value / 1000)));

        var response = patch.Solve(new() { SupportDisplacements = [.. moves] });

        var inner = Enumerable.Range(4, 4).Select(node => response.Displacement(node).Translation).ToArray();
        reference.Expect("inner_uv_in", inner.SelectMany(move => new[] { move.X, move.Y }));
        reference.Expect("inner_w_in", inner.Select(move => move.Z));
        foreach (var forces in patch.Shells.SelectMany((_, i) => new[] { response.Shell(i).Centre, response.Shell(i).AtCorner(1) }))
        {
            Array.ForEach([forces.Nx, forces.Ny], force => reference.Expect("sx_sy_psi", force / thickness));
            Array.ForEach([forces.Mx, forces.My], moment => reference.Expect("mx_my_abs_lb_in_per_in", -moment));
            reference.Expect("sxy_psi", forces.Nxy / thickness);
            reference.Expect("mxy_abs_lb_in_per_in", -forces.Mxy);
        }
    }

    [Test]
    public void PureBendingInPlaneHasItsExactEnergyAtAnyAspectRatio([Values] bool triangles, [Values(0.25, 1, 8)] double length)
    {
        var strip = new ModelBuilder();
        strip.Mesh(1, 1, (s, t) => new(s * length, t - 0.5, 0), Wall, triangles);
        strip.HoldWhere(_ => true, Dofs.All);
        var moves = strip
            .Nodes.SelectMany(
                IEnumerable<SupportDisplacement> (at, node) =>
                    [new(node, Dof.Ux, -at.X * at.Y), new(node, Dof.Uy, (at.X * at.X + 0.2 * at.Y * at.Y) / 2), new(node, Dof.Rz, at.X)]
            )
            .ToArray();

        var response = strip.Solve(new() { SupportDisplacements = moves });

        var work = moves.Sum(move =>
            move.Value * (move.Dof == Dof.Rz ? response.Reaction(move.Node).Moment.Z : response.Reaction(move.Node).Force[(int)move.Dof])
        );
        Assert.That(work, Is.EqualTo(25e6 * 0.2 / 12 * length).Within(1e-6).Percent);
        Assert.That(response.Shell(0).AtCorner(0).Nx, Is.EqualTo(25e6 * 0.2 / 2).Within(triangles ? 50 : 1e-6).Percent);
    }

    [Test]
    public void AWallOfMetreElementsSwaysAsATimoshenkoBeamAndItsCutBalances([Values] bool triangles)
    {
        var wall = new ModelBuilder();
        wall.Mesh(3, 12, (s, t) => new(3 * s, 0, Math.Round(12 * t)), Wall, triangles);
        wall.HoldWhere(point => point.Z == 0, Dofs.All);
        var loads = wall.EdgeLoad(point => point.Z == 12, new(100, 0, 0));

        var response = wall.Solve(
            new() { NodalLoads = loads, ShellLoads = [.. wall.Shells.Select((_, i) => new ShellLoad(i, new(0, 0, -5)))] }
        );

        var cut = wall
            .Shells.SelectMany((shell, i) => shell.Nodes.Select((node, corner) => (Shell: i, Corner: corner, At: wall.Nodes[node])))
            .Where(end => end.At.Z == 3 && wall.Shells[end.Shell].Nodes.All(node => wall.Nodes[node].Z >= 3))
            .Aggregate(default(Wrench), (sum, end) =>
                sum + response.Shell(end.Shell).NodalForce(end.Corner).WithArm(end.At - new Vector3(1.5, 0, 3))
            );
        var sway = loads.Average(load => response.Displacement(load.Node).Translation.X);
        Assert.That(sway, Is.EqualTo(100 * 1728 / (3 * 25e6 * 0.45) + 100 * 12 * 1.2 * 2.4 / (25e6 * 0.6)).Within(2).Percent);
        Assert.That(new[] { cut.Force.X, cut.Force.Z, cut.Moment.Y }, Is.EqualTo(new[] { -100, 5 * 27, -900 }).Within(1e-6));
    }

    [Test]
    public void AThickStripShearsAndReportsItsMomentAndShear()
    {
        var strip = new ModelBuilder();
        strip.Mesh(4, 1, (s, t) => new(2 * s, t, 0), new([], 0.8, 25e6, 0));
        strip.HoldWhere(point => point.X == 0, Dofs.All);

        var response = strip.Solve(Nodal(strip.EdgeLoad(point => point.X == 2, new(0, 0, -10))));

        var expected = 10 * 8 / (3 * 25e6 * 0.512 / 12) + 10 * 2 * 1.2 / (12.5e6 * 0.8);
        Assert.That(response.Displacement(strip.Node(2, 0, 0)).Translation.Z, Is.EqualTo(-expected).Within(1e-6).Percent);
        Assert.That(response.Shell(0).AtCorner(0).Mx, Is.EqualTo(20).Within(1e-8));
        Assert.That(response.Shell(1).Centre.Qx, Is.EqualTo(-10).Within(1e-8));
    }

    [Test]
    public void AFactorOfZeroLeavesTheOtherActionAsItWasInASkewWall([Values] bool membraneOnly)
    {
        var (along, normal) = (new Vector3(0.8, 0.6, 0), new Vector3(0.6, -0.8, 0));
        double Sway(Shell shell, Vector3 direction)
        {
            var wall = new ModelBuilder();
            wall.Mesh(2, 3, (s, t) => along * (2 * s) + new Vector3(0, 0, 3 * t), shell);
            wall.HoldWhere(point => point.Z == 0, Dofs.All);
            return wall.Solve(Nodal(wall.EdgeLoad(point => point.Z == 3, direction)))
                .Displacement(wall.Node(0, 0, 3))
                .Translation.Dot(direction);
        }

        var halved = Wall with { MembraneFactor = membraneOnly ? 0.5 : 0, BendingFactor = membraneOnly ? 0 : 0.5 };
        var (carried, free) = membraneOnly ? (along, normal) : (normal, along);

        Assert.That(Sway(halved, carried), Is.EqualTo(2 * Sway(Wall, carried)).Within(1e-6).Percent);
        Assert.That(Assert.Throws<MechanismException>(() => Sway(halved, free)).Element?.Type, Is.EqualTo(ElementType.Shell));
    }

    [Test]
    public void RepeatedShellsShareTheirMatrices()
    {
        var shells = new SampleTower(7).Builder.Analyse().Structure.Shells;

        // One quadrilateral, and two triangles of which one kind also occurs beside the quadrilaterals.
        Assert.That(shells.Select(shell => shell.Matrices).Distinct().Count(), Is.EqualTo(4));
    }
}
