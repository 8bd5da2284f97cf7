using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>Relates the analysed piece of a member to the element as it was drawn, to which its bars and the user refer.</summary>
internal sealed class BarPlacement(Building building, LocalFrame frame)
{
    private readonly Dictionary<string, LinearElement> _drawn = building
        .Elements.OfType<LinearElement>()
        .ToDictionary(element => element.Id);

    public static Func<ReinforcingBar, SectionPoint> InSection(LinearElement piece)
    {
        if (piece.Reinforcement?.Bars is null)
            return bar => new(bar.X, bar.Y);

        var profile = Profiles.Of(piece.Section);
        var turn = Profiles.TurnOf(piece, profile);
        return bar =>
        {
            var at = new Point2(bar.X - profile.Centroid.Y, bar.Y - profile.Centroid.Z).Turned(turn);
            return new(at.X, at.Y);
        };
    }

    /// <summary>
    /// Takes a distance from <paramref name="start"/> towards <paramref name="towards"/> to one from the start of the drawn element.
    /// </summary>
    public Func<double, double> Along(LinearElement piece, Vector3 start, Vector3 towards)
    {
        var path = _drawn[piece.Id].Path();
        var (from, to) = (Position(path, start), Position(path, towards));
        return distance => from + (to >= from ? distance : -distance);
    }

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
