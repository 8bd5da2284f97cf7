using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Workflows.Advice.Variants;

/// <summary>What the concrete of a structure costs. Reinforcement is left out.</summary>
internal sealed class Prices
{
    private readonly (double Fck, double Price)[] _concrete;

    public Prices(AdviceSettings settings, RunLog log)
    {
        var limits = new AdviceLimits(settings, log);
        (Formwork, _concrete) = (limits.FormworkPrice, limits.ConcretePrices());
    }

    /// <summary>For each m².</summary>
    public double Formwork { get; }

    /// <summary>For each m³. A class under the lowest listed costs as much as that one.</summary>
    public double Concrete(double fckMpa)
    {
        if (_concrete.Length == 1 || fckMpa <= _concrete[0].Fck)
            return _concrete[0].Price;
        var above = Math.Min(_concrete.Count(one => one.Fck < fckMpa), _concrete.Length - 1);
        var (low, high) = (_concrete[above - 1], _concrete[above]);
        return low.Price + (high.Price - low.Price) * (fckMpa - low.Fck) / (high.Fck - low.Fck);
    }

    /// <summary>Of the concrete analysed, overlaps counted once.</summary>
    public double CostOf(AnalyticalModel model, NetVolumes volumes) =>
        ConcreteOf(model)
            .Sum(piece => volumes.Of(piece) * Concrete(model.Materials.FckMpa(piece)) + (Formwork > 0 ? Formwork * FormedArea(piece) : 0));

    public static IEnumerable<BuildingElement> ConcreteOf(AnalyticalModel model) =>
        model
            .Physical.Members.Except<BuildingElement>(model.WeightOnly, ReferenceEqualityComparer.Instance)
            .Where(model.Materials.IsConcrete);

    private static double FormedArea(BuildingElement piece) =>
        piece switch
        {
            Beam beam => (Solids.Outline(beam.Section).Length - beam.Size().Width) * beam.Length(),
            LinearElement member => Solids.Outline(member.Section).Length * member.Length(),
            Wall wall => 2 * wall.GrossVolume() / wall.Thickness,
            Slab slab => slab.Footprint().Area,
            _ => 0,
        };
}
