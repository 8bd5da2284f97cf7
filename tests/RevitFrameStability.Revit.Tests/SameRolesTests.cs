using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Ifc.Tests;
using RevitFrameStability.Revit.Extraction;
using Material = RevitFrameStability.Core.Buildings.Material;
using Wall = RevitFrameStability.Core.Buildings.Wall;

namespace RevitFrameStability.Revit.Tests;

/// <summary>One untidy building, as a building file, an IFC file and a Revit model.</summary>
internal sealed class SameRolesTests
{
    private static readonly CheckSettings Settings = new()
    {
        Loads = new() { Dead = 1, Live = 2 },
        Model = new() { MeshSize = 1 },
    };

    /// <summary>The names are those that the simulator gives its materials.</summary>
    private static readonly Material[] Materials =
    [
        new() { Id = "Concreto", Fck = 30 },
        new() { Id = "Alvenaria", Kind = MaterialKind.Masonry },
        new() { Id = "Gesso", Kind = MaterialKind.Other },
        new() { Id = "Default", Kind = MaterialKind.Unknown },
    ];

    private static readonly List<(BuildingElement Element, ElementRole Role)> Drawn = [.. Draw()];
    private static readonly Lazy<CheckResults> OfJson = new(() => Check(BuildingFile.Parse(BuildingFile.ToJson(Building()))));

    public enum Source
    {
        Ifc,
        Revit,
    }

    [Test]
    public void TheBuildingFileGivesTheRolesThatWereDrawn()
    {
        Assert.That(
            OfJson.Value.Elements.Select(element => (element.Id, element.Role)),
            Is.EquivalentTo(Drawn.Select(drawn => (drawn.Element.Id, (ElementRole?)drawn.Role)))
        );
        Assert.That((OfJson.Value.Model.GroundElevation, OfJson.Value.Verdict), Is.EqualTo((0.0, Verdict.Incomplete)));
    }

    [Test]
    public void AModelGivesTheRolesAndResultsOfItsBuildingFile([Values] Source source)
    {
        var (wanted, found) = (OfJson.Value, Check(source == Source.Ifc ? ThroughIfc() : ThroughRevit()));
        var byId = found.Elements.ToDictionary(element => element.Id);
        var twins = wanted
            .Elements.Select(element => byId[source == Source.Ifc ? element.Id : BuildingDrawer.UniqueIdOf(element.Id)])
            .ToList();
        static double?[] Figures(CheckResults results) =>
            [
                results.Model.DeadLoad,
                results.Model.LiveLoad,
                results.Wind.X.BaseShear,
                results.Stability.X.RoofSway,
                results.Stability.Y.RoofSway,
            ];

        Assert.That(
            twins.Select(element => (element.Role, element.RoleReason, element.Status)),
            Is.EqualTo(wanted.Elements.Select(element => (element.Role, element.RoleReason, element.Status)))
        );
        Assert.That(found.Verdict, Is.EqualTo(wanted.Verdict));
        Assert.That(Figures(found), Is.EqualTo(Figures(wanted)).Within(0.5).Percent);
        Assert.That(
            twins.Select(element => element.Utilisation ?? 0),
            Is.EqualTo(wanted.Elements.Select(element => element.Utilisation ?? 0)).Within(0.005)
        );
    }

    private static CheckResults Check(Building building)
    {
        // What a material weighs is the readers' matter, which they take from its name.
        var materials = building.Materials.Select(material => material with { UnitWeight = null, Fck = null });
        return StabilityCheck.Run(building with { Materials = [.. materials] }, Settings).Results;
    }

