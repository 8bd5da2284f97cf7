using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Floors;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Plates;

/// <summary>A canopy: a slab that cantilevers from one side of a span with no slab behind it, and so stands by the beam's torsion alone.</summary>
/// <param name="Floor">That it lies in.</param>
/// <param name="Span">The beam's axis from support to support.</param>
/// <param name="Plan">The part of the floor that the span carries.</param>
internal sealed record HungSlab(Floor Floor, Segment2 Span, Region Plan)
{
    /// <summary>A slab that reaches further than this is no cantilever, m.</summary>
    private const double LongestReach = 5;

    private const double Step = 0.1;

    public static HungSlab? On(FloorSupports supports, Segment2 span, double width)
    {
        var clear = width / 2 + Tolerances.ShortestBar;
        Point2[] sides = span.Length < Tolerances.Step ? [] : [span.Direction.Left, span.Direction.Left * -1];
        if (Array.FindAll(sides, side => supports.SlabAt(span.Middle + side * clear) is not null) is not [var outwards])
            return null;

        var reach = clear;
        while (reach < LongestReach && supports.SlabAt(span.Middle + outwards * reach) is not null)
            reach += Step;

        // Any support out there, or near enough beside it, holds the slab up without the beam's torsion.
        var around = Beside(new(span.At(-reach), span.At(span.Length + reach)), outwards, clear + width, reach + Tolerances.Step);
        var isPropped =
            reach >= LongestReach
            || supports.Lines.Any(line => around.Intersects(Polygons.Hull(line.Axis.Strip(Tolerances.Snap))))
            || supports.Columns.Any(column => column.Below is not null && around.Intersects(column.Centre.AsGeometry()));
        return isPropped ? null : new(supports.Floor, span, Beside(span, outwards, 0, reach));
    }

    /// <summary>A rigid floor hands the beam the slab's weight without its moment, which statics then adds as an even torque.</summary>
    /// <param name="combinations">From the analysis.</param>
    /// <param name="positions">Of the stations along the span.</param>
    /// <param name="run">Each held end takes an equal share.</param>
    /// <param name="forces">Gives the loads. A seismic combination twists the beam with the quasi-permanent ones.</param>
    public IEnumerable<CombinationForces> Twist(
        IEnumerable<CombinationForces> combinations,
        IReadOnlyList<double> positions,
        Mesh.Members.Span run,
        ForceSource forces
    )
    {
        if (Floor.Cells.Count > 0)
            return combinations;
        var (loads, untwisted) = (
            forces.Analysis.Loads,
            !run.IsCantilever ? Span.Length / 2
            : run.StartIsHeld ? Span.Length
            : 0
        );
        var moments = Moments(loads.Gravity).ToList();
        return combinations.Select(combination =>
        {
            var factors = loads.Ultimate.FirstOrDefault(other => other.Name == combination.Name) ?? forces.QuasiPermanentLoads;
            var perMetre = moments.Sum(item => factors.FactorOf(item.Case) * item.Moment) / Span.Length;
            return combination with
            {
                Stations =
                [
                    .. combination.Stations.Select(
                        (at, i) => at with { T = Math.Abs(at.T) + perMetre * Math.Abs(positions[i] - untwisted) }
                    ),
                ],
            };
        });
    }

    private static Region Beside(Segment2 line, Point2 outwards, double from, double to) =>
        Polygons.Hull([line.Start + outwards * from, line.End + outwards * from, line.End + outwards * to, line.Start + outwards * to]);

    private IEnumerable<(LoadCaseKey Case, double Moment)> Moments(GravityLoads gravity)
    {
        foreach (var load in gravity.SlabLoads.Where(load => load.Floor == Floor))
        {
            var part = ConvexClipping.MomentsInside(load.Region.Rings(), Plan.Rings()[0]);
            var first = part.Total > 0 ? part.Total * Math.Abs(Span.OffsetOf(part.Centroid)) : 0;
            yield return (LoadCaseKey.SelfWeight, first * load.SelfWeight);
            yield return (LoadCaseKey.Dead, first * load.Loads.Dead);
            yield return (LoadCaseKey.Live(load.Loads.Occupancy), first * load.Loads.Live);
        }

        foreach (var load in gravity.SlabPointLoads.Where(load => load.Floor == Floor && Plan.Intersects(load.Position.AsGeometry())))
            yield return (load.Case, load.Force * Math.Abs(Span.OffsetOf(load.Position)));
    }
}
