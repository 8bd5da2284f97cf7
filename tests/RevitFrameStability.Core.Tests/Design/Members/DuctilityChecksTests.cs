using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Checking;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Ductility;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver;
using static RevitFrameStability.Core.Tests.Design.Members.SampleMembers;

namespace RevitFrameStability.Core.Tests.Design.Members;

public class DuctilityChecksTests
{
    /// <summary>A400 with the bars of a beam 40 mm from its faces, as in the published building.</summary>
    private static readonly CheckSettings Settings = Ec with
    {
        Design = new() { Fyk = 400, Cover = 0.024 },
    };

    private static readonly DuctileStructure Frames = new()
    {
        CurvatureDuctility = 5.243,
        BehaviourFactor = 3,
        ReliesOnFrames = true,
        IsDual = false,
        Storeys = 4,
        BaseElevation = 0,
    };

    [Test]
    public void ABeamsShearComesFromTheStrengthOfItsHinges()
    {
        // The published beam, but with its left steel at both ends. Its compression steel, which the source leaves out, adds up to 4 %.
        var reference = ReferenceCase.Load("eurocode", "beam-capacity-shear-corrected");
        var shear = Joint(Post(0.5)).Beam.Of("capacityShear");
        Assert.That(shear.Step("MRb−") / reference.Numbers("M_hog_kNm")[0], Is.InRange(1, 1.06));
        Assert.That(shear.Step("MRb+") / reference.Number("M_sag_kNm"), Is.InRange(1, 1.04));
        Assert.That(shear.Demand, Is.EqualTo((shear.Step("MRb−") + shear.Step("MRb+")) / 8.646 + 25 * 8.646 / 2).Within(1e-6));
        ReferenceCase.Load("eurocode", "beam-links").Expect("VRd_max_kN", shear.Capacity);
    }

    [Test]
    public void TooLittleBottomSteelAtAHingeFails() =>
        Assert.That(Joint(Post(0.5)).Beam.Of("hingeLeastSteel").Utilisation, Is.EqualTo(18.343 / 2 / 8.042).Within(1e-6));

    [Test]
    public void ColumnsMustBeStrongerThanTheirBeamsInAFrameSystemOnly()
    {
        var (beam, below, _) = Joint(Post(0.25));
        var strength = below.Of("strongColumn");
        Assert.That(strength.Demand, Is.EqualTo(1.3 * beam.Of("capacityShear").Step("MRb−")).Within(1e-6));
        Assert.That(strength.Utilisation, Is.GreaterThan(1));
        Assert.That(Joint(Post(0.5)).Below.Of("strongColumn").Utilisation, Is.LessThan(1));
        Assert.That(
            Joint(Post(0.25), Frames with { ReliesOnFrames = false }).Below.Checks.Select(check => check.Code),
            Has.None.EqualTo("strongColumn")
        );
    }

    [Test]
    public void TheSteelRequiredMakesAColumnJustStrongEnough()
    {
        var ratio = Joint(Post(0.38)).Below.Steel("longitudinal") / 1e4 / (0.38 * 0.38);
        Assert.That(
            Joint(Post(0.38) with { Reinforcement = new() { Ratio = ratio } }).Below.Of("strongColumn").Utilisation,
            Is.EqualTo(1).Within(0.01)
        );
    }

    [Test]
    public void AColumnAtTheBaseHingesThereAndIsConfined()
    {
        var (beam, below, above) = Joint(Post(0.5));
        var shear = below.Of("capacityShear");
        Assert.That(shear.Step("M1"), Is.EqualTo(shear.Step("MRc")));
        Assert.That(shear.Step("M2"), Is.EqualTo(beam.Of("capacityShear").Step("MRb−") / 2).Within(1e-6));
        Assert.That(below.Of("confinement").Utilisation, Is.LessThan(1));
        Assert.That(above.Checks.Select(check => check.Code), Has.None.EqualTo("confinement"));
        Assert.That(below.Of("seismicAxialLimit").Demand, Is.EqualTo(528.493 / (0.25 * 25_000 / 1.5)).Within(1e-9));
    }

    [Test]
    public void SparseHoopsFail()
    {
        var column = Post(0.25) with
        {
            Reinforcement = new()
            {
                Links = new() { Diameter = 0.006, Spacing = 0.2 },
            },
        };
        var below = Joint(column).Below;
        Assert.That(below.Of("hoopSpacing").Capacity, Is.EqualTo((250 - 48 - 8) / 2.0).Within(1e-9));
        Assert.That(below.Of("confinement").Utilisation, Is.GreaterThan(1));
    }

