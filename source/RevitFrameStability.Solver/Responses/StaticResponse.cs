using RevitFrameStability.Solver.Equations;
using RevitFrameStability.Solver.Geometric;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Responses;

/// <summary>
/// The solution of a load case or combination, in first or second order. It keeps displacements and reactions;
/// element results are worked out when asked for. Any number of threads may read it.
/// </summary>
internal sealed class StaticResponse(Structure structure, FactoredLoads[] loads, double[] displacements, Equilibrium equilibrium)
{
    public Structure Structure => structure;

    public FactoredLoads[] Loads => loads;

    /// <summary>Six values a node.</summary>
    public ReadOnlySpan<double> Displacements => displacements;

    public Equilibrium Equilibrium => equilibrium;

    public Balance Balance => equilibrium.Balance;

    /// <summary>Null in first order.</summary>
    public GeometricStiffness? Geometric { get; init; }

    /// <summary>The share of this response's axial forces that stood in the geometric stiffness: 1 until it is scaled.</summary>
    public double GeometricShare { get; init; } = 1;

    /// <summary>Null while materials are linear. Such a response is also of second order.</summary>
    public CrackedState? Cracked { get; init; }

    public AxialState AxialStateIn(GeometricStiffness geometric) =>
        geometric.StateOf(Displacements, geometric.LinkStates(equilibrium.LinkLifts));

    /// <summary>The sum of first-order responses times factors. A second-order response can only be scaled, on its own.</summary>
    public static StaticResponse Combine(IReadOnlyList<StaticResponse> responses, IReadOnlyList<double> factors)
    {
        if (responses.Count == 0 || responses.Count != factors.Count || !factors.All(double.IsFinite))
            throw new ArgumentException("Give at least one response, and a finite factor for each.", nameof(factors));
        var first = responses[0];
        var terms = responses.Zip(factors).Where(term => term.Second != 0).ToArray();
        var secondOrder = Array.Find(terms, term => term.First.Geometric is not null);
        if (responses.Any(response => response.Structure != first.Structure) || (secondOrder.First is not null && terms.Length > 1))
            throw new ArgumentException("Only first-order responses of one analysis can be added.", nameof(responses));

        var sum = new double[first.Displacements.Length];
        var total = new Equilibrium(
            new double[first.Equilibrium.Reactions.Length],
            new double[first.Equilibrium.LinkLifts.Length],
            default
        );
        foreach (var (response, factor) in terms)
        {
            Vectors.AddScaled(sum, response.Displacements, factor);
            total = total.Plus(response.Equilibrium, factor);
        }

        return new(first.Structure, LoadsOf(responses, factors), sum, total)
        {
            Geometric = secondOrder.First?.Geometric,
            GeometricShare = secondOrder.First?.GeometricShare / secondOrder.Second ?? 1,
            Cracked = secondOrder.First?.Cracked?.Times(secondOrder.Second),
        };
    }

    public static FactoredLoads[] LoadsOf(IReadOnlyList<StaticResponse> responses, IReadOnlyList<double> factors) =>
        [
            .. responses
                .Zip(factors)
                .Where(term => term.Second != 0)
                .SelectMany(term => term.First.Loads.Select(part => part with { Factor = part.Factor * term.Second })),
        ];

    public NodeDisplacement Displacement(int node) => NodeDisplacement.Read(displacements, node);

    /// <summary>The load on a node, with its share of those on its elements.</summary>
    public Wrench LoadAt(int node) => loads.Aggregate(default(Wrench), (sum, part) => sum + Wrench.Read(part.Loads.Nodal, node) * part.Factor);

    /// <summary>What fixed supports and springs apply to a node; zero if it has none.</summary>
    public Wrench Reaction(int node) =>
        Array.BinarySearch(structure.SupportedNodes, node) is >= 0 and var index ? Wrench.Read(equilibrium.Reactions, index) : default;

    /// <summary>Keep the result to read several sections of one bar.</summary>
    public BarResponse Bar(int index) => new(this, index);

    public ShellResponse Shell(int index) => new(this, index);
}
