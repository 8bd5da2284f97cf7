using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows;

namespace RevitFrameStability.Core;

/// <summary>The engine behind the add-in and the command line.</summary>
public static class StabilityCheck
{
    /// <summary>Idealises, loads, solves and checks a building. One that cannot be solved still gets results, which say why.</summary>
    /// <exception cref="InputRefusedException">The building or the settings cannot be used as given.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static CheckRun Run(Building building, CheckSettings? settings = null, RunOptions? options = null) =>
        Start(building, settings, options).Run();

    /// <summary>Builds the analytical model and solves nothing: the results hold its findings, and the verdict is incomplete.</summary>
    /// <exception cref="InputRefusedException">The building or the settings cannot be used as given.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static CheckRun Inspect(Building building, CheckSettings? settings = null, RunOptions? options = null) =>
        Start(building, settings, options).Inspect();

    private static CheckPipeline Start(Building building, CheckSettings? settings, RunOptions? options)
    {
        ArgumentNullException.ThrowIfNull(building);
        return new(building, settings ?? new(), options ?? new());
    }
}
