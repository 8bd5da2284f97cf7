using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Foundations;

/// <summary>Sets a building on soil springs, where the settings give a subgrade modulus.</summary>
internal static class SoilSprings
{
    /// <summary>A strip or a raft spreads a load no further than this many times its thickness.</summary>
    private const double Spread = 4;

    /// <summary>The model on its springs: from the footings that are drawn, and elsewhere from those that are needed on rigid ground.</summary>
    public static AnalyticalModel Under(AnalyticalModel model, BuildingLoads loads, DesignBasis basis, CancellationToken cancellation)
    {
        if (basis.Settings.Foundations.SubgradeModulus is not { } modulus)
            return model;
        var (layout, beds, shares) = (new FootingLayout(model), new List<RigidBed>(), new List<BedShare>());
        void Add(FootingType type, Region plan, double underside, IEnumerable<AnalyticalSupport> supports)
        {
            var held = supports.Where(support => support.Restraint is { Horizontal: null, Vertical: null, Rotational: null }).ToList();
            if (held.Count > 0 && type is FootingType.Pad or FootingType.Combined)
                beds.Add(new(PlanMoments.Of(plan.Rings()), underside, held.ConvertAll(support => support.Node)));
            else if (held.Count > 0)
                shares.AddRange(SharesOf(model, type, plan, held));
        }

        foreach (var footing in layout.All.Where(footing => footing.Stems.Count > 0))
        {
            if (footing.Type is FootingType.Pile or FootingType.PileCap)
                basis.Log.Warn("pilesStayRigid", footing.Ids);
            else
                Add(footing.Type, Working(footing), footing.Underside, footing.Supports);
        }

        if (layout.Bare.Count > 0)
        {
            var rigid = new BuildingAnalysis(model, loads, new(basis.Settings, new()), cancellation);
            foreach (var (stem, plan, needed) in new NeededFootings(rigid, new(rigid, []), basis.Soil).Of(layout.Bare))
            {
                basis.Log.Warn(needed.Width is null ? "supportStaysRigid" : "springsFromNeededFootings", needed.ElementIds);
                Add(needed.Type, plan, model.Nodes[stem.Supports[0].Node].Z, needed.Width is null ? [] : stem.Supports);
            }
        }

        return model with
        {
            Soil = new(model.Nodes, modulus, beds, shares),
        };
    }

    private static Region Working(LoadedFooting footing) =>
        footing.Type is FootingType.Pad or FootingType.Combined
            ? footing.Footing.Footprint()
            : footing
                .Footing.Footprint()
                .ClippedTo(Polygons.Union(footing.Stems.Select(stem => stem.Plan.Grown(Spread * footing.Footing.Thickness))));

    /// <summary>The rest of a raft takes the moment of a share that lies to one side, so there a share is centred on its column or wall.</summary>
    private static IEnumerable<BedShare> SharesOf(AnalyticalModel model, FootingType type, Region plan, List<AnalyticalSupport> supports)
    {
        const double leastArea = 1e-6;
        var parts = Plans.Share(plan, [.. supports.Select(support => (IReadOnlyList<Point2>)[model.Nodes[support.Node].Plan()])]);
        foreach (var (support, part) in supports.Zip(parts))
        {
            var node = model.Nodes[support.Node].Plan();
            var (moments, offset) =
                part.Area > leastArea
                    ? (PlanMoments.Of(part.Rings()).Central, part.Centre() - node)
                    : (new(leastArea, default, 0, 0, 0), default);
            var along = support.Element is Wall wall ? wall.Line().Direction : default;
            yield return new(
                support.Node,
                moments,
                node + (type == FootingType.Raft ? along * offset.Dot(along) : offset),
                support.Restraint.Kind == SupportKind.Pinned
            );
        }
    }
}
