using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Analysis.Plates;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Actions.Patterns;

public class PatternTests
{
    private const double Span = 6;

    private static readonly CheckSettings Eurocode = Sketch.Plain with
    {
        Standard = Standard.Eurocode,
        Wind = new(),
    };

    /// <summary>The coefficients of qL² for equal spans on knife edges, from the three-moment equation.</summary>
    [TestCase(3, 1.5, 0.025, 0.075, 0, 1)]
    [TestCase(3, 1.5, 0.025, 0.075, 0.6, 3)]
    [TestCase(3, 1.5, 0.025, 0.075, Math.PI / 2, 2)]
    [TestCase(5, 2.5, 7.0 / 152, 13.0 / 152, 0, 1)]
    [TestCase(3, 1, -0.1, -7.0 / 60, 0, 1)]
    [TestCase(3, 2, -0.1, -7.0 / 60, 2.2, 2)]
    public void AContinuousBeamTakesAlternateAndAdjacentSpans(int spans, double at, double ofDead, double ofLive, double turn, int pieces)
    {
        var moments = MomentsOf(spans, at, live: 20, Eurocode, turn, pieces);
        var expected = (1.35 * ofDead * 10 + 1.5 * ofLive * 20) * Span * Span;
        Assert.That(expected > 0 ? moments.Max() : moments.Min(), Is.EqualTo(expected).Within(1).Percent);
    }

    [Test]
    public void AnEmptySpanBetweenLoadedOnesHogsAtItsMiddle() =>
        Assert.That(MomentsOf(3, 1.5, live: 20, Eurocode).Min(), Is.EqualTo((0.025 * 10 - 0.05 * 30) * Span * Span).Within(1).Percent);

    [TestCase(10, 0.025)]
    [TestCase(11, 0.075)]
    public void Nbr6118WaivesPatternsUpToHalfOfTheLoad(double live, double ofLive)
    {
        var moments = MomentsOf(3, 1.5, live, Eurocode with { Standard = Standard.Nbr });
        Assert.That(moments.Max(), Is.EqualTo(1.4 * (0.025 * 10 + ofLive * live) * Span * Span).Within(2).Percent);
    }

    [TestCase(5, false)]
    [TestCase(5.5, true)]
    public void Nbr6118WaivesPatternsUpToFiveKilopascals(double live, bool isPatterned)
    {
        var settings = Sketch.Plain with { Loads = Sketch.Plain.Loads with { Dead = 8, Live = live } };
        var rows = SlabRows(Panels(beams: true, (_, _) => null), settings).Rows;
        Assert.That(rows.Exists(row => row.Name.Contains('*', StringComparison.Ordinal)), Is.EqualTo(isPatterned));
    }

    [TestCase(SlabModel.Diaphragm)]
    [TestCase(SlabModel.Shells)]
    public void APanelOnBeamsSagsAsUnderAChessboardThatIsDrawn(SlabModel model) =>
        AssertSameSagging(model, beams: true, (i, j) => (i + j) % 2 == 0);

    [Test]
    public void ABayOfAFlatSlabSagsAsUnderAStripThatIsDrawn() => AssertSameSagging(SlabModel.Shells, beams: false, (i, _) => i == 1);

    [Test]
    public void TheNumberOfCasesDoesNotGrowWithTheBuilding()
    {
        double[] lines = [.. Enumerable.Range(0, 8).Select(i => 4.0 * i)];
        var analysis = new Stages(Sketch.Frame(lines, lines, 3).Build(), Eurocode).Analysis;
        var loads = new Core.Actions.Patterns.PatternLoads(analysis.Members, analysis.Loads.Gravity, analysis.Rules, default);
        var cases = loads.Required().OnBuilding;
        double Total(Solver.Loads.LoadCase one) =>
            -analysis.Ultimate.Linear.Solve(one).Equilibrium.Reactions.Where((_, i) => i % 6 == 2).Sum();

        Assert.That(cases, Has.Count.EqualTo(4 + 4 + 2));
        foreach (var division in cases.GroupBy(one => one.Part.Zone.Division))
            Assert.That(-division.Sum(one => Total(one.Loads)), Is.EqualTo(3 * 2 * 28 * 28).Within(1e-3));
    }

