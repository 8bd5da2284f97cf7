using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Tests.Geometry;

public class GeometryTests
{
    private static readonly Point2[] Frame = [new(0, 0), new(10, 0), new(10, 10), new(0, 10)];

    [Test]
    public void NearestCellsTileTheFrameEvenOnAGridWithRepeats([Range(1, 5)] int seed)
    {
        var random = new Random(seed);
        Point2[] sites = [.. Enumerable.Range(0, 80).Select(_ => new Point2(random.Next(11), random.Next(11)))];
        var cells = NearestCells.Of(sites, Frame);

        Assert.That(cells.Sum(cell => AreaMoments.Of(cell).Total), Is.EqualTo(100).Within(1e-9));
        foreach (var (site, cell) in sites.Zip(cells).Where(pair => pair.Second.Count > 0))
            Assert.That(
                AreaMoments.Of(cell).Centroid.DistanceTo(site),
                Is.EqualTo(sites.Min(other => AreaMoments.Of(cell).Centroid.DistanceTo(other))).Within(1e-9)
            );
    }

    [Test]
    public void ForcedEdgesEncloseExactlyTheirPolygon([Range(1, 10)] int seed)
    {
        var random = new Random(seed);
        Point2[] star =
        [
            .. Enumerable
                .Range(0, 9)
                .Select(i => new Point2(5, 5) + new Point2(1 + 4 * random.NextDouble(), 0).Turned(i * 2 * Math.PI / 9)),
        ];
        Point2[] points = [.. star, .. Enumerable.Range(0, 121).Select(i => new Point2(i % 11, i / 11))];
        var triangulation = new ConstrainedTriangulation(points);
        for (var i = 0; i < star.Length; i++)
            triangulation.Force(i, (i + 1) % star.Length);
        var inside = triangulation.Triangles().Where(triangle => Polygons.Of(star).IsNear(triangle.Select(i => points[i]).Mean(), 0));

        Assert.That(
            inside.Sum(triangle => AreaMoments.Of([.. triangle.Select(i => points[i])]).Total),
            Is.EqualTo(AreaMoments.Of(star).Total).Within(1e-9)
        );
    }

    [Test]
    public void ClippingAConcaveRegionWithAHoleKeepsItsArea()
    {
        var region = Polygons.Net(
            [new(0, 0), new(6, 0), new(6, 6), new(4, 6), new(4, 2), new(2, 2), new(2, 6), new(0, 6)],
            [
                [new(0.5, 3), new(1.5, 3), new(1.5, 5), new(0.5, 5)],
            ]
        );

        Assert.That(
            ConvexClipping.MomentsInside(region.Rings(), [new(-1, 4), new(7, 4), new(7, 7), new(-1, 7)]).Total,
            Is.EqualTo(2 * 4 - 1).Within(1e-12)
        );
    }
}
