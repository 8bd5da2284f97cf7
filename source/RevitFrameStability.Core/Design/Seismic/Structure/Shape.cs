using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

/// <summary>A mode or a static response, with the motion and the force of each floor of one part.</summary>
internal sealed class Shape
{
    private readonly (PlanMotion Top, PlanMotion Foot)[] _motions;
    private readonly Point2[] _forces;

    /// <param name="response">The displacements.</param>
    /// <param name="storeys">Those of the part.</param>
    /// <param name="forceOn">The force on a storey's floor, given the movement of its centre.</param>
    public Shape(StaticResponse response, IReadOnlyList<Storey> storeys, Func<Storey, Point2, Point2> forceOn)
    {
        Response = response;
        PlanMotion[] tops = [.. storeys.Select(storey => storey.Top.MotionIn(response.Displacement))];
        _motions =
        [
            .. storeys.Select(storey =>
                (
                    tops[storey.Index],
                    storey.Below is { } below ? tops[below.Index] : storey.Foot?.MotionIn(response.Displacement) ?? default
                )
            ),
        ];
        _forces = [.. storeys.Select(storey => forceOn(storey, tops[storey.Index].Shift))];
    }

    public StaticResponse Response { get; }

    public PlanMotion Motion(Storey storey) => _motions[storey.Index].Top;

    public Point2 Drift(Storey storey, Point2 at) => _motions[storey.Index].Top.At(at) - _motions[storey.Index].Foot.At(at);

    public Point2 Force(Storey storey) => _forces[storey.Index];

    public Point2 Shear(Storey storey) => storey.Carried.Aggregate(default(Point2), (sum, carried) => sum + _forces[carried.Index]);
}
