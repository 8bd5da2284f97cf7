using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>
/// Shares the plan of a floor among its carriers, so that no area is lost: by yield lines in the panels that beams enclose,
/// and elsewhere by which carrier is nearest.
/// </summary>
internal sealed class TributaryAreas
{
    private const double NoArea = 1e-10;

    private readonly List<TributaryCell> _inPanels;
    private readonly Region _panels;
    private readonly Lazy<List<TributaryCell>> _nearest;

    public TributaryAreas(AnalyticalModel model, Floor floor, IReadOnlyList<Carrier> carriers)
    {
        var panels = YieldLinePanels.Of(model, floor, carriers).ToList();
        (_inPanels, _panels) = ([.. panels.SelectMany(panel => panel.Cells)], Polygons.Union(panels.Select(panel => panel.Panel)));

        // Panels that overlap, where beams cross without meeting, would count their area twice.
        if (panels.Sum(panel => panel.Panel.Area) > _panels.Area * (1 + 1e-9))
            (_inPanels, _panels) = ([], Polygons.Union([]));
        var sites = carriers.Select(carrier => carrier.Position.Plan()).ToList();
        var frame = Polygons.Factory.ToGeometry(Box.Around([.. sites, .. floor.Outline.Corners()], default).Plan(1)).Rings()[0];
        _nearest = new(() => [.. carriers.Zip(NearestCells.Of(sites, frame), (carrier, cell) => new TributaryCell(carrier, cell))]);
    }

    public IEnumerable<(Carrier Carrier, AreaMoments Area)> Of(Region region)
    {
        var rest = _inPanels.Count == 0 ? region : region.Less(_panels);
        return Share(region, _inPanels)
            .Concat(rest.Area > NoArea ? Share(rest, _nearest.Value) : [])
            .Where(share => share.Area.Total > NoArea);
    }

    private static IEnumerable<(Carrier Carrier, AreaMoments Area)> Share(Region region, List<TributaryCell> cells)
    {
        var (rings, bounds) = (region.Rings(), region.EnvelopeInternal);
        return cells
            .Where(cell => cell.Outline.Count > 2 && bounds.Intersects(Box.Around(cell.Outline, default).Plan()))
            .Select(cell => (cell.Carrier, ConvexClipping.MomentsInside(rings, cell.Outline)));
    }
}
