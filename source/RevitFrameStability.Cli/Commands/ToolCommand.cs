using System.CommandLine;
using RevitFrameStability.Cli.Sessions;

namespace RevitFrameStability.Cli.Commands;

/// <summary>A command of the tool. <see cref="Application"/> lists them, and reports whatever they throw.</summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description, params Symbol[] symbols)
        : base(name, description)
    {
        foreach (var argument in symbols.OfType<Argument>())
            Add(argument);
        foreach (var option in symbols.OfType<Option>().Append(CommonOptions.Language))
            Add(option);
    }

    /// <returns>An <see cref="ExitStatus"/>.</returns>
    public abstract int Run(Session session);
}
