using CsCheck;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;
using static RevitFrameStability.Solver.Tests.ModelBuilder;

namespace RevitFrameStability.Solver.Tests.Bars;

public class BarElementTests
{
    private static readonly BarStiffness Deep = new(2e6, 3e3, 1e4, 4e4) { GAy = 1e5, GAz = 2e5 };

    [Test]
    public void ACantileverFollowsTheSignConventionAndShears()
    {
        var bar = new ModelBuilder();
        bar.Bar(default, new(2, 0, 0), Deep, plain => plain with { LocalY = Vector3.UnitY });
        bar.Hold(default);

        var response = bar.Solve(Nodal(new NodalLoad(1, new(1, 2, 3), new(4, 0, 0)))).Bar(0);

        Assert.That(Values(response.Start), Is.EqualTo(new[] { 1, 2, 3, 4, -6, 4 }).Within(1e-10));
        Assert.That(response.DeflectionAt(1).Y, Is.EqualTo(2 * 5 / (6 * 4e4) + 2 / 1e5).Within(1e-15));
        Assert.That(response.DeflectionAt(2).Z, Is.EqualTo(3 * 8 / 3e4 + 6 / 2e5).Within(1e-15));
    }

    [Test]
    public void AnEvenTorqueTwistsACantileverAsTheClosedFormSays()
    {
        var bar = new ModelBuilder();
        bar.Bar(default, new(0, 4, 0), Deep, plain => plain with { LocalY = Vector3.UnitX });
        bar.Hold(default);

        var response = bar.Solve(new() { BarTorques = [new(0, 1, 3, 5)] });

        Assert.That(new double[] { 0, 1, 2, 3.5 }.Select(x => response.Bar(0).ForcesAt(x).T), Is.EqualTo([10, 10, 5, 0]).Within(1e-10));
        Assert.That(response.Displacement(1).Rotation.Y, Is.EqualTo(10 * 2 / 3e3).Within(1e-12));
    }

    [Test]
    public void AProppedBeamMeetsTheClosedForm([Values] bool reversed)
    {
        var beam = new ModelBuilder();
        var stiffness = new BarStiffness(1e6, 1e3, 1e4, 1e4);
        if (reversed)
            beam.Bar(new(6, 0, 0), default, stiffness, bar => bar with { StartReleases = Releases.Hinge });
        else
            beam.Bar(default, new(6, 0, 0), stiffness, bar => bar with { EndReleases = Releases.Hinge });
        beam.HoldWhere(_ => true, Dofs.All);

        var response = beam.Solve(new() { BarLineLoads = [new(0, 0, 6, new(0, 0, -10), new(0, 0, -10))] });

        Assert.That(response.Bar(0).ForcesAt(reversed ? 6 : 0).Mz, Is.EqualTo(-10 * 36 / 8.0).Within(1e-10));
        Assert.That(response.Reaction(beam.Node(6, 0, 0)).Force.Z, Is.EqualTo(3 * 60 / 8.0).Within(1e-10));
        Assert.That(response.Bar(0).DeflectionAt(3).Y, Is.EqualTo(-10 * 1296 / 192e4).Within(1e-14));
    }

    [Test]
    public void AnAxialReleaseSendsAllAxialLoadToTheOtherEnd()
    {
        var bar = new ModelBuilder();
        bar.Bar(default, new(4, 0, 0), Deep, plain => plain with { StartReleases = Releases.Axial });
        bar.HoldWhere(_ => true, Dofs.All);

        var response = bar.Solve(new() { BarPointLoads = [new(0, 1, new(8, 0, 0))] });

        Assert.That(response.Reaction(1).Force.X, Is.EqualTo(-8).Within(1e-12));
        Assert.That(response.Bar(0).DeflectionAt(0).X, Is.EqualTo(8 * 3 / 2e6).Within(1e-15));
    }

