using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>The settings of the refined analysis, with their defaults.</summary>
internal sealed class RefinedChoices(CheckSettings settings, RunLog log)
{
    public RefinedSteel Steel => log.Setting("refined.steel", Given.Steel, RefinedSteel.Design);

    public SecantStiffness Secant => log.Setting("refined.secant", Given.Secant, SecantStiffness.Oblique);

    public RefinedCombinations Combinations => log.Setting("refined.combinations", Given.Combinations, RefinedCombinations.Governing);

    public double GammaF3 => AnalysisMaterials.GammaF3(settings, log);

    public AnalysisMaterials Materials =>
        new(log.Setting("refined.creep", Given.Creep, 0), log.Setting("refined.concreteTension", Given.ConcreteTension, false));

    public int Segments => log.Setting("refined.segments", Given.Segments, 10);

    public int Steps => log.Setting("refined.steps", Given.Steps, 1);

    public bool ToFailure => log.Setting("refined.toFailure", Given.ToFailure, true);

    private RefinedSettings Given => settings.Refined;
}
