using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Architecture;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using Level = Autodesk.Revit.DB.Level;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>The runs and landings of monolithic stairs, once for each storey on which the stairs are placed.</summary>
internal static class StairReader
{
    public static bool IsMonolithic(Element component) =>
        component.Document.GetElement(component.GetTypeId())
            is StairsRunType { IsMonolithic: true }
                or StairsLandingType { IsMonolithic: true };

    public static List<BuildingElement> Read(ElementSource source, StairsRun run)
    {
        var stairs = run.GetStairs();
        var bottom = BaseOf(source, stairs);
        List<BuildingElement> parts = run.GetStairsPath().SelectMany(source.Model.Path).ToList() is [var foot, var head]
            ?
            [
                new StairFlight
                {
                    Id = source.Id,
                    Start = foot.Plan().At(bottom + run.BaseElevation.Metres()).ToPoint3(),
                    End = head.Plan().At(bottom + run.TopElevation.Metres()).ToPoint3(),
                    Width = run.ActualRunWidth.Metres().Tidy(),
                    Thickness = ((StairsRunType)run.Document.GetElement(run.GetTypeId())).StructuralDepth.Metres().Tidy(),
                    Riser = stairs.ActualRiserHeight.Metres().Tidy(),
                },
            ]
            : source.FitBody(ElementKind.Stair);
        return OnEveryStorey(stairs, parts);
    }

    public static List<BuildingElement> Read(ElementSource source, StairsLanding landing)
    {
        var stairs = landing.GetStairs();
        var slab = new Slab
        {
            Id = source.Id,
            Use = SlabUse.Landing,
            Top = (BaseOf(source, stairs) + landing.BaseElevation.Metres()).Tidy(),
            Thickness = landing.Thickness.Metres().Tidy(),
            Outline = source.Model.PlanRing(landing.GetFootprintBoundary()),
        };
        return OnEveryStorey(stairs, [slab]);
    }

    private static double BaseOf(ElementSource source, Stairs stairs) =>
        !IsMonolithic(source.Element)
            ? throw new InputRefusedException(source.Log.Text("read.assembledStairs"))
            : source.Model.Elevation(stairs, BuiltInParameter.STAIRS_BASE_LEVEL_PARAM, BuiltInParameter.STAIRS_BASE_OFFSET)
                ?? throw new UnfitShapeException("shape.empty");

    /// <summary>Multistorey stairs keep one element for all storeys of the same height.</summary>
    private static List<BuildingElement> OnEveryStorey(Stairs stairs, List<BuildingElement> parts)
    {
        var document = stairs.Document;
        if (!stairs.MultistoryStairsId.IsValid() || document.GetElement(stairs.MultistoryStairsId) is not MultistoryStairs multistorey)
            return parts;
        double ElevationOf(ElementId level) => ((Level)document.GetElement(level)).ProjectElevation.Metres();
        var own = ElevationOf(stairs.get_Parameter(BuiltInParameter.STAIRS_BASE_LEVEL_PARAM).AsElementId());
        return
        [
            .. multistorey
                .GetStairsPlacementLevels(stairs)
                .Select(ElevationOf)
                .Order()
                .SelectMany(level => parts.Select(part => Raised(part, level - own))),
        ];
    }

    private static BuildingElement Raised(BuildingElement part, double rise) =>
        part switch
        {
            StairFlight flight => flight with
            {
                Start = flight.Start with { Z = (flight.Start.Z + rise).Tidy() },
                End = flight.End with { Z = (flight.End.Z + rise).Tidy() },
            },
            Slab slab => slab with { Top = (slab.Top + rise).Tidy() },
            _ => throw new UnfitShapeException("shape.irregular"),
        };
}
