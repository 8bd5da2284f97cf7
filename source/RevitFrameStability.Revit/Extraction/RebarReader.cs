using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>The bars of one model, by the element that hosts them.</summary>
internal sealed class RebarReader(SourceModel model)
{
    private readonly ILookup<ElementId?, Element> _byHost = model
        .Standing(BuiltInCategory.OST_Rebar)
        .ToLookup(element => (element as Rebar)?.GetHostId() ?? (element as RebarInSystem)?.GetHostId());

    /// <summary>Null where the element hosts no bars, or none that run its way.</summary>
    /// <param name="parts">All the parts of the element, over which its steel is spread.</param>
    public Reinforcement? Of(ElementSource source, BuildingElement part, List<BuildingElement> parts)
    {
        var sets = _byHost[source.Element.Id].Select(Read).Where(set => set.Bars.Count > 0).ToList();
        if (sets.Count == 0)
            return null;
        var steel = ModelledSteel.Of(part, parts, sets);
        if (steel is null)
            source.Log.Warn("revitRebarIgnored", [source.Id]);
        return steel;
    }

    private static IEnumerable<IList<Curve>> Centrelines(Element element) =>
        element switch
        {
            Rebar rebar => Enumerable
                .Range(0, rebar.NumberOfBarPositions)
                .Where(rebar.DoesBarExistAtPosition)
                .Select(position =>
                    rebar.GetTransformedCenterlineCurves(false, true, true, MultiplanarOption.IncludeAllMultiplanarCurves, position)
                ),
            RebarInSystem system => Enumerable
                .Range(0, system.NumberOfBarPositions)
                .Where(system.DoesBarExistAtPosition)
                .Select(position => system.GetTransformedCenterlineCurves(false, true, true, position)),
            _ => [],
        };

    private BarSet Read(Element element) =>
        new(
            ((RebarBarType)model.Document.GetElement(element.GetTypeId())).BarNominalDiameter.Metres().Tidy(),
            [
                .. Centrelines(element)
                    .Where(curves => curves.Count > 0)
                    .Select(curves =>
                        curves.SelectMany(curve => Polyline.Segments(model.Path(curve).ConvertAll(PointArithmetic.AsVector))).ToArray()
                    ),
            ]
        );
}
