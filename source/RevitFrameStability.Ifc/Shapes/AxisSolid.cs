using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>The solid of a member that has an axis and a profile, but no body.</summary>
internal static class AxisSolid
{
    public const int TopCentre = 8;
    public const int Centroid = 10;

    /// <param name="cardinalPoint">1 to 9 run from bottom left to top right of the profile's box; 10 and above lie on its
    /// centroidal axes.</param>
    /// <param name="placement">The member's own frame, which gives the turn of a section drawn along its Z.</param>
    public static SolidMesh Of(Figure profile, int cardinalPoint, (Vector3 Start, Vector3 End) axis, Frame placement, Effort effort)
    {
        var (run, anchor) = (axis.End - axis.Start, Anchor(profile, cardinalPoint));
        var along = run.Normalised();
        var frame =
            Math.Abs(along.Dot(placement.Z.Normalised())) > 0.99
                ? Frame.About(axis.Start, along, placement.X)
                : Frame.OfBeam(axis.Start, along);
        return SolidMesh.Extrude(profile.Map(point => point - anchor), frame, Vector3.UnitZ * run.Length, effort);
    }

    /// <summary>Left and right are as seen along the axis, so left is the profile's +x.</summary>
    public static Vector3 Anchor(Figure figure, int cardinalPoint)
    {
        var (box, centroid) = (figure.Bounds, figure.Centroid);
        return cardinalPoint switch
        {
            <= 9 => new(box.Max.X - box.Size.X * ((cardinalPoint - 1) % 3) / 2, box.Min.Y + box.Size.Y * ((cardinalPoint - 1) / 3) / 2, 0),
            11 or 16 => centroid with { Y = box.Min.Y },
            12 or 17 => centroid with { X = box.Max.X },
            13 or 18 => centroid with { X = box.Min.X },
            14 or 19 => centroid with { Y = box.Max.Y },
            _ => centroid,
        };
    }
}
