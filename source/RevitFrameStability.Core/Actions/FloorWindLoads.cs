using RevitFrameStability.Core.Actions.Lateral;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions;

/// <summary>The characteristic wind on half a storey's face or on a parapet, as the nearer floor takes it.</summary>
/// <param name="At">The middle of the face.</param>
internal sealed record FaceWind(Floor Floor, double Force, Point2 At, double Width)
{
    /// <summary>Of the force, above the floor.</summary>
    public double Rise { get; init; }

    public double Elevation => Floor.Elevation + Rise;
}

/// <summary>Meets each stack of floors with the wind. No block shelters another.</summary>
internal static class FloorWindLoads
{
    public static List<FaceWind> Along(Axis axis, AnalyticalModel model, Parapets parapets, WindRules rules)
    {
        var (along, across) = (axis.Direction(), axis.Direction().Left);
        var exposed = model.Blocks.SelectMany(block => block.Floors).Distinct().Where(floor => !floor.IsEnclosed).ToList();
        var (faces, done) = (new List<FaceWind>(), new HashSet<Floor>());
        FaceWind On(Floor floor, double force, Floor over) =>
            new(
                floor,
                force,
                across * over.Outline.Extent(across).Middle + along * over.Outline.Extent(along).Middle,
                over.Outline.Extent(across).Length
            );

        FaceWind OnParapets(Floor floor, double force, Region face) =>
            new(floor, force, across * face.Centre().X + along * floor.Outline.Extent(along).Middle, face.EnvelopeInternal.Width)
            {
                Rise = face.Centre().Y - floor.Elevation,
            };

        // The tallest stack first: it sets the drag of the floors that it shares with lower ones.
        foreach (var top in exposed.OrderByDescending(floor => floor.Elevation).Where(floor => !done.Contains(floor)))
        {
            var stack = new List<Floor>();
            for (var floor = top; floor is not null; floor = floor.Below)
                stack.Insert(0, floor);
            var walls = stack.ConvertAll(floor => parapets.FaceOver(floor, across));
            var met = stack.Zip(walls, (floor, face) =>
                new WindFloor(
                    floor.Elevation - model.GroundElevation,
                    floor.Outline.Extent(across).Length,
                    floor.Outline.Extent(along).Length
                )
                {
                    Parapets = face.IsEmpty ? default : (face.Area, face.Centre().Y - floor.Elevation),
                }
            );
            var winds = WindLoads.Along(axis, [.. met], rules);
            for (var i = 0; i < stack.Count; i++)
            {
                if (!done.Add(stack[i]))
                    continue;
                faces.Add(On(stack[i], winds[i].FromBelow, stack[i]));
                if (i > 0)
                    faces.Add(On(stack[i - 1], winds[i - 1].FromAbove, stack[i]));
                if (winds[i].OnParapets > 0)
                    faces.Add(OnParapets(stack[i], winds[i].OnParapets, walls[i]));
            }
        }

        return [.. faces.Where(face => face.Force > 0)];
    }
}
