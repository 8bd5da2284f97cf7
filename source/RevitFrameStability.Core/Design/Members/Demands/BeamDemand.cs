using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Mesh;

namespace RevitFrameStability.Core.Design.Members.Demands;

/// <summary>One span of a beam between its supports, a cantilever, or a lintel.</summary>
internal sealed record BeamDemand : BarDemand
{
    /// <summary>Between the centres of the supports, or from one to the tip.</summary>
    public required double Span { get; init; }

    /// <summary>Ascending distances from the start of the span. The first and last lie at the faces of the supports.</summary>
    public required IReadOnlyList<double> Stations { get; init; }

    public bool IsCantilever { get; init; }

    /// <summary>How many ends of the span hog under gravity.</summary>
    public int HoggingEnds { get; init; }

    /// <summary>The part of a wall over an opening.</summary>
    public bool IsLintel { get; init; }

    /// <summary>The structure would not stand without its torsion, as where it carries a cantilever that has no back span.</summary>
    public bool HasEquilibriumTorsion { get; init; }

    /// <summary>The longest length over which no slab, wall or other beam holds it sideways; twice that of a cantilever.</summary>
    public double UnbracedLength { get; init; }

    public SlabFlange? Flange { get; init; }

    /// <summary>Where this is one drawn piece of a stretch: the stretch, whose steel it has in service.</summary>
    public BeamDemand? Whole { get; init; }

    /// <summary>Null leaves out deflection and cracking.</summary>
    public BeamService? Service { get; init; }

    /// <summary>Between the faces of the supports, even where this element is only a part of the span.</summary>
    public required double ClearSpan { get; init; }
}

internal sealed record BeamService
{
    /// <summary>At each station.</summary>
    public required MemberForces[] QuasiPermanent { get; init; }

    /// <summary>At each station, under gravity alone.</summary>
    public required MemberForces[] Frequent { get; init; }

    /// <summary>The greatest quasi-permanent deflection from the line between the supports, or of a cantilever from its root.</summary>
    /// <remarks>Null where another stretch of the span answers for it.</remarks>
    public required double? ElasticDeflection { get; init; }

    /// <summary>The EI, in kN·m², with which that deflection was found.</summary>
    public required double Stiffness { get; init; }
}
