using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>What the source says of a solid, and where to report how it was read.</summary>
internal sealed record FitRequest
{
    public required string Id { get; init; }

    /// <summary>What the source calls it; null leaves the shape to decide.</summary>
    public required ElementKind? Kind { get; init; }

    /// <summary>From <see cref="NewLog"/>.</summary>
    public required WordedLog Log { get; init; }

    public Effort Effort { get; init; } = new();

    /// <summary>
    /// The line along which a beam or wall was drawn, if known. It is evidence of direction; the solid gives the position.
    /// </summary>
    public IReadOnlyList<Vector3> Axis { get; init; } = [];

    /// <summary>The name of its family and type, which may give the size of a member that joins have cut into.</summary>
    public string TypeName { get; init; } = "";

    /// <summary>True where the kind is not to be doubted, as that of a line or face of an analysis model.</summary>
    public bool IsKindCertain { get; init; }

    /// <summary>The other elements, where the source may have cut them out of this one.</summary>
    public Surroundings? Surroundings { get; init; }

    public Vector3? Chord => Axis.Count > 1 && (Axis[^1] - Axis[0]).Length > 1e-3 ? (Axis[^1] - Axis[0]).Normalised() : null;

    public static WordedLog NewLog(Language language) => new(Texts.Of<FitRequest>(language));

    /// <summary>Says so where a level element has upright faces that are neither along it nor across it.</summary>
    public void ReportSkewEnds(SolidMesh mesh, Vector3 along)
    {
        var skew = mesh.Faces.Where(face =>
            Math.Abs(face.Normal.Z) < FaceGroups.Parallel && Math.Abs(face.Normal.Dot(along)) is > 0.01 and < 0.999
        );
        if (Math.Abs(along.Z) < FaceGroups.Parallel && skew.Any())
            Log.Info("shapeSkewEnd", [Id]);
    }

    /// <summary>Warns where an element holds over 5 % more or less than its solid, and refuses it beyond a factor of two.</summary>
    public void CompareVolumes(double fitted, double drawn)
    {
        if (!(fitted < 2 * drawn && drawn < 2 * fitted))
            throw new UnfitShapeException("shape.irregular");
        if (Math.Abs(fitted - drawn) > 0.05 * drawn)
            Log.Warn("shapeApproximated", [Id]);
    }
}
