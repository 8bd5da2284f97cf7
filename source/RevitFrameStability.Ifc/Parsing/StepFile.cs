using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace RevitFrameStability.Ifc.Parsing;

/// <summary>An index of where each entity of a file begins. Attributes are parsed only when asked for, from any thread.</summary>
internal sealed class StepFile
{
    private readonly byte[] _bytes;
    private readonly int _start;
    private readonly int _length;
    private readonly Dictionary<long, (int Offset, int Type)> _entities = [];
    private readonly Dictionary<ulong, int> _typeByHash = [];
    private readonly List<(string Name, List<long> Ids)> _types = [];
    private readonly Lazy<List<int>> _lineEnds;

    private StepFile(ReadOnlyMemory<byte> text)
    {
        var segment = MemoryMarshal.TryGetArray(text, out var array) ? array : text.ToArray();
        (_bytes, _start, _length) = (segment.Array!, segment.Offset, segment.Count);
        _lineEnds = new(FindLineEnds);
    }

    public ReadOnlySpan<byte> Text => new(_bytes, _start, _length);

    /// <summary>The name in FILE_SCHEMA, such as IFC2X3.</summary>
    public string Schema { get; private set; } = "";

    /// <exception cref="IfcDataException">The text is not STEP, is cut off or is past a limit.</exception>
    public static StepFile Index(ReadOnlyMemory<byte> text, CancellationToken cancellation)
    {
        var file = new StepFile(text.Span.StartsWith(Encoding.UTF8.Preamble) ? text[3..] : text);
        file.Scan(cancellation);
        return file;
    }

    /// <summary>The entities of some types, named in capitals, in the order of their numbers.</summary>
    public IEnumerable<StepEntity> OfType(Func<string, bool> wanted) =>
        _types.Where(type => wanted(type.Name)).SelectMany(type => type.Ids).Order().Select(id => Find(id)!.Value);

    public IEnumerable<StepEntity> OfType(string name) => OfType(type => type == name);

    public int Count(Func<string, bool> wanted) => _types.Where(type => wanted(type.Name)).Sum(type => type.Ids.Count);

    public StepEntity? Find(long id) =>
        _entities.TryGetValue(id, out var entry) ? new(id, _types[entry.Type].Name, new(this, entry.Offset)) : null;

    public int LineOf(int offset) => _lineEnds.Value.BinarySearch(offset) is var index && index < 0 ? ~index + 1 : index + 1;

    public IfcDataException Fault(int offset, string key, params object?[] arguments) => new(key, arguments) { Place = (this, offset) };

    private void Scan(CancellationToken cancellation)
    {
        var text = Text;
        var at = StepSyntax.SkipBlanks(text, 0);
        if (!Ascii.EqualsIgnoreCase(text[at..StepSyntax.SkipWord(text, at)], "ISO-10303-21"u8))
            throw new IfcDataException(
                at == text.Length ? "ifc.empty"
                : text[at] == '<' ? "ifc.xml"
                : "ifc.notStep"
            );

        var (inData, hasData) = (false, false);
        for (; at < text.Length; at = StepSyntax.SkipBlanks(text, at + 1))
        {
            cancellation.ThrowIfCancellationRequested();
            var start = at;
            var word = text[at..StepSyntax.SkipWord(text, at)];
            if (Ascii.EqualsIgnoreCase(word, "END-ISO-10303-21"u8))
                break;
            var opens = Ascii.EqualsIgnoreCase(word, "DATA"u8);
            var closes = Ascii.EqualsIgnoreCase(word, "ENDSEC"u8);
            if (inData && !closes && text[at] != ';')
                at = AddEntity(text, at);
            else if (Ascii.EqualsIgnoreCase(word, "FILE_SCHEMA"u8))
                Schema = new StepValue(this, StepSyntax.SkipBlanks(text, at + word.Length))[0][0].Text ?? "";
            (inData, hasData) = (opens || (inData && !closes), hasData || opens);
            at = StepSyntax.FindStatementMark(text, at);
            if (at < text.Length && text[at] != ';')
                throw Fault(start, "ifc.unended");

            // The header often has a path or an author in the exporter's code page, and none of that is read.
            if (inData && at < text.Length && !Utf8.IsValid(text[start..at]))
                throw Fault(start, "ifc.notUtf8");
        }

        if (inData || !hasData)
            throw Fault(text.Length - 1, "ifc.cutOff");
    }

    private int AddEntity(ReadOnlySpan<byte> text, int start)
    {
        var at = start + 1;
        var id = text[start] == '#' ? StepSyntax.ReadNumber(text, ref at) : -1;
        at = StepSyntax.SkipBlanks(text, at);
        var hasEquals = StepSyntax.Peek(text, at) == '=';
        var name = StepSyntax.SkipBlanks(text, Math.Min(at + 1, text.Length));
        var nameEnd = StepSyntax.SkipWord(text, name);
        at = StepSyntax.SkipBlanks(text, nameEnd);
        if (id < 0 || !hasEquals || StepSyntax.Peek(text, at) != '(')
            throw Fault(start, text[start..].Contains((byte)';') ? "ifc.notEntity" : "ifc.cutOff");

        var type = TypeOf(text[name..nameEnd]);
        if (!_entities.TryAdd(id, (at, type)))
            throw Fault(start, "ifc.repeatedNumber", id);
        if (_entities.Count > IfcLimits.Entities)
            throw new IfcDataException("ifc.tooManyEntities", IfcLimits.Entities);
        _types[type].Ids.Add(id);
        return at;
    }

    /// <summary>Tells names apart by a 64-bit FNV-1a hash that ignores case, so that indexing makes no strings.</summary>
    private int TypeOf(ReadOnlySpan<byte> name)
    {
        var hash = 14695981039346656037;
        foreach (var letter in name)
            hash = unchecked((hash ^ (letter | 0x20u)) * 1099511628211);
        if (_typeByHash.TryGetValue(hash, out var type))
            return type;
        _types.Add((Encoding.ASCII.GetString(name[..Math.Min(name.Length, 80)]).ToUpperInvariant(), []));
        return _typeByHash[hash] = _types.Count - 1;
    }

    private List<int> FindLineEnds()
    {
        var text = Text;
        var mark = text.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r';
        var ends = new List<int>();
        for (var at = 0; text[at..].IndexOf(mark) is >= 0 and var step; at += step + 1)
            ends.Add(at + step);
        return ends;
    }
}
