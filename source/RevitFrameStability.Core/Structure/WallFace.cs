using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Structure;

/// <summary>A rectangle in the plane of a wall: along its line, and in elevation.</summary>
internal readonly record struct WallFace(Interval Along, Interval Heights)
{
    /// <summary>What is left when others are taken out, in rectangles as wide and then as tall as can be, and with no slivers.</summary>
    public List<WallFace> Without(IReadOnlyList<WallFace> cuts)
    {
        var edges = cuts.SelectMany(cut => new[] { cut.Heights.From, cut.Heights.To }).Select(Heights.Clamp);
        var rows = MeshLines.Through([Heights.From, Heights.To, .. edges], Tolerances.Snap);
        var left = new List<WallFace>();
        foreach (var band in rows.Zip(rows.Skip(1), (from, to) => new Interval(from, to)))
        {
            var taken = cuts.Where(cut => cut.Heights.DistanceTo(band.Middle) == 0).Select(cut => cut.Along);
            foreach (var run in Along.Without(taken).Where(run => run.Length > Tolerances.Snap))
            {
                var under = left.FindIndex(face => face.Heights.To == band.From && face.IsAsWideAs(run));
                if (under < 0)
                    left.Add(new(run, band));
                else
                    left[under] = left[under] with { Heights = left[under].Heights.With(band) };
            }
        }

        return left;
    }

    public WallOpening AsOpening(double wallBase) =>
        new()
        {
            Offset = Along.From,
            Width = Along.Length,
            Sill = Heights.From - wallBase,
            Height = Heights.Length,
        };

    private bool IsAsWideAs(Interval run) => Math.Abs(Along.From - run.From) + Math.Abs(Along.To - run.To) <= Tolerances.Snap;
}
