using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Revit.Extraction;
using RevitFrameStability.Revit.Parameters;

namespace RevitFrameStability.Revit.Tests.Extraction;

internal sealed class ModelScopeTests : ModelFixture
{
    [Test]
    public void WhatIsInTheLastPhaseIsReadWithItsStatus()
    {
        var (old, now) = (Document.Phases.Items[0], Document.Phases.Items[1]);
        var (existing, demolished, past, temporary, built) = (AddColumn(0), AddColumn(1), AddColumn(2), AddColumn(3), AddColumn(4));
        existing.Created = demolished.Created = past.Created = past.Demolished = old;
        demolished.Demolished = temporary.Demolished = now;
        Assert.That(
            Read().Columns.Select(column => (column.Id, column.Evidence.Phase.ToString())),
            Is.EquivalentTo([
                (existing.UniqueId, "Existing"),
                (built.UniqueId, "New"),
                (demolished.UniqueId, "Demolished"),
                (temporary.UniqueId, "Temporary"),
            ])
        );
    }

    [Test]
    public void TheMainModelAndPrimaryOptionsAreRead()
    {
        var (main, primary, secondary) = (AddColumn(0), AddColumn(1), AddColumn(2));
        (primary.DesignOption, secondary.DesignOption) = (Model.Add(new DesignOption { IsPrimary = true }), Model.Add(new DesignOption()));
        Assert.That(Read().Columns.Select(column => column.Id), Is.EquivalentTo(new[] { main.UniqueId, primary.UniqueId }));
    }

    [Test]
    public void ALinkPlacedTwiceIsReadTwiceEachInItsPlace()
    {
        var (linked, column) = LinkedColumn();
        var (first, second) = (Model.Link(linked), Model.Link(linked, 90, 20, 0, 1));
        var columns = Read().Columns.ToDictionary(read => read.Id);
        AssertAt(columns[$"{first.UniqueId}:{column.UniqueId}"].End, 2, 1, 3);
        AssertAt(columns[$"{second.UniqueId}:{column.UniqueId}"].End, 19, 2, 4);
        Assert.That(columns[$"{second.UniqueId}:{column.UniqueId}"].Section.Width, Is.EqualTo(0.6));
    }

    [Test]
    public void AMirroredLinkMirrorsTheCoreOfItsWalls()
    {
        var linked = new SimulatedModel(Model.Application);
        linked.Wall(linked.LayeredType<WallType>(linked.Concrete(30), 0.2, before: 0.1), (0, 1), (6, 1), 0, 3);
        Model.Link(linked).Placed = () => new(XYZ.Zero, XYZ.BasisX, XYZ.BasisY * -1, XYZ.BasisZ);
        AssertAt(Read().Walls.Single().End, 6, -0.95);
    }

    [TestCase(AttachmentType.Attachment, 1)]
    [TestCase(AttachmentType.Overlay, 0)]
    public void ALinkWithinALinkComesAlongOnlyIfAttached(AttachmentType attachment, int count)
    {
        var middle = new SimulatedModel(Model.Application);
        ((RevitLinkType)middle.Link(LinkedColumn().Model, x: 10).Type).AttachmentType = attachment;
        Model.Link(middle, 90);
        Assert.That(Read().Columns.Select(column => (column.Start.X, column.Start.Y)), Is.EqualTo(Enumerable.Repeat((-1.0, 12.0), count)));
    }

    [Test]
    public void ModelsThatLinkOneAnotherAreEachReadOnce()
    {
        var linked = LinkedColumn().Model;
        foreach (var link in new[] { Model.Link(linked), linked.Link(Model) })
            ((RevitLinkType)link.Type).AttachmentType = AttachmentType.Attachment;
        Assert.That(Read().Columns, Has.Count.EqualTo(1));
    }

    [Test]
    public void ALinkIsReadAtThePhaseThatItsMapGives()
    {
        var linked = LinkedColumn().Model;
        ((RevitLinkType)Model.Link(linked).Type).PhaseMap = new() { [Document.Phases.Items[1].Id] = linked.Document.Phases.Items[0].Id };
        Assert.That(Read().Columns, Is.Empty);
    }

