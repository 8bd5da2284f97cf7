using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using NUnit.Framework;

namespace RevitFrameStability.TestSupport;

/// <summary>One published or independently computed case of a file in tests/Cases.</summary>
public sealed class ReferenceCase
{
    private static readonly ConcurrentDictionary<string, string> Files = new();
    private readonly string _file;
    private readonly JsonNode _case;

    private ReferenceCase(string file, JsonNode node) => (_file, _case) = (file, node);

    public JsonNode Inputs => _case["inputs"];

    public JsonNode Expected => _case["expected"];

    public JsonNode Tolerance => _case["tolerance"];

    /// <param name="file">solver, stability-nbr6118, nonlinear, seismic-nbr15421, eurocode or floors.</param>
    public static ReferenceCase Load(string file, string id)
    {
        var text = Files.GetOrAdd(file, name => File.ReadAllText(Path.Combine(Repository.Root, "tests", "Cases", name + ".json")));
        return new(file, JsonNode.Parse(text).AsArray().Single(node => (string)node["id"] == id));
    }

    public double Number(string input) => (double)Inputs[input];

    /// <summary>An input's numbers, with nested lists flattened row by row.</summary>
    public double[] Numbers(string input) => Flatten(Inputs[input]);

    /// <summary>Asserts an expected number, or list flattened row by row, to the case's own tolerance.</summary>
    public void Expect(string key, params IEnumerable<double> actual) =>
        ExpectWithin(key, ToleranceOf("relative", "rel"), ToleranceOf("absolute", "abs"), actual);

    /// <summary>For a case whose tolerances have names of their own: read them from <see cref="Tolerance"/>.</summary>
    public void ExpectWithin(string key, double relative, double absolute, params IEnumerable<double> actual)
    {
        var expected = Flatten(Expected[key]);
        var found = actual.ToArray();
        Assert.That(found, Has.Length.EqualTo(expected.Length), key);
        VerificationLog.Record(_file, (string)_case["id"], key, expected, found);
        for (var i = 0; i < expected.Length; i++)
        {
            var allowed = Math.Max(absolute, relative * Math.Abs(expected[i]));
            Assert.That(found[i], Is.EqualTo(expected[i]).Within(allowed), $"{_case["id"]}: {key}[{i}]");
        }
    }

    public static double[] Flatten(JsonNode node) => node is JsonArray list ? [.. list.SelectMany(Flatten)] : [(double)node];

    private double ToleranceOf(string name, string shortName) => (double?)(Tolerance[name] ?? Tolerance[shortName]) ?? 0;
}
