using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Revit.Parameters;
using RevitFrameStability.Revit.WriteBack;

namespace RevitFrameStability.Revit.Tests.WriteBack;

internal sealed class ResultViewsTests : WriteBackFixture
{
    [Test]
    public void ARunMakesFourViewsAPlanForEachLevelALegendAndTwoSchedules()
    {
        Write(Result(AddColumn().UniqueId, 0.4));
        Assert.That(
            Document.All<View>().Select(view => view.Name),
            Is.EquivalentTo(
                new[]
                {
                    "FS Utilisation",
                    "FS Drift",
                    "FS Share of sway",
                    "FS Gama-Z class",
                    "FS Utilisation - Piso 0",
                    "FS Utilisation - Piso 1",
                    "FS Utilisation - Piso 2",
                    "FS Legend",
                    "FS Members",
                    "FS Storeys",
                }
            )
        );
        var legend = Document
            .All<TextNote>()
            .Where(note => note.OwnerViewId == Named<View>("FS Utilisation - Piso 1").Id)
            .Select(note => note.Text.TrimEnd());
        string[] captions = ["Utilisation", "0-50%", "50-70%", "70-90%", "90-100%", "100%+", "Needs input", "Not checked"];
        Assert.That(legend, Is.EqualTo(captions));
    }

    [Test]
    public void AMemberThatNeedsInputHasItsOwnColourAndKeepsItsUtilisation()
    {
        var column = AddColumn(0);
        Write(Result(column.UniqueId, 1.3) with { Status = ElementStatus.NeedsInput });
        Assert.That(ColourOf(column), Is.EqualTo(((byte)204, (byte)121, (byte)167)));
        Assert.That(Number(column, SharedParameter.Utilisation), Is.EqualTo(1.3));
    }

    [Test]
    public void ColoursFollowTheBandsAndWhatWasNotCheckedIsGrey()
    {
        double?[] utilisations = [0.5, 1, 1.0001, null];
        var columns = utilisations.Select((_, i) => AddColumn(i)).ToList();
        Write([.. columns.Zip(utilisations, (column, utilisation) => Result(column.UniqueId, utilisation))]);
        Assert.That(columns.Select(column => ColourOf(column)), Is.EqualTo(new[] { Blue, ((byte)252, (byte)141, (byte)89), Red, Grey }));
        Assert.That(ColourOf(columns[0], ColourScale.Drift), Is.EqualTo(Grey));
        Assert.That(Named<ViewSchedule>("FS Members").Rows, Is.EqualTo(new[] { columns[2], columns[1], columns[0], columns[3] }));
    }

    [Test]
    public void APlanLooksDownPastTheSlabToItsBeams([Values] PlanViewDirection ofStructuralPlans)
    {
        Document.All<ViewFamilyType>().Single(type => type.ViewFamily == ViewFamily.StructuralPlan).PlanViewDirection = ofStructuralPlans;
        var beam = AddBeam();
        Write(Result(beam.UniqueId, 0.4));
        var plan = Named<ViewPlan>("FS Utilisation - Piso 1");
        Assert.That(plan.Depth, Is.InRange(0.1, beam.get_BoundingBox(null).Min.Z));
        Assert.That((plan.DetailLevel, plan.AreAnalyticalModelCategoriesHidden), Is.EqualTo((ViewDetailLevel.Medium, true)));
    }

    [Test]
    public void UsersViewsAreLeftAloneThoughTheyHaveOurNameOrAreCopiesOfOurs()
    {
        var result = Result(AddColumn().UniqueId, 0.4);
        var namesake = Model.Add(new View3D { Name = "FS Utilisation" });
        Write(result);
        var (ours, copy) = (Named<View>("FS Utilisation (2)"), new View3D());
        ours.CopyTo(copy);
        Model.Add(copy);
        Model.Edit(() => ours.Name = "Renamed");
        var before = (namesake.Describe(), copy.Describe());
        Write(result);
        Assert.That(ResultViews.Find(Document, ColourScale.Utilisation), Is.SameAs(ours));
        ResultWriter.Clear(Document, namesake.Id, Language.English);
        Assert.That(
            (namesake.Describe(), copy.Describe(), copy.IsValidObject, ours.IsValidObject),
            Is.EqualTo((before.Item1, before.Item2, true, false))
        );
    }

