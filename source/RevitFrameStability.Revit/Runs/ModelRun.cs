using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Events;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Revit.Extraction;
using RevitFrameStability.Revit.Storage;
using RevitFrameStability.Revit.WriteBack;

namespace RevitFrameStability.Revit.Runs;

/// <summary>
/// One analysis of a document. It copies the model when it is made, so that any thread may solve it while the user works on,
/// and writes the results back only if they still describe the model.
/// </summary>
internal sealed class ModelRun
{
    private readonly CheckSettings? _stored;
    private readonly ModelWatch _watch;

    /// <param name="settings">Their language must be given.</param>
    public ModelRun(Document document, CheckSettings settings)
    {
        (Document, Settings) = (document, settings);
        (_stored, Building, _watch) = (SettingsStore.Read(document, Language), ModelReader.Read(document, Language), new(document));
    }

    public Document Document { get; }

    public Building Building { get; }

    public CheckSettings Settings { get; }

    public Language Language => Settings.Language!.Value;

    /// <summary>Null until the run is finished.</summary>
    public CheckRun? Outcome { get; private set; }

    /// <summary>What could not be written to the model.</summary>
    public IReadOnlyList<Finding> Notes { get; private set; } = [];

    public bool IsStale => _watch.Stale;

    public void Observe(DocumentChangedEventArgs change) => _watch.Observe(change);

    /// <summary>After any edit at all, the model is read again and compared.</summary>
    public bool StillDescribesModel()
    {
        static string? Json(CheckSettings? settings) => settings is null ? null : SettingsFile.ToJson(settings);
        if (_watch.Edited)
        {
            _watch.Settle(
                Json(SettingsStore.Read(Document, Language)) != Json(_stored)
                    || BuildingFile.ToJson(ModelReader.Read(Document, Language) with { Name = Building.Name })
                        != BuildingFile.ToJson(Building)
            );
        }

        return !IsStale;
    }

    /// <summary>The outcome is kept even where writing fails, so that the user can still read it.</summary>
    /// <returns>False where the model has changed, and nothing was written.</returns>
    public bool Finish(CheckRun outcome, DateTimeOffset time)
    {
        Outcome = outcome;
        Notes =
        [
            new()
            {
                Severity = Severity.Warning,
                Code = "revitNotWritten",
                Message = Texts.Of<ModelRun>(Language).Text("revitNotWritten"),
            },
        ];
        if (!StillDescribesModel())
            return false;
        Notes = ResultWriter.Write(Document, outcome, time);
        return true;
    }
}
