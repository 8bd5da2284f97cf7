using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Workflows.Advice.Search;

/// <summary>A section in m. A circle has its diameter as both; a wall or a slab has a width of 1 and its thickness as depth.</summary>
internal readonly record struct Size(double Width, double Depth)
{
    public static Size Unlimited => new(double.MaxValue, double.MaxValue);

    /// <summary>To a tenth of a millimetre, so that sizes which are meant to be equal are.</summary>
    public static Size Of(double width, double depth) => new(Math.Round(width, 4), Math.Round(depth, 4));

    public Size AtLeast(Size other) => new(Math.Max(Width, other.Width), Math.Max(Depth, other.Depth));

    public bool FitsIn(Size other) => Width <= other.Width + 1e-3 && Depth <= other.Depth + 1e-3;
}

/// <summary>Members that a drawing would give one name.</summary>
/// <param name="Size">As analysed.</param>
/// <param name="Drawn">Less than <paramref name="Size"/> where a slab was cut out of a beam.</param>
/// <param name="Along">The axis nearer to a beam's or wall's line, or to the longer side of a column. Null where there is none.</param>
internal sealed record MemberType(ElementKind Kind, bool IsRound, Size Size, Size Drawn, Axis? Along)
{
    public bool IsUpright => Kind is ElementKind.Column or ElementKind.Wall;

    public bool IsPlate => Kind is ElementKind.Wall or ElementKind.Slab;

    public double Area(Size size) => (IsRound ? Math.PI / 4 : 1) * size.Width * size.Depth;

    /// <summary>In centimetres, as drawings give it.</summary>
    public string Spell(Size size, Texts texts) =>
        texts.Text(
            IsRound ? "advice.size.round"
                : IsPlate ? "advice.size.plate"
                : "advice.size.rectangle",
            100 * size.Width,
            100 * size.Depth
        );

    public DesignChange ChangeTo(Size size, IEnumerable<string> ids, string description)
    {
        var drawn = Size.Of(Drawn.Width + size.Width - Size.Width, Drawn.Depth + size.Depth - Size.Depth);
        return new()
        {
            Description = description,
            ElementIds = [.. ids],
            Section =
                IsPlate ? null
                : IsRound ? Section.Circle(drawn.Depth)
                : Section.Rectangle(drawn.Width, drawn.Depth),
            Thickness = IsPlate ? drawn.Depth : null,
        };
    }

    /// <summary>The part of the perimeter that is formed and that grows with the section.</summary>
    public double FormedEdge(Size size) =>
        Kind switch
        {
            ElementKind.Column => IsRound ? Math.PI * size.Width : 2 * (size.Width + size.Depth),
            ElementKind.Beam => size.Width + 2 * size.Depth,
            _ => 0,
        };

    /// <summary>The flexibility of one size over that of another.</summary>
    public Strains Flexibility(Size size, Size reference)
    {
        var (wide, deep) = (reference.Width / size.Width, reference.Depth / size.Depth);
        return Kind switch
        {
            ElementKind.Wall => new(deep),
            ElementKind.Slab => new(deep * deep * deep),
            _ => new(wide * deep, TorsionIndex(reference) / TorsionIndex(size), wide * deep * deep * deep, deep * wide * wide * wide),
        };
    }

    /// <summary>Saint-Venant's A⁴/Ip, to which the torsion constant of a solid section is nearly proportional.</summary>
    private static double TorsionIndex(Size size) =>
        Math.Pow(size.Width * size.Depth, 3) / (size.Width * size.Width + size.Depth * size.Depth);
}

/// <summary>The concrete elements of one type, class and storey: the least that the search changes at once.</summary>
/// <param name="Type">Null where the size cannot be changed, as that of a polygon.</param>
/// <param name="Storey">The index of the floor that they lie in, or of the first that they carry.</param>
/// <param name="Extent">Their length; of walls and slabs, their area.</param>
/// <param name="Volume">Net, as drawn.</param>
/// <param name="Seat">The least size of the members of other types that they stand on.</param>
internal sealed record MemberGroup(
    int Index,
    ElementKind Kind,
    MemberType? Type,
    double FckMpa,
    int Storey,
    int TopStorey,
    IReadOnlyList<string> Ids,
    double Extent,
    double Volume,
    Size Seat
)
{
    public Size Size => Type?.Size ?? default;

    public double AddedVolume(Size size) => Type is null ? 0 : Extent * (Type.Area(size) - Type.Area(Type.Size));

    public double AddedFormwork(Size size) => Type is null ? 0 : Extent * (Type.FormedEdge(size) - Type.FormedEdge(Type.Size));
}
