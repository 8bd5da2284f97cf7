using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Structure;

/// <summary>Whether two pieces are the same to the analysis. Their names, loads and steel may differ.</summary>
internal sealed class PieceLikeness(MaterialBook materials, CheckSettings settings)
{
    private const double SameSize = 0.001;

    /// <summary>Degrees.</summary>
    private const double SameAngle = 0.5;

    private readonly HashSet<string> _keptAsDrawn = [.. settings.Model.KeepAsDrawn ?? []];
    private readonly HashSet<string> _retaining = [.. settings.Foundations.RetainingWalls ?? []];

    public bool Holds(Column a, Column b) => HaveOneMaterial(a, b) && HaveOneSection(a, b, b.Rotation);

    public bool Holds(Beam a, Beam b)
    {
        var isReversed = a.Line().Direction.Dot(b.Line().Direction) < 0;
        var isSymmetric = b.Section.Shape != SectionShape.Polygon;
        return HaveOneMaterial(a, b) && (isSymmetric || !isReversed) && HaveOneSection(a, b, isReversed ? -b.Rotation : b.Rotation);
    }

    public bool Holds(Wall a, Wall b) =>
        HaveOneMaterial(a, b)
        && HaveOneThickness(a, b)
        && Retains(a) == Retains(b)
        && (Math.Abs(a.Base - b.Base) > Tolerances.Snap || SupportOf(a) == SupportOf(b));

    /// <summary>
    /// Walls of one thickness side by side work as one pier, whatever their classes of concrete. One that retains soil stays apart,
    /// since its pier takes the pressure.
    /// </summary>
    public bool ShareAPier(Wall a, Wall b)
    {
        var areConcrete = materials.IsConcrete(a) && materials.IsConcrete(b) && a.StiffnessFactor == b.StiffnessFactor;
        return a.Id == b.Id || ((areConcrete || HaveOneMaterial(a, b)) && HaveOneThickness(a, b) && !Retains(a) && !Retains(b));
    }

    private static bool HaveOneThickness(Wall a, Wall b) => Math.Abs(a.Thickness - b.Thickness) <= SameSize;

    private static bool HaveOneSection(LinearElement a, LinearElement b, double rotationOfB)
    {
        var (corners, others) = (Solids.Corners(a.Section), Solids.Corners(b.Section));
        var turn = Math.IEEERemainder(a.Rotation - rotationOfB, a.Section.Shape == SectionShape.Rectangle ? 180 : 360);
        return a.Section.Shape == b.Section.Shape
            && (a.Section.Shape == SectionShape.Circle || Math.Abs(turn) <= SameAngle)
            && corners.Count == others.Count
            && corners.Zip(others).All(pair => pair.First.DistanceTo(pair.Second) <= SameSize)
            && Math.Abs(a.Section.Area() / b.Section.Area() - 1) < 0.01;
    }

    private bool HaveOneMaterial(BuildingElement a, BuildingElement b) =>
        a.StiffnessFactor == b.StiffnessFactor
        && _keptAsDrawn.Contains(a.Id) == _keptAsDrawn.Contains(b.Id)
        && materials.KindOf(a) == materials.KindOf(b)
        && (a.Material == b.Material || (materials.IsConcrete(a) && HaveOneConcrete(a, b)));

    private bool HaveOneConcrete(BuildingElement a, BuildingElement b) =>
        materials.FckMpa(a) == materials.FckMpa(b) && materials.UnitWeight(a) == materials.UnitWeight(b);

    private bool Retains(Wall wall) => wall.Retaining == true || _retaining.Contains(wall.Id);

    private SupportSettings? SupportOf(Wall wall) => settings.Model.SupportsById?.GetValueOrDefault(wall.Id);
}
