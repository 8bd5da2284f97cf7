using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Floors;
using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Actions.Patterns;

/// <summary>The parts of a load, as cases of the building and solved on each rigid floor alone.</summary>
internal sealed record PartCases(
    IReadOnlyList<(LoadPart Part, LoadCase Loads)> OnBuilding,
    IReadOnlyDictionary<FloorSolution, Dictionary<LoadPart, FloorResponse>> OnFloors
);

/// <summary>Divides vertical loads among zones. Their number does not grow with the building.</summary>
internal sealed class PatternLoads
{
    private readonly AnalyticalModel _model;
    private readonly GravityLoads _gravity;
    private readonly ActionRules _rules;
    private readonly Workers _workers;
    private readonly Dictionary<int, Floor?> _floorOf = [];
    private readonly HashSet<Floor> _waived;
    private readonly Lazy<Dictionary<Floor, FloorZones>> _zones;

    public PatternLoads(FrameMembers members, GravityLoads gravity, ActionRules rules, CancellationToken cancellation)
    {
        (_model, _gravity, _rules, _workers) = (members.Graph.Model, gravity, rules, Workers.All(cancellation));
        foreach (var weight in gravity.Weights)
            _floorOf[weight.Node] = weight.Floor;
        _waived = new PatternWaiver(_model, gravity, rules, FloorOf).Floors();
        _zones = new(() => FloorZones.Of(members, _workers));
    }

    /// <summary>The imposed load of the floors on which the standard asks for patterns.</summary>
    public PartCases Required() => Divide(_model.Floors.Except(_waived), key => !key.IsPermanent, _ => true);

    /// <summary>That of the others. Only equilibrium needs it, and rows of bays are enough for that.</summary>
    public PartCases Waived() => Divide(_model.Floors.Where(_waived.Contains), key => !key.IsPermanent, IsOfBays);

    /// <summary>The weight of all floors, for equilibrium.</summary>
    public PartCases Weights() => Divide(_model.Floors, key => key.IsWeight, IsOfBays);

    private static bool IsOfBays(Division division) => division is Division.BaysAlongX or Division.BaysAlongY;

    /// <summary>Rows of panels add nothing to the rows of bays but the hogging of a slab over a secondary beam.</summary>
    private static bool ConcernsOnlySlabs(Division division) => division is Division.PanelsAlongX or Division.PanelsAlongY;

    private Floor? FloorOf(int node) => _floorOf.GetValueOrDefault(node);

    private FloorSolution? SolutionOf(Floor floor) => floor.Deck is { } deck ? _gravity.Floors.GetValueOrDefault(deck) : null;

    /// <summary>Occupancies with one ψ0 always have the same factor, as weights do, so they need only one set of cases.</summary>
    private LoadCaseKey Representative(LoadCaseKey key) => _gravity.Cases.Keys.FirstOrDefault(other => Psi0Of(other) == Psi0Of(key), key);

    private double? Psi0Of(LoadCaseKey key) => key.Occupancy is { } use ? _rules.Psi(use).Psi0 : null;

