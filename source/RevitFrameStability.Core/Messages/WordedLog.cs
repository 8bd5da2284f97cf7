using System.Collections.Concurrent;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Messages;

/// <summary>The log of a reader or a writer of models, which hands its findings on in words.</summary>
internal sealed class WordedLog(Texts texts) : RunLog
{
    private readonly ConcurrentQueue<Finding> _worded = [];

    /// <summary>A log with the messages of the core.</summary>
    public WordedLog(Language language = Language.English)
        : this(Texts.Of<RunLog>(language)) { }

    public Texts Texts => texts;

    public IReadOnlyList<Finding> Findings => texts.Findings(Notes, _worded);

    public string Text(string key, params object?[] arguments) => texts.Text(key, arguments);

    /// <summary>One that is in words already.</summary>
    public void Add(Finding finding) => _worded.Enqueue(finding);
}
