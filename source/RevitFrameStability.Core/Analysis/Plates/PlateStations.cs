using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Responses;
using Weights = (int Index, double Weight)[];

namespace RevitFrameStability.Core.Analysis.Plates;

/// <summary>A point at which a slab is designed.</summary>
/// <param name="At">In plan.</param>
/// <param name="Slab">The index of the slab that it lies in.</param>
internal readonly record struct PlateStation(Point2 At, int Slab);

/// <summary>
/// The design points of a deck: the centre of each cell, and the faces of its supports. Elastic moments grow without limit at a column
/// or the end of a wall as the mesh is refined, so there each is averaged over a band across the bars that resist it, and shear is
/// left to punching.
/// </summary>
internal sealed class PlateStations
{
    private const double Band = 1.2;

    /// <summary>In slab thicknesses: a little beyond the control perimeter.</summary>
    private const double PunchingReach = 2.5;

    /// <summary>Shear is read one effective depth from the face of a support, which is about this many thicknesses.</summary>
    private const double ShearReach = 0.75;

    private readonly Deck _deck;
    private readonly CellReader _reader;
    private readonly List<SupportFace> _faces;
    private readonly (Weights AcrossX, Weights AcrossY)?[] _bands;
    private readonly Weights?[] _alongFaces;
    private readonly ShearProbe?[] _shears;

    public PlateStations(Deck deck, PlateElements elements)
    {
        var mesh = deck.Mesh;
        AreaMoments[] areas = [.. mesh.Cells.Select(mesh.AreaOf)];
        (_deck, _reader, _faces) = (deck, CellReaders.Of(mesh, elements), SupportFaces.Of(deck, areas));
        All =
        [
            .. areas.Select((area, cell) => new PlateStation(area.Centroid, deck.SlabOfCell[cell])),
            .. _faces.Select(face => new PlateStation(face.At, deck.SlabOfCell[face.Cell])),
        ];

        var boxes = new SpaceIndex<Box>(mesh.Cells.Select(cell => Box.Around(mesh.CornersOf(cell), default)), box => box);
        (Weights, Weights)? BandsOf(AreaMoments area, int cell) =>
            IsNearPeak(area.Centroid, cell, Band / 2) ? BandsAt(area.Centroid, boxes, areas) : null;
        _bands = [.. areas.Select(BandsOf)];
        var sides = Enumerable.Range(0, _faces.Count).ToLookup(index => _faces[index].Side);
        _alongFaces =
        [
            .. _faces.Select(face =>
                IsNearPeak(face.At, face.Cell, Band / 2) ? BandAlong(face, [.. sides[face.Side]]) : null
            ),
        ];

        var fit = new ShearFit(mesh, areas);
        ShearProbe? Probe(Point2 at, int cell) => IsClearForShear(at, cell) ? fit.At(at, cell) : null;
        _shears =
        [
            .. areas.Select((area, cell) => Probe(area.Centroid, cell)),
            .. _faces.Select(face => Probe(face.At + face.Outwards * (ShearReach * ThicknessOf(face.Cell)), face.Cell)),
        ];
    }

    public IReadOnlyList<PlateStation> All { get; }

    /// <summary>In the order of <see cref="All"/>.</summary>
    public MemberForces[] Read(StaticResponse response)
    {
        var cells = new PlateMoments[_deck.Mesh.Cells.Count];
        for (var cell = 0; cell < cells.Length; cell++)
            cells[cell] = _reader(response, cell, null);
        PlateMoments[] faces = [.. _faces.Select(face => AtFace(face, cells[face.Cell], response))];
        var rows = new MemberForces[All.Count];
        for (var station = 0; station < rows.Length; station++)
        {
            var moments = station < cells.Length ? InBands(station, cells) : AlongFace(station - cells.Length, faces);
            rows[station] = new PlateForces(moments, _shears[station]?.Read(cells) ?? default).AsRow();
        }

        return rows;
    }

