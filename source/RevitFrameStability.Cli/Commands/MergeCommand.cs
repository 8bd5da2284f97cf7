using System.CommandLine;
using RevitFrameStability.Cli.Auditing;
using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core.Workflows.Auditing;

namespace RevitFrameStability.Cli.Commands;

internal sealed class MergeCommand() : ToolCommand("merge", "Join the parts of an audit made with --shard.", Parts, CommonOptions.Out)
{
    private static readonly Argument<string[]> Parts = new("PARTS")
    {
        Description = "The output folder of each part, or its audit.json.",
        Arity = ArgumentArity.OneOrMore,
    };

    public override int Run(Session session)
    {
        var folders = session
            .Value(Parts)
            .Select(part => File.Exists(part) ? Path.GetDirectoryName(Path.GetFullPath(part))! : part)
            .ToList();
        return AuditPrinter.Finish(AuditMerge.Merge(folders, session.OutputFolder, session.Language), session);
    }
}
