using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Ifc;
using static RevitFrameStability.Core.Tests.Design.Members.SmallBuildings;

namespace RevitFrameStability.Core.Tests.Design.Members;

public class MemberAssessmentTests
{
    [Test]
    public void ASecondaryBeamSpansBetweenGirdersAndDoesNotHoldThem()
    {
        var results = Run(
            Plain() with
            {
                Stiffness = new() { BeamTorsion = 0.01 },
            },
            [.. Grid([0, 8], [0, 6]), Girder("J", 4, 0, 4, 6, depth: 0.5) with { Dead = 20 }]
        );
        Assert.That(results.Of("J", "deflection").Step("l"), Is.EqualTo(6).Within(1e-9));
        Assert.That(results.Of("X0", "deflection").Step("l"), Is.EqualTo(8).Within(1e-9));
        Assert.That(results.Of("J", "beamSagging").Demand, Is.InRange(0.95 * 28 * 36 / 8, 28 * 36 / 8.0));
        Assert.That(results.Of("X0", "shearStrut").Demand, Is.EqualTo(28 * 6 / 4.0).Within(1).Percent);
    }

    [Test]
    public void ASpanRunsOnThroughTheElementsThatItIsDrawnIn()
    {
        var whole = Run(Plain(), [.. Grid([0, 8], [0, 6]), Deck(0, 0, 8, 6)]);
        var halves = Run(
            Plain(),
            [
                .. Grid([0, 8], [0, 6]).Where(element => element.Id != "X0"),
                Girder("A", 3, 0, 0, 0),
                Girder("B", 3, 0, 8, 0),
                Deck(0, 0, 8, 6),
            ]
        );
        Assert.That(halves.Of("B", "deflection").Utilisation, Is.EqualTo(whole.Of("X0", "deflection").Utilisation).Within(1).Percent);
        Assert.That(halves.Of("A", "beamHogging").Demand, Is.EqualTo(whole.Of("X0", "beamHogging").Demand).Within(1).Percent);
        Assert.That(whole.Of("X0", "beamSagging").Step("bf"), Is.GreaterThan(0.6));
    }

    [Test]
    public void ACantileverIsCheckedAtItsSupportAndTwistsABeamThatCarriesItAlone([Values] bool reversed)
    {
        var arm = reversed ? Girder("K", 4, -2, 4, 0) : Girder("K", 4, 0, 4, -2);
        var results = Run(Plain(), [.. Grid([0, 8], [0, 6]), arm with { Dead = 10 }]);
        Assert.That(results.Of("K", "beamHogging").Demand, Is.EqualTo(14 * 4 / 2.0).Within(1).Percent);
        Assert.That(results.Of("K", "deflection").Step("l"), Is.EqualTo(4).Within(1e-9));
        Assert.That(results.Of("X0", "shearTorsion").Step("TSd"), Is.EqualTo(14).Within(2).Percent);
    }

    [Test]
    public void AColumnBucklesBetweenTheLevelsThatHoldItEachWay()
    {
        var posts = new double[] { 0, 6 }
            .SelectMany(_ => new double[] { 0, 6 }, (x, y) => new[] { Post(x, y), Post(x, y, from: 3, to: 6) })
            .SelectMany(pair => pair);
        var roof = Grid([0, 6], [0, 6])
            .OfType<Beam>()
            .Select(beam => beam with { Start = beam.Start with { Z = 6 }, End = beam.End with { Z = 6 } });
        var check = Run(Plain(), [.. posts, .. roof, Girder("M", 0, 0, 6, 0), Deck(0, 0, 6, 6, level: 6)]).Of("C0-0-0", "columnBending");
        Assert.That(new[] { check.Step("le,y"), check.Step("le,z") }, Is.EqualTo(new[] { 6 - 0.6 + 0.3, 3 - 0.6 + 0.3 }).Within(1e-9));
    }

    [Test]
    public void AColumnOfAPlaneFrameIsACantileverAcrossIt()
    {
        var check = Run(Plain(), Post(0, 0), Post(6, 0), Girder("B", 0, 0, 6, 0) with { Dead = 20 }).Of("C0-0-0", "columnBending");
        Assert.That(check.Step("le,y"), Is.EqualTo(6).Within(1e-9));
    }