    private static void AssertSameSagging(SlabModel model, bool beams, Func<int, int, bool> isLoaded)
    {
        var settings = Eurocode with
        {
            Loads = Eurocode.Loads with { Live = 10 },
            Model = Eurocode.Model with { Slabs = model, MeshSize = 0.5 },
            Stiffness = Eurocode.Stiffness with { Columns = 0.1 },
        };
        double Sagging(Sketch sketch, bool patterned)
        {
            var (forces, rows) = SlabRows(sketch, settings);
            var centre = forces.Deck.Region.Centre() + new Point2(0.01, 0.02);
            var middle = Enumerable.Range(0, forces.Stations.Count).MinBy(i => forces.Stations[i].At.DistanceTo(centre));
            return rows.Where(row => row.Name.Contains('*', StringComparison.Ordinal) == patterned).Max(row => row[middle].Moments.Mx);
        }

        var (everywhere, drawn) = (Panels(beams, (_, _) => null), Panels(beams, (i, j) => isLoaded(i, j) ? null : 0));
        Assert.That(Sagging(everywhere, patterned: true), Is.EqualTo(Sagging(drawn, patterned: false)).Within(1.5).Percent);
        Assert.That(Sagging(everywhere, patterned: true), Is.GreaterThan(1.15 * Sagging(everywhere, patterned: false)));
    }

    /// <summary>Three panels of 5 m each way, on beams so deep that they hardly sag, or on columns alone.</summary>
    private static Sketch Panels(bool beams, Func<int, int, double?> live)
    {
        var sketch = Sketch
            .Frame([0, 5, 10, 15], [0, 5, 10, 15], 1, beams)
            .Change<Slab>(_ => null)
            .Change<Beam>(beam => beam with { Section = Section.Rectangle(0.15, 1.2) });
        foreach (var (i, j) in Enumerable.Range(0, 9).Select(k => (k / 3, k % 3)))
        {
            var outline = Sketch.Rectangle(5 * i, 5 * j, 5 * i + 5, 5 * j + 5);
            sketch.Add(new Slab { Id = $"S{i}{j}", Outline = outline, Top = 3, Thickness = 0.2, Live = live(i, j) });
        }

        return sketch;
    }

    private static (DeckForces Forces, List<PlateCombination> Rows) SlabRows(Sketch sketch, CheckSettings settings)
    {
        var stages = new Stages(sketch.Build(), settings);
        var deck = stages.Model.Floors[0].Deck;
        var forces = new DeckForces(deck, stages.Loads.Gravity.Floors.GetValueOrDefault(deck), SourceOf(stages));
        return (forces, [.. forces.Ultimate]);
    }

    private static ForceSource SourceOf(Stages stages) =>
        new(stages.Analysis, [new FirstOrderForces(stages.Analysis.Ultimate, stages.Loads.Ultimate, _ => 0)]);

    /// <summary>In every combination, some spans along a beam with 10 kN/m of dead load, on columns that do not grip it.</summary>
    private static List<double> MomentsOf(int spans, double at, double live, CheckSettings settings, double turn = 0, int pieces = 1)
    {
        var sketch = new Sketch();
        Point2 Turned(double x, double y) => new Point2(x, y).Turned(turn);
        foreach (var y in new[] { 0.0, 8 })
        {
            for (var i = spans; i >= 0; i--)
                sketch.Column(Turned(Span * i, y).X, Turned(Span * i, y).Y, 0, 3, 0.5, 0.5);
            for (var i = 0; i < spans * pieces; i++)
            {
                var (from, to) = (Turned(Span * i / pieces, y), Turned(Span * (i + 1) / pieces, y));
                (from, to) = i % 2 == 0 ? (from, to) : (to, from);
                sketch.Beam(from.X, from.Y, to.X, to.Y, 3, id: $"B{y}-{i}");
            }
        }

        sketch.Change<Beam>(beam => beam with { Dead = 10, Live = live });
        var stages = new Stages(sketch.Build(), settings with { Stiffness = settings.Stiffness with { Columns = 1e-4 } });
        var place = Turned(Span * at, 0);
        double Off(Station station) =>
            stages.Model.Physical.Frame.ToGlobal(PlanOf(station, stages)).DistanceTo(place);
        var (stretch, station) = stages
            .Analysis.Members.Spans.SelectMany(span => span.Stretches)
            .SelectMany(own => own.Legs.SelectMany(StationsOf), (own, station) => (own, At: station))
            .MinBy(one => Off(one.At));
        return [.. new ForceTable(SourceOf(stages)).Ultimate(stretch, [station]).Select(row => row.Stations[0].My)];
    }

    private static IEnumerable<Station> StationsOf(Leg leg) =>
        new[] { 0, Span / 2, Span }.Select(along => new Station(leg, leg.Along.Clamp(along)));

    private static Point2 PlanOf(Station station, Stages stages) =>
        new Segment2(stages.Model.Nodes[station.Leg.From].Plan(), stages.Model.Nodes[station.Leg.To].Plan()).At(
            station.Along - station.Leg.Along.From
        );
}
