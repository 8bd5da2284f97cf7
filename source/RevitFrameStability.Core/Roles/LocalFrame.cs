using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Roles;

/// <summary>The building's own plan axes, with an origin inside it. Elevations are left as they are.</summary>
/// <param name="Angle">From global X to the building's x, in radians anticlockwise.</param>
internal sealed record LocalFrame(Point2 Origin, double Angle)
{
    /// <summary>Of the length of all edges, what must run along or across one direction for the plan to have axes of its own.</summary>
    private const double LeastShare = 0.2;

    /// <summary>A plan turned by less than this is on the global axes, drawn carelessly.</summary>
    private static readonly double NoTurn = Solids.Radians(0.25);

    private static readonly double SameDirection = Solids.Radians(2);

    public double AngleDegrees => Angle * 180 / Math.PI;

    public static LocalFrame Of(IReadOnlyList<BuildingElement> structure, ModelSettings settings, RunLog log)
    {
        var edges = structure.SelectMany(Edges).ToList();
        var origin = edges.Count == 0 ? default : edges.Select(edge => edge.Middle).Mean();

        // Whole metres keep round coordinates round.
        origin = new(Math.Round(origin.X), Math.Round(origin.Y));
        if (settings.AxisAngle is { } given)
            return new(origin, Solids.Radians(given));
        var frame = new LocalFrame(origin, MainDirection(edges));
        log.Assume("model.axisAngle", frame.AngleDegrees);
        if (frame.Angle != 0)
            log.Info("planTurned", [], frame.AngleDegrees);
        return frame;
    }

    /// <summary>The direction, within ±45° of X, along or across which the most length of the edges runs.</summary>
    public static double MainDirection(IEnumerable<Segment2> edges)
    {
        // Four times the angle makes the four senses of a rectangular grid one.
        var votes = edges
            .Where(edge => edge.Length > Tolerances.ShortestBar)
            .Select(edge => (Angle: 4 * Math.Atan2(edge.Direction.Y, edge.Direction.X), edge.Length))
            .ToList();
        IEnumerable<(double Angle, double Length)> Near(double angle) =>
            votes.Where(vote => Math.Cos(vote.Angle - angle) > Math.Cos(4 * SameDirection));
        if (votes.Count == 0)
            return 0;
        var winner = votes
            .DistinctBy(vote => Math.Round(Math.IEEERemainder(vote.Angle, 2 * Math.PI) / SameDirection))
            .MaxBy(candidate => Near(candidate.Angle).Sum(vote => vote.Length))
            .Angle;

        // A round or hexagonal plan has no one direction, and keeps the axes that it was drawn on.
        double Share(double angle) => Near(angle).Sum(vote => vote.Length) / votes.Sum(vote => vote.Length);
        if (Share(winner) < LeastShare || (Math.Cos(winner) < Math.Cos(8 * SameDirection) && Share(0) > 0.95 * Share(winner)))
            return 0;
        var mean = Near(winner).Select(vote => new Point2(vote.Length, 0).Turned(vote.Angle)).Mean();
        var direction = Math.Atan2(mean.Y, mean.X) / 4;
        return Math.Abs(direction) < NoTurn ? 0 : direction;
    }

    public Point2 ToLocal(Point2 global) => (global - Origin).Turned(-Angle);

    public Point3 ToLocal(Point3 global) => ToLocal(global.Plan()).At(global.Z).AsPoint();

    public Point2 ToGlobal(Point2 local) => local.Turned(Angle) + Origin;

    public Point3 ToGlobal(Vector3 local) => ToGlobal(local.Plan()).At(local.Z).AsPoint();

    /// <summary>A movement or a force, which the origin does not affect.</summary>
    public Point3 DirectionToGlobal(Vector3 local) => local.Plan().Turned(Angle).At(local.Z).AsPoint();

    public AppliedLoad ToLocal(AppliedLoad load) => load with { Points = [.. load.Points.Select(ToLocal)] };

    public BuildingElement ToLocal(BuildingElement element) =>
        element switch
        {
            Column column => column with
            {
                Start = ToLocal(column.Start),
                End = ToLocal(column.End),
                Rotation = column.Rotation - AngleDegrees,
            },
            Beam beam => beam with { Start = ToLocal(beam.Start), End = ToLocal(beam.End), Via = beam.Via?.Select(ToLocal).ToList() },
            Brace brace => brace with { Start = ToLocal(brace.Start), End = ToLocal(brace.End) },
            Slab slab => slab with
            {
                Outline = ToLocal(slab.Outline),
                Openings = [.. slab.Openings.Select(ToLocal)],
                Slope = slab.Slope?.Turned(-Angle),
            },
            Wall wall => wall with { Start = ToLocal(wall.Start), End = ToLocal(wall.End), Via = wall.Via?.Select(ToLocal).ToList() },
            Footing footing => footing with { Outline = ToLocal(footing.Outline) },
            StairFlight flight => flight with { Start = ToLocal(flight.Start), End = ToLocal(flight.End) },
            _ => throw new ArgumentOutOfRangeException(nameof(element)),
        };

    private static IEnumerable<Segment2> Edges(BuildingElement element) =>
        element switch
        {
            Column column => Segment2.Around(column.CornersAt(column.Start.Z)),
            Beam beam => [beam.Line()],
            Wall wall => [wall.Line()],
            Slab slab => Segment2.Around(slab.Outline),
            _ => [],
        };

    private IReadOnlyList<Point2> ToLocal(IReadOnlyList<Point2> ring) => [.. ring.Select(ToLocal)];
}
