using System.Collections.Concurrent;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Nonlinear.Cracking;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>
/// The moments of a column too slender for the approximate methods, from a nonlinear analysis of it alone, with imperfection and
/// creep: NBR 6118 15.8.3.2 and EN 1992-1-1 5.8.6. Any number of threads may ask.
/// </summary>
internal sealed class GeneralMethod(CheckSettings settings, RunLog log, Texts texts, IColumnRules rules)
{
    /// <summary>NBR 6118 15.8.1.</summary>
    public const double GreatestSlenderness = 200;

    // θ·le/2 with the steepest θ of either standard, 1/200.
    private const double EccentricityOverLength = 1.0 / 400;

    // The usual final creep coefficient, and the usual share of lasting load in an ultimate load.
    public const double FinalCreep = 2.5;
    private const double LastingShare = 0.65;

    // Steel is rounded down to steps of this ratio, so that a search for the steel required meets the same cases again.
    private const double SteelStep = 1.005;

    private readonly ConcurrentDictionary<(LoadedPlane Column, double Foot, double Head), double?> _solved = new();

    private bool IsEurocode => settings.Standard == Standard.Eurocode;

    private double Creep =>
        log.Setting("refined.columnCreep", settings.Refined.ColumnCreep, LastingShare * (settings.Design.Creep ?? FinalCreep));

    public bool Covers(BucklingPlane plane) => plane.Slenderness > rules.GreatestSlenderness;

    public LiftMoments Moments(in LoadedPlane column, LiftMoments first, Working? working)
    {
        var plane = column.Plane;
        var eccentricity = EccentricityOverLength * plane.EffectiveLength;
        var added = Math.CopySign(column.Axial * eccentricity, first.Largest);
        var ratio = plane.IsWholeLift && !plane.IsCantilever ? first.EndRatio : 1;
        working
            ?.Add($"M1d,A,{plane.Axis}", Math.Abs(first.Largest), Unit.Moment)
            .Add($"ea,{plane.Axis}", eccentricity, Unit.Millimetres, "le/400");
        return first.WithCritical(Total(column, first.Largest + added, ratio * first.Largest + added, working), true, plane.IsCantilever);
    }

    /// <summary>NBR 6118 adds second order to its minimum moment, in either sense; EN 1992-1-1 does not.</summary>
    public double MinimumMoment(in LoadedPlane column, Working? working)
    {
        if (IsEurocode)
            return rules.MinimumMoment(column, working);
        var least = Codes.Nbr6118.NbrColumns.MinimumMoment(column.Axial, column.Plane.Depth);
        working?.Add($"M1d,min,{column.Plane.Axis}", least, Unit.Moment, "Nd (0.015 + 0.03 h)", "11.3.3.4.3");
        return Math.Max(Total(column, least, least, working), Total(column, -least, -least, null));
    }

    private double Total(in LoadedPlane column, double foot, double head, Working? working)
    {
        var plane = column.Plane;
        var ratio = Math.Pow(SteelStep, Math.Floor(Math.Log(Math.Max(column.Steel / plane.Area, 1e-5), SteelStep)));
        var found = _solved.GetOrAdd((column with { Steel = ratio * plane.Area }, foot, head), key =>
            Solve(key.Column, key.Foot, key.Head)
        );
        if (working is not null)
            Show(plane, found, working);

        // A column with no equilibrium is given an eccentricity of its own length, which no section carries.
        return found ?? Math.Abs(foot) + column.Axial * plane.EffectiveLength;
    }

    private void Show(BucklingPlane plane, double? moment, Working working)
    {
        working.Add($"φef,{plane.Axis}", Creep);
        if (SlendernessFactor(plane) > 1)
            working.Add($"γn1,{plane.Axis}", SlendernessFactor(plane), "1 + 0.01 (λ − 140)/1.4", "15.8.1");
        var clause = IsEurocode ? "5.8.6" : "15.8.3.2";
        if (moment is { } total)
            working.Add($"Md,tot,{plane.Axis}", total, Unit.Moment, texts.Text("generalMethod"), clause);
        else
            working.Add($"e2,{plane.Axis}", plane.EffectiveLength, Unit.Millimetres, texts.Text("generalMethodUnstable"), clause);
    }

    private double SlendernessFactor(BucklingPlane plane) => IsEurocode ? 1 : Math.Max(1, 1 + 0.01 * (plane.Slenderness - 140) / 1.4);

    private double? Solve(LoadedPlane column, double foot, double head)
    {
        var (plane, gammaF3) = (column.Plane, AnalysisMaterials.GammaF3(settings, log));
        var curve = new AnalysisMaterials(Creep, false).Curve(
            plane.Shape,
            AnalysisMaterials.Scaled(plane.Layout, column.Steel),
            column.Strengths
        );
        var factor = SlendernessFactor(plane) / gammaF3;
        return gammaF3
            * new PinnedColumn(curve, plane.EffectiveLength, plane.Axis == "y" ? new(0, 1) : new(1, 0)).LargestMoment(
                factor * column.Axial,
                factor * foot,
                factor * head
            );
    }
}
