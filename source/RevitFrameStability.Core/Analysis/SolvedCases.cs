using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>The first-order response to every load case, with one stiffness and one factorisation.</summary>
internal sealed class SolvedCases
{
    private readonly Dictionary<LoadCaseKey, StaticResponse> _responses;

    public SolvedCases(FactorisedModel model, IReadOnlyDictionary<LoadCaseKey, LoadCase> cases, CancellationToken cancellation)
        : this(model.Stiffness, model.Linear, [.. cases.Keys], model.Linear.Solve([.. cases.Values], cancellation)) { }

    private SolvedCases(
        Stiffness stiffness,
        LinearAnalysis linear,
        IReadOnlyList<LoadCaseKey> keys,
        IReadOnlyList<StaticResponse> responses
    )
    {
        (Stiffness, Linear, Keys, Responses) = (stiffness, linear, keys, responses);
        _responses = Keys.Zip(Responses).ToDictionary();
    }

    public StructuralModel Structure => Linear.Structure.Model;

    public Stiffness Stiffness { get; }

    public LinearAnalysis Linear { get; }

    public IReadOnlyList<LoadCaseKey> Keys { get; }

    /// <summary>In the order of <see cref="Keys"/>.</summary>
    public IReadOnlyList<StaticResponse> Responses { get; }

    public StaticResponse this[LoadCaseKey key] => _responses[key];

    /// <summary>The same cases on the same model, built with another stiffness.</summary>
    public SolvedCases With(StructuralModel structure, Stiffness stiffness, CancellationToken cancellation)
    {
        var linear = Linear.CreateLike(structure, cancellation);
        return new(stiffness, linear, Keys, linear.SolveLike(Responses, cancellation));
    }

    /// <summary>In the order of <see cref="Keys"/>.</summary>
    public double[] FactorsOf(LoadCombination combination) => [.. Keys.Select(combination.FactorOf)];

    public StaticResponse Combine(LoadCombination combination) => StaticResponse.Combine(Responses, FactorsOf(combination));
}
