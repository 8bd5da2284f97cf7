using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Checking;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Ductility;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Design.Plates;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Design.Assessment;

/// <summary>Checks every concrete column, beam, wall and slab of an analysed building.</summary>
internal sealed class MemberAssessment
{
    /// <summary>How many of the most loaded columns get an interaction diagram.</summary>
    private const int DrawnColumns = 4;

    private readonly FrameGraph _graph;
    private readonly ForceSource _forces;
    private readonly MemberChecker _checker;
    private readonly Workers _workers;
    private readonly DuctileStructure? _ductility;

    private MemberAssessment(BuildingAnalysis analysis, IReadOnlyList<IDesignForces> situations, DuctileStructure? ductility)
    {
        (_graph, _forces, _ductility) = (new(analysis.Model), new(analysis, situations), ductility);
        (_checker, _workers) = (new(analysis.Basis), Workers.All(analysis.Cancellation));
    }

    private AnalyticalModel Model => _graph.Model;

    /// <param name="ductility">Given where the building is of ductility class M; <paramref name="situations"/> then has a seismic one.</param>
    public static ElementUpdates Run(
        Building building,
        BuildingAnalysis analysis,
        IReadOnlyList<IDesignForces> situations,
        DuctileStructure? ductility = null
    )
    {
        var elements = new ElementUpdates();
        var assessment = new MemberAssessment(analysis, situations, ductility);
        var floors = analysis.Model.Floors.Where(floor => floor.Slabs.Count > 0).ToList();
        var supports = floors.Zip(assessment.Map(floors, floor => new FloorSupports(assessment._graph, floor))).ToDictionary();

        // Side by side, as a tower has too few distinct floors to keep every thread busy.
        Func<List<Part>>[] stages =
        [
            () => assessment.CheckSlabs([.. supports.Values]),
            () => assessment.CheckFrames(new(building, analysis.Model.Physical.Frame), supports, elements),
            assessment.CheckWalls,
        ];
        var byElement = assessment
            .Map(stages, stage => stage())
            .SelectMany(parts => parts)
            .GroupBy(part => part.ElementId, part => part.Result)
            .ToList();
        foreach (
            var (parts, merged) in byElement.Zip(
                assessment.Map(byElement, parts => parts.Count() == 1 ? parts.First() : MemberResult.Merge([.. parts]))
            )
        )
            elements.Update(parts.Key, merged.ApplyTo);
        WarnOfPatternLoading(analysis);
        return elements;
    }

    /// <summary>Live load is on all spans at once, which NBR 6118 14.6.6.3 allows up to 5 kPa and half of the whole load.</summary>
    private static void WarnOfPatternLoading(BuildingAnalysis analysis)
    {
        var heavy = analysis
            .Loads.Gravity.SlabLoads.Where(load => load.Loads.Live > Math.Min(5, load.SelfWeight + load.Loads.Dead))
            .ToList();
        if (heavy.Count > 0)
            analysis.Log.Warn("liveLoadNotPatterned", heavy.Select(load => load.Slab.Slab.Id));
    }

    private static IEnumerable<Part> PartsOf(IEnumerable<(MemberDemand Demand, MemberResult Result)> results) =>
        results.Select(item => new Part(item.Demand.ElementId, item.Result));

