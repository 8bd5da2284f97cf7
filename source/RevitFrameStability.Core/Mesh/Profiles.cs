using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver.Sections;
using Profile = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Mesh;

internal static class Profiles
{
    /// <summary>The section as it is drawn, in the solver's terms.</summary>
    public static Profile Of(Section section)
    {
        static IEnumerable<SectionPoint> Points(IEnumerable<Point2> ring) => ring.Select(point => new SectionPoint(point.X, point.Y));
        return section is { Shape: Buildings.SectionShape.Circle, Diameter: { } diameter }
            ? Profile.Circle(diameter)
            : Profile.Polygon(Points(Solids.Corners(section)), section.Holes?.Select(Points));
    }

    /// <summary>The angle through which a member's drawn section is turned to lie in the axes of its bars.</summary>
    public static double TurnOf(LinearElement member, Profile drawn) =>
        member is Beam ? Solids.Radians(member.Rotation) : -drawn.Properties.PrincipalAngle;
}
