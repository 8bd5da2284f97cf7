using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Actions.Gravity;

public class TypicalFloorsTests
{
    [Test]
    public void EachOfSeveralLikeFloorsLoadsItsOwnBeamsAndAFloorWithAnOpeningIsNotLikeThem()
    {
        var sketch = Sketch
            .Frame([0, 6], [0, 6], 3)
            .Change<Slab>(slab => slab.Top == 6 ? slab with { Openings = [Sketch.Rectangle(2, 2, 4, 4)] } : slab);
        var stages = new Stages(sketch.Build(), Sketch.Plain with { Loads = Sketch.Plain.Loads with { Sharing = LoadSharing.YieldLines } });

        var byFloor = stages
            .Loads.Cases[LoadCaseKey.Dead]
            .BarLineLoads.GroupBy(load => stages.Model.Nodes[stages.Model.Bars[load.Bar].Start].Z)
            .OrderBy(floor => floor.Key)
            .Select(floor => floor.Sum(load => -load.FromIntensity.Z * (load.To - load.From)));

        Assert.That(byFloor, Is.EqualTo([5 * 36.0, 5 * 32.0, 5 * 36.0]).Within(1e-6));
    }
}
