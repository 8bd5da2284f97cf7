using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>The forces that members are checked for. Any number of threads may ask.</summary>
internal interface IDesignForces
{
    /// <param name="read">Gives the forces at a member's stations in any response. It must be linear in that response.</param>
    IEnumerable<CombinationForces> Of(Func<StaticResponse, MemberForces[]> read);

    /// <summary>The forces for a part of some elements at an elevation, where a situation has factors that depend on the place.</summary>
    IDesignForces At(double elevation, IEnumerable<string> elementIds) => this;
}

/// <summary>Reads each load case once, and combines the numbers.</summary>
/// <param name="amplification">A further factor on each horizontal case.</param>
internal sealed class FirstOrderForces(
    SolvedCases cases,
    IEnumerable<LoadCombination> combinations,
    Func<LoadCaseKey, double> amplification
) : IDesignForces
{
    private readonly (string Name, double[] Factors)[] _combinations =
    [
        .. combinations.Select(combination =>
            (combination.Name, cases.Keys.Select(key => combination.FactorOf(key) * (key.IsLateral ? amplification(key) : 1)).ToArray())
        ),
    ];

    public IEnumerable<CombinationForces> Of(Func<StaticResponse, MemberForces[]> read)
    {
        var byCase = cases.Responses.Select(read).ToArray();
        return _combinations.Select(combination => new CombinationForces(
            combination.Name,
            DesignSituation.Persistent,
            Sum(byCase, combination.Factors)
        ));
    }

    public static MemberForces[] Sum(IReadOnlyList<MemberForces[]> byCase, IReadOnlyList<double> factors)
    {
        var sum = new MemberForces[byCase[0].Length];
        for (var k = 0; k < factors.Count; k++)
        {
            for (var i = 0; factors[k] != 0 && i < sum.Length; i++)
                sum[i] = sum[i].Plus(byCase[k][i], factors[k]);
        }

        return sum;
    }
}

/// <summary>One solved response a combination, as a second-order analysis gives.</summary>
internal sealed class SolvedForces(IReadOnlyList<(string Name, StaticResponse Response)> combinations) : IDesignForces
{
    public IEnumerable<CombinationForces> Of(Func<StaticResponse, MemberForces[]> read) =>
        combinations.Select(combination => new CombinationForces(combination.Name, DesignSituation.Persistent, read(combination.Response)));
}
