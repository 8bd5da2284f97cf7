using System.CommandLine;
using System.Globalization;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Reports;
using Serilog;

namespace RevitFrameStability.Cli.Sessions;

/// <summary>One run of a command: its arguments, language, log and terminal.</summary>
internal sealed class Session(ParseResult parsed, Terminal terminal, CancellationToken cancellation) : IDisposable
{
    private const string LogName = "framestability.log";
    private Serilog.Core.Logger? _log;

    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => cancellation;

    /// <summary>That of the command line, or else of the settings once they are read.</summary>
    public Language Language { get; private set; } = CommonOptions.LanguageOf(parsed) ?? Language.English;

    public Wording Words => new(Language);

    public ILogger Logger => _log ?? Serilog.Core.Logger.None;

    public string? LogPath { get; private set; }

    public string OutputFolder => Value(CommonOptions.Out)!;

    public T? Value<T>(Option<T> option) => parsed.GetValue(option);

    public T Value<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    public string Text(string key, params object?[] arguments) => Texts.Of<Session>(Language).Text(key, arguments);

    public InputRefusedException Refuse(string key, params object?[] arguments) => new(Text(key, arguments));

    /// <summary>The file of <c>--settings</c>, if any, under the options that replace its keys.</summary>
    public CheckSettings ReadSettings()
    {
        var settings = Value(CommonOptions.Settings) is { } path ? SettingsFile.Read(path, Language) : new CheckSettings();
        settings = settings with
        {
            Language = CommonOptions.LanguageOf(parsed) ?? settings.Language,
            Analysis = Value(CommonOptions.Refined) ? AnalysisKind.Refined : settings.Analysis,
        };
        Language = settings.Language ?? Language;
        return settings;
    }

    /// <summary>
    /// Makes the output folder and starts its log, so that a folder that cannot be written is found before the work is done.
    /// </summary>
    public void OpenOutput()
    {
        if (File.Exists(OutputFolder))
            throw Refuse("output.isFile", OutputFolder);
        Directory.CreateDirectory(OutputFolder);
        var path = Path.Combine(OutputFolder, LogName);
        var mode = new FileInfo(path) is { Exists: true, Length: > 4 * FileLimits.Megabyte } ? FileMode.Create : FileMode.Append;
        File.Open(path, mode, FileAccess.Write, FileShare.ReadWrite).Dispose();
        _log = new LoggerConfiguration()
            .MinimumLevel.Debug()
            .WriteTo.File(path, formatProvider: CultureInfo.InvariantCulture)
            .CreateLogger();
        LogPath = path;
        _log.Information(
            "framestability {Version}: {Arguments}",
            typeof(Session).Assembly.GetName().Version,
            string.Join(' ', parsed.Tokens)
        );
    }

    public RunOptions RunOptions(IProgress<RunStage>? progress = null) =>
        new()
        {
            Logger = Logger,
            Cancellation = cancellation,
            Progress = progress,
        };

    public void ListWritten(IEnumerable<string> paths)
    {
        terminal.Line();
        foreach (var path in paths)
            terminal.Line(Text("output.wrote", path));
    }

    public void Dispose() => _log?.Dispose();
}
