using System.Diagnostics;
using System.Text;
using RevitFrameStability.Cli.Commands;
using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows.Auditing;
using RevitFrameStability.Reports;

namespace RevitFrameStability.Cli.Auditing;

/// <summary>A model file that is checked in a process of its own, which can be held to a heap size and killed if it hangs.</summary>
internal sealed class ModelProcess(string root, string file, CheckSettings firmSettings, Language language) : AuditModel(file)
{
    private const string SettingsName = "settings.json";

    private string FullPath => Path.Combine(root, File);

    /// <summary>Files count by what they hold, not by where they lie, which differs from machine to machine.</summary>
    public override string Fingerprint() => Content(FullPath) + SettingsFile.ToJson(SettingsFile.WithPaths(Settings(), Content));

    public override AuditJob Open(CancellationToken cancellation)
    {
        var settings = Settings();
        return (folder, memory, stop) =>
        {
            SettingsFile.Write(Path.Combine(folder, SettingsName), settings);
            return Check(folder, memory, stop);
        };
    }

    /// <summary>A named pipe has no length, and reading it here could hang the whole audit.</summary>
    private static string Content(string path) => new FileInfo(path) is { Exists: true, Length: > 0 } ? ModelFile.Hash(path) : "";

    /// <summary>The firm's, under those of the model's folder, under the model's own.</summary>
    private CheckSettings Settings()
    {
        string[] beside = [Path.Combine(Path.GetDirectoryName(FullPath)!, SettingsName), ModelFile.SettingsBeside(FullPath)];
        return beside.Where(Path.Exists).Select(path => SettingsFile.Read(path, language)).Aggregate(firmSettings, SettingsFile.Overlay);
    }

    private CheckResults Check(string folder, long memory, CancellationToken cancellation)
    {
        using var worker = Process.Start(Worker(folder, memory))!;
        string errors;
        using (cancellation.Register(worker.Kill))
        {
            errors = worker.StandardError.ReadToEnd().Trim();
            worker.WaitForExit();
        }

        cancellation.ThrowIfCancellationRequested();
        return worker.ExitCode switch
        {
            ExitStatus.Success => ResultsFile.Read(Path.Combine(folder, ReportFiles.ResultsName), language),
            ExitStatus.Refused => throw new InputRefusedException(errors),
            ExitStatus.OutOfMemory => throw new InsufficientMemoryException(errors),

            // Where the heap is too small even to report it, the runtime itself speaks.
            _ when errors.Contains("Out of memory", StringComparison.OrdinalIgnoreCase)
                    || errors.Contains("OutOfMemory", StringComparison.Ordinal) => throw new InsufficientMemoryException(errors),
            _ => throw new InvalidOperationException($"{errors.Split('\n')[0].Trim()} [{worker.ExitCode}]"),
        };
    }

    /// <summary>It runs in the audited folder, so that its messages name the model as the audit does.</summary>
    private ProcessStartInfo Worker(string folder, long memory)
    {
        var start = ToolProcess.StartInfo([
            WorkerCommand.CommandName,
            "--settings",
            Path.Combine(folder, SettingsName),
            "--out",
            folder,
            "--",
            File,
        ]);
        start.WorkingDirectory = root;
        start.RedirectStandardInput = true;
        start.RedirectStandardError = true;
        start.StandardErrorEncoding = Encoding.UTF8;
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{memory:X}";
        return start;
    }
}
