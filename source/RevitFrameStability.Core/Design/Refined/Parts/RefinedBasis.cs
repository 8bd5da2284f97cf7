using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Refined.Parts;

/// <summary>The refined settings of a run with their defaults applied, and what they apply to.</summary>
internal sealed class RefinedBasis
{
    public RefinedBasis(BuildingAnalysis analysis)
    {
        var chosen = analysis.Basis.Refined;
        (Analysis, Design) = (analysis, analysis.Basis);
        (Steel, Secant, Combinations) = (chosen.Steel, chosen.Secant, chosen.Combinations);
        (GammaF3, Materials) = (chosen.GammaF3, chosen.Materials);
        (Segments, Steps, ToFailure) = (chosen.Segments, chosen.Steps, chosen.ToFailure);
    }

    public BuildingAnalysis Analysis { get; }

    public DesignBasis Design { get; }

    public RefinedSteel Steel { get; }

    public SecantStiffness Secant { get; }

    public RefinedCombinations Combinations { get; }

    public double GammaF3 { get; }

    public AnalysisMaterials Materials { get; }

    public int Segments { get; }

    public int Steps { get; }

    public bool ToFailure { get; }
}
