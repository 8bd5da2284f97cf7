using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>Turns a representation item into a mesh in world metres.</summary>
internal sealed class SolidReader(ShapeContext context)
{
    private readonly SweptSolids _swept = new(context);

    public SolidMesh Read(StepEntity item, Frame frame, int depth = 0)
    {
        context.Enter(item, depth);
        return item.Type switch
        {
            "IFCEXTRUDEDAREASOLID" or "IFCEXTRUDEDAREASOLIDTAPERED" => _swept.Extruded(item, frame),
            "IFCREVOLVEDAREASOLID" => _swept.Revolved(item, frame),
            "IFCSURFACECURVESWEPTAREASOLID" or "IFCFIXEDREFERENCESWEPTAREASOLID" => _swept.Swept(item, frame),
            "IFCSWEPTDISKSOLID" or "IFCSWEPTDISKSOLIDPOLYGONAL" => _swept.Disk(item, frame),
            "IFCTRIANGULATEDFACESET" => new BoundarySolids(context, frame).Triangulated(item),
            "IFCPOLYGONALFACESET" => new BoundarySolids(context, frame).Polygonal(item),
            "IFCFACETEDBREP" or "IFCADVANCEDBREP" or "IFCSHELLBASEDSURFACEMODEL" or "IFCFACEBASEDSURFACEMODEL" => new BoundarySolids(
                context,
                frame
            ).Shells(item[0].Entities),
            "IFCFACETEDBREPWITHVOIDS" or "IFCADVANCEDBREPWITHVOIDS" => item[1]
                .Entities.Aggregate(new BoundarySolids(context, frame).Shells(item[0].Entities), (solid, hollow) =>
                    solid.Minus(new BoundarySolids(context, frame).Shells([hollow]), context.Effort)
                ),
            "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT" => Combined(item, frame, depth),
            "IFCCSGSOLID" => Read(item[0].Entity, frame, depth + 1),
            "IFCBLOCK" => Block(item, frame),
            "IFCRIGHTCIRCULARCYLINDER" => Cylinder(item, frame),
            _ => throw item.Unsupported(),
        };
    }

    private SolidMesh Block(StepEntity block, Frame frame)
    {
        var (x, y) = (block[1].Number, block[2].Number);
        var plan = Figure.Rectangle(x, y).Map(point => point + new Vector3(x / 2, y / 2, 0));
        return SolidMesh.Extrude(plan, frame.Place(block[0].Axes()), Vector3.UnitZ * block[3].Number, context.Effort);
    }

    private SolidMesh Cylinder(StepEntity cylinder, Frame frame)
    {
        var circle = context.Arc(Frame.World, cylinder[2].Number, cylinder[2].Number, 0, Math.Tau);
        return SolidMesh.Extrude(
            new([.. circle.Skip(1)]),
            frame.Place(cylinder[0].Axes()),
            Vector3.UnitZ * cylinder[1].Number,
            context.Effort
        );
    }

    /// <summary>Hundreds of cuts may nest through their first operands, so that chain is walked and not recursed.</summary>
    private SolidMesh Combined(StepEntity item, Frame frame, int depth)
    {
        var operations = new Stack<StepEntity>();
        for (; item.Type is "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT"; item = item[1].Entity)
        {
            context.Effort.Spend(Effort.PerFace);
            operations.Push(item);
            if (operations.Count > IfcLimits.BooleanChain)
                throw item.Fault("ifc.tooDeep");
        }

        var solid = Read(item, frame, depth + 1);
        foreach (var operation in operations)
        {
            var operand = operation[2].Entity;
            var other = operand.Type.Contains("HALFSPACE", StringComparison.Ordinal)
                ? HalfSpace(operand, frame, solid)
                : Read(operand, frame, depth + 1);
            solid = operation[0].Enumeration switch
            {
                "DIFFERENCE" => solid.Minus(other, context.Effort),
                "UNION" => solid.Union(other, context.Effort),
                "INTERSECTION" => solid.Intersect(other, context.Effort),
                _ => throw operation.Unsupported(),
            };
        }

        return solid;
    }

    /// <summary>As much of a half space as can touch a solid. With its flag true, the plane's normal points out of it.</summary>
    private SolidMesh HalfSpace(StepEntity space, Frame frame, SolidMesh solid)
    {
        var surface = space[0].Entity;
        if (surface.Type != "IFCPLANE")
            throw surface.Unsupported();
        if (solid.Faces.Count == 0)
            return solid;
        var placed = frame.Place(surface[0].Axes());
        var normal = placed.X.Cross(placed.Y).Normalised();
        var inwards = normal * (normal.Dot(placed.Z) > 0 == (space[1].Flag != false) ? -1 : 1);
        var (centre, reach) = (solid.Bounds.Centre, solid.Bounds.Size.Length + 1);
        var height = (centre - placed.Origin).Dot(inwards);
        var plane = Frame.About(centre - inwards * Math.Clamp(height, -reach, reach), inwards, placed.X);
        var half = SolidMesh.Extrude(Figure.Rectangle(2 * reach, 2 * reach), plane, Vector3.UnitZ * (2 * reach), context.Effort);
        if (space.Type != "IFCPOLYGONALBOUNDEDHALFSPACE")
            return half;

        var axes = frame.Place(space[2].Axes());
        var boundary = Polyline.SimplifyRing(new CurveReader(context).Read(space[3].Entity), 1e-9);
        var (middle, length) = ((centre - axes.Origin).Dot(axes.Z) / axes.Z.Dot(axes.Z), reach / axes.Z.Length);
        return SolidMesh
            .Extrude(new(boundary), axes.Raised(middle - length), Vector3.UnitZ * (2 * length), context.Effort)
            .Intersect(half, context.Effort);
    }
}
