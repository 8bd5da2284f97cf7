using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Presentation.Settings;

namespace RevitFrameStability.Presentation.Tests.Settings;

internal sealed class SettingsViewModelTests
{
    [Test]
    public void EveryFieldIsAKeyOfTheFileAndHasALabel([Values] Language language) =>
        Assert.That(
            new SettingsViewModel(new(), language).Pages.SelectMany(page => page.Fields).Select(setting => setting.Label),
            Is.Unique.And.All.Not.Empty
        );

    [Test]
    public void SavingUntouchedSettingsChangesNothingEvenInKeysThatAreNotShown(
        [Values("core-18", "revit-tower-9")] string sample,
        [Values] Language language
    )
    {
        var settings = SettingsFile.Read(Repository.Sample(sample + ".settings.json"));
        Assert.That(SettingsFile.ToJson(Saved(new(settings, language))), Is.EqualTo(SettingsFile.ToJson(settings)));
    }

    [Test]
    public void TheFirstRunAsksOnlyForPlaceStandardWindAndSeismicity() =>
        Assert.That(
            new SettingsViewModel(null, Language.English).Fields.Where(setting => setting.Applies).Select(setting => setting.Spec.Path),
            Is.EqualTo(new[] { "site.municipality", "standard", "wind.basicSpeed", "wind.terrain", "seismic.standard" })
        );

    [Test]
    public void AMunicipalityOnTheFirstRunChoosesThePortugueseStandards()
    {
        var dialog = new SettingsViewModel(null, Language.English);
        dialog["site.municipality"].Text = "Lagoa";
        Assert.That(Saved(dialog), Is.Null);
        Assert.That(dialog.Problem, Does.Contain("Lagoa (Faro)"));

        dialog["site.municipality"].Text = "loures";
        var saved = Saved(dialog);
        Assert.That(
            (saved.Site.Municipality, saved.Annex.Value, saved.Seismic.Standard.Value),
            Is.EqualTo(("loures", NationalAnnex.Portugal, SeismicStandard.Eurocode8Portugal))
        );
    }

    [Test]
    public void AnAnnexWithNoStandardIsKept() =>
        Assert.That(Saved(new(new() { Annex = NationalAnnex.Portugal }, Language.English)).Annex, Is.EqualTo(NationalAnnex.Portugal));

    [Test]
    public void ValuesAreTypedInTheUnitShownWithEitherDecimalSign()
    {
        var dialog = new SettingsViewModel(new(), Language.Portuguese);
        (dialog["design.cover"].Text, dialog["wind.eccentricity"].Text, dialog["loads.roof.live"].Text) = ("35", "7,5", "1.5");
        var saved = Saved(dialog);
        Assert.That(new[] { saved.Design.Cover, saved.Wind.Eccentricity, saved.Loads.Roof.Live }, Is.EqualTo(new[] { 0.035, 0.075, 1.5 }));
    }

    [TestCase("design.cover", "0.03", "Cover: Type a value from 10 to 100 mm")]
    [TestCase("loads.dead", "2 kN", "Dead load, besides self-weight: Type a number, with no unit")]
    [TestCase("seismic.zone", "1.5", "Seismic zone: Type a whole number")]
    public void ABadValueIsNotSavedAndItsPageIsShown(string path, string text, string problem)
    {
        var dialog = new SettingsViewModel(new(), Language.English);
        dialog.UseBrazilCommand.Execute(null);
        dialog[path].Text = text;
        Assert.That((Saved(dialog), dialog.Problem), Is.EqualTo(((CheckSettings)null, problem)));
        Assert.That(dialog.Fields, Does.Contain(dialog[path]));
    }

    [Test]
    public void ThePresetOfAnotherCountryDropsTheWindSpeedAndKeepsTheLoads()
    {
        var dialog = new SettingsViewModel(SettingsFile.Read(Repository.Sample("office-10.settings.json")), Language.English);
        dialog.UsePortugalCommand.Execute(null);
        var saved = Saved(dialog);
        Assert.That(
            (saved.Standard.Value, saved.Annex.Value, saved.Seismic.Standard.Value),
            Is.EqualTo((Standard.Eurocode, NationalAnnex.Portugal, SeismicStandard.Eurocode8Portugal))
        );
        Assert.That(saved.Wind, Is.EqualTo(new WindSettings()));
        Assert.That(saved.Loads.Dead, Is.Not.Null);
    }

    [Test]
    public void NoSeismicStandardMeansNoSeismicCheck()
    {
        var dialog = new SettingsViewModel(SettingsFile.Read(Repository.Sample("core-18.settings.json")), Language.English);
        dialog["seismic.standard"].Chosen = dialog["seismic.standard"].Choices[0];
        Assert.That(Saved(dialog).Seismic, Is.Null);
    }

    [Test]
    public void ExportedSettingsAreTheToolsFileAndABadImportChangesNothing()
    {
        using var folder = new ScratchFolder();
        var dialog = new SettingsViewModel(new() { Wind = new() { BasicSpeed = 41 } }, Language.English);
        File.WriteAllText(folder.File("bad.json"), """{ "wind": { "basicSped": 30 } }""");
        dialog.Import(folder.File("bad.json"));
        Assert.That(dialog.Problem, Does.Contain("basicSpeed"));
        dialog.Export(folder.File("out.json"));
        Assert.That(SettingsFile.Read(folder.File("out.json")).Wind.BasicSpeed, Is.EqualTo(41));
    }

    private static CheckSettings Saved(SettingsViewModel dialog)
    {
        dialog.SaveCommand.Execute(null);
        return dialog.Result;
    }
}
