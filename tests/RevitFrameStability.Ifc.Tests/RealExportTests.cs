using System.Globalization;
using System.Text.Json.Nodes;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Ifc.Tests;

/// <summary>Real exports against the boxes and volumes that web-ifc computes for them.</summary>
[Category(Repository.SharedCategory)]
public class RealExportTests
{
    /// <summary>Findings that say an element was not read exactly as drawn.</summary>
    private static readonly string[] Repairs =
    [
        "ifcBeamRestored",
        "shapeNamedSection",
        "shapeNotched",
        "shapeRestored",
        "shapeSkewEnd",
        "shapeBlock",
        "shapeApproximated",
        "shapeMeanThickness",
        "shapeProjections",
        "shapeRecessed",
    ];

    /// <summary>A member is fitted to within 5 % of its volume without a finding. The reference is itself 6 % high on I-sections.</summary>
    [TestCase("revit2014-box.ifc", 0.01, true)]
    [TestCase("revit2017-tower.ifc", 0.01, false)]
    [TestCase("revit2021-steel-concrete.ifc", 0.05, true)]
    [TestCase("revit2022-frame-walls.ifc", 0.01, true)]
    [TestCase("revit2024-duplex.ifc", 0.01, true)]
    [TestCase("revit2025-frame.ifc", 0.01, false)]
    [TestCase("spec-cardinal-points.ifc", 0.06, false)]
    [TestCase("spec-slab-openings.ifc", 0.01, true)]
    [TestCase("spec-tessellated-column.ifc", 0.01, false)]
    [TestCase("tekla-precast.ifc", 0.06, true)]
    [TestCase("xbim-flat-slab.ifc", 0.01, false)]
    public void EveryElementMatchesItsSolidOrHasAFindingThatSaysWhyNot(string file, double volumeTolerance, bool hasCutElements)
    {
        var (building, stepIds) = IfcFile.Translate(File.ReadAllBytes(Repository.Shared("ifc/" + file)), file, Language.English, default);
        var elements = building.Elements.ToLookup(element => stepIds[element.Id]);
        var repaired = building
            .Findings.Where(finding => Repairs.Contains(finding.Code))
            .SelectMany(finding => finding.ElementIds)
            .ToHashSet();
        var solids = JsonNode.Parse(File.ReadAllText(Repository.Shared("ifc/solids.json")))[file].AsObject();
        var found = solids
            .Select(solid => (Solid: solid.Value, Elements: elements[long.Parse(solid.Key, CultureInfo.InvariantCulture)].ToList()))
            .ToList();
        var differing = found
            .Where(pair => pair.Elements.Count > 0 && !Matches(pair.Elements, pair.Solid, volumeTolerance))
            .Select(pair => pair.Elements[0].Id)
            .ToList();
        var fittings = building.Findings.Where(finding => finding.Code == "ifcFitting").Sum(finding => finding.ElementIds.Count);

        Assert.That(building.Unread, Is.Empty);
        Assert.That(found.Count(pair => pair.Elements.Count == 0), Is.LessThanOrEqualTo(fittings));
        Assert.That(differing.Except(hasCutElements ? repaired : []).Select(id => stepIds[id]), Is.Empty);
        BuildingValidation.Validate(building, Texts.Of<RunLog>(Language.English));
    }

    [Test]
    public void TheTowerHasItsColumnsAndBeamsOfOneConcrete()
    {
        var building = IfcFile.Read(Repository.Shared("ifc/revit2017-tower.ifc"));

        Assert.That(building.Columns.Select(column => column.Section), Has.Exactly(180).EqualTo(Section.Rectangle(0.4, 0.4)));
        Assert.That(building.Beams.Select(beam => beam.Section), Has.Exactly(279).EqualTo(Section.Rectangle(0.3, 0.4)));
        Assert.That(building.Materials.Single(material => material.Id == building.Columns[0].Material).Fck, Is.EqualTo(35));
    }

    [Test]
    public void TheGridExampleHasItsColumnsOnAFiveByFiveGrid()
    {
        var columns = IfcFile.Read(Repository.Shared("ifc/spec-grid-placement.ifc")).Columns;

        Assert.That(columns.Select(column => column.Start), Is.Unique.And.Contains(new Point3(-14, 8, 0)));
        Assert.That(
            columns.CountBy(column => column.Start.X).Concat(columns.CountBy(column => column.Start.Y)).Select(line => line.Value),
            Has.Exactly(10).EqualTo(5)
        );
    }

    [Test]
    public void EveryMemberOfTheReinforcedFrameHasBarsAndLinks()
    {
        var building = IfcFile.Read(Repository.Shared("ifc/revit2025-frame.ifc"));
        var members = building.Elements.OfType<LinearElement>().Select(member => member.Reinforcement);

        Assert.That(members.Count(steel => steel is { Modelled: true, Bars.Count: >= 4, Links.Legs: 2 }), Is.EqualTo(11 + 25));
    }

    private static bool Matches(List<BuildingElement> elements, JsonNode solid, double tolerance)
    {
        var (measure, volume) = (ElementMeasure.Of(elements), (double)solid["v"]);
        var box = ReferenceCase.Flatten(solid["min"]).Concat(ReferenceCase.Flatten(solid["max"]));
        return measure.Box.Zip(box).All(pair => Math.Abs(pair.First - pair.Second) <= 0.02)
            && Math.Abs(measure.Volume - volume) <= tolerance * volume + 1e-4;
    }
}
