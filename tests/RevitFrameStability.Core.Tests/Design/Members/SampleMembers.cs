using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Checking;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using SectionShape = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Tests.Design.Members;

/// <summary>Demands of simple members, and ways to read their results.</summary>
internal static class SampleMembers
{
    public static CheckSettings Nbr { get; } = new();

    public static CheckSettings Ec { get; } =
        new()
        {
            Standard = Standard.Eurocode,
            Design = new() { Exposure = Exposure.XC1 },
        };

    public static CheckSettings Under(Standard standard) => standard == Standard.Nbr ? Nbr : Ec;

    /// <summary>A C30 lift with straight moment diagrams from foot to head.</summary>
    public static ColumnDemand Column(
        double width,
        double depth,
        double axial,
        (double Foot, double Head) my = default,
        (double Foot, double Head) mz = default,
        double height = 3,
        double beamDepth = 0.5
    ) =>
        new()
        {
            ElementId = "C",
            FckMpa = 30,
            Shape = SectionShape.Rectangle(width, depth),
            Height = height,
            AboutY = new(height, beamDepth),
            AboutZ = new(height, beamDepth),
            Combinations = [Lift(axial, my, mz, height)],
        };

    public static WallDemand Wall(double thickness, double length, double axial, (double Foot, double Head) my, double height = 3) =>
        new()
        {
            ElementId = "W",
            FckMpa = 30,
            Shape = SectionShape.Rectangle(thickness, length),
            Height = height,
            AboutY = new(height, 0.2),
            AboutZ = new(height, 0.2),
            Combinations = [Lift(axial, my, default, height)],
        };

    /// <summary>A simply supported C25 span on 0.2 m supports, under a design load and a quasi-permanent one.</summary>
    public static BeamDemand Beam(double width, double depth, double span, double load, double lasting = 0)
    {
        double[] stations = [.. Enumerable.Range(0, 9).Select(i => 0.1 + (span - 0.2) * i / 8)];
        return new()
        {
            ElementId = "B",
            FckMpa = 25,
            Shape = SectionShape.Rectangle(width, depth),
            Span = span,
            ClearSpan = span - 0.2,
            Stations = stations,
            Combinations = [new("ULS", DesignSituation.Persistent, Under(load))],
            Service =
                lasting == 0
                    ? null
                    : new()
                    {
                        QuasiPermanent = Under(lasting),
                        Frequent = Under(lasting),
                        ElasticDeflection = 5 * lasting * Math.Pow(span, 4) / 384 / 1e4,
                        Stiffness = 1e4,
                    },
        };

        MemberForces[] Under(double w) =>
            [.. stations.Select(x => new MemberForces(0, 0, w * (span / 2 - x), 0, w * x * (span - x) / 2, 0))];
    }

    public static T WithForces<T>(this T member, Func<MemberForces, MemberForces> change)
        where T : BarDemand =>
        (T)(
            (BarDemand)member with
            {
                Combinations = [.. member.Combinations.Select(item => item with { Stations = [.. item.Stations.Select(change)] })],
            }
        );

    public static Reinforcement Bars(double diameter, double[] xs, double[] ys) =>
        new()
        {
            Bars =
            [
                .. xs.SelectMany(
                    _ => ys,
                    (x, y) =>
                        new ReinforcingBar
                        {
                            X = x,
                            Y = y,
                            Diameter = diameter,
                        }
                ),
            ],
        };

    public static MemberResult Checked(this MemberDemand demand, CheckSettings settings, WordedLog log = null) =>
        new MemberChecker(new(settings, log ?? new())).Check(demand);

    public static Check Of(this MemberResult result, string code) => result.Checks.Single(check => check.Code == code);

    public static double Step(this Check check, string symbol) => check.Steps.First(step => step.Symbol == symbol).Value;

    public static double? Steel(this MemberResult result, string code) => result.RequiredSteel.Single(steel => steel.Code == code).Area;

    private static CombinationForces Lift(double axial, (double Foot, double Head) my, (double Foot, double Head) mz, double height) =>
        new(
            "ULS",
            DesignSituation.Persistent,
            [
                .. new[] { 0, 0.5, 1 }.Select(t => new MemberForces(
                    axial,
                    (mz.Head - mz.Foot) / height,
                    (my.Head - my.Foot) / height,
                    0,
                    my.Foot + t * (my.Head - my.Foot),
                    mz.Foot + t * (mz.Head - mz.Foot)
                )),
            ]
        );
}
