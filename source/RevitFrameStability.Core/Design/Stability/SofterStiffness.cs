using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>Lowers the default factor of walls or of columns where a first solve shows that the standard does not allow it.</summary>
internal static class SofterStiffness
{
    /// <summary>Under this γz, second order stays negligible even with half the stiffness.</summary>
    private const double HarmlessGammaZ = 1.05;

    /// <returns>Null where the stiffness of the analysis stands.</returns>
    public static Stiffness? For(BuildingAnalysis analysis)
    {
        var (rules, log, stiffness) = (analysis.Basis.Stability, analysis.Log, analysis.Ultimate.Stiffness);
        if (rules.SoftensCrackedWalls && CrackedWalls.Find(analysis) is [_, ..] walls)
        {
            log.Info("wallsCrack", walls, GlobalSecondOrder.CrackedShare);
            log.Revise("stiffness.walls", GlobalSecondOrder.CrackedShare);
            return stiffness with { Walls = GlobalSecondOrder.CrackedShare };
        }

        if (rules.SoftensLightColumns && SwaysOnLightColumns(analysis))
        {
            // With so little axial force a column cracks as a beam does.
            log.Info("lightColumns", [], Stiffness.OfBeams);
            log.Revise("stiffness.columns", Stiffness.OfBeams);
            return stiffness with { Columns = Stiffness.OfBeams };
        }

        return null;
    }

    /// <summary>The ids of a block's light columns, where it has under four storeys and they are most of its columns.</summary>
    public static List<string> LightColumns(BuildingAnalysis analysis, Block block)
    {
        if (GammaZ.StoreysOf(block) >= GlobalStability.MinimumStoreysForGammaZ)
            return [];
        var (model, forces) = (analysis.Model, new FirstOrderForces(analysis.Ultimate, analysis.Loads.Ultimate, _ => 1));
        var heads = block.Floors.SelectMany(floor => floor.Nodes).ToHashSet();
        var columns = Enumerable
            .Range(0, model.Bars.Count)
            .Where(index => model.Bars[index] is { Role: BarRole.Column } bar && heads.Contains(model.Masters[bar.End]))
            .ToList();
        bool IsLight(int index)
        {
            var bar = model.Bars[index];
            if (!model.Materials.IsConcrete(bar.Element))
                return false;
            var fcd = DesignStrengths.KpaPerMpa * model.Materials.FckMpa(bar.Element) / NbrMaterials.Normal.Concrete;
            var axial = forces.Of(response => [response.Bar(index).Start.AsMemberForces()]).Max(one => one.Stations[0].N);
            return axial < GlobalStability.LightColumnRatio * bar.Section.Properties.Area * fcd;
        }

        var light = columns.FindAll(IsLight);
        return 2 * light.Count > columns.Count ? [.. light.SelectMany(index => model.Bars[index].Ids)] : [];
    }

    /// <summary>The factor is one for all columns, so a low annex does not soften a tower beside it.</summary>
    private static bool SwaysOnLightColumns(BuildingAnalysis analysis)
    {
        var blocks = analysis.Model.Blocks;
        bool Sways(Block block) =>
            Enum.GetValues<Axis>().Any(axis => new GammaZ(analysis, block, axis).Worst is { GammaZ: null or > HarmlessGammaZ });
        return blocks.All(block => GammaZ.StoreysOf(block) < GlobalStability.MinimumStoreysForGammaZ)
            && blocks.Any(block => Sways(block) && LightColumns(analysis, block).Count > 0);
    }
}
