using RevitFrameStability.Codes.Foundations;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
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
        Soil = new(_sheet, soil);
    }

    public SoilChecks Soil { get; }

    /// <param name="bearing">The footing, or a part of it.</param>
    /// <param name="characteristic">The loads of its stems, about their centres at the underside.</param>
    /// <param name="ultimate">The same.</param>
    public void Check(Bearing bearing, IReadOnlyList<BaseLoads> characteristic, IReadOnlyList<BaseLoads> ultimate)
    {
        List<BearingState> StatesOf(IEnumerable<BaseLoads> loads) =>
            [.. loads.Select(one => new BearingState(bearing, one, _weight, _piles))];
        var (inService, design) = (StatesOf(characteristic), StatesOf(ultimate));
        if (_piles is null)
            Soil.Pressure(bearing, [.. inService, .. design.Where(state => state.Situation == DesignSituation.Seismic)]);
        else
            ListPileLoads(inService);

        // A share of a raft that is pulled up is held down by the rest.
        if (_piles is null && !bearing.IsShare && design.Count > 0)
            Soil.Equilibrium(bearing, [.. design, .. inService]);
        if (design.FindAll(state => state.Pressure is not null) is { Count: > 0 } standing)
            CheckConcrete(bearing, standing);
    }

    public MemberResult Close() => _strip.Close();

    private void CheckConcrete(Bearing bearing, List<BearingState> states)
    {
        var (overhangs, beam) = (new ConcreteChecks(_sheet, _strip, bearing, states), new InvertedBeam(_sheet, _strip, bearing, states));
        if (bearing.Type == FootingType.Raft)
            beam.Panels();
        if (bearing is { Type: FootingType.Raft, Stems.Count: > 1 })
            return;
        var isRigid = overhangs.Overhangs(bearing.Along.Left, ConcreteChecks.AcrossCode);
        if (bearing.Stems.Count > 1)
            beam.Lengthwise();
        else if (bearing.Type != FootingType.Strip)
            isRigid &= overhangs.Overhangs(bearing.Along, ConcreteChecks.AlongCode);
        overhangs.Stems(punching: !isRigid || bearing.IsShare);
        if (!isRigid && !bearing.IsShare)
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
