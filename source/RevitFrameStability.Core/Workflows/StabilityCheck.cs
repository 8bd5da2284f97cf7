using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Verdicts.Needs;
using RevitFrameStability.Core.Workflows;

namespace RevitFrameStability.Core;

/// <summary>The engine behind the add-in and the command line.</summary>
public static class StabilityCheck
{
    /// <summary>Idealises, loads, solves and checks a building. One that cannot be solved still gets results, which say why.</summary>
    /// <exception cref="InputRefusedException">The building or the settings cannot be used as given.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static CheckRun Run(Building building, CheckSettings? settings = null, RunOptions? options = null) =>
        WithNeeds(Start(building, settings, options).Run(), options, NeededInput.AffordableChecks);

    /// <summary>Builds the analytical model and solves nothing: the results hold its findings, and the verdict is incomplete.</summary>
    /// <exception cref="InputRefusedException">The building or the settings cannot be used as given.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static CheckRun Inspect(Building building, CheckSettings? settings = null, RunOptions? options = null) =>
        Start(building, settings, options).Inspect();

    /// <summary>For many variants: the verdict and statuses of <see cref="Run"/>, with no search for the nearest values.</summary>
    internal static CheckResults Judge(Building building, CheckSettings settings, RunOptions options) =>
        WithNeeds(Start(building, settings, options).Run(), options, _ => 1).Results;

    private static CheckRun WithNeeds(CheckRun run, RunOptions? options, Func<CheckResults, int> mostChecks)
    {
        var quiet = (options ?? new()) with { Progress = null };
        CheckResults Recheck(CheckSettings settings)
        {
            quiet.Logger.Information("Checking again with kinder values for what was assumed");
            return new CheckPipeline(run.Building, settings, quiet) { IsRecheck = true }.Run().Results;
        }

        return run with { Results = NeededInput.Mark(run.Settings, run.Results, Recheck, mostChecks(run.Results)) };
    }

    private static CheckPipeline Start(Building building, CheckSettings? settings, RunOptions? options)
    {
        ArgumentNullException.ThrowIfNull(building);
        return new(building, settings ?? new(), options ?? new());
    }
}
