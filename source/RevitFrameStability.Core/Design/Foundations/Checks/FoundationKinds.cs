using RevitFrameStability.Core.Basis.Members;

namespace RevitFrameStability.Core.Design.Foundations.Checks;

/// <summary>The checks of footings, tie beams and basement walls.</summary>
internal static class FoundationKinds
{
    public static readonly Unit Pressure = new("kN/m²");

    private static readonly (string, string) Geotechnical = ("NBR 6122:2019", "EN 1997-1:2004");

    public static readonly CheckKind SoilPressure = new("soilPressure", Pressure, "7.6.1, 7.6.2", "6.5.2.4") { Standards = Geotechnical };
    public static readonly CheckKind SoilContact = new("soilContact", Unit.Percent, "7.6.2", "6.5.4", true) { Standards = Geotechnical };
    public static readonly CheckKind Overturning = new("overturning", Unit.Moment, "6.2.1", "2.4.7.2, 6.5.4") { Standards = Geotechnical };
    public static readonly CheckKind Uplift = new("uplift", Unit.Force, "6.2.1", "2.4.7.2") { Standards = Geotechnical };
    public static readonly CheckKind Sliding = new("sliding", Unit.Force, "7.6.3", "6.5.3") { Standards = Geotechnical };

    public static readonly CheckKind Rigidity = new("footingRigidity", Unit.Length, "22.6.1", "5.6.4, 9.8.2", true);
    public static readonly CheckKind Tie = new("footingTie", Unit.ForcePerMetre, "22.6.3, 22.7.3", "6.5.3, 9.8.2.2");
    public static readonly CheckKind Strut = new("footingStrut", Unit.Stress, "22.6.2.2, 19.5.3.1", "6.4.5, 6.5.2");
    public static readonly CheckKind Sagging = new("footingBottom", Unit.MomentPerMetre, "22.6.2.3, 17.2.2", "6.1, 9.8.2");
    public static readonly CheckKind Hogging = new("footingTop", Unit.MomentPerMetre, "22.6.2.3, 17.2.2", "6.1, 9.8.2");

    public static readonly CheckKind TieBeamForce = new("tieBeamForce", Unit.Force, "17.2.2", "6.1");
    public static readonly CheckKind TieBeamWidth = new("tieBeamWidth", Unit.Length, null, "5.8.2(3)", true) { IsSeismic = true };
    public static readonly CheckKind TieBeamDepth = new("tieBeamDepth", Unit.Length, null, "5.8.2(3)", true) { IsSeismic = true };
    public static readonly CheckKind TieBeamSteel = new("tieBeamSteel", Unit.Percent, null, "5.8.2(5)", true) { IsSeismic = true };

    public static readonly CheckKind EarthBending = new("earthBending", Unit.MomentPerMetre, "19.2, 17.2.2", "6.1");
    public static readonly CheckKind EarthShear = new("earthShear", Unit.ForcePerMetre, "19.4.1", "6.2.2");
}
