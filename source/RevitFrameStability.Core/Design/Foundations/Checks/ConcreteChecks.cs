using RevitFrameStability.Codes.Foundations;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Checks;

/// <summary>The overhangs of a bearing past what it carries: by strut and tie where it is rigid, and as a slab where it is not.</summary>
/// <param name="sheet">Takes the checks.</param>
/// <param name="strip">A metre of the footing.</param>
/// <param name="bearing">The body.</param>
/// <param name="states">Ultimate, and in equilibrium.</param>
internal sealed class ConcreteChecks(CheckSheet sheet, StripChecks strip, Bearing bearing, IReadOnlyList<BearingState> states)
{
    public const string AlongCode = "bottomAlong",
        AcrossCode = "bottomAcross";

    /// <summary>A strip is checked by the metre, at its ends and at its middle.</summary>
    private const double Slice = 1;

    /// <summary>So many perimeters find the worst within 1 %, since the utilisation is flat round its peak.</summary>
    private const int Perimeters = 12;

    /// <summary>The share of a punching perimeter that is left round a column at a corner.</summary>
    public const double AtACorner = 0.2;

    /// <summary>The net upward force within a window: that under a rigid body, unless given.</summary>
    public Func<BearingState, IReadOnlyList<Point2>, double> Lift { get; init; } = (state, window) => state.Lift(window).N;

    /// <summary>Where less of a perimeter than this lies in the footing, the shear across its whole width is the check.</summary>
    public double LeastPerimeter { get; init; } = 0.4;

    private double Thickness => strip.Section.Strip.Height;

    /// <returns>Whether it is rigid in this direction.</returns>
    public bool Overhangs(Point2 direction, string steelCode)
    {
        var overhang = Cantilevers(direction).Select(side => side.Overhang).DefaultIfEmpty().Max();
        var needed = sheet.Basis.Foundations.RigidThickness(overhang);
        var isRigid = needed <= Thickness + 1e-6;
        if (isRigid)
            sheet.Add(
                FoundationKinds.Rigidity,
                needed,
                Thickness,
                working: new Working().Add("(a − a0)/2", overhang, Unit.Length).Add("h", Thickness, Unit.Length)
            );
        foreach (var situation in states.GroupBy(state => state.Situation))
        {
            var sides = Cantilevers(direction).SelectMany(_ => situation, (side, state) => (Side: side, State: state)).ToList();
            if (sides.Count > 0 && isRigid)
                Tie(sides, steelCode);
            else if (sides.Count > 0)
                Slab(sides, steelCode);
        }

        return isRigid;
    }

    /// <summary>
    /// The struts at the face of each column or wall, and with <paramref name="punching"/> the perimeters within 2d of each column.
    /// </summary>
    public void Stems(bool punching)
    {
        foreach (var (stem, index) in bearing.Stems.Select((stem, index) => (stem, index)))
        {
            var (along, across) = (stem.Plan.Extent(bearing.Along), stem.Plan.Extent(bearing.Along.Left));
            var perimeter = new PunchingPerimeter(ColumnPosition.Interior, along.Length, across.Length, strip.Depth);
            foreach (var situation in states.GroupBy(state => state.Situation))
            {
                var (worst, strengths) = (situation.MaxBy(state => state.StemLoads[index].N)!, strip.Strengths(situation.Key));
                var (force, face) = (
                    worst.StemLoads[index].N - StraightDown(stem, worst),
                    Plans.OutlineWithin(stem.IsColumn ? stem.Plan.ConvexHull() : stem.Plan, bearing.Plan.Grown(-1e-3))
                );
                var limit = sheet.Basis.Shear.PunchingAtFace(strengths, perimeter, force, 0).Limit;
                if (face > 0)
                {
                    sheet.Add(
                        FoundationKinds.Strut,
                        force / (face * strip.Depth),
                        limit,
                        new(worst.Name),
                        new Working()
                            .Add(strengths)
                            .Add("Nd", force, Unit.Force)
                            .Add("u0", face, Unit.Length)
                            .Add("d", strip.Depth, Unit.Length)
                    );
                }

                if (punching && stem.IsColumn)
                    Punching(stem, index, [.. situation]);
            }
        }
    }

