using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Workflows.Advice.Search;

/// <summary>
/// The search analyses wind alone, so it follows a storey's drift in an earthquake through its drift under wind, as one full check
/// relates the two.
/// </summary>
internal sealed class SeismicAim
{
    /// <summary>A stiffer building draws more force, so its seismic drift falls more slowly than that under wind.</summary>
    private const double Exponent = 1.6;

    private const double Margin = 0.99;

    private readonly Dictionary<(Axis Axis, string? Block, string Storey), double> _windLimits = [];

    public SeismicAim(CheckResults results, AdviceTarget target)
    {
        if (target.Drift is not { } share)
            return;
        var winds = results.Storeys.ToLookup(storey => (storey.Block, storey.Name));
        foreach (var storey in results.Seismic?.Storeys ?? [])
        {
            foreach (var wind in winds[(storey.Block, storey.Name)])
            {
                foreach (var (axis, drift, seismic) in new[] { (Axis.X, wind.X.Drift, storey.X), (Axis.Y, wind.Y.Drift, storey.Y) })
                {
                    if (drift > 0 && seismic.DriftUtilisation > 0 && Margin * share / seismic.DriftUtilisation is var room)
                        _windLimits[(axis, storey.Block, storey.Name)] = drift * Math.Min(room, Math.Pow(room, Exponent)) / share;
                }
            }
        }
    }

    public bool IsEmpty => _windLimits.Count == 0;

    /// <summary>The drift with the lesser of its own limit and the one that stands for the earthquake's.</summary>
    public EdgeDrift Applied(EdgeDrift drift, Axis axis, AnalyticalModel model)
    {
        var block = model.Blocks.FirstOrDefault(one => one.Floors.Contains(drift.Edge.Floor));
        return _windLimits.TryGetValue((axis, block?.Name, drift.Edge.Floor.Name), out var limit) && limit < drift.Limit
            ? drift with
            {
                Limit = limit,
            }
            : drift;
    }
}
