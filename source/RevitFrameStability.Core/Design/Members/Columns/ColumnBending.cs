using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Columns;

/// <summary>
/// A lift under axial force and biaxial bending, with imperfection and local second order. Each combination gives a set of loads
/// on the section; two more sets, one for each situation, are the envelope of minimum moments at the greatest axial force.
/// </summary>
internal sealed class ColumnBending
{
    private const int EnvelopePoints = 16;
    private const double WholeLift = 0.999;

    /// <summary>Past the limit of either standard with laps, no steel is a practical answer.</summary>
    private const double MostSteel = 0.08;

    private static readonly string[] Places = ["place.foot", "place.head", "place.middle"];
    private readonly ColumnDemand _column;
    private readonly IColumnRules _rules;
    private readonly GeneralMethod? _general;
    private readonly Rebar[] _layout;
    private readonly DesignStrengths[] _strengths;
    private readonly InteractionSurface[] _surfaces;
    private readonly int[] _heaviest;
    private readonly double _factor;

    public ColumnBending(DesignBasis basis, ColumnDemand column, Rebar[] layout)
    {
        (_column, _rules, _strengths) = (column, basis.Columns, basis.StrengthsOf(column.FckMpa));
        (_general, _layout) = (basis.General, layout);
        _surfaces = [.. _strengths.Select(strengths => basis.Surfaces.Of(column.Shape, layout, strengths))];
        _factor = _rules.ForceFactor(column.LeastSide);
        _heaviest =
        [
            .. Enumerable
                .Range(0, column.Combinations.Count)
                .Where(i => Axial(i) > 0)
                .GroupBy(i => column.Combinations[i].Situation)
                .Select(situation => situation.MaxBy(Axial)),
        ];
        var (shape, steel) = (column.Shape, layout.Sum(bar => bar.Area));
        AboutY = Plane("y", column.AboutY, shape.Depth, shape.Properties.InertiaY, layout.Sum(bar => bar.Area * bar.Z * bar.Z) / steel);
        AboutZ = Plane("z", column.AboutZ, shape.Width, shape.Properties.InertiaZ, layout.Sum(bar => bar.Area * bar.Y * bar.Y) / steel);
    }

    public BucklingPlane AboutY { get; }

    public BucklingPlane AboutZ { get; }

    /// <summary>Zero for a member that is never compressed.</summary>
    public double GreatestAxial => _heaviest.Select(Axial).DefaultIfEmpty().Max();

    private int Sets => _column.Combinations.Count + _heaviest.Length;

    /// <summary>Adds the check at the given steel, and returns the steel required: at least <paramref name="least"/>, or infinity.</summary>
    public double Check(CheckSheet sheet, CheckKind kind, double steel, double least)
    {
        Span<SectionForces> loads = stackalloc SectionForces[EnvelopePoints];
        var (utilisation, worst, point) = (0.0, 0, 0);

        // Last to first: the envelopes set a high bar at once, and most other loads then need no exact solution.
        for (var set = Sets - 1; set >= 0; set--)
        {
            var (found, index) = SurfaceOf(set).Worst(loads[..Fill(set, steel, loads)], steel, utilisation);
            if (found > utilisation)
                (utilisation, worst, point) = (found, set, index);
        }

        Report(sheet, kind, steel, utilisation, worst, point);
        var required = Raise(worst, least);
        for (var set = 0; set < Sets && double.IsFinite(required); set++)
            required = Raise(set, required);
        return required;
    }

    /// <summary>The worst load of each set, the worst of all first, with the surface that it is set against.</summary>
    public IEnumerable<(InteractionSurface Surface, SectionForces Load)> WorstLoads(double steel) =>
        Enumerable
            .Range(0, Sets)
            .Select(set =>
            {
                var loads = new SectionForces[EnvelopePoints];
                var (utilisation, index) = SurfaceOf(set).Worst(loads.AsSpan(0, Fill(set, steel, loads)), steel);
                return (Surface: SurfaceOf(set), Load: loads[index], utilisation);
            })
            .OrderByDescending(item => item.utilisation)
            .Select(item => (item.Surface, item.Load));

