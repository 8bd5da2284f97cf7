using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>Chooses how a floor is modelled, and says why.</summary>
internal static class SlabModelChoice
{
    /// <summary>NBR 15421 8.3.1: a concrete floor may be taken as rigid while its span is under three times its depth.</summary>
    private const double LongestRigid = 3;

    /// <summary>Seismic codes call a floor irregular at 50 % of openings; its stiffness in plane is in doubt well before.</summary>
    private const double MostOpenings = 0.3;

    /// <summary>A neck narrower than this share of the floor's least width bends in plan.</summary>
    private const double NarrowestNeck = 0.4;

    /// <param name="isFlatSlab">Whether a column meets it with no beam or wall to carry it there.</param>
    /// <param name="carriesMembers">Whether something stands on the slab that has no other way to the ground, or a ramp bears on
    /// it.</param>
    public static SlabModel For(FloorPlate plate, bool isFlatSlab, bool carriesMembers, SlabModel? given, RunLog log)
    {
        var ids = plate.Slabs.Select(slab => slab.Slab.Id).ToList();
        if (given == SlabModel.Grillage && isFlatSlab)
            log.Warn("grillageOnFlatSlab", ids);
        if (given is SlabModel.Grillage or SlabModel.Shells)
            return given.Value;
        if (carriesMembers)
        {
            log.Add(given is null ? Severity.Info : Severity.Warning, "slabCarriesMembers", ids);
            return SlabModel.Shells;
        }

        var reason = isFlatSlab ? "flatSlab" : WhyNotRigid(plate);
        if (given is not null)
        {
            if (reason is not null)
                log.Info(reason == "flatSlab" ? "diaphragmOnFlatSlab" : "diaphragmInDoubt", ids);
            return given.Value;
        }

        log.Info(reason ?? "floorIsRigid", ids);
        log.Assume("model.slabs", reason is null ? SlabModel.Diaphragm : SlabModel.Shells);
        return reason is null ? SlabModel.Diaphragm : SlabModel.Shells;
    }

    /// <summary>The plan that a floor encloses, with the slits that its beams leave between slabs closed.</summary>
    public static Region Closed(FloorPlate plate) =>
        plate.Slabs.Count == 1 ? plate.Region : plate.Region.Grown(Tolerances.Step).Grown(-Tolerances.Step);

    public static Region Filled(Region region) => Polygons.Union(region.Parts().Select(part => Polygons.Factory.CreatePolygon(part.Shell)));

    private static string? WhyNotRigid(FloorPlate plate)
    {
        var region = Closed(plate);
        if (region.Area < (1 - MostOpenings) * Filled(region).Area)
            return "floorHasLargeOpenings";
        var along = new Point2(1, 0).Turned(LocalFrame.MainDirection(region.Rings().SelectMany(ring => Segment2.Around(ring))));
        var sides = Interval.Between(region.Extent(along).Length, region.Extent(along.Left).Length);
        if (sides.To > LongestRigid * sides.From)
            return "floorIsLong";

        // Shrinking the plan parts it at its necks, and leaves nothing of one that is all narrow wings.
        var trunks = Filled(region).Grown(-NarrowestNeck * sides.From / 2).Parts().Count(part => part.Area > 0.002 * region.Area);
        var bridged = Shrunk(region, NarrowestNeck * sides.From / 8).Parts().Count(part => part.Area > 0.1 * region.Area);
        return trunks == 1 && bridged == 1 ? null : "floorHasNeck";
    }

    /// <summary>An opening grows by half its own size at most, so that only those which take over half of a row part the plan.</summary>
    private static Region Shrunk(Region region, double by)
    {
        var openings = region.Parts().SelectMany(part => part.Holes).Select(hole => Polygons.Factory.CreatePolygon(hole));
        var grown = openings.Select(opening => opening.Grown(Math.Min(by, opening.EnvelopeInternal.MaxExtent / 2)));
        return Filled(region).Grown(-by).Less(Polygons.Union(grown));
    }
}
