namespace RevitFrameStability.Core.Messages;

/// <summary>A message that has no language yet. An argument may be another phrase.</summary>
internal sealed record Phrase(string Key, params object?[] Arguments)
{
    public bool Equals(Phrase? other) => other is not null && Key == other.Key && Arguments.SequenceEqual(other.Arguments);

    public override int GetHashCode() => Arguments.Aggregate(Key.GetHashCode(StringComparison.Ordinal), HashCode.Combine);
}
