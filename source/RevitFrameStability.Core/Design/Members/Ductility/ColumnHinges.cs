using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Ductility;

/// <summary>What the beams and columns at one end of a lift can resist, in the plane of one of its axes.</summary>
/// <param name="Beams">ΣMRb, in the worse sense.</param>
/// <param name="Columns">ΣMRc, under the axial forces that make it least.</param>
/// <param name="MustBeStrong">A column goes on beyond the joint, in a structure that relies on its frames.</param>
internal readonly record struct JointMoments(double Beams, double Columns, bool MustBeStrong);

/// <summary>A lift in capacity design.</summary>
internal sealed class ColumnHinges
{
    private readonly ColumnDemand _column;
    private readonly DesignBasis _basis;
    private readonly DuctileStructure _structure;
    private readonly DesignStrengths _strengths;
    private readonly ColumnSteel _steel;
    private readonly InteractionSurface _surface;
    private readonly double[] _axials;
    private readonly double[] _weakest;
    private readonly double _required;

    public ColumnHinges(DesignBasis basis, DuctileStructure structure, Designed<ColumnDemand> column)
    {
        (_basis, _structure, _column) = (basis, structure, column.Demand);
        (_strengths, _steel) = (basis.Strengths(_column.FckMpa, DesignSituation.Seismic), ColumnSteel.Of(basis, _column));
        _surface = basis.Surfaces.Of(_column.Shape, _steel.Layout, _strengths);
        _axials = [_column.SeismicRange(^1, at => at.N).Least, _column.SeismicRange(0, at => at.N).Most];
        _weakest = [.. Enum.GetValues<ShearAxis>().Select(axis => _axials.Min(axial => Resistance(axis, axial, _steel.Area)))];
        var required = column.Result.RequiredSteel.First(steel => steel.Code == SteelCodes.Longitudinal).Area / Unit.Area.Scale;
        _required = Math.Max(required ?? _steel.Area, DuctileFrames.ColumnMinimumRatio * _column.Shape.Area);
    }

    public double LeastAxialRatio => Math.Max(0, _axials[0]) / (_column.Shape.Area * _strengths.Fcd);

    /// <summary>The least MRc for sway along an axis, with the steel that the column has or may have.</summary>
    public double Weakest(ShearAxis axis) => _weakest[(int)axis];

    /// <param name="jointAt">Of the foot (true) or the head, for sway along an axis.</param>
    public MemberResult Check(Func<bool, ShearAxis, JointMoments> jointAt)
    {
        var (sheet, area) = (new CheckSheet(_basis, _column), _column.Shape.Area);
        var axialRatio = _axials[1] / (area * _strengths.Fcd);
        var heaviest = _column.Combinations.Where(item => item.Situation == DesignSituation.Seismic).MaxBy(item => item.Stations[0].N)!;
        var working = new Working()
            .Add(_strengths)
            .Add("NEd", _axials[1], Unit.Force)
            .Add("Ac", area, Unit.Area)
            .Add("νd", axialRatio, "NEd/(Ac fcd)");
        sheet.Add(DuctilityKinds.AxialLimit, axialRatio, DuctileFrames.ColumnAxialLimit, new(heaviest.Name), working);
        if (_steel.IsKnown)
        {
            sheet.Add(DuctilityKinds.ColumnLeastSteel, DuctileFrames.ColumnMinimumRatio * area, _steel.Area);
            sheet.Add(DuctilityKinds.ColumnMostSteel, _steel.Area, DuctileFrames.ColumnMaximumRatio * area);
        }

        var axes = Enum.GetValues<ShearAxis>()
            .Select(axis => (Axis: axis, Foot: jointAt(true, axis), Head: jointAt(false, axis)))
            .ToArray();
        var required = axes.Max(item =>
            Math.Max(CheckStrength(sheet, item.Axis, item.Foot, "place.foot"), CheckStrength(sheet, item.Axis, item.Head, "place.head"))
        );
        sheet.Require(SteelCodes.Longitudinal, required < 0.08 * area ? required : double.PositiveInfinity, Unit.Area);

        var built = _steel.IsKnown ? _steel.Area : Math.Min(required, _steel.Area);
        sheet.Require(SteelCodes.Links, axes.Max(item => CheckShear(sheet, item.Axis, item.Foot, item.Head, built)), Unit.AreaPerMetre);
        CheckHoops(sheet, axialRatio);
        return sheet.Close(null);
    }

