using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Fitting;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>Weighs what a product is said to be against its shape.</summary>
internal static class ShapeHints
{
    /// <summary>No concrete is cast with walls thinner than this, in metres.</summary>
    private const double ThickestRolled = 0.03;

    /// <summary>A diagonal of no stated kind is a brace, unless it is cast in, or named a beam or column.</summary>
    public static ElementKind? KindOf(ProductClass said, SolidMesh solid, MaterialKind material, Wording wording)
    {
        if (said.Kind is not null || solid.Faces.Count == 0 || material == MaterialKind.Concrete || wording.NamesMember)
            return said.Kind;
        var axis = MemberAxis.Find(solid, Vector3.UnitZ, _ => true);
        return axis.IsPrismatic && Math.Abs(axis.Direction.Z) is > 0.25 and < 0.97 ? ElementKind.Brace : null;
    }

    /// <summary>Revit calls every footing a strip unless told otherwise, so one that is not long is left for its shape to decide.</summary>
    public static FootingType? Confirmed(FootingType? said, Footing footing)
    {
        var plan = new Figure([.. footing.Outline.Select(point => point.At(0))]);
        return said == FootingType.Strip && Math.Pow(Perimeter(plan), 2) < 21 * plan.Area ? null : said;
    }

    /// <summary>Fabrication models export every anchor, sleeve and bearing pad as a beam.</summary>
    public static bool IsFitting(SolidMesh solid) => solid.Volume is > 1e-9 and < 0.002 && solid.Bounds.Size.Length < 0.3;

    /// <summary>Whether a section has the thin walls of rolled or folded steel.</summary>
    public static bool IsRolled(Section section) =>
        section.Shape == SectionShape.Polygon
        && SectionFigure.Of(section) is var figure
        && 2 * figure.Area / Perimeter(figure) < ThickestRolled
        && figure.Area < 0.45 * figure.Bounds.Size.X * figure.Bounds.Size.Y;

    private static double Perimeter(Figure figure) => figure.Edges.Sum(edge => (edge.To - edge.From).Length);
}
