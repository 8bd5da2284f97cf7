namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>A bar of a run.</summary>
/// <param name="Index">Among the model's bars.</param>
/// <param name="From">The node at which the run enters it.</param>
/// <param name="To">The node at which the run leaves it.</param>
/// <param name="IsReversed">The bar's own axis points back along the run.</param>
internal readonly record struct RunBar(int Index, int From, int To, bool IsReversed);

/// <summary>Beam bars end to end, from one support to the next or to a free tip. They may belong to several elements.</summary>
/// <param name="Bars">In order.</param>
/// <param name="StartIsHeld">Something carries the start.</param>
/// <param name="EndIsHeld">Something carries the end.</param>
/// <param name="LiesOnWall">It runs along a wall, and so spans nothing.</param>
internal sealed record BeamRun(IReadOnlyList<RunBar> Bars, bool StartIsHeld, bool EndIsHeld, bool LiesOnWall)
{
    public int Start => Bars[0].From;

    public int End => Bars[^1].To;

    public bool IsCantilever => StartIsHeld != EndIsHeld;

    /// <summary>Of a cantilever.</summary>
    public (int Node, int Bar) Root => StartIsHeld ? (Start, Bars[0].Index) : (End, Bars[^1].Index);
}
