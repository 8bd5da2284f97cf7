using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Tests.Files;

public class BuildingValidationTests
{
    private const string Valid = """
        {
          "materials": [{"id": "C25", "fck": 25}],
          "columns": [{"id": "P1", "start": [0, 0, 0], "end": [0, 0, 2.8], "section": {"width": 0.4, "depth": 0.5}, "material": "C25"}],
          "slabs": [{"id": "L1", "top": 3, "thickness": 0.12, "outline": [[0, 0], [6, 0], [6, 6]]}]
        }
        """;

    [TestCase("core-18")]
    [TestCase("office-10")]
    public void SamplesAreAccepted(string name) =>
        Assert.That(() => Validate(BuildingFile.Read(Repository.Sample($"{name}.building.json"))), Throws.Nothing);

    [TestCase("2.8", "0")]
    [TestCase("[6, 6]", "[0, 6], [6, 6]")]
    public void UntidyGeometryIsLeftToIdealisation(string tidy, string untidy) =>
        Assert.That(() => Validate(Changed(tidy, untidy)), Throws.Nothing);

    [TestCase(
        "0.4",
        "400",
        "\"P1\", section.width: 400 is outside the plausible range, 0.00001 to 15 m. It is probably in mm: that would be 0.4 m."
    )]
    [TestCase("0.4", "40", "probably in cm")]
    [TestCase("0.4", "-0.4", "section.width: -0.4 is outside")]
    [TestCase("0.12", "12", "\"L1\", thickness: 12 is outside the plausible range, 0.00001 to 7 m. It is probably in cm")]
    [TestCase("2.8", "2800", "probably in mm: that would be 2.8 m")]
    [TestCase(": 25", ": 25000", "\"C25\", fck: 25000 is outside the plausible range, 5 to 130 MPa. It is probably in kPa")]
    [TestCase(": 25", ": 4000", "probably in psi")]
    [TestCase("\"L1\"", "\"P1\"", "\"P1\", id: the id is used more than once")]
    [TestCase("\"material\": \"C25\"", "\"material\": \"c 25\"", "The nearest is \"C25\"")]
    [TestCase("\"width\": 0.4,", "", "section.width: the size is missing")]
    [TestCase("\"C25\"}]", """ "C25", "reinforcement": {"bars": [{"x": 15, "y": 20, "diameter": 0.02}]}}]""", "lies outside the section")]
    [TestCase("\"slabs\"", """ "loads": [{"id": "Q", "points": [[1, 1, 3]], "dead": 1e300}], "slabs" """, "\"Q\", dead: 1E+300 is outside")]
    [TestCase("\"top\": 3", "\"slope\": [1e9, 0], \"top\": 3", "\"L1\", slope")]
    public void AFaultIsNamedByElementAndKey(string valid, string faulty, string message) =>
        Assert.That(() => Validate(Changed(valid, faulty)), Throws.TypeOf<InputRefusedException>().With.Message.Contains(message));

    [TestCase("[[0.1, 0.1], [0.9, 0.1], [0.1, 0.2]]")]
    [TestCase("[[0.1, 0.1], [0.2, 0.1]]")]
    public void AHoleThatLeavesItsSectionIsRefused(string hole) =>
        Assert.That(
            () =>
                Validate(Changed("\"width\": 0.4", $""" "shape": "polygon", "points": [[0, 0], [0.5, 0], [0, 0.5]], "holes": [{hole}]""")),
            Throws.TypeOf<InputRefusedException>().With.Message.StartsWith("\"P1\", section.holes")
        );

    [Test]
    public void CoordinatesInCentimetresAreRefused() =>
        Assert.That(
            () => Validate(BuildingFile.Parse(Valid.Replace("2.8", "280").Replace("\"top\": 3", "\"top\": 280"))),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("between floors").And.Message.Contains("cm: that would be 2.8 m")
        );

    [TestCase("""{"foundations": {"allowablePressure": 0.3}}""", "MPa: that would be 300 kPa")]
    [TestCase("""{"foundations": {"allowablePressure": 3}}""", "kgf/cm²")]
    [TestCase("""{"foundations": {"subgradeModulus": 30}}""", "MN/m³")]
    [TestCase("""{"foundations": {"soilWeight": 1800}}""", "kg/m³")]
    [TestCase("""{"wind": {"forcesX": [100000, 250000]}}""", "wind.forcesX: 250000 is outside")]
    public void ASettingOutOfRangeIsRefusedWithItsLikelyUnit(string json, string message) =>
        Assert.That(
            () => SettingsValidation.Validate(SettingsFile.Parse(json), new WordedLog().Texts),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains(message)
        );

    [Test]
    public void NotANumberFromAnySourceIsRefused()
    {
        var building = BuildingFile.Parse(Valid);

        Assert.That(
            () => Validate(building with { Columns = [building.Columns[0] with { End = new(0, double.NaN, 3) }] }),
            Throws.TypeOf<InputRefusedException>().With.Message.StartsWith("columns[0].end")
        );
    }

    [Test]
    public void TooManyElementsAreRefused()
    {
        var building = BuildingFile.Parse(Valid);

        Assert.That(
            () => Validate(building with { Columns = [.. Enumerable.Repeat(building.Columns[0], FileLimits.Elements)] }),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("the limit is 250,000")
        );
    }

    private static Building Changed(string from, string to) => BuildingFile.Parse(Valid.Replace(from, to, StringComparison.Ordinal));

    private static void Validate(Building building) => BuildingValidation.Validate(building, new WordedLog().Texts);
}
