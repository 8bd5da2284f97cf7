using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

/// <summary>A floor that has mass, and the storey under it.</summary>
internal sealed class Storey(FloorMass top, FloorMass? foot, double footElevation)
{
    /// <summary>A storey that carries less than this share of the mass of the floor it stands on is an appendage.</summary>
    private const double AppendageShare = 0.25;

    /// <summary>A mass this small beside that of all that is carried with it, as of a landing, shapes nothing.</summary>
    private const double TrivialShare = 0.2;

    public FloorMass Top => top;

    /// <summary>The floor that it stands on; null on the foundations.</summary>
    public FloorMass? Foot => foot;

    public Floor Floor => top.Floor;

    public Interval Span { get; } = new(footElevation, top.Floor.Elevation);

    public double Height => Span.Length;

    /// <summary>Its place among the storeys of its part.</summary>
    public int Index { get; set; }

    /// <summary>Null where it stands on the base.</summary>
    public Storey? Below { get; private set; }

    /// <summary>Itself, and every storey that stands on it.</summary>
    public List<Storey> Carried { get; } = [];

    /// <summary>The storeys that stand directly on it and shape the building.</summary>
    public IEnumerable<Storey> Above => Carried.Where(storey => storey.Below == this && storey.IsMain);

    /// <summary>False for a mezzanine, a landing or a roof-top hut, which play no part in regularity.</summary>
    public bool IsMain { get; private set; }

    /// <summary>The columns, walls and braces that cross it at mid-height.</summary>
    public IReadOnlyList<CutMember> Cut { get; set; } = [];

    /// <summary>Links storeys, given from the lowest up, to those that they stand on.</summary>
    public static void Stack(IReadOnlyList<Storey> storeys)
    {
        var byTop = storeys.ToDictionary(storey => storey.Top);
        foreach (var storey in storeys)
        {
            storey.Below = storey.Foot is null ? null : byTop.GetValueOrDefault(storey.Foot);
            for (var under = storey; under is not null; under = under.Below)
                under.Carried.Add(storey);
        }

        foreach (var storey in storeys)
        {
            var carried = storey.Carried.Sum(other => other.Top.Mass);
            var isTrivial =
                storey.Carried.Count == 1
                && storeys.Any(other =>
                    other.Below == storey.Below
                    && carried < TrivialShare * other.Top.Mass
                    && other.Floor.Outline.IsWithinDistance(storey.Floor.Outline, 1)
                );
            storey.IsMain =
                !storey.Floor.IsEnclosed
                && !isTrivial
                && (storey.Below is null || (storey.Below.IsMain && carried >= AppendageShare * storey.Below.Top.Mass));
        }
    }

    /// <summary>Rough, and only for comparison with other storeys.</summary>
    public double Strength(Axis axis) => Cut.Sum(member => member.Strength(axis.Direction(), Height));

    public Interval ExtentAlong(Axis axis) => Floor.Outline.Extent(axis.Direction());

    public Interval ExtentAcross(Axis axis) => ExtentAlong(axis == Axis.X ? Axis.Y : Axis.X);
}
