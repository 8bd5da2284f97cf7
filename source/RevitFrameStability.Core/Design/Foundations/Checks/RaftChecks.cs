using NetTopologySuite.Geometries.Utilities;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver.Responses;
using RevitFrameStability.Solver.Shells;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Checks;

/// <summary>A raft, or a footing too thin for its width, as a plate on elastic soil: its pressure, bending and shear.</summary>
internal sealed class RaftChecks
{
    /// <summary>A load is not felt beyond this many elastic lengths, so the plate is cut off there.</summary>
    private const double Felt = 5;

    /// <summary>Within this many depths of a column, punching is the check of shear.</summary>
    private const double PunchingZone = 3;

    private readonly CheckSheet _sheet;
    private readonly StripChecks _strip;
    private readonly RaftSection _section;
    private readonly double _turn;
    private readonly ElasticRaft _raft;
    private readonly HashSet<int> _sheared;
    private readonly Func<Point2, Point2> _toGlobal;
    private readonly Dictionary<IReadOnlyList<Point2>, List<(RaftCell Cell, AreaMoments Part)>> _windows = [];

    public RaftChecks(CheckSheet sheet, StripChecks strip, Bearing bearing, RaftModel model, CancellationToken cancellation)
    {
        (_sheet, _strip, _section, _turn) = (sheet, strip, model.Section, Math.Atan2(bearing.Along.Y, bearing.Along.X));
        _toGlobal = point => model.ToGlobal(point.Turned(_turn));
        var feet = model.Feet.Select(foot => Local(foot.Plan)).ToList();
        var plan = Local(bearing.Plan).ClippedTo(Polygons.Union(feet.Select(foot => foot.Grown(Felt * _section.ElasticLength))));
        var ribs = model.Ribs.Select(rib => rib with { Line = new(Local(rib.Line.Start), Local(rib.Line.End)) });
        _raft = new(plan, _section, feet, ribs, cancellation);

        // The first cells that count lie, on the mean, at the distance where shear is checked.
        var halfCell = Math.Max(Grid.Step.X, Grid.Step.Y) / 2;
        double Clearance(Stem stem) => Math.Max(halfCell, stem.IsColumn ? PunchingZone * strip.Depth : strip.Depth - halfCell);
        var zones = new SpaceIndex<Region>(model.Feet.Zip(feet, (foot, own) => own.Buffer(Clearance(foot))), zone => zone.Bounds(default));
        bool IsClear(Point2 point) => !zones.Near(Box.At(point, 0), 0).Exists(zone => zone.IsNear(point, 0));
        _sheared = [.. Enumerable.Range(0, Grid.Cells.Count).Where(index => IsClear(Grid.Cells[index].Centre))];
    }

    private RaftGrid Grid => _raft.Grid;

    /// <param name="loads">Of each foot, about its centre.</param>
    public RaftState Solve(BaseLoads loads) =>
        new(loads, _raft.Under([.. loads.Loads.Select(load => load with { Moment = Local(load.Moment) })]));

    public void Pressure(IEnumerable<RaftState> states, Soil soil)
    {
        var corners = Grid.Cells.SelectMany(cell => cell.Rings.SelectMany(ring => ring), (cell, point) => (Cell: cell, Point: point));
        var places = corners.DistinctBy(corner => (Math.Round(corner.Point.X, 4), Math.Round(corner.Point.Y, 4))).ToList();
        var peaks = states.Select(state =>
            places
                .Select(at => (state.Loads, at.Point, Pressure: _raft.PressureAt(state.Response, at.Cell, at.Point)))
                .MaxBy(at => at.Pressure)
        );
        if (peaks.OrderByDescending(peak => peak.Pressure / soil.Allowable(peak.Loads.Situation)).ToList() is not [var worst, ..])
            return;
        var working = Show()
            .Add("N", worst.Loads.Loads.Sum(load => load.N), Unit.Force)
            .Add("σmax", worst.Pressure, FoundationKinds.Pressure, "k w");
        var allowable = soil.Allowable(worst.Loads.Situation);
        _sheet.Add(FoundationKinds.SoilPressure, worst.Pressure, allowable, At(worst.Loads, worst.Point), working);
    }

    public void Concrete(IEnumerable<RaftState> states)
    {
        foreach (var situation in states.GroupBy(state => state.Loads.Situation))
        {
            var (bottom, top) = (new Face(), new Face());
            foreach (var state in situation)
                Read(state, bottom, top);
            Check(bottom, isTop: false, situation.Key, ConcreteChecks.AlongCode, ConcreteChecks.AcrossCode);
            Check(top, isTop: true, situation.Key, InvertedBeam.TopCode, "topAcross");
        }
    }

