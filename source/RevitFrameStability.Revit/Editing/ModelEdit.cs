using Autodesk.Revit.DB;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Revit.Editing;

/// <summary>One undo step, of one transaction or several. Unless it is completed, disposing of it leaves the document as it was.</summary>
internal sealed class ModelEdit : IDisposable, IFailuresPreprocessor
{
    /// <summary>The name of transactions that change nothing that is analysed. Users see only the name of the step.</summary>
    public const string ResultsTransaction = "RevitFrameStability results";

    private readonly Document _document;
    private readonly WordedLog _log;
    private readonly TransactionGroup _group;
    private readonly List<string> _errors = [];

    public ModelEdit(Document document, string undoName, WordedLog log)
    {
        if (document.IsReadOnly || document.IsLinked)
            throw new InputRefusedException(log.Text("edit.readOnly"));
        (_document, _log, _group) = (document, log, new(document, undoName));
        _group.Start();
    }

    public void WriteResults(Action change) => Commit(ResultsTransaction, change);

    public void ChangeModel(Action change) => Commit("RevitFrameStability", change);

    public void Complete() => _group.Assimilate();

    public void Dispose() => _group.Dispose();

    /// <summary>Warnings are passed on as findings. No error is resolved: Revit's remedies, such as ungrouping, change the user's model.</summary>
    FailureProcessingResult IFailuresPreprocessor.PreprocessFailures(FailuresAccessor failuresAccessor)
    {
        foreach (var failure in failuresAccessor.GetFailureMessages())
        {
            if (failure.GetSeverity() == FailureSeverity.Warning)
                _log.Info("revitWarning", [], failure.GetDescriptionText());
            else
                _errors.Add(failure.GetDescriptionText());
        }

        if (_errors.Count > 0)
            return FailureProcessingResult.ProceedWithRollBack;
        failuresAccessor.DeleteAllWarnings();
        return FailureProcessingResult.Continue;
    }

    private void Commit(string name, Action change)
    {
        using var transaction = new Transaction(_document, name);
        transaction.Start();

        // Modal handling rules out a commit that is still pending when it returns.
        transaction.SetFailureHandlingOptions(
            transaction.GetFailureHandlingOptions().SetFailuresPreprocessor(this).SetClearAfterRollback(true).SetForcedModalHandling(true)
        );
        change();
        if (transaction.Commit() != TransactionStatus.Committed)
            throw new InputRefusedException(_log.Text("edit.refused", string.Join(' ', _errors.Distinct())));
    }
}
