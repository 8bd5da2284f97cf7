using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Architecture;
using Autodesk.Revit.DB.Structure;
using NetTopologySuite.Geometries;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Validation;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Readers.Materials;
using RevitFrameStability.Readers.Solids;
using Wall = Autodesk.Revit.DB.Wall;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>Reads the elements of one model. One that cannot be read is listed with the reason, and does not stop the rest.</summary>
internal sealed class ElementReader(SourceModel model, MaterialReader materials, WordedLog shapes, WordedLog log)
{
    private readonly FloorOpenings _openings = new(model);
    private readonly RebarReader _rebar = new(model);

    public void Read(Element element, List<BuildingElement> read, List<UnreadElement> unread)
    {
        // Its members are walls of their own, and would count twice.
        if (element is Wall { IsStackedWall: true })
            return;
        var excluded = ElementInputs.IsExcluded(element);
        Evidence? evidence = null;
        try
        {
            evidence = EvidenceOf(element);

            // How an element was read matters only if it is analysed.
            var quiet = excluded || IsUnlikelyToBear(element, evidence);
            read.AddRange(
                Parts(new(model, element, quiet ? new(shapes.Texts) : shapes, excluded ? new(log.Texts) : log), evidence, excluded)
            );
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            var reason = Reason(fault);
            var structural = excluded || (evidence is not null && IsUnlikelyToBear(element, evidence)) ? false : evidence?.LoadBearing;
            unread.Add(
                new()
                {
                    Id = model.IdOf(element),
                    Kind = KindOf(element),
                    Name = NameOf(element),
                    Reason = reason,
                    Structural = structural,
                }
            );
        }
    }

    private static ElementKind KindOf(Element element) =>
        element.Category.BuiltInCategory switch
        {
            BuiltInCategory.OST_StructuralColumns => ElementKind.Column,
            BuiltInCategory.OST_StructuralFraming => element is FamilyInstance { StructuralType: StructuralType.Brace }
                ? ElementKind.Brace
                : ElementKind.Beam,
            BuiltInCategory.OST_Walls => ElementKind.Wall,
            BuiltInCategory.OST_StructuralFoundation => ElementKind.Footing,
            BuiltInCategory.OST_StairsRuns => ElementKind.Stair,
            _ => ElementKind.Slab,
        };

    private static string NameOf(Element element) =>
        element.get_Parameter(BuiltInParameter.ALL_MODEL_MARK)?.AsString() is { Length: > 0 } mark
            ? $"{mark} ({element.Name})"
            : element.Name;

    private Evidence EvidenceOf(Element element) =>
        new()
        {
            Class = KindOf(element) switch
            {
                _ when element is StairsRun or StairsLanding => StairReader.IsMonolithic(element)
                    ? SourceClass.Stair
                    : SourceClass.Accessory,
                ElementKind.Slab => SourceClass.Slab,
                ElementKind.Wall => SourceClass.Wall,
                ElementKind.Footing => SourceClass.Foundation,
                _ => SourceClass.Member,
            },
            TypeName = (element as FamilyInstance)?.Symbol?.Family?.Name,
            LoadBearing = StructuralFlag(element),
            Phase = model.PhaseOf(element),
        };

    /// <summary>Whether the model can do without the element's exact shape.</summary>
    private bool IsUnlikelyToBear(Element element, Evidence evidence) =>
        evidence is { LoadBearing: false } or { Class: SourceClass.Accessory }
        || evidence is { Phase: ConstructionPhase.Demolished or ConstructionPhase.Temporary }
        || (
            element is RoofBase or { Category.BuiltInCategory: BuiltInCategory.OST_Ramps }
            && materials.Of(element, materials.CoreOf(element))?.Kind != MaterialKind.Concrete
        );

    /// <summary>Null where Revit has no flag.</summary>
    private static bool? StructuralFlag(Element element) =>
        element switch
        {
            { Category.BuiltInCategory: BuiltInCategory.OST_StructuralFoundation } => true,
            Wall wall => IsTicked(wall, BuiltInParameter.WALL_STRUCTURAL_SIGNIFICANT)
                || (
                    wall.IsStackedWallMember
                    && IsTicked(wall.Document.GetElement(wall.StackedWallOwnerId), BuiltInParameter.WALL_STRUCTURAL_SIGNIFICANT)
                ),
            Floor => IsTicked(element, BuiltInParameter.FLOOR_PARAM_IS_STRUCTURAL),
            FamilyInstance { Category.BuiltInCategory: BuiltInCategory.OST_StructuralColumns or BuiltInCategory.OST_StructuralFraming } =>
                true,
            _ => null,
        };

    private static bool IsTicked(Element element, BuiltInParameter flag) => element.get_Parameter(flag)?.AsInteger() == 1;

    private string Reason(Exception fault) =>
        fault switch
        {
            UnfitShapeException => shapes.Text(fault.Message),
            TopologyException => shapes.Text("shape.selfCrossing"),
            InputRefusedException => fault.Message,
            Autodesk.Revit.Exceptions.ApplicationException => log.Text("read.revitFailed", fault.Message),
            _ => log.Text("read.unexpected", fault.Message),
        };

    private List<BuildingElement> Parts(ElementSource source, Evidence evidence, bool excluded)
    {
        var (element, core) = (source.Element, materials.CoreOf(source.Element));
        var material = materials.Of(element, core);
        var precast = element is FamilyInstance { StructuralMaterialType: StructuralMaterialType.PrecastConcrete };
        if (precast && KindOf(element) != ElementKind.Footing)
            source.Log.Warn("revitPrecast", [source.Id]);
        var shapesRead = Shapes(source, core);
        var parts = (excluded ? shapesRead : _rebar.Reinforce(source, shapesRead))
            .Select(
                (part, index) =>
                    ElementInputs.Apply(
                        source,
                        part with
                        {
                            Id = ElementKey.Part(source.Id, index),
                            PartOf = index == 0 ? null : source.Id,
                            Name = NameOf(element),
                            Material = material?.Id,
                            Evidence = part is Slab && core is not null ? evidence.Over(core.Later) : evidence,
                            Excluded = excluded ? true : null,
                        }
                    )
            )
            .ToList();

        // The engine would refuse the whole building for one size that cannot be meant.
        var rules = new BuildingRules(Texts.Of<RunLog>(log.Texts.Language));
        foreach (var part in parts)
            rules.Check(part with { Id = part.Name!, Material = null }, new HashSet<string>());
        rules.ThrowIfBroken();
        return parts;
    }

    private List<BuildingElement> Shapes(ElementSource source, CoreLayer? core) =>
        (source.Element, KindOf(source.Element)) switch
        {
            (FamilyInstance instance, var kind and (ElementKind.Column or ElementKind.Beam or ElementKind.Brace)) => MemberReader.Read(
                source,
                instance,
                kind
            ),
            (Wall wall, _) => WallReader.Read(source, wall, core),
            (Floor or RoofBase, var kind) => FloorReader.Read(source, kind, core, _openings),
            (StairsRun run, _) => StairReader.Read(source, run),
            (StairsLanding landing, _) => StairReader.Read(source, landing),
            (_, var kind) => source.FitBody(kind),
        };
}
