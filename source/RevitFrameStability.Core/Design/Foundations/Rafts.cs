using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Checks;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Foundations;

/// <summary>Tells the footings that bend from those that settle as one body, and describes them as plates.</summary>
internal sealed class Rafts(BuildingAnalysis analysis, FootingLayout layout, Soil soil)
{
    /// <summary>A wall stiffens a raft with no more of its height than a storey, however it is cut.</summary>
    private const double TallestRib = 3;

    /// <returns>Null for a footing that is checked as a rigid body.</returns>
    public RaftModel? Of(LoadedFooting footing)
    {
        if (footing.Stems.Count == 0 || footing.Piles.Count > 0)
            return null;
        var drawn = footing.Footing;
        var weight = analysis.Model.Materials.UnitWeight(drawn) * drawn.Thickness;
        var section = new RaftSection(drawn.Thickness, ModulusOf(drawn), weight, soil.SubgradeModulus);
        if (footing.Type != FootingType.Raft && !IsTooWideToBeRigid(footing, section.ElasticLength))
            return null;
        var feet = layout.FeetOf(footing);
        var walls = feet.Select(foot => foot.Supports[0].Element).OfType<Wall>();
        return new(section, feet, [.. walls.SelectMany(wall => RibsOf(wall, drawn.Footprint()))], analysis.Model.Physical.Frame.ToGlobal);
    }

    /// <summary>It is wider than a load spreads, and some of it lies beyond the reach of all its loads.</summary>
    private static bool IsTooWideToBeRigid(LoadedFooting footing, double elasticLength)
    {
        var plan = footing.Footing.Footprint();
        return !plan.Grown(-elasticLength).IsEmpty
            && !plan.Less(Polygons.Union(footing.Stems.Select(stem => stem.Plan.Grown(elasticLength)))).IsEmpty;
    }

    private double ModulusOf(BuildingElement element) => analysis.Builder.ModulusOf(element, analysis.Ultimate.Stiffness.Gross);

    /// <summary>The stretches of a wall that stand on the raft, between its doors.</summary>
    private IEnumerable<RaftRib> RibsOf(Wall wall, Region plan)
    {
        var line = wall.Line();
        var doors = wall.Voids().Where(gap => gap.Heights.From <= wall.Base + Tolerances.Step).Select(gap => gap.Along).ToList();
        return from part in wall.Footprint().ClippedTo(plan).Parts()
               from solid in Interval.Spanning(part.Corners().Select(line.PositionOf)).Without(doors)
               where solid.Length > Tolerances.Step
               select new RaftRib(
                   new(line.At(solid.From), line.At(solid.To)),
                   wall.Thickness,
                   Math.Min(wall.Heights().Length, TallestRib),
                   ModulusOf(wall)
               );
    }
}
