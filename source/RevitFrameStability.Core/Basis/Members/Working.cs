using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>
/// The lines of one calculation, turned from the inner units to an engineer's. A check scans its loads with none, then runs
/// the same code again on the worst with one, so the lines cannot drift from the result.
/// </summary>
internal sealed class Working(Working? earlier = null)
{
    private readonly List<CalculationStep> _steps = [.. earlier?.Steps ?? []];

    public IReadOnlyList<CalculationStep> Steps => _steps;

    public Working Add(string symbol, double value, Unit unit, string? formula = null, string? clause = null)
    {
        if (double.IsFinite(value))
            _steps.Add(
                new()
                {
                    Symbol = symbol,
                    Value = unit.Scale * value,
                    Unit = unit.Name,
                    Formula = formula,
                    Clause = clause,
                }
            );
        return this;
    }

    public Working Add(string symbol, double value, string? formula = null, string? clause = null) =>
        Add(symbol, value, Unit.None, formula, clause);

    public Working Add(DesignStrengths strengths) =>
        Add("fck", strengths.FckMpa * DesignStrengths.KpaPerMpa, Unit.Stress)
            .Add("fcd", strengths.Fcd, Unit.Stress)
            .Add("fyd", strengths.Fyd, Unit.Stress);

    public Working Add(in FlexuralSection section)
    {
        Add("bw", section.Width, Unit.Length).Add("h", section.Height, Unit.Length).Add("d", section.EffectiveDepth, Unit.Length);
        if (section.Overhang > 0)
            Add("bf", section.Width + section.Overhang, Unit.Length).Add("hf", section.FlangeThickness, Unit.Length);
        return this;
    }
}

/// <summary>A unit that results are shown in, and how many of it make the inner unit.</summary>
internal sealed record Unit(string? Name, double Scale = 1)
{
    public static readonly Unit None = new((string?)null);
    public static readonly Unit Percent = new("%", 100);
    public static readonly Unit Length = new("m");
    public static readonly Unit Millimetres = new("mm", 1000);
    public static readonly Unit Curvature = new("1/m");
    public static readonly Unit Area = new("cm²", 1e4);
    public static readonly Unit AreaPerMetre = new("cm²/m", 1e4);
    public static readonly Unit Inertia = new("cm⁴", 1e8);
    public static readonly Unit Force = new("kN");
    public static readonly Unit ForcePerMetre = new("kN/m");
    public static readonly Unit Moment = new("kN·m");
    public static readonly Unit MomentPerMetre = new("kN·m/m");
    public static readonly Unit Stiffness = new("kN·m²");
    public static readonly Unit Stress = new("MPa", 0.001);
}