    /// <summary>Returns the steel with which the column gives its share of 1.3 ΣMRb.</summary>
    private double CheckStrength(CheckSheet sheet, ShearAxis axis, JointMoments joint, string place)
    {
        if (!joint.MustBeStrong || joint.Beams <= 0)
            return _required;

        var demand = DuctileFrames.StrongColumnFactor * joint.Beams;
        var working = new Working()
            .Add("As", _steel.Area, Unit.Area)
            .Add("NEd,min", _axials[0], Unit.Force)
            .Add("NEd,max", _axials[1], Unit.Force)
            .Add(axis == ShearAxis.Z ? "MRc,y" : "MRc,z", Weakest(axis), Unit.Moment)
            .Add("ΣMRc", joint.Columns, Unit.Moment)
            .Add("ΣMRb", joint.Beams, Unit.Moment)
            .Add("ΣMRc,min", demand, Unit.Moment, "1.3 ΣMRb");
        sheet.Add(
            DuctilityKinds.StrongColumn,
            demand,
            joint.Columns,
            new(_basis.Texts.Text("load.capacityDesign"), _basis.Texts.Text(place)),
            working
        );
        var share = joint.Columns > 0 ? demand * Weakest(axis) / joint.Columns : demand / 2;
        return _surface.RequiredSteel([Load(axis, _axials[0], share), Load(axis, _axials[1], share)], _required);
    }

    private double CheckShear(CheckSheet sheet, ShearAxis axis, JointMoments foot, JointMoments head, double steel)
    {
        // MRc peaks at the balanced load, which may lie within the range.
        var balanced = Math.Clamp(0.4 * _column.Shape.Area * _strengths.PeakStress, _axials.Min(), _axials.Max());
        var strongest = Resistance(axis, balanced, steel);
        var (atFoot, atHead) = (_column.IsAtBase ? strongest : EndMoment(foot), EndMoment(head));
        var clear = (axis == ShearAxis.Z ? _column.AboutY : _column.AboutZ).ClearLength;
        var plastic = DuctileFrames.ColumnShear(atFoot, atHead, clear);
        var elastic = _structure.BehaviourFactor * _column.SeismicPeak(0, at => axis == ShearAxis.Z ? at.Vz : at.Vy);
        var derivation = new Working()
            .Add("As", steel, Unit.Area)
            .Add("MRc", strongest, Unit.Moment)
            .Add("M1", atFoot, Unit.Moment, "MRc min(1, ΣMRb/ΣMRc)")
            .Add("M2", atHead, Unit.Moment)
            .Add("lcl", clear, Unit.Length)
            .Add("VCD", plastic, Unit.Force, "1.1 (M1 + M2)/lcl", "5.4.2.3")
            .Add("Vel", elastic, Unit.Force, "q VE");
        return SeismicForces.CheckShear(
            sheet,
            _column,
            ColumnChecks.WebOf(_basis, _column.Shape, axis),
            axis,
            Math.Min(plastic, elastic),
            derivation
        );

        // Where the beams hinge first, the columns share their moment by strength.
        double EndMoment(JointMoments joint) =>
            joint.Columns > 0 ? Math.Min(strongest, joint.Beams * Weakest(axis) / joint.Columns) : strongest;
    }

    private void CheckHoops(CheckSheet sheet, double axialRatio)
    {
        var (least, largest) = (_column.LeastSide, Math.Max(_column.Shape.Width, _column.Shape.Depth));
        var bar = (_column.Reinforcement?.Bars ?? []).Select(item => item.Diameter).DefaultIfEmpty(_basis.Bar).Min();
        var hoops = new Hoops(_basis, _strengths, least, largest, bar, _column.Reinforcement?.Links);
        var clear = Math.Min(_column.AboutY.ClearLength, _column.AboutZ.ClearLength);
        sheet.Detailing.Add(
            "lcr",
            DuctileFrames.ColumnCriticalLength(largest, clear),
            Unit.Length,
            "max(hc, lcl/6, 0.45 m)",
            "EN 1998-1, 5.4.3.2.2(4)"
        );
        hoops.CheckSpacing(sheet);
        if (_column.IsAtBase)
            hoops.CheckConfinement(sheet, _structure.CurvatureDuctility, axialRatio);
    }

    private static SectionForces Load(ShearAxis axis, double axial, double moment) =>
        axis == ShearAxis.Z ? new(axial, moment, 0) : new(axial, 0, moment);

    private double Resistance(ShearAxis axis, double axial, double steel) =>
        _surface.MomentCapacity(axial, axis == ShearAxis.Z ? 1 : 0, axis == ShearAxis.Z ? 0 : 1, steel);
}
