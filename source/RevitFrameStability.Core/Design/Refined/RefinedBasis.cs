using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Refined;

/// <summary>The refined settings of a run with their defaults applied, and what they apply to.</summary>
internal sealed class RefinedBasis
{
    public RefinedBasis(BuildingAnalysis analysis)
    {
        var (given, log) = (analysis.Settings.Refined, analysis.Log);
        (Analysis, Design) = (analysis, new(analysis.Settings, log));
        Steel = log.Setting("refined.steel", given.Steel, RefinedSteel.Design);
        Secant = log.Setting("refined.secant", given.Secant, SecantStiffness.Oblique);
        Combinations = log.Setting("refined.combinations", given.Combinations, RefinedCombinations.Governing);
        GammaF3 = AnalysisMaterials.GammaF3(analysis.Settings, log);
        Materials = new(log.Setting("refined.creep", given.Creep, 0), log.Setting("refined.concreteTension", given.ConcreteTension, false));
        Segments = log.Setting("refined.segments", given.Segments, 10);
        Steps = log.Setting("refined.steps", given.Steps, 1);
        ToFailure = log.Setting("refined.toFailure", given.ToFailure, true);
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
