using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Demands;

/// <summary>What the analysis asks of one part of an element: a column lift, a beam span, a wall pier, a slab panel.</summary>
internal abstract record MemberDemand
{
    public required string ElementId { get; init; }

    /// <summary>The floor that the part lies in or carries.</summary>
    public string? Storey { get; init; }

    public required double FckMpa { get; init; }

    public Reinforcement? Reinforcement { get; init; }
}

/// <summary>The part of a drawn element that lies in a member.</summary>
/// <param name="Id">Of the element.</param>
/// <param name="Along">From the element's start; of a wall, from its base.</param>
/// <param name="MemberIds">Of all the drawn elements in the member.</param>
/// <param name="MemberHash">Names the member.</param>
internal sealed record DrawnPart(string Id, Interval Along, IEnumerable<string> MemberIds, Func<string> MemberHash);

/// <summary>A part whose forces are those of a bar.</summary>
internal abstract record BarDemand : MemberDemand
{
    /// <summary>Holes up to this share of a section are pipes in a solid member, and do not make it a thin-walled box.</summary>
    private const double LargestDucts = 0.2;

    /// <summary>The drawn elements that take its results.</summary>
    public IReadOnlyList<DrawnPart> Drawn { get; init; } = [];

    /// <summary>In the axes of the forces, which for a column are its principal axes.</summary>
    public required Solver.Sections.SectionShape Shape { get; init; }

    public required IReadOnlyList<CombinationForces> Combinations { get; init; }

    /// <summary>Takes a modelled bar's X and Y to the axes of <see cref="Shape"/>, from its centroid.</summary>
    public Func<ReinforcingBar, SectionPoint> PlaceBar { get; init; } = bar => new(bar.X, bar.Y);

    /// <summary>Takes a distance along this part to one from the element's start, for bars that do not run its whole length.</summary>
    public Func<double, double> AlongElement { get; init; } = distance => distance;

    /// <summary>The thinnest part of the section; of a polygon, the thickness of the strip with its area and perimeter.</summary>
    public double LeastSide
    {
        get
        {
            var gross = Math.Abs(Ring.Area(Shape.Outline));
            var hasOnlyDucts = Shape.Area < gross && Shape.Area >= (1 - LargestDucts) * gross;
            var (area, perimeter) = hasOnlyDucts ? (gross, Ring.Perimeter(Shape.Outline)) : (Shape.Area, Shape.Rings.Sum(Ring.Perimeter));
            var quarter = perimeter / 4;
            var strip = quarter * quarter > area ? quarter - Math.Sqrt(quarter * quarter - area) : double.MaxValue;
            return Math.Min(Math.Min(Shape.Width, Shape.Depth), Shape.IsRectangle ? double.MaxValue : strip);
        }
    }

    public Rebar Place(ReinforcingBar bar)
    {
        var at = PlaceBar(bar);
        return new(at.Y, at.Z, Math.PI * bar.Diameter * bar.Diameter / 4);
    }
}
