using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Assessment;

/// <summary>What the checks of one member say of one drawn element.</summary>
/// <param name="ElementId">As drawn.</param>
/// <param name="Result">Over the part of it that lies in the member.</param>
/// <param name="Drawn">That part; null for a slab.</param>
internal sealed record PartResult(string ElementId, MemberResult Result, DrawnPart? Drawn = null)
{
    public static IEnumerable<PartResult> Of(MemberDemand demand, MemberResult result) =>
        demand is BarDemand { Drawn: [_, ..] parts }
            ? parts.Select(part => new PartResult(part.Id, result, part))
            : [new(demand.ElementId, result)];
}
