using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Sites;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Roles;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Basis;

public class ImpliedSettingsTests
{
    private static readonly Texts English = new WordedLog().Texts;

    private static CheckSettings Implied(string json) => ImpliedSettings.Of(SettingsFile.Parse(json), new());

    private static CheckResults Run(string json) =>
        StabilityCheck.Run(Sketch.Frame([0, 4], [0, 4], 1).Build(), SettingsFile.Parse(json)).Results;

    [TestCase("""{"annex": "PT"}""", Standard.Eurocode)]
    [TestCase("""{"annex": "recommended"}""", Standard.Eurocode)]
    [TestCase("""{"wind": {"zone": "A"}}""", Standard.Eurocode)]
    [TestCase("""{"standard": "NBR", "annex": "PT"}""", Standard.Nbr)]
    [TestCase("{}", Standard.Nbr)]
    public void AKeyOfTheEurocodesChoosesThemUnlessAStandardIsGiven(string json, Standard standard) =>
        Assert.That(StabilityCheck.Inspect(new(), SettingsFile.Parse(json)).Results.Standard, Is.EqualTo(standard));

    [TestCase("""{"standard": "NBR", "annex": "PT", "wind": {"zone": "A"}}""", "annex, wind.zone")]
    [TestCase("""{"annex": "PT", "edition": "2014", "wind": {"sizeClass": "B"}}""", "edition, wind.sizeClass")]
    [TestCase("""{"standard": "EC", "wind": {"zone": "A", "basicSpeed": 25}}""", "wind.zone")]
    [TestCase("""{"wind": {"forcesX": [10], "dragX": 1.2}}""", "wind.dragX")]
    [TestCase("""{"model": {"coreBars": "perCore"}}""", "model.coreBars")]
    [TestCase("""{"foundations": {"seismicPressure": 400}}""", "foundations.seismicPressure")]
    [TestCase("""{"annex": "PT", "seismic": {"region": "azores", "zoneType1": 1.3}}""", "seismic.zoneType1")]
    [TestCase("""{"site": {"municipality": "Faro"}, "seismic": {"standard": "none", "ground": "B"}}""", "seismic.*")]
    public void AKeyWithNoEffectIsNamed(string json, string keys)
    {
        var finding = StabilityCheck.Inspect(new(), SettingsFile.Parse(json)).Results.Findings.Single(one => one.Code == "settingsUnused");

        Assert.That(finding.Severity, Is.EqualTo(Severity.Warning));
        Assert.That(finding.Message, Does.Contain($": {keys}."));
    }

    [Test]
    public void AMunicipalityGivesTheResultsOfItsZones()
    {
        var named = Run("""{"site": {"municipality": "Loures"}}""");
        var typed = Run("""{"annex": "PT", "wind": {"zone": "A"}, "seismic": {"zoneType1": 1.3, "zoneType2": 2.3}}""");

        Assert.That(named.Seismic.Spectra.Select(spectrum => spectrum.GroundAcceleration), Is.EqualTo(new[] { 1.5, 1.7 }).Within(1e-9));
        Assert.That((named.Wind.X, named.Seismic.X.BaseShear), Is.EqualTo((typed.Wind.X, typed.Seismic.X.BaseShear)));
        Assert.That(named.Findings.Single(finding => finding.Code == "municipality").Message, Does.Contain("Paulo Cachim"));
    }

    [TestCase("Águeda", "0101")]
    [TestCase(" AGUEDA ", "0101")]
    [TestCase("A\u0301gueda", "0101")]
    [TestCase("101", "0101")]
    [TestCase("albergaria a velha", "0102")]
    [TestCase("Lagoa (Faro)", "0806")]
    [TestCase("lagoa, açores", "4201")]
    [TestCase("4201", "4201")]
    public void ItIsNamedAsPeopleTypeIt(string typed, string code) =>
        Assert.That(Municipality.Named(typed, English).Code, Is.EqualTo(code));

    [TestCase("Lagoa", "\"Lagoa (Faro)\", 0806; \"Lagoa (Ilha de São Miguel)\", 4201")]
    [TestCase("Lourse", "The nearest name is \"Loures (Lisboa)\"")]
    public void ANameThatFindsNoneOrSeveralIsRefused(string typed, string message) =>
        Assert.That(() => Municipality.Named(typed, English), Throws.TypeOf<InputRefusedException>().With.Message.Contains(message));

    [Test]
    public void EveryMunicipalityIsFoundAndLeavesNoKeyUnused()
    {
        Assert.That(Municipality.All, Has.Count.EqualTo(308));
        foreach (var place in Municipality.All)
        {
            var log = new RunLog();
            var settings = ImpliedSettings.Of(new() { Site = new() { Municipality = place.FullName } }, log);
            new UnusedSettings(settings, log).Report(new());

            Assert.That((settings.Seismic.ZoneType1, settings.Seismic.ZoneType2), Is.EqualTo((place.ZoneType1, place.ZoneType2)));
            Assert.That(ImpliedSettings.Of(settings, log), Is.EqualTo(settings));
            Assert.That(log.Notes.Select(note => note.Severity), Is.All.EqualTo(Severity.Info), place.Name);
        }
    }

    [Test]
    public void WhatIsGivenStands()
    {
        var mainland = Implied("""{"site": {"municipality": 1107}, "wind": {"basicSpeed": 33}, "seismic": {"zoneType1": 1.1}}""");
        var island = Implied("""{"site": {"municipality": "Corvo"}, "seismic": {"referenceAcceleration": 2}}""");

        Assert.That((mainland.Wind.Zone, mainland.Seismic.ZoneType1, mainland.Seismic.ZoneType2), Is.EqualTo(((WindZone?)null, 1.1, 2.3)));
        Assert.That((island.Seismic.Region, island.Seismic.ZoneType2), Is.EqualTo((PortugueseRegion.Azores, (double?)null)));
    }

    [Test]
    public void LandInBothWindZonesTakesTheStronger() =>
        Assert.That(Implied("""{"site": {"municipality": "Águeda"}}""").Wind.Zone, Is.EqualTo(WindZone.B));

    [TestCase("NBR15421", "0.15", true)]
    [TestCase("NBR15421", "0.25", false)]
    [TestCase("EC8", "0.36", true)]
    [TestCase("EC8", "0.4", false)]
    [TestCase("EC8", "0", false)]
    [TestCase("EC8-PT", "0.25", true)]
    [TestCase("EC8-PT", "0.35", false)]
    public void AnAccelerationInGWithholdsThePass(string standard, string acceleration, bool isWithheld)
    {
        var results = Run($$"""{"seismic": {"standard": "{{standard}}", "referenceAcceleration": {{acceleration}} } }""");

        Assert.That(results.Gaps().Contains("accelerationInG"), Is.EqualTo(isWithheld));
    }
}
