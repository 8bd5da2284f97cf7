using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Plates;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Mesh;

public class PlateMesherTests
{
    private static readonly double[] Offsets = [0, 0, 0.001, -0.004, 0.03, -0.06, 0.09, 0.1, -0.1, 0.15, 0.2, -0.2, 0.25, 0.3];

    [Test]
    public void EdgesOnAxesOnFacesAndBetweenSupportsLeaveNoSliverAndNoHole([Range(1, 60)] int seed)
    {
        var plan = Untidy(new(seed));

        var mesh = PlateMesher.Mesh(plan);

        var heads = Polygons.Union(plan.Columns.Where(column => column.Grips).Select(column => Polygons.Of(column.Outline)));
        var (drawn, meshed) = (plan.Zones[0].Less(heads), Polygons.Union(mesh.Cells.Select(cell => Polygons.Of(mesh.CornersOf(cell)))));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(mesh.Cells.Sum(cell => mesh.AreaOf(cell).Total), Is.EqualTo(meshed.Area).Within(1e-6), "no cells overlap");
            Assert.That(drawn.Grown(-0.3).Less(meshed).Area, Is.LessThan(1e-6), "the slab is covered");
            Assert.That(meshed.Less(plan.Zones[0].Grown(0.45)).Area, Is.LessThan(1e-6), "nothing else is");
            Assert.That(mesh.Cells.Max(cell => Slenderness(mesh, cell)), Is.LessThan(30));
        }
    }

    /// <summary>The longest side over the height on it.</summary>
    private static double Slenderness(PlateMesh mesh, int[] cell) =>
        Math.Pow(Segment2.Around(mesh.CornersOf(cell)).Max(side => side.Length), 2) / mesh.AreaOf(cell).Total / (cell.Length == 3 ? 2 : 1);

    /// <summary>Two bays each way, with everything drawn a little off its grid line.</summary>
    private static PlatePlan Untidy(Random random)
    {
        double Off() => Offsets[random.Next(Offsets.Length)];
        var turn = random.Next(3) == 0 ? random.NextDouble() : 0;
        Point2[] Turned(params Point2[] points) => Array.ConvertAll(points, point => point.Turned(turn));
        double[] grid = [0, 5, 10];
        var lines = new List<PlanLine>();
        foreach (var at in grid)
        {
            var (across, kind) = (at + Off(), random.Next(3) == 0 ? HoldKind.Wall : HoldKind.Beam);
            if (random.Next(3) > 0)
                lines.Add(new(kind, Turned([.. grid.Select(along => new Point2(along, across))]), 0.2));
            if (random.Next(3) == 0)
                lines.Add(new(HoldKind.Beam, Turned(new(across, 0), new(across + Off(), 10)), 0.3));
        }

        lines.Add(new(HoldKind.Beam, Turned(new(5, 5), new(10, 5 + 5 * random.NextDouble())), 0.2));
        var columns = new List<PlanColumn>();
        foreach (var place in grid.SelectMany(_ => grid, (x, y) => new Point2(x + Off(), y)))
        {
            for (var copy = random.Next(5) == 0 ? 2 : 1; copy > 0; copy--)
            {
                var (half, x) = (0.1 + 0.05 * random.Next(5), place.X + 0.25 * (copy - 1));
                columns.Add(new(Turned(Sketch.Rectangle(x - half, place.Y - 0.2, x + half, place.Y + 0.2)), true));
            }
        }

        var outline = Turned(Sketch.Rectangle(-Off(), -Off(), 10 + Off(), 10 + Off()));
        var slab = Polygons.Net(outline, [Turned(Sketch.Rectangle(3, 2, 5 - Off(), 4.8 + Off()))]);
        return new([slab], lines, columns, new[] { 0.3, 0.5, 0.75, 1.5 }[random.Next(4)]);
    }
}
