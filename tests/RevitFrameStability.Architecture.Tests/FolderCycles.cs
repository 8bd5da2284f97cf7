namespace RevitFrameStability.Architecture.Tests;

/// <summary>
/// Finds folders that use each other, directly or by way of others. Within each folder, the parties are its subfolders,
/// each with all that lies under it, and its own files.
/// </summary>
internal static class FolderCycles
{
    /// <returns>A line for each step of a cycle, with the types that make it. The steps with the fewest uses come first.</returns>
    public static List<string> Among(IEnumerable<Use> uses)
    {
        var steps = uses.Where(use => !use.User.Folders.SequenceEqual(use.Used.Folders)).ToLookup(StepOf);
        var next = steps.ToLookup(step => step.Key.From, step => step.Key.To);
        var mutual = steps.Where(step => steps.Contains((step.Key.To, step.Key.From))).ToList();

        // Nearly every step lies on some longer cycle while two folders use each other, so those are mended first.
        var offending = mutual.Count > 0 ? mutual : steps.Where(step => Reaches(next, step.Key.To, step.Key.From));
        return [.. offending.OrderBy(step => step.Count()).Select(step => Describe(step.Key.From, step.Key.To, step))];
    }

    public static string Describe(string from, string to, IEnumerable<Use> uses) =>
        $"{from} -> {to}: {string.Join("; ", uses.Select(use => use.ToString()).Order(StringComparer.Ordinal))}";

    private static (string From, string To) StepOf(Use use)
    {
        var shared = use.User.Folders.Zip(use.Used.Folders).TakeWhile(pair => pair.First == pair.Second).Count();
        return (Party(use.User.Folders, shared), Party(use.Used.Folders, shared));
    }

    private static string Party(string[] folders, int depth) =>
        string.Join('/', folders.Length > depth ? folders[..(depth + 1)] : [.. folders, "*.cs"]);

    private static bool Reaches(ILookup<string, string> next, string start, string goal)
    {
        var (seen, open) = (new HashSet<string> { start }, new Stack<string>([start]));
        while (open.TryPop(out var folder))
        {
            foreach (var other in next[folder].Where(seen.Add))
                open.Push(other);
        }

        return seen.Contains(goal);
    }
}
