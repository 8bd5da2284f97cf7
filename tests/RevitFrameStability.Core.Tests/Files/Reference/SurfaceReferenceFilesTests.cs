using RevitFrameStability.Codes;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows.Auditing;
using RevitFrameStability.Ifc;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Tests.Files.Reference;

public class SurfaceReferenceFilesTests
{
    [Test]
    public void TheCoreKeepsItsPublicSurface() => LastingSurface.AssertKept("Core.txt", LastingSurface.Of(typeof(StabilityCheck).Assembly));

    [Test]
    public void TheIfcReaderKeepsItsPublicSurface() => LastingSurface.AssertKept("Ifc.txt", LastingSurface.Of(typeof(IfcFile).Assembly));

    [Test]
    public void TheSolverAndTheClausesHaveNone() =>
        Assert.That(new[] { typeof(Vector3), typeof(MaterialFactors) }.SelectMany(type => type.Assembly.ExportedTypes), Is.Empty);

    /// <summary>The keys of the building, settings and results are public properties, so the core's record holds them.</summary>
    [Test]
    public void TheOtherFilesKeepTheirKeys() =>
        LastingSurface.AssertKept(
            "files.txt",
            [
                AuditResults.CurrentFormat,
                .. Keys(Shape.Of(typeof(AuditResults))),
                AdviceResults.CurrentFormat,
                .. Keys(Shape.Of(typeof(AdviceResults))),
                StudyResults.CurrentFormat,
                .. Keys(Shape.Of(typeof(StudyResults))),
                FirstSizes.CurrentFormat,
                .. Keys(Shape.Of(typeof(FirstSizes))),
            ]
        );

    [TestCase("A| x| y|B| z", 0)]
    [TestCase("A| x|B| z|C| required int w", 0)]
    [TestCase("A|B| z", 1)]
    [TestCase("A|B| x| z", 1)]
    [TestCase("A| x| required int w|B| z", 1)]
    public void AMemberThatGoesOrMovesOrIsNewlyRequiredIsABreak(string now, int breaks) =>
        Assert.That(LastingSurface.Breaks(["A", " x", "B", " z"], now.Split('|')), Has.Count.EqualTo(breaks));

    private static IEnumerable<string> Keys(Shape shape) =>
        (
            shape switch
            {
                { Kind: ValueKind.List or ValueKind.Map } => Keys(shape.Item).Select(line => line[2..]),
                { Type.IsPublic: true } => [],
                { Kind: ValueKind.Choice } => shape.Spellings.Values,
                { Kind: ValueKind.Record } => shape.Keys.SelectMany(key => Keys(key.Shape).Prepend($"{key.Name}: {KindOf(key.Shape)}")),
                _ => [],
            }
        ).Select(line => "  " + line);

    private static string KindOf(Shape shape) =>
        shape.Kind switch
        {
            ValueKind.List or ValueKind.Map => $"{shape.Kind} of {KindOf(shape.Item)}",
            ValueKind.Record or ValueKind.Choice when shape.Type.IsPublic => shape.Type.Name.Split('`')[0],
            _ => shape.Kind.ToString(),
        };
}
