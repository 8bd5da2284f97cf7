using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Workflows;

/// <summary>The stages from a building to its first-order analysis. Every workflow starts here, and runs as far as it needs.</summary>
internal sealed class FirstOrderRun
{
    private readonly CancellationToken _cancellation;
    private BuildingLoads? _loads;

    /// <summary>Builds the model, and takes the input as valid.</summary>
    /// <param name="meshScale">Scales the mesh size that the settings give, or that is chosen.</param>
    public FirstOrderRun(Building building, DesignBasis basis, CancellationToken cancellation, double meshScale = 1)
    {
        var settings = PartSettings.Spread(basis.Settings, building);
        (Basis, _cancellation) = (ReferenceEquals(settings, basis.Settings) ? basis : new(settings, basis.Log), cancellation);
        Model = Idealiser.Idealise(building, Basis, meshScale, cancellation);
        if (Model.Supports.Count == 0)
            Log.Incomplete("noSupports", []);
        else if (Model.Blocks.Count == 0)
            Log.Incomplete("noFloors", Model.Analysed.SelectMany(element => element.Ids));
    }

    public DesignBasis Basis { get; }

    /// <summary>On rigid ground.</summary>
    public AnalyticalModel Model { get; }

    public bool HasStructure => Model.Supports.Count > 0 && Model.Blocks.Count > 0;

    public BuildingLoads Loads => _loads ??= new(Model, Basis, new SwayModes(Model, Basis, _cancellation).Of, _cancellation);

    private CheckSettings Settings => Basis.Settings;

    private RunLog Log => Basis.Log;

    /// <summary>The basis of a new run, with a log that holds what is doubtful in its input.</summary>
    /// <exception cref="InputRefusedException">The building or the settings cannot be used as given.</exception>
    public static DesignBasis Admit(Building building, CheckSettings settings)
    {
        var (log, texts) = (new RunLog(), settings.Texts());
        BuildingValidation.Validate(building, texts);
        SettingsValidation.Validate(settings, texts);
        var basis = new DesignBasis(ImpliedSettings.Of(settings, log), log);
        new DoubtfulValues(log, texts).Report(building, settings);
        new UnusedSettings(basis.Settings, log).Report(building);
        return basis;
    }

    /// <param name="onLoaded">Called once the loads are known, before anything is solved.</param>
    /// <returns>Null where there is no structure or no load; the log says which.</returns>
    /// <remarks>What it throws for a model that cannot be solved is known to <see cref="SolverFailure"/>.</remarks>
    public BuildingAnalysis? Solve(Action<BuildingLoads>? onLoaded = null)
    {
        if (!HasStructure)
            return null;

        // Soil springs are sized from the loads, so only a model on rigid ground can be factorised before they are known.
        var rigid = Settings.Foundations.SubgradeModulus is null ? RockingFootings.Under(Model, Basis) : null;
        using var onRigidGround = rigid is null ? null : Background.Start(() => Factorise(rigid));
        var loads = Loads;
        onLoaded?.Invoke(loads);
        if (loads.Gravity.Cases.Count == 0)
        {
            Log.Incomplete("noLoads", []);
            return null;
        }

        var factorised = onRigidGround?.Result ?? Factorise(SoilSprings.Under(Model, loads, Basis, _cancellation));
        var analysis = new BuildingAnalysis(factorised, loads, Basis, _cancellation);
        return SofterStiffness.For(analysis) is { } softer
            ? new(Factorise(factorised.Model, softer), loads, Basis, _cancellation)
            : analysis;
    }

    /// <returns>Null also where the model cannot be solved.</returns>
    public BuildingAnalysis? TrySolve()
    {
        try
        {
            return Solve();
        }
        catch (Exception failure) when (SolverFailure.Is(failure))
        {
            return null;
        }
    }

    /// <summary>The model with the stiffness of the stability analysis, whether or not it can be solved.</summary>
    public StructuralModel Unsolved()
    {
        var builder = StructureBuilder.For(Model, Settings, Log);
        return builder.Build(TrySolve()?.Ultimate.Stiffness ?? Stiffness.ForStability(Settings, builder.Kinds, Log));
    }

    private FactorisedModel Factorise(AnalyticalModel model, Stiffness? stiffness = null) => new(model, Basis, stiffness, _cancellation);
}
