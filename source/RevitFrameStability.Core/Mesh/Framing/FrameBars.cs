using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;
using Profile = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Mesh.Framing;

/// <summary>Makes a bar of each stretch of a column, beam or brace between two nodes.</summary>
internal sealed class FrameBars(Skeleton skeleton, bool rigidJoints)
{
    /// <summary>NBR 6118 14.6.2.1: a member stays flexible for this share of its depth inside the joint.</summary>
    private const double FlexibleShare = 0.3;

    private readonly Dictionary<(Section, double), Profile> _profiles = [];

    private Joints Joints => skeleton.Joints;

    public IEnumerable<AnalyticalBar> All()
    {
        var beamDepths = skeleton
            .Beams.Items.SelectMany(beam => beam.Nodes.Select(node => (Node: Joints.Master(node), beam.Size.Depth)))
            .ToLookup(end => end.Node, end => end.Depth);
        return skeleton
            .Columns.Items.SelectMany(column => Of(column, beamDepths))
            .Concat(skeleton.Beams.Items.SelectMany(Of))
            .Concat(skeleton.Braces.Select(brace => Of(brace.Brace, Joints.Node(brace.Start), Joints.Node(brace.End))))
            .Where(bar => Joints.Master(bar.Start) != Joints.Master(bar.End))
            .Select(bar => bar with { Sources = Sources.Between((LinearElement)bar.Element, Joints[bar.Start], Joints[bar.End]) });
    }

    private IEnumerable<AnalyticalBar> Of(ColumnLine line, ILookup<int, double> beamDepths)
    {
        var (section, turn) = Turned(line.Column);
        var localY = new Point2(1, 0).Turned(Solids.Radians(line.Column.Rotation) - turn).At(0);
        foreach (var (foot, head) in line.Nodes.Zip(line.Nodes.Skip(1)))
        {
            // A beam's node is on its top face, so the whole joint lies under the column's head.
            var joint = beamDepths[Joints.Master(head)].DefaultIfEmpty().Min() - 2 * FlexibleShare * Math.Max(section.Width, section.Depth);
            yield return new(foot, head, BarRole.Column, line.Column, section, localY) { EndRigid = Rigid(joint, foot, head) };
        }
    }

    private IEnumerable<AnalyticalBar> Of(BeamLine line)
    {
        var section = Turned(line.Beam).Section;
        foreach (var (start, end) in line.Stations.Zip(line.Stations.Skip(1)))
        {
            var startFace = line
                .Columns.Where(held => held.Cover.DistanceTo(start.Position) == 0)
                .Select(held => held.Cover.To - start.Position)
                .DefaultIfEmpty()
                .Max();
            var endFace = line
                .Columns.Where(held => held.Cover.DistanceTo(end.Position) == 0)
                .Select(held => end.Position - held.Cover.From)
                .DefaultIfEmpty()
                .Max();
            yield return new(start.Node, end.Node, BarRole.Beam, line.Beam, section, line.Plan.Direction.Left.At(0))
            {
                StartFace = startFace,
                EndFace = endFace,
                StartRigid = Rigid(startFace - FlexibleShare * line.Size.Depth, start.Node, end.Node),
                EndRigid = Rigid(endFace - FlexibleShare * line.Size.Depth, start.Node, end.Node),
            };
        }
    }

    private AnalyticalBar Of(Brace brace, int start, int end)
    {
        var (section, turn) = Turned(brace);
        var axis = (brace.End.AsVector() - brace.Start.AsVector()).Normalised();
        var left = brace.Line().Length > Tolerances.Snap ? brace.Line().Direction.Left.At(0) : Vector3.UnitX;
        var (sin, cos) = Math.SinCos(Solids.Radians(brace.Rotation) - turn);
        return new(start, end, BarRole.Brace, brace, section, left * cos + axis.Cross(left) * sin);
    }

    /// <summary>Some of every bar stays flexible.</summary>
    private double Rigid(double length, int start, int end) =>
        rigidJoints ? Math.Clamp(length, 0, 0.4 * (Joints[end] - Joints[start]).Length) : 0;

    private (Profile Section, double Turn) Turned(LinearElement member)
    {
        var drawn = Cached(member.Section, 0, () => Profiles.Of(member.Section));
        var turn = Profiles.TurnOf(member, drawn);
        return (Cached(member.Section, turn, () => drawn.Turned(turn)), turn);
    }

    private Profile Cached(Section section, double turn, Func<Profile> make) =>
        _profiles.TryGetValue((section, turn), out var known) ? known : _profiles[(section, turn)] = make();
}
