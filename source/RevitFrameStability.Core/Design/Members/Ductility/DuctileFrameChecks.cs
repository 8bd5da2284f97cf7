using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Design.Members.Ductility;

/// <summary>Capacity design of frames: the beams' hinges first, then what they ask of the joints and columns.</summary>
internal sealed class DuctileFrameChecks
{
    /// <summary>Beams within about 45° of a straight line are one beam through a joint.</summary>
    private const double InLine = 0.7;

    private readonly DuctileStructure _structure;
    private readonly IReadOnlyList<FrameJoint> _joints;
    private readonly Dictionary<Designed<BeamDemand>, BeamHinges> _beams;
    private readonly Dictionary<Designed<ColumnDemand>, ColumnHinges> _columns;

    private DuctileFrameChecks(DesignBasis basis, DuctileStructure structure, IReadOnlyList<FrameJoint> joints, Workers workers)
    {
        (_structure, _joints) = (structure, joints);
        _beams = Prepare(
            joints.SelectMany(joint => joint.Beams).SelectMany(StretchesOf),
            beam => new BeamHinges(basis, structure, beam),
            workers
        );
        _columns = Prepare(
            joints.SelectMany(joint => joint.AllBelow.Concat(joint.AllAbove)),
            column => new ColumnHinges(basis, structure, column),
            workers
        );
    }

    /// <summary>A joint with no column is where a beam frames into a wall. Every member must have seismic combinations.</summary>
    public static IEnumerable<(MemberDemand Part, MemberResult Result)> Run(
        DesignBasis basis,
        DuctileStructure structure,
        IReadOnlyList<FrameJoint> joints,
        Workers workers
    )
    {
        var checks = new DuctileFrameChecks(basis, structure, joints, workers);
        var blades = BladeColumns.Stacks(basis, joints).ToList();
        return checks
            .CheckBeams(workers)
            .Concat(checks.CheckColumns(workers))
            .Concat(
                workers.Map(blades.Count, i => new DuctileWallChecks(basis, structure, blades[i]).Run().ToList()).SelectMany(parts => parts)
            );
    }

    private static Dictionary<TPart, THinges> Prepare<TPart, THinges>(IEnumerable<TPart> parts, Func<TPart, THinges> make, Workers workers)
        where TPart : class
    {
        var distinct = parts.Distinct<TPart>(ReferenceEqualityComparer.Instance).ToList();
        return distinct
            .Zip(workers.Map(distinct.Count, i => make(distinct[i])))
            .ToDictionary(ReferenceEqualityComparer.Instance as IEqualityComparer<TPart>);
    }

    private static (MemberDemand, MemberResult)[] Map<T>(Workers workers, IEnumerable<T> items, Func<T, (MemberDemand, MemberResult)> check)
    {
        var list = items.ToList();
        return workers.Map(list.Count, i => check(list[i]));
    }

    private static IEnumerable<Designed<ColumnDemand>> ColumnsAt(FrameJoint joint) =>
        new[] { joint.Below, joint.Above }.OfType<Designed<ColumnDemand>>();

    private static IEnumerable<Designed<BeamDemand>> StretchesOf(JointBeam end) => end.FarEnd is { } far ? [end.Beam, far] : [end.Beam];

    private static Point2 DirectionOf(ColumnDemand column, ShearAxis axis) =>
        axis == ShearAxis.Y ? column.WidthDirection : column.WidthDirection.Left;

    private static ShearAxis AxisAlong(ColumnDemand column, Point2 direction) =>
        Math.Abs(column.WidthDirection.Dot(direction)) > Math.Sqrt(0.5) ? ShearAxis.Y : ShearAxis.Z;

    private (MemberDemand, MemberResult)[] CheckBeams(Workers workers)
    {
        var ends = _joints
            .Where(joint => ColumnsAt(joint).Any())
            .SelectMany(joint => joint.Beams, (joint, end) => (Joint: joint, End: end))
            .ToLookup(item => _beams[item.End.Beam]);
        var stepped = _joints
            .SelectMany(joint => joint.Beams)
            .Where(end => end.FarEnd is not null)
            .ToLookup(end => _beams[end.Beam], end => ((bool, BeamHinges)?)(end.AtStart, _beams[end.FarEnd!]));
        return Map(workers, _beams, pair => (
                (MemberDemand)pair.Key.Demand,
                pair.Value.Check(
                    ends[pair.Value]
                        .Select(item =>
                        {
                            var column = item.Joint.Below ?? item.Joint.Above!;
                            var shape = column.Demand.Shape;
                            var depth = AxisAlong(column.Demand, item.End.Direction) == ShearAxis.Y ? shape.Width : shape.Depth;
                            var isInterior = item.Joint.Beams.Any(other => other.Direction.Dot(item.End.Direction) < -InLine);
                            return (item.End.AtStart, depth, _columns[item.Joint.Above ?? column].LeastAxialRatio, isInterior);
                        }),
                    stepped[pair.Value].FirstOrDefault()
                )
            ));
    }

    private (MemberDemand, MemberResult)[] CheckColumns(Workers workers)
    {
        var feet = JointsOf(joint => joint.AllAbove);
        var heads = JointsOf(joint => joint.AllBelow);
        return Map(workers, _columns, pair =>
            (
                (MemberDemand)pair.Key.Demand,
                pair.Value.Check(
                    (atFoot, axis) =>
                        (atFoot ? feet : heads)[pair.Value].FirstOrDefault() is { } joint
                            ? MomentsAt(joint, DirectionOf(pair.Key.Demand, axis))
                            : default
                )
            )
        );
    }

    private ILookup<ColumnHinges, FrameJoint> JointsOf(Func<FrameJoint, IEnumerable<Designed<ColumnDemand>>> stretches) =>
        _joints.SelectMany(stretches, (joint, stretch) => (joint, stretch)).ToLookup(at => _columns[at.stretch], at => at.joint);

    private JointMoments MomentsAt(FrameJoint joint, Point2 sway) =>
        new(
            Math.Max(BeamMoments(joint, sway), BeamMoments(joint, sway * -1)),
            ColumnsAt(joint).Sum(column => _columns[column].Weakest(AxisAlong(column.Demand, sway))),
            _structure.ReliesOnFrames && joint is { Below: not null, Above: not null }
        );

    /// <summary>Sway makes the beams ahead of a joint sag there, and those behind it hog.</summary>
    private double BeamMoments(FrameJoint joint, Point2 sway) =>
        joint.Beams.Sum(end =>
        {
            var (hinge, along) = (end.AtStart ? _beams[end.Beam].Start : _beams[end.Beam].End, end.Direction.Dot(sway));
            return along > 0 ? along * hinge.Sagging : -along * hinge.Hogging;
        });
}
