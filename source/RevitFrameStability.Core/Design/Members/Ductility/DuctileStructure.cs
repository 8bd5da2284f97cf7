using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Ductility;

/// <summary>What ductility class M asks of a building as a whole.</summary>
internal sealed record DuctileStructure
{
    /// <summary>μφ, of the direction that needs more.</summary>
    public required double CurvatureDuctility { get; init; }

    /// <summary>q. No force of capacity design need exceed that of a structure that stays elastic, q times the analysis.</summary>
    public required double BehaviourFactor { get; init; }

    /// <summary>Frames take most of the shear in some direction, so columns must be stronger than beams.</summary>
    public required bool ReliesOnFrames { get; init; }

    /// <summary>Frames and walls share the shear in some direction.</summary>
    public required bool IsDual { get; init; }

    public required int Storeys { get; init; }

    /// <summary>Of the foundations or the top of a rigid basement, where the hinges of walls and columns form.</summary>
    public required double BaseElevation { get; init; }
}

/// <summary>A part with the result of its ordinary checks, whose steel capacity design starts from.</summary>
internal sealed record Designed<T>(T Demand, MemberResult Result)
    where T : MemberDemand;

/// <summary>The lifts and beams that meet at a node.</summary>
internal sealed record FrameJoint(Designed<ColumnDemand>? Below, Designed<ColumnDemand>? Above, IReadOnlyList<JointBeam> Beams)
{
    /// <summary>Every stretch of the lift below, of which <see cref="Below"/> is the one at the joint.</summary>
    public IReadOnlyList<Designed<ColumnDemand>> AllBelow { get; init; } = Below is null ? [] : [Below];

    public IReadOnlyList<Designed<ColumnDemand>> AllAbove { get; init; } = Above is null ? [] : [Above];
}

/// <param name="Beam">The span.</param>
/// <param name="AtStart">Which of its ends is at the joint.</param>
/// <param name="Direction">In plan, away from the joint.</param>
internal sealed record JointBeam(Designed<BeamDemand> Beam, bool AtStart, Point2 Direction)
{
    /// <summary>Of a stepped span, the stretch at its other end.</summary>
    public Designed<BeamDemand>? FarEnd { get; init; }
}

/// <summary>One pier in a wall that rises from the base, with the height of its foot above that base.</summary>
internal readonly record struct StackedPier(WallDemand Pier, double Level);
