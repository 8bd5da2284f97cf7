using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Assembly;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Structure;

namespace RevitFrameStability.Core.Workflows;

/// <summary>From the physical building, as untidy as its source, to the analytical model.</summary>
internal static class Idealiser
{
    /// <param name="meshScale">Scales the mesh size that the settings give, or that is chosen.</param>
    public static AnalyticalModel Idealise(
        Building building,
        DesignBasis basis,
        double meshScale = 1,
        CancellationToken cancellation = default
    )
    {
        var settings = basis.Settings;
        var ledger = new Ledger(basis);
        var physical = PhysicalModel.Of(building, settings, ledger);
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            var assembly = new ModelAssembly(physical, building.Levels, settings.Model, meshScale, ledger, cancellation);
            var loose = assembly
                .Unsupported()
                .Where(element => element is Slab || ledger.Allows(Repair.Unsupported, element))
                .ToHashSet(ReferenceEqualityComparer.Instance);
            if (loose.Count == 0)
                return settings.Model.StairsBrace == true ? FlightBars.AddTo(assembly.Finish(), basis.Log) : assembly.Finish();
            LooseParts.SetAside([.. loose.Cast<BuildingElement>()], [.. physical.Members], physical.Ground, ledger);
            physical = physical with
            {
                Columns = [.. physical.Columns.Where(column => !loose.Contains(column))],
                Beams = [.. physical.Beams.Where(beam => !loose.Contains(beam.Beam))],
                Braces = [.. physical.Braces.Where(brace => !loose.Contains(brace))],
                Walls = [.. physical.Walls.Where(wall => !loose.Contains(wall))],
                Slabs = [.. physical.Slabs.Where(slab => !loose.Contains(slab.Slab))],
            };
        }
    }
}