    [Test]
    public void AWallTakesAShiftedEnvelopeAndHalfAsMuchShearAgain()
    {
        // Under one force at its top the moment is already a straight line, so the envelope is that line moved up by 0.8 lw.
        StackedPier[] stack =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(i => new StackedPier(Seismic(Wall(0.25, 2.5, 2500, (400 * (12 - 3 * i), 400 * (9 - 3 * i)))), 3 * i)),
        ];
        var results = new DuctileWallChecks(new(Settings, new()), Frames, stack).Run().Select(part => part.Result).ToArray();
        Assert.That(results[2].Of("wallEnvelope").Step("M02,y"), Is.EqualTo(400 * (6 + 2)).Within(1).Percent);
        Assert.That(results[0].Of("capacityShear").Demand, Is.EqualTo(600).Within(1e-9));
        Assert.That(results[0].Steel("horizontal"), Is.EqualTo(1e4 * 600 / (0.8 * 2.5 * 400_000 / 1.15)).Within(1e-6));
        Assert.That(results[0].Of("seismicAxialLimit").Utilisation, Is.EqualTo(0.2 / 0.4).Within(1e-9));
        var boundary = results[0].Detailing.Single(step => step.Symbol == "lc").Value;
        Assert.That(boundary, Is.InRange(0.375, 1.25));
        Assert.That(results[0].Steel("boundary"), Is.EqualTo(1e4 * (4800 / (2.5 - boundary) - 1250) / (400_000 / 1.15)).Within(1e-6));
        Assert.That(results[1].RequiredSteel.Select(steel => steel.Code), Has.None.EqualTo("boundary"));
    }

    [Test]
    public void ABladeColumnIsADuctileWall([Values] bool alongWidth)
    {
        var blade = Seismic(alongWidth ? Column(1.25, 0.25, 2500, mz: (900, 0)) : Column(0.25, 1.25, 2500, (900, 0)));
        Designed<ColumnDemand> lift = new(blade, blade.Checked(Settings));

        var parts = DuctileFrameChecks.Run(
            new(Settings, new()),
            Frames,
            [new(null, lift, []), new(lift, null, [])],
            new Workers(1, default)
        );

        var asWall = parts.Single(part => part.Part is WallDemand).Result;
        Assert.That(asWall.Of("seismicAxialLimit").Utilisation, Is.EqualTo(2500 / (0.25 * 1.25 * 20_000) / 0.4).Within(1e-9));
        Assert.That(asWall.Of("capacityShear").Demand, Is.EqualTo(1.5 * 900 / 3).Within(1e-9));
    }

    private static T Seismic<T>(T member)
        where T : BarDemand =>
        (T)(
            (BarDemand)member with
            {
                Combinations = [.. member.Combinations.Select(item => item with { Situation = DesignSituation.Seismic })],
            }
        );

    private static ColumnDemand Post(double side) => Seismic(Column(side, side, 528.493, (5, -5), (200, -200))) with { FckMpa = 25 };

    /// <summary>An exterior joint: one beam along X, between two equal lifts.</summary>
    private static (MemberResult Beam, MemberResult Below, MemberResult Above) Joint(ColumnDemand column, DuctileStructure structure = null)
    {
        var checker = new MemberChecker(new(Settings, new()));
        var steel = new Reinforcement { TopRatio = 18.343 / 1875, BottomRatio = 8.042 / 1875 };
        var span = Seismic(Beam(0.25, 0.75, 8.846, 40, 25)) with { Reinforcement = steel };
        var (lower, upper) = (column with { ElementId = "below", IsAtBase = true }, column with { ElementId = "above" });
        Designed<ColumnDemand> below = new(lower, checker.Check(lower)),
            above = new(upper, checker.Check(upper));
        FrameJoint[] joints = [new(null, below, []), new(below, above, [new(new(span, checker.Check(span)), true, new(1, 0))])];
        var results = DuctileFrameChecks
            .Run(checker.Basis, structure ?? Frames, joints, new Workers(1, default))
            .ToDictionary(part => part.Part.ElementId, part => part.Result);
        return (results["B"], results["below"], results["above"]);
    }
}
