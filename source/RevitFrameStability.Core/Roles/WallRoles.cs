using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>Gives their roles to the walls and piers that are not plainly concrete structure.</summary>
internal sealed class WallRoles(MaterialBook materials, Ledger ledger)
{
    /// <summary>A timber panel has about this share of the shear modulus that an isotropic one of its E would have.</summary>
    private const double TimberPanel = 0.15;

    /// <summary>The ids of the walls that are taken as weight, although they may be meant to brace the frame.</summary>
    public List<string> PossibleBracing { get; } = [];

    /// <summary>Returns those that bear, and sets the rest aside as weight.</summary>
    public List<BuildingElement> Bearing(
        List<Upright> doubtful,
        List<Upright> frame,
        IReadOnlyList<Beam> beams,
        IEnumerable<FloorSlab> slabs,
        Ground ground
    )
    {
        if (doubtful.Count == 0)
            return [];
        var reasons = new BearingWalls(frame, doubtful, beams, slabs).Find();
        foreach (var wall in doubtful.Where(wall => wall.Element.Structural == true || ledger.IsForced(wall.Element)))
            reasons.TryAdd(wall, "statedBearing");
        foreach (var wall in MayBrace(doubtful, frame, reasons, ground))
        {
            // Exporters mark masonry infill as bearing too often for the mark to count there.
            if (IsUnknown(wall.Element) && wall.Element.Evidence?.LoadBearing == true)
                reasons[wall] = "markedBearing";
            else
                PossibleBracing.Add(wall.Element.Id);
        }

        foreach (var wall in doubtful.Where(wall => !reasons.ContainsKey(wall)))
            KeepWeight(wall.Element);
        return [.. doubtful.Where(reasons.ContainsKey).Select(wall => AsStructure(wall.Element, reasons[wall]))];
    }

    /// <summary>Possible shear walls: of unknown material or marked as bearing, a storey high, and stacked down to the soil.</summary>
    private List<Upright> MayBrace(List<Upright> doubtful, List<Upright> frame, Dictionary<Upright, string> bearing, Ground ground)
    {
        var candidates = doubtful.Where(wall =>
            !bearing.ContainsKey(wall)
            && wall.Element is Wall
            && !Materiality.IsLight(wall.Element, materials)
            && wall.Heights.Length >= Storeys.Lowest
            && (wall.Element.Evidence?.LoadBearing ?? IsUnknown(wall.Element))
        );
        var walls = new SpaceIndex<Upright>([.. frame.Where(upright => upright.Element is Wall), .. doubtful], wall => wall.Bounds);
        var infill = doubtful.Where(wall => !bearing.ContainsKey(wall)).ToHashSet(ReferenceEqualityComparer.Instance);
        var found = new List<Upright>();
        foreach (var wall in candidates.OrderBy(wall => wall.Foot))
        {
            var continuesAWall = walls
                .Near(wall.Plan.Bounds(new(wall.Foot - 1, wall.Foot)), 0)
                .Any(other =>
                    other.Foot < wall.Foot - 1 && !infill.Contains(other) && other.Plan.AreaShared(wall.Plan) > 0.25 * wall.Plan.Area
                );
            if (wall.Foot <= ground.SoilLevel + Tolerances.EndOverlap || continuesAWall)
            {
                found.Add(wall);
                infill.Remove(wall);
            }
        }

        return found;
    }

    private bool IsUnknown(BuildingElement wall) => materials.StatedKind(wall) is null or MaterialKind.Unknown;

    private void KeepWeight(BuildingElement wall)
    {
        var (code, severity) = materials.StatedKind(wall) switch
        {
            MaterialKind.Concrete => ("markedNonBearing", Severity.Warning),
            MaterialKind.Masonry => ("masonry", Severity.Info),
            _ when Materiality.IsLight(wall, materials) => ("notStructural", Severity.Info),
            _ when IsUnknown(wall) && wall.Evidence?.LoadBearing != false => ("wallMaterialUnknown", Severity.Warning),
            _ => ("notStructural", Severity.Info),
        };
        ledger.KeepWeight(wall, code, severity);
    }

    private BuildingElement AsStructure(BuildingElement wall, string reason)
    {
        var kind = materials.StatedKind(wall) ?? MaterialKind.Unknown;
        if (kind == MaterialKind.Concrete)
        {
            ledger.Assign(wall, ElementRole.Wall, "bearsDespiteMark");
            ledger.Log.Info("bearsDespiteMark", [wall.Id]);
            return wall;
        }

        // In doubt it is as heavy as concrete, and as soft as masonry.
        if (kind == MaterialKind.Unknown && wall is Wall studs && studs.IsNamedStudWall())
            materials.TakeAs(wall, MaterialKind.Masonry, Materiality.StudWallWeight / studs.Thickness);
        else if (kind is not (MaterialKind.Masonry or MaterialKind.Timber))
            materials.TakeAs(wall, MaterialKind.Masonry, materials.UnitWeight(wall));
        ledger.Assign(wall, ElementRole.BearingWall, reason);
        ledger.Log.Add(
            ledger.Basis.Elsewhere.SeverityOf(wall, materials),
            kind switch
            {
                MaterialKind.Masonry => "bearingMasonry",
                MaterialKind.Timber => "bearingTimber",
                _ => "bearingUnknown",
            },
            [wall.Id]
        );
        return kind == MaterialKind.Timber ? wall with { StiffnessFactor = wall.StiffnessFactor ?? TimberPanel } : wall;
    }
}