    private static IEnumerable<(BuildingElement, ElementRole)> Draw()
    {
        foreach (var (x, y) in new[] { (0, 0), (5, 0), (5, 5), (0, 5) })
        {
            yield return (Post($"Estaca-{x}{y}", x, y, -8, -1.1, 0.3), ElementRole.Pile);
            yield return (Plate($"Cap-{x}{y}", x - 0.5, y - 0.5, x + 0.5, y + 0.5, -0.5, 0.6), ElementRole.Footing);
            yield return (Post($"Lower-{x}{y}", x, y, -0.5, 3, 0.4), ElementRole.Column);
            yield return (Post($"Pile-{x}{y}", x, y, 3, 6, 0.4), ElementRole.Column);
            yield return (Plate($"Drop-{x}{y}", x - 0.8, y - 0.8, x + 0.8, y + 0.8, 2.8, 0.1), ElementRole.DropPanel);
        }

        yield return (Plate("First", -1, -1, 10, 6, 3, 0.2), ElementRole.Floor);
        yield return (Plate("Roof", -1, -1, 6, 6, 6, 0.2), ElementRole.Floor);
        yield return (Plate("Screed", 1, 1, 4, 4, 3.05, 0.05), ElementRole.Finish);
        yield return (Plate("Boards", -1, -1, 6, 6, 6.1, 0.1) with { Material = "Gesso" }, ElementRole.Finish);
        yield return (Plate("Yard", -1, -1, 9, 6, 0, 0.1) with { Evidence = new() { LoadBearing = false } }, ElementRole.OnSoil);
        yield return (Panel("Gable", 9.8, -1, 6, -0.5, 2.8, "Alvenaria"), ElementRole.BearingWall);
        yield return (Panel("Infill", 0, 0.2, 4.8, 3, 5.8, "Alvenaria"), ElementRole.Partition);
        yield return (
            Panel("Screen", 5, 0.2, 4.8, 3, 5.8, "Concreto") with
            {
                Evidence = new() { LoadBearing = false },
            },
            ElementRole.Partition
        );
        yield return (
            Panel("Old", 2.5, 1, 4, 0, 2.8, "Concreto") with
            {
                Evidence = new() { Phase = ConstructionPhase.Demolished },
            },
            ElementRole.Demolished
        );
        yield return (Post("Post", 5.8, 2.5, 3, 5.8, 0.05) with { Material = "Default" }, ElementRole.NonStructural);
    }

    private static Column Post(string id, double x, double y, double foot, double head, double side) =>
        new()
        {
            Id = id,
            Name = id,
            Material = "Concreto",
            Start = new(x, y, foot),
            End = new(x, y, head),
            Section = Section.Rectangle(side, side),
        };

    private static Slab Plate(string id, double x0, double y0, double x1, double y1, double top, double thickness) =>
        new()
        {
            Id = id,
            Name = id,
            Material = "Concreto",
            Outline = [new(x0, y0), new(x1, y0), new(x1, y1), new(x0, y1)],
            Top = top,
            Thickness = thickness,
        };

    private static Wall Panel(string id, double x, double y0, double y1, double foot, double head, string material) =>
        new()
        {
            Id = id,
            Name = id,
            Material = material,
            Start = new(x, y0),
            End = new(x, y1),
            Base = foot,
            Top = head,
            Thickness = 0.2,
        };

    private static Building Building()
    {
        var elements = Drawn.ConvertAll(drawn => drawn.Element);
        return new()
        {
            Levels = [new() { Name = "Base", Elevation = -8 }],
            Materials = Materials,
            Columns = [.. elements.OfType<Column>()],
            Slabs = [.. elements.OfType<Slab>()],
            Walls = [.. elements.OfType<Wall>()],
        };
    }

    private static Building ThroughRevit() =>
        ModelReader.Read(BuildingDrawer.Draw(BuildingFile.ToJson(Building())).Document, Language.English);

    /// <summary>The piles go as base slabs, as Revit exports them.</summary>
    private static Building ThroughIfc()
    {
        var ifc = new IfcText();
        foreach (var (element, role) in Drawn)
        {
            var (type, box) = element switch
            {
                Column column => (role == ElementRole.Pile ? "IFCSLAB" : "IFCCOLUMN", column.Bounds()),
                Slab slab => ("IFCSLAB", slab.Bounds()),
                _ => ("IFCWALL", ((Wall)element).Bounds()),
            };
            var body = ifc.Box([box.X.From, box.Y.From, box.Z.From], [box.X.To, box.Y.To, box.Z.To]);
            var product = ifc.Product(type, body, element.Id, predefined: role == ElementRole.Pile ? ".BASESLAB." : "$", id: element.Id);
            ifc.MakeOf(product, ifc.Material(element.Material));
            if (element.Evidence?.LoadBearing == false)
                ifc.SetProperty(product, "LoadBearing", "IFCBOOLEAN(.F.)");
            if (element.Evidence?.Phase == ConstructionPhase.Demolished)
                ifc.SetProperty(product, "Status", "IFCLABEL('DEMOLISH')");
        }

        return ifc.Read();
    }
}
