using CsCheck;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Foundations;

public class ContactPressureTests
{
    private static readonly Point2[][] Base = [Sketch.Rectangle(-1.2, -1, 1.2, 1)];

    [Test]
    public void InsideTheKernItIsNaviersFormula() =>
        Assert.That(
            ContactPressure.OnSoil(Base, new(960, default, new(96, 48))).Peak,
            Is.EqualTo(960 / 4.8 + 96 / 1.92 + 48 / 1.6).Within(1e-9)
        );

    [Test]
    public void OutsideTheKernItIsATriangle()
    {
        var pressure = ContactPressure.OnSoil(Base, new(384, default, new(240, 0)));
        Assert.That(pressure.Peak, Is.EqualTo(2 * 384 / (3 * 2 * (1.2 - 0.625))).Within(1e-4));
        Assert.That(pressure.Area, Is.EqualTo(3 * (1.2 - 0.625) * 2).Within(1e-6));
    }

    [Test]
    public void NearACornerItIsAPyramid()
    {
        // The centroid of a tetrahedron lies a quarter of each edge from its square corner.
        var pressure = ContactPressure.OnSoil(Base, new(100, default, new(100 * (1.2 - 0.3), 100 * (1 - 0.2))));
        Assert.That(pressure.Peak, Is.EqualTo(6 * 100 / (4 * 0.3 * 4 * 0.2)).Within(1e-3));
    }

    [TestCase(100, 121)]
    [TestCase(-5, 0)]
    [TestCase(0, 0)]
    public void ALoadOutsideTheBaseOrUpwardsHasNoPressure(double force, double moment) =>
        Assert.That(ContactPressure.OnSoil(Base, new(force, default, new(moment, 0))), Is.Null);

    [Test]
    public void UnderAnLShapeItBalancesAnyLoadWithinTheHull()
    {
        Point2[][] shape =
        [
            [new(0, 0), new(4, 0), new(4, 1), new(1, 1), new(1, 3), new(0, 3)],
        ];
        Gen.Select(Gen.Double[0.05, 2.4], Gen.Double[0.05, 1.9])
            .Sample(
                (x, y) =>
                {
                    var carried = ContactPressure
                        .OnSoil(shape, new(100, default, new(100 * x, 100 * y)))
                        .Within(Sketch.Rectangle(-1, -1, 5, 5));
                    Assert.That(
                        new[] { carried.N, carried.Moment.X, carried.Moment.Y },
                        Is.EqualTo(new[] { 100, 100 * x, 100 * y }).Within(1e-3)
                    );
                },
                seed: "0N0XIzNsQ0O2",
                threads: 1
            );
    }
}
