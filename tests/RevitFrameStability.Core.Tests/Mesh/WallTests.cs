using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Mesh;

public class WallTests
{
    private const double Height = 24,
        ShearModulus = Sketch.Modulus / 2.4;

    private static IEnumerable<TestCaseData> Models =>
        [new(WallModel.Shells, CoreBars.PerWall), new(WallModel.Bars, CoreBars.PerWall), new(WallModel.Bars, CoreBars.PerCore)];

    [Test]
    public void ALoneWallBendsAsATimoshenkoCantilever([Values] WallModel walls)
    {
        // One floor only: each rigid floor holds back the wall's Poisson swelling, which the closed form leaves free.
        var stages = new Stages(new Sketch().Wall(0, 0, 4, 0, 0, Height).Slab(Sketch.Rectangle(0, -1, 4, 1), Height), model =>
            model with
            {
                Walls = walls,
                MeshSize = 1,
            }
        );

        Assert.That(stages.Pushed(Axis.X).Sway, Is.EqualTo(Cantilever(0.2 * 64 / 12, 0.8 / 1.2)).Within(1).Percent);
    }

    [TestCaseSource(nameof(Models))]
    public void WallsDrawnToOneAnothersFacesMakeOneBox(WallModel walls, CoreBars bars)
    {
        var box = new Sketch()
            .Wall(-0.1, 0, 3.1, 0, 0, Height)
            .Wall(3, 0.1, 3, 2.9, 0, Height)
            .Wall(3.1, 3, -0.1, 3, 0, Height)
            .Wall(0, 2.9, 0, 0.1, 0, Height);
        var stages = new Stages(WithFloors(box, Sketch.Rectangle(0, 0, 3, 3)), model =>
            model with
            {
                Walls = walls,
                CoreBars = bars,
                MeshSize = 1,
            }
        );
        var (response, sway) = stages.Pushed(Axis.X);
        var core = stages.Model.WallSections.Cores.MinBy(storey => storey.Foot.Origin.Z);
        var forces = core.Foot.Across(stages.Model, response);

        Assert.That(sway, Is.EqualTo(Cantilever((Math.Pow(3.2, 4) - Math.Pow(2.8, 4)) / 12, 2 * 3 * 0.2 / 1.2)).Within(2.5).Percent);
        Assert.That(core.Section.Area, Is.EqualTo(3.2 * 3.2 - 2.8 * 2.8).Within(1e-3));
        Assert.That(new[] { forces.N, Math.Abs(forces.Vy), Math.Abs(forces.Mz) }, Is.EqualTo(new[] { 0, 100, 100 * Height }).Within(1e-3));
    }

    [Test]
    public void ACurvedWallInFacetsBendsAsATube()
    {
        Point2[] ring = [.. Enumerable.Range(0, 16).Select(i => new Point2(2 * Math.Cos(i * Math.PI / 8), 2 * Math.Sin(i * Math.PI / 8)))];
        var tube = new Sketch().Add(
            new Wall
            {
                Id = "tube",
                Start = ring[0],
                Via = ring[1..],
                End = ring[0],
                Base = 0,
                Top = Height,
                Thickness = 0.2,
            }
        );
        var stages = new Stages(WithFloors(tube, ring), model => model with { MeshSize = 1.5, AxisAngle = 0 });
        var (side, apothem) = (4 * Math.Sin(Math.PI / 16), 2 * Math.Cos(Math.PI / 16));
        var area = 16 * side * 0.2;

        Assert.That(
            stages.Pushed(Axis.X).Sway,
            Is.EqualTo(Cantilever(area * (apothem * apothem + side * side / 12) / 2, area / 2)).Within(2).Percent
        );
    }

