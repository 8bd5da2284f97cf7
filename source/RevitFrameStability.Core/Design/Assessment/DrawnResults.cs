using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Design.Assessment;

/// <summary>Gives each drawn element the worst of the members that it lies in, and the stretch that it has in each.</summary>
internal static class DrawnResults
{
    public static void Apply(IEnumerable<PartResult> parts, AnalyticalModel model, ElementUpdates elements, Workers workers)
    {
        var byElement = parts.GroupBy(part => part.ElementId).ToDictionary(group => group.Key, group => group.ToList());
        foreach (
            var pieces in model
                .Physical.Members.Where(member => member is not Slab)
                .Select(member => member.Pieces)
                .OfType<IReadOnlyList<BuildingElement>>()
        )
            CoverPiecesInJoints(pieces, byElement);

        var all = byElement.ToList();
        workers.For(
            all.Count,
            i =>
            {
                var (merged, stretches) = (Merged(all[i].Value), StretchesOf(all[i].Value));
                elements.Update(all[i].Key, element => merged.ApplyTo(element) with { Stretches = stretches });
            }
        );
    }

    private static MemberResult Merged(IEnumerable<PartResult> parts) =>
        parts.Select(part => part.Result).ToList() is var results && results.Count == 1 ? results[0] : MemberResult.Merge(results);

    /// <summary>A piece inside a joint or a footing has no section of its own to check, and goes with the piece next to it.</summary>
    private static void CoverPiecesInJoints(IReadOnlyList<BuildingElement> pieces, Dictionary<string, List<PartResult>> byElement)
    {
        static Vector3 Centre(BuildingElement piece) =>
            piece is Wall wall
                ? wall.Line().Middle.At(wall.Heights().Middle)
                : (((LinearElement)piece).Start.AsVector() + ((LinearElement)piece).End.AsVector()) / 2;

        var isChecked = pieces.ToLookup(piece => byElement.ContainsKey(piece.Id));
        foreach (var piece in isChecked[false])
        {
            if (isChecked[true].MinBy(other => (Centre(other) - Centre(piece)).Length) is { } next)
                byElement[piece.Id] = byElement[next.Id].ConvertAll(part => new PartResult(piece.Id, part.Result));
        }
    }

    /// <summary>None for an element that is one member and the whole of it.</summary>
    private static List<ElementStretch> StretchesOf(List<PartResult> parts)
    {
        var stretches = parts
            .Where(part => part is { Drawn: not null, Result.Checks.Count: > 0 })
            .GroupBy(part => (From: Math.Round(part.Drawn!.Along.From, 3), To: Math.Round(part.Drawn.Along.To, 3)))
            .Where(stretch => stretch.Key.To > stretch.Key.From)
            .OrderBy(stretch => stretch.Key)
            .Select(stretch => (stretch.Key, Worst: stretch.MaxBy(part => Math.Round(part.Result.Utilisation, 6))!))
            .ToList();
        if (stretches is [var only] && only.Worst.Drawn!.MemberIds.All(id => id == only.Worst.ElementId))
            return [];
        return stretches.ConvertAll(stretch => new ElementStretch
        {
            From = stretch.Key.From,
            To = stretch.Key.To,
            Member = stretch.Worst.Drawn!.MemberHash(),
            JoinedIds = [.. stretch.Worst.Drawn.MemberIds.Except([stretch.Worst.ElementId]).Order(StringComparer.Ordinal)],
            Utilisation = stretch.Worst.Result.Utilisation,
            Governing = stretch.Worst.Result.Checks[0].Code,
        });
    }
}
