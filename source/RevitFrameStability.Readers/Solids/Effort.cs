namespace RevitFrameStability.Readers.Solids;

/// <summary>Bounds the work spent on one element. It counts steps, not time, so that every machine gives the same answer.</summary>
internal sealed class Effort(CancellationToken cancellation = default)
{
    /// <summary>A step is about one test of a point against a face: a few nanoseconds.</summary>
    public const long Limit = 1_000_000_000;

    /// <summary>The steps that stand for making one face or point and keeping it in memory.</summary>
    public const long PerFace = 1000;

    public long Spent { get; private set; }

    public void Spend(long steps)
    {
        cancellation.ThrowIfCancellationRequested();
        Spent += steps;
        if (Spent > Limit)
            throw new UnfitShapeException("shape.tooComplex");
    }
}
