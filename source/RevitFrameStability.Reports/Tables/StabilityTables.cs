using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows.Advice;

namespace RevitFrameStability.Reports.Tables;

/// <summary>Global stability and sway under wind.</summary>
internal static class StabilityTables
{
    private const double Millimetres = 1000;

    public static IEnumerable<Table> All(CheckResults results, Wording words)
    {
        var directions = Directions(results).ToList();
        if (directions.Count == 0)
            return [Buckling(results, words)];
        return
        [
            Summary(directions, words),
            Buckling(results, words),
            Convergence(results, words),
            Drifts(results, words),
            ByCombination(directions, words),
        ];
    }

    /// <summary>Marked where the building is too flexible for it. An unstable building has none.</summary>
    public static Cell GammaZCell(double? value) =>
        new(null, ShownGammaZ.Of(value), 3) { Alert = value is not <= Adviser.HighSwayGammaZ };

    private static IEnumerable<(string Name, StabilityResult Result)> Directions(CheckResults results) =>
        results.Blocks.Count > 1
            ? results.Blocks.SelectMany(block => new[] { ($"{block.Name} X", block.Stability.X), ($"{block.Name} Y", block.Stability.Y) })
        : results.Stability is { } stability ? [("X", stability.X), ("Y", stability.Y)]
        : [];

    private static Cell GammaZ(double? value, Wording words) =>
        value is null ? new Cell(words["unbounded"]) { Alert = true } : GammaZCell(value);

    private static Table Summary(List<(string Name, StabilityResult Result)> directions, Wording words) =>
        new TableBuilder<(string Name, StabilityResult Result)>(words, "stability", directions)
            .Text("item", row => row.Name)
            .Column("gammaZ", row => GammaZ(row.Result.GammaZ, words))
            .Number("gammaZWithGravity", 3, row => row.Result.GammaZWithGravity)
            .Flag("gammaZApplies", row => row.Result.GammaZApplies)
            .Choice("swayClass", row => row.Result.SwayClass)
            .Text("combination", row => row.Result.Combination)
            .Number("roofSway", 1, row => row.Result.RoofSway * Millimetres)
            .Number("secondOrderRatio", 3, row => row.Result.SecondOrderRatio)
            .Number("amplification", 3, row => row.Result.Amplification)
            .Number("alpha", 3, row => row.Result.Alpha)
            .Number("alphaLimit", 2, row => row.Result.AlphaLimit)
            .Flag("negligible", row => row.Result.SecondOrderNegligible)
            .Text("outOfPlumb", row => row.Result.OutOfPlumb is > 0 and var slope ? $"1/{words.Number(1 / slope, 0)}" : null)
            .Column("serviceSway", row => new Cell(null, row.Result.ServiceSway * Millimetres, 1)
            {
                Alert = row.Result.ServiceSway > row.Result.ServiceSwayLimit,
            })
            .Number("serviceSwayLimit", 1, row => row.Result.ServiceSwayLimit * Millimetres)
            .Ratio("worstDrift", row => row.Result.DriftUtilisation)
            .Build()
            .Transposed();

    private static Table ByCombination(List<(string Name, StabilityResult Result)> directions, Wording words) =>
        new TableBuilder<(string Name, CombinationStability Result)>(
            words,
            "gamma-z",
            directions.SelectMany(row => row.Result.Combinations.Select(combination => (row.Name, combination)))
        )
            .Text("direction", row => row.Name)
            .Text("combination", row => row.Result.Name)
            .Number("overturningMoment", 0, row => row.Result.OverturningMoment)
            .Number("addedMoment", 0, row => row.Result.AddedMoment)
            .Column("gammaZ", row => GammaZ(row.Result.GammaZ, words))
            .Number("gammaZWithGravity", 3, row => row.Result.GammaZWithGravity)
            .Build(words["note.gammaZ"]);

    private static Table Drifts(CheckResults results, Wording words) =>
        ModelTables
            .ByStorey(results, words, "storey-drifts")
            .Number("driftLimit", 2, storey => storey.X.DriftLimit * Millimetres)
            .Along(
                storey => storey.X,
                storey => storey.Y,
                (table, sway) =>
                    table
                        .Number("sway", 2, storey => sway(storey).Sway * Millimetres)
                        .Number("drift", 2, storey => sway(storey).Drift * Millimetres)
                        .Ratio("driftRatio", storey => sway(storey).DriftLimit > 0 ? sway(storey).Drift / sway(storey).DriftLimit : null)
                        .Number("designSway", 1, storey => sway(storey).DesignSway * Millimetres)
            )
            .Build(words["note.drifts"]);

    private static Table Buckling(CheckResults results, Wording words) =>
        new TableBuilder<BucklingResult>(words, "buckling", results.Buckling)
            .Column("criticalFactor", mode => new Cell(null, mode.Factor, 2) { Alert = mode.Factor <= 1 })
            .Choice("shape", mode => mode.Kind)
            .Text("combination", mode => mode.Combination)
            .Text("elements", mode => mode.ElementIds.Count > 0 ? ElementLabels.Of(results, words).List(mode.ElementIds) : null)
            .Build(words["note.buckling"]);

    private static Table Convergence(CheckResults results, Wording words) =>
        new TableBuilder<ConvergenceResult>(words, "convergence", results.Convergence is { } convergence ? [convergence] : [])
            .Number("meshSize", 2, row => row.MeshSize)
            .Along(
                row => (Sway: row.RoofSwayChange.X, GammaZ: row.GammaZChange.X),
                row => (Sway: row.RoofSwayChange.Y, GammaZ: row.GammaZChange.Y),
                (table, change) =>
                    table.Number("swayChange", 1, row => 100 * change(row).Sway).Number("gammaZChange", 1, row => 100 * change(row).GammaZ)
            )
            .Build();
}
