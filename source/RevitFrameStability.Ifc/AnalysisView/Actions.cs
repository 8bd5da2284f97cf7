using System.Globalization;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Validation;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.AnalysisView;

/// <summary>The dead and live loads of an analysis model, where they act downwards.</summary>
internal sealed class Actions(Projects projects, WordedLog log, CancellationToken cancellation)
{
    private readonly ILookup<long, StepEntity> _targets = projects.Models[0].Relate("IFCRELCONNECTSSTRUCTURALACTIVITY", 5, 4);
    private readonly ILookup<long, StepEntity> _groups = projects.Models[0].Relate("IFCRELASSIGNSTOGROUP", 4, 6);
    private readonly ILookup<long, StepEntity> _factoredGroups = projects.Models[0].Relate("IFCRELASSIGNSTOGROUPBYFACTOR", 4, 6);
    private readonly Dictionary<long, (double? Dead, double? Live)> _onMembers = [];

    private enum Nature
    {
        Dead,
        Live,
        Other,
    }

    /// <summary>Those that do not cover a whole beam or slab evenly.</summary>
    public List<AppliedLoad> Loads { get; } = [];

    public static bool IsAction(string type) =>
        type.StartsWith("IFCSTRUCTURAL", StringComparison.Ordinal)
        && type.Contains("ACTION", StringComparison.Ordinal)
        && !type.Contains("REACTION", StringComparison.Ordinal);

    /// <param name="kindOf">What a member was read as.</param>
    public void Read(StepEntity action, string id, Func<StepEntity, ElementKind?> kindOf)
    {
        var nature = NatureOf(action);
        if (nature == Nature.Other)
        {
            log.Info("ifcLoadOfOtherNature", [id]);
            return;
        }

        try
        {
            Add(action, id, nature == Nature.Dead, kindOf);
        }
        catch (Exception error) when (error is IfcDataException or UnfitShapeException or InputRefusedException)
        {
            log.Incomplete("ifcLoadUnsupported", [id]);
        }
    }

    /// <summary>An element with the loads that cover the whole of its member.</summary>
    public BuildingElement Apply(BuildingElement element, StepEntity member) =>
        (element, _onMembers.GetValueOrDefault(member.Id)) switch
        {
            (Beam beam, var (dead, live)) => beam with { Dead = dead?.Tidy(), Live = live?.Tidy() },
            (Slab slab, var (dead, live)) => slab with { Dead = dead?.Tidy(), Live = live?.Tidy() },
            _ => element,
        };

    private static Nature? NatureOfGroup(StepEntity group) =>
        (group[7].Enumeration, group[6].Enumeration) switch
        {
            ("DEAD_LOAD_G" or "COMPLETION_G1", _) => Nature.Dead,
            ("LIVE_LOAD_Q" or "SNOW_S" or "TRANSPORT", _) => Nature.Live,
            (not (null or "NOTDEFINED" or "USERDEFINED"), _) or (_, "EXTRAORDINARY_A") => Nature.Other,
            (_, "PERMANENT_G") => Nature.Dead,
            (_, "VARIABLE_Q") => Nature.Live,
            _ => null,
        };

    /// <summary>By its load group, or that group's load case. A load of no stated nature is taken as permanent.</summary>
    private Nature NatureOf(StepEntity action)
    {
        IEnumerable<StepEntity> GroupsOf(StepEntity item) =>
            _groups[item.Id].Concat(_factoredGroups[item.Id]).Where(group => group[5].Enumeration is "LOAD_GROUP" or "LOAD_CASE");
        var groups = GroupsOf(action).Concat(GroupsOf(action).SelectMany(GroupsOf));
        return groups.Select(NatureOfGroup).FirstOrDefault(nature => nature is not null) ?? Nature.Dead;
    }

    private void Add(StepEntity action, string id, bool isDead, Func<StepEntity, ElementKind?> kindOf)
    {
        var target = _targets[action.Id].FirstOrDefault(action);
        var context = new ShapeContext(projects.Of(target), new(cancellation));
        var (load, hasOwnPlace) = (action[7].Entity, !action[6].IsUnset);
        var points = AnalysisModel.PointsOf(hasOwnPlace ? action : target, context);
        var forces = new Forces(action, target, points, context.Model.Units);
        var coversMember = (load.Type, kindOf(target))
            is ("IFCSTRUCTURALLOADLINEARFORCE", ElementKind.Beam) or ("IFCSTRUCTURALLOADPLANARFORCE", ElementKind.Slab);
        if (coversMember && !hasOwnPlace)
        {
            var (dead, live) = _onMembers.GetValueOrDefault(target.Id);
            var total = ((isDead ? dead : live) ?? 0) + forces.Even(load);
            Checked(id, points.Length > 2 && load.Type == "IFCSTRUCTURALLOADLINEARFORCE" ? points[..2] : points, total, isDead);
            _onMembers[target.Id] = isDead ? (total, live) : (dead, total);
            return;
        }

        string IdOf(int index) => index == 0 ? id : string.Create(CultureInfo.InvariantCulture, $"{id}/{index + 1}");
        Loads.AddRange([.. forces.Pieces(load).Select((piece, index) => Checked(IdOf(index), piece.Points, piece.Value, isDead))]);
    }

    /// <exception cref="InputRefusedException">No building has such a load, and the engine would refuse the whole of it.</exception>
    private AppliedLoad Checked(string id, Vector3[] points, double value, bool isDead)
    {
        var load = new AppliedLoad
        {
            Id = id,
            Points = Array.ConvertAll(points, Coordinates.ToPoint3),
            Dead = isDead ? value.Tidy() : 0,
            Live = isDead ? 0 : value.Tidy(),
        };
        var rules = new BuildingRules(Texts.Of<RunLog>(log.Texts.Language));
        rules.Check(load);
        rules.ThrowIfBroken();
        return load;
    }
}
