using RevitFrameStability.Codes;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Workflows.Advice.Search;

/// <summary>A sway over the most that the target allows, with each group's part of it.</summary>
/// <param name="PerVolume">What a cubic metre more of concrete adds to it by its weight.</param>
internal sealed record SwayMeasure(double Value, Strains[] ByGroup, double PerVolume);

/// <summary>What a first-order analysis says of one design. It keeps no model, since a search makes dozens.</summary>
internal sealed record Trial(Scheme Scheme, IReadOnlyList<SwayMeasure> Measures, double Cost)
{
    /// <summary>A storey's drift is followed once it is this near to the target.</summary>
    private const double Watched = 0.8;

    private const int MostStoreysWatched = 8;

    public double Worst => Measures.Select(measure => measure.Value).DefaultIfEmpty().Max();

    public bool MeetsTarget => Worst <= 1;

    public static Trial Of(
        Scheme design,
        BuildingAnalysis analysis,
        AdviceTarget target,
        SeismicAim seismic,
        MemberGroups groups,
        Prices prices
    )
    {
        var (shares, measures) = (new SwayShares(analysis), new List<SwayMeasure>());
        void Add(WorkParts parts, double limit, double perVolume = 0) =>
            measures.Add(
                new(
                    parts.Total / limit,
                    [
                        .. groups.All.Select(group =>
                            group.Ids.Aggregate(default(Strains), (sum, id) => sum + parts.Members.GetValueOrDefault(id)) * (1 / limit)
                        ),
                    ],
                    perVolume
                )
            );
        var byWeight =
            analysis.Settings.Loads.SelfWeight == false ? 0 : StructuralConcrete.UnitWeight / analysis.Loads.Gravity.Total(_ => true);
        foreach (var axis in Enum.GetValues<Axis>())
        {
            var gammaZs = analysis.Model.Blocks.Select(block => new GammaZ(analysis, block, axis)).ToList();
            foreach (var gammaZ in gammaZs.Where(gammaZ => target.GammaZ is not null && gammaZ.Worst is not null))
                Add(shares.OfAddedMoment(gammaZ)!, gammaZ.Worst!.OverturningMoment * (1 - 1 / target.GammaZ!.Value), byWeight);
            if (target.Drift is not { } share)
                continue;
            var service = new ServiceSway(analysis, axis);
            foreach (var gammaZ in gammaZs.Where(gammaZ => service.Sway(gammaZ.Block.Top) > 0))
                Add(
                    shares.UnderWind(axis, [.. gammaZ.UnitForce(gammaZ.Block.Top)]),
                    share * service.RoofLimit(gammaZ.Block.Top.Elevation - analysis.Model.GroundElevation)
                );
            var worst = service
                .Drifts.Select(drift => seismic.Applied(drift, axis, analysis.Model))
                .Where(drift => drift.Utilisation > Watched * share)
                .OrderByDescending(drift => Math.Round(drift.Utilisation, 9));
            foreach (var drift in worst.DistinctBy(drift => drift.Edge.Floor).Take(MostStoreysWatched))
                Add(shares.OfDrift(axis, drift.Edge), share * drift.Limit);
        }

        return new(design, measures, prices.CostOf(analysis.Model, analysis.Loads.Gravity.Volumes));
    }
}
