using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Cli.Sessions;

internal static class ExitStatus
{
    public const int Success = 0;
    public const int NotMet = 1;
    public const int Refused = 2;
    public const int Fault = 3;

    /// <summary>Only between an audit and its workers. To a user, a model that is too large is refused.</summary>
    public const int OutOfMemory = 4;

    /// <summary>As shells report a process that Ctrl+C ended.</summary>
    public const int Interrupted = 130;

    public static int Of(Verdict verdict) => verdict is Verdict.Pass or Verdict.Warn ? Success : NotMet;
}