    private List<Part> CheckFrames(BarPlacement placement, Dictionary<Floor, FloorSupports> floors, ElementUpdates elements)
    {
        var runs = new BeamRuns(_graph, _forces.QuasiPermanent);
        var (columnDemands, beamDemands) = (
            new ColumnDemands(_graph, runs, _forces, placement),
            new BeamDemands(_graph, runs, _forces, placement, floors)
        );
        var lifts = Enumerable
            .Range(0, Model.Bars.Count)
            .Where(i => Model.Bars[i] is { Role: BarRole.Column or BarRole.Brace } bar && _graph.IsConcrete(bar.Element));
        var columns = Map([.. lifts], bar => (Bar: bar, Lift: Check(columnDemands.Of(bar))));
        var beams = Map(runs.All, run => beamDemands.Of(run).Select(CheckBeam).ToList()).SelectMany(parts => parts).ToList();
        Draw(columns, columnDemands, elements);
        var joints = _ductility is null ? [] : new DuctileLayout(_graph, _ductility.BaseElevation).Joints(columns, beams);
        return
        [
            .. columns.Select(item => new Part(item.Lift.Demand.ElementId, item.Lift.Result)),
            .. beams.Select(item => new Part(item.Part.Demand.ElementId, item.Result)),
            .. _ductility is null ? [] : PartsOf(DuctileFrameChecks.Run(_checker.Basis, _ductility, joints, _workers)),
        ];
    }

    private (BeamPart Part, MemberResult Result) CheckBeam(BeamPart part)
    {
        var (demand, result) = Check(part.Demand);
        return (part with { Demand = demand }, result);
    }

    private void Draw(IEnumerable<(int Bar, Designed<ColumnDemand> Lift)> columns, ColumnDemands demands, ElementUpdates elements)
    {
        var drawn = columns
            .OrderByDescending(item =>
                Math.Round(item.Lift.Result.Checks.First(check => check.Code == CheckKind.ColumnBending.Code).Utilisation, 6)
            )
            .DistinctBy(item => item.Lift.Demand.ElementId)
            .Take(DrawnColumns);
        foreach (var (bar, lift) in drawn)
        {
            var diagram = ColumnDiagram.Of(_checker.Basis, demands.Of(bar));
            elements.Update(lift.Demand.ElementId, element => element with { Interaction = diagram });
        }
    }

    private List<Part> CheckWalls()
    {
        var (demands, walls) = (new WallDemands(_graph, _forces), Model.WallSections);
        var piers = Map([.. walls.Piers.Where(pier => _graph.IsConcrete(pier.Wall))], pier =>
            (Pier: pier, Designed: Check(demands.Of(pier)))
        );
        var cores = Map([.. walls.Cores.Where(core => core.Walls.All(_graph.IsConcrete))], core =>
            (core.Walls, Result: _checker.Check(demands.Of(core)))
        );
        var stacks = _ductility is null
            ? []
            : new DuctileLayout(_graph, _ductility.BaseElevation).Walls(piers.Select(item => (item.Pier, item.Designed.Demand)));
        return
        [
            .. piers.Select(item => new Part(item.Pier.Wall.Id, item.Designed.Result)),
            .. Map([.. walls.Lintels.Where(lintel => _graph.IsConcrete(lintel.Wall))], lintel => new Part(
                lintel.Wall.Id,
                _checker.Check(demands.Of(lintel))
            )),
            .. cores.SelectMany(core => core.Walls, (core, wall) => new Part(wall.Id, core.Result)),
            .. Map([.. stacks], stack => PartsOf(new DuctileWallChecks(_checker.Basis, _ductility!, stack).Run()).ToList())
                .SelectMany(parts => parts),
        ];
    }

    private List<Part> CheckSlabs(List<FloorSupports> floors)
    {
        var demands = new SlabDemands(_graph, _forces);
        var found = Map([.. demands.Alike(floors)], alike =>
            demands.Of(alike).Select(demand => new Part(demand.ElementId, _checker.Check(demand))).ToList()
        );
        return [.. found.SelectMany(parts => parts)];
    }

    /// <summary>The forces of a whole tower would not fit in memory, so only those that capacity design needs are kept.</summary>
    private Designed<T> Check<T>(T demand)
        where T : BarDemand
    {
        var result = _checker.Check(demand);
        return new((T)((BarDemand)demand with { Combinations = _ductility is null ? [] : demand.SeismicExtremes() }), result);
    }

    private TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> job) => _workers.Map(items.Count, i => job(items[i]));

    private sealed record Part(string ElementId, MemberResult Result);
}
