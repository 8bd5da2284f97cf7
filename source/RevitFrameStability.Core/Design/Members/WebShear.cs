using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members;

/// <summary>Shear along one axis of a beam, column or wall: its struts, the links that it needs, and those that it has.</summary>
internal sealed class WebShear(CheckSheet sheet, BarDemand member, FlexuralSection web, ShearAxis axis)
{
    private readonly DesignStrengths[] _strengths = sheet.Basis.StrengthsOf(member.FckMpa);
    private readonly double _links = member.Reinforcement?.Links?.AreaPerMetre() ?? 0;

    /// <summary>On all forces.</summary>
    public double Factor { get; init; } = 1;

    public bool CountsTorsion { get; init; }

    /// <summary>Keeps the struts at 45° where the standard would let them lie flatter.</summary>
    public bool HasSteepStruts { get; init; }

    /// <summary>Names a station.</summary>
    public Func<int, string?> Place { get; init; } = _ => null;

    public CheckKind StrutKind { get; init; } = CheckKind.ShearStrut;

    public CheckKind LinksKind { get; init; } = CheckKind.ShearLinks;

    /// <summary>The lines that lead to the shear, where it is not simply that of the analysis.</summary>
    public Working? Derivation { get; init; }

    /// <summary>The most of each quantity over all stations and combinations.</summary>
    public WebDesign Scan() => Scan(out _, out _);

    /// <summary>Adds the checks and returns the same as <see cref="Scan()"/>.</summary>
    public WebDesign Check()
    {
        var most = Scan(out var crushed, out var yielded);
        var (forces, design, occasion, working) = Show(crushed);
        if (forces.Torsion > 0)
            sheet.Add(CheckKind.ShearTorsion, design.StrutUse, 1, occasion, working);
        else
            sheet.Add(StrutKind, forces.Shear, design.Strut, occasion, working);

        if (most.LinkUse > 0)
        {
            (forces, design, occasion, working) = Show(yielded);
            var shear = Math.Max(forces.Shear, 1e-6);
            sheet.Add(LinksKind, shear, shear / design.LinkUse, occasion, working.Add("Asw,ef/s", _links, Unit.AreaPerMetre));
        }

        return most.StrutUse > 1 ? most with { Links = double.PositiveInfinity } : most;
    }

    private WebDesign Scan(out (int Combination, int Station) crushed, out (int Combination, int Station) yielded)
    {
        double strutUse = 0,
            links = 0,
            linkUse = 0,
            torsionSteel = 0;
        (crushed, yielded) = (default, default);
        var rules = sheet.Basis.Shear;
        for (var c = 0; c < member.Combinations.Count; c++)
        {
            var (_, situation, stations) = member.Combinations[c];
            for (var i = 0; i < stations.Length; i++)
            {
                var design = rules.Web(web, _strengths[(int)situation], Forces(stations[i]), _links, null);
                if (!(design.StrutUse <= strutUse))
                    (strutUse, crushed) = (design.StrutUse, (c, i));
                if (design.LinkUse > linkUse)
                    (linkUse, yielded) = (design.LinkUse, (c, i));
                (links, torsionSteel) = (Math.Max(links, design.Links), Math.Max(torsionSteel, design.TorsionSteel));
            }
        }

        return new(0, strutUse, links, linkUse, torsionSteel);
    }

    private (WebForces, WebDesign, Occasion, Working) Show((int Combination, int Station) at)
    {
        var combination = member.Combinations[at.Combination];
        var (forces, strengths) = (Forces(combination.Stations[at.Station]), _strengths[(int)combination.Situation]);
        var working = new Working(Derivation)
            .Add(strengths)
            .Add(web)
            .Add(axis == ShearAxis.Z ? "VSd,z" : "VSd,y", forces.Shear, Unit.Force);
        if (forces.Torsion > 0)
            working.Add("TSd", forces.Torsion, Unit.Moment);
        if (forces.Axial != 0)
            working.Add("NSd", forces.Axial, Unit.Force);
        return (forces, sheet.Basis.Shear.Web(web, strengths, forces, _links, working), new(combination.Name, Place(at.Station)), working);
    }

    private WebForces Forces(in MemberForces at) =>
        new(
            Factor * Math.Abs(axis == ShearAxis.Z ? at.Vz : at.Vy),
            CountsTorsion ? Factor * Math.Abs(at.T) : 0,
            Math.Abs(at.N) < 1e-3 ? 0 : at.N,
            Math.Abs(axis == ShearAxis.Z ? at.My : at.Mz),
            HasSteepStruts
        );
}
