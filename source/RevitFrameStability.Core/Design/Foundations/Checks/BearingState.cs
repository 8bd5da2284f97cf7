using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Checks;

/// <summary>A bearing in equilibrium under one combination. Moments are about the origin of the plan.</summary>
internal sealed class BearingState
{
    private readonly ContactPressure _ownWeight;

    /// <param name="bearing">The body.</param>
    /// <param name="loads">Of each stem, about its centre at the underside.</param>
    /// <param name="weight">Of the footing, kPa.</param>
    /// <param name="piles">Their heads, where it stands on piles.</param>
    public BearingState(Bearing bearing, BaseLoads loads, double weight, IReadOnlyList<Point2[]>? piles)
    {
        (Name, Situation, StemLoads) = (loads.Name, loads.Situation, loads.Loads);
        var rings = bearing.Plan.Rings();
        _ownWeight = new(rings, weight, default);
        Structure = bearing
            .Stems.Zip(loads.Loads)
            .Aggregate(default(BaseLoad), (sum, stem) => sum + stem.Second.WithArm(stem.First.Centre));
        Total = Structure + new BaseLoad(weight * bearing.Plan.Area).WithArm(bearing.Centre);
        Pressure = piles is null ? ContactPressure.OnSoil(rings, Total) : ContactPressure.Bonded(piles, Total);
    }

    public string Name { get; }

    public DesignSituation Situation { get; }

    public IReadOnlyList<BaseLoad> StemLoads { get; }

    public BaseLoad Structure { get; }

    /// <summary>With the weight of the footing.</summary>
    public BaseLoad Total { get; }

    /// <summary>Null where it lifts off or tips over.</summary>
    public ContactPressure? Pressure { get; }

    /// <summary>The upward force within a window, less the footing's own weight there.</summary>
    public BaseLoad Lift(IReadOnlyList<Point2> window) => Pressure!.Within(window) + _ownWeight.Within(window) * -1;

    /// <summary>The same beyond a line that is square to a direction, and its moment about that line.</summary>
    public (double Force, double Moment) Beyond(Point2 direction, double line, Interval across)
    {
        const double far = 1e4;
        var lift = Lift(Plans.Window(direction, new(line, line + far), across));
        return (lift.N, lift.Moment.Dot(direction) - lift.N * line);
    }
}
