using System.Text.Json.Nodes;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Ifc;

namespace RevitFrameStability.Core.Tests.Design.Seismic;

public class SeismicBuildingTests
{
    private static Shaken Sample(string path) =>
        new(BuildingFile.Read(path + ".building.json"), SettingsFile.Read(path + ".settings.json"));

    private static void MeetsItsReference(Shaken shaken, string expectedFile, string variant = "")
    {
        var name = Path.GetFileName(expectedFile).Split('.')[0] + variant;
        var expected = JsonNode.Parse(File.ReadAllText(expectedFile));
        string[] keys =
        [
            "modes.0.period",
            "modes.1.period",
            "modes.2.period",
            "seismic.x.spectralBaseShear",
            "seismic.y.spectralBaseShear",
        ];

        double[] wanted = [.. keys.Select(key => (double)expected["values"][key])];
        double[] found =
        [
            .. shaken.Assessment.Modes.Results.Take(3).Select(mode => mode.Period),
            shaken.Result.X.SpectralBaseShear,
            shaken.Result.Y.SpectralBaseShear,
        ];
        foreach (var (key, reference, ours) in keys.Zip(wanted, found))
            VerificationLog.Record("OpenSees", name, key, [reference], [ours]);

        Assert.That(found, Is.EqualTo(wanted).Within(100 * (double)expected["tolerance"]).Percent);
    }

    [TestCase("core-18")]
    [TestCase("revit-tower-9")]
    public void PeriodsAndBaseShearsAgreeWithOpenSees(string name) =>
        MeetsItsReference(Sample(Repository.Sample(name)), Path.Combine(Repository.Root, "tests", "Cases", name + ".expected.json"));

    [Test]
    [Category(Repository.SharedCategory)]
    public void AFortyStoreyTowerAgreesWithOpenSees()
    {
        var expected = Repository.Shared("buildings/tower-40.expected.json");

        MeetsItsReference(Sample(Path.Combine(Path.GetDirectoryName(expected), "tower-40")), expected);
    }

    [Test]
    [Category(Repository.SharedCategory)]
    public void TheRevitTowerAgreesWithOpenSeesFromItsIfcToo() =>
        MeetsItsReference(
            new(
                IfcFile.Read(Repository.Shared("ifc/revit2017-tower.ifc")),
                SettingsFile.Read(Repository.Sample("revit-tower-9.settings.json"))
            ),
            Path.Combine(Repository.Root, "tests", "Cases", "revit-tower-9.expected.json"),
            ", from IFC"
        );

    [Test]
    public void TheHPlanHasTheIrregularitiesThatItWasDrawnWith()
    {
        var path = Repository.Sample("h-plan-9");
        var settings = SettingsFile.Read(path + ".settings.json");

        var shaken = new Shaken(BuildingFile.Read(path + ".building.json"), settings with { Model = settings.Model with { MeshSize = 2 } });

        Assert.That(shaken.Irregularities, Is.EquivalentTo(new[] { "irregularTorsion", "irregularInPlane" }));
        Assert.That(
            shaken.Result.Y.BaseShear,
            Is.EqualTo(0.85 * shaken.Result.Y.StaticBaseShear).Within(1e-6).And.GreaterThan(shaken.Result.Y.SpectralBaseShear)
        );
    }

    [Test]
    public void TheWallBuildingIsEccentricAndStandsOnARigidBasement()
    {
        var shaken = Sample(Repository.Sample("walls-5"));

        Assert.That(shaken.Irregularities, Is.EqualTo(new[] { "irregularEccentricity" }));
        Assert.That((shaken.Result.BaseElevation, shaken.Result.Storeys.Count), Is.EqualTo((0.0, 5)));
        Assert.That((shaken.Result.X.System, shaken.Result.X.BehaviourFactor), Is.EqualTo((SeismicSystem.Walls, 3.0)));
        Assert.That(shaken.Result.X.BaseShear, Is.EqualTo(0.85 * 1.875 * shaken.Result.Mass).Within(1e-6));
    }

