using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Demands;
using static RevitFrameStability.Core.Tests.Design.Members.SampleMembers;

namespace RevitFrameStability.Core.Tests.Design.Members;

/// <summary>The figures of docs/worked-examples.md, which a separate program worked out by formula and by thin strips.</summary>
public class WorkedExampleTests
{
    [Test]
    public void TheColumnAgrees()
    {
        var column = Column(0.2, 0.5, 1200, (60, -40), (30, 15)) with
        {
            Reinforcement = Bars(0.016, [-0.055, 0.055], [-0.205, -0.07, 0.07, 0.205]),
        };
        var result = column.Checked(Nbr);
        var bending = result.Checks[0];
        Agree(bending.Step("λ,z"), 46.77);
        Agree(bending.Step("αb,z"), 0.8);
        Agree(bending.Step("e2,z"), 17.19);
        Agree(bending.Step("MSd,z"), 44.63);
        Agree(bending.Step("MSd,y"), 24);
        Agree(bending.Step("NRd"), 1502.9);
        Agree(result.Utilisation, 0.7985);
        Agree(result.Steel("longitudinal"), 4.563, 0.5);
        Assert.That(bending.Clause, Is.EqualTo("NBR 6118:2023, 17.2.2, 15.8"));
    }

    [Test]
    public void TheBeamAgrees()
    {
        var result = Beam(0.2, 0.5, 6, 33.6, 19.8).Checked(Nbr);
        Agree(result.Of("beamSagging").Capacity, 184.5);
        Agree(result.Of("beamSagging").Utilisation, 0.8197);
        Agree(result.Of("beamSagging").Step("As"), 8.921);
        Assert.That(result.Steel("bottom"), Is.Null);
        Agree(result.Of("shearStrut").Capacity, 393.7);
        Agree(result.Of("shearStrut").Step("Asw/s"), 1.556);
        Agree(result.Steel("links"), 2.052);
        Agree(result.Of("deflection").Step("Ieq"), 116_007);
        Agree(result.Of("deflection").Demand, 27.70);
        Agree(result.Utilisation, 1.1542);
    }

    [Test]
    public void TheSlabAgrees()
    {
        var steel = new Core.Buildings.Reinforcement { TopRatio = 0.008 };
        SlabSample[] samples = [new("ULS", DesignSituation.Persistent, default, -125, -90, 10, 0)];
        var slab = new SlabDemand
        {
            ElementId = "S",
            FckMpa = 30,
            Thickness = 0.24,
            Reinforcement = steel,
            Samples = samples,
        }.Checked(Ec);
        Agree(slab.Of("slabHogging").Capacity, 153.2);
        Agree(slab.Utilisation, 0.881);
        Agree(slab.Steel("topX"), 16.66);

        var joint = new PunchingDemand
        {
            ElementId = "S",
            FckMpa = 30,
            Thickness = 0.24,
            Reinforcement = steel,
            At = default,
            Perimeter = new(ColumnPosition.Interior, 0.4, 0.4, 0),
            Loads = [new("ULS", DesignSituation.Persistent, 620, 40, 0)],
        }.Checked(Ec);
        Agree(joint.Of("punching").Demand, 0.7909);
        Agree(joint.Of("punching").Step("vRd,c"), 0.7252);
        Agree(joint.Of("punching").Utilisation, 0.7271);
        Agree(joint.Of("punchingFace").Utilisation, 0.4887);
        Agree(joint.Steel("punchingLinks"), 3.51);
    }

    [Test]
    public void TheWallAgrees()
    {
        var result = (Wall(0.2, 3, 3000, (3600, 2100)) with { Reinforcement = new() { Ratio = 0.005 } }).Checked(Ec);
        var bending = result.Checks[0];
        Agree(bending.Step("λ,z"), 48.50);
        Agree(bending.Step("λlim,z"), 23.32);
        Agree(bending.Step("e2,z"), 30.47);
        Agree(bending.Step("MSd,z"), 112.4);
        Agree(bending.Step("MSd,y"), 3000);
        Agree(result.Utilisation, 0.7745);
        Agree(result.Steel("vertical"), 4);
        Agree(result.Of("shearStrut").Capacity, 2534.4);
        Agree(result.Steel("horizontal"), 2);
    }

    private static void Agree(double? found, double expected, double percent = 0.1) =>
        Assert.That(found, Is.EqualTo(expected).Within(percent).Percent);
}
