using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Turns what is missing from a wall's elevation into rectangles. Sloping and round edges become steps of the same area.</summary>
internal static class WallOpenings
{
    /// <summary>Gaps narrower or lower than this, in metres, are not openings.</summary>
    private const double Least = 0.02;

    private const double LongestStep = 1;
    private const double ShortestStep = 0.25;
    private const double Same = 1e-3;

    public static List<WallOpening> Between(List<Trapezoid> material, Bounds box, FitRequest request)
    {
        var stations = Stations(material, box);
        request.Effort.Spend(10L * stations.Count * material.Count);
        var (gaps, open) = (new List<Gap>(), new List<Gap>());
        foreach (var (left, right) in stations.Zip(stations.Skip(1)))
        {
            var band = GapsAt(material, box, left, right);
            for (var i = 0; i < band.Count; i++)
            {
                var gap = band[i];
                if (
                    open.Find(other => Math.Abs(other.Sill - gap.Sill) < Same && Math.Abs(other.Head - gap.Head) < Same)
                    is not { } continued
                )
                    continue;
                open.Remove(continued);
                band[i] = continued with { Right = right };
            }

            gaps.AddRange(open);
            open = band;
        }

        if (material.Exists(piece => Rise(piece) > 5 * Least))
            request.Log.Info("shapeStepped", [request.Id]);
        return
        [
            .. gaps.Concat(open)
                .Where(gap => gap.Right - gap.Left > Least)
                .OrderBy(gap => gap.Left)
                .ThenBy(gap => gap.Sill)
                .Select(gap => new WallOpening
                {
                    Offset = gap.Left.Tidy(),
                    Sill = (gap.Sill - box.Min.Y).Tidy(),
                    Width = (gap.Right - gap.Left).Tidy(),
                    Height = (gap.Head - gap.Sill).Tidy(),
                }),
        ];
    }

    private static double Rise(Trapezoid piece) =>
        Math.Max(Math.Abs(piece.HighRight.Y - piece.HighLeft.Y), Math.Abs(piece.LowRight.Y - piece.LowLeft.Y));

    /// <summary>
    /// Every edge of a level piece is kept; a sloping piece adds stations only where they are far enough from the others.
    /// </summary>
    private static List<double> Stations(List<Trapezoid> material, Bounds box)
    {
        var stations = new SortedSet<double> { box.Min.X, box.Max.X };
        foreach (var piece in material.OrderBy(piece => Rise(piece) > Same).ThenBy(piece => piece.LowLeft.X))
        {
            var steps = (int)Math.Clamp(Math.Ceiling(Math.Min(piece.Width / LongestStep, Rise(piece) / 0.1)), 1, 50);
            var clear = Rise(piece) > Same && piece.Width < ShortestStep ? ShortestStep : Same;
            foreach (var x in Enumerable.Range(0, steps + 1).Select(step => piece.LowLeft.X + piece.Width * step / steps))
            {
                if (stations.GetViewBetween(x - clear, x + clear).Count == 0)
                    stations.Add(x);
            }
        }

        return [.. stations];
    }

    private static List<Gap> GapsAt(List<Trapezoid> material, Bounds box, double left, double right)
    {
        var x = left + 0.4999 * (right - left);
        var gaps = new List<Gap>();
        var sill = box.Min.Y;
        var pieces = material.Where(piece => piece.LowLeft.X <= x && x < piece.LowRight.X).Select(piece => piece.Between(x, x));
        foreach (var (low, high) in pieces.Select(piece => (piece.LowLeft.Y, piece.HighLeft.Y)).Order().Append((box.Max.Y, box.Max.Y)))
        {
            if (low - sill > Least)
                gaps.Add(new(left, right, sill, low));
            sill = Math.Max(sill, high);
        }

        return gaps;
    }

    private sealed record Gap(double Left, double Right, double Sill, double Head);
}
