using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.AnalysisView;

/// <summary>The relationships of a structural analysis view, turned round so that they can be followed from a member.</summary>
internal sealed class AnalysisModel(IfcModel model)
{
    private readonly ILookup<long, StepEntity> _centred = model.Relate("IFCRELCONNECTSSTRUCTURALMEMBER", 4, null);

    /// <summary>The relationships that join a member to a node which lies off its end.</summary>
    public ILookup<long, StepEntity> EccentricJoints { get; } = model.Relate("IFCRELCONNECTSWITHECCENTRICITY", 4, null);

    /// <summary>The relationships by which IFC2X3 gives a member its profile.</summary>
    public ILookup<long, StepEntity> Profiles { get; } = model.Relate("IFCRELASSOCIATESPROFILEPROPERTIES", 4, null);

    public static bool IsMember(string type) => IsLine(type) || type.StartsWith("IFCSTRUCTURALSURFACEMEMBER", StringComparison.Ordinal);

    public static bool IsLine(string type) => type.StartsWith("IFCSTRUCTURALCURVEMEMBER", StringComparison.Ordinal);

    /// <summary>The point, path or outline of a member, a connection or an action; none where it has no topology.</summary>
    public static Vector3[] PointsOf(StepEntity item, ShapeContext context) =>
        new ProductShape(context, item).Reference is [var (topology, frame), ..] ? new Topology(context, frame).Points(topology) : [];

    /// <summary>Every relationship that joins a member to a node, with any release.</summary>
    public IEnumerable<StepEntity> Joints(StepEntity member) => _centred[member.Id].Concat(EccentricJoints[member.Id]);
}
