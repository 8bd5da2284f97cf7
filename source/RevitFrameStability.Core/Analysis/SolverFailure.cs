using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>Says in the user's terms, and by the user's elements, why a model could not be solved.</summary>
internal static class SolverFailure
{
    /// <summary>The finding lists them all; its message names this many.</summary>
    private const int MostNamed = 6;

    /// <summary>A movement under this share of the largest is no part of the mechanism.</summary>
    private const double Noticeable = 0.05;

    public static bool Is(Exception exception) => exception is MechanismException or InvalidModelException or SolutionFailedException;

    public static void Report(Exception exception, AnalyticalModel model, RunLog log)
    {
        switch (exception)
        {
            case MechanismException mechanism:
                var (moving, at) = (
                    PiecesOf(model, MembersOf(mechanism, model)),
                    model.Physical.Frame.ToGlobal(model.Nodes[mechanism.Node])
                );
                log.Incomplete("mechanism", IdsOf(moving), NamesOf(moving), new Phrase("free." + mechanism.Dof), at.X, at.Y, at.Z);
                break;
            case InvalidModelException invalid:
                NotSolved("malformed", invalid.Element is { } element ? [element] : On(model, node => node == invalid.Node));
                break;
            default:
                // The fault lies between the element and its neighbours.
                var nodes = (exception as SolutionFailedException)?.Element is { } worst ? model.NodesOf(worst) : [];
                NotSolved("unbalanced", On(model, nodes.Select(node => model.Masters[node]).Contains));
                break;
        }

        void NotSolved(string cause, IEnumerable<ElementId> elements)
        {
            var pieces = PiecesOf(model, elements);
            log.Incomplete(
                "notSolved",
                IdsOf(pieces),
                new Phrase(pieces.Count > 0 ? "notSolved." + cause : "notSolved.anywhere", NamesOf(pieces))
            );
        }
    }

    /// <summary>Those that swing, as the pinned columns under a floor do; where none does, all that slide or spin.</summary>
    private static IEnumerable<ElementId> MembersOf(MechanismException mechanism, AnalyticalModel model)
    {
        if (mechanism.Motion.Count == 0)
            return mechanism.Element is { } named ? [named] : [];
        var (motion, first) = (mechanism.Motion, mechanism.Dof >= Dof.Rx ? 3 : 0);
        Vector3 Moved(int node) => new(motion[6 * node + first], motion[6 * node + first + 1], motion[6 * node + first + 2]);
        double Swing(IReadOnlyList<int> nodes) => nodes.Max(node => (Moved(node) - Moved(nodes[0])).Length);

        var largest = Moved(mechanism.Node).Length;
        var all = model
            .AllElements()
            .Select(element =>
                (Id: element, Swing: Swing(model.NodesOf(element)), Move: model.NodesOf(element).Max(node => Moved(node).Length))
            )
            .ToList();
        var widest = all.Select(element => element.Swing).DefaultIfEmpty().Max();
        var members =
            first == 0 && widest > Noticeable * Noticeable * largest
                ? all.Where(element => element.Swing > Noticeable * widest)
                    .OrderByDescending(element => Math.Round(element.Swing / widest, 3))
                : all.Where(element => element.Move > Noticeable * largest);
        return members.Select(element => element.Id);
    }

    private static IEnumerable<ElementId> On(AnalyticalModel model, Func<int, bool> isWanted) =>
        model.AllElements().Where(element => model.NodesOf(element).Any(node => isWanted(node) || isWanted(model.Masters[node])));

    private static List<BuildingElement> PiecesOf(AnalyticalModel model, IEnumerable<ElementId> elements) =>
        [.. elements.SelectMany(model.PiecesOf).DistinctBy(piece => piece.Id)];

    private static IEnumerable<string> IdsOf(List<BuildingElement> pieces) => pieces.Select(piece => piece.Id);

    private static string NamesOf(List<BuildingElement> pieces) =>
        string.Join(", ", pieces.Take(MostNamed).Select(piece => piece.Name is { } name ? $"{name} ({piece.Id})" : piece.Id))
        + (pieces.Count > MostNamed ? ", …" : "");
}
