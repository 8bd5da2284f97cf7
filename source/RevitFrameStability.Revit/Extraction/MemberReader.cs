using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure.StructuralSections;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;
using Area = NetTopologySuite.Geometries.Geometry;
using Frame = RevitFrameStability.Readers.Solids.Frame;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>
/// Columns, beams and braces. The uncut body says where the section lies, so justification, offsets, rotation and mirroring
/// need no rule of their own. The levels or the drawn line say where the member ends.
/// </summary>
internal static class MemberReader
{
    private const double SectionAgreement = 0.02;

    /// <summary>Of a section's size: more than the facets of a round one differ by.</summary>
    private const double FacetShare = 0.1;

    /// <summary>m: joins carry a curved beam on, and so out of line with its chord.</summary>
    private const double CurvedSlack = 0.5;

    /// <summary>The values of a slanted column's cut style.</summary>
    private const int HorizontalCut = 1,
        VerticalCut = 2;

    public static List<BuildingElement> Read(ElementSource source, FamilyInstance instance, ElementKind kind)
    {
        var parts = Shape(source, instance, kind);
        if (!IsOneMember(parts, kind))
            return parts;
        var pieces = parts.Cast<LinearElement>().ToList();
        if (pieces[0] is not Beam { Via: not null })
        {
            LinearElement Lengthened(LinearElement piece) =>
                piece is Column column ? WithEnds(source, instance, column) : ToDrawnLine(source, piece);
            var (start, end) = (Lengthened(pieces[0]).Start, Lengthened(pieces[^1]).End);
            pieces[0] = pieces[0] with { Start = start };
            pieces[^1] = pieces[^1] with { End = end };
        }

        return pieces is [var whole] ? [WithStatedSection(source, instance, whole)] : [.. pieces];
    }

    /// <summary>Whether the parts are the lengths of one member, end to end, and not a family of several.</summary>
    private static bool IsOneMember(List<BuildingElement> parts, ElementKind kind)
    {
        static bool Abut(LinearElement before, LinearElement after) =>
            Math.Abs(LineOf(before).Along.Dot(after.Start.AsVector() - before.End.AsVector())) < Tolerances.Snap;
        var members = parts.OfType<LinearElement>();
        return parts.TrueForAll(part => part.Kind == kind) && members.Zip(members.Skip(1), Abut).All(abuts => abuts);
    }

    /// <summary>
    /// Where the uncut body lies rests on the instance's transform, while the joined one is in the model's own coordinates.
    /// Joins only cut a member or lengthen it, so seen along its axis the joined body must lie within the uncut one.
    /// </summary>
    private static List<BuildingElement> Shape(ElementSource source, FamilyInstance instance, ElementKind kind)
    {
        var uncut = source.Uncut(instance);
        var parts = source.Fit(uncut, kind);
        if (parts is not [LinearElement member, ..])
            return parts;
        var ((start, along), joined) = (LineOf(member), source.Body());
        var frame = Frame.About(start, along, Vector3.UnitX);
        Area EndView(List<List<Point3>> pieces) =>
            Polygons.Hull(pieces.SelectMany(piece => piece).Select(corner => frame.Local(corner.AsVector()).Plan()));
        var whole = EndView(uncut);
        var slack = member is Beam { Via: not null } ? CurvedSlack : FacetShare * Math.Sqrt(whole.Area);
        if (joined.Count == 0 || whole.Grown(slack).Covers(EndView(joined)))
            return parts;
        source.Log.Warn("revitReadAsJoined", [source.Id]);
        return source.Fit(joined, kind);
    }

    private static LinearElement ToDrawnLine(ElementSource source, LinearElement member)
    {
        if (source.Path is not [var from, var to])
            return member;
        var (start, along) = LineOf(member);
        Point3 Abreast(Point3 point) => (start + along * along.Dot(point.AsVector() - start)).ToPoint3();
        return member with { Start = Abreast(from), End = Abreast(to) };
    }

