using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Design.Seismic.Standards;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Dynamics;

namespace RevitFrameStability.Core.Design.Seismic.Response;

/// <summary>A user's accelerograms, scaled to one elastic spectrum over the periods that matter to one part.</summary>
internal sealed class RecordSet
{
    /// <summary>Both standards ask for at least this many.</summary>
    public const int FewestRecords = 3;

    /// <summary>From this many the mean response counts, and under it the worst.</summary>
    private const int RecordsForMean = 7;

    private const int FittedPeriods = 40;

    /// <summary>A record that must be raised this many times over its best fit has too little energy at some period.</summary>
    private const double PoorFit = 2;

    private readonly SwayingPart _part;
    private readonly (string Name, Accelerogram Record, double Scale)[] _records;
    private readonly CancellationToken _cancellation;

    /// <summary>Each record is fitted to the spectrum; then all are raised together until their mean nowhere falls short of it.</summary>
    public RecordSet(
        IReadOnlyList<(string Name, Accelerogram Record)> records,
        SwayingPart part,
        SeismicCode code,
        SeismicAction action,
        CancellationToken cancellation
    )
    {
        (_part, _cancellation) = (part, cancellation);
        var (fit, axes) = (code.RecordFit, Enum.GetValues<Axis>());
        var (shortest, longest) = (fit.Shortest * axes.Min(part.Period), fit.Longest * axes.Max(part.Period));
        var periods = Enumerable
            .Range(0, FittedPeriods)
            .Select(i => shortest * Math.Pow(longest / shortest, i / (FittedPeriods - 1.0)))
            .ToArray();
        var ratios = records
            .Select(item => Array.ConvertAll(periods, period =>
                {
                    cancellation.ThrowIfCancellationRequested();
                    return item.Record.Spectrum(period, SeismicEffects.Damping) / action.Elastic(period);
                }))
            .ToArray();

        var fitted = Array.ConvertAll(ratios, ratio => Math.Exp(-ratio.Average(Math.Log)));
        var lowest = Enumerable.Range(0, periods.Length).Min(k => ratios.Select((ratio, i) => fitted[i] * ratio[k]).Average());
        var meanPeak = records.Select((item, i) => fitted[i] * item.Record.Peak).Average();
        var raise = Math.Max(fit.Share / lowest, action.Elastic(0) / meanPeak);
        if (raise > PoorFit)
            code.Log.Warn("seismicRecordsFitPoorly", [], action.Name, raise, shortest, longest);
        _records = [.. records.Select((item, i) => (item.Name, item.Record, raise * fitted[i]))];
    }

    public IEnumerable<ScaledAccelerogram> Results =>
        _records.Select(item => new ScaledAccelerogram
        {
            Name = item.Name,
            Duration = item.Record.TimeStep * (item.Record.Values.Count - 1),
            PeakAcceleration = item.Scale * item.Record.Peak,
        });

    public IPeakResponse Along(Axis axis, AxisFactors factors)
    {
        // The longest mode may peak in free vibration after the record ends, and must be sampled finely enough to be caught.
        const int samplesPerCycle = 40;
        var period = _part.Period(axis);
        return new Peaks([
            .. _records.Select(item =>
            {
                _cancellation.ThrowIfCancellationRequested();
                var padded = item.Record with
                {
                    Values = [.. item.Record.Values, .. new double[(int)(Math.Min(period, 20) / item.Record.TimeStep) + 1]],
                };
                var refined = padded.Refined(Math.Max(period / samplesPerCycle, item.Record.TimeStep / 10));
                return new HistoryResponse(_part.Modes, (int)axis, refined, SeismicEffects.Damping, item.Scale / factors.Reduction);
            }),
        ]);
    }

    private sealed class Peaks(HistoryResponse[] histories) : IPeakResponse
    {
        public double Peak(ReadOnlySpan<double> inEachMode)
        {
            var (sum, largest) = (0.0, 0.0);
            foreach (var history in histories)
            {
                var peak = history.Peak(inEachMode);
                (sum, largest) = (sum + peak, Math.Max(largest, peak));
            }

            return histories.Length >= RecordsForMean ? sum / histories.Length : largest;
        }
    }
}
