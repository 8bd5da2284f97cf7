using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Design.Refined;

namespace RevitFrameStability.Benchmarks.Runs;

/// <summary>The studies of the refined analysis that are too long for a test. Each prints a table of docs/nonlinear.md.</summary>
internal static class RefinedStudies
{
    private static readonly RefinedSettings Usual = new() { ToFailure = false };
    private static readonly RefinedSettings Thesis = Usual with { GammaF3 = 1 };

    public static void PrintSixStoreyBuildings()
    {
        var tension = Thesis with { ConcreteTension = true };
        Header("Columns, concrete", "Published", "γf3 = 1", "And tension", "And beams of 20 × 35", "Defaults");
        foreach (var example in SixStoreyBuilding.All)
        {
            var shallow = example with { Beams = Section.Rectangle(0.2, 0.35) };
            Row(
                $"{example}",
                Published(example),
                Outcome(example, Thesis),
                Outcome(example, tension),
                Outcome(shallow, tension),
                Outcome(example, Usual)
            );
        }
    }

    public static void PrintConvergence(string folder)
    {
        Header("Building", "Roof sway along X, mm", "20 segments, %", "2 steps, %", "Linear materials, %");
        foreach (var (name, building, settings) in Samples(folder))
            PrintHalving(name, building, settings, Usual);
        foreach (var example in SixStoreyBuilding.All.Where(example => example.Fck == 40))
            PrintHalving($"{example}, γf3 = 1", example.Build(), example.Ordinary, Thesis);
    }

    public static IEnumerable<(string Name, Building Building, CheckSettings Settings)> Samples(string folder) =>
        from name in new[] { "office-10", "core-18" }
        let path = Path.Combine(folder, name)
        select (name, BuildingFile.Read(path + ".building.json"), SettingsFile.Read(path + ".settings.json"));

    public static CheckResults Run(Building building, CheckSettings settings, RefinedSettings refined) =>
        StabilityCheck.Run(building, settings with { Analysis = AnalysisKind.Refined, Refined = refined }).Results;

    private static void PrintHalving(string name, Building building, CheckSettings settings, RefinedSettings usual)
    {
        RefinedStorey[] Roofs(RefinedSettings refined) =>
            Run(building, settings, refined).Refined is var result
                ? [.. new[] { result.X, result.Y }.Where(sway => sway is not null).Select(sway => sway.Storeys[^1])]
                : [];
        var roofs = Roofs(usual);
        string Change(RefinedSettings refined) => Greatest(Roofs(refined).Zip(roofs, (other, roof) => other.Sway / roof.Sway));
        Row(
            name,
            $"{1000 * roofs[0].Sway:F1}",
            Change(usual with { Segments = 20 }),
            Change(usual with { Steps = 2 }),
            Greatest(Roofs(Thesis with { LinearMaterials = true }).Select(roof => roof.SwayRatio.Value))
        );

        static string Greatest(IEnumerable<double> ratios) => $"{100 * ratios.Max(ratio => Math.Abs(ratio - 1)):F2}";
    }

    // Corelhano (2025), section 5.3.5.1, which gives one range for the three of C40.
    private static string Published(SixStoreyBuilding example) =>
        (example.Fck, example.Width) switch
        {
            (25, _) => "about 1.0",
            (40, _) => "1.22 to 1.37",
            (_, 19) => "over 1.60",
            (_, 27) => "about 1.40",
            _ => "1.40 to 1.50",
        };

    // The ratio and the passes, then any finding that qualifies them, with its members.
    private static string Outcome(SixStoreyBuilding example, RefinedSettings refined)
    {
        var results = Run(example.Build(), example.Ordinary, refined);
        var faults = results.Findings.Where(finding =>
            finding.Code is "refinedNoConvergence" or "refinedCannotReinforce" or "refinedUnsettled"
        );
        return $"{results.Refined.X.SwayRatio:F2} ({results.Refined.Passes})"
            + string.Concat(faults.Select(finding => $"; {finding.Code}: {string.Join(' ', finding.ElementIds)}"));
    }

    private static void Header(params string[] titles)
    {
        Row(titles);
        Console.WriteLine(string.Concat(titles.Select(_ => "|---")) + "|");
    }

    private static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
