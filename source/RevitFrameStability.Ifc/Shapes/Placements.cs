using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>Finds where products stand: the frame that takes their own coordinates, in the file's unit, to world metres.</summary>
internal static class Placements
{
    public static Frame Of(StepEntity product, ShapeContext context) => Resolve(product[5], context, 0);

    /// <summary>Where two grid axes meet, each moved to its left by its offset, and the direction of the first there.</summary>
    private static (Vector3 Point, Vector3 Tangent) Meeting(StepEntity intersection, ShapeContext context)
    {
        var offsets = intersection[1].Coordinates();
        var (first, second) = (Line(intersection[0][0].Entity, offsets.X), Line(intersection[0][1].Entity, offsets.Y));
        context.Effort.Spend(20L * first.Count * second.Count);
        var meetings =
            from a in first
            from b in second
            let turn = a.Run.Cross(b.Run).Z
            where Math.Abs(turn) > 1e-9 * a.Run.Length * b.Run.Length
            let here = (b.From - a.From).Cross(b.Run).Z / turn
            let there = (b.From - a.From).Cross(a.Run).Z / turn
            orderby Math.Max(Math.Abs(here - 0.5), Math.Abs(there - 0.5))
            select ((Vector3, Vector3)?)(a.From + a.Run * here + Vector3.UnitZ * offsets.Z, a.Run);
        return meetings.FirstOrDefault() ?? throw intersection.Fault("ifc.parallelAxes");

        List<(Vector3 From, Vector3 Run)> Line(StepEntity axis, double offset)
        {
            var points = Polyline.SimplifyPath(new CurveReader(context).Read(axis[1].Entity), 1e-9);
            if (axis[2].Flag == false)
                points.Reverse();
            return
            [
                .. Polyline
                    .Segments(points)
                    .Select(step => (step.From + (step.To - step.From).Normalised().Left() * offset, step.To - step.From)),
            ];
        }
    }

    private static Frame Resolve(StepValue reference, ShapeContext context, int depth)
    {
        var metres = context.Model.Metres;
        if (reference.OptionalEntity is not { } placement)
            return new(default, Vector3.UnitX * metres, Vector3.UnitY * metres, Vector3.UnitZ * metres);
        if (depth > IfcLimits.Nesting)
            throw placement.Fault("ifc.tooDeep");
        return placement.Type switch
        {
            "IFCLOCALPLACEMENT" => Resolve(placement[0], context, depth + 1).Place(placement[1].Axes()),
            "IFCGRIDPLACEMENT" => OnGrid(placement, context, depth),
            "IFCLINEARPLACEMENT" when !placement[2].IsUnset => Resolve(placement[0], context, depth + 1).Place(placement[2].Axes()),
            _ => throw placement.Unsupported(),
        };
    }

    private static Frame OnGrid(StepEntity placement, ShapeContext context, int depth)
    {
        // IFC4X3 puts the grid's own placement first; before it, the grid is found through its axes.
        var first = placement[0].AsEntity?.Type == "IFCVIRTUALGRIDINTERSECTION" ? 0 : 1;
        var intersection = placement[first].Entity;
        var grid =
            first == 1 && !placement[0].IsUnset
                ? placement[0]
                : context.Model.GridsOfAxes[intersection[0][0].Entity.Id].Select(owner => (StepValue?)owner[5]).FirstOrDefault()
                    ?? throw placement.Fault("ifc.noGrid");
        var (origin, tangent) = Meeting(intersection, context);
        var towards = placement[first + 1].OptionalEntity switch
        {
            null => tangent,
            { Type: "IFCVIRTUALGRIDINTERSECTION" } other => Meeting(other, context).Point - origin,
            _ => placement[first + 1].Direction()!.Value,
        };
        return Resolve(grid, context, depth + 1).Place(Frame.About(origin, Vector3.UnitZ, towards));
    }
}
