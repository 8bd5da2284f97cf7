using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Members.Columns;

/// <summary>A wall that spans: its tie, its struts, its bearings, and the upright bars that lift what hangs from it.</summary>
internal sealed class DeepBeamChecks(CheckSheet sheet, DeepBeamDemand wall)
{
    public static readonly CheckKind Tie = new("deepBeamTie", Unit.Moment, "22.4.3, 22.4.4.1", "6.5.3, 9.7");
    public static readonly CheckKind Strut = new("deepBeamStrut", Unit.Force, "22.4.3, 17.4.2.2", "6.5.2, 6.2.3");
    public static readonly CheckKind Bearing = new("deepBeamBearing", Unit.Stress, "22.3.2", "6.5.4");
    public static readonly CheckKind Hanger = new("hangerSteel", Unit.ForcePerMetre, "22.4.4.3", "6.2.1(9), 9.2.5");

    private const string ChordCode = "chordTie";

    private readonly DesignBasis _basis = sheet.Basis;

    private double? VerticalRatio => wall.Reinforcement?.Ratio ?? _basis.Design.WallRatio;

    public MemberResult Run()
    {
        foreach (var situation in wall.Combinations.GroupBy(combination => combination.Situation))
        {
            var strengths = _basis.Strengths(wall.FckMpa, situation.Key);
            List<Point> points =
            [
                .. from combination in situation
                from at in wall.Stations.Zip(combination.Stations)
                select new Point(combination.Name, at.First, at.Second.My, Math.Abs(at.Second.Vz), Math.Max(0, -at.Second.N)),
            ];
            CheckTie(points, strengths);
            CheckStruts(points, strengths);
            CheckHangers(points, strengths);
        }

        foreach (var bearing in wall.Bearings)
            CheckBearing(bearing);
        var known = wall.Reinforcement?.Modelled == true ? SteelSource.Modelled : SteelSource.Stated;
        return sheet.Close(VerticalRatio is null && wall.Reinforcement?.Links is null ? SteelSource.Maximum : known);
    }

    private Occasion OccasionOf(Point point) => new(point.Combination, _basis.Texts.Text("place.alongSpan", point.At.Along));

    private FlexuralSection WebOf(double thickness, double height)
    {
        var working = DeepBeams.WorkingHeight(wall.Span, height);
        return new(thickness, working, 0.9 * working, 0.1 * working);
    }

    /// <summary>The horizontal bars of the wall, and under a sagging moment those of a beam along its foot.</summary>
    private void CheckTie(List<Point> points, DesignStrengths strengths)
    {
        var links = wall.Reinforcement?.Links?.AreaPerMetre();
        double Arm(Point point) => DeepBeams.LeverArm(wall.Span, point.At.Height);
        double PerBars(Point point) =>
            DeepBeams.SpreadTieShare
            * DeepBeams.WorkingHeight(wall.Span, point.At.Height)
            * DeepBeams.SpreadLeverArm(wall.Span, point.At.Height)
            * strengths.Fyd;
        double ChordSteel(Point point) => point.Moment > 0 && wall.Chord is { } chord ? chord.Steel ?? _basis.MaximumRatio * chord.Area : 0;
        double OfChord(Point point) => ChordSteel(point) * strengths.Fyd * Arm(point);
        double Bars(Point point) => links ?? _basis.MaximumRatio * point.At.Thickness;
        double Limit(Point point) => Flexure.Design(WebOf(point.At.Thickness, point.At.Height), strengths, 0, 0).LimitMoment;
        double Capacity(Point point) => Math.Min(Limit(point), OfChord(point) + Bars(point) * PerBars(point));

        var worst = points.MaxBy(point => Math.Abs(point.Moment) / Capacity(point));
        var working = new Working()
            .Add(strengths)
            .Add("l", wall.Span, Unit.Length)
            .Add("h", worst.At.Height, Unit.Length)
            .Add("Md", worst.Moment, Unit.Moment)
            .Add("z", Arm(worst), Unit.Length, "0.2 (l + 2 he) ≤ 0.8 he, he = min(h, l)")
            .Add("As,tie", Math.Abs(worst.Moment) / (Arm(worst) * strengths.Fyd), Unit.Area, "Md/(z fyd)")
            .Add("As,beam", ChordSteel(worst), Unit.Area)
            .Add("ash", Bars(worst), Unit.AreaPerMetre)
            .Add("Mlim", Limit(worst), Unit.Moment)
            .Add("MRd", Capacity(worst), Unit.Moment, "(As,beam z + ash he/2 (z − 0.15 he)) fyd ≤ Mlim");
        sheet.Add(Tie, Math.Abs(worst.Moment), Capacity(worst), OccasionOf(worst), working);

        double NeededBars(Point point) =>
            Math.Abs(point.Moment) > Limit(point) ? double.PositiveInfinity : (Math.Abs(point.Moment) - OfChord(point)) / PerBars(point);
        sheet.Require(SteelCodes.Horizontal, Math.Max(0, points.Max(NeededBars)), Unit.AreaPerMetre);
        double NeededInChord(Point point) => Math.Clamp(point.Moment / (Arm(point) * strengths.Fyd), 0, ChordSteel(point));
        if (wall.Chord is { Steel: null })
            sheet.Require(ChordCode, points.Max(NeededInChord), Unit.Area);
    }

