using System.Collections.Concurrent;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Ifc;
using RevitFrameStability.Revit.Parameters;
using RevitFrameStability.Revit.Runs;
using Building = RevitFrameStability.Core.Buildings.Building;

namespace RevitFrameStability.Revit.Tests;

/// <summary>A building drawn in Revit, in feet, must give what the engine gives for its file.</summary>
internal sealed class WholeBuildingTests
{
    private static readonly ConcurrentDictionary<string, Reference> References = new();

    public enum Setting
    {
        /// <summary>In groups, workshared, and under a Portuguese culture.</summary>
        Native,
        TurnedLink,
    }

    [TestCase("office-10", Setting.Native)]
    [TestCase("core-18", Setting.Native)]
    [TestCase("core-18", Setting.TurnedLink)]
    [SetCulture("pt-BR")]
    [SetUICulture("pt-BR")]
    public void ASampleGivesTheToolsResults(string name, Setting setting) =>
        Compare(References.GetOrAdd(name, _ => Solve(BuildingFile.Read(Repository.Sample(name + ".building.json")), name)), setting);

    [Test]
    [Category(Repository.SharedCategory)]
    [SetCulture("pt-BR")]
    public void ARealExportGivesTheToolsResults([Values] Setting setting) =>
        Compare(
            References.GetOrAdd("tower", _ => Solve(IfcFile.Read(Repository.Shared("ifc/revit2017-tower.ifc")), "revit-tower-9")),
            setting
        );

    private static Reference Solve(Building building, string settingsName)
    {
        var settings = SettingsFile.Read(Repository.Sample(settingsName + ".settings.json")) with { Language = Language.English };
        return new(building, settings, StabilityCheck.Run(building, settings).Results);
    }

    private static void Compare(Reference expected, Setting setting)
    {
        var (model, prefix, settings) = Draw(expected, setting);
        string IdOf(string id) => prefix + BuildingDrawer.UniqueIdOf(id);
        var run = new ModelRun(
            model.Document,
            settings with
            {
                Exclude = settings.Exclude with { Ids = settings.Exclude.Ids?.Select(IdOf).ToList() },
            }
        );
        Assert.That(run.Finish(StabilityCheck.Run(run.Building, run.Settings), DateTimeOffset.UnixEpoch));

        var (wanted, results) = (expected.Results, run.Outcome.Results);
        double? Written(Element element, SharedParameter parameter) =>
            element.get_Parameter(parameter.Guid) is { HasValue: true } value ? value.AsDouble() : null;
        Assert.That(results.Stability, Is.Not.Null, string.Join('\n', results.Findings.Select(finding => finding.Message)));
        var project = model.Document.ProjectInformation;
        Assert.That(
            new[]
            {
                Written(project, SharedParameter.GammaZX),
                Written(project, SharedParameter.GammaZY),
                Written(project, SharedParameter.Period),
                results.Model.DeadLoad,
            },
            Is.EqualTo(
                    new[]
                    {
                        wanted.Stability.X.GammaZ,
                        wanted.Stability.Y.GammaZ,
                        wanted.Modes is [var mode, ..] ? mode.Period : null,
                        wanted.Model.DeadLoad,
                    }
                )
                .Within(0.01)
                .Percent
        );
        var top = model.Document.GetElement(results.Storeys[^1].LevelId);
        Assert.That(Written(top, SharedParameter.DriftY), Is.EqualTo(1000 * wanted.Storeys[^1].Y.Drift).Within(0.01).Percent);
        Assert.That(Written(top, SharedParameter.ThetaX), Is.EqualTo(wanted.Seismic?.Storeys[^1].X.Theta).Within(0.01).Percent);
        Assert.That(
            Written(top, SharedParameter.SeismicDriftY),
            Is.EqualTo(1000 * wanted.Seismic?.Storeys[^1].Y.Drift).Within(0.01).Percent
        );

        var read = results.Elements.ToDictionary(element => element.Id);
        var analysed = wanted.Elements.Where(element => element.Status is ElementStatus.Pass or ElementStatus.Fail).ToList();
        Assert.That(
            analysed.Select(element =>
                setting == Setting.Native
                    ? Written(model.Document.GetElement(IdOf(element.Id)), SharedParameter.Utilisation)
                    : read[IdOf(element.Id)].Utilisation
            ),
            Is.EqualTo(analysed.Select(element => element.Utilisation)).Within(0.5).Percent
        );
        Assert.That(results.Verdict, Is.EqualTo(wanted.Verdict));
    }

    private static (SimulatedModel Model, string Prefix, CheckSettings Settings) Draw(Reference reference, Setting setting)
    {
        const double Turn = 30;
        var drawn = BuildingDrawer.Draw(BuildingFile.ToJson(reference.Building));
        if (setting == Setting.Native)
        {
            drawn.Document.IsWorkshared = true;
            foreach (var storey in drawn.Document.Instances(Collect.MemberCategories).GroupBy(element => element.LevelId))
                drawn.Group(storey);
            return (drawn, "", reference.Settings);
        }

        var host = new SimulatedModel(drawn.Application, "Host");
        foreach (var level in reference.Building.Levels)
            host.Level(level.Name, level.Elevation);
        var model = reference.Settings.Model with { AxisAngle = reference.Results.Model.AxisAngle + Turn };
        return (host, host.Link(drawn, Turn, 120, -45).UniqueId + ":", reference.Settings with { Model = model });
    }

    private sealed record Reference(Building Building, CheckSettings Settings, CheckResults Results);
}
