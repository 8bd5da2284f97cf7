using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Tests.Files;

public class DoubtfulValuesTests
{
    private const string Beam = """{"beams": [{"id": "V1", "start": [0, 0, 3], "end": [5, 0, 3], """;

    [TestCase(
        "{}",
        """{"loads": {"live": 150}}""",
        "loads.live: 150 kN/m² is unusual. It is probably in kgf/m²: that would be 1.471 kN/m²."
    )]
    [TestCase("{}", """{"loads": {"levels": {"N2": {"dead": 100}}}}""", "loads.levels.N2.dead: 100")]
    [TestCase("{}", """{"wind": {"basicSpeed": 90}}""", "km/h: that would be 25 m/s")]
    [TestCase(
        """{"materials": [{"id": "C", "unitWeight": 2.5}]}""",
        "{}",
        "\"C\", unitWeight: 2.5 kN/m³ is unusual. It is probably in t/m³"
    )]
    [TestCase("""{"materials": [{"id": "M", "kind": "timber", "elasticModulus": 11}]}""", "{}", "GPa: that would be 11000 MPa")]
    [TestCase(Beam + """ "section": {"width": 12, "depth": 15}}]}""", "{}", "cm: that would be 0.12 m")]
    [TestCase(Beam + """ "section": {"width": 0.2, "depth": 0.5}, "dead": 540}]}""", "{}", "kgf/m")]
    public void AValueThatIsLikelierInAnotherUnitGivesAWarning(string building, string settings, string message)
    {
        var finding = StabilityCheck
            .Inspect(BuildingFile.Parse(building), SettingsFile.Parse(settings))
            .Results.Findings.Single(finding => finding.Code == "doubtfulValue");

        Assert.That(finding.Severity, Is.EqualTo(Severity.Warning));
        Assert.That(finding.Message, Does.Contain(message));
    }

    [TestCase(1, 0, 2.1, "")]
    [TestCase(100, 0, 2.1, "openingMissesWall")]
    [TestCase(1, 7, 1, "openingMissesWall")]
    [TestCase(1, 0, 210, "doubtfulValue")]
    public void AnOpeningInAnotherUnitOrFromAnotherDatumIsReported(double offset, double sill, double height, string code)
    {
        var log = new WordedLog();
        var opening = new WallOpening
        {
            Offset = offset,
            Sill = sill,
            Width = 0.9,
            Height = height,
        };
        var wall = new Wall
        {
            Id = "W",
            Start = new(0, 0),
            End = new(4, 0),
            Base = 6,
            Top = 9,
            Thickness = 0.2,
            Openings = [opening],
        };
        new DoubtfulValues(log, log.Texts).Report(new() { Walls = [wall] }, new());

        Assert.That(string.Concat(log.Findings.Select(finding => finding.Code)), Is.EqualTo(code));
    }

    [Test]
    public void AWeightlessWallIsAnalysed()
    {
        var building = BuildingFile.Parse(
            """
            {
              "materials": [{"id": "C", "fck": 30, "unitWeight": 0}],
              "walls": [{"id": "W", "start": [0, 0], "end": [2, 0], "base": 0, "top": 3, "thickness": 0.3, "material": "C"}],
              "slabs": [{"id": "L", "top": 3, "thickness": 0.2, "outline": [[0, -1], [2, -1], [2, 1], [0, 1]], "material": "C", "dead": 5}]
            }
            """
        );

        var results = StabilityCheck.Run(building).Results;

        Assert.That(results.Model.DeadLoad, Is.EqualTo(2 * 2 * 5).Within(1e-6));
        Assert.That(results.Stability?.X.GammaZ, Is.Not.Null);
    }

    [Test]
    public void TheSamplesRaiseNoDoubt([Values("core-18", "office-10", "revit-tower-9", "walls-5")] string name)
    {
        var (log, stem) = (new WordedLog(), Repository.Sample(name));
        new DoubtfulValues(log, log.Texts).Report(BuildingFile.Read(stem + ".building.json"), SettingsFile.Read(stem + ".settings.json"));

        Assert.That(log.Findings, Is.Empty);
    }
}
