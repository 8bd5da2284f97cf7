using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Files;

public class SettingsFileTests
{
    [Test]
    public void ChoicesAreReadInAnyCaseAndAsNumbers()
    {
        var settings = SettingsFile.Parse(
            """{"standard": "ec", "edition": 2014, "concrete": {"global_modulus": "1,1ECS"}, "exclude": {"kinds": "Wall"}}"""
        );

        Assert.That(settings.Standard, Is.EqualTo(Standard.Eurocode));
        Assert.That(SettingValue.Spell(settings.Edition), Is.EqualTo("2014"));
        Assert.That(settings.Concrete.GlobalModulus, Is.EqualTo(GlobalModulus.RaisedSecant));
        Assert.That(settings.Exclude.Kinds, Is.EqualTo(new[] { ElementKind.Wall }));
    }

    [Test]
    public void OnlyWhatWasGivenIsWritten() =>
        Assert.That(
            SettingsFile.ToJson(SettingsFile.Parse("""{"loads": {"dead": 1.5}, "edition": "2014"}""")).ReplaceLineEndings("\n"),
            Is.EqualTo(
                """
                {
                  "format": "frame-stability-settings/1",
                  "edition": 2014,
                  "loads": {
                    "dead": 1.5
                  }
                }

                """
            )
        );

    [TestCase("""{"stifness": {}}""", "The nearest known key is \"stiffness\"")]
    [TestCase("""{"concrete": {"fck": 30}}""", "The nearest known key is \"defaultFck\"")]
    [TestCase("""{"loads.dead": 1}""", "\"loads\": { \"dead\"")]
    [TestCase("""{"model": {"slabs": "plate"}}""", "model.slabs: \"plate\" is not one of: diaphragm, grillage, shells")]
    [TestCase("""{"concrete": {"defaultFck": 25000}}""", "probably in kPa: that would be 25 MPa")]
    [TestCase("""{"concrete": {"defaultFck": 250}}""", "probably in kgf/cm²")]
    [TestCase(
        """{"loads": {"levels": {"L1": {"live": 2000}}}}""",
        "loads.levels.L1.live: 2000 is outside the plausible range, 0 to 200 kN/m². It is probably in N/m²"
    )]
    [TestCase("""{"stiffness": {"columns": 80}}""", "probably in %: that would be 0.8")]
    [TestCase("", "empty")]
    [TestCase("[]", "an object in braces is expected")]
    public void ARefusalNamesTheCause(string json, string message) =>
        Assert.That(() => SettingsFile.Parse(json), Throws.TypeOf<InputRefusedException>().With.Message.Contains(message));

    [Test]
    public void ARefusalSpeaksPortugueseWhenAsked() =>
        Assert.That(
            () => SettingsFile.Parse("""{"lods": {}}""", Language.Portuguese),
            Throws.Exception.With.Message.StartsWith("linha 1: chave desconhecida")
        );

    [Test]
    public void AnOverlayKeepsWhatItDoesNotMention()
    {
        var firm = SettingsFile.Parse(
            """{"standard": "EC", "loads": {"dead": 1, "live": 2, "levels": {"A": {"dead": 3}, "B": {"dead": 4}}}}"""
        );
        var own = SettingsFile.Parse("""{"loads": {"live": 5, "levels": {"A": {"live": 6}}}}""");
        var expected = SettingsFile.Parse(
            """{"standard": "EC", "loads": {"dead": 1, "live": 5, "levels": {"A": {"dead": 3, "live": 6}, "B": {"dead": 4}}}}"""
        );

        Assert.That(SettingsFile.ToJson(SettingsFile.Overlay(firm, own)), Is.EqualTo(SettingsFile.ToJson(expected)));
    }

    [TestCase(double.NaN, "stiffness.beams: the value is not a finite number")]
    [TestCase(40, "stiffness.beams: 40 is outside")]
    public void SettingsMadeInCodeAreHeldToTheSameRanges(double factor, string message) =>
        Assert.That(
            () => SettingsValidation.Validate(new CheckSettings { Stiffness = new() { Beams = factor } }, new WordedLog().Texts),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains(message)
        );
}
