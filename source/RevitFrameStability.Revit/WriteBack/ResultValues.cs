using System.Globalization;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Revit.Parameters;
using Values = System.Collections.Generic.Dictionary<RevitFrameStability.Revit.Parameters.SharedParameter, object?>;

namespace RevitFrameStability.Revit.WriteBack;

/// <summary>The value of every output parameter, worked out with no call to Revit. What is absent or null is to be cleared.</summary>
internal sealed class ResultValues
{
    private const double MillimetresPerMetre = 1000;
    private readonly CheckResults _results;
    private readonly Texts _texts;
    private readonly double _largestShare;
    private readonly string? _gammaZClass;

    public ResultValues(CheckResults results, DateTimeOffset time, Texts texts)
    {
        (_results, _texts) = (results, texts);
        Run = time.UtcDateTime.ToString("yyyy-MM-dd HH:mm:ss.ff 'UTC'", CultureInfo.InvariantCulture);
        if (results.Stability is { } both && Applies(both))
            _gammaZClass = ColourScale.GammaZ.CodeOf(Math.Max(both.X.GammaZ ?? double.MaxValue, both.Y.GammaZ ?? double.MaxValue));
        var members = results.Elements.GroupBy(element => ElementKey.Whole(element.Id)).ToList();
        _largestShare = members.Max(parts => Larger(ShareOf(parts))) ?? 0;
        foreach (var parts in members)
            ByUniqueId[parts.Key] = OfMember(parts);
        foreach (var storeys in results.Storeys.Where(storey => storey.LevelId is not null).GroupBy(storey => storey.LevelId!))
            ByUniqueId[storeys.Key] = OfLevel(storeys);
        Project = OfProject(time);
    }

    /// <summary>
    /// Stamped on all that is written. Views and schedules show only this stamp, so that values left by an earlier run
    /// on an element that could not be written, or held by a link, never pass for current.
    /// </summary>
    public string Run { get; }

    public Dictionary<string, Values> ByUniqueId { get; } = [];

    public Values Project { get; }

    private static ByAxis<double>? ShareOf(IEnumerable<ElementResult> parts) =>
        parts.Select(part => part.SwayShare).OfType<ByAxis<double>>().ToList() is { Count: > 0 } shares
            ? new() { X = shares.Sum(share => share.X), Y = shares.Sum(share => share.Y) }
            : null;

    private static bool Applies(ByAxis<StabilityResult> stability) => stability.X.GammaZApplies || stability.Y.GammaZApplies;

    private static double? Larger(ByAxis<double>? share) => share is null ? null : Math.Max(share.X, share.Y);

    /// <summary>A failing part speaks for its element, then one in question or unchecked: none may hide behind one that passes.</summary>
    private static int Gravity(ElementResult part) =>
        part.Status switch
        {
            ElementStatus.Fail => 4,
            ElementStatus.NeedsInput => 3,
            ElementStatus.NotChecked => 2,
            ElementStatus.Pass => 1,
            _ => 0,
        };

    private Values OfMember(IGrouping<string, ElementResult> parts)
    {
        var worst = parts.MaxBy(part => (Gravity(part), part.Utilisation ?? 0))!;
        if (!worst.IsChecked)
            worst = worst with { Utilisation = null };
        var (drift, share) = (parts.Max(part => part.DriftUtilisation), ShareOf(parts));
        var inModel = worst.Status is not (ElementStatus.Excluded or ElementStatus.WeightOnly);
        return new()
        {
            [SharedParameter.Run] = Run,
            [SharedParameter.Status] = Status(worst.Status),
            [SharedParameter.Utilisation] = worst.Utilisation,
            [SharedParameter.UtilisationText] = worst.Utilisation is { } utilisation ? RoundedUp(utilisation) : Status(worst.Status),
            [SharedParameter.UtilisationClass] = worst.Status switch
            {
                ElementStatus.NeedsInput => ColourScale.NeedsInput.Code,
                ElementStatus.Fail => ColourScale.Utilisation.CodeOf(double.MaxValue),
                _ => ColourScale.Utilisation.CodeOf(worst.Utilisation),
            },
            [SharedParameter.Governing] = worst.GoverningText ?? worst.Governing,
            [SharedParameter.RequiredSteel] = worst.RequiredSteel.Count == 0 ? null : string.Join("; ", worst.RequiredSteel.Select(Steel)),
            [SharedParameter.Storey] = worst.Storey,
            [SharedParameter.Drift] = drift,
            [SharedParameter.DriftText] = parts.Max(part => part.DriftRatio) is > 1e-6 and var ratio
                ? _texts.Text("value.drift", 1 / ratio)
                : null,
            [SharedParameter.DriftClass] = ColourScale.Drift.CodeOf(drift),
            [SharedParameter.SwayShare] = Larger(share),
            [SharedParameter.SwayShareText] = share is null ? null : _texts.Text("value.share", 100 * share.X, 100 * share.Y),
            [SharedParameter.SwayShareClass] = _largestShare > 0 ? ColourScale.SwayShare.CodeOf(Larger(share) / _largestShare) : null,
            [SharedParameter.GammaZClass] = inModel && (share is not null || worst.Utilisation is not null) ? _gammaZClass : null,
        };
    }

