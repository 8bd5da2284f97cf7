using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Files.Validation;

/// <summary>Gathers the faults of a building's parts. The bounds are wide: they catch a wrong unit, not a bold design.</summary>
internal sealed class BuildingRules(Texts texts)
{
    private const double SmallestSize = 1e-5;
    private const double LargestSection = 15;
    private const double LargestThickness = 7;
    private const double LargestElement = 1500;
    private const double LargestStoreyPiece = 1000;

    /// <summary>Survey coordinates reach 10,000 km.</summary>
    private const double FarthestCoordinate = 1e8;

    private readonly FaultList _faults = new(texts);

    public void CheckIds(IEnumerable<string> ids)
    {
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (var id in ids)
        {
            _faults.Owner = id;
            if (string.IsNullOrWhiteSpace(id))
                _faults.Add("id", texts.Text("building.emptyId"));
            else if (!seen.Add(id))
                _faults.Add("id", texts.Text("building.repeatedId"));
        }
    }

    public void Check(Material material)
    {
        _faults.Owner = material.Id;
        if (material.Kind is MaterialKind.Concrete or MaterialKind.Unknown)
            _faults.Within("fck", material.Fck, 5, 130, Quantity.Strength);
        _faults.Within("elasticModulus", material.ElasticModulus, material.Kind == MaterialKind.Steel ? 1000 : 0, 1e6, Quantity.Modulus);
        _faults.Within("unitWeight", material.UnitWeight, 0, 120, Quantity.UnitWeight);
    }

    public void Check(AppliedLoad load)
    {
        _faults.Owner = load.Id;
        if (load.Points.Count == 0)
            _faults.Add("points", texts.Text("building.noPoints"));
        CheckExtent("points", [.. load.Points]);
        var (least, largest, quantity) = load.Points.Count switch
        {
            1 => (-1e6, 1e6, Quantity.Force),
            2 => (-1e4, 1e4, Quantity.LineLoad),
            _ => (0, 200, Quantity.AreaLoad),
        };
        CheckLoads(load.Dead, load.Live, largest, quantity, least);
    }

    public void Check(BuildingElement element, IReadOnlySet<string> materials)
    {
        _faults.Owner = element.Id;
        if (element.Material is { } material && !materials.Contains(material))
            _faults.Add("material", UnknownMaterial(material, materials));
        _faults.Within("stiffnessFactor", element.StiffnessFactor, 0.001, 2, Quantity.Fraction);
        if (element.Reinforcement is { } reinforcement)
            SteelRules.Check(reinforcement, (element as LinearElement)?.Section, _faults);
        switch (element)
        {
            case LinearElement member:
                Check(member);
                break;
            case Slab slab:
                CheckThickness(slab, slab.Thickness);
                CheckOutlines(slab.Top, [slab.Outline, .. slab.Openings]);
                _faults.Within(
                    "slope",
                    slab.Slope is { } slope ? Math.Max(Math.Abs(slope.X), Math.Abs(slope.Y)) : null,
                    0,
                    1000,
                    Quantity.Plain
                );
                CheckLoads(slab.Dead, slab.Live, 200, Quantity.AreaLoad);
                break;
            case Wall wall:
                Check(wall);
                break;
            case Footing footing:
                _faults.Within(
                    "thickness",
                    footing.Thickness,
                    SmallestSize,
                    footing.Type is FootingType.Pile or null ? 150 : LargestSection,
                    Quantity.MemberSize
                );
                CheckOutlines(footing.Top, [footing.Outline]);
                break;
            case StairFlight stair:
                CheckThickness(stair, stair.Thickness);
                _faults.Within("width", stair.Width, SmallestSize, 80, Quantity.MemberSize);
                _faults.Within("riser", stair.Riser, 0, 5, Quantity.MemberSize);
                CheckExtent("end", [stair.Start, stair.End]);
                break;
        }
    }

    public void Check(CheckSettings settings)
    {
        foreach (var load in settings.Loads.Applied ?? [])
            Check(load);
        _faults.Owner = null;
        _faults.Within("model.groundElevation", settings.Model.GroundElevation, -FarthestCoordinate, FarthestCoordinate, Quantity.Plain);
        _faults.Within("seismic.baseElevation", settings.Seismic?.BaseElevation, -FarthestCoordinate, FarthestCoordinate, Quantity.Plain);
        _faults.Within(
            "foundations.retainedLevel",
            settings.Foundations.RetainedLevel,
            -FarthestCoordinate,
            FarthestCoordinate,
            Quantity.Plain
        );
        foreach (var (key, forces) in new[] { ("wind.forcesX", settings.Wind.ForcesX), ("wind.forcesY", settings.Wind.ForcesY) })
            _faults.Within(key, forces?.DefaultIfEmpty().MaxBy(Math.Abs), -1e5, 1e5, Quantity.Force);
    }

    public void ThrowIfBroken() => _faults.ThrowIfAny();

    private string UnknownMaterial(string material, IReadOnlySet<string> known) =>
        known.Count == 0 || _faults.IsFull
            ? texts.Text("building.noMaterial", JsonSource.Shorten(material))
            : texts.Text(
                "building.unknownMaterial",
                JsonSource.Shorten(material),
                Spelling.Nearest(material, known.Select(JsonSource.Shorten))
            );

