using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Settings;
using static RevitFrameStability.Core.Tests.Design.Members.SampleMembers;

namespace RevitFrameStability.Core.Tests.Design.Members;

/// <summary>A member that is given the steel that it was said to need must pass in shear too.</summary>
public class ShearSteelTests
{
    private const double Thickness = 0.24;

    private static PunchingDemand Joint(double force) =>
        new()
        {
            ElementId = "S",
            FckMpa = 30,
            Thickness = Thickness,
            At = default,
            Perimeter = new(ColumnPosition.Interior, 0.4, 0.4, 0),
            Loads = [new("ULS", DesignSituation.Persistent, force, 0, 0)],
        };

    [Test]
    public void TheTopSteelRequiredJustResistsPunching([Values] Standard standard, [Values(620, 1000)] double force)
    {
        var unknown = Joint(force).Checked(Under(standard));
        var built = (
            Joint(force) with
            {
                Reinforcement = new() { TopRatio = unknown.Steel("topX") / 1e4 / Thickness * (1 + 1e-5) },
            }
        ).Checked(Under(standard));

        var needsLinks = unknown.RequiredSteel.Any(steel => steel.Code == "punchingLinks");
        Assert.That(needsLinks, Is.EqualTo(force > 620));
        Assert.That(built.Of("punching").Utilisation * (needsLinks ? 1 : built.Of("punching").Step("kmax")), Is.EqualTo(1).Within(1e-4));
        if (needsLinks)
            Assert.That(unknown.Steel("punchingLinks"), Is.EqualTo(built.Steel("punchingLinks")).Within(0.01).Percent);
    }

    [Test]
    public void TheSteelRequiredJustResistsASlabsShear([Values] Standard standard)
    {
        var slab = new SlabDemand
        {
            ElementId = "S",
            FckMpa = 30,
            Thickness = Thickness,
            Samples = [new("ULS", DesignSituation.Persistent, default, -10, 0, 0, 155)],
        };
        var ratio = slab.Checked(Under(standard)).Steel("topX") / 1e4 / Thickness;

        Assert.That(
            (slab with { Reinforcement = new() { TopRatio = ratio } }).Checked(Under(standard)).Of("shearWithoutLinks").Utilisation,
            Is.EqualTo(1).Within(1e-4)
        );
    }

    [Test]
    public void TheSteelRequiredJustResistsShearAcrossAWall([Values] Standard standard)
    {
        var wall = Wall(Thickness, 2, 100, default).WithForces(at => at with { Vy = 2 * 150 });
        var ratio = wall.Checked(Under(standard)).Steel("vertical") / 1e4 / Thickness;

        Assert.That(
            (wall with { Reinforcement = new() { Ratio = ratio } }).Checked(Under(standard)).Of("shearWithoutLinks").Utilisation,
            Is.EqualTo(1).Within(1e-4)
        );
    }
}
