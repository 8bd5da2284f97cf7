using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Beams;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Members.Ductility;

/// <summary>
/// The plastic hinges at the ends of a beam. Steel that is not known is taken as the steel required, since a beam that had
/// the most allowed would overload its own web and its columns for no reason.
/// </summary>
internal sealed class BeamHinges
{
    private readonly BeamDemand _beam;
    private readonly DesignBasis _basis;
    private readonly DuctileStructure _structure;
    private readonly DesignStrengths _strengths;
    private readonly BeamSection _section;
    private readonly bool _isKnown;

    public BeamHinges(DesignBasis basis, DuctileStructure structure, Designed<BeamDemand> beam)
    {
        (_basis, _structure, _beam) = (basis, structure, beam.Demand);
        (_strengths, _section) = (basis.Strengths(_beam.FckMpa, DesignSituation.Seismic), BeamSection.Of(basis, _beam));
        _isKnown = beam.Result.SteelSource != SteelSource.Maximum;
        (Start, End) = (HingeOf(beam.Result.EndSteel.Start), HingeOf(beam.Result.EndSteel.End));
    }

    public Hinge Start { get; }

    public Hinge End { get; }

    private double WebArea => _section.Web.Width * _section.Web.EffectiveDepth;

    private double LeastSteel => DuctileFrames.BeamMinimumRatio(_strengths) * WebArea;

    /// <param name="joints">For each end at a column: the column's size along the beam, its least νd, and whether a beam goes on beyond it.</param>
    /// <param name="step">Where this is one end of a stepped span: which, and the stretch that has the other hinge.</param>
    public MemberResult Check(
        IEnumerable<(bool AtStart, double ColumnDepth, double AxialRatio, bool IsInterior)> joints,
        (bool AtStart, BeamHinges Far)? step = null
    )
    {
        var sheet = new CheckSheet(_basis, _beam);
        (Hinge Here, Hinge Far, Index Station)[] ends = step switch
        {
            (true, var far) => [(Start, far.End, 0)],
            (false, var far) => [(End, far.Start, ^1)],
            null => [(Start, End, 0), (End, Start, ^1)],
        };
        sheet.Require(SteelCodes.Links, ends.Max(end => CheckShear(sheet, end.Here, end.Far, end.Station)), Unit.AreaPerMetre);
        foreach (var end in ends)
            CheckSteel(sheet, end.Here.Steel);

        var bars = (_beam.Reinforcement?.Bars ?? []).Select(bar => bar.Diameter).ToArray();
        var known = _beam.Reinforcement?.Links;
        var spacing = DuctileFrames.BeamHoopSpacing(
            _section.Web.Height,
            known?.Diameter ?? _basis.Link,
            bars.DefaultIfEmpty(_basis.Bar).Min()
        );
        sheet
            .Detailing.Add("lcr", _section.Web.Height, Unit.Length, "hw", "EN 1998-1, 5.4.3.1.2(1)")
            .Add("s,cr", spacing, Unit.Millimetres, clause: "EN 1998-1, 5.4.3.1.2(6)");
        if (known is not null)
            sheet.Add(DuctilityKinds.HoopSpacing, known.Spacing, spacing);

        var thickest = joints
            .Select(joint => ThickestBar(joint.AtStart ? Start : End, joint.ColumnDepth, joint.AxialRatio, joint.IsInterior))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        sheet.Detailing.Add(
            "φL,max",
            thickest,
            Unit.Millimetres,
            "hc · 7.5 fctm/fyd · (1 + 0.8 νd)/(1 + 0.5 ρ′/ρmax)",
            "EN 1998-1, 5.6.2.2"
        );
        if (bars.Length > 0 && double.IsFinite(thickest))
            sheet.Add(DuctilityKinds.JointBond, bars.Max(), thickest);
        return sheet.Close(null);
    }

    private double ThickestBar(Hinge hinge, double columnDepth, double axialRatio, bool isInterior) =>
        columnDepth
        * DuctileFrames.JointBarRatio(_strengths, axialRatio, isInterior ? hinge.Steel.Bottom / MostSteel(hinge.Steel.Bottom) : 0);

    private double MostSteel(double compression) =>
        DuctileFrames.BeamMaximumRatio(_strengths, compression / WebArea, _structure.CurvatureDuctility) * WebArea;

    private Hinge HingeOf(FaceSteel steel)
    {
        if (!_isKnown)
        {
            var (top, bottom) = (
                Math.Clamp(steel.Top, LeastSteel, Math.Max(LeastSteel, _basis.MaximumRatio * WebArea)),
                Math.Min(steel.Bottom, _basis.MaximumRatio * WebArea)
            );
            steel = new(top, Math.Max(Math.Max(bottom, LeastSteel), Math.Max(DuctileFrames.CompressionShare * top, top - MostSteel(0))));
        }

        return new(
            steel,
            Flexure.Resistance(_section.Hogging, _strengths, steel.Top, steel.Bottom).Moment,
            Flexure.Resistance(_section.Sagging, _strengths, steel.Bottom, steel.Top).Moment
        );
    }

    private double CheckShear(CheckSheet sheet, Hinge here, Hinge far, Index station)
    {
        var (least, most) = _beam.SeismicRange(station, at => at.Vz);
        var gravity = Math.Abs(_beam.Service?.QuasiPermanent[station].Vz ?? (least + most) / 2);
        var elastic = gravity + _structure.BehaviourFactor * Math.Max(0, Math.Max(-least, most) - gravity);
        var plastic = DuctileFrames.BeamShear(here.Hogging, far.Sagging, _beam.ClearSpan, gravity);
        var derivation = new Working()
            .Add("MRb−", here.Hogging, Unit.Moment)
            .Add("MRb+", far.Sagging, Unit.Moment)
            .Add("lcl", _beam.ClearSpan, Unit.Length)
            .Add("Vg", gravity, Unit.Force)
            .Add("VCD", plastic, Unit.Force, "(MRb− + MRb+)/lcl + Vg", "5.4.2.2")
            .Add("Vel", elastic, Unit.Force, "Vg + q VE");
        return SeismicForces.CheckShear(sheet, _beam, _section.Web, ShearAxis.Z, Math.Min(plastic, elastic), derivation);
    }

    private void CheckSteel(CheckSheet sheet, FaceSteel steel)
    {
        if (!_isKnown)
        {
            sheet.Require(SteelCodes.Top, steel.Top, Unit.Area);
            sheet.Require(SteelCodes.Bottom, steel.Bottom, Unit.Area);
            return;
        }

        sheet.Add(DuctilityKinds.HingeLeastSteel, LeastSteel, steel.Top);
        sheet.Add(DuctilityKinds.HingeLeastSteel, Math.Max(LeastSteel, DuctileFrames.CompressionShare * steel.Top), steel.Bottom);
        sheet.Add(
            DuctilityKinds.HingeMostSteel,
            steel.Top,
            MostSteel(steel.Bottom),
            working: new Working().Add("μφ", _structure.CurvatureDuctility)
        );
    }

    internal readonly record struct Hinge(FaceSteel Steel, double Hogging, double Sagging);
}
