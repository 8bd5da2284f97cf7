using RevitFrameStability.Codes.Foundations;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Foundations.Checks;

/// <summary>All the checks of one footing.</summary>
internal sealed class FootingChecks
{
    private readonly LoadedFooting _footing;
    private readonly CheckSheet _sheet;
    private readonly StripChecks _strip;
    private readonly Soil _soil;
    private readonly double _weight;
    private readonly List<Point2[]>? _piles;

    public FootingChecks(LoadedFooting footing, DesignBasis basis, MaterialBook materials, Soil soil)
    {
        var (drawn, cover) = (footing.Footing, basis.Design.Cover ?? Math.Max(basis.Cover, SpreadFootings.LeastCover));
        (_footing, _weight) = (footing, materials.UnitWeight(drawn) * drawn.Thickness);
        _sheet = new(
            basis,
            new StripDemand
            {
                ElementId = drawn.Id,
                FckMpa = materials.FckMpa(drawn),
                Reinforcement = drawn.Reinforcement,
            }
        );
        var (top, bottom) = (drawn.Reinforcement?.TopRatio, drawn.Reinforcement?.BottomRatio);
        _strip = new(_sheet, SlabSection.Of(_sheet, drawn.Thickness, cover + basis.Mesh, top, bottom))
        {
            SpansTwoWays = footing.Type != FootingType.Strip,
        };
        _piles = footing.Piles.Count > 0 ? [.. footing.Piles.SelectMany(pile => pile.Footprint().Rings())] : null;
        _sheet.Detailing.Add("c", cover, Unit.Millimetres);
        (_soil, Soil) = (soil, new(_sheet, soil));
    }

    public SoilChecks Soil { get; }

    /// <param name="bearing">The footing, or a part of it.</param>
    /// <param name="characteristic">The loads of its stems, about their centres at the underside.</param>
    /// <param name="ultimate">The same.</param>
    public void Check(Bearing bearing, IReadOnlyList<BaseLoads> characteristic, IReadOnlyList<BaseLoads> ultimate)
    {
        var (inService, design) = (StatesOf(bearing, characteristic), StatesOf(bearing, ultimate));
        if (_piles is null)
        {
            Soil.Pressure(bearing, [.. inService, .. design.Where(state => state.Situation == DesignSituation.Seismic)]);
            Soil.Contact(bearing, inService);
        }
        else
            ListPileLoads(inService);
        if (_piles is null && design.Count > 0)
            Soil.Equilibrium(bearing, [.. design, .. inService]);
        if (design.FindAll(state => state.Pressure is not null) is { Count: > 0 } standing)
            CheckConcrete(bearing, standing);
    }

    /// <summary>Under loads that are for equilibrium alone.</summary>
    public void CheckEquilibrium(Bearing bearing, IReadOnlyList<BaseLoads> loads)
    {
        if (_piles is null)
            Soil.Equilibrium(bearing, StatesOf(bearing, loads));
    }

    /// <summary>It lifts or tips as one body, and under the loads that it stands it bears and bends as a plate.</summary>
    /// <param name="whole">The footing.</param>
    /// <param name="model">Of the plate.</param>
    /// <param name="loadsOf">The characteristic and ultimate loads of some stems, about their centres at the underside.</param>
    /// <param name="cancellation">Of the run.</param>
    public void CheckAsPlate(
        Bearing whole,
        RaftModel model,
        Func<IReadOnlyList<Stem>, (List<BaseLoads> Characteristic, List<BaseLoads> Ultimate)> loadsOf,
        CancellationToken cancellation
    )
    {
        var (onStems, onFeet) = (loadsOf(whole.Stems), loadsOf(model.Feet));
        var (inService, design) = (StatesOf(whole, onStems.Characteristic), StatesOf(whole, onStems.Ultimate));
        Soil.Contact(whole, inService);
        Soil.Equilibrium(whole, [.. design, .. inService]);

        var raft = new RaftChecks(_sheet, _strip, whole, model, cancellation);
        List<(BearingState Body, RaftState Plate)> Solved(List<BearingState> bodies, List<BaseLoads> loads) =>
            [.. bodies.Zip(loads).Where(one => one.First.Pressure is not null).Select(one => (one.First, raft.Solve(one.Second)))];
        var (serving, standing) = (Solved(inService, onFeet.Characteristic), Solved(design, onFeet.Ultimate));
        var shaken = standing.Where(state => state.Body.Situation == DesignSituation.Seismic);
        raft.Pressure(serving.Concat(shaken).Select(state => state.Plate), _soil);
        raft.Concrete(standing.Select(state => state.Plate));
        var plates = standing.ToDictionary();
        new ConcreteChecks(_sheet, _strip, whole, [.. standing.Select(state => state.Body)])
        {
            Lift = (body, window) => raft.Lift(plates[body], window),
            LeastPerimeter = ConcreteChecks.AtACorner,
        }.Stems(punching: true);
    }

    public MemberResult Close() => _strip.Close();

    private List<BearingState> StatesOf(Bearing bearing, IEnumerable<BaseLoads> loads) =>
        [.. loads.Select(one => new BearingState(bearing, one, _weight, _piles))];

    private void CheckConcrete(Bearing bearing, List<BearingState> states)
    {
        var (overhangs, beam) = (new ConcreteChecks(_sheet, _strip, bearing, states), new InvertedBeam(_sheet, _strip, bearing, states));
        var isRigid = overhangs.Overhangs(bearing.Along.Left, ConcreteChecks.AcrossCode);
        if (bearing.Stems.Count > 1)
            beam.Lengthwise();
        else if (bearing.Type != FootingType.Strip)
            isRigid &= overhangs.Overhangs(bearing.Along, ConcreteChecks.AlongCode);

        // The struts of a rigid cap run straight to its piles.
        overhangs.Stems(punching: !isRigid || _piles is null);
        if (!isRigid)
            _sheet.Basis.Log.Info("footingFlexible", _footing.Ids);
    }

    private void ListPileLoads(List<BearingState> states)
    {
        var loads = Interval.Spanning(
            states.SelectMany(_ => _footing.Piles, (state, pile) => state.Pressure!.At(pile.Footprint().Centre()) * pile.Footprint().Area)
        );
        _sheet.Detailing.Add("Pk,max", loads.To, Unit.Force).Add("Pk,min", loads.From, Unit.Force);
    }
}
