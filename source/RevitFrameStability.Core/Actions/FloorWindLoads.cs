using RevitFrameStability.Core.Actions.Lateral;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Loads;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions;

/// <summary>The characteristic wind on half a storey's face, or on what rises over a roof, as the nearer floor takes it.</summary>
/// <param name="At">The middle of the face.</param>
internal sealed record FaceWind(Floor Floor, double Force, Point2 At, double Width)
{
    /// <summary>Of the force, above the floor.</summary>
    public double Rise { get; init; }

    /// <summary>Those of the sloping roofs over the floor that are part of the structure.</summary>
    public IReadOnlyList<int> RoofNodes { get; init; } = [];

    public double Elevation => Floor.Elevation + Rise;

    /// <summary>A roof takes its share by the lever rule, so that the columns between it and the floor feel the wind.</summary>
    public IEnumerable<NodalLoad> Loads(AnalyticalModel model, Point2 direction)
    {
        var roofRise = RoofNodes.Select(node => model.Nodes[node].Z - Floor.Elevation).DefaultIfEmpty().Average();
        var onRoof = roofRise > Tolerances.Step ? Force * Math.Min(1, Rise / roofRise) : 0;
        var roofLoads = RoofNodes.Select(node => new NodalLoad(node, (direction * (onRoof / RoofNodes.Count)).At(0))).ToList();
        var torque = roofLoads.Sum(load => (At - model.Nodes[load.Node].Plan()).Cross(load.Force.Plan()));
        return FloorForces
            .Spread(model, Floor, direction * (Force - onRoof), At, torque)
            .Concat(FloorForces.Tipped(model, Floor, direction * (Force * Rise - onRoof * roofRise)))
            .Concat(roofLoads);
    }
}

/// <summary>Meets each stack of floors with the wind. No block shelters another.</summary>
internal static class FloorWindLoads
{
    public static List<FaceWind> Along(
        Axis axis,
        AnalyticalModel model,
        Parapets parapets,
        WindRules rules,
        Func<IReadOnlyList<Floor>, WindBody> bodyOf
    )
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
                RoofNodes = parapets.RoofNodesOver(floor),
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
            var winds = WindLoads.Along(axis, [.. met], rules, bodyOf(stack));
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
