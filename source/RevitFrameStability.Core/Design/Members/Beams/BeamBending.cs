using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>The bending checks of a beam: against its ductility limit, or against its steel where that is known.</summary>
internal sealed class BeamBending(CheckSheet sheet, BeamDemand beam, BeamSection section, BeamSteel steel, BeamEnvelope envelope)
{
    private readonly DesignBasis _basis = sheet.Basis;

    public void Check()
    {
        if (steel.IsKnown)
            CheckKnownSteel();
        else
            CheckLimits();

        foreach (var group in envelope.Biaxial.GroupBy(point => (point.Combination.Situation, Station: steel.HasBars ? point.Station : 0)))
            CheckBiaxial([.. group]);
    }

    private void CheckLimits()
    {
        foreach (var (kind, peak) in new[] { (CheckKind.BeamSagging, envelope.Sagging), (CheckKind.BeamHogging, envelope.Hogging) })
        {
            if (peak.Point is not { } point)
                continue;
            var (design, working) = Design(point);
            sheet.Add(kind, design.SteelMoment, design.SteelMoment / peak.Value, OccasionOf(point), working);
        }

        // Only a tie or a wide flange runs out of room for steel before it reaches the ductility limit.
        var room = _basis.MaximumRatio * beam.Shape.Area;
        var bending = Math.Max(envelope.Sagging.Value, envelope.Hogging.Value);

        // A section too shallow for compression steel has no amount that would do, and its moment says by how much it fails.
        if (bending > 1 && !double.IsFinite(envelope.Steel.Value))
            return;
        if (envelope.Steel.Point is { } fullest && envelope.Steel.Value / room > bending)
            sheet.Add(CheckKind.BeamSteel, envelope.Steel.Value, room, OccasionOf(fullest), Design(fullest).Working);
    }

    private void CheckKnownSteel()
    {
        var points = envelope
            .Bottom.Concat(envelope.Top)
            .Select(peak => peak.Point)
            .Append(envelope.Sagging.Point)
            .Append(envelope.Hogging.Point);
        foreach (var side in points.OfType<BeamPoint>().Distinct().GroupBy(point => point.Forces.My >= 0))
        {
            var (point, utilisation) = side.Select(point => (point, Utilisation(point))).MaxBy(item => item.Item2);
            var (tension, compression) = BeamSteel.Areas(BarsFor(point), point.Forces.My);
            var working = Design(point).Working.Add("As,ef", tension, Unit.Area).Add("As′,ef", compression, Unit.Area);
            if (steel.HasBars)
                working.Add("al", ShiftAt(point), Unit.Length);
            var kind = side.Key ? CheckKind.BeamSagging : CheckKind.BeamHogging;
            sheet.AddScaled(kind, point.Forces.OnSection with { Mz = 0 }, beam.Shape.Depth, utilisation, OccasionOf(point), working);
        }

        foreach (var point in new[] { envelope.Sagging.Point, envelope.Hogging.Point }.OfType<BeamPoint>())
            CheckSteelRules(point);
    }

    /// <summary>Steel that is known by its area resists with the stress block, with which the steel required is found.</summary>
    private double Utilisation(BeamPoint point)
    {
        var (at, bars) = (point.Forces, BarsFor(point));
        if (!steel.HasBars)
            return Flexure.Utilisation(section.For(at.My), StrengthsOf(point), BeamSteel.Areas(bars, at.My), Math.Abs(at.My), at.N);

        var (flanged, rise) = FlangedShape();
        Rebar[] inPlane = [.. bars.Select(bar => bar with { Y = 0, Z = bar.Z - rise })];

        // Like the stress block, take the concrete to its ultimate strain however shallow it is.
        var strengths = StrengthsOf(point) with { SteelStrainLimit = EcParameters.SteelStrainLimit };
        return _basis.Surfaces.Of(flanged, inPlane, strengths).Utilisation(new(at.N, at.My - rise * at.N, 0), bars.Sum(bar => bar.Area));
    }

