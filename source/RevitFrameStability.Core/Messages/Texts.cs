using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Resources;

namespace RevitFrameStability.Core.Messages;

/// <summary>
/// The messages of one assembly in one language: the keys of all its <c>*.en.restext</c> or <c>*.pt-BR.restext</c> files.
/// The thread's culture plays no part, so that the same input gives the same output anywhere.
/// </summary>
internal sealed class Texts
{
    private static readonly ConcurrentDictionary<(Assembly, Language), Texts> Loaded = new();
    private static readonly NumberFormatInfo DecimalComma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };
    private readonly Dictionary<string, string> _formats = [];
    private readonly Dictionary<string, string> _files = [];

    private Texts(Assembly assembly, Language language)
    {
        Language = language;
        var suffix = language == Language.Portuguese ? ".pt-BR.resources" : ".en.resources";
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.EndsWith(suffix, StringComparison.Ordinal)))
        {
            var file = name[..^suffix.Length];
            using var reader = new ResourceReader(assembly.GetManifestResourceStream(name)!);
            foreach (DictionaryEntry entry in reader)
            {
                _formats.Add((string)entry.Key, (string)entry.Value!);
                _files.Add((string)entry.Key, file);
            }
        }
    }

    public Language Language { get; }

    public IFormatProvider Numbers => Language == Language.Portuguese ? DecimalComma : CultureInfo.InvariantCulture;

    public IReadOnlyDictionary<string, string> Formats => _formats;

    /// <summary>The messages of the assembly that holds <typeparamref name="T"/>.</summary>
    public static Texts Of<T>(Language language) => Of(typeof(T).Assembly, language);

    public static Texts Of(Assembly assembly, Language language) => Loaded.GetOrAdd((assembly, language), key => new(key.Item1, key.Item2));

    /// <summary>The name of the file that holds a message, less its language and extension.</summary>
    public string? FileOf(string key) => _files.GetValueOrDefault(key);

    public string Text(Phrase phrase) => Text(phrase.Key, phrase.Arguments);

    public string Text(string key, params object?[] arguments) =>
        _formats.TryGetValue(key, out var format)
            ? string.Format(Numbers, format, Array.ConvertAll(arguments, argument => argument is Phrase phrase ? Text(phrase) : argument))
            : throw new MissingManifestResourceException($"No message has the key '{key}'.");
}
