using System.Globalization;
using RevitFrameStability.Core.Buildings;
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
    /// <summary>A line load that varies becomes this many uniform pieces, with the same total.</summary>
    private const int Steps = 4;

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
        catch (Exception error) when (error is IfcDataException or UnfitShapeException)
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

    private static Vector3 At(Vector3[] line, double distance) => line[0] + (line[^1] - line[0]).Normalised() * distance;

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
        double Value(StepEntity part) => Downward(part, context.Model.Units) * SenseOf(action, target, points) is >= 0 and var value
            ? value * TrueShare(action, points)
            : throw part.Unsupported();

        var coversMember = (load.Type, kindOf(target))
            is ("IFCSTRUCTURALLOADLINEARFORCE", ElementKind.Beam) or ("IFCSTRUCTURALLOADPLANARFORCE", ElementKind.Slab);
        if (coversMember && !hasOwnPlace)
        {
            // A slab's loads are for each square metre of plan.
            var (dead, live) = _onMembers.GetValueOrDefault(target.Id);
            var value = Value(load) / (load.Type == "IFCSTRUCTURALLOADPLANARFORCE" ? Cosine(points) : 1);
            _onMembers[target.Id] = isDead ? ((dead ?? 0) + value, live) : (dead, (live ?? 0) + value);
            return;
        }

        List<(Vector3[] Points, double Value)> pieces = (load.Type, points.Length) switch
        {
            ("IFCSTRUCTURALLOADSINGLEFORCE", 1) => [(points, Value(load))],
            ("IFCSTRUCTURALLOADLINEARFORCE", 2) => [(points, Value(load))],
            ("IFCSTRUCTURALLOADPLANARFORCE", > 2) when Cosine(points) > 0.1 => [(points, Value(load) / Cosine(points))],
            ("IFCSTRUCTURALLOADCONFIGURATION", 2) => [.. Along(points, load, context.Model.Metres, Value)],
            _ => throw load.Unsupported(),
        };
        Loads.AddRange(
            pieces.Select(
                (piece, index) =>
                    new AppliedLoad
                    {
                        Id = index == 0 ? id : string.Create(CultureInfo.InvariantCulture, $"{id}/{index + 1}"),
                        Points = Array.ConvertAll(piece.Points, Coordinates.ToPoint3),
                        Dead = isDead ? piece.Value.Tidy() : 0,
                        Live = isDead ? 0 : piece.Value.Tidy(),
                    }
            )
        );
    }

    /// <summary>Forces at stations along a line, or a line load that varies between them.</summary>
    private static IEnumerable<(Vector3[], double)> Along(Vector3[] line, StepEntity load, double metres, Func<StepEntity, double> valueOf)
    {
        var parts = load[1].Entities.ToList();
        var stations = load[2].Items.Zip(parts, (place, part) => (At: place[0].Number * metres, Value: valueOf(part))).ToList();
        if (stations.Count < parts.Count || parts.Count == 0)
            throw load.Unsupported();
        if (parts.TrueForAll(part => part.Type == "IFCSTRUCTURALLOADSINGLEFORCE"))
            return stations.Select(station => (new[] { At(line, station.At) }, station.Value));
        return from pair in stations.Zip(stations.Skip(1))
            where pair.Second.At > pair.First.At
            let count = pair.First.Value == pair.Second.Value ? 1 : Steps
            let step = (pair.Second.At - pair.First.At) / count
            from i in Enumerable.Range(0, count)
            let ends = new[] { At(line, pair.First.At + i * step), At(line, pair.First.At + (i + 1) * step) }
            select (ends, double.Lerp(pair.First.Value, pair.Second.Value, (i + 0.5) / count));
    }

    /// <summary>In kN and metres, along the negative Z of the load's own axes. Any other component is refused.</summary>
    private static double Downward(StepEntity load, Units units)
    {
        var (newtons, metres) = (units.Force ?? 1, units.Length ?? 1);
        var unit = load.Type switch
        {
            "IFCSTRUCTURALLOADSINGLEFORCE" => newtons,
            "IFCSTRUCTURALLOADLINEARFORCE" => units.LinearForce ?? newtons / metres,
            "IFCSTRUCTURALLOADPLANARFORCE" => units.PlanarForce ?? newtons / (metres * metres),
            _ => throw load.Unsupported(),
        };
        int[] others = [1, 2, 4, 5, 6];
        return others.All(i => (load[i].OptionalNumber ?? 0) == 0) ? -(load[3].OptionalNumber ?? 0) * unit / 1000 : throw load.Unsupported();
    }

    /// <summary>1 where the load's Z points up and -1 where it points down. A local Z that is not plumb is refused.</summary>
    private static double SenseOf(StepEntity action, StepEntity target, Vector3[] points)
    {
        if (action[8].Enumeration != "LOCAL_COORDS" || points.Length < 2)
            return 1;
        var localZ = AnalysisModel.IsLine(target.Type) ? target[8].Direction() ?? Vector3.UnitZ : Polyline.AreaVector(points).Normalised();
        return Math.Abs(localZ.Z) > 0.999 && Cosine(points) > 0.999 ? Math.Sign(localZ.Z) : throw action.Unsupported();
    }

    /// <summary>What a load for each metre of plan is for each metre of the member. IFC2X3 has the attribute one place later.</summary>
    private static double TrueShare(StepEntity action, Vector3[] points) =>
        (action[10].Enumeration ?? action[11].Enumeration) == "PROJECTED_LENGTH" ? Cosine(points) : 1;

    /// <summary>Of the slope of a line or a face.</summary>
    private static double Cosine(Vector3[] points) =>
        points.Length switch
        {
            < 2 => 1,
            2 => (points[1] - points[0]).Normalised().Flat().Length,
            _ => Math.Abs(Polyline.AreaVector(points).Normalised().Z),
        };
}
