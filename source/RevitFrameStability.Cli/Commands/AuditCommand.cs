using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using RevitFrameStability.Cli.Auditing;
using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Workflows.Auditing;

namespace RevitFrameStability.Cli.Commands;

internal sealed class AuditCommand()
    : ToolCommand(
        "audit",
        "Check every model beneath a folder. Writes audit.json, audit.html, audit.xlsx and JUnit XML. A rerun skips what has not changed.",
        Folder,
        CommonOptions.Settings,
        CommonOptions.Out,
        CommonOptions.Refined,
        Jobs,
        Memory,
        TimeLimit,
        Part,
        Force
    )
{
    /// <summary>By default no job gets less, since a 40-storey tower needs about this much.</summary>
    private const long MemoryPerJob = 1024L * FileLimits.Megabyte;

    private static readonly Argument<string> Folder = new("FOLDER")
    {
        Description = "Searched with all its subfolders, and never written to.",
    };
    private static readonly Option<double?> Jobs = CommonOptions.Number(
        "--jobs",
        "N",
        "Models checked at once. [default: one a core, as memory allows]",
        1,
        256
    );
    private static readonly Option<double?> Memory = CommonOptions.Number(
        "--memory",
        "MB",
        "For all jobs together. [default: half the machine's]",
        64,
        1e7
    );
    private static readonly Option<double?> TimeLimit = CommonOptions.Number(
        "--time-limit",
        "SECONDS",
        "For each model. [default: 600]",
        0.01,
        1e6
    );
    private static readonly Option<bool> Force = new("--force") { Description = "Check every model again, changed or not." };

    private static readonly Option<Shard?> Part = new("--shard")
    {
        Description = "Check only part K of N, to spread an audit over machines. Join the parts with merge.",
        HelpName = "K/N",
        CustomParser = ParseShard,
    };

    public override int Run(Session session)
    {
        var settings = session.ReadSettings();
        var folder = new ModelFolder(session.Value(Folder), session);
        session.OpenOutput();
        var models = folder.Models.Select(file => new ModelProcess(folder.Root, file, settings, session.Language));
        var audit = session.Terminal.WithProgress(show => Auditor.Run(models, Plan(session, new AuditPrinter(session, show))));
        return AuditPrinter.Finish(audit with { Skipped = folder.Skipped }, session);
    }

    private static AuditOptions Plan(Session session, AuditPrinter printer)
    {
        var defaults = new AuditOptions { Folder = session.OutputFolder };
        var memory = (long?)(session.Value(Memory) * FileLimits.Megabyte) ?? defaults.Memory;
        return defaults with
        {
            Jobs = (int?)session.Value(Jobs) ?? (int)Math.Clamp(memory / MemoryPerJob, 1, Environment.ProcessorCount),
            Memory = memory,
            TimeLimit = session.Value(TimeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : defaults.TimeLimit,
            Shard = session.Value(Part),
            Force = session.Value(Force),
            Language = session.Language,
            Logger = session.Logger,
            Progress = printer,
            Cancellation = session.Cancellation,
        };
    }

    private static Shard? ParseShard(ArgumentResult result)
    {
        var numbers = result
            .Tokens[0]
            .Value.Split('/')
            .Select(part => int.TryParse(part, CultureInfo.InvariantCulture, out var number) ? number : 0)
            .ToList();
        if (numbers is [>= 1 and var index, var count] && index <= count)
            return new Shard { Index = index, Count = count };
        result.AddError("--shard takes K/N with K from 1 to N, such as 2/4.");
        return null;
    }
}
