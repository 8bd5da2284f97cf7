using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Checking;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Ductility;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Design.Assessment;

/// <summary>Checks every concrete column, beam, wall and slab of an analysed building.</summary>
internal sealed class MemberAssessment
{
    private readonly FrameGraph _graph;
    private readonly ForceSource _forces;
    private readonly MemberChecker _checker;
    private readonly Workers _workers;

    private MemberAssessment(BuildingAnalysis analysis, IReadOnlyList<IDesignForces> situations)
    {
        (_graph, _forces) = (analysis.Members.Graph, new(analysis, situations));
        (_checker, _workers) = (new(analysis.Basis), Workers.All(analysis.Cancellation));
    }

    /// <param name="ductility">Given where the building is of ductility class M; <paramref name="situations"/> then has a seismic one.</param>
    public static ElementUpdates Run(
        Building building,
        BuildingAnalysis analysis,
        IReadOnlyList<IDesignForces> situations,
        DuctileStructure? ductility = null
    )
    {
        var (assessment, elements) = (new MemberAssessment(analysis, situations), new ElementUpdates());
        var frames = new FrameAssessment(analysis, new(assessment._forces), new(building, analysis.Model.Physical.Frame), ductility);

        // Side by side, as a tower has too few distinct floors to keep every thread busy.
        Func<List<PartResult>>[] stages =
        [
            assessment.CheckSlabs,
            () => frames.CheckFrames(assessment.WithSlab, elements),
            frames.CheckWalls,
            () => DeepBeamAssessment.Run(assessment._forces, assessment._checker, assessment._workers),
        ];
        DrawnResults.Apply(assessment.Map(stages, stage => stage()).SelectMany(parts => parts), analysis.Model, elements, assessment._workers);
        return elements;
    }

    /// <summary>A beam with the slab beside it as a flange, and the torsion of a slab that hangs from it alone.</summary>
    private BeamDemand WithSlab(BeamPart part)
    {
        var (span, legs, beam) = (part.Span, part.Stretch.Legs, part.Stretch.Element);
        var floor = _graph.FloorAt(legs[0].From) ?? _graph.FloorAt(legs[^1].To) ?? _graph.FloorAt(span.StartJoint);
        if (floor?.Deck?.Supports is not { } supports)
            return part.Demand;
        Segment2 LineOf(IReadOnlyList<Leg> some) => new(span.StartOf(some[0]).Plan(), span.EndOf(some[^1]).Plan());
        var (line, width, top) = (LineOf(legs), beam.Size().Width, Math.Max(beam.Start.Z, beam.End.Z));
        var holdsACanopy = !span.LiesOnWall && span.Legs.Any(leg => leg.Bar.SlabTorque == SlabTorque.Needed);
        return part.Demand with
        {
            Flange = line.Length > Tolerances.Snap ? supports.FlangeOf(line, width, top) : null,
            HasEquilibriumTorsion = part.Demand.HasEquilibriumTorsion || holdsACanopy,
        };
    }

    private List<PartResult> CheckSlabs()
    {
        var decks = new DeckAssessment(_graph, _forces);
        var found = Map(decks.Alike(), alike =>
            decks.DemandsOn(alike).Select(demand => new PartResult(demand.ElementId, _checker.Check(demand))).ToList()
        );
        return [.. found.SelectMany(parts => parts)];
    }

    private TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> job) => _workers.Map(items.Count, i => job(items[i]));
}
