using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Design.Plates;

/// <summary>A point at which a slab is designed.</summary>
/// <param name="At">In plan.</param>
/// <param name="Slab">That it lies in.</param>
/// <param name="TakesShear">False near a column or the end of a wall, where shear is a matter of punching.</param>
internal readonly record struct PlateStation(Point2 At, Slab Slab, bool TakesShear);

/// <summary>
/// The design points of a floor: the centre of each cell, and the faces of its beams and walls. Elastic moments grow without
/// limit at a column or the end of a wall as the mesh is refined, so there each is averaged over a band across the bars that resist it.
/// </summary>
internal sealed class PlateStations
{
    private const double Band = 1.2;

    /// <summary>In slab thicknesses: a little beyond the control perimeter.</summary>
    private const double PunchingReach = 2.5;

    private readonly int _cells;
    private readonly Face[] _faces;
    private readonly (int Index, double Weight)[][] _acrossX,
        _acrossY,
        _alongFace;

    public PlateStations(PlateMesh mesh, FloorSupports supports)
    {
        _cells = mesh.Cells.Count;
        Point2[][] corners = [.. mesh.Cells.Select(mesh.Corners)];
        Point2[] centres = [.. corners.Select(cell => cell.Mean())];
        bool[] isPeak = [.. mesh.Cells.Select((cell, i) => IsNearPoint(centres[i], PunchingReach * cell.Slab.Thickness + Band / 2))];

        var boxes = new SpaceIndex<Box>(corners.Select(cell => Box.Around(cell, default)), box => box);
        double[] fill = [.. corners.Select((cell, i) => Area(cell) / (boxes.Items[i].X.Length * boxes.Items[i].Y.Length))];
        int[][] near =
        [
            .. centres.Select((centre, cell) => isPeak[cell] ? boxes.IndicesNear(Box.At(centre, 0), Band / 2).ToArray() : [cell]),
        ];
        _acrossX =
        [
            .. centres.Select(
                (centre, cell) => Weights(near[cell], i => fill[i] * Cut(boxes.Items[i].X, centre.X, boxes.Items[i].Y, centre.Y))
            ),
        ];
        _acrossY =
        [
            .. centres.Select(
                (centre, cell) => Weights(near[cell], i => fill[i] * Cut(boxes.Items[i].Y, centre.Y, boxes.Items[i].X, centre.X))
            ),
        ];

        var lines = new SpaceIndex<SupportLine>(supports.Lines, line => Box.Around([line.Axis.Start, line.Axis.End], default));
        _faces = [.. corners.SelectMany((cell, index) => FacesOf(index, cell, centres[index], lines))];
        var sides = Enumerable.Range(0, _faces.Length).ToLookup(i => _faces[i].Side);
        _alongFace =
        [
            .. _faces.Select(
                (face, index) =>
                    Weights(isPeak[face.Cell] ? sides[face.Side] : [index], i => _faces[i].Along.Overlap(BandAt(face.Along.Middle)).Length)
            ),
        ];
        All =
        [
            .. mesh.Cells.Select((cell, i) => new PlateStation(centres[i], cell.Slab, !isPeak[i] && IsStout(corners[i]))),
            .. _faces.Select(face => new PlateStation(face.At, mesh.Cells[face.Cell].Slab, false)),
        ];

        bool IsNearPoint(Point2 point, double reach) =>
            supports.ColumnsNear(point, reach).Exists(column => column.DistanceTo(point) <= reach)
            || supports
                .LinesNear(point, reach)
                .Exists(line => line.IsWall && Math.Min(line.Axis.Start.DistanceTo(point), line.Axis.End.DistanceTo(point)) <= reach);
    }

    public IReadOnlyList<PlateStation> All { get; }

    /// <summary>In the order of <see cref="All"/>, with mx as My, my as Mz and the twist as T, so that they combine as a bar's forces do.</summary>
    public MemberForces[] Read(CellReader read)
    {
        PlateForces[] centres = [.. Enumerable.Range(0, _cells).Select(cell => read(cell, null))];
        PlateForces[] faces =
        [
            .. _faces.Select(face =>
                centres[face.Cell] * (1 - face.Reach) + (read(face.Cell, face.From) + read(face.Cell, face.To)) * (face.Reach / 2)
            ),
        ];
        var found = new MemberForces[All.Count];
        for (var i = 0; i < found.Length; i++)
        {
            var x = i < _cells ? Mean(centres, _acrossX[i]) : Mean(faces, _alongFace[i - _cells]);
            var y = i < _cells ? Mean(centres, _acrossY[i]) : x;
            found[i] = new(0, y.Qy, x.Qx, (x.Mxy + y.Mxy) / 2, x.Mx, y.My);
        }

        return found;
    }

    /// <summary>Shear is a slope of the moments, which a triangle or a sliver gives poorly.</summary>
    private static bool IsStout(Point2[] corners) =>
        corners.Length == 4
        && Interval.Spanning(Segment2.Around(corners).Select(side => side.Length)) is var sides
        && sides.To < 3 * sides.From;

    private static double Area(Point2[] corners) =>
        Segment2.Around(corners).Sum(side => (side.Start - corners[0]).Cross(side.End - corners[0])) / 2;

    private static Interval BandAt(double middle) => new(middle - Band / 2, middle + Band / 2);

    /// <summary>The length of band that a cell covers, on a cut through the station.</summary>
    private static double Cut(Interval along, double position, Interval across, double middle) =>
        along.From - 1e-6 <= position && position <= along.To + 1e-6 ? across.Overlap(BandAt(middle)).Length : 0;

    private static (int Index, double Weight)[] Weights(IEnumerable<int> candidates, Func<int, double> weight)
    {
        var weights = candidates.Select(index => (Index: index, Weight: weight(index))).Where(item => item.Weight > 0).ToArray();
        var total = weights.Sum(item => item.Weight);
        return Array.ConvertAll(weights, item => (item.Index, item.Weight / total));
    }

    private static PlateForces Mean(PlateForces[] values, (int Index, double Weight)[] weights)
    {
        var mean = default(PlateForces);
        foreach (var (index, weight) in weights)
            mean += values[index] * weight;
        return mean;
    }

    private static IEnumerable<Face> FacesOf(int cell, Point2[] corners, Point2 centre, SpaceIndex<SupportLine> lines)
    {
        var near = lines.IndicesNear(Box.Around(corners, default), Tolerances.ShortestBar).ToList();
        for (var from = 0; near.Count > 0 && from < corners.Length; from++)
        {
            var to = (from + 1) % corners.Length;
            var side = new Segment2(corners[from], corners[to]);
            var index = near.FindIndex(i =>
                lines.Items[i].Axis.DistanceTo(side.Middle) < Tolerances.ShortestBar && lines.Items[i].Axis.SineTo(side) < 0.2
            );
            if (index < 0)
                continue;
            var (axis, width, _) = lines.Items[near[index]];
            var reach = Math.Max(0, 1 - width / 2 / Math.Abs(axis.OffsetOf(centre)));
            yield return new(
                cell,
                from,
                to,
                reach,
                centre + (side.Middle - centre) * reach,
                (near[index], axis.OffsetOf(centre) > 0),
                axis.Shadow(side)
            );
        }
    }

    /// <summary>The side of a cell that lies on a support.</summary>
    /// <param name="Reach">How far the face of the support lies from the cell's centre, as a share of the way to that side.</param>
    private readonly record struct Face(int Cell, int From, int To, double Reach, Point2 At, (int Line, bool IsLeft) Side, Interval Along);
}