    private static (Vector3 Start, Vector3 Along) LineOf(LinearElement member) =>
        (member.Start.AsVector(), (member.End.AsVector() - member.Start.AsVector()).Normalised());

    private static Column WithEnds(ElementSource source, FamilyInstance instance, Column column)
    {
        var (start, along) = LineOf(column);
        var (bottom, top) = instance.IsSlantedColumn ? SlantedEnds(source, along) : LevelEnds(source, column);

        // An attached end ignores its level, and only the body shows where it is.
        if (source.Flag(BuiltInParameter.COLUMN_BASE_ATTACHED_PARAM))
            bottom = source.Heights().From;
        if (source.Flag(BuiltInParameter.COLUMN_TOP_ATTACHED_PARAM))
            top = source.Heights().To;
        Point3 At(double z) => (start + along * ((z - start.Z) / along.Z)).ToPoint3();
        return column with { Start = At(bottom), End = At(top) };
    }

    private static (double Bottom, double Top) LevelEnds(ElementSource source, Column column)
    {
        var bottom = source.Model.Elevation(
            source.Element,
            BuiltInParameter.FAMILY_BASE_LEVEL_PARAM,
            BuiltInParameter.FAMILY_BASE_LEVEL_OFFSET_PARAM
        );
        var top = source.Model.Elevation(
            source.Element,
            BuiltInParameter.FAMILY_TOP_LEVEL_PARAM,
            BuiltInParameter.FAMILY_TOP_LEVEL_OFFSET_PARAM
        );
        return (bottom ?? column.Start.Z, top ?? column.End.Z);
    }

    private static (double Bottom, double Top) SlantedEnds(ElementSource source, Vector3 along)
    {
        var below = Extension(
            source,
            BuiltInParameter.SLANTED_COLUMN_BASE_EXTENSION,
            BuiltInParameter.SLANTED_COLUMN_BASE_CUT_STYLE,
            along
        );
        var above = Extension(source, BuiltInParameter.SLANTED_COLUMN_TOP_EXTENSION, BuiltInParameter.SLANTED_COLUMN_TOP_CUT_STYLE, along);
        return (source.Path.Min(point => point.Z) - below, source.Path.Max(point => point.Z) + above);
    }

    /// <summary>The height that an extension adds. Revit measures it square to the cut end.</summary>
    private static double Extension(ElementSource source, BuiltInParameter length, BuiltInParameter cutStyle, Vector3 along) =>
        source.Length(length)
        * source.Element.get_Parameter(cutStyle)?.AsInteger() switch
        {
            HorizontalCut => 1,
            VerticalCut when along.Plan().Length > 1e-3 => along.Z / along.Plan().Length,
            _ => along.Z,
        };

    /// <summary>
    /// The type's structural section is free of facets. It is not tied to the body, though, and where they differ the body is what gets built.
    /// </summary>
    private static LinearElement WithStatedSection(ElementSource source, FamilyInstance instance, LinearElement member)
    {
        Section[] stated = instance.Symbol.GetStructuralSection() switch
        {
            StructuralSectionConcreteRectangle { Width: > 0, Height: > 0 } box =>
            [
                Section.Rectangle(Size(box.Width), Size(box.Height)),
                Section.Rectangle(Size(box.Height), Size(box.Width)),
            ],
            StructuralSectionConcreteRound { Diameter: > 0 } round => [Section.Circle(Size(round.Diameter))],
            _ => [],
        };
        if (stated.FirstOrDefault(section => Agree(section, member.Section)) is { } agreed)
            return member with { Section = agreed };
        if (stated.Length > 0)
            source.Log.Info("revitSectionDiffers", [source.Id]);
        return member;
    }

    private static double Size(double feet) => feet.Metres().Tidy();

    private static bool Agree(Section stated, Section drawn)
    {
        static bool Near(double? a, double? b) => a == b || Math.Abs(a / b - 1 ?? 1) < SectionAgreement;
        return Near(stated.Width, drawn.Width) && Near(stated.Depth, drawn.Depth) && Near(stated.Diameter, drawn.Diameter);
    }
}
