using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Files.Validation;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Files;

/// <summary>
/// Refuses a building, from any source, that is inconsistent or whose values cannot be meant.
/// Untidy geometry is no cause: idealisation reports it by element.
/// </summary>
internal static class BuildingValidation
{
    private const double TallestStorey = 150;

    /// <exception cref="InputRefusedException">The message lists the first faults, each with its element and key.</exception>
    public static void Validate(Building building, Texts texts)
    {
        var count = building.Elements.Count() + building.Unread.Count;
        if (count > FileLimits.Elements)
            throw new InputRefusedException(texts.Text("building.tooManyElements", count, FileLimits.Elements));
        new RangeCheck(texts).Validate(building);

        var rules = new BuildingRules(texts);
        rules.CheckIds(building.Elements.Select(element => element.Id).Concat(building.Unread.Select(element => element.Id)));
        rules.CheckIds(building.Materials.Select(material => material.Id));
        var materials = building.Materials.Select(material => material.Id).ToHashSet(StringComparer.Ordinal);
        foreach (var material in building.Materials)
            rules.Check(material);
        foreach (var element in building.Elements.Where(element => element.Excluded != true))
            rules.Check(element, materials);
        foreach (var load in building.Loads)
            rules.Check(load);
        rules.ThrowIfBroken();
        if (Quantity.StoreyHeight.Fault(UsualStoreyHeight(building), 0, TallestStorey, texts) is { } fault)
            throw new InputRefusedException(texts.Text("building.storeyHeight", fault));
        if (CrossingLimit.IsPassedBy([.. building.Elements.OfType<LinearElement>().Where(member => member.Excluded != true)]))
            throw new InputRefusedException(texts.Text("building.tooManyCrossings", FileLimits.MemberCrossings));
    }

    /// <summary>The median, so that a stray element counts for nothing. It shows coordinates in cm, which no one element does.</summary>
    private static double UsualStoreyHeight(Building building)
    {
        double[] floors = [.. building.Slabs.Select(slab => slab.Top), .. building.Beams.Select(beam => beam.Start.Z)];
        var ends = building
            .Columns.SelectMany(column => new[] { column.Start.Z, column.End.Z })
            .Concat(building.Walls.SelectMany(wall => new[] { wall.Base, wall.Top }));
        var elevations = floors.Concat(ends).Distinct().Order().ToList();
        var heights = elevations.Zip(elevations.Skip(1), (below, above) => above - below).Where(height => height > 0.1).Order().ToList();
        return floors.Length == 0 || heights.Count == 0 ? 0 : heights[(heights.Count - 1) / 2];
    }
}
