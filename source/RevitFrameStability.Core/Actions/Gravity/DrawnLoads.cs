using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>
/// Takes stock of the building's loads from its solids and its settings alone. It knows nothing of where they are put, so that
/// the account shows any that are lost on the way.
/// </summary>
internal sealed class DrawnLoads(AnalyticalModel model, FloorLoadRules rules, Weighing weighing)
{
    /// <summary>A slab's load is worth placing on no less than this, in m².</summary>
    private const double LeastArea = 1e-4;

    /// <summary>A slab that is taken as a footing is a floor too from this area, in m².</summary>
    private const double SmallestRaft = 25;

    private PhysicalModel Physical => model.Physical;

    /// <summary>Enters all that is drawn, and what of it is on the soil or left out as whole elements.</summary>
    /// <returns>The loads that no member or slab of the model has as its own.</returns>
    public List<FreeLoad> Enter(LoadAccount account)
    {
        var pieces = Physical
            .Members.Concat(model.WeightOnly)
            .Concat(Physical.Unbracing)
            .Distinct<BuildingElement>(ReferenceEqualityComparer.Instance)
            .ToList();
        account.Draw(pieces.Select(piece => (LoadCaseKey.SelfWeight, weighing.Net(piece))));
        account.Draw(Physical.Slabs.SelectMany(rules.Of).SelectMany(part => part.Loads.Over(part.Region.Area)));
        account.Draw(Physical.Unbracing.SelectMany(element => rules.Of(element).Over(LoadPieces.PlanOf(element).Area)));
        account.Draw(
            model
                .Bars.Where(bar => bar.Role == BarRole.Beam)
                .SelectMany(rules.Of)
                .SelectMany(stretch => stretch.Loads.Over(stretch.Along.Length))
        );

        var weighed = pieces.SelectMany(piece => piece.Ids).ToHashSet();
        var absent = Physical.Drawn.Elements.Where(element => !weighed.Contains(element.Id)).ToList();
        var gone = EnterAbsent(absent, account);
        List<FreeLoad> free =
        [
            .. Physical.Loads.Select(load => FreeLoad.Of(load, rules.Of(load))),
            .. OffTheirBeams(Physical.Drawn.Beams.Where(beam => !gone.Contains(beam.Id))),
            .. OffTheirSlabs(Physical.Drawn.Slabs.Where(slab => !gone.Contains(slab.Id) && rules.HasOwnLoads(slab))),
        ];
        account.Draw(free.SelectMany(load => load.Loads.Over(load.Size)));
        return free;
    }

    private static bool IsARaft(BuildingElement footing) => footing is Slab slab && slab.Footprint().Area >= SmallestRaft;

    /// <summary>An element that is in no part of the model, and has no reason to be absent, leaves the account open.</summary>
    /// <returns>The ids of those whose loads go with them. A duplicate's stay, on what fills its place.</returns>
    private HashSet<string> EnterAbsent(List<BuildingElement> absent, LoadAccount account)
    {
        var footings = Physical.Footings.SelectMany(footing => footing.Ids).ToHashSet();
        var gone = new HashSet<string>();
        foreach (var element in absent)
        {
            var disposition = model.Dispositions.GetValueOrDefault(element.Id);
            var isFooting = footings.Contains(element.Id);
            var role = disposition is null ? null : RoleTable.OfSetAside(element.Kind, disposition.Code)?.Role;
            var (isOnSoil, isDuplicate) = (isFooting || role == ElementRole.OnSoil, role == ElementRole.Duplicate);
            List<(LoadCaseKey, double)> loads = [(LoadCaseKey.SelfWeight, weighing.Gross(element))];
            if (!isDuplicate && gone.Add(element.Id))
                loads.AddRange(ImposedOn(element, isFloor: isFooting ? IsARaft(element) : isOnSoil));
            account.Draw(loads);
            if (isOnSoil)
                account.LeaveOnSoil(loads);
            else if (disposition is not null)
                account.Exclude(loads);
        }

        return gone;
    }

    private IEnumerable<(LoadCaseKey Case, double Force)> ImposedOn(BuildingElement absent, bool isFloor) =>
        absent switch
        {
            Beam beam => rules.Of(beam).Over(beam.Length()),
            Slab slab => (isFloor ? rules.OfGroundSlab(slab) : rules.OwnLoads(slab)).Over(slab.Footprint().Area),
            _ => [],
        };

    /// <summary>The line loads on stretches of beam that no bar stands for, other than ends that run into a joint.</summary>
    private IEnumerable<FreeLoad> OffTheirBeams(IEnumerable<Beam> beams)
    {
        var bars = model
            .Bars.Where(bar => bar.Role == BarRole.Beam)
            .SelectMany(bar => bar.Sources, (bar, source) => (source.Piece.Id, Bar: bar))
            .ToLookup(pair => pair.Id, pair => new Segment2(model.Nodes[pair.Bar.Start].Plan(), model.Nodes[pair.Bar.End].Plan()));
        foreach (var beam in beams.Where(beam => rules.Of(beam).ByCase().Length > 0).OrderBy(beam => beam.Id, StringComparer.Ordinal))
        {
            foreach (var facet in Facets.Of(Physical.Frame.ToLocal(beam)).Cast<Beam>())
            {
                var line = facet.Line();
                var bare = !bars.Contains(beam.Id)
                    ? [facet]
                    : new Interval(0, line.Length)
                        .Without(bars[beam.Id].Where(bar => Math.Abs(line.OffsetOf(bar.Middle)) <= Carriers.Reach).Select(line.Shadow))
                        .Where(stretch => stretch.Length > Tolerances.EndOverlap)
                        .Select(stretch => Facets.Piece(facet, stretch));
                foreach (var piece in bare)
                    yield return new(beam.Id, rules.Of(beam), [piece.Start.AsVector(), piece.End.AsVector()]);
            }
        }
    }

    /// <summary>
    /// The loads given on a finish, or on a slab drawn over another. They replace those of the floor there, where they are greater.
    /// </summary>
    private IEnumerable<FreeLoad> OffTheirSlabs(IEnumerable<Slab> slabs)
    {
        var floors = new SpaceIndex<FloorSlab>(Physical.Slabs, floor => floor.Slab.Bounds());
        var unbracing = Physical.Unbracing.SelectMany(element => element.Ids).ToHashSet();
        foreach (var drawn in slabs.Where(slab => !unbracing.Contains(slab.Id)).OrderBy(slab => slab.Id, StringComparer.Ordinal))
        {
            var slab = (Slab)Physical.Frame.ToLocal(drawn);
            var (own, left) = (rules.OwnLoads(slab), slab.Footprint());
            foreach (var floor in floors.Near(slab.Bounds(), Carriers.Reach).OrderBy(floor => !floor.Slab.Ids.Contains(slab.Id)))
            {
                foreach (var (region, loads) in rules.Of(floor))
                {
                    var excess = own with { Dead = Math.Max(0, own.Dead - loads.Dead), Live = Math.Max(0, own.Live - loads.Live) };
                    if (excess.ByCase().Length > 0 && left.ClippedTo(region) is { Area: > LeastArea } shared)
                        yield return FreeLoad.Over(slab, shared, excess);
                }

                left = left.Less(floor.Region);
            }

            if (left.Area > LeastArea)
                yield return FreeLoad.Over(slab, left, own);
        }
    }
}
