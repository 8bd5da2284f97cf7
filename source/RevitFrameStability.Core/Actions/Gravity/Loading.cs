using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>The intensity of a load in each case: kN, kN/m or kN/m², by what it is spread over.</summary>
internal sealed record Loading(Imposed Imposed, double SelfWeight = 0)
{
    public (LoadCaseKey Case, double Intensity)[] ByCase { get; } = Imposed.ByCase(SelfWeight);
}

/// <summary>A part of a load that is small enough to stand at a point.</summary>
/// <param name="Size">Its length or area; 1 for a point load.</param>
internal sealed record LoadPiece(Vector3 Point, double Size, Loading Loading)
{
    public IEnumerable<(LoadCaseKey Case, double Force)> Forces => Loading.ByCase.Select(load => (load.Case, load.Intensity * Size));
}

/// <summary>A load that belongs to no member of the model, and is carried by whatever is found under it.</summary>
/// <param name="Id">Of the load, or of the element that it was given on.</param>
/// <param name="Points">One for a point, two for a line, and more for the plane of an area.</param>
/// <param name="Plan">Of an area.</param>
internal sealed record FreeLoad(string Id, Imposed Loads, IReadOnlyList<Vector3> Points, Region? Plan = null)
{
    public double Size => Plan?.Area ?? (Points is [var start, var end] ? (end - start).Length : Points.Count);

    public static FreeLoad Of(AppliedLoad load, Imposed loads) =>
        new(
            load.Id,
            loads,
            [.. load.Points.Select(PointArithmetic.AsVector)],
            load.Points.Count > 2 ? Polygons.Net([.. load.Points.Select(PointArithmetic.Plan)], []) : null
        );

    public static FreeLoad Over(Slab slab, Region plan, Imposed loads) =>
        new(slab.Id, loads, [.. slab.Outline.Select(corner => corner.At(slab.TopAt(corner)))], plan);

    /// <summary>The plane that fits the points of an area, by Newell's normal.</summary>
    public Func<Point2, double> Surface()
    {
        var middle = Points.Aggregate((sum, point) => sum + point) / Points.Count;
        var normal = Points
            .Select((point, i) => (point - middle).Cross(Points[(i + 1) % Points.Count] - middle))
            .Aggregate((sum, part) => sum + part);
        var fall = Math.Abs(normal.Z) > Carriers.Rounding ? normal.Plan() / normal.Z : default;
        return point => middle.Z - fall.Dot(point - middle.Plan());
    }
}
