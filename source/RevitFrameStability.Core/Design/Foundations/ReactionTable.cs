using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Foundations;

/// <summary>What each column, wall and beam puts on each footing, for the geotechnical engineer.</summary>
internal static class ReactionTable
{
    public static List<SupportResult> Of(AnalyticalModel model, FoundationLoads loads, CancellationToken cancellation) =>
        [
            .. model
                .Supports.GroupBy(support => (support.Element.Id, Footing: support.Footing?.Id))
                .ToList()
                .AsParallel()
                .AsOrdered()
                .WithCancellation(cancellation)
                .Select(own =>
                {
                    var nodes = own.Select(support => model.Nodes[support.Node]).ToList();
                    var box = Box.Around(nodes.ConvertAll(node => node.Plan()), default);
                    SupportGroup[] group = [new([.. own], new(box.X.Middle, box.Y.Middle, nodes.Min(node => node.Z)))];

                    // Of the senses of a seismic combination, the first and the last are opposite in every force.
                    var ultimate = loads
                        .Ultimate(group)
                        .GroupBy(one => one.Name)
                        .SelectMany(senses => new[] { senses.First(), senses.Last() }.Distinct());
                    return new SupportResult
                    {
                        ElementId = own.Key.Id,
                        FootingId = own.Key.Footing,
                        Position = model.Physical.Frame.ToGlobal(group[0].About),
                        Reactions =
                        [
                            .. loads
                                .Cases(group)
                                .Concat(loads.Characteristic(group))
                                .Concat(ultimate)
                                .Select(one => ReactionOf(one.Name, one.Loads[0])),
                        ],
                    };
                }),
        ];

    private static Reaction ReactionOf(string name, BaseLoad load)
    {
        // Rounding keeps the solver's noise, and negative zeros, out of the table.
        static double Shown(double value) => Math.Round(value, 3) + 0.0;
        return new()
        {
            Combination = name,
            N = Shown(load.N),
            Hx = Shown(load.Shear.X),
            Hy = Shown(load.Shear.Y),
            Mx = Shown(-load.Moment.Y),
            My = Shown(load.Moment.X),
            Mz = Shown(load.Twist),
        };
    }
}
