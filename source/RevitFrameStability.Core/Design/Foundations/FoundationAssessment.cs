using RevitFrameStability.Codes.Foundations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Checks;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Foundations;

/// <summary>Checks every footing and tie beam, sizes the footings that are not drawn, and lists the reactions.</summary>
internal sealed class FoundationAssessment
{
    /// <summary>Beams and walls within this height of a support tie it to its neighbours, so that they slide together or not at all.</summary>
    private const double TieZone = 1.5;

    private readonly BuildingAnalysis _analysis;
    private readonly DesignBasis _basis;
    private readonly Soil _soil;
    private readonly FootingLayout _layout;
    private readonly FoundationLoads _loads;

    private FoundationAssessment(BuildingAnalysis analysis, IReadOnlyList<IDesignForces> situations, SeismicResult? seismic)
    {
        (_analysis, _basis, _soil, _layout) = (analysis, analysis.Basis, analysis.Basis.Soil, new(analysis.Model));
        var overstrength = seismic is null ? 1 : _basis.Foundations.Overstrength(seismic);
        _loads = new(analysis, situations, overstrength);
    }

    private AnalyticalModel Model => _analysis.Model;

    private RunLog Log => _analysis.Log;

    public static (FoundationResults Result, ElementUpdates Elements) Run(
        BuildingAnalysis analysis,
        IReadOnlyList<IDesignForces> situations,
        SeismicResult? seismic
    )
    {
        var elements = new ElementUpdates();
        var assessment = new FoundationAssessment(analysis, situations, seismic);
        assessment.CheckFootings(elements);
        LiftingSupports.Report(analysis, assessment._loads, assessment._layout.Bare, elements);
        foreach (var (id, result) in new TieBeams(analysis, assessment._basis, assessment._layout, assessment._loads, seismic).All())
        {
            if (result is null)
                assessment.Leave(elements, id, "tieJoinsNothing");
            else
                elements.Update(id, result.AddTo);
        }

        FoundationResults foundations = new()
        {
            Supports = ReactionTable.Of(analysis.Model, assessment._loads, analysis.Cancellation),
            Needed = assessment.SizeMissingFootings(),
        };
        return (foundations, elements);
    }

    private void CheckFootings(ElementUpdates elements)
    {
        var covered = _layout
            .All.Where(footing => footing.Stems.Count > 0)
            .SelectMany(footing => _layout.Stacks.Under(footing.Footing))
            .Select(footing => footing.Id)
            .ToHashSet();
        string? WhyNot(LoadedFooting footing) =>
            footing switch
            {
                _ when _layout.Stacks.BaseOf(footing.Footing) is not null => "pedestal",
                { Type: FootingType.Pile } => "pileNotChecked",
                _ when !Model.Materials.IsConcrete(footing.Footing) => "materialNotChecked",
                { Type: FootingType.PileCap, Piles.Count: 0 } => "capWithoutPiles",
                { Type: FootingType.PileCap, Stems.Count: 0 } => "capCarriesNothing",
                { Stems.Count: 0 } when covered.Contains(footing.Footing.Id) => "underAFooting",
                _ => null,
            };
        var footings = _layout.All.Where(footing => footing.Type != FootingType.TieBeam).ToLookup(WhyNot);
        foreach (
            var (id, code) in footings
                .Where(group => group.Key is not null)
                .SelectMany(group => group.SelectMany(footing => footing.Ids), (group, id) => (id, group.Key))
        )
            Leave(elements, id, code!);

        var results = TiedTogether(footings[null])
            .SelectMany(tied =>
            {
                var onSoil = tied.Where(footing => footing.Piles.Count == 0 && footing.Stems.Count > 0).ToList();
                var sliding =
                    onSoil.Count == tied.Count()
                        ? _loads.OnSoil([
                            new([.. tied.SelectMany(footing => footing.Supports)], onSoil[0].Stems[0].Centre.At(onSoil[0].Underside)),
                        ])
                        : [];
                var weight = onSoil.Sum(footing => footing.Footing.GrossVolume() * Model.Materials.UnitWeight(footing.Footing));
                return tied.Select(footing => (footing, sliding, weight));
            })
            .ToList()
            .AsParallel()
            .AsOrdered()
            .WithCancellation(_analysis.Cancellation)
            .Select(job => (job.footing.Ids, Result: Check(job.footing, job.sliding, job.weight)));
        foreach (var (id, result) in results.ToList().SelectMany(one => one.Ids, (one, id) => (id, one.Result)))
            elements.Update(id, result.AddTo);
    }

    private MemberResult Check(LoadedFooting footing, List<BaseLoads> sliding, double tiedWeight)
    {
        var checks = new FootingChecks(footing, _basis, Model.Materials, _soil);
        List<SupportGroup> GroupsOf(IReadOnlyList<Stem> stems) =>
            [.. stems.Select(stem => new SupportGroup(stem.Supports, stem.Centre.At(footing.Underside)))];
        (List<BaseLoads> Characteristic, List<BaseLoads> Ultimate) LoadsOf(IReadOnlyList<Stem> stems) =>
            (_loads.Characteristic(GroupsOf(stems)), _loads.Ultimate(GroupsOf(stems)));
        void CheckEquilibrium(Bearing bearing)
        {
            var asOne = bearing with { Stems = [new(bearing.Plan, [.. bearing.Stems.SelectMany(stem => stem.Supports)])] };
            checks.CheckEquilibrium(asOne, _loads.ForEquilibrium(GroupsOf(asOne.Stems)[0]));
        }

        if (footing.Stems.Count == 0)
            CheckUnframed(footing.Footing, checks);
        else if (new Rafts(_analysis, _layout, _soil).Of(footing) is { } raft)
        {
            checks.CheckAsPlate(FootingLayout.WholeOf(footing), raft, LoadsOf, _analysis.Cancellation);
            CheckEquilibrium(FootingLayout.WholeOf(footing));
            Log.Info("raftOnElasticSoil", footing.Ids, raft.Section.SubgradeModulus);
        }
        else
        {
            foreach (var bearing in _layout.BearingsOf(footing))
            {
                var (characteristic, ultimate) = LoadsOf(bearing.Stems);
                var patterned = _loads.Patterned(GroupsOf(bearing.Stems));
                checks.Check(bearing, [.. characteristic, .. patterned.Characteristic], [.. ultimate, .. patterned.Ultimate]);
                CheckEquilibrium(bearing);
            }
        }

        checks.Soil.Sliding(sliding, tiedWeight);
        return Worded(checks.Close(), footing);
    }

