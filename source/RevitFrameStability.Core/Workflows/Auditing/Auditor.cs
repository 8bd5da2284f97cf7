using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Workflows.Auditing;

/// <summary>
/// Checks many models. Each job gets an equal share of the memory; a model that needs more is tried again at the end, alone,
/// with all of it. What one model does never stops the others.
/// </summary>
internal sealed class Auditor
{
    /// <summary>How long a job that has been told to stop is waited for, before it is left behind.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly AuditOptions _options;
    private readonly AuditStore _store;
    private readonly Texts _texts;
    private readonly int _total;
    private readonly List<AuditEntry> _entries = [];

    private Auditor(AuditOptions options, int total) =>
        (_options, _store, _texts, _total) = (options, new AuditStore(options.Folder), Texts.Of<Auditor>(options.Language), total);

    private static string? Version => typeof(Auditor).Assembly.GetName().Version?.ToString(3);

    /// <exception cref="OperationCanceledException">What was finished is kept, and the next run goes on from there.</exception>
    public static AuditResults Run(IEnumerable<AuditModel> models, AuditOptions options)
    {
        var all = models.OrderBy(model => model.File, StringComparer.Ordinal).ToList();
        var own = all.Where((_, index) => options.Shard is not { } shard || index % shard.Count == shard.Index - 1).ToList();
        var auditor = new Auditor(options, own.Count);
        auditor.CheckAll(auditor.CheckAll(own, Math.Clamp(options.Jobs, 1, Math.Max(1, own.Count))), jobs: 1);
        return new AuditResults
        {
            ProductVersion = Version,
            Language = options.Language,
            Shard = options.Shard is null
                ? null
                : options.Shard with
                {
                    ModelList = AuditStore.Hash(string.Join('\n', all.Select(model => model.File))),
                },
            Models = AuditResults.WorstFirst(auditor._entries),
        };
    }

    /// <returns>The models that need more than their share of the memory.</returns>
    private List<AuditModel> CheckAll(List<AuditModel> models, int jobs)
    {
        var running = new Dictionary<Task<AuditEntry>, AuditModel>();
        var tooLarge = new List<AuditModel>();
        void FinishOne()
        {
            var tasks = running.Keys.ToArray();
            var task = tasks[Task.WaitAny(tasks, _options.Cancellation)];
            running.Remove(task, out var model);
            var entry = task.GetAwaiter().GetResult();
            if (entry.Problem == AuditProblem.MemoryLimit && jobs > 1)
                tooLarge.Add(model!);
            else
                Record(entry.Problem is null ? _store.Remember(entry) : entry, unchanged: false);
        }

        try
        {
            foreach (var model in models)
            {
                _options.Cancellation.ThrowIfCancellationRequested();
                if (Start(model, _options.Memory / jobs) is { } task)
                    running[task] = model;
                if (running.Count == jobs)
                    FinishOne();
            }

            while (running.Count > 0)
                FinishOne();
            return tooLarge;
        }
        finally
        {
            Task.WhenAny(Task.WhenAll(running.Keys), Task.Delay(Grace)).Wait();
        }
    }

    /// <returns>Null where the model has been dealt with already: it is unchanged, or could not be opened.</returns>
    private Task<AuditEntry>? Start(AuditModel model, long memory)
    {
        (AuditEntry Entry, bool Unchanged) outcome;
        try
        {
            var fingerprint = AuditStore.Hash($"{typeof(Auditor).Module.ModuleVersionId}\n{_options.Language}\n{model.Fingerprint()}");
            if (_options.Force || _store.Recall(model.File, fingerprint) is not { } earlier)
            {
                _store.Forget(model.File);
                return Watch(model.File, fingerprint, model.Open(_options.Cancellation), memory);
            }

            outcome = (earlier, true);
        }
        catch (Exception error) when (!_options.Cancellation.IsCancellationRequested)
        {
            outcome = (Unreadable(model.File, error, memory), false);
        }

        Record(outcome.Entry, outcome.Unchanged);
        return null;
    }

    private async Task<AuditEntry> Watch(string file, string fingerprint, AuditJob job, long memory)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(_options.Cancellation);
        stop.CancelAfter(_options.TimeLimit);
        var token = stop.Token;
        try
        {
            var work = Task.Factory.StartNew(
                () => job(_store.PathOf(file), memory, token),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            var results = await work.WaitAsync(_options.TimeLimit + Grace, CancellationToken.None).ConfigureAwait(false);
            return AuditEntry.Of(file, results) with { Folder = AuditStore.FolderOf(file), Fingerprint = fingerprint };
        }
        catch (Exception error)
        {
            _options.Cancellation.ThrowIfCancellationRequested();
            return Unreadable(file, error, memory);
        }
    }

    private AuditEntry Unreadable(string file, Exception error, long memory)
    {
        _options.Logger.Warning(error, "{File} gave no results", file);
        var (problem, message) = error.GetBaseException() switch
        {
            _ when error is InputRefusedException => (AuditProblem.Refused, error.Message),
            OperationCanceledException or TimeoutException => (
                AuditProblem.TimeLimit,
                _texts.Text("audit.timeLimit", _options.TimeLimit.TotalSeconds)
            ),
            OutOfMemoryException => (AuditProblem.MemoryLimit, _texts.Text("audit.memoryLimit", memory >> 20)),
            var cause => (AuditProblem.Fault, _texts.Text("audit.fault", cause.Message)),
        };
        return new AuditEntry
        {
            File = file,
            Verdict = AuditVerdict.Unreadable,
            Problem = problem,
            Message = message,
        };
    }

    private void Record(AuditEntry entry, bool unchanged)
    {
        _entries.Add(entry);
        _options.Logger.Information("{File}: {Verdict}, unchanged: {Unchanged}", entry.File, entry.Verdict, unchanged);
        _options.Progress?.Report(new AuditProgress(_entries.Count, _total, entry, unchanged));
    }
}
