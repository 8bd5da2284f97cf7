using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Analysis;

/// <summary>
/// The first mode of a stack of floors along an axis, by Rayleigh's quotient on the sway that its own weight would cause: with gross
/// sections and the quasi-permanent loads, as in service. The wind needs it before any load case exists.
/// </summary>
internal sealed class SwayModes(AnalyticalModel model, DesignBasis basis, CancellationToken cancellation)
{
    private LinearAnalysis? _gross;

    /// <returns>Null where the stack weighs nothing, or the model cannot be solved, which the analysis proper then reports.</returns>
    public SwayMode? Of(Axis axis, IReadOnlyList<Floor> stack, ILookup<Floor?, Weight> weights)
    {
        try
        {
            return Find(axis, stack, weights);
        }
        catch (Exception failure) when (SolverFailure.Is(failure))
        {
            return null;
        }
    }

    private SwayMode? Find(Axis axis, IReadOnlyList<Floor> stack, ILookup<Floor?, Weight> weights)
    {
        var floors = (
            from floor in stack
            let lasting = weights[floor].Select(Lasting).ToList()
            let weight = lasting.Sum(one => one.Force.Total)
            where weight > 0
            let height = floor.Elevation - (floor.Below?.Elevation ?? model.GroundElevation)
            select (Weight: weight, Height: height, Push: FloorForces.Tilted(model, lasting, axis.Direction()).ToList())
        ).ToList();
        if (floors.Count == 0)
            return null;

        _gross ??= Factorise();
        var response = _gross.Solve([new LoadCase { NodalLoads = [.. floors.SelectMany(floor => floor.Push)] }], cancellation)[0];
        var swayed = floors.ConvertAll(floor => (floor.Weight, floor.Height, Sway: floor.Push.Work(response) / floor.Weight));
        var modalMass = swayed.Sum(floor => floor.Weight * floor.Sway * floor.Sway) / SeismicEffects.Gravity;
        if (modalMass <= 0)
            return null;
        var omega = Math.Sqrt(swayed.Sum(floor => floor.Weight * floor.Sway) / modalMass);
        return new(omega / Math.Tau, modalMass / swayed.Sum(floor => floor.Height * floor.Sway * floor.Sway));
    }

    private Weight Lasting(Weight weight) =>
        weight.Case.Occupancy is { } use ? weight with { Force = weight.Force * basis.Actions.Psi(use).Psi2 } : weight;

    private LinearAnalysis Factorise()
    {
        var builder = StructureBuilder.For(model, basis.Settings, basis.Log);
        return LinearAnalysis.Create(builder.Build(Stiffness.ForStability(basis.Settings, builder.Kinds, basis.Log).Gross), cancellation);
    }
}
