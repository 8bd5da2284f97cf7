using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Roles;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Core.Verdicts;

namespace RevitFrameStability.Core.Tests.Verdicts;

public class RequiredCheckTests
{
    private static Sketch Frame() => Sketch.Frame([0, 4, 8], [0, 4], 1);

    private static Sketch WithAPost(string material = "steel") =>
        Frame().Change<Column>(column => column.Start is { X: 4, Y: 0 } ? column with { Id = "post", Material = material } : column);

    private static CheckResults Run(Sketch sketch, string elsewhere = "null", Standard standard = Standard.Nbr)
    {
        var design = SettingsFile.Parse($$"""{"design": {"checkedElsewhere": {{elsewhere}} } }""").Design;
        var settings = new CheckSettings
        {
            Standard = standard,
            Loads = new() { Dead = 1, Live = 2 },
            Wind = new() { BasicSpeed = 30, Terrain = WindTerrain.IV },
            Design = design,
        };
        return StabilityCheck.Run(sketch.Build(), settings).Results;
    }

    private static IEnumerable<string> Named(CheckResults results, string code) =>
        results.Findings.Where(finding => finding.Code == code).SelectMany(finding => finding.ElementIds);

    [Test]
    public void EveryCheckOfASoundFrameIsDoneOrDoesNotApply([Values] Standard standard)
    {
        var results = Run(Frame(), standard: standard);

        Assert.That(results.Verdict, Is.AnyOf(Verdict.Pass, Verdict.Warn));
        Assert.That(results.RequiredChecks.Select(row => row.Outcome), Has.None.EqualTo(CheckOutcome.NotChecked));
        var bending = results.RequiredChecks.Single(row => row is { Role: ElementRole.Column, Code: "axialBending" });
        Assert.That((bending.Outcome, bending.Count), Is.EqualTo((CheckOutcome.Done, 6)));
        Assert.That(bending.Clauses.Single(), Does.StartWith(standard == Standard.Nbr ? "NBR 6118" : "EN 1992"));
        var punching = results.RequiredChecks.Single(row => row.Code == "punching");
        Assert.That((punching.Outcome, punching.ElementIds.Count), Is.EqualTo((CheckOutcome.NotApplicable, 1)));
        Assert.That(punching.Reason, Does.Contain("without a beam"));
    }

    [Test]
    public void AParapetAndABeamOnAWallLackNothing()
    {
        var results = Run(Frame().Wall(0, 0, 8, 0, 3, 4, "parapet").Wall(0, 4, 4, 4, 0, 3));

        Assert.That(results.Gaps(), Is.Empty);
        var waived = results.RequiredChecks.Where(row => row.Outcome == CheckOutcome.NotApplicable).Select(row => (row.Role, row.Code));
        Assert.That(waived, Does.Contain((ElementRole.Beam, "deflection")));
    }

    [Test]
    public void OneSteelPostLeavesTheVerdictIncompleteAndTheStabilityKnown()
    {
        var results = Run(WithAPost());

        Assert.That(results.Verdict, Is.EqualTo(Verdict.Incomplete));
        Assert.That(Named(results, "materialNotChecked"), Is.EqualTo(new[] { "post" }));
        Assert.That(results.Parts.Members, Is.EqualTo(PartVerdict.Incomplete));
        Assert.That(new[] { results.Parts.Model, results.Parts.Stability }, Is.All.AnyOf(PartVerdict.Pass, PartVerdict.Warn));
        Assert.That(results.RequiredChecks.Single(row => row.Outcome == CheckOutcome.NotChecked).ElementIds, Is.EqualTo(new[] { "post" }));
    }

    [TestCase("steel", """{"ids": ["post"]}""")]
    [TestCase("steel", """{"materials": ["Steel"]}""")]
    [TestCase("steel", """{"kinds": ["column"]}""")]
    [TestCase("brick", """{"materials": ["masonry"]}""")]
    [TestCase("brick", """{"materials": ["brick"]}""")]
    public void AMemberThatIsAnothersToCheckIsListedAndLeavesTheVerdictAlone(string material, string listed)
    {
        var results = Run(WithAPost(material), listed);

        Assert.That(results.Verdict, Is.AnyOf(Verdict.Pass, Verdict.Warn));
        Assert.That(results.Elements.Single(element => element.Id == "post").Status, Is.Not.EqualTo(ElementStatus.Pass));
    }

