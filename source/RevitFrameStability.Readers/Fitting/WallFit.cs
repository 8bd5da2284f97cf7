using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Walls: a line in plan, a thickness, and whatever is missing from the rectangle of their elevation.</summary>
internal static class WallFit
{
    public static List<Wall> Walls(SolidMesh mesh, FitRequest request)
    {
        var straight = Straight(mesh, request);
        var isStraight = straight is not null && Fills(mesh, straight);
        var strips = isStraight ? [] : Bent(mesh, request);
        if (strips.Count == 0)
            strips.Add(straight ?? throw new UnfitShapeException("shape.leaningWall"));
        if (isStraight)
            request.ReportSkewEnds(mesh, Direction(strips[0]));

        var walls = strips.Select(strip => Wall(mesh, strip, request)).OfType<(Wall Wall, double Volume)>().ToList();
        request.CompareVolumes(walls.Sum(wall => wall.Volume), mesh.Volume);
        return walls.ConvertAll(wall => wall.Wall);
    }

    private static Vector3 Direction(Strip strip) => (strip.Path[^1] - strip.Path[0]).Normalised();

    /// <summary>The outer faces of a core look opposite ways too, but little of what lies between them is solid.</summary>
    private static bool Fills(SolidMesh mesh, Strip straight)
    {
        var frame = Frame.Upright(straight.Path[0], Direction(straight));
        var elevation = mesh.Faces.Sum(face => face.Area * Math.Max(face.Normal.Dot(frame.Z), 0));
        return mesh.BoundsIn(frame).Size.Z < 1.5 * straight.Thickness && mesh.Volume > 0.6 * straight.Thickness * elevation;
    }

    /// <summary>
    /// Between the two largest faces that look opposite ways. A battered face counts at its centre, which keeps the volume.
    /// </summary>
    private static Strip? Straight(SolidMesh mesh, FitRequest request)
    {
        var along = mesh.PlanDirection();
        if (request.Chord?.Flat() is { Length: > 0.5 } drawn)
            along =
                Math.Abs(drawn.Dot(along)) < 0.1 ? along.Left() * Math.Sign(drawn.Dot(along.Left())) : along * Math.Sign(drawn.Dot(along));
        var frame = Frame.Upright(mesh.Bounds.Centre, along);
        if (Side(1) is not [var front, ..] || Side(-1) is not [var back, ..] || Leans(front[0], back[0]))
            return null;
        var (near, far, box) = (frame.Local(back.Centre()).Z, frame.Local(front.Centre()).Z, mesh.BoundsIn(frame));
        var middle = (near + far) / 2;
        return far - near < 1e-3
            ? null
            : new([frame.Point(new(box.Min.X, 0, middle)).Flat(), frame.Point(new(box.Max.X, 0, middle)).Flat()], far - near);

        List<List<Face>> Side(int sign) => FaceGroups.Planes(mesh.Faces.Where(face => sign * face.Normal.Dot(frame.Z) > 0.95));

        // Both faces tilt the same way, by more than three degrees.
        static bool Leans(Face front, Face back) => front.Normal.Z * back.Normal.Z < -0.0027;
    }

    private static List<Strip> Bent(SolidMesh mesh, FitRequest request)
    {
        var plans = MeshSections.Shadow(mesh.Faces, Frame.World, request.Effort);
        var line = Polyline.SimplifyPath([.. request.Axis.Select(Coordinates.Flat)], 1e-3);
        var strips = plans
            .SelectMany(plan =>
                Strip.Single(plan, request.Effort) is { } single ? [single]
                : line.Count > 2 && Strip.Beside(plan, line) is { } beside ? [beside]
                : Strip.Ring(plan, request.Effort) is [_, ..] halves ? halves
                : Strip.Legs(plan, request.Effort)
            )
            .ToList();

        // One straight strip is the shadow of a wall that leans or has a ledge, and is wider than the wall.
        return strips is [] or [{ Path.Count: 2 }] || strips.Sum(strip => strip.Area) < 0.8 * plans.Sum(plan => plan.Area) ? [] : strips;
    }

    private static (Wall Wall, double Volume)? Wall(SolidMesh mesh, Strip strip, FitRequest request)
    {
        var pieces = Elevation(mesh, strip, request.Effort);
        if (pieces.Count == 0)
            return null;
        var box = pieces.Aggregate(Bounds.Empty, (all, piece) =>
            all.With(piece.LowLeft).With(piece.LowRight).With(piece.HighLeft).With(piece.HighRight)
        );
        var points = strip.Path.ToPoints2();
        var wall = new Wall
        {
            Id = request.Id,
            Start = points[0],
            End = points[^1],
            Via = points.Length > 2 ? points[1..^1] : null,
            Base = box.Min.Y.Tidy(),
            Top = box.Max.Y.Tidy(),
            Thickness = strip.Thickness.Tidy(),
            Openings = WallOpenings.Between(pieces, box, request),
        };
        return (wall, strip.Thickness * pieces.Sum(piece => piece.Width * piece.MeanHeight));
    }

    /// <summary>The material on the mid-plane, unrolled: X is the distance along the wall and Y the elevation.</summary>
    private static List<Trapezoid> Elevation(SolidMesh mesh, Strip strip, Effort effort)
    {
        var pieces = new List<Trapezoid>();
        var offset = 0.0;
        foreach (var (from, to) in Polyline.Segments(strip.Path))
        {
            // A hair off the middle, where two leaves or two recesses may meet.
            var plane = Frame.Upright(from, (to - from).Normalised()).Raised(0.0137 * strip.Thickness);
            var length = (to - from).Length;
            var shift = new Vector3(offset, 0, 0);
            pieces.AddRange(
                Trapezoid
                    .Fill(mesh.CutRings(plane, effort), effort)
                    .Where(piece => piece.LowRight.X > 1e-4 && piece.LowLeft.X < length - 1e-4)
                    .Select(piece => piece.Between(0, length))
                    .Select(piece => new Trapezoid(
                        piece.LowLeft + shift,
                        piece.LowRight + shift,
                        piece.HighRight + shift,
                        piece.HighLeft + shift
                    ))
            );
            offset += length;
        }

        return pieces;
    }
}
