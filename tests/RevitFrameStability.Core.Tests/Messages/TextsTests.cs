using System.Text.RegularExpressions;

namespace RevitFrameStability.Core.Tests.Messages;

/// <summary>A message is looked up only when it is needed, so a missing one would otherwise first fail in a user's hands.</summary>
public partial class TextsTests
{
    private static IEnumerable<string> Projects =>
        Directory
            .GetDirectories(Path.Combine(Repository.Root, "source"))
            .Select(Path.GetFileName)
            .Where(name => Files(name, "*.restext").Any());

    [TestCaseSource(nameof(Projects))]
    public void EveryMessageIsInBothLanguagesWithTheSameArguments(string project)
    {
        static string Signature(KeyValuePair<string, string> message) =>
            $"{message.Key}: {string.Join(' ', Argument().Matches(message.Value).Select(match => match.Groups[1].Value).Distinct().Order())}";

        Assert.That(MessagesOf(project, "pt-BR").Select(Signature), Is.EquivalentTo(MessagesOf(project, "en").Select(Signature)));
    }

    [TestCaseSource(nameof(Projects))]
    public void EveryKeyThatTheCodeNamesExists(string project)
    {
        var known = Projects.SelectMany(any => MessagesOf(any, "en").Keys).ToHashSet();
        var source = string.Join('\n', Files(project, "*.cs").Select(File.ReadAllText));
        var named = MessageCall()
            .Matches(source)
            .Select(match => match.Groups[1].Value)
            .Concat(SettingCall().Matches(source).Select(match => "assumed." + match.Groups[1].Value))
            .Concat(
                SetAsideCall().Matches(source).SelectMany(match => new[] { match.Groups[1].Value, "governing." + match.Groups[1].Value })
            );

        Assert.That(named.Except(known), Is.Empty);
    }

    private static IEnumerable<string> Files(string project, string pattern) =>
        Directory
            .EnumerateFiles(Path.Combine(Repository.Root, "source", project), pattern, SearchOption.AllDirectories)
            .Where(path => !BuildOutput().IsMatch(path[Repository.Root.Length..]));

    private static Dictionary<string, string> MessagesOf(string project, string language) =>
        Files(project, $"*.{language}.restext")
            .SelectMany(File.ReadLines)
            .Where(line => line.Length > 0 && line[0] is not ('#' or ';'))
            .Select(line => line.Split('=', 2))
            .ToDictionary(parts => parts[0].Trim(), parts => parts[1]);

    [GeneratedRegex(@"\{(\d+)")]
    private static partial Regex Argument();

    [GeneratedRegex(@"(?:(?:[Ll]og|[Tt]exts)\.(?:Text|Info|Warn|Fail|Incomplete)|new Phrase)\(""([\w.]+)""[,)]")]
    private static partial Regex MessageCall();

    [GeneratedRegex(@"\.(?:Setting|Assume)\(""([\w.]+)"",")]
    private static partial Regex SettingCall();

    [GeneratedRegex(@"\.(?:Exclude|KeepWeight)\(\w+, ""(\w+)""")]
    private static partial Regex SetAsideCall();

    [GeneratedRegex(@"[\\/](bin|obj)[\\/]")]
    private static partial Regex BuildOutput();
}
