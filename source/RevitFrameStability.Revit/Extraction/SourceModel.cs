using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Architecture;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using ConstructionPhase = RevitFrameStability.Core.Buildings.ConstructionPhase;
using Point2 = RevitFrameStability.Core.Buildings.Point2;
using Point3 = RevitFrameStability.Core.Buildings.Point3;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>The open model, or one placement of a link in it, at one phase. It gives points in metres, in the open model's coordinates.</summary>
internal sealed record SourceModel(Document Document, Transform Placement, string Prefix, ElementId Phase)
{
    public static SourceModel Host(Document document) => new(document, Transform.Identity, "", LastPhase(document));

    /// <summary>The models through which this one is linked.</summary>
    private IReadOnlyList<Document> Parents { get; init; } = [];

    public string IdOf(Element element) => Prefix + element.UniqueId;

    public Point3 Place(XYZ point) => Placement.OfPoint(point).Metres();

    public double Elevation(double feet) => Place(new(0, 0, feet)).Z;

    /// <summary>A level's own elevation may count from the survey point; that over the project's origin does not.</summary>
    public double? Elevation(Element element, BuiltInParameter level, BuiltInParameter offset) =>
        element.get_Parameter(level) is { } parameter && Document.GetElement(parameter.AsElementId()) is Level found
            ? Elevation(found.ProjectElevation + (element.get_Parameter(offset)?.AsDouble() ?? 0))
            : null;

    /// <summary>The corners of a closed loop, whose curves may come in any order and run either way.</summary>
    public List<Point3> Ring(IEnumerable<Curve> curves)
    {
        var pieces = curves.Select(Path).ToList();
        var ring = new List<Point3>();
        var at = pieces[0][0];
        while (pieces.Count > 0)
        {
            var next = pieces.MinBy(piece => Math.Min(Gap(piece[0], at), Gap(piece[^1], at)))!;
            pieces.Remove(next);
            if (Gap(next[^1], at) < Gap(next[0], at))
                next.Reverse();
            ring.AddRange(next.SkipLast(1));
            at = next[^1];
        }

        return ring;
    }

    public List<Point2> PlanRing(IEnumerable<Curve> curves) => Ring(curves).ConvertAll(point => point.Plan());

    public List<Point3> Path(Curve curve) => [.. curve.Tessellate().Select(Place)];

    /// <summary>
    /// The instances that stand at this phase, in the main model or in a primary design option, in an order that synchronising keeps.
    /// </summary>
    public List<Element> Standing(params BuiltInCategory[] categories) =>
        [.. Document.Instances(categories).Where(Stands).OrderBy(element => element.UniqueId, StringComparer.Ordinal)];

    /// <summary>The same, and then those that are demolished in this phase.</summary>
    public IEnumerable<Element> StandingOrDemolished(params BuiltInCategory[] categories) =>
        Standing(categories)
            .Concat(
                Document
                    .Instances(categories)
                    .Where(element => element is not (StairsRun or StairsLanding) && element.DesignOption is null or { IsPrimary: true })
                    .Where(element => PhaseOf(element) is ConstructionPhase.Demolished or ConstructionPhase.Temporary)
                    .OrderBy(element => element.UniqueId, StringComparer.Ordinal)
            );

    public ConstructionPhase? PhaseOf(Element element) =>
        element.GetPhaseStatus(Phase) switch
        {
            ElementOnPhaseStatus.New => ConstructionPhase.New,
            ElementOnPhaseStatus.Existing => ConstructionPhase.Existing,
            ElementOnPhaseStatus.Demolished => ConstructionPhase.Demolished,
            ElementOnPhaseStatus.Temporary => ConstructionPhase.Temporary,
            _ => null,
        };

    /// <summary>This model, then each placement of each link that it shows, with their own attached links.</summary>
    public IEnumerable<SourceModel> WithLinks(WordedLog log)
    {
        yield return this;
        foreach (var link in Standing(BuiltInCategory.OST_RvtLinks).OfType<RevitLinkInstance>())
        {
            if (Document.GetElement(link.GetTypeId()) is not RevitLinkType type || !Shows(type))
                continue;
            if (ElementInputs.IsExcluded(link))
            {
                log.Info("revitLinkExcluded", [IdOf(link)], type.Name);
            }
            else if (link.GetLinkDocument() is not { } linked)
            {
                log.Incomplete("revitLinkUnloaded", [IdOf(link)], type.Name);
            }
            else if (!Parents.Contains(linked))
            {
                var (placement, prefix) = (Placement.Multiply(link.GetTotalTransform()), IdOf(link) + ElementKey.LinkSeparator);
                var placed = new SourceModel(linked, placement, prefix, PhaseIn(type, linked)) { Parents = [.. Parents, Document] };
                foreach (var model in placed.WithLinks(log))
                    yield return model;
            }
        }
    }

    private static double Gap(Point3 from, Point3 to) => (to.AsVector() - from.AsVector()).Length;

    private static ElementId LastPhase(Document document) => document.Phases.Cast<Phase>().Last().Id;

    private bool Stands(Element element) =>
        element switch
        {
            StairsRun run => Stands(run.GetStairs()),
            StairsLanding landing => Stands(landing.GetStairs()),
            _ => element.DesignOption is null or { IsPrimary: true }
                && element.GetPhaseStatus(Phase) is ElementOnPhaseStatus.New or ElementOnPhaseStatus.Existing or ElementOnPhaseStatus.None,
        };

    /// <summary>A nested link is read through its parent. An overlay does not come along when its parent is linked.</summary>
    private bool Shows(RevitLinkType type) =>
        !type.IsNestedLink && (Prefix.Length == 0 || type.AttachmentType == AttachmentType.Attachment);

    private ElementId PhaseIn(RevitLinkType type, Document linked)
    {
        try
        {
            return type.GetPhaseMap().TryGetValue(Phase, out var phase) && linked.GetElement(phase) is Phase ? phase : LastPhase(linked);
        }
        catch (Autodesk.Revit.Exceptions.InvalidOperationException)
        {
            // The link has no phase map, and Revit too shows its last phase.
            return LastPhase(linked);
        }
    }
}
