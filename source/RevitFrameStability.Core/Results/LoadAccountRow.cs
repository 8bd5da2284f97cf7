namespace RevitFrameStability.Core.Results;

/// <summary>Where the characteristic load of one gravity case went: drawn = applied + onSoil + excluded.</summary>
public sealed record LoadAccountRow
{
    /// <summary>As combinations name it: G1, G2, Q(office).</summary>
    public required string Case { get; init; }

    /// <summary>All that the building and the settings give, with what solids share counted once; kN.</summary>
    public required double Drawn { get; init; }

    /// <summary>On the model, and so the sum of its vertical reactions; kN.</summary>
    public required double Applied { get; init; }

    /// <summary>Footings, slabs on the ground, and all that stands on those or on the soil; kN.</summary>
    public required double OnSoil { get; init; }

    /// <summary>Of elements that are left out or drawn twice, and loads that nothing carries; kN.</summary>
    public required double Excluded { get; init; }
}
