using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Bars;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>The bars of one model, by the element that hosts them.</summary>
internal sealed class RebarReader(SourceModel model)
{
    private readonly ILookup<ElementId?, Element> _byHost = model
        .Standing(BuiltInCategory.OST_Rebar)
        .ToLookup(element => (element as Rebar)?.GetHostId() ?? (element as RebarInSystem)?.GetHostId());

    /// <summary>The parts of an element, each with the steel of the hosted bars that lie in it.</summary>
    public List<BuildingElement> Reinforce(ElementSource source, List<BuildingElement> parts)
    {
        var bars = _byHost[source.Element.Id].SelectMany(Read).ToList();
        var reinforced = BarHosts.Reinforce(parts, bars).Elements;
        if (bars.Count > 0 && reinforced.TrueForAll(part => part.Reinforcement is null))
            source.Log.Warn("revitRebarIgnored", [source.Id]);
        return reinforced;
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

    private IEnumerable<BarPath> Read(Element element)
    {
        var diameter = ((RebarBarType)model.Document.GetElement(element.GetTypeId())).BarNominalDiameter.Metres().Tidy();
        return Centrelines(element)
            .Where(curves => curves.Count > 0)
            .Select(curves => Polyline.SimplifyPath([.. curves.SelectMany(model.Path).Select(PointArithmetic.AsVector)], 1e-4))
            .Select(points => new BarPath(points, diameter));
    }
}
