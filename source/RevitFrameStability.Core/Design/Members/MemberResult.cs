using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Members;

internal readonly record struct FaceSteel(double Top, double Bottom)
{
    /// <summary>At the face that a moment of this sign stretches.</summary>
    public double For(double moment) => moment >= 0 ? Bottom : Top;

    public FaceSteel AtLeast(FaceSteel other) => new(Math.Max(Top, other.Top), Math.Max(Bottom, other.Bottom));
}

/// <summary>The checks of an element or of a part of one, the governing check first.</summary>
internal sealed record MemberResult(
    IReadOnlyList<Check> Checks,
    IReadOnlyList<RequiredSteel> RequiredSteel,
    IReadOnlyList<CalculationStep> Detailing,
    SteelSource? SteelSource,
    string? Storey
)
{
    public double Utilisation => Checks.Count > 0 && Rank(Checks[0]).Tier > 0 ? Checks[0].Utilisation : 0;

    /// <summary>Of one span of a beam: the steel that it has at the faces of its supports, or else needs there.</summary>
    public (FaceSteel Start, FaceSteel End) EndSteel { get; init; }

    /// <summary>Keeps each kind of check at its worst, and the most of each kind of steel. The earlier part wins a tie.</summary>
    public static MemberResult Merge(IReadOnlyList<MemberResult> parts)
    {
        var worst = parts.MaxBy(part => part.Checks.Select(Rank).DefaultIfEmpty().Max())!;
        var checks = parts
            .SelectMany(part => part.Checks)
            .GroupBy(check => check.Code)
            .Select(kind => kind.MaxBy(check => check.Utilisation)!);
        var steel = parts
            .SelectMany(part => part.RequiredSteel)
            .GroupBy(item => item.Code)
            .Select(kind => kind.MaxBy(item => item.Area ?? double.MaxValue)!);
        return new(
            [.. checks.OrderByDescending(Rank)],
            [.. steel],
            [.. parts.Prepend(worst).SelectMany(part => part.Detailing).DistinctBy(step => step.Symbol)],
            worst.SteelSource ?? parts.Max(part => part.SteelSource),
            worst.Storey
        );
    }

    /// <summary>Beside the checks that the element has already.</summary>
    public ElementResult AddTo(ElementResult element) =>
        Checks.Count == 0
            ? element
            : Merge([this, new(element.Checks, element.RequiredSteel, element.Detailing, element.SteelSource, element.Storey)])
                .ApplyTo(element);

    public ElementResult ApplyTo(ElementResult element) =>
        Checks.Count == 0
            ? element
            : element with
            {
                Status = Utilisation > 1 ? ElementStatus.Fail : ElementStatus.Pass,
                Utilisation = Utilisation,
                Governing = Checks[0].Code,
                GoverningText = Checks[0].Title,
                Combination = Checks[0].Combination,
                Storey = Storey ?? element.Storey,
                SteelSource = SteelSource,
                RequiredSteel = RequiredSteel,
                Detailing = Detailing,
                Checks = Checks,
            };

    /// <summary>A lack of capacity says more than a broken rule, whose ratio may be anything; a rule that is met says least.</summary>
    private static (int Tier, double Utilisation) Rank(Check check) =>
        (
            check.Utilisation > 1
                ? check.IsRule
                    ? 2
                    : 3
                : check.IsRule
                    ? 0
                    : 1,
            check.Utilisation
        );
}
