using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>
/// Tells whether points of some zone are inside a solid. Its rays leave by the solid's thinnest way, so it need keep
/// only the faces near the zone: cutting a slab's hundredth opening costs little more than its first.
/// </summary>
internal sealed class SolidProbe
{
    private readonly Bounds _bounds;
    private readonly Vector3 _ray;
    private readonly List<Face> _faces;
    private readonly Effort _effort;

    public SolidProbe(SolidMesh solid, Bounds zone, Effort effort)
    {
        // A little askew, so that a ray does not run along an edge.
        const double Skew = 0.0731907,
            OtherSkew = 0.0457086;
        var size = solid.Bounds.Size;
        var thinnest = Math.Min(size.X, Math.Min(size.Y, size.Z));
        _ray =
            size.Z == thinnest ? new(Skew, OtherSkew, 1)
            : size.Y == thinnest ? new(OtherSkew, 1, Skew)
            : new(1, Skew, OtherSkew);
        var swept = zone.With(zone.Max + _ray * thinnest);
        (_bounds, _faces, _effort) = (solid.Bounds, solid.Faces.FindAll(face => face.Bounds.Touches(swept, 1e-3)), effort);
    }

    public bool Contains(Vector3 point) => _bounds.Holds(point, 0) && Winding(point) > 0;

    /// <summary>Whether the solid lies behind one of its own faces, however the others are wound.</summary>
    public bool LooksOutwards(Face face) => Winding(face.Centre - face.Normal * 1e-5) % 2 != 0;

    /// <summary>The faces left less the faces entered on the way out from a point.</summary>
    private int Winding(Vector3 point)
    {
        _effort.Spend(2L * _faces.Count);
        var winding = 0;
        foreach (var face in _faces)
        {
            if (face.Crossing(point, _ray) > 0)
                winding += Math.Sign(face.Normal.Dot(_ray));
        }

        return winding;
    }
}