    private static Interval BandAt(double middle) => new(middle - Band / 2, middle + Band / 2);

    private static (Weights, Weights) BandsAt(Point2 centre, SpaceIndex<Box> boxes, AreaMoments[] areas)
    {
        var near = boxes.IndicesNear(Box.At(centre, 0), Band / 2);
        double Fill(int cell) => areas[cell].Total / (boxes.Items[cell].X.Length * boxes.Items[cell].Y.Length);
        return (
            Normalised(near, cell => Fill(cell) * Cut(boxes.Items[cell].X, centre.X, boxes.Items[cell].Y, centre.Y)),
            Normalised(near, cell => Fill(cell) * Cut(boxes.Items[cell].Y, centre.Y, boxes.Items[cell].X, centre.X))
        );
    }

    /// <summary>The length of band that a cell covers, on a cut through the station.</summary>
    private static double Cut(Interval along, double position, Interval across, double middle) =>
        along.DistanceTo(position) <= 1e-6 ? across.Overlap(BandAt(middle)).Length : 0;

    private static Weights Normalised(IEnumerable<int> candidates, Func<int, double> weight)
    {
        var weights = candidates.Select(index => (Index: index, Weight: weight(index))).Where(item => item.Weight > 0).ToArray();
        var total = weights.Sum(item => item.Weight);
        return Array.ConvertAll(weights, item => (item.Index, item.Weight / total));
    }

    private static PlateMoments Mean(PlateMoments[] values, Weights weights)
    {
        var mean = default(PlateMoments);
        foreach (var (index, weight) in weights)
            mean += values[index] * weight;
        return mean;
    }

    /// <summary>At the end of a support the band is moved along it, so that it keeps its width.</summary>
    private Weights BandAlong(SupportFace face, int[] side)
    {
        var whole = side.Select(index => _faces[index].Along).Aggregate((a, b) => a.With(b));
        var middle = whole.Length > Band ? Math.Clamp(face.Along.Middle, whole.From + Band / 2, whole.To - Band / 2) : whole.Middle;
        return Normalised(side, index => _faces[index].Along.Overlap(BandAt(middle)).Length);
    }

    private double ThicknessOf(int cell) => _deck.SlabOf(cell).Thickness;

    private PlateMoments AtFace(SupportFace face, PlateMoments mean, StaticResponse response)
    {
        var to = (face.From + 1) % _deck.Mesh.Cells[face.Cell].Length;
        return mean * (1 - face.Reach) + (_reader(response, face.Cell, face.From) + _reader(response, face.Cell, to)) * (face.Reach / 2);
    }

    private PlateMoments InBands(int cell, PlateMoments[] cells)
    {
        if (_bands[cell] is not var (acrossX, acrossY))
            return cells[cell];
        var (x, y) = (Mean(cells, acrossX), Mean(cells, acrossY));
        return new(x.Mx, y.My, (x.Mxy + y.Mxy) / 2);
    }

    private PlateMoments AlongFace(int face, PlateMoments[] faces) => _alongFaces[face] is { } band ? Mean(faces, band) : faces[face];

    private bool IsNearPeak(Point2 point, int cell, double margin)
    {
        var reach = PunchingReach * ThicknessOf(cell) + margin;
        return _deck.Supports.ColumnsNear(point, reach).Exists(column => column.DistanceTo(point) <= reach)
            || _deck
                .Supports.LinesNear(point, reach)
                .Exists(line => line.IsWall && Math.Min(line.Axis.Start.DistanceTo(point), line.Axis.End.DistanceTo(point)) <= reach);
    }

    private bool IsClearForShear(Point2 point, int cell)
    {
        var reach = ShearReach * ThicknessOf(cell) - Tolerances.Touch;
        return !IsNearPeak(point, cell, 0.75 * Band)
            && !_deck.Supports.LinesNear(point, reach).Exists(line => line.Axis.DistanceTo(point) < line.Width / 2 + reach);
    }
}
