namespace RevitFrameStability.Core;

/// <summary>A model or its settings cannot be used as given. The message names the cause, in words for the user.</summary>
public sealed class InputRefusedException(string message, Exception? innerException = null) : Exception(message, innerException);
