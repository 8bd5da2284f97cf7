using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Responses;

/// <summary>The statics check of a solution. Moments are about the global origin, with every node where it stood unloaded.</summary>
internal readonly record struct Balance
{
    public Wrench Applied { get; init; }

    public Wrench Reactions { get; init; }

    /// <summary>
    /// What constraints that are not rigid-body motions apply to the structure: a diaphragm, for one, carries a horizontal
    /// force between heights without its moment. Zero for rigid links and level diaphragms.
    /// </summary>
    public Wrench Constraints { get; init; }

    /// <summary>The moment that the loads gain as the structure deforms (P-Δ). Zero in first order.</summary>
    public Vector3 SecondOrderMoment { get; init; }

    /// <summary>The Euclidean norm of the forces left over at the unknowns, summed element by element.</summary>
    public double Residual { get; init; }

    /// <summary>The Euclidean norm of the nodal loads; for a combination, the factored sum of those of its cases.</summary>
    public double LoadNorm { get; init; }

    /// <summary>The length by which the moment left over is compared with a force.</summary>
    public double Reach { get; init; }

    /// <summary>Zero for an exact solution.</summary>
    public Wrench Imbalance => Applied + Reactions + Constraints + new Wrench(default, SecondOrderMoment);

    public double RelativeResidual => LoadNorm > 0 ? Residual / LoadNorm : 0;

    public double RelativeImbalance =>
        LoadNorm > 0 ? Math.Max(Imbalance.Force.Length, Imbalance.Moment.Length / Reach) / Math.Max(LoadNorm, Applied.Force.Length) : 0;

    /// <summary>The balance after adding a multiple of another solution. Its residual is an upper bound.</summary>
    public Balance Plus(in Balance other, double factor) =>
        new()
        {
            Applied = Applied + other.Applied * factor,
            Reactions = Reactions + other.Reactions * factor,
            Constraints = Constraints + other.Constraints * factor,
            SecondOrderMoment = SecondOrderMoment + other.SecondOrderMoment * factor,
            Residual = Residual + other.Residual * Math.Abs(factor),
            LoadNorm = LoadNorm + other.LoadNorm * Math.Abs(factor),
            Reach = other.Reach,
        };
}
