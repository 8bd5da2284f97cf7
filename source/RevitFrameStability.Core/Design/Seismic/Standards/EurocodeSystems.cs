using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Seismic.Standards;

/// <summary>A structural type along one axis, with the q and kw that EN 1998-1 5.2.2.2 gives it.</summary>
internal sealed record RatedSystem(StructuralType Type, double Behaviour, double FailureMode);

/// <summary>Sorts a structure into the types of EN 1998-1 5.1.2.</summary>
/// <param name="gravity">The response to the vertical loads of the seismic situation.</param>
internal sealed class EurocodeSystems(
    LateralLayout layout,
    EurocodeRegularity regularity,
    DuctilityClass ductility,
    Func<StaticResponse> gravity
)
{
    private static readonly Axis[] Axes = Enum.GetValues<Axis>();
    private readonly Dictionary<Axis, List<double>> _wallShares = Axes.ToDictionary(axis => axis, axis => layout.WallSharesUpwards(axis));
    private bool? _isPendulum;

    /// <summary>At the foot of each system, the lowest first.</summary>
    public List<double> WallShares(Axis axis) => _wallShares[axis];

    /// <summary>The least favourable over the height.</summary>
    public RatedSystem AsDrawn(Axis axis, bool heedsTwist = true)
    {
        if (_isPendulum ??= IsPendulum())
            return Rate(StructuralType.InvertedPendulum, axis);
        if (heedsTwist && regularity.IsTorsionallyFlexible)
            return Rate(StructuralType.TorsionallyFlexible, axis);
        return WallShares(axis).Select(share => Rate(BehaviourFactor.Classify(share), axis)).MinBy(system => system.Behaviour)!;
    }

    public RatedSystem Named(SeismicSystem system, Axis axis) =>
        Rate(
            system switch
            {
                SeismicSystem.Frames => StructuralType.Frame,
                SeismicSystem.Walls => StructuralType.UncoupledWalls,
                SeismicSystem.Dual => BehaviourFactor.Classify(Math.Clamp(layout.WallShare(axis), 0.4, 0.6)),
                SeismicSystem.TorsionallyFlexible => StructuralType.TorsionallyFlexible,
                _ => StructuralType.InvertedPendulum,
            },
            axis
        );

    /// <summary>One storey has all its mass at the top, and escapes only while its columns are tied both ways and lightly loaded.</summary>
    private bool IsPendulum()
    {
        if (layout.IsTopHeavy() || layout.HasHeavyRoof())
            return true;
        return layout.Part.StoreysAboveGround == 1
            && (Axes.Any(layout.StandsOnCantilevers) || layout.GreatestAxialRatio(gravity()) > BehaviourFactor.PendulumAxialRatio);
    }

    private RatedSystem Rate(StructuralType type, Axis axis)
    {
        var redundancy = BehaviourFactor.Redundancy(type, layout.Part.StoreysAboveGround, layout.HasSeveralBays(axis), regularity.InPlan);
        var failureMode = BehaviourFactor.FailureMode(type, layout.WallAspect(axis));
        var q = BehaviourFactor.Of(BehaviourFactor.Basic(type, redundancy, regularity.InElevation), failureMode);
        return new(type, ductility == DuctilityClass.Low ? BehaviourFactor.Minimum : q, failureMode);
    }
}
