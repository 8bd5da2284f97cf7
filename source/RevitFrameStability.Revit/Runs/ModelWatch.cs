using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Events;
using Autodesk.Revit.DB.ExtensibleStorage;
using RevitFrameStability.Revit.Editing;
using RevitFrameStability.Revit.Extraction;

namespace RevitFrameStability.Revit.Runs;

/// <summary>Tells edits that may change the results from those that cannot, such as to views, sheets and furniture.</summary>
internal sealed class ModelWatch(Document document)
{
    private static readonly HashSet<BuiltInCategory> Categories =
    [
        .. ModelReader.Categories,
        BuiltInCategory.OST_Levels,
        BuiltInCategory.OST_RvtLinks,
    ];

    /// <summary>Nothing can be asked of a deleted element, so the ids that matter are kept from the start.</summary>
    private readonly HashSet<ElementId> _known = [.. document.Instances([.. Categories]).Select(element => element.Id)];

    public bool Stale { get; private set; }

    /// <summary>True after any edit but the writing of results.</summary>
    public bool Edited { get; private set; }

    /// <summary>Replaces the guess by what a comparison of the model has shown.</summary>
    public void Settle(bool changed) => (Stale, Edited) = (changed, false);

    public void Observe(DocumentChangedEventArgs change)
    {
        if (change.Operation == UndoOperation.TransactionGroupRolledBack)
            return;
        if (
            change.Operation == UndoOperation.TransactionCommitted
            && change.GetTransactionNames().All(name => name == ModelEdit.ResultsTransaction)
        )
            return;
        Edited = true;
        Stale =
            Stale
            || change.GetDeletedElementIds().Any(_known.Contains)
            || change.GetAddedElementIds().Concat(change.GetModifiedElementIds()).Any(id => Matters(document.GetElement(id)));
    }

    private static bool Matters(Element? element) =>
        element is Material or PropertySetElement or DesignOption or Phase or RevitLinkType
        || (element is DataStorage && Storage.SettingsStore.Holds(element))
        || (element?.Category is { } category && Categories.Contains(category.BuiltInCategory));
}
