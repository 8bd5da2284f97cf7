using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Checking;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Ductility;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Design.Assessment;

/// <summary>Checks the lifts, spans, piers, lintels and cores that are of concrete.</summary>
/// <param name="analysis">Gives the members.</param>
/// <param name="forces">Of every design situation.</param>
/// <param name="drawn">To which results go back.</param>
/// <param name="ductility">Given where the building is of ductility class M.</param>
internal sealed class FrameAssessment(BuildingAnalysis analysis, ForceTable forces, DrawnElements drawn, DuctileStructure? ductility)
{
    /// <summary>How many of the most loaded columns get an interaction diagram.</summary>
    private const int DrawnColumns = 4;

    private readonly MemberChecker _checker = new(analysis.Basis);
    private readonly Workers _workers = Workers.All(analysis.Cancellation);
    private readonly ColumnDemands _columns = new(analysis.Members, forces, drawn);
    private readonly BeamDemands _beams = new(analysis.Members, forces, drawn);

    private FrameGraph Graph => analysis.Members.Graph;

    /// <param name="withSlab">Adds what its floor does to a beam: a flange, and torsion that it cannot shed.</param>
    /// <param name="elements">Takes the interaction diagrams.</param>
    public List<PartResult> CheckFrames(Func<BeamPart, BeamDemand> withSlab, ElementUpdates elements)
    {
        var lifts = Map(analysis.Members.Lifts, CheckLift).Where(lift => lift.Stretches.Count > 0).ToList();
        var spans = Map(analysis.Members.Spans, span => CheckSpan(span, withSlab));
        Draw(lifts, elements);
        var hinges = ductility is null
            ? []
            : DuctileFrameChecks.Run(
                _checker.Basis,
                ductility,
                new DuctileLayout(analysis.Members, ductility.BaseElevation).Joints(lifts, spans.Select(span => span.Designed)),
                _workers
            );
        return
        [
            .. lifts.SelectMany(lift => lift.Stretches).SelectMany(stretch => PartResult.Of(stretch.Demand, stretch.Result)),
            .. spans.SelectMany(span => span.Parts),
            .. hinges.SelectMany(hinge => PartResult.Of(hinge.Part, hinge.Result)),
        ];
    }

    public List<PartResult> CheckWalls()
    {
        var (demands, walls) = (new WallDemands(Graph, forces, drawn), analysis.Model.WallSections);
        var piers = Map(
            [.. walls.Piers.Where(pier => Graph.IsConcrete(pier.Wall))],
            pier => (Pier: pier, Designed: Check(demands.Of(pier)))
        );
        var lintels = Map([.. walls.Lintels.Where(lintel => Graph.IsConcrete(lintel.Wall))], lintel => PartsOf(demands.Of(lintel)));
        var cores = Map([.. walls.Cores.Where(core => core.Walls.All(Graph.IsConcrete))], core => PartsOf(demands.Of(core)));
        var stacks = ductility is null
            ? []
            : new DuctileLayout(analysis.Members, ductility.BaseElevation).Walls(piers.Select(item => (item.Pier, item.Designed.Demand)));
        var hinges = Map([.. stacks], stack => new DuctileWallChecks(_checker.Basis, ductility!, stack).Run().ToList());
        return
        [
            .. piers.SelectMany(item => PartResult.Of(item.Designed.Demand, item.Designed.Result)),
            .. lintels.Concat(cores).SelectMany(parts => parts),
            .. hinges.SelectMany(stack => stack).SelectMany(hinge => PartResult.Of(hinge.Part, hinge.Result)),
        ];
    }

    private Checked<Lift, ColumnDemand> CheckLift(Lift lift) =>
        new(lift, [.. lift.Stretches.Where(IsConcrete).Select(stretch => Check(_columns.Of(lift, stretch)))]);

    /// <summary>Bending, shear and cracking are each piece's own. Deflection is the span's, and so every piece's.</summary>
    private (Checked<Span, BeamDemand> Designed, List<PartResult> Parts) CheckSpan(Span span, Func<BeamPart, BeamDemand> withSlab)
    {
        var stretches = _beams.Of(span).ConvertAll(part => part with { Demand = withSlab(part) });
        var designed = stretches.ConvertAll(part => Check(part.Demand));
        var parts = stretches
            .Zip(designed)
            .SelectMany(pair =>
                pair.First.Stretch.Sources.Count == 1
                    ? PartResult.Of(pair.Second.Demand, pair.Second.Result)
                    : _beams.ByPiece(pair.First).SelectMany(PartsOf)
            )
            .ToList();
        var deflection = designed
            .SelectMany(stretch => stretch.Result.Checks)
            .FirstOrDefault(check => check.Code == CheckKind.Deflection.Code);
        if (parts.Count > 1 && deflection is not null)
        {
            var ofSpan = new MemberResult(
                [deflection with { Location = designed[0].Demand.Storey }],
                [],
                [],
                null,
                designed[0].Demand.Storey
            );
            parts = parts.ConvertAll(part => part with { Result = MemberResult.Merge([part.Result, ofSpan]) });
        }

        return (new(span, designed), parts);
    }

    private void Draw(IEnumerable<Checked<Lift, ColumnDemand>> lifts, ElementUpdates elements)
    {
        static double Bending(MemberResult result) => result.Checks.First(check => check.Code == CheckKind.ColumnBending.Code).Utilisation;
        var mostLoaded = lifts
            .SelectMany(lift =>
                lift.Member.Stretches.Where(IsConcrete).Zip(lift.Stretches, (stretch, designed) => (Lift: lift.Member, stretch, designed))
            )
            .OrderByDescending(item => Math.Round(Bending(item.designed.Result), 6))
            .DistinctBy(item => item.designed.Demand.ElementId)
            .Take(DrawnColumns);

        // The worst comes last, so that a piece in two lifts keeps its diagram.
        foreach (var (lift, stretch, designed) in mostLoaded.Reverse())
        {
            var diagram = ColumnDiagram.Of(_checker.Basis, _columns.Of(lift, stretch));
            foreach (var piece in designed.Demand.Drawn)
                elements.Update(piece.Id, element => element with { Interaction = diagram });
        }
    }

    private bool IsConcrete(Stretch stretch) => Graph.IsConcrete(stretch.Element);

    private List<PartResult> PartsOf(BarDemand demand) => [.. PartResult.Of(demand, _checker.Check(demand))];

    /// <summary>The forces of a whole tower would not fit in memory, so only those that capacity design needs are kept.</summary>
    private Designed<T> Check<T>(T demand)
        where T : BarDemand
    {
        var result = _checker.Check(demand);
        return new((T)((BarDemand)demand with { Combinations = ductility is null ? [] : demand.SeismicExtremes() }), result);
    }

    private TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> job) => _workers.Map(items.Count, i => job(items[i]));
}
