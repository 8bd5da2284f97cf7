using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Plates;

internal static class CellReaders
{
    /// <summary>Cells run anticlockwise from above, so a shell's axes are the building's and its +z face is the top.</summary>
    public static Func<StaticResponse, CellReader> OfShells(PlateMesh mesh) =>
        response =>
            (cell, corner) =>
            {
                var shell = response.Shell(mesh.Cells[cell].Shell!.Value);
                var found = corner is { } index ? shell.AtCorner(index) : shell.Centre;
                return new(-found.Mx, -found.My, -found.Mxy, found.Qx, found.Qy);
            };

    /// <summary>A cell takes the forces of the strips along its sides, each over its width, by how squarely the strip runs along each axis.</summary>
    public static Func<StaticResponse, CellReader> OfGrillage(PlateMesh mesh, AnalyticalModel model)
    {
        var strips = model
            .Bars.Select((bar, index) => (bar, index))
            .Where(item => item.bar.Role == BarRole.Grillage)
            .SelectMany(item =>
                new[] { (Side: (item.bar.Start, item.bar.End), item.index), (Side: (item.bar.End, item.bar.Start), item.index) }
            )
            .ToLookup(item => item.Side, item => item.index);
        int[][] around =
        [
            .. mesh.Cells.Select(cell =>
                cell.Nodes.SelectMany((node, i) => strips[(node, cell.Nodes[(i + 1) % cell.Nodes.Length])]).ToArray()
            ),
        ];
        return response =>
            (cell, corner) =>
            {
                var (sum, alongX, alongY) = (default(PlateForces), 0.0, 0.0);
                var node = corner is { } at ? mesh.Cells[cell].Nodes[at] : -1;
                foreach (var index in around[cell])
                {
                    var bar = model.Bars[index];
                    if (corner is not null && bar.Start != node && bar.End != node)
                        continue;
                    var strip = response.Bar(index);
                    var forces = strip.ForcesAt(
                        corner is null ? strip.Length / 2
                        : bar.Start == node ? 0
                        : strip.Length
                    );
                    var direction = strip.Axes.X.Plan();
                    var (x, y) = (direction.X * direction.X, direction.Y * direction.Y);

                    // Weighted by width, so that a sliver of a strip has no more say than its size.
                    sum += new PlateForces(
                        -forces.My * x,
                        -forces.My * y,
                        forces.T * (x - y),
                        forces.Vz * direction.X,
                        forces.Vz * direction.Y
                    );
                    (alongX, alongY) = (alongX + x * bar.Section.Width, alongY + y * bar.Section.Width);
                }

                return new(
                    Per(sum.Mx, alongX),
                    Per(sum.My, alongY),
                    Per(sum.Mxy, alongX + alongY),
                    Per(sum.Qx, alongX),
                    Per(sum.Qy, alongY)
                );
            };

        static double Per(double total, double width) => width > 0.01 ? total / width : 0;
    }
}
