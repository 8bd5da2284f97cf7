using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;

namespace RevitFrameStability.Core.Design.Seismic.Standards;

/// <summary>The members on which EN 1998-1 4.3.3.5.2 lets the vertical component act.</summary>
internal static class VerticallyShaken
{
    /// <summary>Long spans, long cantilevers and whatever carries a column, each with the columns that hold it up.</summary>
    public static List<(string Id, Interval Span)> Members(LateralLayout layout, FrameMembers members)
    {
        var model = layout.Part.Model;
        var ofLongSpans =
            from span in members.Spans
            where !span.LiesOnWall && IsLong(span)
            let columns = new[] { span.StartJoint, span.EndJoint }.SelectMany(joint => members.Graph.BarsAt(joint, BarRole.Column))
            from id in span.Legs.Select(leg => leg.Bar).Concat(columns.Select(bar => model.Bars[bar])).SelectMany(bar => bar.Ids)
            select (id, new Interval(double.MinValue, span.Legs.Max(leg => Math.Max(span.StartOf(leg).Z, span.EndOf(leg).Z))));
        var underColumns =
            from item in layout.Discontinuities
            where item.Kind != DiscontinuityKind.WeakerBelow
            from id in item.Supporters
            select (id, new Interval(double.MinValue, item.Storey.Span.To));
        return [.. ofLongSpans.Union(underColumns)];
    }

    /// <summary>The ids of the slabs that reach further than a long cantilever beyond every beam, column and wall.</summary>
    public static List<string> OverhangingSlabs(SwayingPart part)
    {
        var model = part.Model;
        var onBeams = model
            .Bars.Where(bar => bar.Role == BarRole.Beam)
            .SelectMany(bar => new[] { model.Masters[bar.Start], model.Masters[bar.End] })
            .ToHashSet();
        return
        [
            .. from storey in part.Storeys
            let beamEnds = storey.Floor.Nodes.Where(onBeams.Contains).Select(node => model.Nodes[node].Plan())
            let held = Polygons.Hull(storey.Cut.Select(member => member.Position).Concat(beamEnds))
            from slab in storey.Floor.Slabs
            where slab.Region.Corners().Any(corner => held.Distance(corner.AsGeometry()) > VerticalComponent.LongCantilever)
            select slab.Slab.Id,
        ];
    }

    private static bool IsLong(Span span) =>
        span.IsCantilever ? span.Length > VerticalComponent.LongCantilever : span.Length >= VerticalComponent.LongSpan;
}
