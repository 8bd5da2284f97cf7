using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Readers.Fitting;

internal enum RunForm
{
    Prism,

    /// <summary>A prism in several parts, as beside a hole through a web.</summary>
    Pierced,
    Taper,

    /// <summary>A bend, an end cut askew or a steep haunch.</summary>
    Skew,
}

/// <summary>A stretch of a member, in metres along its frame's Z, and the section at its middle.</summary>
internal sealed record SectionRun(double From, double To, Figure Figure, RunForm Form = RunForm.Prism)
{
    public double Length => To - From;

    /// <summary>Whether two sections differ by no more than a chamfer or a drawing error.</summary>
    public bool IsLike(SectionRun other)
    {
        var (mine, theirs) = (Figure.Bounds, other.Figure.Bounds);
        var shift = Math.Max((mine.Min - theirs.Min).Length, (mine.Max - theirs.Max).Length);
        return shift < 0.012 && Math.Abs(Figure.Area - other.Figure.Area) < 0.03 * Figure.Area;
    }
}
