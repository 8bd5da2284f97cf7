using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Analyses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>The lowest critical load factors under the heaviest vertical combination, and what buckles in each.</summary>
internal static class Buckling
{
    private const int Shapes = 3;

    /// <summary>A shape whose floors move by less than this share of its largest movement is a member's own.</summary>
    private const double LocalShare = 0.3;

    public static List<(BucklingResult Result, BucklingMode Mode)> Of(BuildingAnalysis analysis)
    {
        var totals = analysis.Ultimate.Keys.ToDictionary(key => key, key => analysis.Loads.Gravity.Total(other => other == key));
        var heaviest = analysis
            .Loads.Ultimate.Where(combination => combination.Axis is null)
            .MaxBy(combination => combination.Terms.Sum(term => term.Factor * totals[term.Case]));
        if (heaviest is null)
            return [];
        var modes = BucklingAnalysis.Solve(analysis.Ultimate.Linear, analysis.Ultimate.Combine(heaviest), Shapes, analysis.Cancellation);
        return
        [
            .. modes.Select(mode =>
            {
                var kind = KindOf(mode, analysis.Model);
                var ids = kind == BucklingKind.Local ? Buckled(mode, analysis.Model) : [];
                return (
                    new BucklingResult
                    {
                        Factor = mode.Factor,
                        Kind = kind,
                        Combination = heaviest.Name,
                        ElementIds = ids,
                    },
                    mode
                );
            }),
        ];
    }

    private static BucklingKind KindOf(BucklingMode mode, AnalyticalModel model)
    {
        double Movement(Floor floor, Buildings.Point2 force, double torque) =>
            FloorForces.Spread(model, floor, force, floor.Outline.Centre(), torque).Work(mode.Displacement);
        static double Radius(Floor floor) =>
            Math.Sqrt(AreaMoments.Sum(floor.Outline.Rings().Select(AreaMoments.Of)).OwnPolar / floor.Outline.Area);
        var floors = model
            .Floors.Select(floor =>
                new[] { Movement(floor, new(1, 0), 0), Movement(floor, new(0, 1), 0), Movement(floor, default, Radius(floor)) }
            )
            .ToList();
        return floors.SelectMany(floor => floor).All(movement => Math.Abs(movement) < LocalShare)
            ? BucklingKind.Local
            : new[] { BucklingKind.SwayX, BucklingKind.SwayY, BucklingKind.Twist }.MaxBy(kind =>
                floors.Sum(floor => Math.Pow(floor[(int)kind], 2))
            );
    }

    private static List<string> Buckled(BucklingMode mode, AnalyticalModel model)
    {
        bool Moves(int node) => mode.Displacement(node).Translation.Length > 0.5;
        var bars = model.Bars.Where(
            (bar, i) =>
                bar.Role is BarRole.Column or BarRole.Brace or BarRole.Pier
                && (mode.BarBows[i].Length > 0.5 || Moves(bar.Start) || Moves(bar.End))
        );
        return
        [
            .. bars.SelectMany(bar => bar.Ids)
                .Concat(model.Shells.Where(shell => shell.Nodes.Any(Moves)).SelectMany(shell => shell.Element.Ids))
                .Distinct(),
        ];
    }
}
