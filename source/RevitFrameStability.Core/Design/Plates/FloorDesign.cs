using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Plates;

/// <summary>Turns the solution of a floor into demands, each with the index of its slab in the floor.</summary>
internal sealed class FloorDesign(FrameGraph graph, FloorSupports supports)
{
    /// <summary>Slab that reaches this many thicknesses beyond a column's face holds the control perimeter on that side.</summary>
    public const double Overhang = 2;

    /// <summary>Four design moments, and the shear in sagging and in hogging.</summary>
    private const int Measures = 6;

    public IEnumerable<(int Slab, MemberDemand Demand)> Slabs(
        IReadOnlyList<PlateStation> stations,
        IEnumerable<CombinationForces> ultimate,
        IEnumerable<(Slab Slab, SlabSag Sag)> sags
    )
    {
        var slabs = supports.Floor.Slabs;
        var byId = Enumerable.Range(0, stations.Count).ToLookup(i => stations[i].Slab.Id);

        // A slab narrower than a cell takes the forces beside it.
        int[][] own =
        [
            .. slabs.Select(slab =>
                (
                    byId.Contains(slab.Slab.Id)
                        ? byId[slab.Slab.Id]
                        : Enumerable.Range(0, stations.Count).Where(i => slab.Region.IsWithinDistance(stations[i].At.AsGeometry(), 0.5))
                ).ToArray()
            ),
        ];
        var worst = new (double Value, SlabSample Sample)?[slabs.Count, 2, Measures];
        foreach (var combination in ultimate)
        {
            for (var slab = 0; slab < slabs.Count; slab++)
                Raise(worst, slab, own[slab], stations, combination);
        }

        var sagsOf = sags.ToLookup(item => item.Slab.Id, item => item.Sag with { At = Global(item.Sag.At) });
        return Enumerable
            .Range(0, slabs.Count)
            .Where(slab => own[slab].Length > 0)
            .Select(slab =>
                (
                    slab,
                    (MemberDemand)
                        new SlabDemand
                        {
                            ElementId = slabs[slab].Slab.Id,
                            FckMpa = 0,
                            Thickness = slabs[slab].Slab.Thickness,
                            Samples =
                            [
                                .. Enumerable
                                    .Range(0, 2 * Measures)
                                    .Select(i => worst[slab, i / Measures, i % Measures]?.Sample)
                                    .OfType<SlabSample>(),
                            ],
                            Sags = [.. sagsOf[slabs[slab].Slab.Id]],
                        }
                )
            );
    }

    /// <param name="ultimate">Combines what the column applies to the slab, read from a response.</param>
    public IEnumerable<(int Slab, MemberDemand Demand)> Punching(
        Func<Func<StaticResponse, MemberForces[]>, IEnumerable<CombinationForces>> ultimate,
        Func<SupportColumn, StaticResponse, Wrench> onSlab
    )
    {
        foreach (var column in supports.Columns.Where(column => column.IsBare))
        {
            var slabs = supports.Floor.Slabs;
            var index = Enumerable
                .Range(0, slabs.Count)
                .MinBy(i => (Math.Round(slabs[i].Region.Distance(column.Centre.AsGeometry()), 2), -slabs[i].Slab.Thickness));
            var (perimeter, first, second) = PerimeterOf(column, slabs[index].Slab.Thickness);

            // The column's upward force acts at an eccentricity e from its centre, where it has the moment e × F.
            var loads = ultimate(response =>
                onSlab(column, response) is var action
                    ?
                    [
                        new()
                        {
                            N = action.Force.Z,
                            My = action.Moment.Plan().Left.Dot(first),
                            Mz = action.Moment.Plan().Left.Dot(second),
                        },
                    ]
                    : []
            );
            yield return (
                index,
                new PunchingDemand
                {
                    ElementId = slabs[index].Slab.Id,
                    FckMpa = 0,
                    Thickness = slabs[index].Slab.Thickness,
                    At = Global(column.Centre),
                    Perimeter = perimeter,
                    Loads =
                    [
                        .. loads.Select(item =>
                            item.Stations[0] is var at && at.N < 0
                                ? new PunchingLoad(item.Name, item.Situation, at.N, -at.My, -at.Mz)
                                : new(item.Name, item.Situation, at.N, at.My, at.Mz)
                        ),
                    ],
                }
            );
        }
    }

    private void Raise(
        (double Value, SlabSample Sample)?[,,] worst,
        int slab,
        int[] own,
        IReadOnlyList<PlateStation> stations,
        CombinationForces combination
    )
    {
        Span<double> most = stackalloc double[Measures];
        Span<int> where = stackalloc int[Measures];
        most.Fill(-1);
        foreach (var i in own)
        {
            ref readonly var at = ref combination.Stations[i];
            var (bottom, top, shear) = (WoodArmer.Moments(at.My, at.Mz, at.T), WoodArmer.Moments(-at.My, -at.Mz, at.T), Shear(i));
            ReadOnlySpan<double> values = [bottom.X, bottom.Y, top.X, top.Y, at.My + at.Mz < 0 ? 0 : shear, at.My + at.Mz < 0 ? shear : 0];
            for (var k = 0; k < Measures; k++)
            {
                if (values[k] > most[k])
                    (most[k], where[k]) = (values[k], i);
            }
        }

        for (var k = 0; k < Measures && own.Length > 0; k++)
        {
            ref var kept = ref worst[slab, (int)combination.Situation, k];
            var at = combination.Stations[where[k]];
            if (!(kept?.Value >= most[k]))
                kept = (
                    most[k],
                    new(combination.Name, combination.Situation, Global(stations[where[k]].At), at.My, at.Mz, at.T, Shear(where[k]))
                );
        }

        double Shear(int i) => stations[i].TakesShear && combination.Stations[i] is var at ? Math.Sqrt(at.Vy * at.Vy + at.Vz * at.Vz) : 0;
    }

    /// <summary>The perimeter, with the directions of its two sides; where the slab ends beside the column, they point into the slab.</summary>
    private (PunchingPerimeter Perimeter, Point2 First, Point2 Second) PerimeterOf(SupportColumn column, double thickness)
    {
        var section = column.Bar.Section;
        var isRound = section.Diameter is not null;

        // The control perimeter runs round the hull of a section, which is shorter than its box.
        var scale = isRound
            ? 1
            : Polygons.Hull(section.Outline.Select(point => new Point2(point.Y, point.Z))).Length / (2 * (section.Width + section.Depth));
        var (first, second) = (Side(column.WidthDirection, section.Width), Side(column.WidthDirection.Left, section.Depth));
        if (second.Edges > first.Edges)
            (first, second) = (second, first);
        var position = (first.Edges + second.Edges) switch
        {
            0 => ColumnPosition.Interior,
            1 => ColumnPosition.Edge,
            _ => ColumnPosition.Corner,
        };
        return (new(position, scale * first.Size, scale * second.Size, 0, isRound), first.Inwards, second.Inwards);

        (Point2 Inwards, double Size, int Edges) Side(Point2 direction, double size)
        {
            var reach = direction * (size / 2 + Overhang * thickness);
            var (ahead, behind) = (supports.SlabAt(column.Centre + reach) is null, supports.SlabAt(column.Centre - reach) is null);
            return (ahead ? direction * -1 : direction, size, (ahead ? 1 : 0) + (behind ? 1 : 0));
        }
    }

    private Point2 Global(Point2 local) => graph.Model.Physical.Frame.ToGlobal(local);
}
