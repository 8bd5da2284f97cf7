using NetTopologySuite.Simplify;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Plates;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>A beam, or an unbroken run of a wall, in a plate.</summary>
/// <param name="Nodes">At the joints of its plan.</param>
internal sealed record PlateLine(PlanLine Plan, IReadOnlyList<int> Nodes, BeamLine? Beam, Wall? Wall)
{
    /// <summary>False for a stub at a column or a beam within the slab's depth, which is only a reinforced part of the slab.</summary>
    public bool Carries { get; init; } = true;
}

/// <param name="IsBare">No beam or wall carries the slab to it.</param>
internal sealed record PlateColumn(PlanColumn Plan, int Node, bool IsBare);

/// <summary>The members of a plate as its mesh sees them, in an order that depends on where they lie and not on their names.</summary>
internal sealed class PlateLayout
{
    /// <summary>A beam carries a slab where the two together are this many times as deep as the slab, and so twice as stiff.</summary>
    private const double CarryingDepth = 1.26;

    /// <summary>A column larger than this holds the slab along its faces even where it has beams.</summary>
    private const double LargeColumn = 1.5;

    /// <summary>In slab thicknesses: a beam no longer than this ends where the slab still brings its load to the column by punching.</summary>
    private const double LongestStub = 8;

    private readonly Joints _joints;
    private readonly MaterialBook _materials;

    public PlateLayout(Plate plate, Joints joints, MaterialBook materials)
    {
        (Plate, _joints, _materials) = (plate, joints, materials);
        Slabs = new(plate.Slabs);
        var walls = plate.Walls.SelectMany(plate.RunsOf, (panel, run) => LineOf(HoldKind.Wall, run, panel.Wall.Thickness, null, panel.Wall));
        var beams = plate.Beams.Select(beam => LineOf(HoldKind.Beam, [.. beam.Nodes], beam.Size.Width, beam, null));
        List<PlateLine> lines =
        [
            .. walls
                .Concat(beams)
                .OfType<PlateLine>()
                .OrderBy(line => (Order(line.Plan.Axis.Start), Order(line.Plan.Axis.End), line.Plan.Kind, line.Wall?.Base)),
        ];
        var stubs = StubsAmong(lines);
        Lines = lines.ConvertAll(line => stubs.Contains(line) ? line with { Carries = false } : line);
        var carried = Lines.Where(line => line.Carries).SelectMany(line => line.Nodes).Select(joints.Master).ToHashSet();
        Columns =
        [
            .. plate
                .Columns.OrderBy(column => column.Column.Heights().From)
                .DistinctBy(column => joints.Node(plate.NodeOf(column)))
                .Select(column => ColumnOf(column, !carried.Contains(joints.Master(plate.NodeOf(column)))))
                .OrderBy(column => Order(joints[column.Node].Plan())),
        ];
    }

    public Plate Plate { get; }

    public SlabFinder Slabs { get; }

    public IReadOnlyList<PlateLine> Lines { get; }

    public IReadOnlyList<PlateColumn> Columns { get; }

    public static (double, double) Order(Point2 point) => (Math.Round(point.X, 3), Math.Round(point.Y, 3));

    public PlatePlan Plan(double size)
    {
        var zones = Plate.Slabs.GroupBy(slab => (slab.Slab.Thickness, Concrete: ConcreteOf(slab.Slab)), slab => slab.Region).ToList();
        return new(
            zones.Count == 1 ? [Plate.Region] : [.. zones.Select(Plate.Joined)],
            [.. Lines.Select(line => line.Plan)],
            [.. Columns.Select(column => column.Plan)],
            size
        );
    }

    private double ConcreteOf(Slab slab) => _materials.IsConcrete(slab) ? _materials.FckMpa(slab) : 0;

    private PlateLine? LineOf(HoldKind kind, List<int> nodes, double width, BeamLine? beam, Wall? wall)
    {
        if (nodes.Count < 2 || _joints[nodes[0]].Plan().DistanceTo(_joints[nodes[^1]].Plan()) < Tolerances.ShortestBar)
            return null;
        if (Order(_joints[nodes[0]].Plan()).CompareTo(Order(_joints[nodes[^1]].Plan())) > 0)
            nodes.Reverse();
        return new(new(kind, nodes.ConvertAll(node => _joints[node].Plan()), width), nodes, beam, wall) { Carries = beam is null || IsDeep(beam) };
    }

    /// <summary>Short beams that lead nowhere from a column which has no wall or longer beam.</summary>
    private HashSet<PlateLine> StubsAmong(List<PlateLine> lines)
    {
        var byLength = lines.Where(line => line.Carries).ToLookup(IsShortBeam);
        var onLongLines = byLength[false].SelectMany(line => line.Nodes).Select(_joints.Master).ToHashSet();
        var columns = Plate.Columns.Select(column => _joints.Master(Plate.NodeOf(column))).ToHashSet();
        return [.. byLength[true].Where(line => IsStub([.. line.Nodes.Select(_joints.Master)]))];

        bool IsStub(HashSet<int> joints) => joints.Count(columns.Contains) == 1 && !joints.Any(onLongLines.Contains);
    }

    private bool IsShortBeam(PlateLine line) =>
        line.Beam is not null && line.Plan.Axis.Length <= LongestStub * Plate.Slabs[Slabs.IndexNearest(line.Plan.Axis.Middle)].Slab.Thickness;

    private bool IsDeep(BeamLine beam)
    {
        var slab = Plate.Slabs[Slabs.IndexNearest(beam.Plan.Middle)].Slab;
        var together = beam.Plane is null || slab.Slope is not null ? beam.Size.Depth : beam.Beam.Heights().With(slab.Heights()).Length;
        return together > CarryingDepth * slab.Thickness || !_materials.IsConcrete(slab);
    }

    /// <summary>A slab held at one node of a column would grow softer with every refinement, so it is held round the column's faces.</summary>
    private PlateColumn ColumnOf(ColumnLine column, bool isBare)
    {
        var (width, depth) = column.Column.Size();
        var outline = OutlineOf(column.Column, Plate.FootprintOf(column));
        return new(new(outline, isBare || Math.Max(width, depth) > LargeColumn), Plate.NodeOf(column), isBare);
    }

    /// <summary>A round column counts as the square of its area, and a slender steel section as the box round it.</summary>
    private Point2[] OutlineOf(Column column, Region footprint)
    {
        if (column.Section.Shape == SectionShape.Circle)
        {
            var (centre, side) = (footprint.Centre(), Math.Sqrt(footprint.Area));
            return new Segment2(centre - new Point2(side / 2, 0), centre + new Point2(side / 2, 0)).Strip(side);
        }

        var solid = _materials.IsConcrete(column) ? footprint : footprint.ConvexHull();
        var plain = column.Section.Shape == SectionShape.Polygon ? TopologyPreservingSimplifier.Simplify(solid, Tolerances.Snap) : solid;
        var corners = plain.Rings()[0];
        var first = Array.IndexOf(corners, corners.MinBy(Order));
        return [.. corners[first..], .. corners[..first]];
    }
}
