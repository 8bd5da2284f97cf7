using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Checking;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Design.Members;

namespace RevitFrameStability.Core.Tests.Design.Refined;

public class GeneralMethodTests
{
    [TestCase(Standard.Nbr, 120, 120)]
    [TestCase(Standard.Nbr, 190, 40)]
    [TestCase(Standard.Eurocode, 160, 60)]
    public void ARefinedRunChecksAColumnThatAnOrdinaryOneRefuses(Standard standard, double slenderness, double axial)
    {
        var column = Column(slenderness, axial, 3);

        Assert.That(Check(new() { Standard = standard }, column, "slenderness").Utilisation, Is.GreaterThan(1));
        Assert.That(Run(Refined(standard), column).Utilisation, Is.LessThan(1));
    }

    [Test]
    public void NoColumnMayPassASlendernessOf200() =>
        Assert.That(Check(Refined(), Column(205, 10, 1), "slenderness").Utilisation, Is.GreaterThan(1));

    [TestCase(0)]
    [TestCase(2)]
    public void AnUncrackedColumnFollowsTheSecantFormula(double creep)
    {
        // So light a load leaves the parabola on its initial slope, and the imperfection of le/400 inside the kern.
        var (column, axial) = (Column(135, 150, 0), 150.0);
        var (length, bars) = (column.Height, column.Reinforcement.Bars);
        var rigidity =
            1.1 * 30e6 / 1.4 / (1 + creep) * 0.6 * 0.008 / 12
            + 210e6 * bars.Sum(bar => Math.PI * bar.Diameter * bar.Diameter / 4 * bar.X * bar.X);
        var settings = Refined() with
        {
            Refined = new() { GammaF3 = 1, ColumnCreep = creep },
        };

        var steps = Check(settings, column, "columnBending").Steps;

        var first = axial * length / 400;
        Assert.That(
            steps.Single(step => step.Symbol == "Md,tot,z").Value,
            Is.EqualTo(first / Math.Cos(length / 2 * Math.Sqrt(axial / rigidity))).Within(1).Percent
        );
    }

    [Test]
    public void AColumnThatBucklesFailsAndSaysSo()
    {
        var check = Check(Refined(), Column(180, 900, 3), "columnBending");

        Assert.That(check.Utilisation, Is.GreaterThan(1));
        Assert.That(check.Steps.Select(step => step.Formula ?? ""), Has.Some.Contains("no equilibrium"));
    }

    private static CheckSettings Refined(Standard standard = Standard.Nbr) =>
        new() { Standard = standard, Analysis = AnalysisKind.Refined };

    // 0.20 × 0.60 with ten 20 mm bars, bent across its width.
    private static ColumnDemand Column(double slenderness, double axial, double moment) =>
        SampleMembers.Column(0.2, 0.6, axial, mz: (moment, moment), height: slenderness * 0.2 / Math.Sqrt(12), beamDepth: 0) with
        {
            Reinforcement = new()
            {
                Bars =
                [
                    .. from x in new[] { -0.055, 0.055 }
                    from y in new[] { -0.25, -0.125, 0, 0.125, 0.25 }
                    select new Core.Buildings.ReinforcingBar
                    {
                        X = x,
                        Y = y,
                        Diameter = 0.02,
                    },
                ],
            },
        };

    private static MemberResult Run(CheckSettings settings, ColumnDemand column) =>
        new MemberChecker(new(settings, new())).Check(column);

    private static Check Check(CheckSettings settings, ColumnDemand column, string code) =>
        Run(settings, column).Checks.Single(check => check.Code == code);
}
