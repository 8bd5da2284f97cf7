using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Puts on the bars and walls of the model their own weight, and on its beams their line loads.</summary>
internal sealed class MemberLoads(AnalyticalModel model, FloorLoadRules rules, Weighing weighing, GravityCases cases)
{
    /// <returns>The pieces that were weighed.</returns>
    public IEnumerable<BuildingElement> Apply()
    {
        var pieces = Enumerable
            .Range(0, model.Bars.Count)
            .Where(bar => model.Bars[bar].Role is BarRole.Column or BarRole.Beam or BarRole.Brace)
            .GroupBy<int, BuildingElement>(bar => model.Bars[bar].Element, ReferenceEqualityComparer.Instance)
            .ToList();
        foreach (var piece in pieces)
            Load(piece.Key, [.. piece]);
        return [.. pieces.Select(piece => piece.Key), .. WeighWalls()];
    }

    /// <summary>A piece's net weight is spread evenly over whatever stands for it.</summary>
    private void Load(BuildingElement piece, List<int> bars)
    {
        var perMetre = weighing.Net(piece) / bars.Sum(bar => model.LengthOf(model.Bars[bar]));
        foreach (var bar in bars)
        {
            cases.AddAlong(LoadCaseKey.SelfWeight, bar, perMetre * model.LengthOf(model.Bars[bar]));
            foreach (var (along, loads) in piece is Beam ? rules.Of(model.Bars[bar]) : [])
            {
                foreach (var (key, force) in loads.Over(along.Length))
                    cases.AddAlong(key, bar, force, along);
            }
        }
    }

    /// <summary>Walls that share one mesh, or one bar, are not all named by it; so it is their total that is spread.</summary>
    private List<BuildingElement> WeighWalls()
    {
        var parts = model
            .Shells.Where(shell => shell.Element is Wall)
            .Select(shell => (shell.Element, shell.Nodes, Volume: model.AreaOf(shell) * shell.Thickness))
            .Concat(
                model
                    .Bars.Where(bar => bar.Role is BarRole.Pier or BarRole.Lintel)
                    .Select(bar => (bar.Element, Nodes: new[] { bar.Start, bar.End }, Volume: bar.Section.Area * model.LengthOf(bar)))
            )
            .ToList();
        var walls = model.Physical.Walls.Except<BuildingElement>(model.WeightOnly, ReferenceEqualityComparer.Instance).ToList();
        var weight = walls.Sum(weighing.Net);
        if (parts.Count == 0 || weight == 0)
            return [];
        var scale = weight / parts.Sum(part => part.Volume * model.Materials.UnitWeight(part.Element));
        foreach (var (element, nodes, volume) in parts)
        {
            foreach (var node in nodes)
                cases.AddAt(LoadCaseKey.SelfWeight, node, scale * volume * model.Materials.UnitWeight(element) / nodes.Length);
        }

        return walls;
    }
}
