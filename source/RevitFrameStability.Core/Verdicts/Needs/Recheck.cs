using System.Collections.Immutable;
using RevitFrameStability.Core.Design.Foundations.Checks;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts.Needs;

/// <summary>What became of a run's failures with other values for its assumed facts. The rest of the results is let go.</summary>
internal sealed class Recheck
{
    private readonly HashSet<Failure> _mended;
    private readonly Dictionary<Failure, double?> _ratios;

    /// <param name="steps">For each fact, the index of the value that it was given.</param>
    /// <param name="results">With those values.</param>
    /// <param name="asAssumed">The run's own.</param>
    /// <param name="failures">Of the run.</param>
    public Recheck(ImmutableArray<int> steps, CheckResults results, CheckResults asAssumed, IReadOnlyList<Failure> failures)
    {
        var elements = results.Elements.ToDictionary(element => element.Id);
        var objections = ObjectionsIn(results);

        // A failure that only turns into another objection to the same part is not mended.
        var newlyInDoubt = objections.Except(ObjectionsIn(asAssumed)).Select(FindingParts.Of).ToHashSet();
        bool IsGone(string code) => !objections.Contains(code) && !newlyInDoubt.Contains(FindingParts.Of(code));
        bool IsMended(Failure failure) =>
            failure.ElementId is { } id
                ? elements[id] is { Status: not ElementStatus.Fail, Utilisation: not null }
                : results.Stability is not null && IsGone(failure.Code);

        Steps = steps;
        _mended = [.. failures.Where(IsMended)];
        _ratios = failures.Distinct().ToDictionary(failure => failure, failure => RatioOf(failure, results, elements));
        Passes = failures.All(_mended.Contains) && newlyInDoubt.Count == 0 && elements.Values.All(one => one.Status != ElementStatus.Fail);
        SoilUtilisation = elements
            .Values.Where(element => element.Status != ElementStatus.Fail)
            .SelectMany(element => element.Checks)
            .Where(check => check.Code == FoundationKinds.SoilPressure.Code)
            .Select(check => check.Utilisation)
            .DefaultIfEmpty()
            .Max();
    }

    public ImmutableArray<int> Steps { get; }

    /// <summary>Every failure is mended, and nothing new stands in the way of a pass.</summary>
    public bool Passes { get; }

    /// <summary>The worst pressure over that allowed, under the footings that pass.</summary>
    public double SoilUtilisation { get; }

    /// <summary>The check of an element is mended only with all its others.</summary>
    public bool Mends(Failure failure) => _mended.Contains(failure);

    /// <summary>Demand over capacity, where the failure has such a measure.</summary>
    public double? RatioOf(Failure failure) => _ratios[failure];

    private static HashSet<string> ObjectionsIn(CheckResults results) =>
        [
            .. results
                .Findings.Where(finding => finding.Severity > Severity.Warning && !FailingMembers.IsSummary(finding))
                .Select(finding => finding.Code),
        ];

    private static double? RatioOf(Failure failure, CheckResults results, Dictionary<string, ElementResult> elements)
    {
        if (failure.ElementId is { } id)
            return elements[id].Checks.FirstOrDefault(check => check.Code == failure.Code)?.Utilisation;
        var sways = results.Blocks.SelectMany(block => new[] { block.Stability.X, block.Stability.Y });
        return failure.Code switch
        {
            Failure.RoofSway => sways.Max(sway => (double?)(sway.ServiceSway / sway.ServiceSwayLimit)),
            Failure.StoreyDrift => sways.Max(sway => (double?)sway.DriftUtilisation),
            Failure.SeismicDrift => new[] { results.Seismic?.X.DriftUtilisation, results.Seismic?.Y.DriftUtilisation }.Max(),
            _ => null,
        };
    }
}