    private void Check(LinearElement member)
    {
        var section = member.Section;
        var largest = member.IsSaidNotToBear ? LargestElement : LargestSection;
        switch (section.Shape)
        {
            case SectionShape.Rectangle:
                Size("section.width", section.Width, largest);
                Size("section.depth", section.Depth, largest);
                break;
            case SectionShape.Circle:
                Size("section.diameter", section.Diameter, largest);
                break;
            case SectionShape.Polygon when section.Points is { Count: >= 3 and <= FileLimits.OutlinePoints } points:
                var (width, depth) = (points.Max(p => p.X) - points.Min(p => p.X), points.Max(p => p.Y) - points.Min(p => p.Y));
                Size("section.points", Math.Max(width, depth), largest);
                CheckPolygon(points, section.Holes ?? []);
                break;
            default:
                _faults.Add("section.points", texts.Text("building.polygonPoints", FileLimits.OutlinePoints));
                break;
        }

        _faults.Within("rotation", member.Rotation, -3600, 3600, Quantity.Plain);
        CheckExtent("end", [member.Start, member.End, .. (member as Beam)?.Via ?? []]);
        if (member is Beam beam)
            CheckLoads(beam.Dead, beam.Live, 1000, Quantity.LineLoad);
    }

    private void CheckPolygon(IReadOnlyList<Point2> outline, IReadOnlyList<IReadOnlyList<Point2>> holes)
    {
        if (outline.Count + holes.Sum(hole => hole.Count) > FileLimits.OutlinePoints)
            _faults.Add("section.holes", texts.Text("building.tooManyPoints", FileLimits.OutlinePoints));
        else if (holes.Any(hole => hole.Distinct().Count() < 3) || (holes.Count > 0 && !Polygons.Of(outline, holes).IsValid))
            _faults.Add("section.holes", texts.Text("building.badHole"));
        else if (CrossingLimit.IsPassedBy(outline))
            _faults.Add("section.points", texts.Text("building.tangled", FileLimits.OutlineCrossings));
    }

    private void Check(Wall wall)
    {
        CheckThickness(wall, wall.Thickness);
        Point2[] path = [wall.Start, .. wall.Via ?? [], wall.End];
        CheckExtent("end", [.. path.Select(point => new Point3(point.X, point.Y, wall.Base)), new(wall.End.X, wall.End.Y, wall.Top)]);
        if (wall.Top < wall.Base)
            _faults.Add("top", texts.Text("building.topBelowBase", wall.Top, wall.Base));
        if (wall.Openings.Count > FileLimits.WallOpenings)
            _faults.Add("openings", texts.Text("json.tooManyItems", FileLimits.WallOpenings));
        foreach (var opening in wall.Openings)
        {
            _faults.Within("openings.offset", opening.Offset, -LargestElement, LargestElement, Quantity.BuildingSize);
            _faults.Within("openings.sill", opening.Sill, -LargestStoreyPiece, LargestStoreyPiece, Quantity.StoreyHeight);
            _faults.Within("openings.width", opening.Width, 0, LargestElement, Quantity.BuildingSize);
            _faults.Within("openings.height", opening.Height, 0, LargestElement, Quantity.BuildingSize);
        }
    }

    private void CheckThickness(BuildingElement element, double thickness) =>
        _faults.Within(
            "thickness",
            thickness,
            SmallestSize,
            element.IsSaidNotToBear ? LargestElement : LargestThickness,
            Quantity.MemberSize
        );

    private void CheckLoads(double? dead, double? live, double largest, Quantity quantity, double least = 0)
    {
        _faults.Within("dead", dead, least, largest, quantity);
        _faults.Within("live", live, least, largest, quantity);
    }

    private void CheckOutlines(double elevation, IReadOnlyList<Point2>[] outlines)
    {
        CheckExtent("outline", [.. outlines.SelectMany(outline => outline).Select(point => new Point3(point.X, point.Y, elevation))]);
        if (outlines.Any(outline => outline.Count <= FileLimits.OutlinePoints && CrossingLimit.IsPassedBy(outline)))
            _faults.Add("outline", texts.Text("building.tangled", FileLimits.OutlineCrossings));
    }

    private void CheckExtent(string key, ReadOnlySpan<Point3> points)
    {
        double plan = 0,
            rise = 0,
            farthest = 0;
        foreach (var point in points)
        {
            plan = Math.Max(plan, Math.Max(Math.Abs(point.X - points[0].X), Math.Abs(point.Y - points[0].Y)));
            rise = Math.Max(rise, Math.Abs(point.Z - points[0].Z));
            farthest = Math.Max(farthest, Math.Max(Math.Abs(point.Z), Math.Max(Math.Abs(point.X), Math.Abs(point.Y))));
        }

        if (points.Length > FileLimits.OutlinePoints)
            _faults.Add(key, texts.Text("building.tooManyPoints", FileLimits.OutlinePoints));
        else if (farthest > FarthestCoordinate)
            _faults.Add(key, Quantity.BuildingSize.Fault(farthest, 0, FarthestCoordinate, texts)!);
        else if (
            (
                Quantity.StoreyHeight.Fault(rise, 0, LargestStoreyPiece, texts)
                ?? Quantity.BuildingSize.Fault(plan, 0, LargestElement, texts)
            ) is
            { } fault
        )
            _faults.Add(key, texts.Text("building.extent", fault));
    }

    private void Size(string key, double? value, double largest)
    {
        if (value is null)
            _faults.Add(key, texts.Text("building.missingSize"));
        _faults.Within(key, value, SmallestSize, largest, Quantity.MemberSize);
    }
}
