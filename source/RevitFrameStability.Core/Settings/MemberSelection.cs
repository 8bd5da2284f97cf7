namespace RevitFrameStability.Core.Settings;

/// <summary>The kinds of element, and the piles among the footings.</summary>
public enum MemberKind
{
    Column,
    Beam,
    Brace,
    Slab,
    Wall,
    Footing,
    Stair,
    Pile,
}

/// <summary>A member is selected if any of the lists has it.</summary>
public sealed record MemberSelection
{
    /// <summary>Every member of these kinds.</summary>
    public IReadOnlyList<MemberKind>? Kinds { get; init; }

    /// <summary>Every member of these materials: each is a kind, such as steel, masonry or timber, or a material's id or name.</summary>
    public IReadOnlyList<string>? Materials { get; init; }

    /// <summary>These members.</summary>
    public IReadOnlyList<string>? Ids { get; init; }
}
