using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Tests.Workflows.Advice;

public class SwaySharesTests
{
    private static readonly CheckSettings Meshed = Sketch.Plain with
    {
        Model = Sketch.Plain.Model with { Slabs = SlabModel.Shells, MeshSize = 1.5, ShearDeformation = true },
    };

    private static Building Mixed() => Sketch.Frame([0, 5, 9], [0, 4], 3).Wall(0, 4, 1.5, 4, 0, 9, "wall").Build();

    [TestCase(WallModel.Shells)]
    [TestCase(WallModel.Bars)]
    public void ThePartsSumToTheAddedMomentAndToTheDrift(WallModel walls)
    {
        var stages = new Stages(
            Mixed(),
            Meshed with
            {
                Model = Meshed.Model with { Walls = walls },
                Wind = Meshed.Wind with { Eccentricity = 0.075 },
            }
        );
        foreach (var axis in Enum.GetValues<Axis>())
        {
            var (shares, gammaZ) = (new SwayShares(stages.Analysis), new GammaZ(stages.Analysis, stages.Model.Blocks[0], axis));
            var drift = new ServiceSway(stages.Analysis, axis).Drifts.MaxBy(one => one.Drift);
            Assert.That(shares.OfAddedMoment(gammaZ).Total, Is.EqualTo(gammaZ.Worst.AddedMoment).Within(1e-5).Percent);
            Assert.That(shares.OfDrift(axis, drift.Edge).Total, Is.EqualTo(drift.Drift).Within(1e-5).Percent);
        }
    }

    [Test]
    public void SharesAgreeWithFiniteDifferences()
    {
        var building = Mixed();
        var results = StabilityCheck.Run(building, Meshed).Results;
        Assert.That(results.Elements.Sum(element => element.SwayShare?.Y), Is.EqualTo(1).Within(1e-9));
        foreach (var id in new[] { building.Columns[0].Id, building.Beams[1].Id, building.Slabs[0].Id, "wall" })
        {
            // The modulus goes with √fck, and a little more through the secant factor of NBR 6118 8.2.8.
            static double Modulus(double fck) => (0.8 + 0.2 * fck / 80) * Math.Sqrt(fck);
            (double Moment, double Drift) With(double fck)
            {
                var changed = StabilityCheck
                    .Run(
                        BuildingChanges.Apply(
                            building,
                            [
                                new()
                                {
                                    Description = "",
                                    ElementIds = [id],
                                    Fck = fck,
                                },
                            ]
                        ),
                        Meshed
                    )
                    .Results.Stability.X;
                return (Math.Log(1 - 1 / changed.GammaZ.Value), Math.Log(changed.DriftUtilisation));
            }

            var (softer, stiffer, step) = (With(24.99), With(25.01), Math.Log(Modulus(25.01) / Modulus(24.99)));
            var element = results.Elements.Single(one => one.Id == id);
            Assert.That(element.SwayShare.X, Is.EqualTo((softer.Moment - stiffer.Moment) / step).Within(1e-5), id);
            Assert.That(element.DriftShare.X, Is.EqualTo((softer.Drift - stiffer.Drift) / step).Within(1e-5), id);
        }
    }
}
