using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Settings;
using static RevitFrameStability.Core.Tests.Design.Members.SampleMembers;
using SectionShape = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Tests.Design.Members;

public class BeamChecksTests
{
    [Test]
    public void TheSteelRequiredGivesAUtilisationOfOne(
        [Values] Standard standard,
        [Values(0, 1.5)] double slab,
        [Values(-60, 0, 100)] double axial
    )
    {
        var beam = Beam(0.2, 0.6, 6, 35).WithForces(at => at with { N = axial }) with { Flange = new(0.1, slab, slab) };
        var required = beam.Checked(Under(standard));
        var steel = new Reinforcement { BottomRatio = required.Steel("bottom") / 1200, TopRatio = axial < 0 ? 0.0006 : 1e-6 };
        var result = (beam with { Reinforcement = steel }).Checked(Under(standard));
        Assert.That(result.Of("beamSagging").Utilisation, Is.EqualTo(1).Within(0.01));
    }

    [Test]
    public void ASlabWidensTheCompressedFace()
    {
        var beam = Beam(0.2, 0.5, 6, 50) with { Flange = new(0.1, 2, 0.3) };
        Assert.That(beam.Checked(Nbr).Of("beamSagging").Step("bf"), Is.EqualTo(0.2 + 0.6 + 0.3).Within(1e-9));
        Assert.That(beam.Checked(Ec).Of("beamSagging").Step("bf"), Is.EqualTo(0.2 + 1.0 + 0.3).Within(1e-9));
        Assert.That(beam.Checked(Nbr).Utilisation, Is.LessThan(0.5));
    }

    [Test]
    public void ATeeSectionHasItsOwnFlange()
    {
        var tee = SectionShape.Polygon([
            new(-0.1, 0),
            new(0.1, 0),
            new(0.1, 0.4),
            new(0.4, 0.4),
            new(0.4, 0.5),
            new(-0.4, 0.5),
            new(-0.4, 0.4),
            new(-0.1, 0.4),
        ]);
        var check = (Beam(0.2, 0.5, 6, 30) with { Shape = tee }).Checked(Nbr).Of("beamSagging");
        Assert.That(new[] { check.Step("bw"), check.Step("bf"), check.Step("hf") }, Is.EqualTo(new[] { 0.2, 0.8, 0.1 }).Within(1e-9));
    }

    [Test]
    public void ABeamTooShallowForCompressionSteelFailsByItsMoment()
    {
        var result = Beam(0.25, 0.12, 2, 30).Checked(Nbr);
        Assert.That(result.Of("beamSagging").Demand, Is.EqualTo(30 * 2 * 2 / 8.0).Within(1e-6));
        Assert.That(result.Of("beamSagging").Utilisation, Is.GreaterThan(1));
        Assert.That(result.Checks.Select(check => check.Code), Does.Not.Contain("beamSteel"));
    }

    [Test]
    public void PastTheDuctilityLimitABeamFailsUnlessCompressionSteelIsAllowed()
    {
        // Its 13.7 cm² are three 25 mm bars, at d = 0.4512 m.
        var beam = Beam(0.2, 0.5, 6, 50);
        Assert.That(beam.Checked(Nbr).Utilisation, Is.EqualTo(225 / 182.44).Within(0.001));
        Assert.That(beam.Checked(Nbr).Steel("top"), Is.EqualTo(1e4 * (225 - 182.44) / (0.4069 * 434_783)).Within(0.01));
        Assert.That(beam.Checked(Nbr with { Design = new() { CompressionRatio = 0.005 } }).Utilisation, Is.LessThan(1));
    }

    [Test]
    public void KnownSteelThatLeavesTheNeutralAxisTooDeepFails()
    {
        var result = (
            Beam(0.2, 0.5, 6, 48) with
            {
                Reinforcement = new() { BottomRatio = 0.018, TopRatio = 0.0005 },
            }
        ).Checked(Nbr);
        Assert.That(result.Checks[0].Code, Is.EqualTo("neutralAxis"));
    }

    [Test]
    public void OneRatioForTheWholeBeamIsSharedByItsFaces() =>
        Assert.That(
            (Beam(0.2, 0.5, 6, 20) with { Reinforcement = new() { Ratio = 0.02 } }).Checked(Nbr).Checks[0].Step("As,ef"),
            Is.EqualTo(10).Within(1e-9)
        );

    [Test]
    public void ATieIsLimitedByItsSteel()
    {
        var result = Beam(0.2, 0.5, 6, 0).WithForces(at => at with { N = -1000 }).Checked(Nbr);
        Assert.That(result.Utilisation, Is.EqualTo(1000 / (0.004 * 500_000 / 1.15)).Within(1e-9));
    }

    [Test]
    public void AStrutOrASidewaysMomentIsCheckedOnTheWholeSection()
    {
        Assert.That(Beam(0.2, 0.5, 6, 5).WithForces(at => at with { N = 2000 }).Checked(Nbr).Checks[0].Code, Is.EqualTo("beamBiaxial"));
        Assert.That(Beam(0.2, 0.5, 6, 5).WithForces(at => at with { Mz = 150 }).Checked(Nbr).Utilisation, Is.GreaterThan(1));
    }

