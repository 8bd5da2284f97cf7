using System.Globalization;
using RevitFrameStability.Core.Files.Json;

namespace RevitFrameStability.Core.Tests.Files;

public class RoundedNumberTests
{
    [TestCase(0, "0")]
    [TestCase(100, "100")]
    [TestCase(-0.5, "-0.5")]
    [TestCase(0.99999999, "1")]
    [TestCase(0.1 + 0.2, "0.3")]
    [TestCase(1234567.891, "1234567.89")]
    [TestCase(1.2345678e-12, "1.23457E-12")]
    [TestCase(-3e20, "-3E+20")]
    public void SixFiguresAreKeptWithoutTrailingZeros(double value, string expected) =>
        Assert.That(RoundedNumber.Of(value, 6).ToString(CultureInfo.InvariantCulture), Is.EqualTo(expected));

    [Test]
    public void ItAgreesWithTheRuntimesOwnRounding()
    {
        var random = new Random(1);
        var values = Enumerable.Range(0, 5000).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-9, 5))).ToList();

        Assert.That(
            values.Select(value => RoundedNumber.Of(value, 6)),
            Is.EqualTo(values.Select(value => Parse(value.ToString("G6", CultureInfo.InvariantCulture))))
        );
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
