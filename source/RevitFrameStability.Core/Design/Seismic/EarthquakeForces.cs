using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Seismic.Standards;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Seismic;

/// <summary>
/// The seismic combinations of members. A peak has no sign and peaks do not coincide, so the peaks of N, My and Mz are added to
/// gravity in all eight senses: the box that they span holds every state that the member passes through.
/// </summary>
internal sealed class EarthquakeForces : IDesignForces
{
    private const int Components = 6;

    private readonly IReadOnlyList<PartAssessment> _parts;
    private readonly Dictionary<bool, LoadCombination[]> _gravity;
    private readonly (LoadCaseKey Key, StaticResponse Response)[] _cases;
    private readonly (string Name, Func<double, double, double> Combine, double X, double Y)[] _directions;

    /// <param name="parts">Each responds alone, so a member takes the largest of their effects.</param>
    /// <param name="code">The standard.</param>
    /// <param name="cases">Gives the first-order effects of gravity.</param>
    public EarthquakeForces(IReadOnlyList<PartAssessment> parts, SeismicCode code, SolvedCases cases)
    {
        const double companion = SeismicEffects.CompanionShare;
        _parts = parts;
        _cases = [.. cases.Keys.Where(key => !key.IsLateral).Select(key => (key, cases[key]))];
        _gravity = new() { [false] = [.. code.Gravity(cases.Keys, false)], [true] = [.. code.Gravity(cases.Keys, true)] };
        _directions = parts.Min(part => part.Design.Directions) switch
        {
            DirectionCombination.Srss => [("SRSS(Ex, Ey)", double.Hypot, 1, 1)],
            DirectionCombination.Separate => [("Ex", (x, _) => x, 1, 0), ("Ey", (_, y) => y, 0, 1)],
            _ =>
            [
                ("(Ex + 0.3 Ey)", (x, y) => x + companion * y, 1, companion),
                ("(0.3 Ex + Ey)", (x, y) => companion * x + y, companion, 1),
            ],
        };
    }

    public IEnumerable<CombinationResult> Combinations =>
        from withOverstrength in _gravity.Keys
        where !withOverstrength || _parts.Any(part => part.Design.Overstrong.Count > 0)
        from gravity in _gravity[withOverstrength]
        from direction in _directions
        select new CombinationResult
        {
            Name = NameOf(gravity, direction.Name, withOverstrength),
            Ultimate = true,
            Factors = gravity
                .Terms.Select(term => (Name: term.Case.Name, term.Factor))
                .Concat([("Ex", direction.X), ("Ey", direction.Y)])
                .Where(term => term.Item2 != 0)
                .ToDictionary(),
        };

    /// <summary>For a member whose place is not given: with the largest second-order factor of any storey.</summary>
    public IEnumerable<CombinationForces> Of(Func<StaticResponse, MemberForces[]> read) => Of(read, null, false);

    public IDesignForces At(double elevation, IEnumerable<string> elementIds) =>
        new Placed(this, elevation, _parts.Any(part => elementIds.Any(id => part.TakesOverstrength(id, elevation))));

    private string NameOf(LoadCombination gravity, string directions, bool withOverstrength) =>
        $"{gravity.Name} ± {(withOverstrength && _parts[0].Design.Factors[Axis.X].Overstrength is not null ? "Ω0·" : "")}{directions}";

    private static double[] Flatten(MemberForces[] stations)
    {
        var values = new double[Components * stations.Length];
        for (var i = 0; i < stations.Length; i++)
            (values[6 * i], values[6 * i + 1], values[6 * i + 2], values[6 * i + 3], values[6 * i + 4], values[6 * i + 5]) = stations[i];
        return values;
    }

