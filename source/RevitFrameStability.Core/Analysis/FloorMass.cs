using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Dynamics;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Analysis;

/// <summary>A movement in plan as one body.</summary>
internal readonly record struct PlanMotion(Point2 Origin, Point2 Shift, double Turn)
{
    public Point2 At(Point2 point) => Shift + (point - Origin).Left * Turn;
}

/// <summary>The horizontal mass of a floor and of what is nearest to it, in tonnes.</summary>
internal sealed class FloorMass
{
    /// <summary>A unit force along x and along y at the centre, and a unit torque, each shared as the mass is.</summary>
    private readonly NodalLoad[] _alongX,
        _alongY,
        _twist;

    private FloorMass(AnalyticalModel model, Floor floor, NodalMass[] masses)
    {
        (Floor, Masses, Mass) = (floor, masses, masses.Sum(mass => mass.Mass.X));

        // A floor that weighs nothing still has a motion, which all its nodes share in alike.
        NodalMass[] points = Mass > 0 ? masses : [.. floor.Nodes.Select(node => NodalMass.Horizontal(node, 1))];
        Point2 PositionOf(NodalMass mass) => (model.Nodes[mass.Node] + mass.Offset).Plan();
        var sum = AreaMoments.Sum(points.Select(mass => AreaMoments.At(PositionOf(mass), mass.Mass.X)));
        var polar = sum.OwnPolar + points.Sum(mass => mass.PolarMoment);
        (Centre, RadiusOfGyration) = (sum.Centroid, Math.Sqrt(polar / sum.Total));
        _alongX = [.. points.Select(mass => mass.Inertia(Vector3.UnitX / sum.Total, 0))];
        _alongY = [.. points.Select(mass => mass.Inertia(Vector3.UnitY / sum.Total, 0))];
        _twist =
            RadiusOfGyration < Tolerances.Snap
                ? [new(points[0].Node, default, Vector3.UnitZ)]
                : [.. points.Select(mass => mass.Inertia(((PositionOf(mass) - Centre).Left / polar).At(0), 1 / polar))];
    }

    public Floor Floor { get; }

    public IReadOnlyList<NodalMass> Masses { get; }

    public double Mass { get; }

    public Point2 Centre { get; }

    public double RadiusOfGyration { get; }

    /// <summary>Of every floor, from the lowest up.</summary>
    /// <param name="model">The building.</param>
    /// <param name="loads">Its weights.</param>
    /// <param name="liveShare">The share of a live load that moves with a floor.</param>
    public static List<FloorMass> Of(AnalyticalModel model, BuildingLoads loads, Func<Occupancy, Floor, double> liveShare) =>
        [
            .. model
                .Floors.Where(floor => floor.Nodes.Count > 0)
                .Select(floor =>
                {
                    // Mass between floors goes to the floor, or walls and stairs would fill the list with modes of their own.
                    var (own, nearest) = (floor.Nodes.ToHashSet(), new Dictionary<int, int>());
                    int NodeOf(int node) =>
                        own.Contains(model.Masters[node]) ? node
                        : nearest.TryGetValue(node, out var found) ? found
                        : nearest[node] = floor.Nodes.MinBy(other => (model.Nodes[other] - model.Nodes[node]).Length);
                    var byNode = loads
                        .WeightsOf([floor])
                        .GroupBy(weight => floor.Diaphragm ?? NodeOf(weight.Node))
                        .Select(node =>
                            (
                                Node: node.Key,
                                Mass: AreaMoments.Sum(
                                    node.Select(weight =>
                                        weight.Force
                                        * ((weight.Case.Occupancy is { } use ? liveShare(use, floor) : 1) / SeismicEffects.Gravity)
                                    )
                                )
                            )
                        );
                    return new FloorMass(
                        model,
                        floor,
                        [.. byNode.Where(node => node.Mass.Total > 0).Select(node => Lumped(model, floor, node.Node, node.Mass))]
                    );
                }),
        ];

    public IEnumerable<NodalLoad> Loads(Point2 force, double torque) =>
        Scaled(_alongX, force.X).Concat(Scaled(_alongY, force.Y)).Concat(Scaled(_twist, torque));

    /// <summary>The motion as one body that best fits that of the mass: exact for a rigid floor.</summary>
    public PlanMotion MotionIn(Func<int, NodeDisplacement> displacementOf) =>
        new(Centre, new(_alongX.Work(displacementOf), _alongY.Work(displacementOf)), _twist.Work(displacementOf));

    /// <summary>A rigid floor's one mass keeps the centroid and polar moment of the real load. A mesh keeps them by being fine.</summary>
    private static NodalMass Lumped(AnalyticalModel model, Floor floor, int node, AreaMoments mass) =>
        floor.Diaphragm is null
            ? NodalMass.Horizontal(node, mass.Total)
            : NodalMass.Horizontal(node, mass.Total) with
            {
                Offset = (mass.Centroid - model.Nodes[node].Plan()).At(0),
                PolarMoment = mass.OwnPolar,
            };

    private static IEnumerable<NodalLoad> Scaled(NodalLoad[] loads, double factor) =>
        factor == 0 ? [] : loads.Select(load => new NodalLoad(load.Node, load.Force * factor, load.Moment * factor));
}
