using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Members;

namespace RevitFrameStability.Core.Design.Members.Gathering;

internal sealed class ColumnDemands(FrameMembers members, ForceTable forces, DrawnElements drawn)
{
    /// <summary>The whole lift, with the section, concrete and steel of one of its stretches.</summary>
    public ColumnDemand Of(Lift lift, Stretch stretch)
    {
        var bar = stretch.Legs[0].Bar;
        var width = bar.LocalY.Plan() is { Length: > 0.1 } plan ? plan / plan.Length : new Point2(1, 0);
        return new()
        {
            ElementId = stretch.Piece.Id,
            Drawn = [.. stretch.Sources.Select(source => drawn.PartOf(lift, source))],
            Storey = members.StoreyOf(lift),
            FckMpa = members.Graph.FckMpa(stretch.Element),
            Reinforcement = stretch.Piece.Reinforcement,
            Shape = bar.Section,
            PlaceBar = DrawnElements.InSection(stretch),
            AlongElement = drawn.Along(lift, stretch.Sources[0]),
            Height = lift.Length,
            Share = new(stretch.Along.From / lift.Length, stretch.Along.To / lift.Length),
            WidthDirection = width,
            AboutY = members.RestraintOf(lift, width.Left),
            AboutZ = members.RestraintOf(lift, width),
            IsAtBase = members.Graph.IsGrounded(lift.StartJoint),
            Combinations = forces.Ultimate(lift, stretch),
        };
    }
}
