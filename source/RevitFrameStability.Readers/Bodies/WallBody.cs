using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bodies;

/// <summary>One straight length of a wall.</summary>
/// <param name="Axes">At the foot of its start: X along it, Y up and Z through it.</param>
/// <param name="Offset">From the start of the whole wall.</param>
internal readonly record struct WallFacet(Frame Axes, double Offset, double Length);

/// <summary>A wall, straight or in facets.</summary>
internal sealed class WallBody : ElementBody
{
    private readonly IReadOnlyList<WallOpening> _openings;

    public WallBody(Wall wall)
    {
        (Height, Thickness, _openings) = (wall.Top - wall.Base, wall.Thickness, wall.Openings);
        Point2[] corners = [wall.Start, .. wall.Via ?? [], wall.End];
        var path = Array.ConvertAll(corners, corner => corner.At(wall.Base));
        foreach (var (from, to) in Polyline.Segments(path).Where(step => step.From != step.To))
        {
            Facets.Add(new(Frame.Upright(from, (to - from).Normalised()), Length, (to - from).Length));
            Length += (to - from).Length;
        }

        var (line, beside) = (Bounds.Of(path), new Vector3(Thickness / 2, Thickness / 2, 0));
        Bounds = new(line.Min - beside, line.Max + beside + Vector3.UnitZ * Height);
    }

    public List<WallFacet> Facets { get; } = [];

    public double Length { get; }

    public double Height { get; }

    public double Thickness { get; }

    public double Volume => Thickness * (Length * Height - _openings.Sum(opening => opening.Width * opening.Height));

    public override Bounds Bounds { get; }

    public override bool Contains(Vector3 point) =>
        Facets.Exists(facet =>
        {
            var local = facet.Axes.Local(point);
            var whole = new Bounds(new(0, 0, -Thickness / 2), new(facet.Length, Height, Thickness / 2));
            return whole.Holds(local, 0) && !IsOpenAt(facet.Offset + local.X, local.Y);
        });

    private bool IsOpenAt(double along, double height) =>
        _openings.Any(opening =>
            along > opening.Offset
            && along < opening.Offset + opening.Width
            && height > opening.Sill
            && height < opening.Sill + opening.Height
        );
}
