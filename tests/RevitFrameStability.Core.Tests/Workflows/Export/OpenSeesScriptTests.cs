using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Core.Workflows.Export;

namespace RevitFrameStability.Core.Tests.Workflows.Export;

public class OpenSeesScriptTests
{
    private const string Hostile = "]; exec rm x; [";

    private static List<string[]> Commands(Sketch sketch)
    {
        using var writer = new StringWriter(CultureInfo.GetCultureInfo("pt-BR"));
        OpenSeesScript.Write(
            writer,
            sketch.Build() with
            {
                Name = Hostile,
                Levels = [new() { Name = Hostile, Elevation = 3 }],
            },
            Sketch.Plain,
            new()
        );
        Assert.That(writer.ToString(), Does.Not.Contain("exec"));
        return
        [
            .. writer
                .ToString()
                .Split('\n')
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(words => words.Length > 0),
        ];
    }

    private static double Number(string word) => double.Parse(word, CultureInfo.InvariantCulture);

    [Test]
    public void TheScriptHasTheRigiditiesAndLoadsOfTheModel()
    {
        var commands = Commands(new Sketch().Column(0, 0, 0, 3, 0.3, 0.5, Hostile).Slab(Sketch.Rectangle(-1, -1, 1, 1), 3));
        var column = commands.Single(words => words is ["element", "elasticBeamColumn", ..]);

        Assert.That(
            new[] { column[5], column[9], column[10] }.Select(Number),
            Is.EqualTo(new[] { 0.15, 0.3 * 0.125 / 12, 0.5 * 0.027 / 12 }.Select(property => Sketch.Modulus * property))
                .Within(1e-6)
                .Percent
        );
        Assert.That(commands.Single(words => words[0] == "geomTransf")[3..].Select(Number), Is.EqualTo(new[] { 0, 1, 0 }));
        Assert.That(commands.Where(words => words[0] == "load").Sum(words => Number(words[4])), Is.EqualTo(-4 * (5 + 2)).Within(1e-6));
    }

    [Test]
    public void EveryDiaphragmIsHeldAndHasItsNodesInItsPlane()
    {
        // The lowest floor has only supports, so nothing follows its node.
        var commands = Commands(
            Sketch.Frame([0, 5], [0, 4], 1).Slab(Sketch.Rectangle(0, 0, 5, 4), 0).Beam(0, 0, 5, 0, 0).Beam(0, 4, 5, 4, 0)
        );
        var heights = commands.Where(words => words[0] == "node").ToDictionary(words => words[1], words => words[4]);
        var attached = commands.SelectMany(words =>
            words switch
            {
                ["element", ..] => words[3..5],
                ["rigidDiaphragm", _, .. var nodes] => nodes,
                ["fix", var node, "1", "1", "1", "1", "1", "1"] => [node],
                _ => [],
            }
        );

        Assert.That(heights.Keys, Is.SubsetOf(attached.Distinct()));
        Assert.That(commands.Single(words => words[0] == "rigidDiaphragm")[2..].Select(node => heights[node]), Is.All.EqualTo("3"));
    }

    [Test]
    public void EveryElementAndConstraintNamesNodesThatExist()
    {
        var commands = Commands(
            Sketch
                .Frame([0, 5], [0, 4], 2)
                .Wall(0, 2, 2, 2, 0, 6)
                .Change<Beam>(beam => beam with { Start = beam.Start with { Y = beam.Start.Y + 0.1 } })
        );
        var named = commands.SelectMany(words =>
            words switch
            {
                ["element", "ASDShellQ4", ..] => words[3..7],
                ["element", ..] => words[3..5],
                ["rigidLink" or "rigidDiaphragm", _, .. var nodes] => nodes,
                ["load" or "fix", var node, ..] => [node],
                _ => [],
            }
        );

        Assert.That(commands.Select(words => words[0]), Does.Contain("rigidLink").And.Contain("rigidDiaphragm").And.Contain("section"));
        Assert.That(named.Distinct(), Is.SubsetOf(commands.Where(words => words[0] == "node").Select(words => words[1])));
    }
}
