using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>A row for each floor. One that several blocks share, or that lies under the ground, is listed with the first block.</summary>
internal static class StoreyTable
{
    public static List<StoreyResult> Of(BuildingAnalysis analysis, StabilityAssessment stability)
    {
        var model = analysis.Model;
        return
        [
            .. model
                .Floors.Select(floor =>
                    (Floor: floor, Block: model.Blocks.FirstOrDefault(block => block.Floors.Contains(floor), model.Blocks[0]))
                )
                .OrderBy(row => row.Block.Name, StringComparer.Ordinal)
                .Select(row => Row(analysis, stability, row.Floor, row.Block)),
        ];
    }

    private static StoreyResult Row(BuildingAnalysis analysis, StabilityAssessment stability, Floor floor, Block block)
    {
        var weights = analysis.Loads.WeightsOf([floor]).ToList();
        var height =
            floor.Elevation > analysis.Model.GroundElevation
                ? floor.Elevation - (floor.Below?.Elevation ?? analysis.Model.GroundElevation)
                : analysis.Edges.Where(edge => edge.Floor == floor).Select(edge => edge.Height).DefaultIfEmpty().Min();
        StoreySway Along(Axis axis)
        {
            var worst = stability.Service[axis].Drifts.Where(drift => drift.Edge.Floor == floor).MaxBy(drift => drift.Utilisation);
            var wind = analysis.Loads.Wind(axis);
            return new()
            {
                WindForce = wind.Where(face => face.Floor == floor).Sum(face => face.Force),
                WindShear = wind.Where(face => floor.Elevation <= analysis.Model.GroundElevation || StandsOn(face.Floor, floor))
                    .Sum(face => face.Force),
                Sway = stability.Service[axis].Sway(floor),
                Drift = worst?.Drift ?? 0,
                DriftLimit = worst?.Limit ?? stability.Service[axis].StoreyLimit(height),
                DesignSway = stability.GammaZs.First(gammaZ => gammaZ.Block == block && gammaZ.Axis == axis).DesignSway(floor),
            };
        }

        return new()
        {
            Name = floor.Name,
            LevelId = floor.Level?.Id,
            Block = block.Name,
            Elevation = floor.Elevation,
            Height = height,
            SlabModel = floor.Model,
            Area = floor.Slabs.Sum(slab => slab.Region.Area),
            DeadLoad = weights.Where(weight => weight.Case.IsPermanent).Sum(weight => weight.Force.Total),
            LiveLoad = weights.Where(weight => !weight.Case.IsPermanent).Sum(weight => weight.Force.Total),
            X = Along(Axis.X),
            Y = Along(Axis.Y),
        };
    }

    private static bool StandsOn(Floor? upper, Floor lower) => upper is not null && (upper == lower || StandsOn(upper.Below, lower));
}