    private PartCases Divide(IEnumerable<Floor> some, Func<LoadCaseKey, bool> counts, Func<Division, bool> isWanted)
    {
        var floors = some.Where(floor => _gravity.Cases.Keys.Any(counts) && _zones.Value.ContainsKey(floor)).ToList();
        var parts = new Dictionary<LoadPart, PartLoads>();
        PartLoads In(LoadPart part) => parts.TryGetValue(part, out var known) ? known : parts[part] = new();
        foreach (var (key, loads) in _gravity.Placed.Where(one => counts(one.Key)))
            DividePlaced(Representative(key), loads, [.. floors], isWanted, In);

        var rigid = floors.Where(floor => SolutionOf(floor) is not null).GroupBy(floor => SolutionOf(floor)!).ToList();
        var solved = _workers.Map(rigid.Count, index => SolveAlone(rigid[index].Key, _zones.Value[rigid[index].First()], counts, isWanted));
        var passed = rigid
            .Zip(solved)
            .SelectMany(alike => alike.Second, (alike, one) => (Part: one.Key, Floors: alike.First, one.Value.OnHolders))
            .Where(one => !ConcernsOnlySlabs(one.Part.Zone.Division))
            .GroupBy(one => one.Part, (part, sources) => (Loads: In(part), Sources: sources.ToList()))
            .ToList();
        _workers.For(
            passed.Count,
            index =>
            {
                foreach (var (_, alike, onHolders) in passed[index].Sources)
                {
                    foreach (var floor in alike)
                        passed[index].Loads.Add(new FloorReactions(_model, floor.Deck!, onHolders));
                }
            }
        );
        return new([.. parts.Select(part => (part.Key, part.Value.Case))], rigid.Select(alike => alike.Key).Zip(solved).ToDictionary());
    }

    /// <summary>A load on a bar goes with the middle of that bar, so that a span is loaded or empty as a whole.</summary>
    private void DividePlaced(
        LoadCaseKey key,
        LoadCase loads,
        HashSet<Floor> floors,
        Func<Division, bool> isWanted,
        Func<LoadPart, PartLoads> loadsOf
    )
    {
        IEnumerable<(PartLoads Part, double Share)> At(int node, Point2 place)
        {
            if (FloorOf(node) is not { } floor || !floors.Contains(floor))
                return [];
            var isMeshed = floor.Deck?.Elements is not null;
            return from one in _zones.Value[floor].At(place)
                   where isWanted(one.Zone.Division) && (isMeshed || !ConcernsOnlySlabs(one.Zone.Division))
                   select (loadsOf(new(key, one.Zone)), one.Share);
        }

        IEnumerable<(PartLoads Part, double Share)> OnBar(int index)
        {
            var bar = _model.Bars[index];
            return At(bar.End, ((_model.Nodes[bar.Start] + _model.Nodes[bar.End]) / 2).Plan());
        }

        void Share<T>(IEnumerable<T> some, Func<T, IEnumerable<(PartLoads Part, double Share)>> among, Action<PartLoads, T, double> add)
        {
            foreach (var load in some)
            {
                foreach (var (part, share) in among(load))
                    add(part, load, share);
            }
        }

        Share(loads.NodalLoads, load => At(load.Node, _model.Nodes[load.Node].Plan()), (part, load, share) => part.Add(load, share));
        Share(loads.BarLineLoads, load => OnBar(load.Bar), (part, load, share) => part.Add(load, share));
        Share(loads.BarPointLoads, load => OnBar(load.Bar), (part, load, share) => part.Add(load, share));
        Share(loads.BarTorques, load => OnBar(load.Bar), (part, load, share) => part.Add(load, share));
    }

    private Dictionary<LoadPart, FloorResponse> SolveAlone(
        FloorSolution floor,
        FloorZones zones,
        Func<LoadCaseKey, bool> counts,
        Func<Division, bool> isWanted
    )
    {
        var (points, parts) = (floor.Deck.Mesh.Points, new Dictionary<LoadPart, Wrench[]>());
        foreach (var (given, loads) in floor.Cases.Zip(floor.Loads).Where(one => counts(one.First)))
        {
            var key = Representative(given);
            foreach (var point in Enumerable.Range(0, points.Count).Where(point => loads[point].Force.Z != 0))
            {
                foreach (var (zone, share) in zones.At(points[point]).Where(one => isWanted(one.Zone.Division)))
                {
                    if (!parts.TryGetValue(new(key, zone), out var own))
                        parts[new(key, zone)] = own = new Wrench[points.Count];
                    own[point] += loads[point] * share;
                }
            }
        }

        return parts.Keys.Zip(floor.Solve([.. parts.Values], _workers.Cancellation)).ToDictionary();
    }
}
