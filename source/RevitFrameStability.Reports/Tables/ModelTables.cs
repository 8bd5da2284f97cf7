using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Reports.Tables;

/// <summary>What was modelled and how it was loaded.</summary>
internal static class ModelTables
{
    public static IEnumerable<Table> All(CheckResults results, Wording words) =>
        [
            Model(results.Model, words),
            Totals(results, words),
            LoadAccount(results, words),
            StoreyLoads(results, words),
            Combinations(results, words),
        ];

    public static Table Identity(CheckResults results, Wording words) =>
        new TableBuilder<CheckResults>(words, "summary", [results])
            .Text("item", _ => words["value"])
            .Text("model", run => run.Name)
            .Choice("verdict", run => run.Parts?.Gravest ?? (Enum)run.Verdict)
            .Parts(run => run.Parts, words)
            .Choice("standard", run => run.Standard)
            .Text("version", run => run.ProductVersion)
            .Text("hash", run => run.InputHash)
            .Build()
            .Transposed();

    public static Table Model(ModelSummary summary, Wording words) =>
        new TableBuilder<ModelSummary>(words, "model", [summary])
            .Text("item", _ => words["value"])
            .Number("columns", 0, model => model.Columns)
            .Number("beams", 0, model => model.Beams)
            .Number("braces", 0, model => Positive(model.Braces))
            .Number("slabs", 0, model => model.Slabs)
            .Number("walls", 0, model => model.Walls)
            .Number("volume", 1, model => Positive(model.ConcreteVolume))
            .Number("ground", 2, model => model.GroundElevation)
            .Number("buildingHeight", 2, model => model.Height)
            .Number("axisAngle", 1, model => model.AxisAngle)
            .Number("nodes", 0, model => model.Nodes)
            .Number("bars", 0, model => model.Bars)
            .Number("shells", 0, model => model.Shells)
            .Number("unknowns", 0, model => Positive(model.Unknowns))
            .Text("residual", model => model.Residual?.ToString("0.0E+0", words.Numbers))
            .Text("imbalance", model => model.Imbalance?.ToString("0.0E+0", words.Numbers))
            .Build()
            .Transposed();

    /// <summary>From the top down, as a section of the building reads. The block is named only where there are several.</summary>
    public static TableBuilder<StoreyResult> ByStorey(CheckResults results, Wording words, string id) =>
        new TableBuilder<StoreyResult>(words, id, results.Storeys.GroupBy(storey => storey.Block).SelectMany(block => block.Reverse()))
            .Text("block", storey => results.Blocks.Count > 1 ? storey.Block : null)
            .Text("storey", storey => storey.Name)
            .Number("elevation", 2, storey => storey.Elevation);

    private static double? Positive(double value) => value > 0 ? value : null;

    private static Table Totals(CheckResults results, Wording words) =>
        new TableBuilder<CheckResults>(words, "totals", [results])
            .Text("item", _ => words["value"])
            .Number("selfWeight", 0, run => run.Model.SelfWeight)
            .Number("dead", 0, run => run.Model.DeadLoad)
            .Number("live", 0, run => run.Model.LiveLoad)
            .Along(
                run => run.Wind?.X,
                run => run.Wind?.Y,
                (table, wind) =>
                    table.Number("windBaseShear", 1, run => wind(run)?.BaseShear).Number("windBaseMoment", 0, run => wind(run)?.BaseMoment)
            )
            .Build(words["note.totals"])
            .Transposed();

    private static Table LoadAccount(CheckResults results, Wording words) =>
        new TableBuilder<LoadAccountRow>(words, "load-account", results.LoadAccount)
            .Text("loadCase", row => row.Case)
            .Number("loadDrawn", 1, row => row.Drawn)
            .Number("loadApplied", 1, row => row.Applied)
            .Number("loadOnSoil", 1, row => row.OnSoil)
            .Number("loadExcluded", 1, row => row.Excluded)
            .Build(words["note.loadAccount"]);

    private static Table StoreyLoads(CheckResults results, Wording words) =>
        ByStorey(results, words, "storey-loads")
            .Number("height", 2, storey => storey.Height)
            .Choice("slabModel", storey => storey.SlabModel)
            .Number("area", 1, storey => storey.Area)
            .Number("dead", 0, storey => storey.DeadLoad)
            .Number("live", 0, storey => storey.LiveLoad)
            .Along(
                storey => storey.X,
                storey => storey.Y,
                (table, sway) =>
                    table.Number("windForce", 1, storey => sway(storey).WindForce).Number("windShear", 1, storey => sway(storey).WindShear)
            )
            .Build();

    private static Table Combinations(CheckResults results, Wording words)
    {
        var table = new TableBuilder<CombinationResult>(words, "combinations", results.Combinations)
            .Text("combination", combination => combination.Name)
            .Text("limitState", combination => words[combination.Ultimate ? "ultimate" : "service"]);
        foreach (var loadCase in results.Combinations.SelectMany(combination => combination.Factors.Keys).Distinct())
            table.Headed(loadCase, combination =>
                combination.Factors.TryGetValue(loadCase, out var factor) ? new Cell(null, factor, 2) : default
            );
        return table.Build(words["note.combinations"]);
    }
}
