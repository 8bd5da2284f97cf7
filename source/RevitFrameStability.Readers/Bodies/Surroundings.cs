using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Readers.Bodies;

/// <param name="DrawnId">The id of the element of the source that it was read from.</param>
internal sealed record Neighbour(string DrawnId, ElementBody Body, bool IsConcrete);

/// <summary>The elements of a model, which show whether what a member lacks was taken by another.</summary>
internal sealed class Surroundings(IEnumerable<(string DrawnId, BuildingElement Element, MaterialKind Material)> elements)
{
    private readonly SpaceIndex<Neighbour> _index = new(
        from item in elements
        let body = ElementBody.Of(item.Element)
        where body is not null
        select new Neighbour(item.DrawnId, body, item.Material is MaterialKind.Concrete or MaterialKind.Unknown),
        neighbour => ElementBody.BoxOf(neighbour.Body.Bounds)
    );

    public List<Neighbour> Of(string drawnId, Bounds zone) =>
        _index.Near(ElementBody.BoxOf(zone), Tolerances.Snap).FindAll(neighbour => neighbour.DrawnId != drawnId);
}
