using System.Diagnostics;
using RevitFrameStability.Cli.Auditing;
using RevitFrameStability.Cli.Sessions;

namespace RevitFrameStability.Cli.Tests;

internal sealed record Outcome(int Status, string Output, string Errors);

/// <summary>Runs the tool, and gives it small buildings to check.</summary>
internal static class Tool
{
    /// <summary>One storey on four stout columns, which stands under any default.</summary>
    public const string Pavilion = """
        {
          "format": "frame-stability-building/1",
          "name": "Pavilhão",
          "materials": [{"id": "C30", "kind": "concrete", "fck": 30}],
          "columns": [
            {"id": "P1", "start": [0, 0, 0], "end": [0, 0, 3], "section": {"width": 0.4, "depth": 0.4}, "material": "C30"},
            {"id": "P2", "start": [4, 0, 0], "end": [4, 0, 3], "section": {"width": 0.4, "depth": 0.4}, "material": "C30"},
            {"id": "P3", "start": [4, 4, 0], "end": [4, 4, 3], "section": {"width": 0.4, "depth": 0.4}, "material": "C30"},
            {"id": "P4", "start": [0, 4, 0], "end": [0, 4, 3], "section": {"width": 0.4, "depth": 0.4}, "material": "C30"}
          ],
          "beams": [
            {"id": "V1", "start": [0, 0, 3], "end": [4, 0, 3], "section": {"width": 0.2, "depth": 0.5}, "material": "C30"},
            {"id": "V2", "start": [4, 0, 3], "end": [4, 4, 3], "section": {"width": 0.2, "depth": 0.5}, "material": "C30"},
            {"id": "V3", "start": [4, 4, 3], "end": [0, 4, 3], "section": {"width": 0.2, "depth": 0.5}, "material": "C30"},
            {"id": "V4", "start": [0, 4, 3], "end": [0, 0, 3], "section": {"width": 0.2, "depth": 0.5}, "material": "C30"}
          ],
          "slabs": [{"id": "L1", "top": 3, "thickness": 0.15, "outline": [[0, 0], [4, 0], [4, 4], [0, 4]], "material": "C30"}]
        }
        """;

    /// <summary>150 kN/m² on columns with a hundredth of their stiffness: the pavilion buckles.</summary>
    public const string CrushingLoad = """{"loads": {"dead": 150}, "stiffness": {"columns": 0.01}}""";

    public static Outcome Run(params string[] arguments) => Run(CancellationToken.None, arguments);

    public static Outcome Run(CancellationToken cancellation, params string[] arguments)
    {
        using StringWriter output = new(),
            errors = new();
        var status = Application.Run(arguments, new Terminal(output, errors), cancellation);
        return new(status, output.ToString(), errors.ToString());
    }

    /// <summary>In a process of its own, with a cap on its heap. One that runs for two minutes has hung, and is killed.</summary>
    public static Outcome RunCapped(int megabytes, params string[] arguments)
    {
        var start = ToolProcess.StartInfo(arguments);
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{(long)megabytes << 20:X}";
        return Finish(start);
    }

    /// <summary>In a process of its own, whose writes fail once a file has some 20 kB, as on a disk that fills.</summary>
    public static Outcome RunShortOfDisk(params string[] arguments)
    {
        var tool = ToolProcess.StartInfo(arguments);
        var start = new ProcessStartInfo(
            "sh",
            ["-c", "trap '' XFSZ; ulimit -f 40; exec \"$@\"", "sh", tool.FileName, .. tool.ArgumentList]
        );

        // The runtime would map its compiled code through a file larger than that.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        return Finish(start);
    }

    private static Outcome Finish(ProcessStartInfo start)
    {
        start.RedirectStandardError = true;
        using var process = Process.Start(start);
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var kill = deadline.Token.Register(process.Kill);
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, "", errors);
    }

    /// <returns>The path of the file.</returns>
    public static string Put(this ScratchFolder folder, string name, string content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(folder.File(name)));
        File.WriteAllText(folder.File(name), content);
        return folder.File(name);
    }
}
