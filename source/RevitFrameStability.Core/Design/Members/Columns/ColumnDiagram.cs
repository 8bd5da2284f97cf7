using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Columns;

internal static class ColumnDiagram
{
    private const int Rays = 72;

    public static InteractionDiagram Of(DesignBasis basis, ColumnDemand column)
    {
        var steel = ColumnSteel.Of(basis, column);
        var loads = new ColumnBending(basis, column, steel.Layout).WorstLoads(steel.Area).ToList();
        var (surface, governing) = (loads[0].Surface, DirectionOf(loads[0].Load));
        return new()
        {
            Boundary = [.. Enumerable.Range(0, Rays + 1).Select(i => OnBoundary(2.0 * i / Rays))],
            Demands = [.. loads.Where(item => item.Surface == surface).Select(item => InPlane(item.Load))],
        };

        // Moments are about a fifth of the axial force times the side, so that scale spreads the rays evenly round the curve.
        Point2 OnBoundary(double halfTurns)
        {
            var (axial, moment) = (double.CosPi(halfTurns), double.SinPi(halfTurns) * column.LeastSide / 5);
            var utilisation = surface.Utilisation(new(axial, moment * governing.My, moment * governing.Mz), steel.Area);
            return new(moment / utilisation, axial / utilisation);
        }

        Point2 InPlane(SectionForces load)
        {
            var own = Capacity(load.N, DirectionOf(load));
            return new(double.Hypot(load.My, load.Mz) * (own > 0 ? Capacity(load.N, governing) / own : 1), load.N);
        }

        double Capacity(double axial, (double My, double Mz) direction) =>
            surface.MomentCapacity(axial, direction.My, direction.Mz, steel.Area);
    }

    private static (double My, double Mz) DirectionOf(SectionForces load) =>
        double.Hypot(load.My, load.Mz) is > 0 and var size ? (load.My / size, load.Mz / size) : (1, 0);
}
