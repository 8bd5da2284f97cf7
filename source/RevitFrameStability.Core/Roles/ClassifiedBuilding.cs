using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Roles;

/// <summary>The structure of a building by role, in its own axes: straight pieces, none drawn twice. The ledger has the rest.</summary>
internal sealed record ClassifiedBuilding
{
    public required LocalFrame Frame { get; init; }

    public required MaterialBook Materials { get; init; }

    public required Ground Ground { get; init; }

    public required IReadOnlyList<Column> Columns { get; init; }

    public required IReadOnlyList<Beam> Beams { get; init; }

    /// <summary>With those that are drawn twice, which may have loads of their own.</summary>
    public required IReadOnlyList<Beam> DrawnBeams { get; init; }

    public required IReadOnlyList<Brace> Braces { get; init; }

    /// <summary>Concrete walls, and bearing walls of other materials.</summary>
    public required IReadOnlyList<Wall> Walls { get; init; }

    /// <summary>The ids of the walls that are taken as weight, although they may be meant to brace the frame.</summary>
    public required IReadOnlyList<string> PossibleBracing { get; init; }

    public required IReadOnlyList<FloorSlab> Floors { get; init; }

    public required IReadOnlyList<Footing> Footings { get; init; }

    /// <summary>They are not analysed, but beams are cut by them.</summary>
    public required IReadOnlyList<Slab> GroundSlabs { get; init; }

    /// <summary>Ramps, landings, sloping roofs and flights.</summary>
    public required IReadOnlyList<BuildingElement> Unbracing { get; init; }
}
