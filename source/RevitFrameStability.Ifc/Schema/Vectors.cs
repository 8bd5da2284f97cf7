using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Schema;

/// <summary>Points, directions and axes as the file gives them. Those in two dimensions have a Z of zero.</summary>
internal static class Vectors
{
    public static Vector3 Coordinates(this StepValue list)
    {
        var x = list[0];
        var y = x.Next();
        var z = y.Next();

        // More than three are the mark of decimal commas, which cannot be told from separators.
        return z.Next().IsUnset ? new(x.Number, y.Number, z.OptionalNumber ?? 0) : throw list.Fault("ifc.tooManyCoordinates");
    }

    public static Vector3 Point(this StepValue reference) =>
        reference.Entity is var point && point.Type == "IFCCARTESIANPOINT" ? point[0].Coordinates() : throw point.Unsupported();

    public static Vector3? Direction(this StepValue reference)
    {
        if (reference.OptionalEntity is not { } direction)
            return null;
        var ratios = direction[0].Coordinates();
        return ratios.Length > 1e-12 ? ratios.Normalised() : throw direction.Fault("ifc.zeroDirection");
    }

    /// <summary>An IfcAxis2Placement2D or 3D; no change where it is unset.</summary>
    public static Frame Axes(this StepValue reference) =>
        reference.OptionalEntity switch
        {
            null => Frame.World,
            { Type: "IFCAXIS2PLACEMENT2D" } axes => Frame.About(
                axes[0].Point().Flat(),
                Vector3.UnitZ,
                axes[1].Direction() ?? Vector3.UnitX
            ),
            { Type: "IFCAXIS2PLACEMENT3D" or "IFCAXIS1PLACEMENT" } axes => Oriented(
                axes[0].Point(),
                axes[1].Direction(),
                axes[2].Direction()
            ),
            { } other => throw other.Unsupported(),
        };

    /// <summary>An IfcCartesianTransformationOperator, which may scale and mirror.</summary>
    public static Frame Transformation(this StepValue reference)
    {
        if (reference.OptionalEntity is not { } map)
            return Frame.World;
        var isSpatial = map.Type.Contains("3D", StringComparison.Ordinal);
        var frame = Oriented(map[2].Point(), isSpatial ? map[4].Direction() : null, map[0].Direction());
        var mirror = map[1].Direction()?.Dot(frame.Y) < 0 ? -1 : 1;
        var scale = map[3].OptionalNumber ?? 1;
        var (scaleY, scaleZ) = (map[isSpatial ? 5 : 4].OptionalNumber ?? scale, map[6].OptionalNumber ?? scale);
        return new(frame.Origin, frame.X * scale, frame.Y * (mirror * scaleY), frame.Z * scaleZ);
    }

    private static Frame Oriented(Vector3 origin, Vector3? z, Vector3? x) => Frame.About(origin, z ?? Vector3.UnitZ, x ?? Vector3.UnitX);
}
