using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Foundations.Layout;

/// <summary>Tells apart footings that are drawn one on another: pedestals, steps, blinding and piles.</summary>
internal sealed class FootingStacks
{
    /// <summary>A footing this many times taller than it is wide is a pile.</summary>
    private const double PileSlenderness = 3;

    /// <summary>A thinner layer under a footing is blinding, and spreads nothing.</summary>
    private const double ThinnestStep = 0.15;

    /// <summary>A thinner layer is no footing for the pedestals on it.</summary>
    private const double ThinnestBase = 0.25;

    /// <summary>A step has less than this many times the area of the one above.</summary>
    private const double WidestStep = 9;

    private readonly AnalyticalModel _model;
    private readonly HashSet<Footing?> _touched;

    public FootingStacks(AnalyticalModel model)
    {
        (_model, Footings) = (model, new(model.Physical.Footings, Solids.Bounds));
        _touched = new(model.Supports.Select(support => support.Footing), ReferenceEqualityComparer.Instance);
    }

    public SpaceIndex<Footing> Footings { get; }

    public static bool IsPile(Footing footing) =>
        footing.Type == FootingType.Pile
        || (footing.Type is null && footing.Thickness > PileSlenderness * Math.Sqrt(footing.Footprint().Area));

    /// <summary>The footings whose tops touch the underside of another.</summary>
    public IEnumerable<Footing> Under(Footing footing) => Beside(footing).Where(other => LiesUnder(other, footing));

    /// <summary>The footing that spreads the load of a support: not a pedestal, nor a thin layer that a column is drawn down to.</summary>
    public Footing? CarrierOf(AnalyticalSupport support) =>
        support.Footing is not { } touched
            ? null
            : BaseOf(touched)
                ?? Over(touched)
                    .FirstOrDefault(block =>
                        !_touched.Contains(block)
                        && block.Thickness > touched.Thickness
                        && block.Footprint().Area > touched.Footprint().Area / 2
                        && block.Footprint().Intersects(_model.Nodes[support.Node].Plan().AsGeometry())
                    )
                ?? touched;

    /// <summary>Of a pedestal, the footing that it stands on: one too wide to be its next step, or shared with others. Else null.</summary>
    public Footing? BaseOf(Footing footing) =>
        !_touched.Contains(footing) || footing.Type == FootingType.Pile
            ? null
            : Under(footing)
                .FirstOrDefault(lower =>
                    !IsPile(lower)
                    && lower.Thickness >= ThinnestBase
                    && (_touched.Contains(lower) || !IsStep(lower, footing))
                    && lower.Footprint().Area > footing.Footprint().Area
                );

    /// <summary>Whether the lower footing widens the upper, and no other that is loaded.</summary>
    public bool IsStep(Footing lower, Footing upper) =>
        !IsPile(lower)
        && lower.Thickness >= ThinnestStep
        && lower.Footprint().Area / upper.Footprint().Area is > 1 and < WidestStep
        && Over(lower).All(other => ReferenceEquals(other, upper) || !_touched.Contains(other));

    private static bool LiesUnder(Footing lower, Footing upper) =>
        lower.Top <= upper.Top + Tolerances.Snap
        && lower.Heights().From < upper.Heights().From - Tolerances.Snap
        && (IsPile(lower) || lower.Top <= upper.Heights().From + Tolerances.ShortestBar)
        && lower.Footprint().AreaShared(upper.Footprint()) > 0.5 * Math.Min(lower.Footprint().Area, upper.Footprint().Area);

    private List<Footing> Beside(Footing footing) => Footings.Near(footing.Bounds(), Tolerances.ShortestBar);

    private IEnumerable<Footing> Over(Footing footing) => Beside(footing).Where(other => LiesUnder(footing, other));
}
