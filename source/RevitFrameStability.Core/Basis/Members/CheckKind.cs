using RevitFrameStability.Core.Design.Members;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>A check, with its clause in each family. Its title is the message <c>memberCheck.CODE</c>.</summary>
/// <param name="Code">Stable across releases.</param>
/// <param name="Unit">Of its demand and capacity.</param>
/// <param name="NbrClause">In NBR 6118; null where only the Eurocodes ask for it.</param>
/// <param name="EcClause">In EN 1992-1-1, or in EN 1998-1 for a check of ductility; null where only NBR 6118 asks for it.</param>
/// <param name="IsRule">Met or not; see <see cref="Results.Check.IsRule"/>.</param>
internal sealed record CheckKind(string Code, Unit Unit, string? NbrClause, string? EcClause, bool IsRule = false)
{
    public static readonly CheckKind ColumnBending = new("columnBending", Unit.Force, "17.2.2, 15.8", "6.1, 5.8");
    public static readonly CheckKind WallBending = new("wallBending", Unit.Force, "17.2.2, 15.9", "6.1, 5.8");
    public static readonly CheckKind WallStrip = new("wallStrip", Unit.Force, "15.9.3", null);
    public static readonly CheckKind CoreBending = new("coreBending", Unit.Force, "17.2.2", "6.1");
    public static readonly CheckKind Slenderness = new("slenderness", Unit.None, "15.8.3.3", "5.8.3.2", true);
    public static readonly CheckKind LeastSide = new("leastSide", Unit.Length, "13.2.3", null, true);
    public static readonly CheckKind LeastArea = new("leastArea", Unit.Area, "13.2.3", null, true);
    public static readonly CheckKind ColumnLeastSteel = new("columnLeastSteel", Unit.Area, "17.3.5.3.1", "9.5.2, 9.6.2", true);
    public static readonly CheckKind ColumnMostSteel = new("columnMostSteel", Unit.Area, "17.3.5.3.2", "9.5.2, 9.6.2", true);

    public static readonly CheckKind BeamSagging = new("beamSagging", Unit.Moment, "17.2.2, 14.6.4.3", "6.1, 5.6.3");
    public static readonly CheckKind BeamHogging = new("beamHogging", Unit.Moment, "17.2.2, 14.6.4.3", "6.1, 5.6.3");
    public static readonly CheckKind BeamSteel = new("beamSteel", Unit.Area, "17.2.2, 17.3.5.2.4", "6.1, 9.2.1.1");
    public static readonly CheckKind BeamBiaxial = new("beamBiaxial", Unit.Force, "17.2.2", "6.1");
    public static readonly CheckKind NeutralAxis = new("neutralAxis", Unit.None, "14.6.4.3", "5.6.3", true);
    public static readonly CheckKind BeamLeastSteel = new("beamLeastSteel", Unit.Area, "17.3.5.2.1", "9.2.1.1", true);
    public static readonly CheckKind BeamMostSteel = new("beamMostSteel", Unit.Area, "17.3.5.2.4", "9.2.1.1", true);
    public static readonly CheckKind BeamLeastWidth = new("beamLeastWidth", Unit.Length, "13.2.2", null, true);
    public static readonly CheckKind BarsFit = new("barsFit", Unit.Area, "18.3.2.2, 17.2.4.1", "8.2", true);
    public static readonly CheckKind LateralBuckling = new("lateralBuckling", Unit.Moment, "15.10", "5.9");
    public static readonly CheckKind TorsionSteel = new("torsionSteel", Unit.Area, "17.5.1.6, 17.7.1", "6.3.2");
    public static readonly CheckKind LinkSpacing = new("linkSpacing", Unit.Millimetres, "18.3.3.2", "9.2.2, 9.2.3", true);

    public static readonly CheckKind ShearStrut = new("shearStrut", Unit.Force, "17.4.2.2", "6.2.3");
    public static readonly CheckKind ShearTorsion = new("shearTorsion", Unit.None, "17.7.2.2", "6.3.2");
    public static readonly CheckKind ShearLinks = new("shearLinks", Unit.Force, "17.4.2.2", "6.2.3");
    public static readonly CheckKind LeastLinks = new("leastLinks", Unit.AreaPerMetre, "17.4.1.1.1", "9.2.2", true);
    public static readonly CheckKind ShearWithoutLinks = new("shearWithoutLinks", Unit.ForcePerMetre, "19.4.1", "6.2.2");

    public static readonly CheckKind Deflection = new("deflection", Unit.Millimetres, "17.3.2.1, 13.3", "7.4.3, 7.4.1");
    public static readonly CheckKind CrackWidth = new("crackWidth", Unit.Millimetres, "17.3.3.2", "7.3.4", true);
    public static readonly CheckKind ConcreteClass = new("concreteClass", Unit.Stress, "7.4.2", "4.4.1.2, annex E", true);

    public static readonly CheckKind SlabSagging = new("slabSagging", Unit.MomentPerMetre, "19.2, 14.6.4.3", "6.1, 5.6.3");
    public static readonly CheckKind SlabHogging = new("slabHogging", Unit.MomentPerMetre, "19.2, 14.6.4.3", "6.1, 5.6.3");
    public static readonly CheckKind SlabLeastSteel = new("slabLeastSteel", Unit.AreaPerMetre, "19.3.3.2", "9.3.1.1", true);
    public static readonly CheckKind SlabLeastThickness = new("slabLeastThickness", Unit.Length, "13.2.4.1", null, true);
    public static readonly CheckKind PunchingFace = new("punchingFace", Unit.Stress, "19.5.3.1", "6.4.5");
    public static readonly CheckKind Punching = new("punching", Unit.Stress, "19.5.2, 19.5.3", "6.4.3, 6.4.4, 6.4.5");

    /// <summary>Its clause is in EN 1998-1.</summary>
    public bool IsSeismic { get; init; }

    /// <summary>The standards of its clauses, where they are not those for concrete.</summary>
    public (string Nbr, string Ec)? Standards { get; init; }
}