    private WebDesign Web(Point point, DesignStrengths strengths, Working? working = null) =>
        _basis.Shear.Web(WebOf(point.At.Thickness, point.At.SolidHeight), strengths, new(point.Shear, 0, 0, 0), 0, working);

    private void CheckStruts(List<Point> points, DesignStrengths strengths)
    {
        var worst = points.MaxBy(point => Web(point, strengths).StrutUse);
        var working = new Working().Add(strengths).Add(WebOf(worst.At.Thickness, worst.At.SolidHeight));
        sheet.Add(Strut, worst.Shear, Web(worst, strengths, working).Strut, OccasionOf(worst), working);
    }

    /// <summary>In a long span the same bars are the links of a beam too.</summary>
    private void CheckHangers(List<Point> points, DesignStrengths strengths)
    {
        double Links(Point point) => wall.Span > DeepBeams.LongestDirectSpan * point.At.Height ? Web(point, strengths).Links : 0;
        double Needed(Point point) => point.Hung / strengths.Fyd + Links(point);
        var worst = points.MaxBy(point => Needed(point) / point.At.Thickness);
        var steel = (VerticalRatio ?? _basis.MaximumRatio) * worst.At.Thickness;
        var working = new Working()
            .Add(strengths)
            .Add("pd", worst.Hung, Unit.ForcePerMetre)
            .Add("Asw/s", Links(worst), Unit.AreaPerMetre)
            .Add("asv", Needed(worst), Unit.AreaPerMetre, "pd/fyd + Asw/s")
            .Add("asv,ef", steel, Unit.AreaPerMetre);
        sheet.Add(Hanger, Needed(worst) * strengths.Fyd, steel * strengths.Fyd, OccasionOf(worst), working);
        sheet.Require(SteelCodes.Vertical, Needed(worst), Unit.AreaPerMetre);
    }

    private void CheckBearing(DeepBeamBearing bearing)
    {
        foreach (var situation in bearing.Combinations.GroupBy(combination => combination.Situation))
        {
            var (worst, strengths) = (situation.MaxBy(one => one.Stations[0].N)!, _basis.Strengths(wall.FckMpa, situation.Key));
            var working = new Working().Add(strengths).Add("Rd", worst.Stations[0].N, Unit.Force).Add("A", bearing.Area, Unit.Area);
            sheet.Add(Bearing, worst.Stations[0].N / bearing.Area, _basis.Columns.NodeStrength(strengths), new(worst.Name), working);
        }
    }

    /// <param name="Hung">On each metre of the underside.</param>
    private readonly record struct Point(string Combination, DeepBeamStation At, double Moment, double Shear, double Hung);
}