    /// <summary>The upward force within a convex window, less the raft's own weight there.</summary>
    public double Lift(RaftState state, IReadOnlyList<Point2> window)
    {
        if (!_windows.TryGetValue(window, out var parts))
        {
            var local = window.Select(Local).ToList();
            var all = Grid.Around(local).Select(cell => (Cell: cell, Part: ConvexClipping.MomentsInside(cell.Rings, local)));
            _windows[window] = parts = [.. all.Where(one => one.Part.Total > 1e-9)];
        }

        return parts.Sum(one => one.Part.Total * (_raft.PressureAt(state.Response, one.Cell, one.Part.Centroid) - _section.Weight));
    }

    private Point2 Local(Point2 point) => point.Turned(-_turn);

    private Region Local(Region region) => AffineTransformation.RotationInstance(-_turn).Transform(region);

    private Working Show() =>
        new Working().Add("k", _section.SubgradeModulus, new Unit("kN/m³")).Add("Le", _section.ElasticLength, Unit.Length, "(4 D/k)^¼");

    private Occasion At(BaseLoads loads, Point2 point) => new(loads.Name, SlabChecks.Place(_sheet.Basis, _toGlobal(point)));

    private void Read(RaftState state, Face bottom, Face top)
    {
        var forces = new ShellResultants[Grid.Cells.Count];
        for (var i = 0; i < forces.Length; i++)
            forces[i] = state.Response.Shell(i).Centre;
        for (var i = 0; i < forces.Length; i++)
        {
            var (at, here) = (Grid.Cells[i].Centre, forces[i]);
            bottom.Bend(WoodArmer.Moments(-here.Mx, -here.My, here.Mxy), state.Loads, at);
            top.Bend(WoodArmer.Moments(here.Mx, here.My, here.Mxy), state.Loads, at);
            if (_sheared.Contains(i))
            {
                var shear = double.Hypot(Mean(i, 0, 1, cell => forces[cell].Qx), Mean(i, 1, 0, cell => forces[cell].Qy));
                (here.Mx + here.My > 0 ? top : bottom).Shear.Raise(shear, state.Loads, at);
            }
        }
    }

    /// <summary>A shear is averaged with its neighbours along the section that it crosses, so that the end of a wall makes no peak.</summary>
    private double Mean(int index, int columns, int rows, Func<int, double> shearOf)
    {
        var (cell, sum, count) = (Grid.Cells[index], 0.0, 0);
        for (var side = -1; side <= 1; side++)
        {
            if (Grid.IndexAt(cell.Column + side * columns, cell.Row + side * rows) is { } other && _sheared.Contains(other))
                (sum, count) = (sum + shearOf(other), count + 1);
        }

        return sum / count;
    }

    private void Check(Face face, bool isTop, DesignSituation situation, string alongCode, string acrossCode)
    {
        var kind = isTop ? FoundationKinds.Hogging : FoundationKinds.Sagging;
        foreach (var (peak, code) in new[] { (face.Along, alongCode), (face.Across, acrossCode) })
            _strip.Bending(kind, code, isTop, peak.Value, situation, At(peak.Loads!, peak.At), Show());
        if (face.Shear.Loads is { } loads)
            _strip.Shear(CheckKind.ShearWithoutLinks, isTop, face.Shear.Value, situation, At(loads, face.Shear.At), alongCode, acrossCode);
    }

    private sealed class Face
    {
        public Peak Along { get; } = new();

        public Peak Across { get; } = new();

        public Peak Shear { get; } = new();

        public void Bend((double X, double Y) moments, BaseLoads loads, Point2 at)
        {
            Along.Raise(moments.X, loads, at);
            Across.Raise(moments.Y, loads, at);
        }
    }

    private sealed class Peak
    {
        /// <summary>Places that are alike but for rounding tie, and the first is kept.</summary>
        private const double Tie = 1e-9;

        public double Value { get; private set; }

        public BaseLoads? Loads { get; private set; }

        public Point2 At { get; private set; }

        public void Raise(double value, BaseLoads loads, Point2 at)
        {
            if (Loads is null || value > Value * (1 + Tie))
                (Value, Loads, At) = (value, loads, at);
        }
    }
}

internal sealed record RaftState(BaseLoads Loads, StaticResponse Response);

/// <summary>What a plate on elastic soil is made from.</summary>
/// <param name="Feet">Each column and wall on its own, however they touch.</param>
/// <param name="ToGlobal">From the building's axes, to name a place.</param>
internal sealed record RaftModel(RaftSection Section, IReadOnlyList<Stem> Feet, IReadOnlyList<RaftRib> Ribs, Func<Point2, Point2> ToGlobal);
