namespace RevitFrameStability.Core.Basis.Members;

/// <summary>How a column is held in one plane.</summary>
/// <param name="Length">Between the levels that hold it sideways, which may lie beyond the lift; or from the one that does to a free end.</param>
/// <param name="BeamDepth">Of the beam or slab at its head in that plane; 0 with neither.</param>
/// <param name="IsCantilever">Nothing holds one end.</param>
internal readonly record struct ColumnRestraint(double Length, double BeamDepth = 0, bool IsCantilever = false)
{
    public double ClearLength => Math.Max(Length - BeamDepth, 0.1 * Length);
}
