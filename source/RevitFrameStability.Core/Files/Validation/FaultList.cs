using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Files.Validation;

/// <summary>Keeps the first faults of an input, each with its place, and counts the rest.</summary>
internal sealed class FaultList(Texts texts)
{
    private const int Listed = 8;
    private readonly List<string> _faults = [];
    private int _count;

    public Texts Texts => texts;

    /// <summary>The id of what is being checked, if it has one.</summary>
    public string? Owner { get; set; }

    public bool IsFull => _count >= Listed;

    public void Within(string key, double? value, double minimum, double maximum, Quantity quantity)
    {
        if (value is { } number && quantity.Fault(number, minimum, maximum, texts) is { } fault)
            Add(key, fault);
    }

    public void Add(string key, string cause)
    {
        if (++_count <= Listed)
            _faults.Add(Owner is null ? $"{key}: {cause}" : $"\"{JsonSource.Shorten(Owner)}\", {key}: {cause}");
    }

    public void ThrowIfAny()
    {
        if (_count > Listed)
            _faults.Add(texts.Text("building.moreFaults", _count - Listed));
        if (_count > 0)
            throw new InputRefusedException(string.Join('\n', _faults));
    }
}
