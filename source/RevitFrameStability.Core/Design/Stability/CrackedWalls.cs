using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>Finds whether the walls that brace a building crack in the ultimate state (EN 1992-1-1 5.8.3.3(2) and H.1.2).</summary>
internal static class CrackedWalls
{
    /// <summary>The bracing counts as cracked where the walls that crack have this share of a storey's inertia along an axis.</summary>
    private const double TellingShare = 0.25;

    /// <returns>The ids of those walls; none where the bracing stays uncracked.</returns>
    public static List<string> Find(BuildingAnalysis analysis)
    {
        var (model, forces) = (analysis.Model, new FirstOrderForces(analysis.Ultimate, analysis.Loads.Ultimate, _ => 1));
        bool Cracks(Foot foot)
        {
            var strength = DesignStrengths.KpaPerMpa * analysis.Concretes.Of(model.Materials.FckMpa(foot.Wall)).FctmMpa;
            return forces.Of(response => [foot.Read(response)]).Any(combination => foot.Tension(combination.Stations[0]) > strength);
        }

        var ids = new List<string>();
        var feet = Feet(model).Where(foot => model.Materials.IsConcrete(foot.Wall));
        foreach (var storey in feet.GroupBy(foot => Math.Round(foot.Elevation, 1)))
        {
            var cracked = storey.Where(Cracks).ToList();
            bool Tells(Axis axis) =>
                storey.Sum(foot => foot.Inertia(axis.Direction())) is > 1e-9 and var all
                && cracked.Sum(foot => foot.Inertia(axis.Direction())) >= TellingShare * all;
            if (Enum.GetValues<Axis>().Any(Tells))
                ids.AddRange(cracked.SelectMany(foot => foot.Wall.Ids));
        }

        return ids;
    }

    /// <summary>Every pier, and every core that is one bar and so has none.</summary>
    private static IEnumerable<Foot> Feet(AnalyticalModel model)
    {
        var piers = model.WallSections.Piers;
        var pierBars = piers
            .SelectMany(pier => pier.Foot.Corners)
            .Where(corner => corner.Element.Type != ElementType.Shell)
            .Select(corner => corner.Element.Index)
            .ToHashSet();
        var cores = Enumerable.Range(0, model.Bars.Count).Where(bar => model.Bars[bar].Role == BarRole.Pier && !pierBars.Contains(bar));
        return piers.Select(pier => OfPier(model, pier)).Concat(cores.Select(bar => OfCore(model, bar)));
    }

    private static Foot OfPier(AnalyticalModel model, WallPier pier)
    {
        var (length, area) = (pier.Plan.Length, pier.Plan.Length * pier.Wall.Thickness);
        return new(
            pier.Wall,
            pier.Foot.Origin.Z,
            response => pier.Foot.Across(model, response),
            forces => (6 * Math.Abs(forces.My) / length - forces.N) / area,
            direction => area * Math.Pow(length * pier.Plan.Direction.Dot(direction), 2) / 12
        );
    }

    private static Foot OfCore(AnalyticalModel model, int index)
    {
        var bar = model.Bars[index];
        var section = bar.Section.Properties;
        return new(
            bar.Element,
            model.Nodes[bar.Start].Z,
            response => response.Bar(index).Start.AsMemberForces(),
            forces =>
                Math.Abs(forces.My) * bar.Section.Depth / (2 * section.InertiaY)
                + Math.Abs(forces.Mz) * bar.Section.Width / (2 * section.InertiaZ)
                - forces.N / section.Area,
            direction => double.Lerp(section.InertiaY, section.InertiaZ, Math.Pow(bar.LocalY.Normalised().Plan().Dot(direction), 2))
        );
    }

    /// <summary>The section at the foot of a wall in one storey.</summary>
    /// <param name="Tension">At its worse edge, uncracked, in kPa.</param>
    /// <param name="Inertia">Against sway in a direction.</param>
    private sealed record Foot(
        BuildingElement Wall,
        double Elevation,
        Func<StaticResponse, MemberForces> Read,
        Func<MemberForces, double> Tension,
        Func<Point2, double> Inertia
    );
}
