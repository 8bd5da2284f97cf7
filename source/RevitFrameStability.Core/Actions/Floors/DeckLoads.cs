using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Floors;

/// <summary>What lies on a deck, in kN/m² of plan and in kN.</summary>
internal sealed record DeckLoads(
    IReadOnlyList<(Region Region, (LoadCaseKey Case, double Intensity)[] ByCase)> Pressures,
    IReadOnlyList<(Point2 At, LoadCaseKey Case, double Force)> Forces
)
{
    public Likeness AddTo(Likeness likeness)
    {
        foreach (var (region, byCase) in Pressures)
        {
            likeness.Add(region);
            foreach (var (key, intensity) in byCase)
                Add(key, intensity);
        }

        foreach (var (at, key, force) in Forces)
            Add(key, force).Add(at);
        return likeness;

        Likeness Add(LoadCaseKey key, double value) => likeness.Add((int)key.Kind).Add((int?)key.Occupancy ?? -1).Add(value);
    }
}
