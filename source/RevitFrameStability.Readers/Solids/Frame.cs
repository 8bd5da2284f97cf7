using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>An affine map: where an origin and three axes lie in the space around them.</summary>
internal readonly record struct Frame(Vector3 Origin, Vector3 X, Vector3 Y, Vector3 Z)
{
    public static Frame World => Level(default);

    public static Frame Level(Vector3 origin) => new(origin, Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ);

    /// <summary>Right-handed unit axes about a unit Z, with X as near as can be to the direction given.</summary>
    public static Frame About(Vector3 origin, Vector3 z, Vector3 towardsX)
    {
        var x = towardsX - z * towardsX.Dot(z);
        if (x.Length < 1e-9)
            x = Math.Abs(z.X) < 0.9 ? Vector3.UnitX - z * z.X : Vector3.UnitY - z * z.Y;
        x = x.Normalised();
        return new(origin, x, z.Cross(x), z);
    }

    /// <summary>The section axes of a beam: Z along it, Y upwards and X to the left.</summary>
    public static Frame OfBeam(Vector3 origin, Vector3 along) => About(origin, along, Vector3.UnitZ.Cross(along));

    /// <summary>An upright plane: X along a level direction and Y up.</summary>
    public static Frame Upright(Vector3 origin, Vector3 along) => new(origin, along, Vector3.UnitZ, along.Cross(Vector3.UnitZ));

    public Vector3 Point(Vector3 local) => Origin + Direction(local);

    public Vector3 Direction(Vector3 local) => X * local.X + Y * local.Y + Z * local.Z;

    /// <summary>The inverse of <see cref="Point"/>, for unit axes at right angles.</summary>
    public Vector3 Local(Vector3 point)
    {
        var offset = point - Origin;
        return new(offset.Dot(X), offset.Dot(Y), offset.Dot(Z));
    }

    /// <summary>Carries a frame given in this one into the space around.</summary>
    public Frame Place(Frame inner) => new(Point(inner.Origin), Direction(inner.X), Direction(inner.Y), Direction(inner.Z));

    public Frame Raised(double distance) => this with { Origin = Origin + Z * distance };

    public Vector3[] Points(IReadOnlyList<Vector3> local)
    {
        var points = new Vector3[local.Count];
        for (var i = 0; i < points.Length; i++)
            points[i] = Point(local[i]);
        return points;
    }
}
