using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Structure;

/// <summary>A straight beam as it is built, and the line that stands for it.</summary>
/// <param name="Plane">The elevation of that line; null for a sloping beam, whose line is its top face.</param>
internal sealed record PlacedBeam(Beam Beam, double? Plane);

/// <summary>Brings slabs and beams into common planes: the top of a floor's main slab.</summary>
internal sealed class Levelling(MaterialBook materials, Ledger ledger)
{
    /// <summary>A beam that falls by less than this share of its length, and less than a step, is level.</summary>
    private const double LevelSlope = 0.03;

    private readonly List<double> _planes = [];

    public List<FloorSlab> Place(IEnumerable<FloorSlab> slabs)
    {
        var placed = new List<FloorSlab>();
        foreach (var slab in slabs.OrderByDescending(slab => Math.Round(slab.Region.Area, 1)))
        {
            var step = ledger.Allows(Repair.SlabStep, slab.Slab) ? Tolerances.Step : Tolerances.Snap;
            var neighbour = placed
                .Where(other => Math.Abs(other.Plane - slab.Slab.Top) <= step && other.Region.IsNear(slab.Region, Tolerances.EndOverlap))
                .MinBy(other => Math.Abs(other.Plane - slab.Slab.Top));
            placed.Add(slab with { Plane = neighbour?.Plane ?? PlaneAt(slab.Slab.Top) });
            if (Math.Abs(placed[^1].Plane - slab.Slab.Top) > Tolerances.Snap)
                ledger.Repaired(Repair.SlabStep, slab.Slab);
        }

        return placed;
    }

    /// <param name="onGround">Slabs that cut beams although they are no floors.</param>
    public List<PlacedBeam> Place(IReadOnlyList<Beam> beams, IReadOnlyList<FloorSlab> floors, IReadOnlyList<Slab> onGround)
    {
        var slabs = new SpaceIndex<FloorSlab>([.. floors, .. onGround.Select(slab => new FloorSlab(slab, slab.Footprint()))], slab =>
            slab.Slab.Bounds()
        );
        var placed = beams.Select(beam => IsLevel(beam) ? InSlab(beam, slabs) : new PlacedBeam(beam, null)).ToList();
        var index = new SpaceIndex<PlacedBeam>(placed, beam => beam.Beam.Bounds());
        var loose = Enumerable.Range(0, placed.Count).Where(i => placed[i].Plane is null && IsLevel(placed[i].Beam));
        foreach (var i in loose.OrderByDescending(i => Math.Round(placed[i].Beam.Size().Depth, 2)).ToList())
        {
            var near = index.IndicesNear(placed[i].Beam.Bounds(), Tolerances.EndOverlap).Select(j => placed[j]);
            placed[i] = placed[i] with { Plane = BesideOthers(placed[i].Beam, near) };
        }

        return
        [
            .. placed.Select(beam =>
                IsMoved(beam) && !ledger.TryRepair(Repair.BeamLevel, beam.Beam) ? beam with { Plane = PlaneAt(TopOf(beam.Beam)) } : beam
            ),
        ];
    }

    private static bool IsMoved(PlacedBeam beam) => beam.Plane is { } plane && Math.Abs(plane - TopOf(beam.Beam)) > Tolerances.Snap;

    private static double TopOf(Beam beam) => (beam.Start.Z + beam.End.Z) / 2;

    private static bool IsLevel(Beam beam) =>
        Math.Abs(beam.End.Z - beam.Start.Z) <= Math.Clamp(LevelSlope * beam.Line().Length, Tolerances.Snap, Tolerances.Step);

    private PlacedBeam InSlab(Beam beam, SpaceIndex<FloorSlab> slabs)
    {
        var footprint = beam.Footprint();
        var touched = slabs
            .Near(beam.Bounds(), Tolerances.ShortestBar)
            .Where(slab => slab.Region.IsNear(footprint, Tolerances.ShortestBar))
            .ToList();
        if (touched.Count == 0)
            return new(beam, null);
        beam = Restored(beam, footprint, touched);
        var nearest = touched.MinBy(slab => Math.Abs(slab.Plane - TopOf(beam)))!;
        return new(beam, PlaneAt(nearest.Plane));
    }

    /// <summary>Revit cuts the slab out of a concrete beam joined to it, which leaves a stump under the soffit.</summary>
    private Beam Restored(Beam beam, Region footprint, List<FloorSlab> touched)
    {
        if (
            beam.Section.Shape != SectionShape.Rectangle
            || Math.Abs(Math.Sin(2 * Solids.Radians(beam.Rotation))) > 0.01
            || !materials.IsConcrete(beam)
        )
            return beam;
        var over = touched
            .Where(slab => Math.Abs(slab.Slab.Heights().From - TopOf(beam)) <= Tolerances.Snap && materials.IsConcrete(slab.Slab))
            .ToList();
        if (over.Sum(slab => slab.Region.AreaShared(footprint)) < 0.25 * footprint.Area || !ledger.TryRepair(Repair.BeamDepth, beam))
            return beam;
        // The slab's thickness is exact where the beam's level may be drawn carelessly.
        var lowest = over.MinBy(slab => slab.Slab.Top)!.Slab;
        return Deepened(beam, lowest.Top, lowest.Thickness);
    }

    private static Beam Deepened(Beam beam, double top, double rise)
    {
        var (width, depth) = beam.Size();

        // Bars are placed from the section's centre, which rises by half as much as its top.
        var bars = beam.Reinforcement?.Bars?.Select(bar =>
        {
            var rolled = new Point2(bar.X, bar.Y).Turned(Solids.Radians(beam.Rotation));
            return bar with { X = rolled.X, Y = rolled.Y - rise / 2 };
        });
        return beam with
        {
            Start = beam.Start with { Z = top },
            End = beam.End with { Z = top },
            Section = Section.Rectangle(width, depth + rise),
            Rotation = 0,
            Pieces = beam.Pieces?.Select(piece => Deepened((Beam)piece, top, rise)).ToList(),
            Reinforcement = bars is null ? beam.Reinforcement : beam.Reinforcement! with { Bars = [.. bars] },
        };
    }

    private double BesideOthers(Beam beam, IEnumerable<PlacedBeam> near)
    {
        var top = TopOf(beam);
        var neighbour = near.Where(other =>
                Math.Abs(other.Plane.GetValueOrDefault(double.MaxValue) - top) <= Tolerances.Step
                && other.Beam.Heights().Overlap(beam.Heights()).Length > Tolerances.Snap
                && other.Beam.Footprint().IsNear(beam.Footprint(), Tolerances.EndOverlap)
            )
            .MinBy(other => Math.Abs(other.Plane!.Value - top));
        return neighbour?.Plane ?? PlaneAt(top);
    }

    private double PlaneAt(double z)
    {
        var index = _planes.FindIndex(plane => Math.Abs(plane - z) <= Tolerances.Snap);
        if (index >= 0)
            return _planes[index];
        _planes.Add(z);
        return z;
    }
}
