using Autodesk.Revit.DB;
using Autodesk.Revit.DB.ExtensibleStorage;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Revit.Editing;
using RevitFrameStability.Revit.Parameters;

namespace RevitFrameStability.Revit.Storage;

/// <summary>Keeps the settings in the model as the text of a settings file, whose format key carries its version.</summary>
internal static class SettingsStore
{
    private static readonly TextSchema Schema = new("5d0c6f0e-7a3b-4c56-9f0d-2b1e8a47c931", "RevitFrameStabilitySettings");

    /// <summary>Null where the model has none yet.</summary>
    /// <exception cref="InputRefusedException">A later version of the add-in wrote them.</exception>
    public static CheckSettings? Read(Document document, Language language)
    {
        try
        {
            return Find(document) is { } storage ? SettingsFile.Parse(Schema.Read(storage)!, language) : null;
        }
        catch (InputRefusedException refusal)
        {
            throw new InputRefusedException(Texts.Of<ModelEdit>(language).Text("settings.unreadable", refusal.Message), refusal);
        }
    }

    /// <summary>Also adds the input parameters to the model, so that a modeller can use them before the first run.</summary>
    public static void Write(Document document, CheckSettings settings, Language language) =>
        Write(document, SettingsFile.ToJson(settings), language);

    public static void Write(Document document, string json, Language language)
    {
        var log = new WordedLog(Texts.Of<ModelEdit>(language));
        var storage = Find(document);
        if (storage is not null && !EditRights.Borrow(document, [storage], log).Allow(storage))
            throw new InputRefusedException(log.Text("settings.owned"));
        using var edit = new ModelEdit(document, log.Text("undo.settings"), log);
        edit.WriteResults(() => ParameterBinder.Bind(document, SharedParameter.Inputs));
        if (storage is null || Schema.Read(storage) != json)
            edit.ChangeModel(() => Schema.Write(storage ?? DataStorage.Create(document), json));
        edit.Complete();
    }

    public static bool Holds(Element element) => Schema.Read(element) is not null;

    /// <summary>Two users may each have made one before synchronising. All then agree on the first by id.</summary>
    private static Element? Find(Document document) => Schema.Holders(document).MinBy(element => element.UniqueId, StringComparer.Ordinal);
}
