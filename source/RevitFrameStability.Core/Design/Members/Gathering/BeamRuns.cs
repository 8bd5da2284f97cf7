using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>
/// Finds the spans of the beams. Where beams cross, geometry cannot say which carries which, so the forces under gravity do.
/// </summary>
internal sealed class BeamRuns
{
    /// <summary>Bars within 30° of a straight line continue one another, as the facets of a curved beam do.</summary>
    private const double InLine = 0.866;

    /// <summary>A crossing beam is a support where it lifts a line by this share of the line's greatest shear.</summary>
    private const double LeastLift = 0.25;

    private readonly FrameGraph _graph;
    private readonly StaticResponse _gravity;
    private readonly Dictionary<int, BeamRun> _runOf;
    private readonly HashSet<int> _twisted;

    public BeamRuns(FrameGraph graph, StaticResponse gravity)
    {
        (_graph, _gravity) = (graph, gravity);
        All = [.. Lines().SelectMany(Split)];
        _runOf = All.SelectMany(run => run.Bars, (run, bar) => (bar.Index, run)).ToDictionary();
        _twisted =
        [
            .. All.Where(run => run.IsCantilever)
                .Select(run => run.Root)
                .Where(root => !graph.IsBorne(root.Node) && Next(root.Bar, root.Node) is null)
                .SelectMany(root => graph.BarsAt(root.Node, BarRole.Beam).Where(bar => bar != root.Bar)),
        ];
    }

    public IReadOnlyList<BeamRun> All { get; }

    public BeamRun Of(int bar) => _runOf[bar];

    /// <summary>It bends in plan, or carries a cantilever that has no back span.</summary>
    public bool NeedsTorsion(BeamRun run) =>
        run.Bars.Any(bar =>
            _twisted.Contains(bar.Index) || _graph.Away(bar.Index, bar.From).Dot(_graph.Away(run.Bars[0].Index, run.Start)) < 0.995
        );

    private IEnumerable<List<RunBar>> Lines()
    {
        var taken = new HashSet<int>();
        var bars = _graph.Model.Bars;
        foreach (var first in Enumerable.Range(0, bars.Count).Where(index => bars[index].Role == BarRole.Beam && taken.Add(index)))
        {
            var behind = Follow(first, bars[first].Start)
                .Select(bar => new RunBar(bar.Index, bar.To, bar.From, !bar.IsReversed))
                .Reverse()
                .ToList();
            yield return [.. behind, new(first, bars[first].Start, bars[first].End, false), .. Follow(first, bars[first].End)];
        }

        IEnumerable<RunBar> Follow(int bar, int node)
        {
            while (Next(bar, node) is { } next && taken.Add(next))
            {
                var isReversed = _graph.Joint(bars[next].Start) != _graph.Joint(node);
                (bar, node) = (next, isReversed ? bars[next].Start : bars[next].End);
                yield return new(bar, isReversed ? bars[next].End : bars[next].Start, node, isReversed);
            }
        }
    }

    private int? Next(int bar, int node) =>
        _graph
            .BarsAt(node, BarRole.Beam)
            .Select(other => (Bar: other, Turn: _graph.Away(other, node).Dot(_graph.Away(bar, node))))
            .Where(other => other.Turn < -InLine)
            .OrderBy(other => Math.Round(other.Turn, 6))
            .Select(other => (int?)other.Bar)
            .FirstOrDefault();

    private IEnumerable<BeamRun> Split(List<RunBar> line)
    {
        (double AtFrom, double AtTo)[] lifts = [.. line.Select(Lifts)];
        var least = LeastLift * lifts.Max(lift => Math.Max(Math.Abs(lift.AtFrom), Math.Abs(lift.AtTo)));
        bool[] onWall = [.. line.Select(LiesOnWall)];
        var (first, startIsHeld) = (0, EndIsHeld(line[0].From, lifts[0].AtFrom));
        for (var i = 1; i < line.Count; i++)
        {
            var node = line[i].From;
            var isHeld =
                _graph.IsBorne(node) || (_graph.BarsAt(node, BarRole.Beam).Count() > 2 && lifts[i - 1].AtTo + lifts[i].AtFrom > least);
            if (onWall[i - 1] && onWall[i] || !(isHeld || onWall[i - 1] || onWall[i]))
                continue;
            yield return new(line[first..i], startIsHeld, true, onWall[first]);
            (first, startIsHeld) = (i, true);
        }

        yield return new(line[first..], startIsHeld, EndIsHeld(line[^1].To, lifts[^1].AtTo), onWall[first]);

        bool EndIsHeld(int node, double lift) =>
            _graph.IsBorne(node) || _graph.WallsAt(node).Any() && lift > 0 || lift > 0.1 * least && !IsBareEnd(node);
    }

    private bool IsBareEnd(int node) =>
        _graph.BarsAt(node, BarRole.Beam).Count() == 1
        && !_graph.BarsAt(node, BarRole.Column).Concat(_graph.BarsAt(node, BarRole.Brace)).Any();

    private bool LiesOnWall(RunBar bar) =>
        _graph.WallsAt(bar.From).Select(wall => wall.Id).Intersect(_graph.WallsAt(bar.To).Select(wall => wall.Id)).Any();

    /// <summary>The upward forces that a bar's joints put on it.</summary>
    private (double AtFrom, double AtTo) Lifts(RunBar bar)
    {
        var response = _gravity.Bar(bar.Index);
        return bar.IsReversed ? (response.End.Vz, -response.Start.Vz) : (-response.Start.Vz, response.End.Vz);
    }
}