    [Test]
    public void OneLoadedBarEqualsTwoThatShareItsLoads() =>
        Gen.Select(Gen.Double[0.3, 4.7], Gen.Double[0, 5].Array[3], Gen.Double[-9, 9].Array[9], Gen.Int[0, 3])
            .Sample(
                (cut, at, load, hinges) =>
                {
                    var (along, releases) = (new Vector3(0.6, 0, 0.8), (Releases)(hinges << 2));
                    var (from, to) = (Math.Min(at[0], at[1]), Math.Max(at[0], at[1]) + 1e-5);
                    var (first, last, force) = (Vector3.Read(load, 0), Vector3.Read(load, 3), Vector3.Read(load, 6));
                    Vector3 Intensity(double x) => first + (last - first) * ((x - from) / (to - from));
                    StaticResponse Solve(double[] ends)
                    {
                        var beam = new ModelBuilder();
                        var (lines, points) = (new List<BarLineLoad>(), new List<BarPointLoad>());
                        foreach (var (start, end) in ends.Zip(ends.Skip(1)))
                        {
                            var bar = beam.Bar(along * start, along * end, Deep, plain =>
                                plain with
                                {
                                    StartReleases = start == 0 ? releases : 0,
                                }
                            );
                            if ((Math.Max(from, start), Math.Min(to, end)) is var (a, b) && b > a)
                                lines.Add(new(bar, a - start, b - start, Intensity(a), Intensity(b)));
                            if (at[2] > start && at[2] <= end)
                                points.Add(new(bar, at[2] - start, force));
                        }

                        beam.Hold(default);
                        beam.Hold(along * 5);
                        return beam.Solve(new() { BarLineLoads = lines, BarPointLoads = points });
                    }

                    var (whole, halves) = (Solve([0, 5]).Bar(0), Solve([0, cut, 5]).Bar(1));
                    Assert.That(Values(whole.ForcesAt(cut + 0.1234)), Is.EqualTo(Values(halves.ForcesAt(0.1234))).Within(1e-7));
                    Assert.That((whole.DeflectionAt(cut) - halves.DeflectionAt(0)).Length, Is.LessThan(1e-11));
                },
                seed: "0000000000a1",
                iter: 200,
                threads: 1
            );

    [Test]
    public void RigidOffsetsEqualRigidLinks([Values] bool reversed)
    {
        var (foot, head) = (new Vector3(0.1, 0.2, 0.4), new Vector3(-0.2, 0.1, 2.7));
        var top = new Vector3(0, 0, 3);
        var offset = new ModelBuilder();
        if (reversed)
            offset.Bar(top, default, Deep, bar => bar with { StartOffset = head - top, EndOffset = foot });
        else
            offset.Bar(default, top, Deep, bar => bar with { StartOffset = foot, EndOffset = head - top });
        var linked = new ModelBuilder();
        linked.Bar(foot, head, Deep, bar => bar with { LocalY = Vector3.UnitX });
        linked.Links.AddRange([new(linked.Node(default), 0), new(linked.Node(top), 1)]);

        var tips = Array.ConvertAll([offset, linked], model =>
        {
            model.Hold(default);
            return model.Solve(Nodal(new NodalLoad(model.Node(top), new(3, -2, 7), new(1, 2, 3)))).Displacement(model.Node(top));
        });

        Assert.That((tips[0].Translation - tips[1].Translation).Length + (tips[0].Rotation - tips[1].Rotation).Length, Is.LessThan(1e-13));
    }

    [Test]
    public void LoadOnARigidOffsetGoesToItsNode()
    {
        var beam = new ModelBuilder();
        beam.Bar(default, new(6, 0, 0), Deep, bar => bar with { StartOffset = new(0.5, 0, 0), EndOffset = new(-1.5, 0, 0) });
        beam.HoldWhere(_ => true, Dofs.All);

        var response = beam.Solve(new() { BarLineLoads = [new(0, 0, 6, new(0, 0, -12), new(0, 0, -12))] });

        Assert.That(response.Bar(0).Start.Mz, Is.EqualTo(-16).Within(1e-10));
        Assert.That(response.Reaction(1).Force.Z, Is.EqualTo(24 + 18).Within(1e-10));
        Assert.That(response.Reaction(1).Moment.Y, Is.EqualTo(16 + 24 * 1.5 + 18 * 0.75).Within(1e-10));
        Assert.That(response.Bar(0).LoadPositions, Is.EqualTo(new[] { 0, 4 }));
    }

    [Test]
    public void RoundingAroundAnEndChangesNothing([Values(-1e-9, 0, 1e-9)] double shift, [Values(0, 0.5)] double arm)
    {
        var beam = new ModelBuilder();
        beam.Bar(default, new(4 + 2 * arm, 0, 0), Deep, bar => bar with { StartOffset = new(arm, 0, 0), EndOffset = new(-arm, 0, 0) });
        beam.HoldWhere(_ => true, Dofs.All);
        var (start, end, down) = (arm + shift, arm + 4 + shift, -Vector3.UnitZ);

        var response = beam.Solve(
            new()
            {
                BarPointLoads = [new(0, start, 5 * down), new(0, end, 5 * down)],
                BarLineLoads = [new(0, start, end, 3 * down, 3 * down), new(0, 2, 2 + shift, down, 9 * down)],
            }
        );

        Assert.That(response.Reaction(0).Force.Z, Is.EqualTo(11).Within(1e-7));
        Assert.That(
            new[] { response.Bar(0).Start.Vy, response.Bar(0).End.Vy, response.Bar(0).End.Mz },
            Is.EqualTo(new[] { -6, 6, -4 }).Within(1e-7)
        );
    }

    private static double[] Values(BarForces forces) => [forces.N, forces.Vy, forces.Vz, forces.T, forces.My, forces.Mz];
}
