using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Layout;

/// <summary>A column, or walls and columns that touch, with the supports that stand for them and the beam ends nearest to them.</summary>
/// <param name="Plan">Their footprint.</param>
internal sealed record Stem(Region Plan, IReadOnlyList<AnalyticalSupport> Supports)
{
    public Point2 Centre { get; } = Plan.Centre();

    public bool IsColumn => Supports.All(support => support.Element is not Wall);
}

/// <summary>A footing, or the part of one that serves one wall or column, as a rigid body.</summary>
/// <param name="Plan">Its base.</param>
/// <param name="Along">The direction of its length; of a strip, that of its wall.</param>
internal sealed record Bearing(FootingType Type, Region Plan, Point2 Along, IReadOnlyList<Stem> Stems)
{
    public Point2 Centre { get; } = Plan.Centre();
}

/// <summary>A footing with all that it carries and stands on.</summary>
/// <param name="Footing">With the outline of the lowest step and the height of them all, where it is stepped.</param>
/// <param name="Ids">Of its steps.</param>
internal sealed record LoadedFooting(
    Footing Footing,
    IReadOnlyList<string> Ids,
    FootingType Type,
    IReadOnlyList<Stem> Stems,
    IReadOnlyList<Footing> Piles
)
{
    public double Underside => Footing.Top - Footing.Thickness;

    public IEnumerable<AnalyticalSupport> Supports => Stems.SelectMany(stem => stem.Supports);
}