    /// <summary>What the soil under a wall takes crosses no face, and is nearly all where the footing is flush with the wall.</summary>
    private double StraightDown(Stem stem, BearingState state) =>
        stem.IsColumn || bearing.Type == FootingType.PileCap ? 0 : Math.Max(0, state.Structure.N) * stem.Plan.Area / bearing.Plan.Area;

    private IEnumerable<Cantilever> Cantilevers(Point2 axis)
    {
        foreach (var direction in new[] { axis, axis * -1 })
        {
            var stem = Interval.Spanning(bearing.Stems.SelectMany(one => one.Plan.Corners()).Select(corner => corner.Dot(direction)));
            var whole = bearing.Plan.Extent(direction.Left);
            var wall = bearing.Stems[0].Plan.Extent(direction.Left).Overlap(whole);
            Interval[] slices =
                bearing.Type == FootingType.Strip && wall.Length > Slice
                    ?
                    [
                        new(wall.From, wall.From + Slice),
                        new(wall.Middle - Slice / 2, wall.Middle + Slice / 2),
                        new(wall.To - Slice, wall.To),
                    ]
                    : [whole];
            foreach (var slice in slices)
            {
                var part = bearing.Plan.ClippedTo(Polygons.Of(Plans.Window(direction, bearing.Plan.Extent(direction), slice)));
                if (!part.IsEmpty && part.Extent(direction).To - stem.To is > 0 and var overhang)
                    yield return new(direction, stem, slice, overhang);
            }
        }
    }

    private void Tie(List<(Cantilever Side, BearingState State)> sides, string steelCode)
    {
        var (side, state, soil, tie) = sides
            .Select(one => (one.Side, one.State, Soil: one.State.Beyond(one.Side.Direction, one.Side.Stem.Middle, one.Side.Slice)))
            .Select(one =>
                (
                    one.Side,
                    one.State,
                    one.Soil,
                    Tie: SpreadFootings.Tie(one.Soil.Force, one.Soil.Moment, one.Side.Stem.Length, strip.Depth) / one.Side.Slice.Length
                )
            )
            .MaxBy(one => one.Tie);
        var strengths = strip.Strengths(state.Situation);
        var working = new Working()
            .Add(strengths)
            .Add("d", strip.Depth, Unit.Length)
            .Add("a0", side.Stem.Length, Unit.Length)
            .Add("b", side.Slice.Length, Unit.Length)
            .Add("R", soil.Force, Unit.Force)
            .Add("x", soil.Moment / soil.Force, Unit.Length)
            .Add("Ft", tie * side.Slice.Length, Unit.Force, "R (x − a0/4)/d")
            .Add("as", tie / strengths.Fyd, Unit.AreaPerMetre, "Ft/(b fyd)")
            .Add("as,min", strip.LeastSteel, Unit.AreaPerMetre);
        sheet.Add(
            FoundationKinds.Tie,
            tie,
            strip.Section.Steel(false) * strengths.Fyd,
            new(state.Name, sheet.Basis.Texts.Text("place." + steelCode)),
            working
        );
        sheet.Require(steelCode, Math.Max(strip.LeastSteel, tie / strengths.Fyd), Unit.AreaPerMetre);
    }

