using Autodesk.Revit.DB;
using Autodesk.Revit.Exceptions;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Revit.Editing;

/// <summary>Which elements of a workshared model others own, or have changed in the central model.</summary>
internal sealed class EditRights
{
    private readonly HashSet<ElementId> _denied;

    private EditRights(HashSet<ElementId> denied) => _denied = denied;

    /// <summary>Asks the central model once, since cached ownership cannot be trusted. Revit forbids it inside a transaction.</summary>
    public static EditRights Borrow(Document document, IEnumerable<Element> elements, WordedLog log)
    {
        HashSet<ElementId> wanted = document.IsWorkshared && !document.IsDetached ? [.. elements.Select(element => element.Id)] : [];
        try
        {
            if (wanted.Count > 0)
                wanted.ExceptWith([.. WorksharingUtils.CheckoutElements(document, wanted).Where(id => IsCurrent(document, id))]);
            return new(wanted);
        }
        catch (Exception fault) when (fault is CentralModelException or RevitServerException)
        {
            throw new InputRefusedException(log.Text("edit.noCentral", fault.Message), fault);
        }
    }

    public bool Allow(Element element) => !_denied.Contains(element.Id);

    private static bool IsCurrent(Document document, ElementId id) =>
        WorksharingUtils.GetModelUpdatesStatus(document, id)
            is not (ModelUpdatesStatus.UpdatedInCentral or ModelUpdatesStatus.DeletedInCentral);
}
