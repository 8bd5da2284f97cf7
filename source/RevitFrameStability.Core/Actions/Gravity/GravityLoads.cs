using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Floors;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Solver.Loads;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>The characteristic vertical loads that the structure carries.</summary>
internal sealed record GravityLoads
{
    /// <summary>Only the cases that have some load.</summary>
    public required IReadOnlyDictionary<LoadCaseKey, LoadCase> Cases { get; init; }

    /// <summary>The loads that act on the model where they lie: all but those that the slabs of rigid floors pass on.</summary>
    public required IReadOnlyDictionary<LoadCaseKey, LoadCase> Placed { get; init; }

    /// <summary>All the loads lumped at nodes, for masses and for ΔM.</summary>
    public required IReadOnlyList<Weight> Weights { get; init; }

    /// <summary>What lies evenly on floor slabs. Each is within its slab; those that overlap add up.</summary>
    public required IReadOnlyList<SlabLoad> SlabLoads { get; init; }

    /// <summary>What stands on floor slabs away from their beams, such as partitions.</summary>
    public required IReadOnlyList<SlabPointLoad> SlabPointLoads { get; init; }

    /// <summary>The solution of each rigid floor under these loads.</summary>
    public required IReadOnlyDictionary<Deck, FloorSolution> Floors { get; init; }

    /// <summary>What lies on each ramp, landing, sloping roof and flight, per square metre of plan.</summary>
    public required IReadOnlyList<(BuildingElement Element, Imposed Loads)> UnbracingLoads { get; init; }

    /// <summary>The point, line and area loads that stand on those, in pieces.</summary>
    public required IReadOnlyList<UnbracingPointLoad> UnbracingPointLoads { get; init; }

    public required NetVolumes Volumes { get; init; }

    public required IReadOnlyList<LoadAccountRow> Account { get; init; }

    /// <summary>
    /// The even loads that bend a flight or a landing as much as all that is on it. A point or a line at mid-span does as much as
    /// twice its force spread over the span.
    /// </summary>
    public Imposed EvenLoadsOn(BuildingElement element, Imposed own)
    {
        var extra = UnbracingPointLoads.Where(load => ReferenceEquals(load.Element, element)).ToLookup(load => load.Case.IsPermanent);
        double Even(bool isPermanent) =>
            extra[isPermanent].Sum(load => load.IsSpread ? load.Force : 2 * load.Force) / LoadPieces.PlanOf(element).Area;
        return own with { Dead = own.Dead + Even(isPermanent: true), Live = own.Live + Even(isPermanent: false) };
    }

    public double Total(Func<LoadCaseKey, bool> counts) => Weights.Where(weight => counts(weight.Case)).Sum(weight => weight.Force.Total);
}

/// <param name="Force">In kN, with the centroid and polar moment of where the load really lies.</param>
/// <param name="Floor">The floor nearest to the node; null where the ground is nearer.</param>
internal readonly record struct Weight(LoadCaseKey Case, int Node, AreaMoments Force, Floor? Floor);

/// <param name="SelfWeight">kPa; 0 where the settings leave it out.</param>
internal sealed record SlabLoad(Floor Floor, FloorSlab Slab, Region Region, double SelfWeight, Imposed Loads);

internal sealed record SlabPointLoad(Floor Floor, Point2 Position, LoadCaseKey Case, double Force);

/// <param name="IsSpread">It is a piece of an area load.</param>
internal sealed record UnbracingPointLoad(BuildingElement Element, Point2 Position, LoadCaseKey Case, double Force, bool IsSpread);