    [Test]
    public void PiersAndLintelsOfACoupledWallBalanceItsLoad([Values] WallModel walls)
    {
        WallOpening[] doors =
        [
            .. Enumerable
                .Range(0, 8)
                .Select(i => new WallOpening
                {
                    Offset = 2.5,
                    Width = 1,
                    Sill = 3 * i,
                    Height = 2.2,
                }),
        ];
        var stages = new Stages(WithFloors(new Sketch().Wall(0, 0, 6, 0, 0, Height, null, doors), Sketch.Rectangle(0, -1, 6, 1)), model =>
            model with
            {
                Walls = walls,
                MeshSize = 1,
            }
        );
        var (response, sway) = stages.Pushed(Axis.X);
        var piers = stages
            .Model.WallSections.Piers.Where(pier => pier.Foot.Origin.Z == 0)
            .Select(pier => pier.Foot.Across(stages.Model, response))
            .ToList();
        var lintels = stages.Model.WallSections.Lintels.Select(lintel => Math.Abs(lintel.Start.Across(stages.Model, response).Vz)).ToList();

        Assert.That((piers.Count, lintels.Count), Is.EqualTo((2, 8)));
        Assert.That(piers.Sum(pier => Math.Abs(pier.Vz)), Is.EqualTo(100).Within(1e-3));
        Assert.That(piers.Sum(pier => Math.Abs(pier.My)) + 3.5 * Math.Abs(piers[0].N), Is.EqualTo(100 * Height).Within(1e-2));
        Assert.That(lintels.Sum(), Is.EqualTo(Math.Abs(piers[0].N)).Within(1e-3));
        Assert.That(
            sway,
            Is.InRange(Cantilever(0.2 * (216 - 1) / 12, 1), Cantilever(2 * 0.2 * Math.Pow(2.5, 3) / 12, 1) / 4),
            "between one wall and two"
        );
    }

    [TestCase(true)]
    [TestCase(false)]
    public void ABeamsGripOnAWallDoesNotDependOnTheMesh(bool inPlane)
    {
        var sketch = (inPlane ? new Sketch().Wall(-3, 0, 0, 0, 0, 6) : new Sketch().Wall(0, -1.5, 0, 1.5, 0, 6))
            .Beam(0, 0, 3, 0, 3, 0.6, "cantilever")
            .Slab(inPlane ? Sketch.Rectangle(-3, -1, 0, 1) : Sketch.Rectangle(-1, -1.5, 0, 1.5), 6);
        double TipDeflection(double size)
        {
            var stages = new Stages(sketch, model => model with { MeshSize = size });
            var tip = stages.Model.Bars.Last(bar => bar.Role == Core.Mesh.BarRole.Beam).End;
            return -stages
                .Analysis.Ultimate.Linear.Solve(new Solver.Loads.LoadCase { NodalLoads = [new(tip, new(0, 0, -10))] })
                .Displacement(tip)
                .Translation.Z;
        }

        var (coarse, usual, fine) = (TipDeflection(1), TipDeflection(0.5), TipDeflection(0.15));
        Assert.That(new[] { coarse, usual }, Is.All.EqualTo(fine).Within(5).Percent);
        Assert.That(fine, Is.GreaterThan(10 * 27 / (3 * Sketch.Modulus * 0.2 * 0.216 / 12)), "softer than a clamp");
    }

    [TestCase(0.0, "on a beam")]
    [TestCase(2.0, "on the slab")]
    public void AWallThatStartsAboveTheGroundIsCarriedByTheFrame(double y, string id)
    {
        var stages = new Stages(
            Sketch.Frame([0, 5], [0, 4], 2).Wall(1, y, 4, y, 3, 6, id).Build(),
            Sketch.Plain with
            {
                Loads = new() { Dead = 0, Live = 0 },
            }
        );

        Assert.That(stages.Model.Supports, Has.Count.EqualTo(4));
        Assert.That(stages.Model.Shells.Select(shell => shell.Element.Id), Does.Contain(id));
        Assert.That(stages.Model.Floors[0].Model, Is.EqualTo(y == 0 ? SlabModel.Diaphragm : SlabModel.Shells));
        Assert.That(stages.VerticalReaction(LoadCaseKey.SelfWeight), Is.EqualTo(stages.Loads.Gravity.Total(_ => true)).Within(1e-6));
    }

    [Test]
    public void AWallDrawnStoreyByStoreyToTheSoffitsIsTheWholeWall()
    {
        var pieces = new Sketch();
        for (var z = 0; z < Height; z += 3)
            pieces.Wall(0, 0, 1.5, 0, z, z + 2.85).Wall(4, 0.004, 1.5, 0.004, z, z + 2.85);
        double Sway(Sketch walls) =>
            new Stages(WithFloors(walls, Sketch.Rectangle(0, -1, 4, 1)), model => model with { MeshSize = 1 }).Pushed(Axis.X).Sway;

        Assert.That(Sway(pieces), Is.EqualTo(Sway(new Sketch().Wall(0, 0, 4, 0, 0, Height))).Within(0.5).Percent);
    }

    private static double Cantilever(double inertia, double shearArea) =>
        100 * (Math.Pow(Height, 3) / (3 * Sketch.Modulus * inertia) + Height / (ShearModulus * shearArea));

    private static Sketch WithFloors(Sketch sketch, Point2[] outline)
    {
        for (var z = 3; z <= Height; z += 3)
            sketch.Slab(outline, z);
        return sketch;
    }
}
