using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Workflows;

namespace RevitFrameStability.Core.Tests.Design.Refined;

public class SixStoreyBuildingTests
{
    // From an independent model of the same buildings: γz, roof sway in first and second order (mm), and N and M at the foot of P7.
    [TestCase(19, 76, 25, 1.369, 207.2, 295.4, 2209, 147.3)]
    [TestCase(19, 76, 40, 1.257, 157.0, 202.3, 2214, 133.8)]
    [TestCase(19, 76, 70, 1.182, 118.2, 141.9, 2217, 125.3)]
    [TestCase(27, 54, 25, 1.227, 144.7, 180.3, 2228, 141.3)]
    [TestCase(27, 54, 40, 1.163, 109.7, 128.8, 2230, 134.5)]
    [TestCase(27, 54, 70, 1.118, 82.5, 92.9, 2231, 129.8)]
    [TestCase(38, 38, 25, 1.163, 112.7, 132.4, 2245, 152.2)]
    [TestCase(38, 38, 40, 1.119, 85.4, 96.2, 2245, 147.5)]
    [TestCase(38, 38, 70, 1.087, 64.3, 70.2, 2246, 144.0)]
    public void TheSimplifiedModeMeetsItsTable(
        int width,
        int depth,
        int fck,
        double gammaZ,
        double firstOrder,
        double secondOrder,
        double axial,
        double moment
    )
    {
        var example = new SixStoreyBuilding(width, depth, fck);
        var basis = new DesignBasis(example.Ordinary, new());
        var model = Idealiser.Idealise(example.Build(), basis);
        var stability = new StabilityAssessment(
            new BuildingAnalysis(model, new BuildingLoads(model, basis), basis)
        );
        var (alongX, column) = (stability.Worst(Axis.X), model.Bars.ToList().FindIndex(bar => bar.Element.Id == "P7-1"));
        var result = stability[alongX];

        // The table has the wind towards +X. The other sense may govern, and P7 then takes the place of its mirror image.
        column = alongX.Governing.Sense > 0 ? column : model.Bars.ToList().FindIndex(bar => bar.Element.Id == "P6-1");
        var foot = stability.SecondOrder.Response(alongX.Governing).Bar(column).Start;

        Assert.That(
            new[]
            {
                result.GammaZ.Value,
                1000 * result.RoofSway,
                1000 * result.RoofSway * result.SecondOrderRatio.Value,
                -foot.N,
                double.Hypot(foot.My, foot.Mz),
            },
            Is.EqualTo(new[] { gammaZ, firstOrder, secondOrder, axial, moment }).Within(3).Percent
        );
    }

    [TestCase(19, 76, 70)]
    [TestCase(38, 38, 25)]
    public void DesignSettlesAndItsSteelCarriesTheRefinedForces(int width, int depth, int fck)
    {
        var example = new SixStoreyBuilding(width, depth, fck);

        var results = StabilityCheck
            .Run(example.Build(), example.Refined with { Refined = example.Refined.Refined with { ToFailure = false } })
            .Results;

        Assert.That((results.Refined.Converged, results.Refined.SteelSettled), Is.EqualTo((true, true)));
        foreach (var column in results.Refined.Members.Where(member => member.Kind == Core.Buildings.ElementKind.Column))
        {
            var required = results
                .Elements.Single(element => element.Id == column.Id)
                .RequiredSteel.Single(steel => steel.Code == "longitudinal");
            Assert.That(column.SteelRatio * width * depth, Is.AtLeast(0.989 * required.Area), column.Id);
        }
    }

    [Test]
    public void GivenWindForcesMustMatchTheFloors()
    {
        var example = new SixStoreyBuilding(38, 38, 25);

        Assert.That(
            () => StabilityCheck.Run((example with { Storeys = 2 }).Build(), example.Ordinary),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("each of the 2 floors")
        );
    }
}
