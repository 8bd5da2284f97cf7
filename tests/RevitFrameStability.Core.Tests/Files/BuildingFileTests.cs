using System.Globalization;
using System.Text;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Files.Limits;

namespace RevitFrameStability.Core.Tests.Files;

public class BuildingFileTests
{
    private const string OneColumn = """
        {
          "name": "Edifício São João",
          "columns": [{"id": "P1", "start": [0, 0, 0], "end": [0, 0, 2.8], "section": {"width": 0.2, "depth": 0.5}}]
        }
        """;

    [Test]
    public void ReadsASample()
    {
        var building = BuildingFile.Read(Repository.Sample("core-18.building.json"));

        Assert.That(
            (building.Columns.Count, building.Beams.Count, building.Slabs.Count, building.Walls.Count),
            Is.EqualTo((360, 558, 18, 3))
        );
        Assert.That(building.Columns[0].Section, Is.EqualTo(Section.Rectangle(0.4, 0.7)));
        Assert.That(building.Slabs[0].Openings[0][1], Is.EqualTo(new Point2(17, 7.5)));
    }

    [Test]
    [SetCulture("pt-BR")]
    public void WhatIsWrittenReadsBackTheSameUnderAnyCulture()
    {
        var building = BuildingFile.Read(Repository.Sample("core-18.building.json"));
        var json = BuildingFile.ToJson(building);

        Assert.That(BuildingFile.Parse(json).Columns, Is.EqualTo(building.Columns));
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Assert.That(BuildingFile.ToJson(BuildingFile.Parse(json)), Is.EqualTo(json));
    }

    [TestCase("utf-8", false)]
    [TestCase("utf-8", true)]
    [TestCase("utf-16", true)]
    [TestCase("utf-16BE", true)]
    [TestCase("utf-32", true)]
    public void Utf8AndMarkedEncodingsGiveTheSameBuilding(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);

        Assert.That(ReadBytes([.. marked ? encoding.Preamble : [], .. encoding.GetBytes(OneColumn)]).Name, Is.EqualTo("Edifício São João"));
    }

    [TestCase("iso-8859-1", false, "São")]
    [TestCase("iso-8859-1", true, "São")]
    [TestCase("utf-16", false, "São")]
    [TestCase("utf-16", false, "Sao")]
    [TestCase("utf-16BE", false, "Sao")]
    public void AnotherEncodingIsRefusedByName(string name, bool markedAsUtf8, string word)
    {
        var json = $$"""{"name": "{{word}}"}""";
        byte[] content = [.. markedAsUtf8 ? Encoding.UTF8.Preamble : [], .. Encoding.GetEncoding(name).GetBytes(json)];

        Assert.That(() => ReadBytes(content), Throws.TypeOf<InputRefusedException>().With.Message.Contains("Save it as UTF-8"));
    }

    [TestCase("\n", "\r")]
    [TestCase("\n", " // note\r\n")]
    [TestCase("0.5}", "0.5, /* note */ },")]
    [TestCase("\"width\"", "\"WIDTH\"")]
    [TestCase("0.2", "\"0.2\"")]
    [TestCase("0.2", "\" 0,2 \"")]
    [TestCase("0.2", "0,2")]
    [TestCase("0.2", ".2")]
    [TestCase("2.8", "\"2,8\"")]
    [TestCase("\"name\"", "\"$schema\": \"building.schema.json\", \"Format\": \"Frame-Stability-Building/1\", \"name\"")]
    public void LooseSpellingGivesTheSameBuilding(string clean, string loose)
    {
        var building = BuildingFile.Parse(OneColumn.Replace(clean, loose, StringComparison.Ordinal));

        Assert.That(BuildingFile.ToJson(building), Is.EqualTo(BuildingFile.ToJson(BuildingFile.Parse(OneColumn))));
    }

    [Test]
    public void OneCertainDecimalCommaSettlesTheOthers()
    {
        var json = OneColumn.Replace("2.8", "\"2,825\"", StringComparison.Ordinal).Replace("0.2", "\"0,2\"", StringComparison.Ordinal);

        Assert.That(BuildingFile.Parse(json).Columns[0].End.Z, Is.EqualTo(2.825));
    }

    [TestCase("2.8", "\"2,825\"", "line 3, columns[0].end: \"2,825\" could mean 2.825 or 2825")]
    [TestCase("2.8", "2,8", "line 3, columns[0].end: the point has more than 3 numbers")]
    [TestCase("2.8", "NaN", "columns[0].end: \"NaN\" is not a finite number")]
    [TestCase("2.8", "1e999", "columns[0].end: \"1e999\" is not a finite number")]
    [TestCase("0.2", "\"20 cm\"", "columns[0].section.width: \"20 cm\" is not a finite number")]
    [TestCase("\"depth\"", "\"dpeth\"", "unknown key \"dpeth\". The nearest known key is \"depth\"")]
    [TestCase("\"depth\"", "\"Width\"", "the key \"width\" is given twice")]
    [TestCase("\"id\": \"P1\",", "", "line 3, columns[0]: the key \"id\" is missing")]
    [TestCase("\"P1\"", "null", "columns[0].id: a text in quotes is expected")]
    [TestCase("\"P1\"", "\"\\ud800\"", "escape that is no character")]
    [TestCase("João\",", "João\"", "line 3: this is not valid JSON")]
    [TestCase("}]\n}", "}", "cut off")]
    [TestCase("\"name\"", "\"wind\": {}, \"format\": \"frame-stability-settings/1\", \"name\"", "format is \"frame-stability-settings/1\"")]
    public void ARefusalNamesThePlaceAndTheCause(string clean, string broken, string message) =>
        Assert.That(
            () => BuildingFile.Parse(OneColumn.Replace(clean, broken, StringComparison.Ordinal)),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains(message)
        );

    [Test]
    public void DeepNestingIsRefused() =>
        Assert.That(
            () => BuildingFile.Parse(new string('[', 100_000)),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("nested more than 32")
        );

    [Test]
    public void AFileOverTheLimitIsRefusedUnread()
    {
        using var folder = new ScratchFolder();
        using (var stream = File.Create(folder.File("huge.json")))
            stream.SetLength(FileLimits.BuildingBytes + 1L);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.That(
            () => BuildingFile.Read(folder.File("huge.json")),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("128 MB")
        );
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(4 * FileLimits.Megabyte));
    }

    [Test]
    public void MutatedTextIsReadOrRefusedAndNeverCrashes()
    {
        const string Alphabet = "{}[]\",:.-0e\\/*nNt \n\ré";
        var random = new Random(1);
        var refused = 0;
        for (var round = 0; round < 1500; round++)
        {
            var text = new StringBuilder(OneColumn);
            for (var edit = random.Next(1, 4); edit > 0; edit--)
                text.Remove(random.Next(text.Length), random.Next(2))
                    .Insert(random.Next(text.Length), Alphabet[random.Next(Alphabet.Length)]);
            try
            {
                BuildingFile.Parse(text.ToString());
            }
            catch (InputRefusedException)
            {
                refused++;
            }
        }

        Assert.That(refused, Is.InRange(750, 1499));
    }

    private static Building ReadBytes(byte[] content)
    {
        using var folder = new ScratchFolder();
        var path = folder.File("edifício 1.json");
        File.WriteAllBytes(path, content);
        return BuildingFile.Read(path);
    }
}
