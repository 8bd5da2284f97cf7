using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using RevitFrameStability.Core.Files.Json;
using Tongue = RevitFrameStability.Core.Messages.Language;

namespace RevitFrameStability.Cli.Sessions;

/// <summary>What several commands take.</summary>
internal static class CommonOptions
{
    public static Argument<string> Model { get; } = new("MODEL") { Description = "An .ifc, .ifczip or building .json file." };

    public static Option<string?> Settings { get; } =
        new("--settings", "-s")
        {
            Description = "A settings .json file. Without it, safe defaults are applied and listed.",
            HelpName = "FILE",
        };

    public static Option<string> Out { get; } =
        new("--out", "-o")
        {
            Description = "Where to write.",
            HelpName = "FOLDER",
            DefaultValueFactory = _ => "out",
            Validators =
            {
                result => Require(result, result.Tokens is not [{ Value: var folder }] || !string.IsNullOrWhiteSpace(folder), "a folder"),
            },
        };

    public static Option<bool> Refined { get; } = new("--refined") { Description = "Analyse with cracking concrete and yielding steel." };

    public static Option<string?> Language { get; } =
        new("--language")
        {
            Description = "The language of messages and reports.",
            HelpName = "en|pt-BR",
            Validators =
            {
                result => Require(result, result.Tokens is not [{ Value: var text }] || ParseLanguage(text) is not null, "en or pt-BR"),
            },
        };

    public static Tongue? LanguageOf(ParseResult parsed) => ParseLanguage(parsed.GetValue(Language));

    /// <summary>A number with a decimal point or comma, within a range.</summary>
    public static Option<double?> Number(string name, string helpName, string description, double minimum, double maximum) =>
        new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result =>
            {
                var value = TypedNumber.Parse(result.Tokens[0].Value);
                if (!(value >= minimum && value <= maximum))
                    result.AddError(string.Create(CultureInfo.InvariantCulture, $"{name} takes a number from {minimum} to {maximum}."));
                return value;
            },
        };

    private static Tongue? ParseLanguage(string? text) =>
        text?.ToUpperInvariant().Split('-', '_')[0] switch
        {
            "EN" => Tongue.English,
            "PT" => Tongue.Portuguese,
            _ => null,
        };

    private static void Require(OptionResult result, bool met, string expected)
    {
        if (!met)
            result.AddError($"{result.Option.Name} takes {expected}.");
    }
}
