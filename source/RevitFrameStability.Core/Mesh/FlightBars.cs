using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using Profile = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Mesh;

/// <summary>Makes each flight a bar between the nodes nearest to its ends, so that it braces the frame.</summary>
internal static class FlightBars
{
    /// <summary>How far in plan an end may be from the node that it takes.</summary>
    private const double Reach = 3;

    public static AnalyticalModel AddTo(AnalyticalModel model, RunLog log)
    {
        var nodes = model.Nodes.ToList();
        var framed = model
            .Bars.SelectMany(bar => new[] { bar.Start, bar.End })
            .Concat(model.Shells.SelectMany(shell => shell.Nodes))
            .Distinct()
            .ToList();
        var landings = new Dictionary<Slab, int>(ReferenceEqualityComparer.Instance);
        int? NodeAt(Point3 end)
        {
            var near = framed
                .Where(node => Math.Abs(nodes[node].Z - end.Z) <= Tolerances.Step && nodes[node].Plan().DistanceTo(end.Plan()) <= Reach)
                .ToList();
            if (near.Count > 0)
                return near.MinBy(node => Math.Round((nodes[node] - end.AsVector()).Length, 6));

            // A landing that touches no node of the frame still joins its flights to each other.
            if (
                model
                    .Physical.Unbracing.OfType<Slab>()
                    .FirstOrDefault(slab =>
                        Math.Abs(slab.Top - end.Z) <= Tolerances.Step
                        && slab.Footprint().IsWithinDistance(end.Plan().AsGeometry(), Tolerances.Step)
                    )
                is not { } landing
            )
                return null;
            if (landings.TryAdd(landing, nodes.Count))
                nodes.Add(landing.Footprint().Centre().At(landing.Top));
            return landings[landing];
        }

        var flights = model
            .Physical.Unbracing.OfType<StairFlight>()
            .Select(flight => (Flight: flight, Start: NodeAt(flight.Start), End: NodeAt(flight.End)))
            .ToList();
        var bars = model.Bars.ToList();
        foreach (var (flight, start, end) in flights)
        {
            if (
                start is { } from
                && end is { } to
                && Math.Min(from, to) < model.Nodes.Count
                && (nodes[to] - nodes[from]).Plan().Length > Tolerances.ShortestBar
            )
                bars.Add(
                    new(
                        from,
                        to,
                        BarRole.Flight,
                        flight,
                        Profile.Rectangle(flight.Width, flight.Thickness),
                        Vector3.UnitZ.Cross(nodes[to] - nodes[from]).Normalised()
                    )
                );
            else
                log.Warn("flightCannotBrace", [flight.Id]);
        }

        return model with
        {
            Nodes = nodes,
            Masters = [.. model.Masters, .. Enumerable.Range(model.Nodes.Count, landings.Count)],
            Bars = bars,
        };
    }
}
