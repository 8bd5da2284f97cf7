using RevitFrameStability.Core.Mesh.Plates;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Mesh;

/// <summary>A bar of a grillage, between two points of its mesh.</summary>
internal readonly record struct GrillageStrip(int Bar, int From, int To, double Width);

/// <summary>Where the mesh of a deck lies in a finite-element model: the building's, or that of its floor alone.</summary>
/// <param name="nodes">For each point.</param>
/// <param name="firstShell">That of the first cell, which the others follow in order; null in a grillage.</param>
internal sealed class PlateElements(PlateMesh mesh, IReadOnlyList<int> nodes, int? firstShell, IReadOnlyList<GrillageStrip> strips)
{
    private readonly Lazy<ILookup<int, (int Cell, int Corner)>> _corners = new(() =>
        mesh.Cells.SelectMany((cell, index) => cell.Select((point, corner) => (point, At: (index, corner))))
            .ToLookup(item => item.point, item => item.At)
    );

    private readonly Lazy<ILookup<int, GrillageStrip>> _strips = new(() =>
        strips.SelectMany(strip => new[] { (Point: strip.From, strip), (Point: strip.To, strip) }).ToLookup(end => end.Point, end => end.strip)
    );

    public IReadOnlyList<int> Nodes => nodes;

    public int? FirstShell => firstShell;

    /// <summary>The ends of the beams within the slab's depth at each of the deck's columns, by the column's node in the building.</summary>
    public required ILookup<int, (int Bar, bool AtStart)> BeamEnds { get; init; }

    public IEnumerable<GrillageStrip> StripsAt(int point) => _strips.Value[point];

    /// <summary>What the node at a point applies to the slab.</summary>
    public Wrench OnSlab(int point, StaticResponse response)
    {
        var sum = default(Wrench);
        if (firstShell is { } first)
        {
            foreach (var (cell, corner) in _corners.Value[point])
                sum += response.Shell(first + cell).NodalForce(corner);
        }

        foreach (var strip in StripsAt(point))
            sum += response.Bar(strip.Bar).NodalForce(strip.From == point);
        return sum;
    }
}
