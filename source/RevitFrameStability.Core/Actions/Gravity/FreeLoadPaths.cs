using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Finds the path of each point, line and area load, and says so where it is not the obvious one.</summary>
internal sealed class FreeLoadPaths(
    AnalyticalModel model,
    Carriers carriers,
    LoadPlacer placer,
    SoilContact soil,
    LooseWeights loose,
    LoadAccount account,
    RunLog log
)
{
    /// <summary>A gap between slabs that is narrower than this is the width of a beam or a wall, and no opening.</summary>
    private const double NarrowestOpening = 0.6;

    /// <summary>How far a load that crosses an opening may be from its edge.</summary>
    private const double WidestBridge = 3;

    private const double NoSize = 1e-6;

    private readonly SpaceIndex<BuildingElement> _unbracing = new(model.Physical.Unbracing, LoadPieces.BoundsOf);

    private readonly Lazy<SpaceIndex<BuildingElement>> _decks = new(() =>
        new(model.WeightOnly.Where(element => element is Slab or Beam or StairFlight), LoadPieces.BoundsOf)
    );

    public List<UnbracingPointLoad> OnUnbracing { get; } = [];

    public void Apply(FreeLoad load)
    {
        var loading = new Loading(load.Loads);
        if (loading.ByCase.Length == 0)
            return;
        if (load.Size <= NoSize)
        {
            log.Incomplete("loadHasNoSize", [], load.Id);
            return;
        }

        var left = load switch
        {
            { Plan: { } plan } => LoadPieces.Over(OffTheSlabs(load, plan, loading), load.Surface(), loading),
            { Points: [var start, var end] } => placer.Lay(start, end, loading),
            _ => [new LoadPiece(load.Points[0], 1, loading)],
        };
        foreach (var piece in left)
            Place(load, piece);
    }

    private static BuildingElement? Under(SpaceIndex<BuildingElement> elements, Vector3 point) =>
        elements
            .Near(Box.At(point.Plan(), point.Z), Carriers.Reach)
            .Where(element => GapTo(element, point) <= Carriers.Reach && LoadPieces.PlanOf(element).IsNear(point.Plan(), Tolerances.Touch))
            .MinBy(element => GapTo(element, point));

    /// <summary>From the top of a slab, a flight or a beam.</summary>
    private static double GapTo(BuildingElement element, Vector3 point)
    {
        if (element is Slab slab)
            return Math.Abs(slab.TopAt(point.Plan()) - point.Z);
        var (start, end) = element is StairFlight flight ? (flight.Start, flight.End) : (((Beam)element).Start, ((Beam)element).End);
        var line = new Segment2(start.Plan(), end.Plan());
        return Math.Abs(start.Z + (end.Z - start.Z) * line.PositionOf(point.Plan()) / line.Length - point.Z);
    }

    /// <summary>Lays a level area on the slabs. One that covers a floor has nothing to act on in that floor's openings.</summary>
    private Region OffTheSlabs(FreeLoad load, Region plan, Loading loading)
    {
        var heights = Interval.Spanning(load.Points.Select(point => point.Z));
        if (heights.Length > Tolerances.Step)
            return plan;
        var left = placer.Lay(plan, heights, Carriers.Reach, loading);
        if (left.Area <= NoSize)
            return left;

        var floors = model.Floors.Where(floor => floor.Slabs.Count > 0 && heights.DistanceTo(floor.Elevation) <= Carriers.Reach).ToList();
        var slabs = floors.SelectMany(floor => floor.Slabs).ToList();
        var gaps = Polygons.Union(floors.Select(floor => floor.Outline)).Less(Polygons.Union(slabs.Select(slab => slab.Region)));
        var drawn = slabs.Select(slab => Polygons.Net(slab.Slab.Outline, []).Less(slab.Slab.Footprint()));
        var open = left.ClippedTo(Polygons.Union(drawn.Append(gaps.Grown(-NarrowestOpening / 2).Grown(NarrowestOpening / 2))));
        var isMostlyOnSlabs = open.Area < plan.Area - left.Area;
        if (open.Area <= NoSize || !isMostlyOnSlabs)
            return left;
        account.Exclude(load.Loads.Over(open.Area));
        log.Warn("loadOverOpening", [], load.Id, open.Area);
        return left.Less(open);
    }

    private void Place(FreeLoad load, LoadPiece piece)
    {
        var (point, isSpread) = (piece.Point, load.Points.Count > 1);
        var (under, unbracing) = (carriers.Under(point, isSpread), Under(_unbracing, point));
        var isOnUnbracing = unbracing is not null && (under is null || GapTo(unbracing, point) < under.GapTo(point) - Tolerances.Snap);
        if (isOnUnbracing)
        {
            foreach (var (key, force) in piece.Forces)
                OnUnbracing.Add(new(unbracing!, point.Plan(), key, force, IsSpread: load.Plan is not null));
            if (model.RampOf(unbracing!) is null)
                loose.Span(unbracing!, [piece]);
        }
        else if (under is not null)
            placer.Set(under, piece);
        else if (soil.IsPaved(point) || (soil.Bears(point) && carriers.Below(point) is not SlabHolder))
        {
            account.LeaveOnSoil(piece.Forces);
            log.Info("loadOnGround", [], load.Id);
        }
        else if (carriers.Nearest(point, Carriers.Reach) is var (beside, _))
            placer.Set(beside, piece);
        else
            PlaceAstray(load, piece, isSpread);
    }

    /// <summary>A deck or a beam that is no structure, such as one of timber, passes a load on as it does its own weight.</summary>
    private void PlaceAstray(FreeLoad load, LoadPiece piece, bool isSpread)
    {
        var point = piece.Point;
        var isInAFloor = model.Floors.Any(floor =>
            Math.Abs(floor.Elevation - point.Z) <= Carriers.Reach && floor.Outline.IsNear(point.Plan(), 0)
        );
        if (Under(_decks.Value, point) is { } deck)
            loose.Span(deck, [piece]);
        else if (isSpread && isInAFloor && carriers.Nearest(point, WidestBridge, spans: true) is var (edge, _))
        {
            placer.Hang(edge, piece, onEdge: true);
            log.Warn("loadSpansOpening", [], load.Id);
        }
        else if (!isInAFloor && carriers.Below(point) is { } below)
        {
            placer.Set(below, piece);
            log.Warn("loadInTheAir", [], load.Id);
        }
        else
        {
            account.Exclude(piece.Forces);
            log.Incomplete("loadOnNothing", [], load.Id);
        }
    }
}
