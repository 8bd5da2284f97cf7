namespace RevitFrameStability.Readers.Solids;

/// <summary>A solid cannot be turned into an element. The message is the key of the text that says why.</summary>
internal sealed class UnfitShapeException(string key, Exception? innerException = null) : Exception(key, innerException);