    private void Slab(List<(Cantilever Side, BearingState State)> sides, string steelCode)
    {
        var place = sheet.Basis.Texts.Text("place." + steelCode);
        var (state, moment) = sides
            .Select(one =>
                (
                    one.State,
                    Moment: one.State.Beyond(
                        one.Side.Direction,
                        one.Side.Stem.Middle + SpreadFootings.BendingLine(one.Side.Stem.Length),
                        one.Side.Slice
                    ).Moment / one.Side.Slice.Length
                )
            )
            .MaxBy(one => one.Moment);
        strip.Bending(FoundationKinds.Sagging, steelCode, false, moment, state.Situation, new(state.Name, place), new());
        (state, var shear) = sides
            .Select(one =>
                (
                    one.State,
                    Shear: one.State.Beyond(one.Side.Direction, one.Side.Stem.To + strip.Depth, one.Side.Slice).Force
                        / one.Side.Slice.Length
                )
            )
            .MaxBy(one => one.Shear);
        strip.Shear(CheckKind.ShearWithoutLinks, false, shear, state.Situation, new(state.Name, place), steelCode);
    }

    /// <summary>EN 1992-1-1 6.4.4(2): the soil inside a perimeter relieves it, and one nearer than 2d resists 2d/a times as much.</summary>
    private void Punching(Stem stem, int index, List<BearingState> situation)
    {
        var (depth, strengths, hull) = (strip.Depth, strip.Strengths(situation[0].Situation), stem.Plan.ConvexHull());
        var (along, across) = (stem.Plan.Extent(bearing.Along).Length, stem.Plan.Extent(bearing.Along.Left).Length);
        var reach = Math.Min(2 * depth, bearing.Plan.Corners().Max(corner => hull.Distance(corner.AsGeometry())));
        var trials =
            from distance in Enumerable.Range(1, Perimeters).Select(step => step * reach / Perimeters)
            where distance > Tolerances.Touch
            let ring = hull.Buffer(distance, 4)
            let length = Plans.OutlineWithin(ring, bearing.Plan)
            where length > LeastPerimeter * ring.Length
            let window = ring.Rings()[0]
            let shape = new PunchingPerimeter(ColumnPosition.Interior, along, across, distance / 2)
            from state in situation
            let load = state.StemLoads[index]
            let force = load.N - Lift(state, window)
            let flow = shape.Stress(
                0,
                load.Moment.Dot(bearing.Along),
                load.Moment.Dot(bearing.Along.Left),
                sheet.Basis.Shear.AddsPunchingMoments
            ) * shape.Depth
            select (state.Name, Distance: distance, Length: length, Force: force, Stress: (force / length + flow) / depth);
        if (trials.OrderByDescending(one => one.Stress * one.Distance).FirstOrDefault() is not { Name: not null } worst)
            return;

        double Resistance(double ratio, Working? shown = null) =>
            sheet.Basis.Shear.PunchingStress(strengths, depth, ratio, shown) * 2 * depth / worst.Distance;
        var working = new Working()
            .Add("d", depth, Unit.Length)
            .Add("a", worst.Distance, Unit.Length)
            .Add("u", worst.Length, Unit.Length)
            .Add("Fred", worst.Force, Unit.Force)
            .Add("τSd", worst.Stress, Unit.Stress, "Fred/(u d) + K M/(W d)")
            .Add("ρ", strip.Section.Ratio(false), Unit.Percent);
        sheet.Add(CheckKind.Punching, worst.Stress, Resistance(strip.Section.Ratio(false), working), new(worst.Name), working);

        var most = Math.Max(strip.Section.Most / depth, strip.Section.Ratio(false));
        var required =
            Resistance(most) < worst.Stress
                ? double.PositiveInfinity
                : ShearSteel.LeastRatio(ratio => Resistance(ratio), worst.Stress, most) * depth;
        sheet.Require(AlongCode, required, Unit.AreaPerMetre);
        sheet.Require(AcrossCode, required, Unit.AreaPerMetre);
    }

    /// <param name="Stem">What it carries, along <paramref name="Direction"/>.</param>
    /// <param name="Slice">The width that is taken together, to the left of <paramref name="Direction"/>.</param>
    private sealed record Cantilever(Point2 Direction, Interval Stem, Interval Slice, double Overhang);
}