    private void Report(CheckSheet sheet, CheckKind kind, double steel, double utilisation, int set, int point)
    {
        var (strengths, shape) = (_strengths[(int)CombinationOf(set).Situation], _column.Shape);
        var working = new Working().Add(strengths).Add("Ac", shape.Area, Unit.Area).Add("As", steel, Unit.Area);
        if (_factor > 1)
            working.Add("γn", _factor, "1.95 − 0.05 b", "13.2.3");
        foreach (var plane in new[] { AboutY, AboutZ })
            working
                .Add($"h,{plane.Axis}", plane.Depth, Unit.Length)
                .Add($"le,{plane.Axis}", plane.EffectiveLength, Unit.Length)
                .Add($"λ,{plane.Axis}", plane.Slenderness, "le/i");

        var isEnvelope = set >= _column.Combinations.Count;
        working.Add(
            "ν",
            Axial(isEnvelope ? _heaviest[set - _column.Combinations.Count] : set) / (shape.Area * strengths.Fcd),
            "N/(Ac fcd)"
        );
        Span<SectionForces> loads = stackalloc SectionForces[EnvelopePoints];
        Fill(set, steel, loads, working, point / Places.Length);
        if (_rules.HasBiaxialCriterion && shape.IsRectangle)
            BiaxialCriterion.Show(SurfaceOf(set), strengths, loads[point], steel, working);
        var place = sheet.Basis.Texts.Text(isEnvelope ? "place.minimumMoment" : Places[point % Places.Length]);
        sheet.AddScaled(kind, loads[point], _column.LeastSide, utilisation, new(CombinationOf(set).Name, place), working);
    }

    /// <summary>The loads depend on the steel under EN 1992, so the root is sought with the loads rebuilt at each trial.</summary>
    private double Raise(int set, double steel)
    {
        var (reserve, most) = (new Reserve(this, set), MostSteel * _column.Shape.Area);
        if (Utilisation(set, steel, 1) <= 1)
            return steel;
        return steel >= most || reserve.At(most) < 0 ? double.PositiveInfinity : Root.Between(reserve, steel, most, 1e-4);
    }

    private double Utilisation(int set, double steel, double floor)
    {
        Span<SectionForces> loads = stackalloc SectionForces[EnvelopePoints];
        return SurfaceOf(set).Worst(loads[..Fill(set, steel, loads)], steel, floor).Utilisation;
    }

    /// <summary>Foot, head and middle, for each axis that takes the imperfection; the working is that of the turn <paramref name="shown"/>.</summary>
    private int Fill(int set, double steel, Span<SectionForces> loads, Working? working = null, int shown = 0)
    {
        if (set >= _column.Combinations.Count)
            return FillEnvelope(_heaviest[set - _column.Combinations.Count], steel, loads, working);

        var (stations, axial) = (_column.Combinations[set].Stations, Axial(set));
        var (foot, middle, head) = (stations[0], stations[stations.Length / 2], stations[^1]);
        var firstY = new LiftMoments(_factor * foot.My, _factor * middle.My, _factor * head.My, true);
        var firstZ = new LiftMoments(_factor * foot.Mz, _factor * middle.Mz, _factor * head.Mz, true);
        var turns = axial > 0 && _rules.AddsImperfection ? 2 : 1;
        for (var turn = 0; turn < turns; turn++)
        {
            var (aboutY, aboutZ) = (firstY, firstZ);
            if (axial > 0)
            {
                var strengths = _strengths[(int)_column.Combinations[set].Situation];
                aboutY = Moments(new(AboutY, strengths, axial, steel), firstY, turn == 0, turn == shown ? working : null);
                aboutZ = Moments(new(AboutZ, strengths, axial, steel), firstZ, turn == 1, turn == shown ? working : null);
            }

            (aboutY, aboutZ) = (WithinStretch(aboutY), WithinStretch(aboutZ));
            loads[3 * turn] = new(_factor * foot.N, aboutY.Foot, aboutZ.Foot);
            loads[3 * turn + 1] = new(_factor * head.N, aboutY.Head, aboutZ.Head);
            loads[3 * turn + 2] =
                aboutY.Bows || aboutZ.Bows ? new(axial > 0 ? axial : _factor * middle.N, aboutY.Middle, aboutZ.Middle) : default;
        }

        return 3 * turns;
    }

