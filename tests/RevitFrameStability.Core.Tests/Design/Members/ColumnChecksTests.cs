using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using static RevitFrameStability.Core.Tests.Design.Members.SampleMembers;
using SectionShape = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Tests.Design.Members;

public class ColumnChecksTests
{
    [TestCase(false)]
    [TestCase(true)]
    public void ABladeColumnHasTheEndStripOfAWall(bool isTurned)
    {
        var blade = isTurned ? Column(2.4, 0.2, 3000, mz: (1500, 1500)) : Column(0.2, 2.4, 3000, my: (1500, 1500));

        // The mean stress on the last 0.6 m, whose centre is 0.9 m from that of the section.
        var onStrip = 0.6 * (3000 / 2.4 + 1500 * 0.9 / (Math.Pow(2.4, 3) / 12));
        Assert.That(blade.Checked(Nbr).Of("wallStrip").Step("NSd"), Is.EqualTo(onStrip).Within(0.01));
    }

    [Test]
    public void AColumnOfFiveThicknessesHasNoEndStrip() =>
        Assert.That(Column(0.2, 1, 1000).Checked(Nbr).Checks.Select(check => check.Code), Does.Not.Contain("wallStrip"));

    [Test]
    public void TheSteelOfAHeavyColumnFollowsStrainCompatibility()
    {
        var reference = ReferenceCase.Load("stability-nbr6118", "T23-column-section");
        var steel = Bars(Math.Sqrt(49.1e-4 / Math.PI), [-0.28, 0.28], [-0.16, 0.16]);
        var column = Column(0.65, 0.4, 5850, (157.97, -157.97)) with { Reinforcement = steel };
        var basis = new DesignBasis(Nbr, new());
        var surface = basis.Surfaces.Of(column.Shape, [.. steel.Bars.Select(column.Place)], basis.Strengths(30));
        reference.Expect("As_required_cm2", 1e4 * surface.RequiredSteel([new(5850, 157.97, 0)]));
        reference.Expect("MRd_with_49p1_cm2_kNm", surface.MomentCapacity(5850, 1, 0, 49.1e-4));
        Assert.That(column.Checked(Nbr).Utilisation, Is.GreaterThan(1));
        ReferenceCase.Load("stability-nbr6118", "T22-column-ratios").Expect("nu", column.Checked(Nbr).Checks[0].Step("ν"));
    }

    [Test]
    public void TheMinimumMomentTakesSecondOrderInASlenderColumn()
    {
        var reference = ReferenceCase.Load("stability-nbr6118", "T25-standard-column");
        var checks = reference.Numbers("Nd_kN").Select(axial => Column(0.4, 0.2, axial).Checked(Nbr).Of("columnBending")).ToArray();
        reference.Expect("M1d_min_kNm", checks.Select(check => check.Step("M1d,min,y")));
        reference.Expect("lambda1", checks[0].Step("λ1,y"));
        reference.Expect("nu", checks.Select(check => check.Step("ν")));
        reference.Expect("curvature_per_m", checks.Select(check => check.Step("1/r,y")));
        reference.Expect("Md_tot_kNm", checks.Select(check => Math.Abs(check.Step("MSd,y"))));
    }

    [Test]
    public void SlendernessFollowsTheEffectiveLength()
    {
        var reference = ReferenceCase.Load("stability-nbr6118", "T24-slenderness");
        reference.Expect(
            "slenderness",
            reference
                .Numbers("column_h_m")
                .Zip(reference.Numbers("beam_depth_m"), (h, beam) =>
                    Column(1, h, 100, beamDepth: beam).Checked(Nbr).Of("columnBending").Step("λ,y")
                )
        );
    }

    [TestCase(Standard.Nbr, 6)]
    [TestCase(Standard.Eurocode, 9)]
    public void ASlendernessBeyondTheMethodFailsHoweverLightTheLoad(Standard standard, double height)
    {
        var result = Column(0.2, 0.4, 10, height: height, beamDepth: 0).Checked(Under(standard));
        Assert.That(result.Checks[0].Code, Is.EqualTo("slenderness"));
        Assert.That(result.Utilisation, Is.GreaterThan(1));
    }

    [Test]
    public void ALightColumnIsNotGovernedByRulesThatItMeets([Values] Standard standard)
    {
        var result = Column(0.2, 0.4, 50).Checked(Under(standard));
        Assert.That((result.Checks[0].Code, result.SteelSource), Is.EqualTo(("columnBending", SteelSource.Maximum)));
        Assert.That(result.Utilisation, Is.InRange(0.01, 0.05));
    }

