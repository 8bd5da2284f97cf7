using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Core.Workflows.Advice.Studies;
using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Tests.Workflows.Advice;

public class StudyTests
{
    [Test]
    public void TheOfficeReproducesThePublishedGrid()
    {
        var (building, settings) = Stages.Sample("office-10");
        StudyGrid[] grids =
        [
            new() { Sizes = [(ElementKind.Column, "20x80=20x80,20x90,20x100,20x110"), (ElementKind.Beam, "20x40,20x50,20x60,20x70")] },
            new() { Fcks = [30, 40, 50, 60] },
        ];
        var variants = grids.SelectMany(grid => Study.Run(building, settings, grid, new()).Variants);
        ReferenceCase
            .Load("stability-nbr6118", "Z19-gamma-z-diaphragm")
            .Expect(
                "gamma_z",
                variants.SelectMany(variant => new[] { variant.Performance.GammaZY.Value, variant.Performance.GammaZX.Value })
            );
    }

    [Test]
    public void DefaultPricesGiveThePublishedCosts()
    {
        var (reference, prices) = (ReferenceCase.Load("stability-nbr6118", "Z20-cost"), new Prices(new(), new()));
        reference.Expect("B_cost_BRL", new[] { 30, 40, 50, 60 }.Select(fck => reference.Number("B_volume_m3") * prices.Concrete(fck)));
        reference.Expect("A_cost_BRL", reference.Numbers("A_volume_m3").Select(volume => volume * prices.Concrete(25)));
    }

    [Test]
    public void CostIsVolumeAndFormworkAtThePricesGiven()
    {
        var settings = Sketch.Plain with
        {
            Advice = new() { FormworkPrice = 10, ConcretePrices = [new() { Fck = 20, Price = 100 }, new() { Fck = 40, Price = 200 }] },
        };
        var study = Study.Run(
            Sketch.Frame([0, 4], [0, 4], 1, beams: false).Build(),
            settings,
            new() { Fcks = [30], Slabs = [SlabModel.Diaphragm, SlabModel.Shells] },
            new()
        );
        Assert.That(
            study.Variants.Select(variant => string.Join(' ', variant.Values)),
            Is.EqualTo(new[] { "C30 diaphragm", "C30 shells" })
        );
        Assert.That(study.Variants[0].Cost, Is.EqualTo(150 * study.Variants[0].Performance.Volume + 10 * (16 + 4 * 1.6 * 3)).Within(1e-6));
        Assert.That(study.Variants[1].Performance.GammaZX, Is.LessThan(study.Variants[0].Performance.GammaZX));
    }

    [TestCase("30x30=40x40", "It has: 40×40")]
    [TestCase("0.4x0.5", "centimetres")]
    [TestCase("40x", "not a section")]
    public void AListThatCannotBeUsedIsRefusedWithItsCause(string list, string cause) =>
        Assert.That(
            () => Study.Run(Sketch.Frame([0, 4], [0, 4], 1).Build(), Sketch.Plain, new() { Sizes = [(ElementKind.Column, list)] }, new()),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains(cause)
        );
}