    /// <summary>A level that several blocks share takes the worst of them.</summary>
    private Values OfLevel(IGrouping<string, StoreyResult> storeys) =>
        new()
        {
            [SharedParameter.Run] = Run,
            [SharedParameter.DriftX] = MillimetresPerMetre * storeys.Max(storey => storey.X.Drift),
            [SharedParameter.DriftY] = MillimetresPerMetre * storeys.Max(storey => storey.Y.Drift),
            [SharedParameter.DriftLimit] = MillimetresPerMetre * storeys.Min(storey => storey.X.DriftLimit),
            [SharedParameter.SeismicDriftX] = MillimetresPerMetre * Seismic(storeys.Key, storey => storey.X.Drift),
            [SharedParameter.SeismicDriftY] = MillimetresPerMetre * Seismic(storeys.Key, storey => storey.Y.Drift),
            [SharedParameter.ThetaX] = Seismic(storeys.Key, storey => storey.X.Theta),
            [SharedParameter.ThetaY] = Seismic(storeys.Key, storey => storey.Y.Theta),
        };

    private Values OfProject(DateTimeOffset time) =>
        new()
        {
            [SharedParameter.Run] = Run,
            [SharedParameter.Verdict] = _texts.Text("verdict." + SettingValue.Spell(_results.Parts?.Gravest ?? (Enum)_results.Verdict)),
            [SharedParameter.Date] = time.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            [SharedParameter.GammaZX] = _results.Stability?.X.GammaZ,
            [SharedParameter.GammaZY] = _results.Stability?.Y.GammaZ,
            [SharedParameter.GammaZText] = _results.Stability is { } both
                ? _texts.Text(Applies(both) ? "value.gammaZ" : "value.gammaZLowRise", GammaZ(both.X), GammaZ(both.Y))
                : null,
            [SharedParameter.AlphaX] = _results.Stability?.X.Alpha,
            [SharedParameter.AlphaY] = _results.Stability?.Y.Alpha,
            [SharedParameter.Period] = _results.Modes is [var first, ..] ? first.Period : null,
        };

    private double? Seismic(string levelId, Func<SeismicStorey, double?> value) =>
        _results.Seismic?.Storeys.Where(storey => storey.LevelId == levelId).Max(value);

    private string Status(ElementStatus status) => _texts.Text("status." + SettingValue.Spell(status));

    /// <summary>So that 1.004, which fails, does not read 1.00.</summary>
    private string RoundedUp(double utilisation) => (Math.Ceiling(utilisation * 100 - 1e-9) / 100).ToString("0.00", _texts.Numbers);

    private string GammaZ(StabilityResult stability) =>
        stability.GammaZ is null ? _texts.Text("value.unstable") : ShownGammaZ.Of(stability.GammaZ).ToString("0.000", _texts.Numbers);

    private string Steel(RequiredSteel steel) =>
        steel.Area is { } area
            ? _texts.Text("value.steel", steel.Title, area, steel.Unit)
            : _texts.Text("value.noSteelSuffices", steel.Title);
}
