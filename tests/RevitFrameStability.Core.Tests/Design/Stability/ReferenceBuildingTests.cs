using System.Text.Json.Nodes;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Stability;

public class ReferenceBuildingTests
{
    /// <summary>The expected values are OpenSees'. An amplification is judged by its excess over 1.</summary>
    [TestCase("office-10")]
    [TestCase("office-10-stiffened")]
    [TestCase("revit-tower-9")]
    [TestCase("core-18")]
    public void ASampleMeetsTheValuesOfAnIndependentProgram(string name)
    {
        var reference = JsonNode.Parse(File.ReadAllText(Path.Combine(Repository.Root, "tests", "Cases", name + ".expected.json")));
        var tolerance = (double)reference["tolerance"];
        void Expect(string key, double? found, Func<double, double> allowed)
        {
            var expected = (double)reference["values"][key];
            VerificationLog.Record("OpenSees", name, key, [expected], [found.Value]);
            Assert.That(found, Is.EqualTo(expected).Within(allowed(expected)), key);
        }

        var (building, settings) = Stages.Sample(name);
        var stages = new Stages(building, settings);
        var assessment = new StabilityAssessment(stages.Analysis);
        Expect("model.deadLoad", stages.Loads.Gravity.Total(key => key.IsPermanent), load => 0.005 * load);
        Expect("model.liveLoad", stages.Loads.Gravity.Total(key => key.Kind == LoadKind.Live), load => 0.005 * load);
        foreach (var (axis, letter) in new[] { (Axis.X, "x"), (Axis.Y, "y") })
        {
            var result = assessment[assessment.Worst(axis)];
            Expect($"wind.{letter}.baseShear", stages.Loads.Wind(axis).Sum(face => face.Force), shear => 0.005 * shear);
            Expect($"stability.{letter}.gammaZ", result.GammaZ, gammaZ => tolerance * (gammaZ - 1) + 0.002);
            Expect($"stability.{letter}.roofSway", result.RoofSway, sway => tolerance * sway);
            Expect($"stability.{letter}.secondOrderRatio", result.SecondOrderRatio, ratio => 0.08 * (ratio - 1) + 0.003);
        }
    }

    [Test]
    public void AllTwentyVariantsOfTheOfficeGiveThePublishedGammaZ()
    {
        var reference = ReferenceCase.Load("stability-nbr6118", "Z19-gamma-z-diaphragm");
        var (office, settings) = Stages.Sample("office-10");
        reference.Expect(
            "gamma_z",
            reference
                .Numbers("column_depth_m_beam_depth_m_fck_MPa")
                .Chunk(3)
                .SelectMany(variant =>
                {
                    double? Resized(double? side) => side == 0.8 ? variant[0] : side;
                    var stages = new Stages(
                        office with
                        {
                            Materials = [office.Materials[0] with { Fck = variant[2] }],
                            Columns =
                            [
                                .. office.Columns.Select(column =>
                                    column with
                                    {
                                        Section = column.Section with
                                        {
                                            Width = Resized(column.Section.Width),
                                            Depth = Resized(column.Section.Depth),
                                        },
                                    }
                                ),
                            ],
                            Beams = [.. office.Beams.Select(beam => beam with { Section = Section.Rectangle(0.2, variant[1]) })],
                        },
                        settings
                    );
                    return new[] { stages.GammaZ(Axis.Y), stages.GammaZ(Axis.X) };
                })
        );
    }

    /// <summary>Top sway under 0.3 W with Ecs, from an independent frame model, printed to 0.1 mm.</summary>
    [TestCase("office-10", 5.8, 22.5, true)]
    [TestCase("office-10-stiffened", 1.9, 6.3, false)]
    public void ServiceSwayIsHeldAgainstHeightOver1700(string name, double alongX, double alongY, bool fails)
    {
        var (building, settings) = Stages.Sample(name);
        var stages = new Stages(building, settings);
        var assessment = new StabilityAssessment(stages.Analysis);
        var (x, y) = (assessment[assessment.Worst(Axis.X)], assessment[assessment.Worst(Axis.Y)]);

        Assert.That(new[] { 1000 * x.ServiceSway, 1000 * y.ServiceSway }, Is.EqualTo(new[] { alongX, alongY }).Within(0.06));
        Assert.That(y.ServiceSwayLimit, Is.EqualTo(30.0 / 1700).Within(1e-12));
        Assert.That(stages.SeverityOf("roofSway"), Is.EqualTo(fails ? Results.Severity.Error : null));
    }

    [Test]
    public void TheCoreAsBarsIsWithinThePublishedTwelvePercentOfShells()
    {
        var (building, settings) = Stages.Sample("core-18");
        double Sway(WallModel walls, CoreBars bars) =>
            new Stages(building, settings with { Model = settings.Model with { Walls = walls, CoreBars = bars, MeshSize = 1 } }).RoofSway(
                Axis.X
            );
        var shells = Sway(WallModel.Shells, default);

        Assert.That(Sway(WallModel.Bars, CoreBars.PerWall), Is.EqualTo(shells).Within(12).Percent);
        Assert.That(Sway(WallModel.Bars, CoreBars.PerCore), Is.EqualTo(shells).Within(12).Percent);
    }
}
