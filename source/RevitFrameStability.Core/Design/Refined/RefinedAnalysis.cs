using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Refined.Parts;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Design.Refined;

/// <summary>The analysis of a building with cracking concrete and yielding steel, and the forces that it gives the member checks.</summary>
internal sealed class RefinedAnalysis
{
    private readonly RefinedBasis _basis;
    private readonly RefinedFindings _findings;

    /// <param name="ordinary">The forces of the ordinary check, the persistent situation first.</param>
    public RefinedAnalysis(
        Building building,
        BuildingAnalysis analysis,
        StabilityAssessment stability,
        IReadOnlyList<IDesignForces> ordinary
    )
    {
        _basis = new(analysis);
        var combinations = GoverningCombinations.Of(_basis, stability);
        var others = analysis.Loads.Ultimate.Except(combinations).ToList();
        IDesignForces SecondOrder(IEnumerable<LoadCombination> some) =>
            new SolvedForces([.. some.Select(one => (one.Name, stability.SecondOrder.Response(one)!))]);

        List<IDesignForces> unrefined = [.. others.Count > 0 ? [SecondOrder(others)] : Array.Empty<IDesignForces>(), .. ordinary.Skip(1)];
        var forces = new ForceTable(new(analysis, [SecondOrder(combinations.Take(1))]));
        var demands = new PartDemands(analysis.Members, forces, new(building, analysis.Model.Physical.Frame));
        var plans = Plans(demands, SecondOrder(combinations), unrefined);
        var loop = new DesignLoop(_basis, combinations, plans, demands);

        Situations = loop.Converged ? [loop.Forces, .. unrefined] : ordinary;
        Result = new RefinedSummary(_basis, stability, combinations, plans, loop).Result();
        _findings = new(_basis, combinations, plans, loop);
        _findings.Report(Result);
    }

    /// <summary>What the members are checked for: the ordinary forces where the analysis did not converge.</summary>
    public IReadOnlyList<IDesignForces> Situations { get; }

    public RefinedResult Result { get; }

    /// <summary>After the member checks, none of which may then pass an element that the analysis found at fault.</summary>
    public ElementUpdates OfElements()
    {
        var elements = new ElementUpdates();
        foreach (var member in Result.Members)
            elements.Update(member.Id, result => result with { StiffnessRatio = member.StiffnessRatio });
        foreach (var id in _findings.AtFault)
        {
            elements.Update(id, result =>
                result.Status == ElementStatus.Fail
                    ? result
                    : result with
                    {
                        Status = ElementStatus.Fail,
                        Utilisation = null,
                        Governing = "refinedFailure",
                        GoverningText = _basis.Analysis.Texts.Text("governing.refinedFailure"),
                    }
            );
        }

        return elements;
    }

    private SteelPlan[] Plans(PartDemands demands, IDesignForces refined, List<IDesignForces> unrefined)
    {
        var parts = _basis.Analysis.Settings.Refined.LinearMaterials == true ? [] : new CrackingParts(_basis, demands).All();
        var (underRefined, underOthers) = (demands.Under([refined]), demands.Under(unrefined));
        return Workers
            .All(_basis.Analysis.Cancellation)
            .Map(parts.Count, i =>
            {
                var ordinary = parts[i].IsKnown ? [] : parts[i].RequiredSteel(underRefined);
                var others = parts[i].IsKnown || unrefined.Count == 0 ? new double[ordinary.Length] : parts[i].RequiredSteel(underOthers);
                return new SteelPlan(parts[i], others, ordinary, _basis.Steel == RefinedSteel.Design);
            });
    }
}
