using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Codes.Nbr15421;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

/// <summary>The measures of form that both standards classify a building by.</summary>
internal static class BuildingForm
{
    /// <summary>The sine of 5°, within which a member lies along an axis.</summary>
    private const double Parallel = 0.087;

    /// <summary>Skew members matter from this share of the walls' or the beams' length.</summary>
    private const double SkewShare = 0.1;

    /// <summary>The cosine of 60°, within which a beam makes a frame along an axis.</summary>
    private const double Framing = 0.5;

    /// <summary>The longer side of a floor over the shorter.</summary>
    public static double Slenderness(this Storey storey)
    {
        var (x, y) = (storey.ExtentAlong(Axis.X).Length, storey.ExtentAlong(Axis.Y).Length);
        return Math.Max(x, y) / Math.Max(Math.Min(x, y), Tolerances.Snap);
    }

    /// <summary>The largest area between a floor's outline and its convex hull, over the floor's own.</summary>
    public static double LargestRecess(this Storey storey)
    {
        var outline = storey.Floor.Outline;

        // Growing the outline parts recesses that only a sliver joins.
        var recesses = outline.ConvexHull().Less(outline.Grown(Tolerances.Snap)).Parts();
        return outline.Area > 0 ? recesses.Select(recess => recess.Area).DefaultIfEmpty().Max() / outline.Area : 0;
    }

    /// <summary>NBR 15421 8.3.1.</summary>
    public static DiaphragmClass DiaphragmOf(this LateralLayout layout, Storey storey, bool regularInPlan)
    {
        if (layout.InPlaneDeflection(storey) > Irregularities.FlexibleDiaphragmRatio)
            return DiaphragmClass.Flexible;
        var isRigid = regularInPlan && storey.Floor.Slabs.Count > 0 && storey.Slenderness() < Irregularities.RigidDiaphragmAspect;
        return isRigid ? DiaphragmClass.Rigid : DiaphragmClass.SemiRigid;
    }

    public static IEnumerable<Storey> SoftStoreys(this LateralLayout layout) =>
        layout.Part.Main.Where(storey =>
            Enum.GetValues<Axis>()
                .Any(axis =>
                {
                    List<double> stiffnesses = [layout.Stiffness(storey, axis)];
                    for (
                        var level = storey.Above.ToList();
                        level.Count > 0 && stiffnesses.Count <= 3;
                        level = [.. level.SelectMany(above => above.Above)]
                    )
                        stiffnesses.Add(level.Sum(above => layout.Stiffness(above, axis)));
                    return Irregularities.IsSoft(stiffnesses, 0);
                })
        );

    public static IEnumerable<Storey> WeakStoreys(this LateralLayout layout) =>
        layout.Part.Main.Where(storey =>
            Enum.GetValues<Axis>()
                .Any(axis => storey.Strength(axis) < Irregularities.WeakStoreyRatio * storey.Above.Sum(above => above.Strength(axis)))
        );

    /// <summary>The walls, and the beams of frames, that follow neither axis, where there are enough to matter.</summary>
    public static List<string> SkewMembers(this SwayingPart part)
    {
        var nodes = part.Main.SelectMany(storey => storey.Floor.Nodes).ToHashSet();
        var model = part.Model;
        var beams = model
            .Bars.Where(bar => bar.Role == BarRole.Beam && nodes.Contains(model.Masters[bar.End]))
            .Select(bar => (bar.Element.Id, Line: (model.Nodes[bar.End] - model.Nodes[bar.Start]).Plan()));
        var walls = part.Main.SelectMany(storey => WallsOf(storey)).Select(wall => (wall.Id, Line: wall.End - wall.Start));
        static IEnumerable<string> Skew(List<(string Id, Point2 Line)> members)
        {
            var skew = members
                .Where(member => Math.Min(Math.Abs(member.Line.X), Math.Abs(member.Line.Y)) > Parallel * member.Line.Length)
                .ToList();
            return skew.Sum(member => member.Line.Length) > SkewShare * members.Sum(member => member.Line.Length)
                ? skew.Select(member => member.Id)
                : [];
        }

        return [.. Skew([.. walls]).Union(Skew([.. beams]))];
    }

    /// <summary>The share of the shear, over all storeys, in columns that meet no beam along an axis at the floor that they carry.</summary>
    public static double BeamlessShare(this LateralLayout layout, Axis axis)
    {
        var (model, direction) = (layout.Part.Model, axis.Direction());
        var framed = model
            .Bars.Where(bar =>
                bar.Role == BarRole.Beam
                && (model.Nodes[bar.End] - model.Nodes[bar.Start]).Plan() is var line
                && Math.Abs(line.Dot(direction)) >= Framing * line.Length
            )
            .SelectMany(bar => new[] { model.Masters[bar.Start], model.Masters[bar.End] })
            .ToHashSet();
        var heads = model
            .Bars.Where(bar => bar.Role == BarRole.Column && framed.Contains(model.Masters[bar.End]))
            .ToLookup(bar => bar.Element.Id, bar => model.Nodes[bar.End].Z);
        double Shear(Storey storey) => layout.Pushed(axis).Shear(storey).Dot(direction);
        double Share(Storey storey) =>
            layout
                .Shares(storey, axis)
                .Where(item =>
                    item.Member.Element is Column column
                    && !item.Member.IsWallAlong(direction)
                    && !heads[column.Id].Any(z => z > storey.Span.Middle)
                )
                .Sum(item => item.Share);
        return layout.Part.Main.Sum(storey => Shear(storey) * Share(storey)) / layout.Part.Main.Sum(Shear);
    }

    /// <summary>α0 of the walls along an axis that reach the lowest storey, from its foot; null where there are none.</summary>
    public static double? WallAspect(this LateralLayout layout, Axis axis)
    {
        var lines = WallsOf(layout.Lowest)
            .Select(wall => new Segment2(wall.Start, wall.End))
            .Where(line => Math.Abs(line.Direction.Dot(axis.Direction())) > 0.7)
            .ToList();
        double HeightOf(Segment2 line) =>
            layout
                .Part.Storeys.Where(storey =>
                    WallsOf(storey).Any(wall => new Segment2(wall.Start, wall.End).DistanceTo(line.Middle) < wall.Thickness)
                )
                .Max(storey => storey.Span.To) - Math.Max(layout.Part.Base, layout.Lowest.Span.From);
        return lines.Count > 0 ? BehaviourFactor.WallAspect(lines.Select(HeightOf), lines.Select(line => line.Length)) : null;
    }

    /// <summary>Whether the columns of the lowest storey stand on three or more lines across an axis.</summary>
    public static bool HasSeveralBays(this LateralLayout layout, Axis axis) =>
        MeshLines
            .Through(
                layout.Lowest.Cut.Where(member => member.Element is Column).Select(member => member.Position.Dot(axis.Direction())),
                1.5
            )
            .Count > 2;

    private static IEnumerable<Wall> WallsOf(Storey storey) =>
        storey.Cut.Select(member => member.Element).Distinct(ReferenceEqualityComparer.Instance).OfType<Wall>();
}