    [Test]
    public void ViewsAreMadeThoughNewViewsTakeATemplateStructureIsOffAndALevelHasBannedCharacters()
    {
        var template = Model.Add(new View3D { Name = "Template", IsTemplate = true });
        Document.All<ViewFamilyType>().ForEach(type => type.DefaultTemplate = template.Id);
        Document.StructureEnabled = false;
        var (column, level) = (AddColumn(), Model.Level("Roof", 9));
        Model.Draw(() => level.Put(nameof(level.Name), "Roof [+9]"));
        Write(Result(column.UniqueId, 1.2));
        Assert.That(Named<View>("FS Utilisation - Roof -+9-").ColourOf(column).Red, Is.EqualTo(Red.Item1));
    }

    [Test]
    public void AViewOfOursThatIsOwnedOrHasATemplateIsLeftAsItIs()
    {
        var result = Result(AddColumn().UniqueId, 0.4);
        Write(result);
        Model.Edit(() => Named<View>("FS Drift").ViewTemplateId = Model.Add(new View3D { IsTemplate = true }).Id);
        (Document.IsWorkshared, Named<View>("FS Members").OwnedByOther) = (true, true);
        Assert.That(Write(result).Single().Message, Does.Contain("FS Members"));
    }

    [Test]
    public void WithNoTagFamilyNotesAreAddedOnceAndFollowEachRun()
    {
        var (kept, dropped) = (AddColumn(), AddColumn(5));
        Write(Result(kept.UniqueId, 0.4), Result(dropped.UniqueId, 0.6));
        var plan = Model.Add(new ViewPlan { GenLevel = Document.Levels[1] });
        Assert.That(
            new[] { ResultTags.Tag(Document, plan, Language.English), ResultTags.Tag(Document, plan, Language.English) },
            Is.EqualTo(new[] { (0, 2), (0, 0) })
        );
        Write(Result(kept.UniqueId, 0.75));
        Assert.That(
            Document.All<TextNote>().Where(note => note.OwnerViewId == plan.Id).Select(note => note.Text.TrimEnd()),
            Is.EqualTo(new[] { "0.75" })
        );
    }

    [Test]
    public void ATagFamilyThatShowsOurParameterIsUsedForItsCategory()
    {
        var (column, beam) = (AddColumn(), AddBeam());
        Write(Result(column.UniqueId, 0.4), Result(beam.UniqueId, 0.6));
        FamilySymbol TagType(Guid label) =>
            Model.Add(
                new FamilySymbol { Kind = BuiltInCategory.OST_StructuralColumnTags, Family = Model.Add(new Family { Labels = { label } }) }
            );
        TagType(Guid.NewGuid());
        TagType(Guid.NewGuid()).Family.IsBeingEdited = true;
        var ours = TagType(SharedParameter.UtilisationText.Guid);
        Assert.That(ResultTags.Tag(Document, Named<View>("FS Utilisation - Piso 1"), Language.English), Is.EqualTo((1, 1)));
        Assert.That(
            Document.All<IndependentTag>().Select(tag => (tag.Tagged, tag.Type)),
            Is.EqualTo(new (Element, ElementType)[] { (column, ours) })
        );
        Assert.That(Model.Application.Documents, Is.EqualTo(new[] { Document }));
    }

    [Test]
    public void TaggingSaysWhatItNeeds()
    {
        var column = AddColumn();
        Assert.That(
            () => ResultTags.Tag(Document, Model.Add(new ViewPlan()), Language.English),
            Throws.TypeOf<InputRefusedException>().With.Message.Contain("Run Analyse")
        );
        Write(Result(column.UniqueId, 0.4));
        Assert.That(
            () => ResultTags.Tag(Document, Named<View>("FS Drift"), Language.English),
            Throws.TypeOf<InputRefusedException>().With.Message.Contain("locked")
        );
    }
}
