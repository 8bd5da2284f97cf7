using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Plates;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis.Plates;

/// <summary>Reads a cell at a corner, or as its mean.</summary>
internal delegate PlateMoments CellReader(StaticResponse response, int cell, int? corner);

internal static class CellReaders
{
    public static CellReader Of(PlateMesh mesh, PlateElements elements) =>
        elements.FirstShell is { } first ? OfShells(first) : OfGrillage(mesh, elements);

    /// <summary>Cells run anticlockwise from above, so a shell's +z face is the top. On a ramp its x runs across the slope.</summary>
    private static CellReader OfShells(int first) =>
        (response, cell, corner) =>
        {
            var shell = response.Shell(first + cell);
            var own = corner is { } index ? shell.AtCorner(index) : shell.Centre;
            var (cos, sin) = shell.Axes.X.Plan();
            var (mx, my, mxy) = (-own.Mx, -own.My, -own.Mxy);
            return new(
                mx * cos * cos + my * sin * sin - 2 * mxy * sin * cos,
                mx * sin * sin + my * cos * cos + 2 * mxy * sin * cos,
                (mx - my) * sin * cos + mxy * (cos * cos - sin * sin)
            );
        };

    /// <summary>A cell takes the moments of the strips along its sides, each over its width, by how squarely it runs along each axis.</summary>
    private static CellReader OfGrillage(PlateMesh mesh, PlateElements elements)
    {
        GrillageStrip[][] around =
        [
            .. mesh.Cells.Select(cell =>
                PlateMesh.SidesOf(cell).SelectMany(side => elements.StripsAt(side.From).Intersect(elements.StripsAt(side.To))).ToArray()
            ),
        ];
        return (response, cell, corner) =>
        {
            var (sum, widthAlongX, widthAlongY) = (default(PlateMoments), 0.0, 0.0);
            var point = corner is { } at ? mesh.Cells[cell][at] : (int?)null;
            foreach (var strip in around[cell].Where(strip => point is null || strip.From == point || strip.To == point))
            {
                var bar = response.Bar(strip.Bar);
                var forces = bar.ForcesAt(point is null ? bar.Length / 2 : strip.From == point ? 0 : bar.Length);
                var (x, y) = (bar.Axes.X.X * bar.Axes.X.X, bar.Axes.X.Y * bar.Axes.X.Y);
                sum += new PlateMoments(-forces.My * x, -forces.My * y, forces.T * (x - y));
                (widthAlongX, widthAlongY) = (widthAlongX + x * strip.Width, widthAlongY + y * strip.Width);
            }

            return new(Per(sum.Mx, widthAlongX), Per(sum.My, widthAlongY), Per(sum.Mxy, widthAlongX + widthAlongY));
        };

        static double Per(double total, double width) => width > 0.01 ? total / width : 0;
    }
}
