using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Core.Workflows.Presizing;

namespace RevitFrameStability.Core.Tests.Workflows.Presizing;

public class PresizerTests
{
    private static readonly CheckSettings Eurocode = Sketch.Plain with
    {
        Standard = Standard.Eurocode,
        Wind = new(),
        Design = new() { Fyk = 400 },
    };

    [Test]
    public void BrazilianRulesMatchThePublishedTower()
    {
        var reference = ReferenceCase.Load("stability-nbr6118", "T06-presize");
        var building = Sketch.Frame([0, 6, 12], [0, 6, 12], 16).Build();
        var sizes = Presizer
            .Run(
                building,
                Sketch.Plain with
                {
                    Loads = new()
                    {
                        SelfWeight = false,
                        Dead = 4,
                        Live = 2,
                    },
                }
            )
            .Elements;
        var columns = new Point3[] { new(0, 0, 0), new(6, 0, 0), new(6, 6, 0) }
            .Select(foot => sizes.Single(size => size.Id == building.Columns.Single(column => column.Start == foot).Id))
            .ToList();
        reference.Expect("slab_h_cm", 100 * Only(sizes, ElementKind.Slab));
        reference.Expect("beam_h_cm", 100 * Only(sizes, ElementKind.Beam));
        reference.Expect("N_kN", columns.Select(column => column.Load.Value));
        reference.Expect("Ac_cm2", columns.Select(column => 1e4 * column.Suggested));
        Assert.That(columns[0].Drawn, Is.EqualTo(0.16).Within(1e-9));
    }

    [Test]
    public void EuropeanRulesMatchThePublishedSlabAndStair()
    {
        var flight = new StairFlight
        {
            Id = "flight",
            Start = new(1, 1, 0),
            End = new(4.7, 1, 2.5),
            Width = 1,
            Thickness = 0.18,
        };
        var sizes = Presizer.Run(Sketch.Frame([0, 7.225, 14.45], [0, 9], 1).Add(flight).Build(), Eurocode).Elements;
        ReferenceCase
            .Load("eurocode", "presize-slab-stair")
            .Expect("h_min_m", Only(sizes, ElementKind.Slab), Only(sizes, ElementKind.Stair));
    }

    [Test]
    public void EuropeanRulesMatchThePublishedBeams()
    {
        var building = Sketch.Frame([0, 8.46, 12.585, 16.005, 25.205], [0, 5], 1).Build();
        var sizes = Presizer.Run(building, Eurocode).Elements;
        var line = building.Beams.Where(beam => beam.Start.Y == 0 && beam.End.Y == 0).OrderBy(beam => beam.Start.X);
        ReferenceCase
            .Load("eurocode", "presize-beams")
            .Expect("h_min_m", line.Select(beam => sizes.Single(size => size.Id == beam.Id).Suggested));
    }

    [Test]
    public void AFlatSlabSpansBetweenItsColumnsAndAColumnTakesItsDesignLoad()
    {
        var sizes = Presizer
            .Run(Sketch.Frame([0, 6, 12], [0, 6, 12], 1, beams: false).Build(), Eurocode with { Design = new(), Model = new() })
            .Elements;
        Assert.That(Only(sizes, ElementKind.Slab), Is.EqualTo(6.0 / 24 + 0.03).Within(0.012));
        Assert.That(
            sizes.Where(size => size.Kind == ElementKind.Column).Max(size => size.Suggested),
            Is.EqualTo(36 * (1.35 * 5 + 1.5 * 2) / (0.65 * 25_000 / 1.5)).Within(1e-6)
        );
    }

    [Test]
    public void ABalconyIsSizedAsACantilever()
    {
        var building = Sketch.Frame([0, 4], [0, 4], 1).Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(0, 0, 6, 4) }).Build();
        Assert.That(Only(Presizer.Run(building, Sketch.Plain).Elements, ElementKind.Slab), Is.EqualTo(2.0 / 8 + 0.03).Within(1e-6));
    }

    [Test]
    public void AModelThatDoesNotStandIsRefused() =>
        Assert.That(() => Presizer.Run(new Sketch().Beam(0, 0, 4, 0, 3).Build(), Sketch.Plain), Throws.TypeOf<InputRefusedException>());

    private static double Only(IEnumerable<FirstSize> sizes, ElementKind kind) =>
        sizes.Where(size => size.Kind == kind).Select(size => Math.Round(size.Suggested, 9)).Distinct().Single();
}
