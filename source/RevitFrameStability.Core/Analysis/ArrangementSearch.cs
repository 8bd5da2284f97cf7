using RevitFrameStability.Core.Basis;

namespace RevitFrameStability.Core.Analysis;

/// <summary>For each force at each station of a member, finds the zones to leave empty and the combination to do so in.</summary>
/// <param name="rows">The combinations with all spans loaded, and the loads of those that have some to leave off.</param>
/// <param name="byPart">The effect of each part of the imposed load.</param>
/// <param name="divisions">The parts of each division. Those of different divisions overlap, so an arrangement keeps to one.</param>
internal sealed class ArrangementSearch((MemberForces[] Stations, Relievable? Loads)[] rows, MemberForces[][] byPart, int[][] divisions)
{
    /// <summary>An arrangement that adds less than this share of the member's greatest force of that kind is not worth checking.</summary>
    private const double NegligibleShare = 0.002;

    /// <summary>In kN or kN·m.</summary>
    private const double NegligibleForce = 0.02;

    /// <summary>Forces that differ by less than this are equal but for the solver's rounding.</summary>
    private const double Noise = 1e-6;

    /// <summary>The greatest factor on each part.</summary>
    private readonly double[] _factors = [.. byPart.Select((_, part) => rows.Max(row => row.Loads?.Factors[part] ?? 0))];

    private enum Force
    {
        N,
        Vy,
        Vz,
        T,
        My,
        Mz,
    }

    private int StationCount => rows[0].Stations.Length;

    /// <summary>Each row is one real state of the member.</summary>
    public List<CombinationForces> ForTheMember(Reading reading)
    {
        var found = new List<(int Row, Arrangement Empty, bool KeepsAxial)>();
        foreach (var (target, negligible) in Targets())
        {
            if (Best(target) is not { } empty)
                continue;
            if (Worst(target, empty, heaviestOnly: false) is var worst && worst.Excess > negligible)
                found.Add((worst.Row, empty, false));
            if (reading != Reading.Span && Worst(target, empty, heaviestOnly: true) is var heavy && heavy.Excess > negligible)
                found.Add((heavy.Row, empty, reading == Reading.LowerLift && target.Force != Force.N));
        }

        return [.. found.Distinct().Select(one => Relieved(one.Row, _ => one.Empty, one.KeepsAxial))];
    }

    /// <summary>Each row has one force at its worst at every station: under gravity alone, and in the combination of its peak.</summary>
    public List<CombinationForces> StationByStation()
    {
        var underGravity = Array.FindIndex(rows, row => row.Loads is { IsHeaviest: true, Combination.Axis: null });
        var found = new List<CombinationForces>();
        foreach (var targets in Targets().Select(one => one.Target).Chunk(StationCount))
        {
            var empty = Array.ConvertAll(targets, Best);
            var peaks = targets
                .Where(target => empty[target.Station] is not null)
                .Select(target => Worst(target, empty[target.Station]!.Value, heaviestOnly: false));
            foreach (var peak in peaks.Where(peak => peak.Excess > NegligibleForce).OrderByDescending(peak => peak.Value).Take(1))
            {
                int[] chosen = [peak.Row, underGravity];
                found.AddRange(chosen.Where(row => row >= 0).Distinct().Select(row => Relieved(row, station => empty[station], false)));
            }
        }

        return found;
    }

    private static double ValueOf(MemberForces[] stations, in Target target)
    {
        ref readonly var at = ref stations[target.Station];
        var value = target.Force switch
        {
            Force.N => at.N,
            Force.Vy => at.Vy,
            Force.Vz => at.Vz,
            Force.T => at.T,
            Force.My => at.My,
            _ => at.Mz,
        };
        return target.Sense * value;
    }

    /// <summary>By force, sense and station.</summary>
    private IEnumerable<(Target Target, double Negligible)> Targets()
    {
        foreach (var force in Enum.GetValues<Force>())
        {
            var greatest = 0.0;
            foreach (var (stations, _) in rows)
            {
                for (var station = 0; station < stations.Length; station++)
                    greatest = Math.Max(greatest, Math.Abs(ValueOf(stations, new(station, force, 1))));
            }

            foreach (var sense in (int[])[1, -1])
            {
                for (var station = 0; station < StationCount; station++)
                    yield return (new(station, force, sense), Math.Max(NegligibleForce, NegligibleShare * greatest));
            }
        }
    }

    /// <summary>The parts that relieve a force, in the division where they relieve it most; null where none does.</summary>
    private Arrangement? Best(Target target)
    {
        var (best, most) = (default(Arrangement?), 0.0);
        for (var division = 0; division < divisions.Length; division++)
        {
            var (empty, relief) = (0UL, 0.0);
            for (var i = 0; i < divisions[division].Length; i++)
            {
                var effect = _factors[divisions[division][i]] * ValueOf(byPart[divisions[division][i]], target);
                if (effect < -Noise)
                    (empty, relief) = (empty | 1UL << i, relief - effect);
            }

            if (relief > most + Noise)
                (best, most) = (new(division, empty), relief);
        }

        return best;
    }

    /// <returns>The row in which the force is then greatest, that force, and its excess over that of all spans loaded.</returns>
    private (int Row, double Value, double Excess) Worst(Target target, Arrangement empty, bool heaviestOnly)
    {
        var (worst, patterned, whole, parts) = (-1, double.NegativeInfinity, double.MinValue, divisions[empty.Division]);
        for (var row = 0; row < rows.Length; row++)
        {
            var (stations, loads) = rows[row];
            if (heaviestOnly && loads is not { IsHeaviest: true })
                continue;
            var value = ValueOf(stations, target);
            whole = Math.Max(whole, value);
            if (loads is null)
                continue;
            for (var i = 0; i < parts.Length; i++)
                value -= empty.Leaves(i) ? loads.Factors[parts[i]] * ValueOf(byPart[parts[i]], target) : 0;
            if (value > patterned + Noise)
                (worst, patterned) = (row, value);
        }

        return (worst, patterned, patterned - whole);
    }

    private CombinationForces Relieved(int row, Func<int, Arrangement?> emptyAt, bool keepsAxial)
    {
        var (whole, loads) = rows[row];
        MemberForces[] stations = [.. whole];
        for (var station = 0; station < stations.Length; station++)
        {
            if (emptyAt(station) is not { } empty)
                continue;
            var parts = divisions[empty.Division];
            for (var i = 0; i < parts.Length; i++)
            {
                if (empty.Leaves(i))
                    stations[station] = stations[station].Plus(byPart[parts[i]][station], -loads!.Factors[parts[i]]);
            }

            if (keepsAxial)
                stations[station] = stations[station] with { N = Math.Max(stations[station].N, whole[station].N) };
        }

        return new(loads!.Combination.PatternedName, DesignSituation.Persistent, stations);
    }

    private readonly record struct Target(int Station, Force Force, int Sense);

    /// <param name="Division">Its index.</param>
    /// <param name="Empty">A bit for each part of that division that is left off.</param>
    private readonly record struct Arrangement(int Division, ulong Empty)
    {
        public bool Leaves(int part) => (Empty & 1UL << part) != 0;
    }
}
