using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Reports.Tables;

internal static class MemberTables
{
    /// <summary>A row for each of the results' elements, in their order.</summary>
    public static Table Members(CheckRun run, Wording words)
    {
        var drawn = run.Building.Elements.DistinctBy(element => element.Id).ToDictionary(element => element.Id);
        return new TableBuilder<ElementResult>(words, "members", run.Results.Elements)
            .Text("id", element => element.Id)
            .Text("name", element => element.Name)
            .Choice("kind", element => element.Kind)
            .Text("storey", element => element.Storey)
            .Text("size", element => words.Size(AsChecked(drawn.GetValueOrDefault(element.Id), element.Kind)))
            .Column("status", element => new Cell(words.Name(element.Status)) { Alert = element.IsOverCapacity })
            .Ratio("utilisation", element => element.Utilisation)
            .Text("governing", element => element.GoverningText ?? element.Governing)
            .Choice("role", element => element.Role)
            .Ratio("memberDrift", element => element.DriftUtilisation)
            .Along(
                element => element.SwayShare?.X,
                element => element.SwayShare?.Y,
                (table, share) => table.Number("swayShare", 3, element => 100 * share(element))
            )
            .Number("stiffnessRatio", 2, element => element.StiffnessRatio)
            .Text("combination", element => element.Combination)
            .Choice("steelSource", element => element.SteelSource)
            .Text("requiredSteel", element =>
                element.RequiredSteel.Count == 0 ? null : string.Join("; ", element.RequiredSteel.Select(steel => Describe(steel, words)))
            )
            .Text("roleReason", element => element.RoleReason)
            .Build(words["note.members"]);
    }

    /// <summary>Failures first, since one may have no finite utilisation; then by falling utilisation.</summary>
    public static IEnumerable<ElementResult> WorstFirst(CheckResults results) =>
        results
            .Elements.Where(element => element.IsChecked)
            .OrderByDescending(element => element.Status == ElementStatus.Fail)
            .ThenByDescending(element => element.IsOverCapacity)
            .ThenByDescending(element => Math.Round(element.Utilisation ?? double.PositiveInfinity, 6));

    public static IReadOnlyList<ElementResult> WorstOfEachKind(CheckResults results) =>
        [.. WorstFirst(results).Where(element => element.Checks.Count > 0).DistinctBy(element => element.Kind)];

    /// <summary>The governing check of each element, line by line. With one element, its id is left out.</summary>
    public static Table Calculations(IReadOnlyList<ElementResult> elements, Wording words) =>
        new TableBuilder<(string Id, CalculationStep Step)>(
            words,
            "calculations",
            elements.SelectMany(element => Lines(element.Checks[0], words).Select(step => (element.Id, step)))
        )
            .Text("id", row => elements.Count > 1 ? row.Id : null)
            .Text("symbol", row => row.Step.Symbol)
            .Text("formula", row => row.Step.Formula ?? "")
            .Figures("value", row => row.Step.Value)
            .Text("unit", row => row.Step.Unit ?? "")
            .Text("clause", row => row.Step.Clause ?? "")
            .Build();

    /// <summary>Exports often have their footings as slabs.</summary>
    private static BuildingElement? AsChecked(BuildingElement? drawn, ElementKind kind) =>
        drawn is Slab slab && kind == ElementKind.Footing
            ? new Footing
            {
                Id = slab.Id,
                Top = slab.Top,
                Thickness = slab.Thickness,
                Outline = slab.Outline,
            }
            : drawn;

    private static IEnumerable<CalculationStep> Lines(Check check, Wording words) =>
        [
            .. check.Steps,
            new()
            {
                Symbol = words["view.demand"],
                Value = check.Demand,
                Unit = check.Unit,
            },
            new()
            {
                Symbol = words["view.capacity"],
                Value = check.Capacity,
                Unit = check.Unit,
            },
            new()
            {
                Symbol = words["view.utilisation"],
                Value = check.Utilisation,
                Clause = check.Clause,
            },
        ];

    private static string Describe(RequiredSteel steel, Wording words) =>
        steel.Area is null ? words["steel.none", steel.Title] : $"{steel.Title} {words.Number(steel.Area, 1)} {steel.Unit}";
}
