using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Design.Members.Demands;

/// <summary>A solid slab, or one panel of it.</summary>
internal sealed record SlabDemand : MemberDemand
{
    public required double Thickness { get; init; }

    public required IReadOnlyList<SlabSample> Samples { get; init; }

    public IReadOnlyList<SlabSag> Sags { get; init; } = [];

    public IReadOnlyList<SlabCrack> Cracks { get; init; } = [];

    /// <summary>What sets its least thickness, apart from the columns that it rests on.</summary>
    public IReadOnlyList<SlabKind> Kinds { get; init; } = [];

    /// <summary>Its least thickness, where it is a topping on ribs.</summary>
    public double? LeastTopping { get; init; }
}

/// <summary>Forces for each metre of width at a point of a slab. Sagging is positive; Mx stresses the bars that run along X.</summary>
internal readonly record struct SlabSample(
    string Combination,
    DesignSituation Situation,
    Point2 At,
    double Mx,
    double My,
    double Mxy,
    double Shear
)
{
    /// <summary>γn of a cantilever, which the forces include.</summary>
    public double Factor { get; init; } = 1;
}

/// <summary>The principal moments in service, without sign, where one face of a slab is stretched most.</summary>
internal readonly record struct SlabCrack(Point2 At, bool IsTop, double QuasiPermanent, double Frequent);

/// <summary>The lowest point of a panel in service.</summary>
/// <param name="At">In plan.</param>
/// <param name="Sag">Under quasi-permanent load, for a metre of width.</param>
/// <param name="IsCantilever">Its stiffness is that of its top steel.</param>
internal readonly record struct SlabSag(Point2 At, Sag Sag, bool IsCantilever);

/// <summary>A slab where a column or the end of a wall carries it, or a column stands on it, without a beam.</summary>
internal sealed record PunchingDemand : MemberDemand
{
    public required double Thickness { get; init; }

    public required Point2 At { get; init; }

    /// <summary>Its depth is set by the check.</summary>
    public required PunchingPerimeter Perimeter { get; init; }

    /// <summary>β, where no moment is known from which to find how unevenly the perimeter is loaded.</summary>
    public double Concentration { get; init; } = 1;

    /// <summary>The loaded area is a drop panel, which has no face to crush.</summary>
    public bool IsRoundPanel { get; init; }

    /// <summary>False at a wall, and under a column that only stands on the slab.</summary>
    public bool RestsOnColumn { get; init; }

    public required IReadOnlyList<PunchingLoad> Loads { get; init; }
}

/// <summary>The force between slab and column, and its moments as <see cref="PunchingPerimeter.Stress"/> takes them.</summary>
internal readonly record struct PunchingLoad(
    string Combination,
    DesignSituation Situation,
    double Force,
    double AlongFirst,
    double AlongSecond
);
