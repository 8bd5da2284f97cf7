using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Brings what is drawn but not modelled, such as partitions, finishes and stairs, down on whatever carries it.</summary>
internal sealed class LooseWeights(AnalyticalModel model, Carriers carriers, LoadPlacer placer, SoilContact soil, LoadAccount account)
{
    /// <summary>An element that comes no nearer than this to the structure is not held by it.</summary>
    private const double HoldingReach = 2.5;

    /// <summary>A finish or a ceiling this far over or under a slab is that slab's.</summary>
    private const double LayerReach = 1.2;

    /// <summary>Weight that nothing carries cannot change the verdict while it is under this share of the building's.</summary>
    private const double NegligibleShare = 0.005;

    private readonly List<double> _elevations = [.. model.Floors.Select(floor => floor.Elevation)];
    private readonly List<(BuildingElement Element, double Force)> _uncarried = [];

    /// <summary>Something that stands or lies where it is drawn, with its whole weight in kN.</summary>
    public void Stand(BuildingElement element, double weight)
    {
        if (weight == 0)
            return;
        var left = new List<LoadPiece>();
        foreach (var piece in Lay(element, weight))
        {
            if (carriers.Under(piece.Point, isSpread: element is not Column) is { } holder)
                placer.Hang(holder, piece);
            else if (soil.Bears(piece.Point))
                account.LeaveOnSoil(piece.Forces);
            else
                left.Add(piece);
        }

        var apart = element is Wall or Column && left.Count > 0 && soil.IsReachedBy(element) ? left.FindAll(StandsApart) : [];
        account.LeaveOnSoil(apart.SelectMany(piece => piece.Forces));
        Hang(element, [.. left.Except<LoadPiece>(apart, ReferenceEqualityComparer.Instance)], spans: false);
    }

    /// <summary>A flight, a landing or a ramp, with its loads for each square metre of plan.</summary>
    public void Span(BuildingElement element, Loading pressure) =>
        Span(
            element,
            element is Slab slab ? LoadPieces.Over(slab.Footprint(), slab.TopAt, pressure) : LoadPieces.Of((StairFlight)element, pressure)
        );

    /// <summary>Loads that a flight, a landing or a ramp passes on.</summary>
    public void Span(BuildingElement element, IEnumerable<LoadPiece> pieces)
    {
        var left = new List<LoadPiece>();
        foreach (var piece in pieces)
        {
            if (carriers.Under(piece.Point, isSpread: true) is { } holder)
                placer.Hang(holder, piece);
            else if (soil.BearsSpanning(piece.Point))
                account.LeaveOnSoil(piece.Forces);
            else
                left.Add(piece);
        }

        Hang(element, left, spans: true);
    }

    public void Report(RunLog log)
    {
        if (_uncarried.Count == 0)
            return;
        var force = _uncarried.Sum(one => one.Force);
        var severity = force > NegligibleShare * account.DrawnInAll ? Severity.Incomplete : Severity.Warning;
        log.Add(severity, "weightOnNothing", _uncarried.SelectMany(one => one.Element.Ids), force);
    }

    private static Loading OwnWeight(double intensity) => new(Imposed.None, intensity);

    /// <returns>The pieces that are not yet on the model.</returns>
    private IEnumerable<LoadPiece> Lay(BuildingElement element, double weight)
    {
        switch (element)
        {
            case Wall wall:
                var perArea = weight / wall.NetArea(new(0, wall.Line().Length), wall.Heights());
                var feet = LoadPieces.Feet(wall, _elevations);
                return feet.SelectMany(foot => placer.Lay(foot.Start, foot.End, OwnWeight(perArea * foot.Height)));
            case Column column:
                var perMetre = OwnWeight(weight / column.Heights().Length);
                return LoadPieces
                    .Bands(column.Heights(), _elevations)
                    .Select(band => new LoadPiece(column.PlanAt(band.From).At(band.From), band.Length, perMetre));
            case LinearElement member:
                var (start, end) = (member.Start.AsVector(), member.End.AsVector());
                return LoadPieces.Along(start, end, OwnWeight(weight / (end - start).Length));
            case Slab slab:
                var (plan, pressure) = (slab.Footprint(), OwnWeight(weight / slab.Footprint().Area));
                var offTheFloors = slab.Slope is null ? placer.Lay(plan, slab.Heights(), LayerReach, pressure) : plan;
                return LoadPieces.Over(offTheFloors, slab.TopAt, pressure);
            case StairFlight flight:
                return LoadPieces.Of(flight, OwnWeight(weight / LoadPieces.PlanOf(flight).Area));
            default:
                var footing = (Footing)element;
                return [new(footing.Footprint().Centre().At(footing.Heights().From), 1, OwnWeight(weight))];
        }
    }

    /// <summary>It is neither against the structure, nor within a floor as the wall of a shaft is, nor over one.</summary>
    private bool StandsApart(LoadPiece piece) =>
        carriers.Nearest(piece.Point, Carriers.Reach) is null
        && !model.Floors.Any(floor => floor.Elevation <= piece.Point.Z + Carriers.Reach && floor.Outline.IsNear(piece.Point.Plan(), 0));

    /// <summary>An element that the structure holds anywhere spans to it from everywhere.</summary>
    private void Hang(BuildingElement element, List<LoadPiece> pieces, bool spans)
    {
        if (pieces.Count == 0)
            return;
        var bounds = LoadPieces.BoundsOf(element);
        var isHeld = carriers.Near(bounds, HoldingReach).Count > 0;
        var reach = HoldingReach + new Vector3(bounds.X.Length, bounds.Y.Length, bounds.Z.Length).Length;
        foreach (var piece in pieces)
        {
            if (isHeld && carriers.Nearest(piece.Point, reach, spans) is var (nearest, _))
                placer.Hang(nearest, piece, onEdge: spans);
            else if (carriers.Below(piece.Point) is { } below)
                placer.Hang(below, piece);
            else if (soil.IsReachedBy(element))
                account.LeaveOnSoil(piece.Forces);
            else
            {
                account.Exclude(piece.Forces);
                _uncarried.Add((element, piece.Forces.Sum(load => load.Force)));
            }
        }
    }
}