    [Test]
    public void TheSteelRequiredGivesAUtilisationOfOne(
        [Values] Standard standard,
        [Values] LocalSecondOrder method,
        [Values(3, 4.5)] double height
    )
    {
        var settings = Under(standard) with { Design = new() { SecondOrder = method } };
        var column = Column(0.25, 0.5, 1900, (120, 40), (25, 20), height);
        var required = column.Checked(settings).Steel("longitudinal").Value / 1e4;
        var result = (column with { Reinforcement = new() { Ratio = required / 0.125 } }).Checked(settings);
        Assert.That(result.Of("columnBending").Utilisation, Is.EqualTo(1).Within(0.01));
    }

    [Test]
    public void AQuarterTurnChangesNothing([Values] Standard standard)
    {
        var upright = Column(0.2, 0.6, 1500, (90, -30), (20, 12)).Checked(Under(standard));
        var turned = Column(0.6, 0.2, 1500, (20, 12), (-90, 30)).Checked(Under(standard));
        Assert.That(turned.Utilisation, Is.EqualTo(upright.Utilisation).Within(1e-6));
        Assert.That(turned.Steel("links"), Is.EqualTo(upright.Steel("links")).Within(1e-6));
    }

    [Test]
    public void NominalStiffnessMagnifiesTheMomentAsTheStandardSays()
    {
        // Four 20 mm bars 0.1 m from the axis of a 0.3 m square: n = 0.5556, λ = 57.74, k2 = 0.1887, Kc = 0.08803, Ecd = 27.36 GPa.
        var column = Column(0.3, 0.3, 1000, (40, 40), height: 5, beamDepth: 0) with
        {
            Reinforcement = Bars(0.02, [-0.1, 0.1], [-0.1, 0.1]),
        };
        var check = column.Checked(Ec with { Design = new() { SecondOrder = LocalSecondOrder.Stiffness } }).Of("columnBending");
        var stiffness = 0.08803 * 27.364e6 * 0.000675 + 200e6 * 4 * Math.PI * 1e-4 * 0.01;
        var first = 40 + 1000 * 0.005 * 2 / Math.Sqrt(5) * 2.5;
        Assert.That(
            check.Step("MEd,y"),
            Is.EqualTo(first * (1 + Math.PI * Math.PI / 8 / (Math.PI * Math.PI * stiffness / 25 / 1000 - 1))).Within(0.1).Percent
        );
    }

    [Test]
    public void ACantileverBucklesOverTwiceItsHeight([Values] Standard standard)
    {
        var column = Column(0.3, 0.3, 300, (30, 0)) with { AboutY = new(3, IsCantilever: true) };
        var check = column.Checked(Under(standard)).Of("columnBending");
        Assert.That(check.Step("le,y"), Is.EqualTo(6));
        Assert.That(check.Step("MSd,y"), Is.GreaterThan(40));
    }

    [Test]
    public void AThinColumnTakesTheExtraLoadFactorAndAThinnerOneFails()
    {
        Assert.That(Column(0.14, 0.4, 200).Checked(Nbr).Checks[0].Step("NSd"), Is.EqualTo(250).Within(1e-9));
        Assert.That(Column(0.12, 0.4, 20).Checked(Nbr).Checks[0].Code, Is.EqualTo("leastSide"));
    }

    [TestCase(0.1, 0.4)]
    [TestCase(0.3, 0.05)]
    public void ADownpipeLeavesAColumnSolidAndAWideHoleMakesItABox(double hole, double thickness)
    {
        var shape = SectionShape.Polygon(SectionShape.Rectangle(0.4, 0.4).Outline, [SectionShape.Rectangle(hole, hole).Outline]);
        var check = (Column(0.4, 0.4, 200) with { Shape = shape }).Checked(Nbr).Of("leastSide");
        Assert.That(check.Capacity, Is.EqualTo(thickness).Within(5).Percent);
    }

    [Test]
    public void AHangerIsCheckedInTensionAndHasNoSlenderness()
    {
        var result = (Column(0.2, 0.2, -200, height: 8) with { Reinforcement = new() { Ratio = 0.02 } }).Checked(Nbr);
        Assert.That(result.Utilisation, Is.EqualTo(200 / (0.0008 * 500_000 / 1.15)).Within(1e-4));
    }

