using Autodesk.Revit.DB;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>Floors, roofs and foundation slabs. A level floor is read from its sketch, which no join cuts; any other from its body.</summary>
internal static class FloorReader
{
    /// <summary>m: a floor whose box is no higher than its layers by this much is level.</summary>
    private const double Flatness = 0.005;

    /// <summary>m²: what a shaft leaves of a floor below this is a sliver.</summary>
    private const double LeastArea = 0.01;

    public static List<BuildingElement> Read(ElementSource source, ElementKind kind, CoreLayer? core, FloorOpenings openings)
    {
        if (
            source.Element is not Floor floor
            || core is null
            || floor.get_BoundingBox(null) is not { } box
            || (box.Max.Z - box.Min.Z).Metres() > core.Whole + Flatness
            || SketchLoops.Enclosed(source.Model, floor.SketchId, point => point.Plan()) is not { IsEmpty: false } sketched
        )
        {
            return source.FitBody(kind).ConvertAll(part => part is Slab slab ? ToCore(source, slab, core) : part);
        }

        var top = (source.Model.Elevation(box.Max.Z) - core.Before).Tidy();
        var net = openings.Through(source, floor, top - core.Thickness / 2).Aggregate(sketched, (area, opening) => area.Less(opening));
        var parts = net.Parts()
            .Where(part => part.Area > LeastArea)
            .OrderByDescending(part => part.Area)
            .Select(part => part.Rings())
            .ToList();
        if (parts.Count == 0)
            throw new UnfitShapeException("shape.empty");
        return kind == ElementKind.Footing && parts.Exists(rings => rings.Count > 1)
            ? source.FitBody(kind)
            : parts.ConvertAll(
                BuildingElement (rings) =>
                    kind == ElementKind.Footing
                        ? new Footing
                        {
                            Id = source.Id,
                            Top = top,
                            Thickness = core.Thickness,
                            Outline = rings[0],
                        }
                        : new Slab
                        {
                            Id = source.Id,
                            Top = top,
                            Thickness = core.Thickness,
                            Outline = rings[0],
                            Openings = [.. rings.Skip(1)],
                        }
            );
    }

    private static Slab ToCore(ElementSource source, Slab whole, CoreLayer? core)
    {
        var use = source.Element is RoofBase ? SlabUse.Roof : whole.Use;
        if (core is null || whole.Thickness <= core.Before + core.After)
            return whole with { Use = use };
        var rise = whole.Slope?.Length ?? 0;
        return whole with
        {
            Use = use,
            Top = (whole.Top - core.Before * Math.Sqrt(1 + rise * rise)).Tidy(),
            Thickness = (whole.Thickness - core.Before - core.After).Tidy(),
        };
    }
}
