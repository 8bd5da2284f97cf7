using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;

namespace RevitFrameStability.Core.Workflows.Presizing;

/// <summary>Characteristic floor loads on each lift of each column, from tributary areas that stop half way to the next column or wall.</summary>
internal sealed class Takedown
{
    private const double WallSpacing = 0.5;

    private readonly FrameGraph _graph;
    private readonly Dictionary<int, (double Dead, double Live)> _fromFloor = [];

    public Takedown(FrameGraph graph, IEnumerable<Floor> floors, GravityLoads gravity)
    {
        _graph = graph;
        var loads = gravity.SlabLoads.ToLookup(
            load => load.Floor,
            load => (Rings: load.Region.Rings(), Dead: load.SelfWeight + load.Loads.Dead, load.Loads.Live)
        );
        foreach (var floor in floors)
        {
            var columns = floor.Deck!.Supports.Columns.Where(column => column.Below is not null).ToList();
            var walls = floor
                .Deck.Supports.Lines.Where(line => line is { IsWall: true, IsUnder: true })
                .SelectMany(line => new Interval(0, line.Axis.Length).Divide(WallSpacing).Select(part => line.Axis.At(part.Middle)));
            var sites = columns.Select(column => column.Centre).Concat(walls).ToList();
            var frame = Polygons.Factory.ToGeometry(Box.Around([.. sites, .. floor.Outline.Corners()], default).Plan(1)).Rings()[0];
            foreach (var (column, cell) in columns.Zip(NearestCells.Of(sites, frame)))
            {
                var parts = loads[floor]
                    .Select(load => (Area: ConvexClipping.MomentsInside(load.Rings, cell).Total, load.Dead, load.Live))
                    .ToList();
                _fromFloor[column.Below!.Value] = (parts.Sum(part => part.Area * part.Dead), parts.Sum(part => part.Area * part.Live));
            }
        }
    }

    /// <summary>Its own floor's, and that of the lifts that stand on it. A column that a beam or slab carries hands its load to no other.</summary>
    public (double Dead, double Live) Of(int lift)
    {
        var bars = _graph.Model.Bars;
        var head = _graph.Joint(bars[lift].End);
        return _graph
            .BarsAt(head, BarRole.Column)
            .Where(other => _graph.Joint(bars[other].Start) == head && _graph.Joint(bars[other].End) != head)
            .Select(Of)
            .Aggregate(_fromFloor.GetValueOrDefault(lift), (sum, above) => (sum.Dead + above.Dead, sum.Live + above.Live));
    }
}
