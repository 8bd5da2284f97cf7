using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>Solids made by moving a profile: extruded, tapered, revolved, or swept along a curve.</summary>
internal sealed class SweptSolids(ShapeContext context)
{
    private readonly ProfileReader _profiles = new(context);

    public SolidMesh Extruded(StepEntity solid, Frame outer)
    {
        var axes = outer.Place(solid[1].Axes());
        var frame = axes.Place(_profiles.Plane(solid[0].Entity));
        var far = frame with { Origin = frame.Origin + axes.Direction(solid[2].Direction() ?? Vector3.UnitZ) * solid[3].Number };
        if (solid.Type == "IFCEXTRUDEDAREASOLID")
            return EachFigure(solid, figure => SolidMesh.Loft([figure.PlacedIn(frame), figure.PlacedIn(far)], context.Effort));
        if (
            _profiles.Read(solid[0].Entity) is not [var start]
            || _profiles.Read(solid[4].Entity) is not [var end]
            || !start.Rings.Select(ring => ring.Length).SequenceEqual(end.Rings.Select(ring => ring.Length))
        )
            throw solid.Unsupported();
        return SolidMesh.Loft([start.PlacedIn(frame), end.PlacedIn(far)], context.Effort);
    }

    public SolidMesh Revolved(StepEntity solid, Frame outer)
    {
        var (frame, axis) = (outer.Place(solid[1].Axes()), solid[2].Axes());
        var sweep = Math.Clamp(context.Radians(solid[3].Number), -Math.Tau, Math.Tau);
        return EachFigure(solid, figure =>
        {
            var count = context.Chords(figure.Outline.Max(point => axis.Local(point).Flat().Length), sweep);
            context.Effort.Spend(Effort.PerFace * count * figure.Rings.Sum(ring => ring.Length));
            var local = Array.ConvertAll(figure.Rings, ring => Array.ConvertAll(ring, axis.Local));
            var turns = Enumerable
                .Range(0, count + 1)
                .Select(i => Math.SinCos(sweep * i / count))
                .Select(angle => frame.Place(axis).Place(Frame.About(default, Vector3.UnitZ, new(angle.Cos, angle.Sin, 0))));
            return SolidMesh.Loft([.. turns.Select(turn => Array.ConvertAll(local, turn.Points))], context.Effort);
        });
    }

    /// <summary>The profile's X follows a fixed direction, or the normal of the surface that the curve lies on.</summary>
    public SolidMesh Swept(StepEntity solid, Frame outer)
    {
        var (frame, path) = (outer.Place(solid[1].Axes()), Directrix(solid[2].Entity, solid[3], solid[4]));
        var guide = solid[5].Entity;
        var (fixedX, ruling) = guide.Type switch
        {
            "IFCDIRECTION" => (solid[5].Direction(), default(Vector3)),
            "IFCPLANE" => (guide[0].Axes().Z, default),
            "IFCSURFACEOFLINEAREXTRUSION" => (default(Vector3?), guide[1].Axes().Direction(guide[2].Direction() ?? Vector3.UnitZ)),
            _ => throw guide.Unsupported(),
        };
        return EachFigure(solid, figure => Along(path, figure, frame, along => fixedX ?? along.Cross(ruling)));
    }

    public SolidMesh Disk(StepEntity solid, Frame frame)
    {
        var rings = new[] { solid[1].Number, solid[2].OptionalNumber ?? 0 }
            .Where(radius => radius > 0)
            .Select(radius => context.Arc(Frame.World, radius, radius, 0, Math.Tau).Skip(1).ToArray())
            .ToList();
        if (rings.Count == 0)
            throw solid.Fault("ifc.badSize");
        var path = Directrix(solid[0].Entity, solid[3], solid[4]);
        var normal = Polyline.AreaVector([.. path]) is { Length: > 1e-12 } area ? area.Normalised() : Vector3.UnitX;
        return Along(path, new(rings[0], rings.Skip(1)), frame, _ => normal);
    }

    private List<Vector3> Directrix(StepEntity curve, StepValue start, StepValue end) =>
        Polyline.SimplifyPath(new SweepLimits(context).Between(curve, start, end), 1e-5 / context.Model.Metres)
            is { Count: > 1 } path
            ? path
            : throw curve.Fault("ifc.badSize");

    /// <param name="towardsX">Where the figure's X points, for each direction of the path.</param>
    public SolidMesh Along(List<Vector3> path, Figure figure, Frame frame, Func<Vector3, Vector3> towardsX)
    {
        context.Effort.Spend(Effort.PerFace * path.Count * figure.Rings.Sum(ring => ring.Length));
        var rails = Array.ConvertAll(figure.Rings, ring =>
            Array.ConvertAll(ring, point =>
                frame.Points(Polyline.Offset(path, along => Frame.About(default, along, towardsX(along)).Direction(point)))
            )
        );
        return SolidMesh.Loft(
            [.. path.Select((_, i) => Array.ConvertAll(rails, ring => Array.ConvertAll(ring, rail => rail[i])))],
            context.Effort
        );
    }

    private SolidMesh EachFigure(StepEntity solid, Func<Figure, SolidMesh> sweep) =>
        MeshBoolean.Union(_profiles.Read(solid[0].Entity).Select(sweep), context.Effort);
}
