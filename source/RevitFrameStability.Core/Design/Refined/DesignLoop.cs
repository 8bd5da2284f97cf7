using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Refined.Parts;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Nonlinear.Cracking;

namespace RevitFrameStability.Core.Design.Refined;

/// <summary>Analyses, sizes the steel on the envelope, and repeats until the areas settle. Known steel takes one pass.</summary>
internal sealed class DesignLoop
{
    private const int MostPasses = 30;

    // From then on steel only rises, and it cannot rise for ever.
    private const int FallingPasses = 16;

    // The share of its excess steel that a part loses in one pass.
    private const double FirstFall = 0.7;
    private const double LeastFall = 0.1;

    // Once all the steel together changes by less than this, a few parts with some to spare are not worth another pass.
    private const double SteadyTotal = 0.001;

    // A section this near its ultimate strain has yielded, and its moment no longer shows the steel that it lacks.
    private const double Yielded = 0.8;
    private const double YieldedRaise = 1.12;

    // After a pass with no equilibrium. The last attempt gives every part the most that it may have.
    private static readonly (double AtFault, double Others)[] Raises = [(1.5, 1.2), (2, 1.5), (double.MaxValue, double.MaxValue)];

    private readonly RefinedBasis _basis;
    private readonly IReadOnlyList<LoadCombination> _combinations;
    private readonly PartDemands _demands;
    private readonly SteelPlan[] _resized;
    private readonly LoadLevel?[] _guesses;
    private double _fall = FirstFall;
    private double _lastTotal;
    private bool _hasFallen;
    private int _raises;

    public DesignLoop(RefinedBasis basis, IReadOnlyList<LoadCombination> combinations, IReadOnlyList<SteelPlan> plans, PartDemands demands)
    {
        (_basis, _combinations, _demands, _resized) = (basis, combinations, demands, [.. plans.Where(plan => plan.IsResized)]);
        (_guesses, Iterations) = (new LoadLevel?[combinations.Count], new int[combinations.Count]);
        do
        {
            Model = new(basis, plans, Model);
            Outcomes = Analyse(Model.ToDesignLoad with { LimitsStrains = false, Resolution = 0.2 });
        } while (_resized.Length > 0 && ChangeSteel());

        // The passes only ask whether there is equilibrium; a failure is now placed exactly.
        if (!Converged || Outcomes.Any(outcome => StrainedPast(outcome, 1).Count > 0))
            Outcomes = Analyse(Model.ToDesignLoad);
    }

    public RefinedModel Model { get; }

    /// <summary>In the order of the combinations.</summary>
    public CrackingOutcome[] Outcomes { get; }

    public int[] Iterations { get; }

    public int Passes { get; private set; } = 1;

    public bool Converged => Outcomes.All(outcome => outcome.Limit == CrackingLimit.None);

    /// <summary>Null where nothing is resized.</summary>
    public bool? Settled => _resized.Length == 0 ? null : Converged && !_resized.Any(plan => plan.IsShort);

    public SolvedForces Forces =>
        new([.. _combinations.Zip(Outcomes, (combination, outcome) => (combination.Name, Model.DesignResponse(outcome)))]);

    private double TotalSteel => _resized.Sum(plan => plan.Steel.Sum());

    private CrackingOutcome[] Analyse(CrackingAnalysis analysis)
    {
        var outcomes = Model.Run([.. _combinations.Select((combination, i) => (combination, analysis with { Guess = _guesses[i] }))]);
        for (var i = 0; i < outcomes.Length; i++)
        {
            Iterations[i] += outcomes[i].Iterations;
            _guesses[i] = outcomes[i].Limit == CrackingLimit.None ? outcomes[i].Last : _guesses[i];
        }

        return outcomes;
    }

    /// <returns>Whether another pass is called for.</returns>
    private bool ChangeSteel()
    {
        if (Converged)
            TakeRequirements();
        if (Passes == MostPasses || !(Converged ? Resize() : Recover()))
            return false;
        _fall = ++Passes < FallingPasses ? _fall : 0;
        return true;
    }

    private void TakeRequirements()
    {
        var demands = _demands.Under([Forces]);
        Workers.All(_basis.Analysis.Cancellation).For(_resized.Length, i => _resized[i].Require(_resized[i].Part.RequiredSteel(demands)));
        foreach (var plan in Holding(Outcomes.SelectMany(outcome => StrainedPast(outcome, Yielded))))
            plan.Strengthen(YieldedRaise);
    }

    private bool Resize()
    {
        var isFalling = _fall > 0 && Math.Abs(TotalSteel / _lastTotal - 1) > SteadyTotal;
        if (!_resized.Any(plan => plan.IsShort || (isFalling && plan.IsGenerous)))
            return false;
        _lastTotal = TotalSteel;
        Array.ForEach(_resized, plan => plan.Resize(_fall));
        _hasFallen = _fall > 0;
        return true;
    }

    // Repeats the last fall at half its size if there was one, and else adds steel, first where the structure gave way.
    private bool Recover()
    {
        if (_hasFallen)
        {
            _fall = _fall / 2 < LeastFall ? 0 : _fall / 2;
            Array.ForEach(_resized, plan => plan.Resize(_fall));
            _hasFallen = _fall > 0;
            return true;
        }

        var (before, atFault) = (TotalSteel, Holding(Outcomes.SelectMany(outcome => outcome.AtFault)).ToHashSet());
        for (; TotalSteel <= before && _raises < Raises.Length; _raises++)
        {
            foreach (var plan in _resized)
                plan.Raise(atFault.Contains(plan) ? Raises[_raises].AtFault : Raises[_raises].Others);
        }

        return TotalSteel > before;
    }

    private List<ElementId> StrainedPast(CrackingOutcome outcome, double share) =>
        CrackingAnalysis.StrainedPast(Model.Cracking, outcome.Last!.Response, share);

    private IEnumerable<SteelPlan> Holding(IEnumerable<ElementId> elements)
    {
        var named = elements.ToHashSet();
        return _resized.Where(plan => plan.Part.Elements.Any(named.Contains));
    }
}
