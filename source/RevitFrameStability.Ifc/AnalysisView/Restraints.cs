using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.AnalysisView;

/// <summary>The supports of an analysis model, as evidence on the elements that stand on them, and its releases.</summary>
internal sealed class Restraints
{
    /// <summary>N·m/rad: some hundred times as stiff as a column.</summary>
    private const double RigidSpring = 1e10;

    /// <summary>How far a foot may be from its support in height, and beside its own outline, in metres.</summary>
    private const double Reach = 0.05;

    private readonly WordedLog _log;
    private readonly SpaceIndex<Support> _supports;
    private readonly HashSet<Support> _used = [];

    public Restraints(Projects projects, WordedLog log, CancellationToken cancellation)
    {
        _log = log;
        var connections = projects.Models[0].File.OfType(IsConnection);
        _supports = new(
            connections.Select(connection => SupportOf(connection, new(projects.Of(connection), new(cancellation)))).OfType<Support>(),
            support => ElementBody.BoxOf(support.Bounds)
        );
    }

    /// <summary>Whether a member's end is free to turn, or to move, at any of its joints.</summary>
    public static bool IsReleased(StepEntity member, AnalysisModel analysis) =>
        member[7].Enumeration == "PIN_JOINED_MEMBER"
        || analysis.Joints(member).Any(joint => joint[6].AsEntity is { } condition && Enumerable.Range(1, 6).Any(i => IsFree(condition[i])));

    public BuildingElement Apply(BuildingElement element)
    {
        if (ElementBody.Of(element) is not { } body || element is not (Column or Wall or Slab))
            return element;
        var under = _supports.Near(ElementBody.BoxOf(body.Bounds), Reach).FindAll(support => Holds(support, element, body));
        _used.UnionWith(under);
        if (under.Count == 0)
            return element;
        if (element is Slab)
            return under.Exists(support => support.IsBed)
                ? element with { Evidence = element.Evidence! with { Class = SourceClass.Foundation } }
                : element;
        if (under.Exists(support => support.IsElastic))
            _log.Warn("ifcSpringSupport", [element.Id]);
        return element with { Evidence = element.Evidence! with { Support = under.Max(support => support.Kind) } };
    }

    /// <summary>After every element has been applied.</summary>
    public void ReportUnused()
    {
        if (_supports.Items.Count - _used.Count is > 0 and var count)
            _log.Warn("ifcSupportUnused", [], count);
    }

    private static bool IsConnection(string type) =>
        type is "IFCSTRUCTURALPOINTCONNECTION" or "IFCSTRUCTURALCURVECONNECTION" or "IFCSTRUCTURALSURFACECONNECTION";

    /// <summary>IFC4 writes true and false; IFC2X3 writes -1 for rigid and 0 for free.</summary>
    private static bool IsFree(StepValue stiffness) => stiffness.Flag == false || stiffness.AsNumber == 0;

    private static bool Holds(Support support, BuildingElement element, ElementBody body)
    {
        var foot = element switch
        {
            Column column => Math.Min(column.Start.Z, column.End.Z),
            Slab slab => slab.Top,
            _ => body.Bounds.Min.Z,
        };
        if (Math.Abs(support.Bounds.Min.Z - foot) > Reach)
            return false;
        if (element is Slab)
            return true;

        // A node on a wall's end, or on a column's edge where its section is offset, is on its foot too.
        Vector3[] nudges = [default, Vector3.UnitX * Reach, Vector3.UnitY * Reach, Vector3.UnitX * -Reach, Vector3.UnitY * -Reach];
        return support.Points.Any(point => nudges.Any(nudge => body.Contains(point + nudge + Vector3.UnitZ * Reach)))
            || (support.Points.Length > 1 && IsOnLine(support, body.Bounds.Centre));
    }

    private static bool IsOnLine(Support support, Vector3 point) =>
        Polyline.Segments(support.Points).Any(step => new Segment2(step.From.Plan(), step.To.Plan()).DistanceTo(point.Plan()) < Reach);

    private Support? SupportOf(StepEntity connection, ShapeContext context)
    {
        if (connection[7].AsEntity is not { } condition || condition[3].IsUnset || IsFree(condition[3]))
            return null;
        try
        {
            var unit = context.Model.Units.RotationalStiffness ?? (context.Model.Units.Force ?? 1) * context.Model.Metres;
            bool IsRigid(StepValue stiffness) =>
                stiffness.Flag == true || stiffness.AsNumber is < 0 || stiffness.AsNumber * unit >= RigidSpring;
            bool IsSpring(StepValue stiffness) => stiffness.AsNumber > 0 && !IsRigid(stiffness);

            // A line's axes are its own, with x along it.
            var isLine = connection.Type == "IFCSTRUCTURALCURVECONNECTION";
            var isFixed = IsRigid(condition[4]) && (isLine || IsRigid(condition[5]));
            var points = AnalysisModel.PointsOf(connection, context);
            return points.Length == 0
                ? null
                : new(points, isFixed ? FootRestraint.Fixed : FootRestraint.Pinned)
                {
                    IsElastic = IsSpring(condition[3]) || IsSpring(condition[4]) || IsSpring(condition[5]),
                    IsBed = connection.Type == "IFCSTRUCTURALSURFACECONNECTION",
                };
        }
        catch (Exception error) when (error is IfcDataException or UnfitShapeException)
        {
            _log.Warn("ifcSupportUnread", []);
            return null;
        }
    }

    private sealed record Support(Vector3[] Points, FootRestraint Kind)
    {
        public Bounds Bounds { get; } = Bounds.Of(Points);

        public bool IsElastic { get; init; }

        /// <summary>True for soil under a face.</summary>
        public bool IsBed { get; init; }
    }
}
