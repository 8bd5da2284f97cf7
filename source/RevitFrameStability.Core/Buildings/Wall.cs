using System.Text.Json.Serialization;

namespace RevitFrameStability.Core.Buildings;

/// <summary>A vertical wall. Start and end lie on the mid-plane of its structural core, in plan.</summary>
public sealed record Wall : BuildingElement
{
    /// <summary>In plan, m.</summary>
    public required Point2 Start { get; init; }

    /// <summary>In plan, m.</summary>
    public required Point2 End { get; init; }

    /// <summary>The points between start and end of a curved wall, which is modelled in facets.</summary>
    public IReadOnlyList<Point2>? Via { get; init; }

    /// <summary>The elevation of its foot, m.</summary>
    public required double Base { get; init; }

    /// <summary>The elevation of its head, m.</summary>
    public required double Top { get; init; }

    /// <summary>Of its structural core, m.</summary>
    public required double Thickness { get; init; }

    /// <summary>Doors and windows, and the notches of an edited profile.</summary>
    public IReadOnlyList<WallOpening> Openings { get; init; } = [];

    /// <summary>Whether soil bears against the wall. Unless given, it does on the outer walls of a basement.</summary>
    public bool? Retaining { get; init; }

    [JsonIgnore]
    public override ElementKind Kind => ElementKind.Wall;
}

public sealed record WallOpening
{
    /// <summary>From the wall's start to the nearer edge, along the wall.</summary>
    public required double Offset { get; init; }

    /// <summary>Above the wall's base.</summary>
    public required double Sill { get; init; }

    /// <summary>m.</summary>
    public required double Width { get; init; }

    /// <summary>m.</summary>
    public required double Height { get; init; }
}
