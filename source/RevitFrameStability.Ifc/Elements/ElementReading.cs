using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Ifc.Materials;
using RevitFrameStability.Ifc.Parsing;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>What came of one product of the file: elements, or the reason why there are none.</summary>
internal sealed record ElementReading(StepEntity Product)
{
    public IReadOnlyList<BuildingElement> Elements { get; init; } = [];

    public ElementMaterial Material { get; init; } = new();

    public UnreadElement? Unread { get; init; }

    /// <summary>True where it is unread because no building has such a size.</summary>
    public bool IsImplausible { get; init; }

    /// <summary>True for a member that may have had other elements cut out of it, which only those elements can show.</summary>
    public bool MayBeCut { get; init; }

    public IReadOnlyList<Finding> Findings { get; init; } = [];
}