    /// <summary>At the ends of the stretch and where it is nearest to mid-height. Second order fades as a sine towards the joints.</summary>
    private LiftMoments WithinStretch(LiftMoments lift)
    {
        var share = _column.Share;
        if (share.Length > WholeLift)
            return lift;
        double Straight(double at) => double.Lerp(lift.Foot, lift.Head, at);
        var nearest = share.Clamp(0.5);
        var bowed = double.Lerp(Straight(nearest), lift.Middle, double.SinPi(nearest));
        return new(Straight(share.From), bowed, Straight(share.To), lift.Bows);
    }

    private int FillEnvelope(int combination, double steel, Span<SectionForces> loads, Working? working)
    {
        var (strengths, axial) = (_strengths[(int)_column.Combinations[combination].Situation], Axial(combination));
        var aboutY = MinimumMoment(new(AboutY, strengths, axial, steel), working);
        var aboutZ = MinimumMoment(new(AboutZ, strengths, axial, steel), working);
        for (var i = 0; i < EnvelopePoints; i++)
        {
            var (sin, cos) = double.SinCosPi(2.0 * i / EnvelopePoints);
            loads[i] = new(axial, aboutY * cos, aboutZ * sin);
        }

        return EnvelopePoints;
    }

    private LiftMoments Moments(in LoadedPlane column, LiftMoments first, bool isImperfect, Working? working) =>
        _general?.Covers(column.Plane) == true
            ? _general.Moments(column, first, working)
            : _rules.Moments(column, first, isImperfect, working);

    private double MinimumMoment(in LoadedPlane column, Working? working) =>
        _general?.Covers(column.Plane) == true ? _general.MinimumMoment(column, working) : _rules.MinimumMoment(column, working);

    private double Axial(int combination)
    {
        var stations = _column.Combinations[combination].Stations;
        return _factor * Math.Max(stations[0].N, stations[^1].N);
    }

    private CombinationForces CombinationOf(int set) =>
        _column.Combinations[set < _column.Combinations.Count ? set : _heaviest[set - _column.Combinations.Count]];

    private InteractionSurface SurfaceOf(int set) => _surfaces[(int)CombinationOf(set).Situation];

    private BucklingPlane Plane(string axis, ColumnRestraint restraint, double depth, double inertia, double steelRadiusSquared)
    {
        var length = _rules.EffectiveLength(restraint, depth);
        if (_column is WallDemand wall && axis == "z" && !restraint.IsCantilever)
            length = WallBuckling.EffectiveHeight(length, wall.WholeLength ?? wall.Shape.Depth, wall.HeldEdges);
        if (_column is WallDemand { RibbedHeight: { } ribbed } && axis == "z")
            length = Math.Min(length, ribbed);
        return new()
        {
            Axis = axis,
            Depth = depth,
            Shape = _column.Shape,
            Layout = _layout,
            Area = _column.Shape.Area,
            Inertia = inertia,
            SteelRadius = Math.Sqrt(steelRadiusSquared),
            Length = restraint.Length,
            EffectiveLength = length,
            Slenderness = length / Math.Sqrt(inertia / _column.Shape.Area),
            IsCantilever = restraint.IsCantilever,
            IsRectangle = _column.Shape.IsRectangle,
            IsWholeLift = restraint.Length < 1.05 * _column.Height,
        };
    }

    private readonly struct Reserve(ColumnBending bending, int set) : Root.IFunction
    {
        public double At(double x) => 1 / bending.Utilisation(set, x, 0) - 1;
    }
}
