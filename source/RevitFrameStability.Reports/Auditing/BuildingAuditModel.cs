using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows.Auditing;

namespace RevitFrameStability.Reports.Auditing;

/// <summary>
/// A building that is checked inside this process, for hosts such as Revit. It is held to the time limit by cancellation,
/// and cannot be held to a share of the memory.
/// </summary>
/// <param name="fingerprint">Changes whenever the source does.</param>
/// <param name="open">Called on the thread that runs the audit, and only where the model has changed.</param>
internal sealed class BuildingAuditModel(string file, string fingerprint, Func<CancellationToken, Building> open, CheckSettings settings)
    : AuditModel(file)
{
    public override string Fingerprint() => fingerprint + SettingsFile.ToJson(settings);

    public override AuditJob Open(CancellationToken cancellation)
    {
        var building = open(cancellation);
        return (folder, _, stop) =>
        {
            var run = StabilityCheck.Run(building, settings, new RunOptions { Cancellation = stop });
            ReportFiles.Write(folder, run, new ReportOptions { Cancellation = stop });
            return run.Results;
        };
    }
}
