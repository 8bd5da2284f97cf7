using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows.Advice.Search;
using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Workflows.Advice.Studies;

/// <summary>What a study varies. Sizes are lists as <see cref="StudyParameter.Sizes"/> reads them.</summary>
internal sealed record StudyGrid
{
    public IReadOnlyList<(ElementKind Kind, string List)> Sizes { get; init; } = [];

    public IReadOnlyList<double> Fcks { get; init; } = [];

    public IReadOnlyList<SlabModel> Slabs { get; init; } = [];

    public IReadOnlyList<WallModel> Walls { get; init; } = [];
}

/// <summary>Runs a full check of every variant in a grid.</summary>
internal static class Study
{
    private const int MostVariants = 500;

    /// <exception cref="InputRefusedException">The building, the settings or the grid cannot be used as given.</exception>
    public static StudyResults Run(Building building, CheckSettings settings, StudyGrid grid, AdviceOptions options)
    {
        var (log, texts) = (FirstOrderRun.Admit(building, settings).Log, settings.Texts());
        var (parameters, prices) = (
            ParametersOf(grid, building, settings, texts, options.Cancellation),
            new Prices(settings.Advice, log)
        );
        var count = parameters.Aggregate(1.0, (product, parameter) => product * parameter.Values.Count);
        if (parameters.Count == 0 || count > MostVariants)
            throw new InputRefusedException(
                parameters.Count == 0 ? texts.Text("study.nothingVaried") : texts.Text("study.tooMany", count, MostVariants)
            );

        var variants = new List<StudyVariant>();
        IEnumerable<StudyValue[]> start =
        [
            [],
        ];
        foreach (
            var values in parameters.Aggregate(start, (rows, parameter) =>
                rows.SelectMany(_ => parameter.Values, (row, value) => (StudyValue[])[.. row, value])
            )
        )
        {
            variants.Add(Check(building, settings, values, prices, options));
            options.Progress?.Report(variants.Count / count);
        }

        return new()
        {
            Name = building.Name,
            Language = texts.Language,
            Parameters = [.. parameters.Select(one => one.Title)],
            Variants = variants,
            Assumptions = texts.Assumptions(log.Defaults),
        };
    }

    private static List<StudyParameter> ParametersOf(
        StudyGrid grid,
        Building building,
        CheckSettings settings,
        Texts texts,
        CancellationToken cancellation
    )
    {
        var model = new FirstOrderRun(building, new(settings, new()), cancellation).Model;
        if (model.Floors.Count == 0)
            throw new InputRefusedException(texts.Text("study.noFloors"));
        var groups = new MemberGroups(building, model, new(model), settings.Advice.Keep);
        List<StudyParameter> parameters = [.. grid.Sizes.Select(sizes => StudyParameter.Sizes(sizes.Kind, sizes.List, groups, texts))];
        if (
            parameters
                .SelectMany(parameter => parameter.Values[0].Changes)
                .SelectMany(change => change.ElementIds)
                .GroupBy(id => id)
                .Any(id => id.Count() > 1)
        )
            throw new InputRefusedException(texts.Text("study.variedTwice"));
        parameters.AddRange([
            StudyParameter.Classes(grid.Fcks, groups, texts),
            StudyParameter.SlabModels(grid.Slabs, texts),
            StudyParameter.WallModels(grid.Walls, texts),
        ]);
        return parameters.FindAll(parameter => parameter.Values.Count > 0);
    }

    private static StudyVariant Check(Building building, CheckSettings settings, StudyValue[] values, Prices prices, AdviceOptions options)
    {
        building = BuildingChanges.Apply(building, values.SelectMany(value => value.Changes));
        settings = settings with
        {
            Model = settings.Model with
            {
                Slabs = values.Max(value => value.Slabs) ?? settings.Model.Slabs,
                Walls = values.Max(value => value.Walls) ?? settings.Model.Walls,
            },
        };
        var results = StabilityCheck.Judge(building, settings, new() { Logger = options.Logger, Cancellation = options.Cancellation });
        var model = new FirstOrderRun(building, new(settings, new()), options.Cancellation).Model;
        return new()
        {
            Values = [.. values.Select(value => value.Label)],
            Performance = Performances.Of(results),
            Cost = prices.CostOf(model, new(model)),
        };
    }
}