    private void CheckSteelRules(BeamPoint point)
    {
        var (at, strengths) = (point.Forces, StrengthsOf(point));
        var (bent, (tension, compression)) = (section.For(at.My), steel.Areas(point.Station, at.My));
        var design = Flexure.Design(bent, strengths, Math.Abs(at.My), at.N);
        var relief = compression * Flexure.CompressionSteelStress(bent, strengths) * (bent.EffectiveDepth - bent.CompressionDepth);
        var depth = Flexure.NeutralAxis(bent, strengths, Math.Max(0, design.SteelMoment - relief));
        sheet.Add(CheckKind.NeutralAxis, depth / bent.EffectiveDepth, strengths.DuctilityLimit, OccasionOf(point));
        sheet.Add(CheckKind.BeamMostSteel, tension + compression, 0.04 * beam.Shape.Area, OccasionOf(point) with { Combination = null });

        // Hanger bars at a face that is barely stretched are not bending steel.
        var least = _basis.Bending.MinimumSteel(section.Web, _basis.Strengths(beam.FckMpa));
        if (design.Tension > least / 4)
            sheet.Add(CheckKind.BeamLeastSteel, least, tension, OccasionOf(point) with { Combination = null });
    }

    private void CheckBiaxial(BeamPoint[] points)
    {
        var bars = steel.IsKnown ? OrSpeck(steel.At(points[0].Station)) : _basis.Surfaces.AroundFaces(beam.Shape, _basis.AxisDistance);
        var area = steel.IsKnown ? bars.Sum(bar => bar.Area) : _basis.MaximumRatio * beam.Shape.Area;
        var surface = _basis.Surfaces.Of(beam.Shape, bars, StrengthsOf(points[0]));
        SectionForces[] loads = [.. points.Select(point => point.Forces.OnSection)];
        var (utilisation, index) = surface.Worst(loads, area);
        var working = new Working().Add(StrengthsOf(points[0])).Add("Ac", beam.Shape.Area, Unit.Area).Add("As", area, Unit.Area);
        sheet.AddScaled(CheckKind.BeamBiaxial, loads[index], beam.Shape.Depth, utilisation, OccasionOf(points[index]), working);
    }

    /// <summary>Where no bar is developed, a speck of steel gives the section a surface and next to no strength.</summary>
    private static Rebar[] OrSpeck(Rebar[] bars) => bars.Length > 0 ? bars : [new(0, 0, 1e-8)];

    private Rebar[] BarsFor(BeamPoint point) =>
        steel.HasBars ? OrSpeck(steel.Within(ShiftAt(point), point.Station, point.Forces.My)) : steel.At(point.Station);

    private double ShiftAt(BeamPoint point)
    {
        var (at, links) = (point.Forces, beam.Reinforcement?.Links?.AreaPerMetre() ?? 0);
        return _basis.Shear.Web(section.Web, StrengthsOf(point), new(Math.Abs(at.Vz), 0, at.N, Math.Abs(at.My)), links, null).Shift;
    }

    /// <summary>The section with its slab, and how far its centroid lies above the beam's own.</summary>
    private (SectionShape Shape, double Rise) FlangedShape()
    {
        var bent = section.Sagging;
        if (!beam.Shape.IsRectangle || bent.Overhang == 0 || bent.FlangeThickness >= bent.Height)
            return (beam.Shape, 0);

        var (web, flange, top) = (bent.Width / 2, (bent.Width + bent.Overhang) / 2, beam.Shape.Depth / 2);
        var soffit = top - bent.FlangeThickness;
        var shape = SectionShape.Polygon([
            new(-web, -top),
            new(web, -top),
            new(web, soffit),
            new(flange, soffit),
            new(flange, top),
            new(-flange, top),
            new(-flange, soffit),
            new(-web, soffit),
        ]);
        return (shape, shape.Centroid.Z);
    }

    private (FlexuralDesign Design, Working Working) Design(BeamPoint point)
    {
        var (at, strengths) = (point.Forces, StrengthsOf(point));
        var bent = section.For(at.My);
        var design = Flexure.Design(bent, strengths, Math.Abs(at.My), at.N);
        var working = new Working().Add(strengths).Add(bent).Add("Md", Math.Abs(at.My), Unit.Moment);
        if (Math.Abs(at.N) > 1e-3)
            working.Add("Nd", at.N, Unit.Force).Add("Ms", design.SteelMoment, Unit.Moment, "Md + Nd (d − h/2)");
        working
            .Add("(x/d)lim", strengths.DuctilityLimit)
            .Add("Mlim", envelope.Limit(bent, strengths, design), Unit.Moment)
            .Add("x", design.NeutralAxis, Unit.Length)
            .Add("As", design.Tension, Unit.Area)
            .Add("As′", design.Opposite, Unit.Area);
        return (design, working);
    }

    private DesignStrengths StrengthsOf(BeamPoint point) => _basis.Strengths(beam.FckMpa, point.Combination.Situation);

    private Occasion OccasionOf(BeamPoint point) => new(point.Combination.Name, BeamChecks.Place(_basis, beam, point.Station));
}
