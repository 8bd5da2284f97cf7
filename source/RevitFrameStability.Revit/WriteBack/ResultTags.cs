using Autodesk.Revit.DB;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Revit.Editing;
using RevitFrameStability.Revit.Parameters;
using RevitFrameStability.Revit.Storage;

namespace RevitFrameStability.Revit.WriteBack;

/// <summary>
/// Labels the members of a view with their utilisation: with a tag family that shows it where the model has one, or else with text notes.
/// </summary>
internal static class ResultTags
{
    private const string Label = "label ";

    private static readonly Dictionary<BuiltInCategory, BuiltInCategory> TagCategories = new()
    {
        [BuiltInCategory.OST_StructuralColumns] = BuiltInCategory.OST_StructuralColumnTags,
        [BuiltInCategory.OST_StructuralFraming] = BuiltInCategory.OST_StructuralFramingTags,
        [BuiltInCategory.OST_Walls] = BuiltInCategory.OST_WallTags,
        [BuiltInCategory.OST_Floors] = BuiltInCategory.OST_FloorTags,
        [BuiltInCategory.OST_StructuralFoundation] = BuiltInCategory.OST_StructuralFoundationTags,
    };

    /// <returns>How many tags and how many notes were added.</returns>
    public static (int Tags, int Notes) Tag(Document document, View view, Language language)
    {
        var log = new WordedLog(Texts.Of<ModelEdit>(language));
        if (view is not (ViewPlan or ViewSection or View3D { IsLocked: true }) || view.IsTemplate)
            throw new InputRefusedException(log.Text("tag.wrongView"));
        var own = new OwnElements(document);
        var members = CurrentMembers(document, view, log).FindAll(member => own.Find<Element>(RoleOf(member, view)) is null);
        var symbols = members.Count == 0 ? [] : TagSymbols(document);
        var target = new DrawingTarget(document, own, EditRights.Borrow(document, [], log), log);
        var added = new List<Element>();

        using var edit = new ModelEdit(document, log.Text("undo.tag"), log);
        edit.WriteResults(() =>
        {
            foreach (var symbol in symbols.Values.Where(symbol => !symbol.IsActive))
                symbol.Activate();
        });
        edit.WriteResults(() =>
            added.AddRange(members.Select(member => own.Adopt(RoleOf(member, view), NewLabel(target, view, member, symbols))))
        );
        edit.Complete();
        return (added.Count(label => label is IndependentTag), added.Count(label => label is TextNote));
    }

    /// <summary>Tags follow their parameters by themselves. Notes are rewritten, and deleted where their member has no result any more.</summary>
    public static void UpdateNotes(DrawingTarget target, ResultValues values)
    {
        var orphans = new List<ElementId>();
        foreach (var (rest, label) in target.Own.Under(Label))
        {
            if (label is not TextNote note || !target.MayChange(note))
                continue;
            if (values.ByUniqueId.GetValueOrDefault(rest.Split(' ')[0])?[SharedParameter.UtilisationText] is not string text)
                orphans.Add(note.Id);
            else if (note.Text.TrimEnd() != text)
                note.Text = text;
        }

        if (orphans.Count > 0)
            target.Document.Delete(orphans);
    }

    private static string RoleOf(Element member, View view) => $"{Label}{member.UniqueId} {view.UniqueId}";

    /// <summary>The members in the view that the latest run checked or tried to.</summary>
    private static List<Element> CurrentMembers(Document document, View view, WordedLog log)
    {
        var latest = document.Instances(Collect.MemberCategories).Select(SharedParameter.Run.TextOf).Max(StringComparer.Ordinal)
            ?? throw new InputRefusedException(log.Text("tag.noResults"));
        using var collector = new FilteredElementCollector(document, view.Id);
        return
        [
            .. collector
                .WherePasses(new ElementMulticategoryFilter(TagCategories.Keys))
                .Where(member => SharedParameter.Run.TextOf(member) == latest && member.get_BoundingBox(null) is not null),
        ];
    }

    /// <summary>By tag category. Only a family's own document tells which parameters its labels use.</summary>
    private static Dictionary<BuiltInCategory, FamilySymbol> TagSymbols(Document document) =>
        document
            .All<FamilySymbol>()
            .Where(symbol =>
                symbol.Category?.BuiltInCategory is { } kind
                && (kind == BuiltInCategory.OST_MultiCategoryTags || TagCategories.ContainsValue(kind))
            )
            .DistinctBy(symbol => symbol.Family.Id)
            .Where(symbol => symbol.Family.IsEditable && ShowsUtilisation(document, symbol.Family))
            .DistinctBy(symbol => symbol.Category.BuiltInCategory)
            .ToDictionary(symbol => symbol.Category.BuiltInCategory);

    private static bool ShowsUtilisation(Document document, Family family)
    {
        Document? familyDocument = null;
        try
        {
            familyDocument = document.EditFamily(family);
            return SharedParameterElement.Lookup(familyDocument, SharedParameter.UtilisationText.Guid) is not null
                || SharedParameterElement.Lookup(familyDocument, SharedParameter.Utilisation.Guid) is not null;
        }
        catch (Autodesk.Revit.Exceptions.InvalidOperationException)
        {
            // The user has it open in the family editor.
            return false;
        }
        finally
        {
            familyDocument?.Close(false);
        }
    }

    private static Element NewLabel(DrawingTarget target, View view, Element member, Dictionary<BuiltInCategory, FamilySymbol> symbols)
    {
        var box = member.get_BoundingBox(null);
        var centre = (box.Min + box.Max) * 0.5;
        var symbol = symbols.GetValueOrDefault(TagCategories[member.Category.BuiltInCategory])
            ?? symbols.GetValueOrDefault(BuiltInCategory.OST_MultiCategoryTags);
        return symbol is null
            ? target.Note(view, centre, SharedParameter.UtilisationText.TextOf(member) ?? target.Log.Text("status.notChecked"))
            : IndependentTag.Create(target.Document, symbol.Id, view.Id, new Reference(member), false, TagOrientation.Horizontal, centre);
    }
}
