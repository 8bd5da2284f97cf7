using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Seismic;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Foundations;

/// <summary>Supports whose loads are summed about one point.</summary>
internal sealed record SupportGroup(IReadOnlyList<AnalyticalSupport> Supports, Vector3 About);

/// <summary>The loads on the ground: characteristic for the soil, and ultimate for the concrete.</summary>
internal sealed class FoundationLoads
{
    private readonly BuildingAnalysis _analysis;
    private readonly IReadOnlyList<IDesignForces> _situations;
    private readonly double _overstrength;
    private readonly FirstOrderForces _characteristic;
    private readonly LivePatterns _patternsInService;

    /// <param name="overstrength">On the seismic part of seismic combinations.</param>
    public FoundationLoads(BuildingAnalysis analysis, IReadOnlyList<IDesignForces> situations, double overstrength = 1)
    {
        (_analysis, _situations, _overstrength) = (analysis, situations, overstrength);

        // The design γz bounds the second-order effects under characteristic loads.
        var gammaZ = Enum.GetValues<Axis>()
            .ToDictionary(axis => axis, axis => analysis.Model.Blocks.Max(block => new GammaZ(analysis, block, axis).Worst?.GammaZ) ?? 1);
        _patternsInService = analysis.Patterns.In(CharacteristicCombinations(analysis.Loads));
        _characteristic = new(analysis.Ultimate, CharacteristicCombinations(analysis.Loads), key => gammaZ[key.Axis!.Value]);
    }

    public IEnumerable<BaseLoads> Cases(IReadOnlyList<SupportGroup> groups) =>
        _analysis.Ultimate.Keys.Select(key => new BaseLoads(
            key.Name,
            DesignSituation.Persistent,
            Array.ConvertAll(Read(groups, _analysis.Ultimate[key]), BaseLoad.Of)
        ));

    public List<BaseLoads> Characteristic(IReadOnlyList<SupportGroup> groups) =>
        [.. _characteristic.Of(response => Read(groups, response)).Select(LoadsOf)];

    public List<BaseLoads> Ultimate(IReadOnlyList<SupportGroup> groups) =>
        [
            .. _situations
                .SelectMany(situation =>
                    situation
                        .At(groups[0].About.Z, groups.SelectMany(group => group.Supports).Select(support => support.Element.Id))
                        .Of(response => Read(groups, response))
                )
                .Select(LoadsOf)
                .GroupBy(loads => loads.Name)
                .SelectMany(senses => senses.First().Situation == DesignSituation.Seismic ? Raised([.. senses]) : senses),
        ];

    /// <summary>What the soil is checked for.</summary>
    public List<BaseLoads> OnSoil(IReadOnlyList<SupportGroup> groups) =>
        [.. Characteristic(groups), .. Ultimate(groups).Where(loads => loads.Situation == DesignSituation.Seismic)];

    /// <summary>The patterns of imposed load that are worse than any of those combinations. Each set of groups has its own.</summary>
    public (List<BaseLoads> Characteristic, List<BaseLoads> Ultimate) Patterned(IReadOnlyList<SupportGroup> groups)
    {
        MemberForces[] OnGroups(StaticResponse response) => Read(groups, response);
        return (
            _patternsInService.Beyond([.. _characteristic.Of(OnGroups)], OnGroups, Reading.Support).ConvertAll(LoadsOf),
            _analysis.Patterns.Ultimate.Beyond(Persistent(OnGroups), OnGroups, Reading.Support).ConvertAll(LoadsOf)
        );
    }

    /// <summary>Under which a group must neither lift nor tip, in the persistent situation.</summary>
    public List<BaseLoads> ForEquilibrium(SupportGroup group, bool underGravityAlone = false)
    {
        MemberForces[] OnGroup(StaticResponse response) => Read([group], response);
        var wanted = _analysis.Loads.Ultimate.Where(one => one.Axis is null || !underGravityAlone).Select(one => one.Name).ToHashSet();
        return _analysis.Patterns.ForEquilibrium.Of(Persistent(OnGroup).Where(row => wanted.Contains(row.Name)), OnGroup).ConvertAll(LoadsOf);
    }

    private List<CombinationForces> Persistent(Func<StaticResponse, MemberForces[]> read) =>
        [.. _situations.Where(situation => situation is not EarthquakeForces).SelectMany(situation => situation.Of(read))];

    private static BaseLoads LoadsOf(CombinationForces forces) =>
        new(forces.Name, forces.Situation, Array.ConvertAll(forces.Stations, BaseLoad.Of));

    /// <summary>Live load and wind lead in turn, and wind also acts on the empty building.</summary>
    private static List<LoadCombination> CharacteristicCombinations(BuildingLoads loads)
    {
        var (rules, keys) = (loads.Rules, loads.Cases.Keys);
        LoadCombination Of(Func<LoadCaseKey, double> live, IEnumerable<(LoadCaseKey, double)> lateral) =>
            new(
                Situation.Characteristic,
                keys.Where(key => !key.IsLateral).Select(key => (key, key.IsPermanent ? 1 : live(key))).Concat(lateral)
            );
        var winds =
            from frequent in loads.Combinations
            where frequent is { Situation: Situation.Frequent, Axis: not null }
            from pair in new (Func<LoadCaseKey, double> Live, double Wind)[]
            {
                (_ => 1, rules.WindPsi.Psi0),
                (key => rules.Psi(key.Occupancy!.Value).Psi0, 1),
                (_ => 0, 1),
            }
            let wind = frequent
                .Terms.Where(term => term.Case.IsLateral)
                .Select(term => (term.Case, term.Factor * pair.Wind / rules.WindPsi.Psi1))
            select Of(
                pair.Live,
                wind.Concat(keys.Where(key => key == LoadCaseKey.Lean(frequent.Axis!.Value)).Select(key => (key, (double)frequent.Sense)))
            );
        return [.. winds.Prepend(Of(_ => 0, [])).Prepend(Of(_ => 1, [])).DistinctBy(combination => combination.Name)];
    }

    /// <summary>The senses of a seismic combination lie evenly about its gravity loads, which are therefore their mean.</summary>
    private IEnumerable<BaseLoads> Raised(List<BaseLoads> senses)
    {
        var gravity = senses[0]
            .Loads.Select((_, i) => senses.Aggregate(default(BaseLoad), (sum, one) => sum + one.Loads[i]) * (1.0 / senses.Count))
            .ToList();
        return senses.Select(one =>
            one with
            {
                Loads = [.. one.Loads.Zip(gravity, (load, mean) => load * _overstrength + mean * (1 - _overstrength))],
            }
        );
    }

    private MemberForces[] Read(IReadOnlyList<SupportGroup> groups, StaticResponse response) =>
        [
            .. groups.Select(group =>
                BaseLoad
                    .Of(
                        group.Supports.Aggregate(default(Wrench), (sum, support) =>
                            sum - _analysis.Model.ReactionAt(support, response).WithArm(_analysis.Model.Nodes[support.Node] - group.About)
                        )
                    )
                    .AsMemberForces
            ),
        ];
}
