using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Workflows.Advice.Search;

/// <summary>
/// The cost and the sways of any design of one concrete, foretold from a trial by holding its member forces: each part of a sway
/// scales with the flexibility of its member. It is exact at the trial, and for a structure that statics alone can solve.
/// </summary>
internal sealed class Forecast
{
    /// <summary>A share of a move's cost for each further type that it changes, so that of two near equals the simpler wins.</summary>
    private const double Nuisance = 0.02;

    /// <summary>A gain of this share of the target is not worth a dearer move.</summary>
    private const double Slight = 1e-3;

    private const double PenaltyRange = 1e7;
    private const int MostSweeps = 6;

    private static readonly double[] Rises = [2, 1.3, 4];

    private readonly ClassMove? _concrete;
    private readonly Option _unmoved;
    private readonly List<Option> _options;
    private readonly List<Option> _seed;
    private readonly int _groups;

    /// <param name="modulusOf">By fck.</param>
    public Forecast(Trial trial, ClassMove? concrete, MemberGroups groups, Moves moves, Prices prices, Func<double, double> modulusOf)
    {
        (_concrete, _groups) = (concrete, groups.All.Count);
        var plain = new Scheme([], concrete);
        var softening = groups.All.Select(group => modulusOf(trial.Scheme.FckOf(group)) / modulusOf(plain.FckOf(group))).ToList();
        double Part(SwayMeasure measure, MemberGroup group, Size size) =>
            measure.PerVolume * group.AddedVolume(size)
            + softening[group.Index]
                * measure.ByGroup[group.Index].Dot(group.Type?.Flexibility(size, trial.Scheme.SizeOf(group)) ?? new(1, 1, 1, 1));
        double AtTrial(SwayMeasure measure, MemberGroup group) =>
            measure.PerVolume * group.AddedVolume(trial.Scheme.SizeOf(group)) + measure.ByGroup[group.Index].Total;
        _unmoved = new(
            null,
            concrete?.Cost(groups.All, prices) ?? 0,
            [
                .. trial.Measures.Select(measure =>
                    measure.Value + groups.All.Sum(group => Part(measure, group, group.Size) - AtTrial(measure, group))
                ),
            ]
        );

        var resizes = moves
            .Resizes.Select(part => new Option(
                null,
                part.Group.AddedVolume(part.Size) * prices.Concrete(plain.FckOf(part.Group))
                    + part.Group.AddedFormwork(part.Size) * prices.Formwork,
                [.. trial.Measures.Select(measure => Part(measure, part.Group, part.Size) - Part(measure, part.Group, part.Group.Size))]
            ))
            .ToList();
        Option Of(Move move)
        {
            var sum = Sum(move.Parts.Select(part => resizes[part.Index]));
            return new(move, sum.Cost * (1 + Nuisance * (move.Types - 1)), sum.Sways);
        }

        _options = [.. moves.ByReach.SelectMany(rivals => Unbeaten(rivals.Select(Of)))];
        _seed = [.. trial.Scheme.Moves.Select(Of)];
    }

    /// <summary>The cheapest design of so many moves that is foretold to meet the target; failing that, the nearest to it.</summary>
    /// <param name="slots">How many moves.</param>
    /// <param name="thorough">Tries slower rises too, which end in other local optima.</param>
    public (Scheme Scheme, double Excess, double Cost) Best(int slots, bool thorough = false)
    {
        var chosen = (thorough ? Rises : Rises[..1])
            .Select(rise => Rising(slots, rise))
            .Append(Settled([.. _seed.Take(slots)], slots, double.PositiveInfinity))
            .MinBy(Rank)!;
        var (excess, cost) = Rank(chosen);
        return (new([.. chosen.Select(option => option.Move!)], _concrete), excess, cost);
    }

