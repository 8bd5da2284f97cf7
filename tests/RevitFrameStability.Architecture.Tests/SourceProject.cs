using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace RevitFrameStability.Architecture.Tests;

/// <summary>A type and the folders that lead to its file, from the root of its project.</summary>
internal sealed record Placed(string Name, string[] Folders);

internal sealed record Use(Placed User, Placed Used)
{
    public override string ToString() => $"{User.Name} uses {Used.Name}";
}

/// <summary>
/// What the compiled types of one project in <c>source/</c> use. Public types keep their namespaces wherever their files go,
/// so a type's folder is found from the file that declares it.
/// </summary>
internal sealed partial class SourceProject
{
    private const string Prefix = "RevitFrameStability.";
    private const string ToolAssembly = "framestability";
    private static readonly string Source = Path.Combine(Repository.Root, "source");
    private readonly Dictionary<string, Placed> _declared = [];

    public SourceProject(string name)
    {
        var root = Path.Combine(Source, Prefix + name);
        foreach (var file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories))
            Declare(file, Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)[..^1]);

        var types = Load(root, name == "Cli" ? ToolAssembly : Prefix + name);
        var dependencies = types.SelectMany(type => TypesUsedBy(type).Select(used => (User: type, Used: used))).Distinct().ToList();
        ProjectsUsed = [.. dependencies.Select(pair => ProjectOf(pair.Used)).OfType<string>().Distinct().Where(other => other != name)];
        Uses =
        [
            .. dependencies
                .Select(pair => new Use(Find(pair.User), Find(pair.Used)))
                .Where(use => use is { User: not null, Used: not null })
                .Distinct(),
        ];
    }

    public static IEnumerable<string> Names =>
        Directory.GetDirectories(Source, Prefix + "*").Select(folder => Path.GetFileName(folder)[Prefix.Length..]).Order();

    public IReadOnlyList<string> ProjectsUsed { get; }

    /// <summary>Among the project's own types. A nested type counts as the one round it.</summary>
    public IReadOnlyList<Use> Uses { get; }

    public IEnumerable<Placed> Types => _declared.Values;

    private static List<IType> Load(string root, string assembly)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        var built = Directory
            .EnumerateDirectories(Path.Combine(root, "bin", configuration))
            .MaxBy(folder => File.GetLastWriteTimeUtc(Path.Combine(folder, assembly + ".dll")));
        return [.. new ArchLoader().LoadFilteredDirectory(built, assembly + ".dll").Build().Types];
    }

    private static IEnumerable<IType> TypesUsedBy(IType type) =>
        type.Dependencies.SelectMany(dependency => dependency.TargetGenericArguments.SelectMany(Within).Append(dependency.Target));

    private static IEnumerable<IType> Within(GenericArgument argument) =>
        argument.GenericArguments.SelectMany(Within).Append(argument.Type);

    private static string ProjectOf(IType type) =>
        type.FullName.StartsWith(Prefix, StringComparison.Ordinal) ? type.FullName.Split('.')[1] : null;

    private Placed Find(IType type) => _declared.GetValueOrDefault(type.FullName.Split('+', '/', '[', '&')[0]);

    private void Declare(string file, string[] folders)
    {
        if (folders is ["bin" or "obj", ..])
            return;
        var text = File.ReadAllText(file);
        var space = Namespace().Match(text).Groups[1].Value;
        foreach (Match match in Declaration().Matches(text))
        {
            var (name, parameters) = (match.Groups["name"].Value, match.Groups["parameters"]);
            var arity = parameters.Success ? $"`{parameters.Value.Split(',').Length}" : "";
            _declared[$"{space}.{name}{arity}"] = new(name, folders);
        }
    }

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(
        @"^(?:public|internal) (?:\w+ )*(?:class|struct|record|enum|interface|delegate \S+) (?<name>\w+)(?:<(?<parameters>[^>]+)>)?",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();
}