    /// <summary>Shears and torsion follow the senses of the moments and of N, which gives each of them both signs.</summary>
    private static MemberForces[] Added(MemberForces[] gravity, double[] peaks, int senses)
    {
        var (n, y, z) = (1 - 2 * (senses & 1), 1 - (senses & 2), 1 - (senses & 4) / 2);
        var sum = new MemberForces[gravity.Length];
        for (var i = 0; i < sum.Length; i++)
        {
            var (at, k) = (gravity[i], Components * i);
            sum[i] = new(
                at.N + n * peaks[k],
                at.Vy + z * peaks[k + 1],
                at.Vz + y * peaks[k + 2],
                at.T + n * peaks[k + 3],
                at.My + y * peaks[k + 4],
                at.Mz + z * peaks[k + 5]
            );
        }

        return sum;
    }

    private List<CombinationForces> Of(Func<StaticResponse, MemberForces[]> read, double? elevation, bool withOverstrength)
    {
        var byCase = Array.ConvertAll(_cases, item => read(item.Response));
        var (x, y) = Peaks(read, Components * byCase[0].Length, elevation, withOverstrength);
        var combinations = new List<CombinationForces>();
        foreach (var gravity in _gravity[withOverstrength])
        {
            var forces = FirstOrderForces.Sum(byCase, Array.ConvertAll(_cases, item => gravity.FactorOf(item.Key)));
            foreach (var direction in _directions)
            {
                var name = NameOf(gravity, direction.Name, withOverstrength);
                var peaks = Combined(x, y, direction.Combine);
                for (var senses = 0; senses < 8; senses++)
                    combinations.Add(new(name, DesignSituation.Seismic, Added(forces, peaks, senses)));
            }
        }

        return combinations;
    }

    /// <summary>Along a member each force keeps the signs of the direction that loads it more, so a column bends in double curvature.</summary>
    private static double[] Combined(double[] x, double[] y, Func<double, double, double> combine)
    {
        var peaks = new double[x.Length];
        for (var component = 0; component < Components; component++)
        {
            var lead = 0.0;
            for (var k = component; k < x.Length; k += Components)
                lead += combine(Math.Abs(x[k]), 0) - combine(0, Math.Abs(y[k]));
            for (var k = component; k < x.Length; k += Components)
                peaks[k] = Math.CopySign(combine(Math.Abs(x[k]), Math.Abs(y[k])), lead >= 0 ? x[k] : y[k]);
        }

        return peaks;
    }

    /// <summary>The peak of every force for each axis, over all parts and actions, signed as under a steady push along that axis.</summary>
    private (double[] X, double[] Y) Peaks(Func<StaticResponse, MemberForces[]> read, int count, double? elevation, bool withOverstrength)
    {
        double[][] peaks = [new double[count], new double[count]];
        var known = new Dictionary<Shape, double[]>();
        double[] ValuesIn(Shape shape) => known.TryGetValue(shape, out var values) ? values : known[shape] = Flatten(read(shape.Response));
        foreach (var part in _parts)
        {
            foreach (var response in part.Responses)
            {
                var factor = part.SecondOrderFactor(response.Axis, elevation) * (withOverstrength ? response.Factors.Overstrength ?? 1 : 1);
                var (inShapes, inTorsion) = (
                    response.Shapes.Select(ValuesIn).ToArray(),
                    response.Torsion is null ? null : ValuesIn(response.Torsion)
                );
                var (signs, largest) = (ValuesIn(part.Layout.Pushed(response.Axis)), peaks[(int)response.Axis]);
                var one = new double[inShapes.Length];
                for (var k = 0; k < count; k++)
                {
                    for (var i = 0; i < one.Length; i++)
                        one[i] = inShapes[i][k];
                    var peak = factor * response.Force(one, inTorsion?[k] ?? 0);
                    if (peak > Math.Abs(largest[k]))
                        largest[k] = Math.CopySign(peak, signs[k]);
                }
            }
        }

        return (peaks[0], peaks[1]);
    }

    private sealed class Placed(EarthquakeForces forces, double elevation, bool withOverstrength) : IDesignForces
    {
        public IEnumerable<CombinationForces> Of(Func<StaticResponse, MemberForces[]> read) => forces.Of(read, elevation, withOverstrength);
    }
}
