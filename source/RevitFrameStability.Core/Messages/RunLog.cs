using System.Collections.Concurrent;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Messages;

/// <summary>A finding before it is put into words. The key of its phrase is its code.</summary>
internal sealed record Note(Severity Severity, Phrase Phrase, IReadOnlyCollection<string> ElementIds);

/// <summary>A default that was applied, before it is put into words.</summary>
/// <param name="Key">The setting's path in the file. The message <c>assumed.KEY</c> has the value as {0} and the subject as {1}.</param>
/// <param name="Subject">What the default is for, where it depends on that: a text or a phrase.</param>
/// <param name="Value">As the settings would hold it.</param>
internal sealed record AppliedDefault(string Key, object Subject, object Value);

/// <summary>Gathers what the stages of one run find and assume, as codes and arguments, from any thread.</summary>
internal class RunLog
{
    private readonly Dictionary<(Severity Severity, Phrase Phrase), HashSet<string>> _notes = [];
    private readonly HashSet<AppliedDefault> _defaults = [];
    private readonly ConcurrentDictionary<string, string> _askedKeys = new();

    public IReadOnlyList<Note> Notes
    {
        get
        {
            lock (_notes)
                return [.. _notes.Select(pair => new Note(pair.Key.Severity, pair.Key.Phrase, [.. pair.Value]))];
        }
    }

    public IReadOnlyList<AppliedDefault> Defaults
    {
        get
        {
            lock (_defaults)
                return [.. _defaults];
        }
    }

    /// <summary>The setting that answers each question, by the code of its finding.</summary>
    public IReadOnlyDictionary<string, string> AskedKeys => _askedKeys;

    public void Info(string code, IEnumerable<string> elementIds, params object?[] arguments) =>
        Add(Severity.Info, code, elementIds, arguments);

    public void Warn(string code, IEnumerable<string> elementIds, params object?[] arguments) =>
        Add(Severity.Warning, code, elementIds, arguments);

    /// <summary>A check waits for a setting that has no default. The message is the question to the user.</summary>
    public void Need(string key, string code, IEnumerable<string> elementIds, params object?[] arguments)
    {
        _askedKeys[code] = key;
        Add(Severity.NeedsInput, code, elementIds, arguments);
    }

    /// <summary>The building does not meet its standard.</summary>
    public void Fail(string code, IEnumerable<string> elementIds, params object?[] arguments) =>
        Add(Severity.Error, code, elementIds, arguments);

    /// <summary>Something that could change the verdict was not modelled.</summary>
    public void Incomplete(string code, IEnumerable<string> elementIds, params object?[] arguments) =>
        Add(Severity.Incomplete, code, elementIds, arguments);

    public void Add(Severity severity, string code, IEnumerable<string> elementIds, params object?[] arguments)
    {
        var (key, ids) = ((severity, new Phrase(code, arguments)), elementIds.ToList());
        lock (_notes)
        {
            if (!_notes.TryGetValue(key, out var known))
                _notes[key] = known = [];
            known.UnionWith(ids);
        }
    }

    /// <summary>The value given for a setting, or else its default, which is then listed. Defaults are chosen in the basis.</summary>
    public T Setting<T>(string key, T? given, T fallback)
        where T : struct
    {
        if (given is null)
            Assume(key, fallback);
        return given ?? fallback;
    }

    /// <summary>Lists a default. See <see cref="AppliedDefault"/> for its message.</summary>
    public void Assume(string key, object value) => Assume(key, "", value);

    /// <summary>Lists a default in place of the one that was first tried.</summary>
    public void Revise(string key, object value)
    {
        lock (_defaults)
            _defaults.RemoveWhere(applied => applied.Key == key);
        Assume(key, value);
    }

    /// <summary>Lists a default that depends on what it is for.</summary>
    public void Assume(string key, object subject, object value)
    {
        lock (_defaults)
            _defaults.Add(new(key, subject, value));
    }
}
