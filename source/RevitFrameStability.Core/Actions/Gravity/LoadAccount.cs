using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Where the load of each gravity case went, in kN. What was applied is read back from what the solver is given.</summary>
internal sealed class LoadAccount
{
    /// <summary>The sums close within this share of what is drawn, which is the rounding of the plan's geometry.</summary>
    private const double Closure = 1e-4;

    /// <summary>kN.</summary>
    private const double NoForce = 1e-3;

    private readonly Dictionary<LoadCaseKey, double> _drawn = [];
    private readonly Dictionary<LoadCaseKey, double> _onSoil = [];
    private readonly Dictionary<LoadCaseKey, double> _excluded = [];

    public double DrawnInAll => _drawn.Values.Sum(Math.Abs);

    public void Draw(IEnumerable<(LoadCaseKey Case, double Force)> loads) => Add(_drawn, loads);

    public void LeaveOnSoil(IEnumerable<(LoadCaseKey Case, double Force)> loads) => Add(_onSoil, loads);

    public void Exclude(IEnumerable<(LoadCaseKey Case, double Force)> loads) => Add(_excluded, loads);

    /// <summary>A case whose sums differ makes the run incomplete.</summary>
    public List<LoadAccountRow> Close(AnalyticalModel model, IReadOnlyDictionary<LoadCaseKey, LoadCase> cases, RunLog log)
    {
        var rows = _drawn
            .Keys.Union(cases.Keys)
            .OrderBy(key => key.Kind)
            .ThenBy(key => key.Occupancy)
            .Select(key => new LoadAccountRow
            {
                Case = key.Name,
                Drawn = _drawn.GetValueOrDefault(key),
                Applied = cases.TryGetValue(key, out var loads) ? Downwards(model, loads) : 0,
                OnSoil = _onSoil.GetValueOrDefault(key),
                Excluded = _excluded.GetValueOrDefault(key),
            })
            .ToList();
        foreach (var row in rows)
        {
            var found = row.Applied + row.OnSoil + row.Excluded;
            var closes = Math.Abs(row.Drawn - found) <= Closure * Math.Abs(row.Drawn) + NoForce;
            if (!closes)
                log.Incomplete("loadAccountOpen", [], row.Case, row.Drawn, found);
        }

        return rows;
    }

    private static void Add(Dictionary<LoadCaseKey, double> sums, IEnumerable<(LoadCaseKey Case, double Force)> loads)
    {
        foreach (var (key, force) in loads.Where(load => load.Force != 0))
            sums[key] = sums.GetValueOrDefault(key) + force;
    }

    private static double Downwards(AnalyticalModel model, LoadCase loads) =>
        0
        - loads.NodalLoads.Sum(load => load.Force.Z)
        - loads.BarPointLoads.Sum(load => load.Force.Z)
        - loads.BarLineLoads.Sum(load => (load.FromIntensity.Z + load.ToIntensity.Z) / 2 * (load.To - load.From))
        - loads.ShellLoads.Sum(load => load.Intensity.Z * model.AreaOf(model.Shells[load.Shell]));
}
