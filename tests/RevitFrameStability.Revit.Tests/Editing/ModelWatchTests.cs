using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Revit.Runs;
using RevitFrameStability.Revit.Storage;
using RevitFrameStability.Revit.Tests.WriteBack;

namespace RevitFrameStability.Revit.Tests.Editing;

internal sealed class ModelWatchTests : WriteBackFixture
{
    [TestCase("write results", false)]
    [TestCase("add a view", false)]
    [TestCase("delete a view", false)]
    [TestCase("delete a column", true)]
    [TestCase("resize a type", true)]
    [TestCase("change a material", true)]
    [TestCase("save settings", true)]
    [TestCase("undo the results", true)]
    public void OnlyEditsThatMayChangeResultsMakeThemStale(string edit, bool stale)
    {
        var (column, view) = (AddColumn(), Model.Add(new View3D()));
        var watch = new ModelWatch(Document);
        Model.Application.DocumentChanged += (_, change) => watch.Observe(change);
        Write(Result(column.UniqueId, 0.4));
        Action change = edit switch
        {
            "write results" => () => Write(Result(column.UniqueId, 0.5)),
            "add a view" => () => Model.Edit(() => Document.Add(new ViewPlan())),
            "delete a view" => () => Model.Edit(() => Document.Delete([view.Id])),
            "delete a column" => () => Model.Edit(() => Document.Delete([column.Id])),
            "resize a type" => () => Model.Edit(() => column.Symbol.Parameters.First().Set(2.0)),
            "change a material" => () => Model.Edit(() => Concrete.StructuralAssetId = ElementId.InvalidElementId),
            "save settings" => () => SettingsStore.Write(Document, new CheckSettings(), Language.English),
            _ => Document.Undo,
        };
        change();
        Assert.That(watch.Stale, Is.EqualTo(stale));
    }
}
