using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Seismic;

public class PublishedWeightTests
{
    private const double Side = 20,
        Storey = 3;

    /// <summary>The source gives volumes and no plan, so they are drawn on a square of four columns.</summary>
    [Test]
    public void FloorsWeighWhatTheirVolumesDo([Values("predesign", "designed")] string stage)
    {
        var published = ReferenceCase.Load("seismic-nbr15421", $"weights-{stage}");
        var (typical, roof) = (published.Numbers("typical_volume_m3"), published.Numbers("roof_volume_m3"));
        double Finishes(string floor, params int[] items) =>
            items.Sum(i => published.Numbers($"{floor}_volume_m3")[i] * published.Numbers($"{floor}_unit_weight_kN_m3")[i]) / (Side * Side);
        var sketch = new Sketch();
        for (var floor = 1; floor <= 3; floor++)
        {
            // The beams' concrete is spread in the slab, and a column's volume is that under the slab.
            var (z, thickness) = (Storey * floor, (floor < 3 ? typical[2] + typical[5] : roof[2] + roof[3]) / (Side * Side));
            var side = Math.Sqrt(typical[4] / (4 * (Storey - thickness)));
            sketch.Slab(Sketch.Rectangle(0, 0, Side, Side), z, thickness);
            foreach (var (x, y) in new[] { (4, 4), (16, 4), (4, 16), (16, 16) })
                sketch.Column(x, y, z - Storey, z, side, side);
        }

        AppliedLoad tank = new()
        {
            Id = "tank",
            Points = [new(10, 10, 3 * Storey)],
            Dead = published.Number("tank_kN"),
            Live = published.Number("live_share_kN") / 0.25,
            Occupancy = Occupancy.Storage,
        };
        var settings = Frames.With(Frames.Acre) with
        {
            Loads = new()
            {
                Dead = Finishes("typical", 0, 1, 3),
                Live = 2,
                Roof = new() { Dead = Finishes("roof", 0, 1) },
                Applied = [tank],
            },
        };
        double[] weights = [.. new Shaken(sketch.Build(), settings).Result.Storeys.Select(storey => 9.81 * storey.Mass)];

        // The source hangs a whole storey of columns on the roof, where half of one moves with it.
        published.Expect("typical_kN", weights[1]);
        published.Expect("roof_kN", weights[2] + 25 * typical[4] / 2);
    }
}