    [Test]
    public void AnUnloadedLinkMakesTheModelIncompleteUntilItIsExcluded()
    {
        var link = Model.Link(null);
        Assert.That(Finding(Read().Findings, "revitLinkUnloaded").Severity, Is.EqualTo(Severity.Incomplete));
        Enter(link, SharedParameter.Exclude, 1);
        Assert.That(Read().Findings.Select(finding => finding.Code), Is.EqualTo(new[] { "revitLinkExcluded" }));
    }

    [Test]
    public void AClosedWorksetMakesTheModelIncomplete()
    {
        Document.IsWorkshared = true;
        Document.Worksets.AddRange([new() { Name = "Torre B" }, new() { Name = "Torre A", IsOpen = true }]);
        Assert.That(Finding(Read().Findings, "revitWorksetClosed").Message, Does.Contain("Torre B"));
    }

    [Test]
    public void ArchitecturalColumnsAreNamedAndNotAnalysed()
    {
        var column = AddColumn();
        column.Kind = BuiltInCategory.OST_Columns;
        var building = Read();
        Assert.That(building.Columns, Is.Empty);
        Assert.That(Finding(building.Findings, "revitArchitecturalColumns").ElementIds, Is.EqualTo(new[] { column.UniqueId }));
    }

    [Test]
    public void ConcreteOfACategoryThatIsNotReadIsNamed(
        [Values(BuiltInCategory.OST_GenericModel, BuiltInCategory.OST_EdgeSlab, BuiltInCategory.OST_Stairs)] BuiltInCategory category
    )
    {
        var block = Model.Build(new Element { FaceMaterials = { Concrete.Id } }, category);
        Model.Build(new Element { FaceMaterials = { Model.Material("Gesso").Id } }, category);
        Assert.That(Finding(Read().Findings, "revitConcreteNotRead").ElementIds, Is.EqualTo(new[] { block.UniqueId }));
    }

    [Test]
    public void AFamilyIsRefused()
    {
        Document.IsFamilyDocument = true;
        Assert.That(Read, Throws.TypeOf<InputRefusedException>().With.Message.Contain("family"));
    }

    [Test]
    public void ReadingStopsWhenCancelled()
    {
        AddColumn();
        Assert.That(() => ModelReader.Read(Document, Language.English, new(canceled: true)), Throws.TypeOf<OperationCanceledException>());
    }

    [Test]
    public void InputsTakeEitherDecimalSign()
    {
        var (column, floor, beam, wall) = (AddColumn(), AddFloor(), AddBeam(), AddWall());
        Enter(column, SharedParameter.StiffnessFactor, "0,65");
        Enter(column, SharedParameter.SteelPercent, "2");
        Enter(floor, SharedParameter.LiveLoad, "3.5");
        Enter(beam, SharedParameter.DeadLoad, " 7,25 ");
        Enter(beam, SharedParameter.TopSteelPercent, "1");
        Enter(wall, SharedParameter.Exclude, 1);
        var building = Read();
        var (post, slab, girder) = (building.Columns[0], building.Slabs[0], building.Beams[0]);
        Assert.That(
            new[] { post.StiffnessFactor, post.Reinforcement.Ratio, slab.Live, slab.Dead, girder.Dead, girder.Reinforcement.TopRatio },
            Is.EqualTo(new double?[] { 0.65, 0.02, 3.5, null, 7.25, 0.01 })
        );
        Assert.That(building.Walls[0].Excluded, Is.True);
    }

    [TestCase("heavy")]
    [TestCase("-1")]
    [TestCase("3500")]
    public void AnInputThatIsNoFitNumberMakesTheModelIncomplete(string text)
    {
        var floor = AddFloor();
        Enter(floor, SharedParameter.LiveLoad, text);
        var finding = Finding(Read().Findings, "revitBadInput");
        Assert.That((finding.Severity, finding.ElementIds.Single()), Is.EqualTo((Severity.Incomplete, floor.UniqueId)));
        Assert.That(finding.Message, Does.Contain("FS Live Load").And.Contain(text));
    }

    private (SimulatedModel Model, Element Column) LinkedColumn()
    {
        var linked = new SimulatedModel(Model.Application, "Structure");
        return (linked, linked.Column(linked.RectangularType(Columns, 0.2, 0.6), linked.Concrete(30), 2, 1, 0, 3));
    }
}
