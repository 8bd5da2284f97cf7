using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Analyses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>A model with the stiffness of the stability analysis, factorised. It needs no loads, so it can be made beside them.</summary>
internal sealed class FactorisedModel
{
    /// <param name="stiffness">Null for that of the settings and their defaults.</param>
    public FactorisedModel(AnalyticalModel model, DesignBasis basis, Stiffness? stiffness, CancellationToken cancellation)
    {
        (Model, Builder) = (model, StructureBuilder.For(model, basis.Settings, basis.Log));
        Stiffness = stiffness ?? Stiffness.ForStability(basis.Settings, Builder.Kinds, basis.Log);
        Linear = LinearAnalysis.Create(Builder.Build(Stiffness), cancellation);
    }

    public AnalyticalModel Model { get; }

    public StructureBuilder Builder { get; }

    public Stiffness Stiffness { get; }

    public LinearAnalysis Linear { get; }
}
