using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis.Plates;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Roles;

namespace RevitFrameStability.Core.Design.Members.Slabs;

/// <summary>Where the bare columns, their drop panels and the ends of walls punch the slabs of a deck.</summary>
internal sealed class PunchingDemands(DeckForces forces, DesignBasis basis, LocalFrame frame)
{
    private readonly Dictionary<double, PerimeterTracer> _tracers = [];
    private readonly SpaceIndex<FloorSlab> _slabs = new(forces.Deck.Slabs, slab => Box.Around([.. slab.Region.Envelope.Corners()], default));

    private Deck Deck => forces.Deck;

    /// <summary>Each with the index of its slab in the deck.</summary>
    public IEnumerable<(int Slab, MemberDemand Demand)> Find() =>
        Deck.Supports.Columns.Where(column => column.IsBare).SelectMany(AtColumn).Concat(new WallEnds(Deck).Find().Select(AtWallEnd));

    private static LoadedArea HeadOf(SupportColumn column)
    {
        var (section, along) = (column.Bar.Section, column.WidthDirection);
        var corners = section.Outline.Select(point =>
            column.Centre + along * (point.Y - section.Centroid.Y) + along.Left * (point.Z - section.Centroid.Z)
        );
        return new(Polygons.Hull(corners), column.Centre, along, section.Diameter is not null);
    }

    private static PunchingLoad WithoutMoment(SupportAction action) => new(action.Combination, action.Situation, action.Force, 0, 0);

    private double ThicknessOf(int slab) => Deck.Slabs[slab].Slab.Thickness;

    private List<int> SlabsAt(LoadedArea area, double distance) =>
        _slabs.IndicesNear(Box.Around([.. area.Hull.Corners()], default), distance).FindAll(slab => Deck.Slabs[slab].Region.IsNear(area.Hull, distance));

    private PunchingDemand DemandOn(int slab, Point2 at, PunchingPerimeter perimeter, IEnumerable<PunchingLoad> loads) =>
        new()
        {
            ElementId = Deck.Slabs[slab].Slab.Id,
            FckMpa = 0,
            Thickness = ThicknessOf(slab),
            At = frame.ToGlobal(at),
            Perimeter = perimeter,
            Loads = [.. loads],
        };

    private (int, MemberDemand) AtWallEnd(WallEnd end)
    {
        var slab = Deck.Slabs.TakeWhile(other => !ReferenceEquals(other.Slab, end.Slab)).Count();
        var loads = forces.From(end).Select(WithoutMoment);
        var concentration = end.IsCorner ? PunchingPerimeter.WallCornerFactor : PunchingPerimeter.WallEndFactor;
        var depth = SlabSection.EffectiveDepth(basis, end.Slab.Thickness);
        var perimeter = end.Perimeter with { Traced = end.IsCorner ? null : TracerFrom(0).RoundEnd(end.Leg, end.Perimeter.Second, depth) };
        return (slab, DemandOn(slab, end.Leg.Start, perimeter, loads) with { Concentration = concentration });
    }

    /// <summary>Round the column, and in each thinner slab round its drop panel.</summary>
    private IEnumerable<(int, MemberDemand)> AtColumn(SupportColumn column)
    {
        var (head, actions) = (HeadOf(column), forces.From(column).ToList());
        var touching = SlabsAt(head, 2 * Tolerances.ShortestBar);
        foreach (var (slab, (perimeter, first, second)) in RoundHead(head, touching))
        {
            var loads =
                from action in actions
                let moment = action.Moment * (action.Force < 0 ? -1 : 1)
                select new PunchingLoad(action.Combination, action.Situation, action.Force, moment.Dot(first), moment.Dot(second));
            yield return (slab, DemandOn(slab, column.Centre, perimeter, loads) with { RestsOnColumn = column.Below is not null });
        }

        if (DropPanelAt(column, touching) is not var (drop, thickness))
            yield break;
        foreach (var slab in SlabsAt(drop, Tolerances.Touch).Where(slab => ThicknessOf(slab) < thickness))
        {
            var (perimeter, concentration) = Trace(drop, ThicknessOf(slab), 0).Perimeter.RoundPanel();
            var demand = DemandOn(slab, column.Centre, perimeter, actions.Select(WithoutMoment));
            yield return (slab, demand with { Concentration = concentration, IsRoundPanel = true, RestsOnColumn = column.Below is not null });
        }
    }

    /// <summary>Where the thickness steps at a column, the thinner slab's depth holds all round, or the thicker slab stands alone.</summary>
    private IEnumerable<(int Slab, ControlPerimeter)> RoundHead(LoadedArea head, List<int> touching)
    {
        var thinnest = touching.Select(ThicknessOf).DefaultIfEmpty().Min();
        var ways = touching.GroupBy(ThicknessOf, (thickness, slabs) => (slabs, Control: Trace(head, thickness, thickness > thinnest ? thickness : 0)));
        return ways.OrderByDescending(way => way.Control.Perimeter.Length * way.Control.Perimeter.Depth)
            .Take(1)
            .SelectMany(way => way.slabs, (way, slab) => (slab, way.Control));
    }

    private ControlPerimeter Trace(LoadedArea area, double thickness, double thinnest) =>
        TracerFrom(thinnest).Round(area, SlabSection.EffectiveDepth(basis, thickness));

    /// <param name="thinnest">Slabs thinner than this count as absent.</param>
    private PerimeterTracer TracerFrom(double thinnest)
    {
        if (!_tracers.TryGetValue(thinnest, out var tracer))
        {
            var thinner = Deck.Slabs.Where(slab => slab.Slab.Thickness < thinnest).Select(slab => slab.Region.Grown(Tolerances.Touch));
            _tracers[thinnest] = tracer = new(thinnest > 0 ? Deck.Region.Less(Polygons.Union(thinner)) : Deck.Region, basis.Shear.OpeningReach);
        }

        return tracer;
    }

    /// <summary>The slab of the column's own thickness round it, where that reaches no other column.</summary>
    private (LoadedArea Area, double Thickness)? DropPanelAt(SupportColumn column, List<int> touching)
    {
        var thickness = touching.Select(ThicknessOf).DefaultIfEmpty().Max();
        if (Deck.Slabs.All(slab => slab.Slab.Thickness >= thickness))
            return null;
        var head = Polygons.Of(column.Outline);
        var parts = touching.Where(slab => ThicknessOf(slab) == thickness).SelectMany(slab => Deck.Slabs[slab].Region.Parts());
        var hull = Polygons.Hull(parts.Where(part => part.IsNear(head, 2 * Tolerances.ShortestBar)).Append(head).SelectMany(part => part.Corners()));
        var others = Deck.Supports.ColumnsNear(column.Centre, hull.EnvelopeInternal.Diameter).Where(other => other.Node != column.Node);
        return others.Any(other => hull.IsNear(other.Centre, 0)) ? null : (new(hull, column.Centre, column.WidthDirection), thickness);
    }
}
