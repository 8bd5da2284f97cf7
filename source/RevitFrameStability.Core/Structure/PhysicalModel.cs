using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Structure;

/// <summary>
/// The structure as solids, in the building's own axes, tidied: straight pieces, none drawn twice, beams at their full depth and in
/// their planes, columns from foot to head and reaching the floors that they hold. Facets of one element share its id,
/// and like pieces that continue one another are one element.
/// </summary>
internal sealed record PhysicalModel
{
    /// <summary>As it was given, in its own coordinates.</summary>
    public required Building Drawn { get; init; }

    public required LocalFrame Frame { get; init; }

    public required MaterialBook Materials { get; init; }

    public required PieceLikeness Likeness { get; init; }

    public required IReadOnlyList<Column> Columns { get; init; }

    public required IReadOnlyList<PlacedBeam> Beams { get; init; }

    public required IReadOnlyList<Brace> Braces { get; init; }

    public required IReadOnlyList<Wall> Walls { get; init; }

    public required IReadOnlyList<FloorSlab> Slabs { get; init; }

    public required IReadOnlyList<Footing> Footings { get; init; }

    public required IReadOnlyList<Slab> GroundSlabs { get; init; }

    /// <summary>The ids of the walls that are taken as weight, although they may be meant to brace the frame.</summary>
    public required IReadOnlyList<string> PossibleBracing { get; init; }

    public required Ground Ground { get; init; }

    /// <summary>By id, the roles that are not simply what the element is drawn as.</summary>
    public required IReadOnlyDictionary<string, Assignment> Roles { get; init; }

    /// <summary>Ramps, landings, sloping roofs and flights: they are no floors, and pass their loads to the nearest structure.</summary>
    public required IReadOnlyList<BuildingElement> Unbracing { get; init; }

    public required IReadOnlyList<AppliedLoad> Loads { get; init; }

    public IEnumerable<BuildingElement> Members =>
        Columns
            .Concat<BuildingElement>(Beams.Select(beam => beam.Beam))
            .Concat(Braces)
            .Concat(Walls)
            .Concat(Slabs.Select(slab => slab.Slab));

    public static PhysicalModel Of(Building building, CheckSettings settings, Ledger ledger)
    {
        var roles = Classifier.Classify(building, settings, ledger);
        var (frame, materials, footings) = (roles.Frame, roles.Materials, roles.Footings);
        var (columns, beams, walls) = (roles.Columns, roles.Beams, roles.Walls);
        var levelling = new Levelling(materials, ledger);
        var slabs = levelling.Place(roles.Floors);
        var (likeness, floorTops) = (new PieceLikeness(materials, settings), new FloorTops(slabs, beams));
        var (lines, footingTops) = (new LineJoinery(likeness, floorTops), new FootingTops(footings, ledger));
        var model = new PhysicalModel
        {
            Drawn = building,
            Frame = frame,
            Materials = materials,
            Likeness = likeness,
            Columns = [.. lines.Joined(columns).SelectMany(footingTops.Above)],
            Beams = levelling.Place(lines.Joined(beams, roles.DrawnBeams, columns), slabs, roles.GroundSlabs),
            Braces = roles.Braces,
            Walls =
            [
                .. new WallJoinery(likeness, floorTops)
                    .Joined(walls)
                    .Select(new FilledOpenings(slabs, beams).Closed)
                    .SelectMany(footingTops.Above),
            ],
            Slabs = slabs,
            Footings = footings,
            GroundSlabs = roles.GroundSlabs,
            PossibleBracing = roles.PossibleBracing,
            Ground = roles.Ground,
            Roles = ledger.Roles,
            Unbracing = roles.Unbracing,
            Loads = [.. building.Loads.Concat(settings.Loads.Applied ?? []).Select(frame.ToLocal)],
        };
        return UprightEnds.Joined(model, ledger);
    }
}