    /// <summary>Says what a failure of the soil rests on, where that is the model's own simplification.</summary>
    private MemberResult Worded(MemberResult result, LoadedFooting footing)
    {
        var liftsAnEdge = result.Checks.Any(check => check.Utilisation > 1 && check.Code == FoundationKinds.SoilContact.Code);
        if (liftsAnEdge && Model.Soil is not { Settles: true })
            Log.Info("footingHeldRigid", footing.Ids);
        if (
            !_soil.PressureIsAssumed
            || result.Checks.FirstOrDefault(check => check.Code == FoundationKinds.SoilPressure.Code) is not { } pressure
        )
            return result;
        if (pressure.Utilisation > 1)
            Log.Warn("soilPressureAssumed", footing.Ids, _soil.Allowable(DesignSituation.Persistent));
        return result with
        {
            Checks =
            [
                .. result.Checks.Select(check =>
                    check == pressure ? check with { Title = _basis.Texts.Text("soilPressureAssumed.title", check.Capacity) } : check
                ),
            ],
        };
    }

    /// <summary>No part of the frame bears on it, so it has its own weight and that of the masonry that stands on it.</summary>
    private void CheckUnframed(Footing footing, FootingChecks checks)
    {
        var plan = footing.Footprint();
        var masonry = Model
            .WeightOnly.OfType<Wall>()
            .Where(wall => Math.Abs(wall.Base - footing.Top) <= Tolerances.Step)
            .Sum(wall => wall.GrossVolume() * Model.Materials.UnitWeight(wall) * wall.Footprint().AreaShared(plan) / wall.Footprint().Area);
        var name = _basis.Texts.Text(masonry > 0 ? "load.ownAndMasonry" : "load.ownWeight");
        checks.Check(new(FootingType.Pad, plan, new(1, 0), [new(plan, [])]), [new(name, DesignSituation.Persistent, [new(masonry)])], []);
        Log.Warn("footingCarriesNoFrame", [footing.Id]);
    }

    private IEnumerable<IGrouping<int, LoadedFooting>> TiedTogether(IEnumerable<LoadedFooting> footings)
    {
        var (sets, top) = (new DisjointSets(), Model.Supports.Max(support => Model.Nodes[support.Node].Z) + TieZone);
        var storey = Model
            .Floors.Select(floor => floor.Elevation)
            .Where(z => z > Model.Supports.Min(support => Model.Nodes[support.Node].Z) + TieZone)
            .DefaultIfEmpty(top)
            .Min();
        var low = Model
            .Bars.Select(bar => new[] { bar.Start, bar.End })
            .Concat(Model.Shells.Select(shell => shell.Nodes))
            .Where(nodes => nodes.All(node => Model.Nodes[node].Z < Math.Min(top, storey - Tolerances.Step)));
        var ties = _layout
            .All.Where(footing => footing.Type == FootingType.TieBeam)
            .Select(tie =>
                _layout
                    .All.Where(footing => footing.Footing.Footprint().IsWithinDistance(tie.Footing.Footprint(), Tolerances.ShortestBar))
                    .SelectMany(footing => footing.Supports)
            );
        foreach (
            var nodes in _layout
                .All.Select(footing => footing.Supports)
                .Concat(ties)
                .Select(supports => supports.Select(support => support.Node).ToArray())
                .Concat(low)
        )
            Array.ForEach(nodes, node => sets.Join(Model.Masters[nodes[0]], Model.Masters[node]));
        return footings
            .Select((footing, index) => (footing, index))
            .GroupBy(
                one => one.footing.Stems.Count > 0 ? sets.Root(one.footing.Supports.First().Node) : -1 - one.index,
                one => one.footing
            );
    }

    private List<NeededFooting> SizeMissingFootings()
    {
        var needed = new NeededFootings(_analysis, _loads, _soil).Of(_layout.Bare).ConvertAll(sized => sized.Result);
        foreach (var footing in needed)
        {
            Log.Info("noFootingDrawn", footing.ElementIds);
            if (footing.Width is null)
                Log.Info("noSpreadFooting", footing.ElementIds);
            if (footing.Overlaps.Count > 0)
                Log.Info("padsWouldOverlap", footing.ElementIds, _soil.Allowable(DesignSituation.Persistent));
        }

        return needed;
    }

    private void Leave(ElementUpdates elements, string id, string code)
    {
        elements.Update(id, result =>
            result with
            {
                Status = ElementStatus.NotChecked,
                Governing = code,
                GoverningText = _basis.Texts.Text("governing." + code),
            }
        );

        // The others carry load, and the verdict reports them unless they are another's to check.
        if (code is not ("pileNotChecked" or "capWithoutPiles" or "materialNotChecked"))
            Log.Warn(code, [id]);
    }
}
