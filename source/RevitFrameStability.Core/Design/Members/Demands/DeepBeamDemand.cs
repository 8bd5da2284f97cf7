using RevitFrameStability.Core.Analysis;

namespace RevitFrameStability.Core.Design.Members.Demands;

/// <summary>A wall that spans between supports, or overhangs one.</summary>
internal sealed record DeepBeamDemand : MemberDemand
{
    /// <summary>Between the supports; twice the length of an overhang.</summary>
    public required double Span { get; init; }

    public required IReadOnlyList<DeepBeamStation> Stations { get; init; }

    /// <summary>Vz is the shear, My sags, and N is the load on each metre of the underside: negative where it hangs.</summary>
    public required IReadOnlyList<CombinationForces> Combinations { get; init; }

    public DeepBeamChord? Chord { get; init; }

    public IReadOnlyList<DeepBeamBearing> Bearings { get; init; } = [];
}

/// <param name="Along">From the start of the span.</param>
/// <param name="SolidHeight">Without the openings.</param>
internal readonly record struct DeepBeamStation(double Along, double Thickness, double Height, double SolidHeight);

/// <summary>A beam along the foot of a wall, whose bars are its tie.</summary>
/// <param name="Area">Of its section.</param>
/// <param name="Steel">Null where it is not known.</param>
internal readonly record struct DeepBeamChord(double Area, double? Steel);

/// <summary>The head of a column that stops under a wall.</summary>
/// <param name="Area">That the two share.</param>
/// <param name="Combinations">With one station, whose N is the force between them.</param>
internal sealed record DeepBeamBearing(double Area, IReadOnlyList<CombinationForces> Combinations);
