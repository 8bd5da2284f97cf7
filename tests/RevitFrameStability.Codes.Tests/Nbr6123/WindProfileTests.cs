using RevitFrameStability.Codes.Nbr6123;

namespace RevitFrameStability.Codes.Tests.Nbr6123;

public class WindProfileTests
{
    [Test]
    public void SteppedS2IsThePublishedTable()
    {
        var published = ReferenceCase.Load("stability-nbr6118", "T02-wind-stepped");
        var profile = WindProfile.Of(TerrainCategory.V, SizeClass.B);
        var s2 = published
            .Numbers("z_m")
            .Select(z => profile.SteppedS2(Math.Max(z, WindProfile.MinimumHeight(TerrainCategory.V))))
            .ToArray();

        Assert.That(s2, Is.EqualTo(published.Numbers("S2")));
        published.Expect("q_N_m2", s2.Select(factor => 1000 * StaticWind.DynamicPressure(35, 1, factor, 1)));
    }

    [TestCase("stability-nbr6118", "Z02-wind-Y", "z_m", "IV", "B")]
    [TestCase("stability-nbr6118", "Z03-wind-X", "z_m", "IV", "B")]
    [TestCase("nonlinear", "wind-example-1", "level_m", "III", "A")]
    [TestCase("nonlinear", "wind-example-2", "level_m", "III", "B")]
    public void ContinuousS2GivesThePublishedPressures(string file, string id, string heights, string terrain, string size)
    {
        var published = ReferenceCase.Load(file, id);
        var s2 = published
            .Numbers(heights)
            .Select(WindProfile.Of(Enum.Parse<TerrainCategory>(terrain), Enum.Parse<SizeClass>(size)).S2)
            .ToArray();

        published.Expect("S2", s2);
        published.Expect("q_kN_m2", s2.Select(factor => StaticWind.DynamicPressure(45, 1, factor, 1)));
    }

    [Test]
    public void AWideShedIsOfClassC()
    {
        var s2 = WindProfile.Of(TerrainCategory.IV, WindProfile.ClassOf(54)).S2(7.25);

        Assert.That(StaticWind.DynamicPressure(40, 1, s2, 1), Is.EqualTo(0.5726).Within(1e-4));
    }

    /// <summary>Points of the digitised chart in fologyia/engenering that lie between those of the table.</summary>
    [TestCase(5, 1, 1.41)]
    [TestCase(3, 2.5, 1.45)]
    [TestCase(8, 0.4, 1.00)]
    public void TheDragIsThatOfTheChart(double heightOverWidth, double widthOverDepth, double reading) =>
        Assert.That(StaticWind.Drag(heightOverWidth, 1, 1 / widthOverDepth), Is.EqualTo(reading).Within(0.03));

    [Test]
    public void OutsideTheChartTheDragIsThatOfItsEdge() => Assert.That(StaticWind.Drag(3, 60, 6), Is.EqualTo(1.26).Within(1e-12));
}