    [Test]
    public void AnEarthquakeHasItsOwnMaterialFactors()
    {
        var column = Column(0.4, 0.4, 3000);
        var seismic = column with { Combinations = [column.Combinations[0] with { Situation = DesignSituation.Seismic }] };
        Assert.That(seismic.Checked(Nbr).Checks[0].Step("fcd"), Is.EqualTo(25));
        Assert.That(seismic.Checked(Nbr).Utilisation, Is.LessThan(0.92 * column.Checked(Nbr).Utilisation));
    }

    [Test]
    public void AHopelessColumnHasAFiniteUtilisationAndNoSteelThatIsEnough([Values] Standard standard)
    {
        var result = Column(0.2, 0.2, 9000).Checked(Under(standard));
        Assert.That(result.Utilisation, Is.InRange(5, 20));
        Assert.That(result.Steel("longitudinal"), Is.Null);
    }

    [Test]
    public void SteelComesFromBarsThenTheElementThenTheSettings()
    {
        var (column, settings) = (Column(0.2, 0.5, 500), Nbr with { Design = new() { ColumnRatio = 0.01 } });
        var modelled = Bars(0.02, [-0.05, 0.05], [-0.2, 0.2]) with { Modelled = true, Ratio = 0.03 };
        MemberResult[] results =
        [
            (column with { Reinforcement = modelled }).Checked(settings),
            (column with { Reinforcement = new() { Ratio = 0.03 } }).Checked(settings),
            column.Checked(settings),
            column.Checked(Nbr),
        ];
        Assert.That(results.Select(result => result.Checks[0].Step("As")), Is.EqualTo(new[] { 4 * Math.PI, 30, 10, 40 }).Within(1e-9));
        Assert.That(
            results.Select(result => result.SteelSource),
            Is.EqualTo(new[] { SteelSource.Modelled, SteelSource.Stated, SteelSource.Stated, SteelSource.Maximum })
        );
    }

    [Test]
    public void TheDiagramRunsFromTheSquashLoadToPureTension()
    {
        var diagram = Core.Design.Members.Columns.ColumnDiagram.Of(new(Ec, new()), Column(0.4, 0.4, 1000, (150, -150)));
        Assert.That(diagram.Boundary.Max(point => point.Y), Is.EqualTo(0.16 * (20_000 + 0.04 * 400_000)).Within(1e-3));
        Assert.That(diagram.Boundary.Min(point => point.Y), Is.EqualTo(-0.16 * 0.04 * 500_000 / 1.15).Within(1e-3));
        Assert.That(diagram.Demands[0].X, Is.EqualTo(150 + 1000 * 2.5 / 400).Within(1e-6));
    }

    [Test]
    public void TooLittleKnownSteelFails() =>
        Assert.That(
            (Column(0.3, 0.5, 100) with { Reinforcement = new() { Ratio = 0.002 } }).Checked(Nbr).Utilisation,
            Is.EqualTo(2).Within(1e-9)
        );

    [Test]
    public void ConcreteBeyondTheStandardIsCheckedAsItsStrongestClass()
    {
        var log = new WordedLog();
        Assert.That((Column(0.3, 0.3, 900) with { FckMpa = 120 }).Checked(Nbr, log).Checks[0].Step("fck"), Is.EqualTo(90));
        Assert.That(log.Findings.Single().Code, Is.EqualTo("concreteBeyondStandard"));
    }

    [Test]
    public void ASlenderWallIsCheckedByItsMostCompressedStrip()
    {
        var strip = Wall(0.2, 3, 3000, (1500, 1500)).Checked(Nbr).Of("wallStrip");
        Assert.That(strip.Step("NSd"), Is.EqualTo(0.6 * (1000 + 1500 / 2.25 * 1.2)).Within(1e-6));
    }

    [Test]
    public void CrossWallsShortenTheBucklingHeight() =>
        Assert.That(
            (Wall(0.2, 2.8, 3000, default) with { HeldEdges = 2 }).Checked(Ec).Of("wallBending").Step("le,z"),
            Is.EqualTo(1.4).Within(1e-9)
        );

    [Test]
    public void ACoreInUniformCompressionReachesItsSquashLoad()
    {
        var box = SectionShape.Polygon(SectionShape.Rectangle(3, 4).Outline, [SectionShape.Rectangle(2.6, 3.6).Outline]);
        var core = new CoreDemand
        {
            ElementId = "W",
            FckMpa = 30,
            Shape = box,
            Combinations = Column(1, 1, 20_000).Combinations,
        };
        Assert.That(core.Checked(Ec).Utilisation, Is.EqualTo(20_000 / (2.64 * (20_000 + 0.04 * 400_000))).Within(1e-6));
    }
}
