using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>Relates a member to its elements as they were drawn, to which their bars and the user refer.</summary>
internal sealed class DrawnElements(Building building, LocalFrame frame)
{
    private readonly Dictionary<string, BuildingElement> _drawn = building.Elements.ToDictionary(element => element.Id);

    /// <summary>Takes a modelled bar to the axes of the stretch's section, from its centroid.</summary>
    public static Func<ReinforcingBar, SectionPoint> InSection(Stretch stretch)
    {
        var (piece, member) = (stretch.Piece, stretch.Element);
        if (piece.Reinforcement?.Bars is null)
            return bar => new(bar.X, bar.Y);
        var profile = Profiles.Of(piece.Section);
        var turn =
            piece is Beam
                ? Profiles.TurnOf(piece, profile)
                : Profiles.TurnOf(member, profile) + Solids.Radians(piece.Rotation - member.Rotation);
        return bar =>
        {
            var at = new Point2(bar.X - profile.Centroid.Y, bar.Y - profile.Centroid.Z).Turned(turn);
            return new(at.X, at.Y);
        };
    }

    /// <summary>Takes a distance along a member to one from the start of a drawn element in it.</summary>
    public Func<double, double> Along(LineMember member, Source source)
    {
        var path = ((LinearElement)_drawn[source.Piece.Id]).Path();
        var leg = member.Legs.MinBy(leg => leg.Along.DistanceTo(source.Along.Middle))!;
        var (from, to) = (Position(path, member.StartOf(leg)), Position(path, member.EndOf(leg)));
        return distance => from + (to >= from ? 1 : -1) * (distance - leg.Along.From);
    }

    public DrawnPart PartOf(LineMember member, Source source)
    {
        var (along, whole) = (Along(member, source), new Interval(0, ((LinearElement)_drawn[source.Piece.Id]).Length()));
        var interval = Interval.Between(whole.Clamp(along(source.Along.From)), whole.Clamp(along(source.Along.To)));
        return new(source.Piece.Id, interval, member.Sources.Ids(), member.Hash);
    }

    /// <summary>Of the drawn walls that a pier, lintel or core passes through.</summary>
    public List<DrawnPart> PartsOf(IReadOnlyList<Wall> pieces, Interval heights, Func<string> hash) =>
        [
            .. pieces.Select(piece =>
            {
                var wall = ((Wall)_drawn[piece.Id]).Heights();
                var interval = new Interval(wall.Clamp(heights.From) - wall.From, wall.Clamp(heights.To) - wall.From);
                return new DrawnPart(piece.Id, interval, pieces.Select(other => other.Id), hash);
            }),
        ];

    private double Position(List<Vector3> path, Vector3 local)
    {
        var point = frame.ToGlobal(local).AsVector();
        var (before, nearest, position) = (0.0, double.MaxValue, 0.0);
        foreach (var (from, to) in path.Zip(path.Skip(1)).Where(leg => (leg.Second - leg.First).Length > 0))
        {
            var (length, direction) = ((to - from).Length, (to - from).Normalised());
            var along = (point - from).Dot(direction);
            var distance = (point - from - direction * Math.Clamp(along, 0, length)).Length;
            if (distance < nearest)
                (nearest, position) = (distance, before + along);
            before += length;
        }

        return position;
    }
}
