using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Actions.Combinations;

public class CombinationBuilderTests
{
    private static readonly LoadCaseKey Live = LoadCaseKey.Live(Occupancy.Residential);
    private static readonly LoadCaseKey Wind = LoadCaseKey.Wind(Axis.X);
    private static readonly LoadCaseKey Lean = LoadCaseKey.Lean(Axis.X);
    private static readonly LoadCaseKey[] BuildingT = [LoadCaseKey.SelfWeight, LoadCaseKey.Dead, Live, Wind];

    private static Dictionary<LoadCaseKey, double> Totals(LoadCaseKey[] keys) =>
        keys.ToDictionary(key => key, key => key.IsLateral ? 0.0 : 100);

    private static LoadCombination[] Ultimate(params LoadCaseKey[] keys) =>
        [
            .. new CombinationBuilder(new(Standard.Nbr), Totals(keys))
                .Build()
                .Where(item => item is { Situation: Situation.Ultimate, Sense: >= 0 }),
        ];

    private static LoadCombination Full(double windFactor, params LoadCaseKey[] keys) =>
        Ultimate(keys).Where(item => Math.Abs(item.FactorOf(Wind) - windFactor) < 1e-9).MaxBy(item => item.Terms.Sum(term => term.Factor));

    [Test]
    public void TheTwentyCombinationsOfOneWind()
    {
        var expected = ReferenceCase.Flatten(ReferenceCase.Load("stability-nbr6118", "T04-combinations").Expected["factors"]).Chunk(4);

        Assert.That(
            Ultimate(BuildingT).Select(item => BuildingT.Select(key => Math.Round(item.FactorOf(key), 9))),
            Is.EquivalentTo(expected)
        );
    }

    [TestCase("N_cypecad_kN", "Nd_cypecad_kN")]
    [TestCase("N_sap_kN", "Nd_sap_kN")]
    [TestCase("Mx_sap_kNm", "Mxd_max_sap_kNm")]
    public void TheEnvelopeOfAColumn(string effects, string envelope)
    {
        var published = ReferenceCase.Load("stability-nbr6118", "T05-envelope-P18");

        published.Expect(
            envelope,
            Ultimate(BuildingT).Max(item => BuildingT.Zip(published.Numbers(effects), (key, value) => item.FactorOf(key) * value).Sum())
        );
    }

    [TestCase(1.4, "wind_leading")]
    [TestCase(0.84, "live_leading")]
    public void TheFactorOnTheWholeVerticalLoad(double windFactor, string expected)
    {
        var combination = Full(windFactor, LoadCaseKey.Dead, Live, Wind);

        ReferenceCase
            .Load("stability-nbr6118", "Z09-vertical-factor")
            .Expect(expected, (combination.FactorOf(LoadCaseKey.Dead) + 0.15 * combination.FactorOf(Live)) / 1.15);
    }

    [TestCase("Z10-frame-loads-comb1")]
    [TestCase("Z12-frame-loads-comb2")]
    public void DesignForcesOfWindWithLean(string id)
    {
        var published = ReferenceCase.Load("stability-nbr6118", id);
        var combination = Full(published.Number("gamma_wind"), LoadCaseKey.Dead, Live, Wind, Lean);
        var leans = published.Numbers("plumb_kN");

        published.Expect(
            "Fd_kN",
            published.Numbers("wind_kN").Select((wind, i) => combination.FactorOf(Wind) * wind + combination.FactorOf(Lean) * leans[i / 10])
        );
    }

    [TestCase("combination-example-1-comb-1", Occupancy.Residential, 0)]
    [TestCase("combination-example-1-comb-3", Occupancy.Residential, 1.4)]
    [TestCase("combination-example-2-comb-2", Occupancy.Office, 1.4)]
    public void DesignLoadsOfBeams(string id, Occupancy occupancy, double windFactor)
    {
        var published = ReferenceCase.Load("nonlinear", id);
        var live = LoadCaseKey.Live(occupancy);
        var combination = Full(windFactor, LoadCaseKey.Dead, live, Wind);
        var loads = published
            .Numbers("dead_kN_m")
            .Zip(published.Numbers("live_kN_m"), (g, q) => combination.FactorOf(LoadCaseKey.Dead) * g + combination.FactorOf(live) * q);

        published.ExpectWithin("beam_design_kN_m", 0, (double)published.Tolerance["abs_kN_or_kN_m"], loads);
    }

    [Test]
    public void EurocodeCombinationsLeanWithTheirOwnVerticalLoad()
    {
        var names = new CombinationBuilder(new(Standard.Eurocode), Totals([LoadCaseKey.Dead, Live, Wind, Lean]))
            .Build()
            .Select(item => item.Name);

        Assert.That(
            names,
            Is.SupersetOf(
                new[]
                {
                    "ULS 1.35 G2 + 1.5 Q + 0.9 Wx + 1.425 Hx",
                    "ULS 1.35 G2 + 1.05 Q - 1.5 Wx - 1.2 Hx",
                    "ULS 1.0 G2 + 1.5 Wx + 0.5 Hx",
                    "FREQ 1.0 G2 + 0.3 Q - 0.2 Wx",
                    "QP 1.0 G2 + 0.3 Q",
                }
            )
        );
    }

    [Test]
    public void EccentricWindTurnsBothWaysInBothSenses()
    {
        var torsion = LoadCaseKey.WindTorsion(Axis.X);
        var builder = new CombinationBuilder(new(Standard.Nbr), Totals([Wind, torsion])) { WindEccentricity = 0.075 };

        Assert.That(
            builder
                .Build()
                .Where(item => item.Situation == Situation.Ultimate)
                .Select(item => (item.Sense, Math.Round(item.FactorOf(torsion), 9))),
            Is.EquivalentTo(new[] { (1, 0.105), (1, -0.105), (-1, 0.105), (-1, -0.105) })
        );
    }

    [Test]
    public void ALeanThatReplacesTheWindLeavesItInService()
    {
        var combinations = new CombinationBuilder(new(Standard.Nbr), Totals([LoadCaseKey.Dead, Live, Wind, Lean]))
        {
            LeanOnly = [Axis.X],
        }.Build();

        Assert.That(
            combinations.Where(item => item.FactorOf(Wind) != 0).Select(item => item.Situation),
            Is.Not.Empty.And.All.EqualTo(Situation.Frequent)
        );
        Assert.That(combinations.Select(item => item.Name), Does.Contain("ULS 1.4 G2 + 1.4 Q - 1.4 Hx"));
    }
}
