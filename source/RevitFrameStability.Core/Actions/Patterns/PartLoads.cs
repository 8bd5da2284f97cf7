using RevitFrameStability.Core.Actions.Floors;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Actions.Patterns;

/// <summary>Gathers what one part of the load puts on the building's model.</summary>
internal sealed class PartLoads
{
    private readonly List<NodalLoad> _onNodes = [];
    private readonly List<BarLineLoad> _onBars = [];
    private readonly List<BarPointLoad> _atPoints = [];
    private readonly List<BarTorque> _torques = [];

    public LoadCase Case =>
        new()
        {
            NodalLoads = _onNodes,
            BarLineLoads = _onBars,
            BarPointLoads = _atPoints,
            BarTorques = _torques,
        };

    public void Add(NodalLoad load, double share) => _onNodes.Add(new(load.Node, load.Force * share, load.Moment * share));

    public void Add(BarLineLoad load, double share) =>
        _onBars.Add(load with { FromIntensity = load.FromIntensity * share, ToIntensity = load.ToIntensity * share });

    public void Add(BarPointLoad load, double share) => _atPoints.Add(load with { Force = load.Force * share });

    public void Add(BarTorque load, double share) => _torques.Add(load with { Intensity = load.Intensity * share });

    public void Add(FloorReactions reactions)
    {
        _onNodes.AddRange(reactions.OnNodes.Select(share => new NodalLoad(share.Node, Vector3.UnitZ * -share.Force, share.Moment)));
        foreach (var (bar, stretch, force, torque) in reactions.OnBars)
        {
            var intensity = Vector3.UnitZ * (-force / stretch.Length);
            _onBars.Add(new(bar, stretch.From, stretch.To, intensity, intensity));
            _torques.Add(new(bar, stretch.From, stretch.To, torque / stretch.Length));
        }
    }
}
