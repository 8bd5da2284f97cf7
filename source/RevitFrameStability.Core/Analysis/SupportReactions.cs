using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

internal static class SupportReactions
{
    /// <summary>What the foundation applies to a supported node.</summary>
    public static Wrench ReactionAt(this AnalyticalModel model, AnalyticalSupport support, StaticResponse response) =>
        model.Soil?.ReactionAt(support.Node, response) ?? response.Reaction(support.Node);
}
