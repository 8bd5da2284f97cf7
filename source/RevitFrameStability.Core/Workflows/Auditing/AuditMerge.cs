using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Workflows.Auditing;

/// <summary>Joins the parts of an audit into what one machine would have given.</summary>
internal static class AuditMerge
{
    /// <param name="parts">The output folders of the parts.</param>
    /// <param name="folder">Every model's files are copied here.</param>
    /// <exception cref="InputRefusedException">A part is missing or repeated, or the parts are of different audits.</exception>
    public static AuditResults Merge(IReadOnlyList<string> parts, string folder, Language language)
    {
        var texts = Texts.Of<Auditor>(language);
        var audits = parts
            .Select(part => (Folder: part, Results: AuditStore.Format.Read(Path.Combine(part, AuditStore.AuditName), language)))
            .ToList();
        var first = audits[0].Results;
        foreach (var (part, results) in audits)
        {
            if (results.Shard is null)
                throw new InputRefusedException(texts.Text("audit.notShard", part));
            if (
                results.Shard.Count != first.Shard!.Count
                || results.Shard.ModelList != first.Shard.ModelList
                || results.ProductVersion != first.ProductVersion
            )
                throw new InputRefusedException(texts.Text("audit.otherAudit", part, parts[0]));
        }

        var given = audits.Select(audit => audit.Results.Shard!.Index).Order().ToList();
        if (given.Count != first.Shard!.Count || !given.SequenceEqual(Enumerable.Range(1, given.Count)))
            throw new InputRefusedException(texts.Text("audit.missingShard", first.Shard.Count, string.Join(", ", given)));

        var store = new AuditStore(folder);
        foreach (var (part, entry) in audits.SelectMany(audit => audit.Results.Models.Select(entry => (audit.Folder, entry))))
            store.Import(new AuditStore(part), entry.File);
        return first with { Shard = null, Models = AuditResults.WorstFirst(audits.SelectMany(audit => audit.Results.Models)) };
    }
}
