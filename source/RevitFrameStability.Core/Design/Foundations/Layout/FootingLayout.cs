using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Layout;

/// <summary>Finds what each footing carries and stands on, and so what kind it is.</summary>
internal sealed class FootingLayout
{
    /// <summary>A footing this many times longer than it is wide is a strip or a tie.</summary>
    private const double Slender = 3;

    /// <summary>The side of the patch through which the end of a beam loads a footing.</summary>
    private const double BeamSeat = 0.2;

    /// <summary>On a footing with no column, beam ends closer than this load it as one.</summary>
    private const double BeamEndsApart = 1.5;

    /// <summary>A wall that lies on a strip for no more than this many of its widths crosses it.</summary>
    private const double CrossingWall = 1.5;

    /// <summary>A raft spreads a load over no more than this many thicknesses: about twice its elastic length on soft soil.</summary>
    private const double RaftReach = 10;

    private const double SiteSpacing = 0.5;

    private readonly AnalyticalModel _model;
    private readonly SpaceIndex<Footing> _footings;
    private readonly ILookup<Footing?, AnalyticalSupport> _supports;

    public FootingLayout(AnalyticalModel model)
    {
        (_model, Stacks) = (model, new(model));
        _footings = Stacks.Footings;
        _supports = model.Supports.ToLookup<AnalyticalSupport, Footing?>(Stacks.CarrierOf, ReferenceEqualityComparer.Instance);
        var loaded = _footings.Items.Where(_supports.Contains).Select(Loaded).ToList();
        var steps = loaded.SelectMany(footing => footing.Ids).ToHashSet();
        All = [.. loaded, .. _footings.Items.Where(footing => !steps.Contains(footing.Id)).Select(Loaded)];
        Bare = StemsOf([.. _supports[null]], null);
    }

    public IReadOnlyList<LoadedFooting> All { get; }

    /// <summary>What stands on the ground with no footing.</summary>
    public IReadOnlyList<Stem> Bare { get; }

    public FootingStacks Stacks { get; }

    public static Bearing WholeOf(LoadedFooting footing)
    {
        var plan = footing.Footing.Footprint();
        return new(footing.Type, plan, Plans.AxisOf(plan).Line.Direction, footing.Stems);
    }

    /// <summary>A strip is cut into the stretches under each straight wall.</summary>
    public IEnumerable<Bearing> BearingsOf(LoadedFooting footing) =>
        footing.Type == FootingType.Strip ? Stretches(footing, footing.Footing.Footprint()) : [WholeOf(footing)];

    /// <summary>Each column, wall and beam end on a footing, with its own supports.</summary>
    public List<Stem> FeetOf(LoadedFooting footing)
    {
        static object FootOf(AnalyticalSupport support) => support.Element is Column or Wall ? support.Element : support;
        var plan = footing.Footing.Footprint();
        return
        [
            .. footing
                .Supports.GroupBy(FootOf, ReferenceEqualityComparer.Instance)
                .Select(own => new Stem(Within(FootprintOf(own.First()), plan), [.. own])),
        ];
    }

    /// <summary>Of a long, narrow shape, however it bends.</summary>
    private static double WidthOf(Region plan) => 2 * plan.Area / plan.Length;

    private Point2 PlanOf(AnalyticalSupport support) => _model.Nodes[support.Node].Plan();

    private LoadedFooting Loaded(Footing drawn)
    {
        var (footing, lowest, ids) = (drawn, drawn, new List<string> { drawn.Id });
        while (
            _supports.Contains(drawn)
            && Stacks.Under(lowest).FirstOrDefault(step => !_supports.Contains(step) && Stacks.IsStep(step, lowest)) is { } next
        )
        {
            (footing, lowest) = (footing with { Outline = next.Outline, Thickness = footing.Top - next.Heights().From }, next);
            ids.Add(next.Id);
        }

        var stems = StemsOf([.. _supports[drawn]], footing.Footprint());
        var piles = Stacks.Under(lowest).Where(FootingStacks.IsPile).ToList();
        var type =
            FootingStacks.IsPile(drawn) ? FootingType.Pile
            : piles.Count > 0 || drawn.Type == FootingType.PileCap ? FootingType.PileCap
            : TypeOf(footing, stems);
        return new(footing, ids, type, stems, piles);
    }

    /// <summary>By what it carries, which decides how it works whatever the source calls it.</summary>
    private FootingType TypeOf(Footing footing, List<Stem> stems)
    {
        var plan = footing.Footprint();
        var (line, width) = Plans.AxisOf(plan);
        var isSlender = line.Length >= Slender * width || plan.Area < 0.7 * line.Length * width;
        if (stems.Count == 0)
        {
            var joinsFootings =
                isSlender
                && width <= footing.Thickness
                && _footings.Near(footing.Bounds(), Tolerances.ShortestBar).Count(_supports.Contains) >= 2;
            return footing.Type
                ?? (
                    joinsFootings ? FootingType.TieBeam
                    : isSlender ? FootingType.Strip
                    : FootingType.Pad
                );
        }

        // A column that stands clear of the walls bends the footing along its length, which the check of a strip would miss.
        if (isSlender && WidthOf(plan) <= 2 * RaftReach * footing.Thickness && stems.TrueForAll(stem => !stem.IsColumn))
            return FootingType.Strip;
        if (stems is [var only])
            return only.Plan.ConvexHull().Less(only.Plan.Grown(footing.Thickness)).IsEmpty ? FootingType.Pad : FootingType.Raft;
        var areInLine = Interval.Spanning(stems.Select(stem => line.OffsetOf(stem.Centre))).Length <= footing.Thickness;
        return areInLine ? FootingType.Combined : FootingType.Raft;
    }

