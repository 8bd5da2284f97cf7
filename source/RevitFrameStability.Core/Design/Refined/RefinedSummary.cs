using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Refined.Parts;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Nonlinear.Cracking;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Refined;

/// <summary>Sets the refined solution beside the simplified one, and loads the building to failure.</summary>
internal sealed class RefinedSummary(
    RefinedBasis basis,
    StabilityAssessment stability,
    List<LoadCombination> combinations,
    IReadOnlyList<SteelPlan> plans,
    DesignLoop loop
)
{
    private readonly (Upright Part, double[] Steel)[] _uprights =
    [
        .. plans.Where(plan => plan.Part is Upright).Select(plan => ((Upright)plan.Part, plan.Steel)),
    ];
    private readonly StaticResponse[] _responses = loop.Converged ? [.. loop.Outcomes.Select(loop.Model.DesignResponse)] : [];

    private AnalyticalModel Model => basis.Analysis.Model;

    public RefinedResult Result()
    {
        var pushed = Enum.GetValues<Axis>().Select(stability.Worst).Where(gammaZ => gammaZ.Governing is not null).ToList();
        var search = new FailureSearch(basis, combinations, loop);
        var curves = basis.ToFailure ? search.Weakest([.. pushed.Select(gammaZ => gammaZ.Governing!)]) : [];
        var weights = pushed
            .Where(_ => loop.Converged)
            .Select(gammaZ => SecondOrder.GravityOf(gammaZ.Governing!))
            .DistinctBy(one => one.Name)
            .ToList();
        var atRest = weights
            .Select(one => one.Name)
            .Zip(loop.Model.Run([.. weights.Select(one => (one, loop.Model.ToDesignLoad))]))
            .ToDictionary();

        RefinedSway? Along(Axis axis)
        {
            if (pushed.FindIndex(gammaZ => gammaZ.Axis == axis) is not (>= 0 and var index))
                return null;
            var (gammaZ, gravity) = (pushed[index], atRest.GetValueOrDefault(SecondOrder.GravityOf(pushed[index].Governing!).Name));
            var storeys = gravity is { Limit: CrackingLimit.None } ? Storeys(gammaZ, loop.Model.DesignResponse(gravity)) : [];
            var sway = new RefinedSway
            {
                Combination = gammaZ.Governing!.Name,
                Storeys = storeys,
                SwayRatio = storeys.LastOrDefault()?.SwayRatio,
            };
            return basis.ToFailure ? WithCurve(sway, gammaZ, curves[index].Combination, curves[index].Curve) : sway;
        }

        return new()
        {
            Converged = loop.Converged,
            Steel = basis.Steel,
            SteelSettled = loop.Settled,
            Passes = loop.Passes,
            Combinations =
            [
                .. combinations.Select(
                    (combination, i) =>
                        new RefinedCombination
                        {
                            Name = combination.Name,
                            LoadReached = loop.Outcomes[i].Limit == CrackingLimit.None ? 1 : basis.GammaF3 * loop.Outcomes[i].FactorReached,
                            Iterations = loop.Iterations[i],
                        }
                ),
            ],
            X = Along(Axis.X),
            Y = Along(Axis.Y),
            Members = loop.Converged ? Members() : [],
        };
    }

    private static double? Ratio(double refined, double simplified) => Math.Abs(simplified) > 1e-9 ? refined / simplified : null;

    private List<RefinedStorey> Storeys(GammaZ gammaZ, StaticResponse atRest)
    {
        var (combination, about) = (gammaZ.Governing!, gammaZ.Axis.Direction().Left.At(0));
        var (refined, simplified) = (_responses[combinations.IndexOf(combination)], stability.SecondOrder.Response(combination)!);
        var simplifiedAtRest = stability.SecondOrder.Response(SecondOrder.GravityOf(combination))!;
        return
        [
            .. gammaZ.Block.Floors.Select(floor =>
            {
                var under = _uprights.Select(upright => upright.Part).Where(part => Carries(part, floor)).ToList();
                var sway = (
                    Refined: gammaZ.Sway(floor, refined) - gammaZ.Sway(floor, atRest),
                    Simplified: gammaZ.Sway(floor, simplified) - gammaZ.Sway(floor, simplifiedAtRest)
                );
                var moment = (
                    Refined: under.Sum(part => part.EndMoment(refined, about)),
                    Simplified: under.Sum(part => part.EndMoment(simplified, about))
                );
                return new RefinedStorey
                {
                    Name = floor.Name,
                    Elevation = floor.Elevation,
                    Sway = sway.Refined,
                    SimplifiedSway = sway.Simplified,
                    SwayRatio = Ratio(sway.Refined, sway.Simplified),
                    Moment = moment.Refined,
                    SimplifiedMoment = moment.Simplified,
                    MomentRatio = Ratio(moment.Refined, moment.Simplified),
                };
            }),
        ];
    }

    private static bool Carries(Upright part, Floor floor) =>
        Math.Abs(part.Place.Head.Z - floor.Elevation) < Tolerances.Step
        && floor.Outline.IsWithinDistance(part.Place.Head.Plan().AsGeometry(), Tolerances.Step);

    private RefinedSway WithCurve(RefinedSway sway, GammaZ gammaZ, LoadCombination weakest, CrackingOutcome curve) =>
        sway with
        {
            CurveCombination = weakest.Name,
            Curve =
            [
                new(0, 0),
                .. curve.Levels.Select(level => new Point2(
                    weakest.Sense * gammaZ.Governing!.Sense * gammaZ.Sway(gammaZ.Block.Top, level.Response),
                    level.Factor
                )),
            ],
            FailureFactor = curve.Limit == CrackingLimit.None ? null : curve.FactorReached,
            Failure = curve.Limit switch
            {
                CrackingLimit.Strain => FailureKind.Strain,
                CrackingLimit.Stability => FailureKind.Stability,
                _ => null,
            },
            FailureIds = [.. curve.AtFault.SelectMany(Model.IdsOf).Distinct()],
            StrengthFactor = StrengthFactor(curve),
        };

    private double? StrengthFactor(CrackingOutcome curve)
    {
        var (factor, before) = (0.0, 0.0);
        foreach (var level in curve.Levels)
        {
            var utilisation = _uprights.Aggregate(0.0, (worst, upright) => upright.Part.Utilisation(level.Response, upright.Steel, worst));
            if (utilisation >= 1)
                return factor + (level.Factor - factor) * (1 - before) / (utilisation - before);
            (factor, before) = (level.Factor, utilisation);
        }

        return null;
    }

    private RefinedMember[] Members()
    {
        var kinds = Model.Analysed.SelectMany(element => element.Ids, (element, id) => (id, element.Kind)).DistinctBy(one => one.id).ToDictionary();
        var elements = plans
            .SelectMany(plan => plan.Part.Ids, (plan, id) => (plan, id))
            .GroupBy(item => item.id, item => item.plan)
            .ToList();
        return Workers
            .All(basis.Analysis.Cancellation)
            .Map(elements.Count, i =>
            {
                var parts = elements[i];
                var bows = parts
                    .Where(plan => plan.Part is Upright { IsColumn: true })
                    .SelectMany(
                        _ => _responses,
                        (plan, response) => ((double Found, double Standard)?)((Upright)plan.Part).Bow(response, plan.Steel)
                    );
                var bow = bows.MaxBy(one => one!.Value.Found);
                return new RefinedMember
                {
                    Id = parts.Key,
                    Kind = kinds[parts.Key],
                    StiffnessRatio = loop.Outcomes.Min(outcome => StiffnessRatio(parts, outcome.Last!.Response)) ?? 1,
                    SteelRatio = parts.Max(plan => plan.Part.SteelRatio(plan.Steel)),
                    Bow = bow?.Found,
                    StandardBow = bow?.Standard,
                };
            });
    }

    // Null for an element that does not bend.
    private static double? StiffnessRatio(IEnumerable<SteelPlan> parts, StaticResponse response)
    {
        var energies = parts.Select(plan => plan.Part.BendingEnergy(response)).ToList();
        return energies.Sum(energy => energy.Cracked) is > 1e-12 and var cracked ? energies.Sum(energy => energy.Gross) / cracked : null;
    }
}
