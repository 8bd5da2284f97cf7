using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>What an element's material, size and marks say of it, before its place in the building is looked at.</summary>
internal enum Standing
{
    Structure,

    /// <summary>A wall or pier that is structure only if something needs it.</summary>
    Doubtful,
    Weight,
}

/// <summary>Weighs the evidence on each element by itself.</summary>
internal sealed class Materiality(IReadOnlyList<BuildingElement> elements, MaterialBook materials, Ledger ledger)
{
    /// <summary>No concrete member, wall or slab is cast this thin, in metres. Models draw surface finishes so.</summary>
    private const double ThinnestConcrete = 0.035;

    /// <summary>A post that is thinner than this is no concrete column.</summary>
    private const double ThinnestPost = 0.08;

    /// <summary>What is thicker than this is no mullion or pane, whatever it is called.</summary>
    private const double ThickestGlazing = 0.12;

    /// <summary>kN/m² of wall: two boards on each face of light studs.</summary>
    public const double StudWallWeight = 0.5;

    /// <summary>kN/m³: a dense mineral wool.</summary>
    private const double InsulationWeight = 1.2;

    /// <summary>Some programs mark everything as not bearing, the columns too.</summary>
    private readonly bool _marksMeanSomething =
        2 * elements.Count(element => element is Column or Beam && element.Evidence?.LoadBearing == false)
        <= elements.Count(element => element is Column or Beam);

    public Standing Of(BuildingElement element) =>
        !ledger.IsForced(element) && WhyOnlyWeight(element) is not null ? Standing.Weight
        : IsDoubtful(element) ? Standing.Doubtful
        : Standing.Structure;

    /// <summary>Of studs or panels. It is a partition unless it is marked as bearing and something needs it.</summary>
    public static bool IsLight(BuildingElement element, MaterialBook materials) =>
        element is Wall wall
        && materials.StatedKind(wall) switch
        {
            MaterialKind.Other or MaterialKind.Steel => true,
            MaterialKind.Unknown => wall.IsNamedStudWall(),
            _ => false,
        };

    public void KeepWeight(BuildingElement element)
    {
        var code = WhyOnlyWeight(element)!;
        ledger.KeepWeight(element, code, code == "tooThin" ? Severity.Warning : Severity.Info);
    }

    /// <summary>What gives only weight, and names no material, weighs as what it is called.</summary>
    /// <param name="floors">The ids of the slabs that are floors, if only in part.</param>
    public void WeighByName(IReadOnlySet<string> floors)
    {
        foreach (var element in ledger.WeightOnly.Where(element => materials.StatedKind(element) == MaterialKind.Unknown))
        {
            if (element is Wall wall && wall.IsNamedStudWall())
                materials.TakeAs(wall, MaterialKind.Other, StudWallWeight / wall.Thickness);
            else if (element is Slab slab && slab.IsNamedInsulation() && !floors.Contains(slab.Id))
                materials.TakeAs(slab, MaterialKind.Other, InsulationWeight);
        }
    }

    private string? WhyOnlyWeight(BuildingElement element)
    {
        var kind = materials.StatedKind(element);
        if (ledger.IsBarred(element) || element.Structural == false)
            return "notStructural";
        if (element.Evidence?.Class == SourceClass.Accessory && kind != MaterialKind.Concrete)
            return "accessory";
        if (Thickness(element) <= ThickestGlazing && element.Structural is null && element.IsNamedGlazing())
            return "accessory";
        return (element, kind) switch
        {
            (Slab, MaterialKind.Other) => "lightLayer",
            (Wall { Structural: null } wall, _) when IsLight(wall, materials) =>
                wall.Evidence?.LoadBearing == true ? null : "notStructural",
            (_, MaterialKind.Other) or (Wall, MaterialKind.Steel) => "notStructural",
            (not (Wall or Column or Footing), MaterialKind.Masonry) => "masonry",
            (Slab, _) when IsTooThin(element) => "floorFinish",
            _ => IsTooThin(element) ? "tooThin" : null,
        };
    }

    private bool IsDoubtful(BuildingElement element) =>
        (element, materials.StatedKind(element)) switch
        {
            (Wall or Column, MaterialKind.Masonry) or (Wall, MaterialKind.Timber) => true,
            (not Wall, _) or ({ Structural: true }, _) => false,
            _ when ledger.IsForced(element) => false,

            // A panel that is exported as a column or a beam is meant as structure.
            ({ Evidence.Class: SourceClass.Member }, _) => false,
            (Wall wall, MaterialKind.Concrete) => wall is { Evidence.LoadBearing: false, Retaining: not true } && _marksMeanSomething,

            // A building file that names no material means concrete. A model that names none does not know.
            (_, null) => element.Evidence is not null,
            _ => true,
        };

    private bool IsTooThin(BuildingElement element) =>
        Thickness(element) < (element is Column ? ThinnestPost : ThinnestConcrete) && materials.IsConcrete(element);

    private static double? Thickness(BuildingElement element) =>
        element switch
        {
            LinearElement member when member.Size() is var (width, depth) => Math.Min(width, depth),
            Wall wall => wall.Thickness,
            Slab slab => slab.Thickness,
            _ => null,
        };
}
