using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Ductility;

/// <summary>Reads the seismic combinations of a member, and checks the shear that capacity design puts in their place.</summary>
internal static class SeismicForces
{
    /// <summary>The seismic combinations in which the axial force, a shear or a moment is least or greatest at either end.</summary>
    public static List<CombinationForces> SeismicExtremes(this BarDemand member)
    {
        var seismic = member.Combinations.Where(combination => combination.Situation == DesignSituation.Seismic).ToList();
        Func<MemberForces, double>[] forces =
        [
            at => at.N,
            at => -at.N,
            at => at.Vz,
            at => -at.Vz,
            at => Math.Abs(at.Vy),
            at => Math.Abs(at.My),
            at => Math.Abs(at.Mz),
        ];
        return
        [
            .. forces
                .SelectMany(force =>
                    new[] { seismic.MaxBy(item => force(item.Stations[0]))!, seismic.MaxBy(item => force(item.Stations[^1]))! }
                )
                .Distinct(),
        ];
    }

    /// <summary>The least and the greatest of a force at a station.</summary>
    public static (double Least, double Most) SeismicRange(this BarDemand member, Index station, Func<MemberForces, double> force)
    {
        var (least, most) = (double.MaxValue, double.MinValue);
        foreach (var combination in member.Combinations.Where(combination => combination.Situation == DesignSituation.Seismic))
        {
            var value = force(combination.Stations[station]);
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        return (least, most);
    }

    public static double SeismicPeak(this BarDemand member, Index station, Func<MemberForces, double> force) =>
        member.SeismicRange(station, at => Math.Abs(force(at))).Most;

    /// <summary>Checks a web under one shear, and returns the links that it needs.</summary>
    public static double CheckShear(
        CheckSheet sheet,
        BarDemand member,
        FlexuralSection web,
        ShearAxis axis,
        double shear,
        Working derivation
    )
    {
        var forces = axis == ShearAxis.Z ? new MemberForces { Vz = shear } : new MemberForces { Vy = shear };
        var loaded = member with { Combinations = [new(sheet.Basis.Texts.Text("load.capacityDesign"), DesignSituation.Seismic, [forces])] };
        return new WebShear(sheet, loaded, web, axis)
        {
            StrutKind = DuctilityKinds.CapacityShear,
            LinksKind = DuctilityKinds.CapacityLinks,
            Derivation = derivation,

            // The tension shift of a wall's moment envelope is that of struts at 45°, and must agree with them: 5.4.2.4(5).
            HasSteepStruts = member is WallDemand,
        }
            .Check()
            .Links;
    }
}