    [Test]
    public void ASquareTowerGivesTheSameAlongBothAxes([Values] ModalCombination rule)
    {
        var shaken = new Shaken(Frames.Square(8), Frames.With(Frames.Lisbon with { ModalCombination = rule }));
        static double[] Figures(SeismicStoreyResponse row) =>
            [row.Force, row.Shear, row.Displacement, row.Drift, row.CornerDrift, row.Theta];

        Assert.That(shaken.Assessment.Modes.Results[1].Period, Is.EqualTo(shaken.Assessment.Modes.Results[0].Period).Within(1e-9));
        Assert.That(
            shaken.Result.Storeys.SelectMany(row => Figures(row.X)),
            Is.EqualTo(shaken.Result.Storeys.SelectMany(row => Figures(row.Y))).Within(1e-4).Percent
        );
        Assert.That(shaken.Codes, Does.Not.Contain("seismicSrssRefused"));
    }

    [Test]
    public void BlocksThatStandApartAreCheckedAsIfAlone()
    {
        var (tall, low) = (Frames.Square(6), Frames.Square(2, left: 10.45, prefix: "B"));
        var both = tall with
        {
            Columns = [.. tall.Columns, .. low.Columns],
            Beams = [.. tall.Beams, .. low.Beams],
            Slabs = [.. tall.Slabs, .. low.Slabs],
        };
        var settings = Frames.With(Frames.Lisbon);
        var (together, alone) = (new Shaken(both, settings), new[] { new Shaken(tall, settings), new Shaken(low, settings) });

        Assert.That(
            together.Result.Storeys.Select(row => row.X.Shear),
            Is.EqualTo(alone.SelectMany(one => one.Result.Storeys).Select(row => row.X.Shear)).Within(0.01).Percent
        );
        Assert.That(
            together.ForcesOf("BC1-0-0").Max(item => item.Stations[0].Mz),
            Is.EqualTo(alone[1].ForcesOf("BC1-0-0").Max(item => item.Stations[0].Mz)).Within(0.01).Percent
        );
    }

    [Test]
    public void MeshedFloorsKeepThePeriodsOfRigidOnesWhereTheyHardlyBend()
    {
        var rigid = Frames.With(Frames.Lisbon with { Stiffness = new() { Slabs = 0.001 } });
        var meshed = rigid with { Model = rigid.Model with { Slabs = SlabModel.Shells, MeshSize = 1 } };
        double[] Periods(CheckSettings settings) =>
            [.. new Shaken(Frames.Square(2), settings).Assessment.Modes.Results.Take(3).Select(mode => mode.Period)];

        Assert.That(Periods(meshed), Is.EqualTo(Periods(rigid)).Within(2).Percent);
    }

    [Test]
    public void AWholeCheckHasModesWithOrWithoutAnEarthquakeAndItsMembersFeelOne()
    {
        var settings = Frames.With(Frames.Lisbon) with { Standard = Standard.Eurocode };

        var (shaken, still) = (
            StabilityCheck.Run(Frames.Square(3), settings).Results,
            StabilityCheck.Run(Frames.Square(3), settings with { Seismic = null }).Results
        );

        Assert.That(still.Seismic, Is.Null);
        Assert.That(shaken.Modes[0].Period / still.Modes[0].Period, Is.EqualTo(Math.Sqrt(2)).Within(2).Percent);
        var columns = shaken.Elements.Where(element => element.Kind == ElementKind.Column).ToList();
        Assert.That(
            columns.Max(column => column.SeismicDriftRatio),
            Is.EqualTo(shaken.Seismic.Storeys.Max(row => row.X.CornerDrift) / 3).Within(1e-9)
        );
        Assert.That(columns.SelectMany(column => column.Checks).Select(check => check.Combination), Has.Some.StartsWith("SEIS"));
    }
}
