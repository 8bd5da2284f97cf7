using RevitFrameStability.Codes.Foundations;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Checks;

/// <summary>What the soil asks of a bearing. The soil over a footing is not counted, as load or as ballast.</summary>
internal sealed class SoilChecks(CheckSheet sheet, Soil soil)
{
    private const double OnTheEdge = 0.95;

    /// <param name="bearing">The body.</param>
    /// <param name="states">Characteristic and seismic.</param>
    public void Pressure(Bearing bearing, IReadOnlyList<BearingState> states)
    {
        var pressing = states.Where(state => state.Pressure is not null && !IsTipping(bearing, state));
        if (pressing.MaxBy(state => state.Pressure!.Peak / soil.Allowable(state.Situation)) is { Pressure: { } pressure } worst)
        {
            var working = Show(bearing, worst)
                .Add("A", bearing.Plan.Area, new Unit("m²"))
                .Add("σmean", worst.Total.N / bearing.Plan.Area, FoundationKinds.Pressure, "N/A")
                .Add("Ac/A", pressure.Area / bearing.Plan.Area, Unit.Percent)
                .Add("σmax", pressure.Peak, FoundationKinds.Pressure);
            sheet.Add(FoundationKinds.SoilPressure, pressure.Peak, soil.Allowable(worst.Situation), new(worst.Name), working);
        }
    }

    /// <param name="bearing">The body.</param>
    /// <param name="states">Characteristic.</param>
    public void Contact(Bearing bearing, IReadOnlyList<BearingState> states)
    {
        if (states.Where(state => state.Pressure is not null).MinBy(state => state.Pressure!.Area) is { } lifted)
            sheet.Add(
                FoundationKinds.SoilContact,
                SpreadFootings.LeastContact,
                lifted.Pressure!.Area / bearing.Plan.Area,
                new(lifted.Name),
                Show(bearing, lifted)
            );
    }

    /// <summary>The load must press down, and within the base.</summary>
    public void Equilibrium(Bearing bearing, IReadOnlyList<BearingState> states)
    {
        var pulled = states.MinBy(state => state.Structure.N)!;
        var (weight, factor) = (pulled.Total.N - pulled.Structure.N, sheet.Basis.Foundations.HoldingFactor);
        sheet.Add(
            FoundationKinds.Uplift,
            Math.Max(0, -pulled.Structure.N),
            factor * weight,
            new(pulled.Name),
            new Working().Add("Nd,min", pulled.Structure.N, Unit.Force).Add("G", weight, Unit.Force).Add("γG", factor)
        );

        var hull = bearing.Plan.ConvexHull().Rings()[0];
        var tipping =
            from state in states
            where state.Total.N > 0
            from edge in Segment2.Around(hull)
            select (State: state, Moments: MomentsAbout(edge, bearing.Centre, state));
        if (tipping.OrderByDescending(one => one.Moments.Tipping / one.Moments.Holding).FirstOrDefault() is ({ } worst, var moments))
            sheet.Add(FoundationKinds.Overturning, moments.Tipping, moments.Holding, new(worst.Name), Show(bearing, worst));
    }

    /// <param name="combinations">On all the footings that are tied together.</param>
    /// <param name="weight">Of those footings.</param>
    public void Sliding(IEnumerable<BaseLoads> combinations, double weight)
    {
        var friction = Math.Tan(soil.FrictionAngle);
        static double Factor(BaseLoads one) =>
            one.Situation == DesignSituation.Seismic ? SpreadFootings.SeismicSlidingFactor : SpreadFootings.SlidingFactor;
        double Resistance(BaseLoads one) => (one.Loads[0].N + weight) * friction / Factor(one);
        if (combinations.Where(one => Resistance(one) > 0).MaxBy(one => one.Loads[0].Shear.Length / Resistance(one)) is not { } worst)
            return;
        var working = new Working()
            .Add("H", worst.Loads[0].Shear.Length, Unit.Force)
            .Add("N", worst.Loads[0].N + weight, Unit.Force)
            .Add("tan φ", friction)
            .Add("FS", Factor(worst))
            .Add("HR", Resistance(worst), Unit.Force, "N tan φ/FS");
        sheet.Add(FoundationKinds.Sliding, worst.Loads[0].Shear.Length, Resistance(worst), new(worst.Name), working);
    }

    /// <summary>On its way over, a base fails the rule of contact, and its edge pressure has no bound and no meaning.</summary>
    private static bool IsTipping(Bearing bearing, BearingState state) =>
        state.Situation != DesignSituation.Seismic && state.Pressure!.Area < SpreadFootings.LeastContact / 2 * bearing.Plan.Area;

    /// <summary>A pull tips the base. Taken off the weight instead, it would leave the ratio no bound as the two cancel.</summary>
    private static (double Tipping, double Holding) MomentsAbout(Segment2 edge, Point2 centre, BearingState state)
    {
        var (reach, pull) = (edge.OffsetOf(centre), Math.Max(0, -state.Structure.N));
        var offset = reach - edge.OffsetOf(state.Total.Moment / state.Total.N);
        var (tipping, holding) = (state.Total.N * offset + pull * reach, (state.Total.N + pull) * reach);

        // A load so near to the edge that no pressure can be found for it tips the base too.
        return (tipping, state.Pressure is null && offset <= reach ? OnTheEdge * holding : holding);
    }

    private static Working Show(Bearing bearing, BearingState state)
    {
        var offset = state.Total.Moment / state.Total.N - bearing.Centre;
        return new Working()
            .Add("G", state.Total.N - state.Structure.N, Unit.Force)
            .Add("N", state.Total.N, Unit.Force)
            .Add("ea", offset.Dot(bearing.Along), Unit.Length, "M/N")
            .Add("eb", offset.Dot(bearing.Along.Left), Unit.Length, "M/N");
    }
}