    [Test]
    public void ModelledTopBarsCountAtTheEndThatTheyAreDrawnAt([Values] bool reversed)
    {
        ReinforcingBar[] bottom =
        [
            new()
            {
                X = -0.05,
                Y = -0.25,
                Diameter = 0.016,
            },
            new()
            {
                X = 0.05,
                Y = -0.25,
                Diameter = 0.016,
            },
        ];
        var top = bottom.Select(bar => bar with { Y = 0.25, From = reversed ? 0 : 3, To = reversed ? 5 : 8 });
        var beam = (reversed ? Girder("X0", 8, 0, 0, 0) : Girder("X0", 0, 0, 8, 0)) with
        {
            Dead = 15,
            Reinforcement = new() { Modelled = true, Bars = [.. bottom, .. top] },
        };
        var results = Run(Plain(), [.. Grid([0, 6], [0, 6]).Where(element => element.Id != "X0"), beam]);
        Assert.That(results.Element("X0").SteelSource, Is.EqualTo(SteelSource.Modelled));
        Assert.That(results.Of("X0", "beamHogging").Step("As,ef"), Is.Zero);
        Assert.That(results.Of("X0", "beamHogging").Location, Does.Contain(reversed ? "7.85 m" : "0.15 m"));
    }

    [Test]
    public void AWallWithADoorHasPiersAndALintel([Values] WallModel model)
    {
        var wall = new Wall
        {
            Id = "W",
            Material = "C30",
            Start = new(0, 0),
            End = new(8, 0),
            Base = 0,
            Top = Height,
            Thickness = 0.2,
            Openings =
            [
                new()
                {
                    Offset = 3,
                    Sill = 0,
                    Width = 2,
                    Height = 2.4,
                },
            ],
        };
        var settings = Plain() with { Model = Plain().Model with { Walls = model } };
        var result = Run(settings, wall, wall with { Id = "V", Start = new(0, 4), End = new(8, 4) }, Deck(0, 0, 8, 4)).Element("W");
        Assert.That(result.Checks.Select(check => check.Code), Is.SupersetOf(new[] { "wallBending", "shearStrut", "beamSagging" }));
        Assert.That(result.Status, Is.EqualTo(ElementStatus.Pass));
    }

    [Test]
    public void EveryElementOfTheTowerWithACoreHasAUtilisation([Values] Standard standard)
    {
        var settings = SettingsFile.Read(Repository.Sample("core-18.settings.json")) with { Standard = standard, Wind = new() };
        var results = StabilityCheck.Run(BuildingFile.Read(Repository.Sample("core-18.building.json")), settings).Results;
        Assert.That(results.Elements.Select(element => element.Utilisation), Is.All.InRange(0.01, 5));
        var codes = results.Elements.SelectMany(element => element.Checks, (element, check) => $"{element.Kind} {check.Code}").ToHashSet();
        Assert.That(
            codes,
            Is.SupersetOf(
                new[] { "Beam capacityShear", "Column capacityShear", "Column confinement", "Wall wallEnvelope", "Wall coreBending" }
            )
        );
    }

    [Test]
    [Category(Repository.SharedCategory)]
    public void EveryAnalysedElementOfARevitExportHasAUtilisation(
        [Values("revit2017-tower", "revit2022-frame-walls", "revit2024-duplex", "revit2025-frame")] string model,
        [Values] Standard standard
    )
    {
        var results = StabilityCheck.Run(IfcFile.Read(Repository.Shared($"ifc/{model}.ifc")), new() { Standard = standard }).Results;
        var members = results
            .Elements.Where(element => element.Kind is ElementKind.Column or ElementKind.Beam or ElementKind.Slab or ElementKind.Wall)
            .ToList();
        Assert.That(members.Where(element => element.Governing == "notChecked").Select(element => element.Id), Is.Empty);
        Assert.That(members.Count(element => element.Utilisation is not null), Is.GreaterThan(30));
    }

    [Test]
    public void ACanopyTwistsTheBeamThatCarriesItAlone([Values(SlabModel.Diaphragm, SlabModel.Shells)] SlabModel model)
    {
        var torsion = Run(Plain(model), Post(0, 0), Post(6, 0), Girder("B", 0, 0, 6, 0), Deck(0, 0, 6, 2))
            .Of("B", "shearTorsion")
            .Step("TSd");

        // The slab takes some of the moment straight to the columns.
        var statics = 7 * 2 * 2 / 2.0 * (3 - 0.15);
        Assert.That(torsion / statics, Is.InRange(0.6, 1));
    }

    [Test]
    public void ABalconyWithASlabBehindItAndAPanelsEdgeTwistNoBeam() =>
        Assert.That(
            Run(Plain(), [.. Grid([0, 3], [0, 4]), Deck(0, 0, 5, 4)])
                .Elements.SelectMany(element => element.Checks)
                .Select(check => check.Code),
            Does.Contain("shearStrut").And.Not.Contain("shearTorsion")
        );
}