    /// <summary>Those that gain something, and that no cheaper rival matches on every sway.</summary>
    private static List<Option> Unbeaten(IEnumerable<Option> rivals)
    {
        var kept = new List<Option>();
        foreach (var option in rivals.Where(option => Array.Exists(option.Sways, change => change < 0)).OrderBy(option => option.Cost))
        {
            if (!kept.Exists(cheaper => Matches(cheaper.Sways, option.Sways)))
                kept.Add(option);
        }

        return kept;
    }

    private static bool Matches(double[] sways, double[] others)
    {
        for (var i = 0; i < sways.Length; i++)
        {
            if (sways[i] > others[i] + Slight)
                return false;
        }

        return true;
    }

    private static double Excess(double[] sways, double[] changes)
    {
        var sum = 0.0;
        for (var i = 0; i < sways.Length; i++)
        {
            if (sways[i] + changes[i] - 1 is > 0 and var over)
                sum += over * over;
        }

        return sum;
    }

    private (double Excess, double Cost) Rank(List<Option> chosen)
    {
        var sum = Sum(chosen);
        return (Excess(_unmoved.Sways, sum.Sways), _unmoved.Cost + sum.Cost);
    }

    /// <summary>Raises the price of missing the target step by step, so that the moves grow together and in order of their worth.</summary>
    private List<Option> Rising(int slots, double rise)
    {
        List<Option> chosen = [];
        var missed = Rank(chosen).Excess;
        var penalty = _options
            .Select(option => option.Cost / Math.Max(1e-12, missed - Excess(_unmoved.Sways, option.Sways)))
            .DefaultIfEmpty()
            .Min();
        for (var i = 0; i < Math.Log(PenaltyRange, rise) && Rank(chosen).Excess > 0; i++)
            chosen = Settled(chosen, slots, penalty *= rise);
        return Settled(chosen, slots, double.PositiveInfinity);
    }

    /// <summary>Replaces one move at a time by the best that fits beside the others, until none gains by it.</summary>
    private List<Option> Settled(List<Option> start, int slots, double penalty)
    {
        Option?[] chosen = [.. start, .. new Option?[slots - start.Count]];
        for (int turn = 0, unchanged = 0; turn < MostSweeps * slots && unchanged < slots; turn++)
        {
            var (slot, before) = (turn % slots, chosen[turn % slots]);
            chosen[slot] = null;
            chosen[slot] = BestBeside([.. chosen.OfType<Option>()], penalty);
            unchanged = ReferenceEquals(before, chosen[slot]) ? unchanged + 1 : 1;
        }

        return [.. chosen.OfType<Option>()];
    }

    private Option? BestBeside(List<Option> others, double penalty)
    {
        var (sways, taken) = (Sum(others.Append(_unmoved)).Sways, new bool[_groups]);
        foreach (var part in others.SelectMany(option => option.Move!.Parts))
            taken[part.Group.Index] = true;
        (double First, double Second) Score(double excess, double cost) =>
            double.IsFinite(penalty) ? (cost + penalty * excess, 0) : (excess, cost);
        var (best, lowest) = ((Option?)null, Score(Excess(sways, new double[sways.Length]), 0));
        foreach (var option in _options)
        {
            var score = Score(Excess(sways, option.Sways), option.Cost);
            if (
                (score.First < lowest.First || (score.First == lowest.First && score.Second < lowest.Second))
                && !option.Move!.Parts.Any(part => taken[part.Group.Index])
            )
                (best, lowest) = (option, score);
        }

        return best;
    }

    private Option Sum(IEnumerable<Option> options)
    {
        var (cost, sways) = (0.0, new double[_unmoved.Sways.Length]);
        foreach (var option in options)
        {
            cost += option.Cost;
            for (var i = 0; i < sways.Length; i++)
                sways[i] += option.Sways[i];
        }

        return new(null, cost, sways);
    }

    /// <summary>What a move adds to the cost and to each sway.</summary>
    private sealed record Option(Move? Move, double Cost, double[] Sways);
}
