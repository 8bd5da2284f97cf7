using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Workflows.Export;

namespace RevitFrameStability.Cli.Commands;

internal sealed class ExportCommand()
    : ToolCommand(
        "export",
        "Write the building as JSON, and its analytical model as an OpenSees script.",
        CommonOptions.Model,
        CommonOptions.Settings,
        CommonOptions.Out
    )
{
    private const string BuildingName = "building.json";
    private const string ScriptName = "opensees.tcl";

    public override int Run(Session session)
    {
        var path = session.Value(CommonOptions.Model);
        var settings = session.ReadSettings();
        var building = ModelFile.Read(path, session);
        session.OpenOutput();
        var (buildingPath, scriptPath) = (Path.Combine(session.OutputFolder, BuildingName), Path.Combine(session.OutputFolder, ScriptName));
        if (string.Equals(Path.GetFullPath(buildingPath), Path.GetFullPath(path), StringComparison.OrdinalIgnoreCase))
            throw session.Refuse("output.isInput", path);

        using var files = new AtomicFiles();
        files.Add(buildingPath, stream => BuildingFile.Format.Write(stream, building));
        files.AddText(scriptPath, writer => OpenSeesScript.Write(writer, building, settings, session.RunOptions()));
        files.Commit();
        session.ListWritten([buildingPath, scriptPath]);
        return ExitStatus.Success;
    }
}
