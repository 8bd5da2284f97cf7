using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Fitting;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>
/// Gives back the part of a beam that an exporter cut away for the slab. Two witnesses must agree, since either may mislead:
/// the axis, which lies on the top face as drawn, and the size in the type's name.
/// </summary>
internal static class SlabCutBeam
{
    private const double Tolerance = 0.006;

    /// <summary>Null where the beam is whole, or the evidence is short.</summary>
    public static Beam? Restored(Beam beam, IReadOnlyList<Vector3> axis, string wording)
    {
        if (
            axis is not [var from, var to]
            || beam.Via is not null
            || beam.Rotation != 0
            || beam.Section.Shape == SectionShape.Circle
            || beam.Start == beam.End
        )
            return null;
        var frame = Frame.OfBeam(beam.Start.AsVector(), (beam.End.AsVector() - beam.Start.AsVector()).Normalised());
        var (near, far, figure) = (frame.Local(from), frame.Local(to), SectionFigure.Of(beam.Section));
        var (width, depth) = (figure.Bounds.Size.X, figure.Bounds.Size.Y + near.Y);
        var agrees = (near - far).Flat().Length < Tolerance && Math.Abs(near.X) < width / 2 + Tolerance && near.Y > Tolerance;
        var isRectangle = beam.Section.Shape == SectionShape.Rectangle || NamedSize.IsRectangular(wording);
        if (!agrees || !isRectangle || !NamedSize.Matches(wording, width, depth))
            return null;
        var lift = frame.Y * near.Y;
        return beam with
        {
            Start = (beam.Start.AsVector() + lift).ToPoint3(),
            End = (beam.End.AsVector() + lift).ToPoint3(),
            Section = Section.Rectangle(width.Tidy(), depth.Tidy()),
        };
    }
}
