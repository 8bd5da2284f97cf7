using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;
using static RevitFrameStability.Core.Tests.Design.Members.SampleMembers;
using static RevitFrameStability.Core.Tests.Design.Members.SmallBuildings;

namespace RevitFrameStability.Core.Tests.Design.Members;

public class SlabRulesTests
{
    private static Column[] FourPosts => [Post(0, 0, 0.4), Post(6, 0, 0.4), Post(0, 6, 0.4), Post(6, 6, 0.4)];

    [TestCase(0.10, 1.45)]
    [TestCase(0.15, 1.20)]
    [TestCase(0.20, 1)]
    public void AThinBalconyTakesAFurtherFactor(double thickness, double factor)
    {
        List<BuildingElement> floor = [.. Grid([0, 3], [0, 4], depth: 1.2), Deck(0, 0, 4.8, 4, thickness)];
        double Hogging(NbrEdition edition) => Run(Plain() with { Edition = edition }, floor).Of("S3", "slabHogging").Demand;

        // The edition of 2003 has no such factor.
        Assert.That(Hogging(NbrEdition.Year2023) / Hogging(NbrEdition.Year2003), Is.EqualTo(factor).Within(1e-3));
    }

    [Test]
    public void APanelWithAnOpeningIsNoCantilever()
    {
        var slab = Deck(-0.1, -0.1, 5.1, 5.1, 0.09) with { Openings = [Sketch.Rectangle(1, 2, 2, 3)] };
        var element = Run(Plain(), [.. Grid([0, 5], [0, 5]), slab]).Element("S3");
        Assert.That(element.Checks.SelectMany(check => check.Steps).Select(step => step.Symbol), Does.Not.Contain("γn"));
        Assert.That(element.Checks.Single(check => check.Code == "slabLeastThickness").Demand, Is.EqualTo(0.07));
    }

    [Test]
    public void TheLeastThicknessFollowsWhatTheSlabIs()
    {
        double Least(CheckSettings settings, params IEnumerable<BuildingElement> floor) =>
            Run(settings, floor).Of("S3", "slabLeastThickness").Demand;
        var (frame, parking) = (Grid([0, 4], [0, 4]), Plain() with { Loads = new() { Occupancy = Occupancy.Parking } });
        Assert.That(Least(Plain(), [.. frame, Deck(0, 0, 5, 4)]), Is.EqualTo(0.10));
        Assert.That(Least(parking, [.. frame, Deck(0, 0, 4, 4)]), Is.EqualTo(0.10));
        Assert.That(Least(Plain(), [.. FourPosts, Deck(-1, -1, 7, 7)]), Is.EqualTo(0.16));
    }

    [Test]
    public void CracksAreCheckedOverASupport([Values] Standard standard)
    {
        // Two spans of 3 m under 20 kPa hog by p l²/8, less 5/8 p l over the 0.1 m to the face.
        var settings = Plain() with { Standard = standard, Stiffness = new() { BeamTorsion = 0 } };
        var slab = Deck(0, 0, 6, 15, 0.15) with { Dead = 20, Reinforcement = new() { TopRatio = 0.0025, BottomRatio = 0.01 } };
        double[] lines = [0, 3, 6];
        var piers = lines.SelectMany(_ => new[] { 0, 7.5, 15 }, (x, y) => Post(x, y, 1));
        var check = Run(settings, [.. Grid(lines, [0, 15], depth: 2.8).OfType<Beam>(), .. piers, slab]).Of("S3", "crackWidth");
        Assert.That(check.Step(standard == Standard.Nbr ? "M" : "Mqp"), Is.EqualTo(20 * 9 / 8.0 - 5.0 / 8 * 60 * 0.1).Within(5).Percent);
        Assert.That(check.Step("As"), Is.EqualTo(3.75).Within(1e-9));
        Assert.That(check.Utilisation, Is.GreaterThan(1));
    }

    [Test]
    public void AStubBeamDoesNotStopASlabPunching([Values(0.35, 1)] double length, [Values] SlabModel model)
    {
        var stubs = FourPosts.Select(post => post.End).Select(at => Girder($"B{at}", at.X, at.Y, at.X + length * Math.Sign(3 - at.X), at.Y));
        var punching = Run(Plain(model), [.. FourPosts, .. stubs, Deck(-2, -2, 8, 8, 0.2)]).Of("S3", "punching");
        Assert.That(punching.Step("FSd"), Is.EqualTo(7 * 25).Within(1).Percent);
    }

    [TestCase(Standard.Nbr, Exposure.Strong, 25, 30)]
    [TestCase(Standard.Nbr, Exposure.VeryStrong, 40, 40)]
    [TestCase(Standard.Nbr, null, 20, 20)]
    [TestCase(Standard.Eurocode, Exposure.XS3, 30, 35)]
    [TestCase(Standard.Eurocode, Exposure.Moderate, 25, 25)]
    [TestCase(Standard.Eurocode, null, 20, 12)]
    public void TheExposureSetsTheLeastClassOfConcrete(Standard standard, Exposure? exposure, double fck, double least)
    {
        var building = Of([.. Grid([0, 4], [0, 4]), Deck(0, 0, 4, 4, 0.2)]) with { Materials = [new() { Id = "C30", Fck = fck }] };
        var results = StabilityCheck.Run(building, Plain() with { Standard = standard, Design = new() { Exposure = exposure } }).Results;
        Assert.That(results.Elements.Select(element => results.Of(element.Id, "concreteClass").Demand), Is.All.EqualTo(least).Within(1e-9));
        var status = fck < least ? ElementStatus.Fail : ElementStatus.Pass;
        Assert.That(results.Elements.Select(element => element.Status), Is.All.EqualTo(status));
    }

    [Test]
    public void AnAssumedClassIsNotJudged()
    {
        var building = Of([.. Grid([0, 4], [0, 4]), Deck(0, 0, 4, 4, 0.2)]) with { Materials = [new() { Id = "C30" }] };
        var results = StabilityCheck.Run(building, Plain() with { Design = new() { Exposure = Exposure.VeryStrong } }).Results;
        Assert.That(results.Elements.Select(element => element.Status), Is.All.EqualTo(ElementStatus.Pass));
    }
}