    private IEnumerable<Bearing> Stretches(LoadedFooting footing, Region plan)
    {
        var lines = new List<List<Wall>>();
        foreach (
            var wall in footing
                .Supports.Select(support => support.Element)
                .OfType<Wall>()
                .Distinct<Wall>(ReferenceEqualityComparer.Instance)
        )
        {
            if (
                lines.Find(line =>
                    line[0].Line().SineTo(wall.Line()) < 0.02 && Math.Abs(line[0].Line().OffsetOf(wall.Line().Middle)) < wall.Thickness
                ) is
                { } found
            )
                found.Add(wall);
            else
                lines.Add([wall]);
        }

        // A wall that only crosses the strip, or ends on it, has no stretch of its own: it loads that of the wall that it meets.
        var width = WidthOf(plan);
        bool RunsAlong(List<Wall> line) => line.Sum(wall => wall.Footprint().AreaShared(plan) / wall.Thickness) > CrossingWall * width;
        if (lines.Exists(RunsAlong))
            lines = lines.FindAll(RunsAlong);

        var supports = footing.Supports.ToLookup(support =>
            lines.MinBy(line => line.Min(wall => wall.Line().DistanceTo(PlanOf(support))))!
        );
        lines.RemoveAll(line => !supports.Contains(line));
        var shares = Plans.Share(
            plan,
            [
                .. lines.Select(line =>
                    (IReadOnlyList<Point2>)
                        [
                            .. line.SelectMany(wall =>
                                new Interval(0, wall.Line().Length).Divide(SiteSpacing).Select(part => wall.Line().At(part.Middle))
                            ),
                        ]
                ),
            ]
        );
        return lines
            .Zip(shares)
            .Where(pair => pair.Second.Area > 0)
            .Select(pair => new Bearing(
                FootingType.Strip,
                pair.Second,
                pair.First[0].Line().Direction,
                [new(Within(Polygons.Union(pair.First.Select(Solids.Footprint)), plan), [.. supports[pair.First]])]
            ));
    }

    private static Region Within(Region footprint, Region? plan) =>
        plan is not null && footprint.ClippedTo(plan) is { Area: > 1e-3 } part ? part : footprint;

    /// <param name="supports">Of one footing, or of none.</param>
    /// <param name="plan">Of that footing.</param>
    private List<Stem> StemsOf(List<AnalyticalSupport> supports, Region? plan)
    {
        var uprights = supports.Where(support => support.Element is Column or Wall).ToList();
        var feet = (uprights.Count > 0 ? uprights : supports)
            .GroupBy(support => support.Element, ReferenceEqualityComparer.Instance)
            .Select(own => (Plan: Within(FootprintOf(own.First()), plan), Level: _model.Nodes[own.First().Node].Z, Supports: own.ToList()))
            .ToList();
        var gap = uprights.Count > 0 ? Tolerances.ShortestBar : BeamEndsApart;
        var (sets, index) = (new DisjointSets(), new SpaceIndex<Region>(feet.Select(foot => foot.Plan), region => region.Bounds(default)));
        for (var i = 0; i < feet.Count; i++)
        {
            foreach (var j in index.IndicesNear(feet[i].Plan.Bounds(default), gap))
            {
                if (Math.Abs(feet[i].Level - feet[j].Level) <= Tolerances.EndOverlap && feet[i].Plan.IsWithinDistance(feet[j].Plan, gap))
                    sets.Join(i, j);
            }
        }

        var stems = Enumerable
            .Range(0, feet.Count)
            .GroupBy(sets.Root, i => feet[i])
            .Select(joined =>
                (Plan: Polygons.Union(joined.Select(foot => foot.Plan)), Supports: joined.SelectMany(foot => foot.Supports).ToList())
            )
            .ToList();
        foreach (var beamEnd in uprights.Count > 0 ? supports.Where(support => support.Element is not (Column or Wall)) : [])
            stems.MinBy(stem => stem.Plan.Distance(PlanOf(beamEnd).AsGeometry())).Supports.Add(beamEnd);
        return stems.ConvertAll(stem => new Stem(uprights.Count > 0 ? stem.Plan : stem.Plan.ConvexHull(), stem.Supports));
    }

    private Region FootprintOf(AnalyticalSupport support) =>
        support.Element switch
        {
            Column column => column.FootprintAt(column.Heights().From),
            Wall wall => wall.Footprint(),
            _ => PlanOf(support).AsGeometry().Grown(BeamSeat / 2),
        };
}
