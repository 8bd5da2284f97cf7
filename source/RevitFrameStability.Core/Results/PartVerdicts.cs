namespace RevitFrameStability.Core.Results;

/// <summary>In rising order of gravity.</summary>
public enum PartVerdict
{
    Pass,
    Warn,

    /// <summary>The answer depends on a fact that the settings do not give.</summary>
    NeedsInput,
    Fail,
    Incomplete,
}

internal enum VerdictPart
{
    Model,
    Stability,
    Members,
    Foundations,
    Seismic,
}

/// <summary>A verdict for each part of the check. One that does not apply, or that the run did not reach, is absent.</summary>
public sealed record PartVerdicts
{
    /// <summary>Whether what is drawn was read, joined, loaded and solved.</summary>
    public PartVerdict? Model { get; init; }

    /// <summary>Second order, buckling, and sway under wind.</summary>
    public PartVerdict? Stability { get; init; }

    /// <summary>Columns, beams, slabs, walls and stairs, in every combination.</summary>
    public PartVerdict? Members { get; init; }

    /// <summary>The footings that are drawn, and the soil under them.</summary>
    public PartVerdict? Foundations { get; init; }

    /// <summary>Drift, θ and overturning in an earthquake.</summary>
    public PartVerdict? Seismic { get; init; }

    internal PartVerdict Gravest => Enum.GetValues<VerdictPart>().Max(Of) ?? PartVerdict.Incomplete;

    internal PartVerdict? Of(VerdictPart part) =>
        part switch
        {
            VerdictPart.Model => Model,
            VerdictPart.Stability => Stability,
            VerdictPart.Members => Members,
            VerdictPart.Foundations => Foundations,
            _ => Seismic,
        };
}
