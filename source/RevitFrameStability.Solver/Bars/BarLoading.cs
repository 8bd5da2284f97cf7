using System.Runtime.CompilerServices;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Bars;

/// <summary>The loads of one case on the flexible part of a bar, with the forces that they cause while its nodes are held.</summary>
internal sealed class BarLoading
{
    private readonly BarElement _element;
    private StrongBox<BarBow>? _bow;

    public BarLoading(BarElement element, LoadDiagram diagram)
    {
        (_element, Diagram) = (element, diagram);
        var length = element.Length;
        var (slope, deflection) = diagram.Bent(length);
        var start = -deflection / length;
        var end = start + slope;
        var axial =
            element.Bar.StartReleases.HasFlag(Releases.Axial) ? -diagram.StartShare.X
            : element.Bar.EndReleases.HasFlag(Releases.Axial) ? diagram.EndShare.X
            : 0;
        FixedEndForces = new(
            axial,
            0,
            element.PlaneY.UnitMoments(new(start.Y, end.Y)) * (-1 / length),
            element.PlaneZ.UnitMoments(new(start.Z, end.Z)) * (-1 / length)
        );
    }

    public LoadDiagram Diagram { get; }

    /// <summary>The torque along the bar, in X.</summary>
    public LoadDiagram? Twist { get; init; }

    /// <summary>To be added to the forces of the simply supported bar.</summary>
    public BarBasic FixedEndForces { get; }

    /// <summary>How the loads bow the bar while its nodes are held.</summary>
    public ref readonly BarBow Bow(BarSway sway) => ref (_bow ??= new(sway.BowOf(this))).Value;

    /// <summary>The loads on the nodes that do the same work, in global axes.</summary>
    public (Wrench Start, Wrench End) EquivalentLoads()
    {
        var (start, end) = _element.NodalForces(FixedEndForces);
        return (
            new Wrench(_element.Axes.ToGlobal(Diagram.StartShare), default).WithArm(_element.Bar.StartOffset) - start,
            new Wrench(_element.Axes.ToGlobal(Diagram.EndShare), default).WithArm(_element.Bar.EndOffset) - end
        );
    }
}