    [Test]
    public void ShearAndTorsionShareTheStruts()
    {
        var reference = ReferenceCase.Load("seismic-nbr15421", "beam-shear-torsion");
        var basis = new Core.Basis.DesignBasis(Nbr, new());
        var forces = new Core.Basis.Members.WebForces(reference.Number("VSd_kN"), reference.Number("TSd_kNm"), 0, 0);
        var design = basis.Shear.Web(new(0.2, 0.6, 0.527, 0.0605), basis.Strengths(30, DesignSituation.Seismic), forces, 0, null);
        reference.Expect("interaction", design.StrutUse);
    }

    [Test]
    public void OnlyTorsionThatEquilibriumNeedsTakesSteel([Values] Standard standard)
    {
        var beam = Beam(0.2, 0.5, 6, 10).WithForces(at => at with { T = 10 });
        Assert.That(beam.Checked(Under(standard)).RequiredSteel.Select(steel => steel.Code), Does.Not.Contain("torsion"));
        var result = (beam with { HasEquilibriumTorsion = true }).Checked(Under(standard));
        Assert.That(result.RequiredSteel.Select(steel => steel.Code), Does.Contain("torsion"));
    }

    [Test]
    public void TheLinksRequiredGiveAUtilisationOfOne([Values] Standard standard, [Values(0, 6)] double torsion)
    {
        var beam = Beam(0.2, 0.6, 3, 130).WithForces(at => at with { T = torsion }) with { HasEquilibriumTorsion = true };
        var spacing = 2 * Math.PI * 0.16 / beam.Checked(Under(standard)).Steel("links").Value;
        var result = (
            beam with
            {
                Reinforcement = new()
                {
                    Links = new() { Diameter = 0.008, Spacing = spacing },
                },
            }
        ).Checked(Under(standard));
        Assert.That(result.Of("shearLinks").Utilisation, Is.EqualTo(1).Within(1e-6));
    }

    [Test]
    public void ABarCountsOnlyAsFarAsItIsAnchored()
    {
        var beam = Beam(0.2, 0.5, 6, 12);
        var whole = Bars(0.016, [-0.05, 0.05], [-0.2]);
        var cut = whole with { Bars = [.. whole.Bars.Select(bar => bar with { From = 0.45, To = 6 })] };
        Assert.That((beam with { Reinforcement = whole }).Checked(Nbr).Utilisation, Is.LessThan(1));
        Assert.That((beam with { Reinforcement = cut }).Checked(Nbr).Utilisation, Is.GreaterThan(1));
    }

    [Test]
    public void ABeamWithNoBottomBarsFailsInBendingByAFiniteMargin([Values] Standard standard)
    {
        var result = (Beam(0.2, 0.5, 6, 33.6, 19.8) with { Reinforcement = Bars(0.016, [-0.05, 0.05], [0.2]) }).Checked(Under(standard));
        Assert.That(result.Checks[0].Code, Is.EqualTo("beamSagging"));
        Assert.That(result.Utilisation, Is.InRange(10, 60));
    }

    [Test]
    public void CamberIsCountedOnlyWhereItIsAllowed() =>
        Assert.That(
            Beam(0.2, 0.5, 6, 33.6, 19.8).Checked(Nbr with { Design = new() { Camber = true } }).Of("deflection").Capacity,
            Is.EqualTo(6000.0 / 250 + 6000.0 / 350).Within(1e-9)
        );

    [TestCase(Standard.Nbr, 0.178)]
    [TestCase(Standard.Eurocode, 0.228)]
    public void CrackWidthFollowsTheSteelStress(Standard standard, double width)
    {
        // Three 20 mm bars under 89.1 kN·m, worked out apart from the product.
        var beam = Beam(0.2, 0.5, 6, 33.6, 19.8) with
        {
            Reinforcement = new Reinforcement { BottomRatio = 0.009425, TopRatio = 1e-9 },
        };
        var settings = Under(standard) with
        {
            Design = new()
            {
                Cover = 0.03,
                LinkDiameter = 0.01,
                BarDiameter = 0.02,
            },
        };
        Assert.That(beam.Checked(settings).Of("crackWidth").Demand, Is.EqualTo(width).Within(0.001));
    }

    [Test]
    public void ADeepLintelHasTheLeverArmOfADeepBeam() =>
        Assert.That(
            (Beam(0.2, 1.5, 1.5, 100) with { IsLintel = true }).Checked(Nbr).Of("beamSagging").Step("h"),
            Is.EqualTo(0.9 / 0.8).Within(1e-9)
        );

    [Test]
    public void ADeepBeamNeedsSkinSteel() => Assert.That(Beam(0.2, 0.8, 6, 20).Checked(Nbr).Steel("skin"), Is.EqualTo(1.6).Within(1e-9));

    [Test]
    public void EachSlabSupportOfThePublishedCaseThatIsShortOfSteelFails()
    {
        var reference = ReferenceCase.Load("stability-nbr6118", "T16-slab-hogging");
        double[] provided = [5.92, 5.91, 4.55, 4.75, 4.95, 5.98, 4.57, 6.20, 5.44, 4.90];
        var results = reference
            .Numbers("Md_kNm")
            .Zip(provided, (moment, area) => new SlabDemand
            {
                ElementId = "S",
                FckMpa = 30,
                Thickness = 0.1,
                Reinforcement = new() { TopRatio = area / 1000 },
                Samples = [new("ULS", DesignSituation.Persistent, default, -moment, 0, 0, 0)],
            }.Checked(Nbr with { Design = new() { Cover = 0.01 } }))
            .ToArray();
        Assert.That(results.Select(result => result.Utilisation), Is.All.InRange(1.01, 1.06));
        reference.Expect("As_cm2", results.Select(result => result.Steel("topX").Value));
    }
}