    [TestCase("""{"kinds": ["beam"]}""", null)]
    [TestCase("""{"materials": ["steal"]}""", "settingsUnused")]
    [TestCase("""{"ids": ["pots"]}""", "settingNamesNoElement")]
    public void ListingOthersDoesNotCoverIt(string listed, string? warning)
    {
        var results = Run(WithAPost(), listed);

        Assert.That(results.Verdict, Is.EqualTo(Verdict.Incomplete));
        if (warning is not null)
            Assert.That(results.Findings.Select(finding => finding.Code), Does.Contain(warning));
    }

    [Test]
    public void BearingMasonryIsAGapUntilItIsListed()
    {
        static Sketch House() => new Sketch().Room(4, 4, 0, 3, "W").MadeOf("W", "brick").Slab(Sketch.Rectangle(0, 0, 4, 4), 3);

        Assert.That(Run(House()).Gaps(), Does.Contain("bearingMasonry"));
        var listed = Run(House(), """{"materials": ["masonry"]}""");
        Assert.That(listed.Gaps(), Is.Empty);
        Assert.That(Named(listed, "checkedElsewhere"), Is.EquivalentTo(new[] { "WN", "WE", "WS", "WW" }));
    }

    [Test]
    public void APileIsAGapUntilItIsListed()
    {
        static Footing Block(string id, FootingType type, double x, double half, double top, double depth) =>
            new()
            {
                Id = id,
                Type = type,
                Outline = Sketch.Rectangle(x - half, -half, x + half, half),
                Top = top,
                Thickness = depth,
            };
        static Sketch Piled() =>
            Frame().Add(Block("cap", FootingType.PileCap, 0, 0.5, 0, 0.8)).Add(Block("pile", FootingType.Pile, 0, 0.25, -0.8, 8));

        var unlisted = Run(Piled());
        Assert.That(unlisted.Gaps(), Is.EqualTo(new[] { "pileNotChecked" }));
        Assert.That(unlisted.Parts.Foundations, Is.EqualTo(PartVerdict.Incomplete));
        var listed = Run(Piled(), """{"kinds": ["pile"]}""");
        Assert.That(listed.Gaps(), Is.Empty);
        Assert.That(Named(listed, "checkedElsewhere"), Is.EqualTo(new[] { "pile" }));
    }

    [Test]
    public void AListedMemberThatFailsHereIsNamedInAWarning()
    {
        static Sketch Thin() => Frame().Change<Slab>(slab => slab with { Id = "slab", Thickness = 0.06 });

        Assert.That(Run(Thin()).Verdict, Is.EqualTo(Verdict.Fail));
        var listed = Run(Thin(), """{"ids": ["slab"]}""");
        Assert.That(listed.Verdict, Is.EqualTo(Verdict.Warn));
        Assert.That(Named(listed, "failsButCheckedElsewhere"), Is.EqualTo(new[] { "slab" }));
    }

    [Test]
    public void AMemberThatLacksARequiredCheckDoesNotPass()
    {
        var beam = Run(Frame()).Elements.First(element => element.Role == ElementRole.Beam);
        var lacking = beam with { Checks = [.. beam.Checks.Where(check => check.Code != "deflection")] };
        RequiredCheckTable Table(bool liesOnAWall) =>
            new([lacking], new DesignBasis(new(), new()), (waiver, _) => waiver != Waiver.LiesOnWall || liesOnAWall);

        var withheld = Table(liesOnAWall: false).WithholdPasses().Changes.Single().Change(lacking);
        Assert.That((withheld.Status, withheld.Utilisation), Is.EqualTo((ElementStatus.NotChecked, (double?)null)));
        Assert.That(Table(liesOnAWall: false).Rows().Single(row => row.Outcome == CheckOutcome.NotChecked).Code, Is.EqualTo("deflection"));
        Assert.That(Table(liesOnAWall: true).WithholdPasses().Changes, Is.Empty);
    }

    [Test]
    public void TheTableNamesOnlyChecksAndReasonsThatExist([Values] Standard standard)
    {
        var keys = Enum.GetValues<ElementRole>()
            .SelectMany(role => Requirements.Of(role, standard))
            .SelectMany(one =>
                one.Checks.Select(code => "memberCheck." + code)
                    .Concat(one.Waivers.Select(waiver => "waiver." + SettingValue.Spell(waiver)))
                    .Append("required." + one.Code)
            );

        Assert.That(keys.Except(new WordedLog().Texts.Formats.Keys), Is.Empty);
    }
}
