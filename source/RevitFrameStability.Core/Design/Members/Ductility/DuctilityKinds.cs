using RevitFrameStability.Core.Basis.Members;

namespace RevitFrameStability.Core.Design.Members.Ductility;

/// <summary>The checks and the steel of EN 1998-1 ductility class M.</summary>
internal static class DuctilityKinds
{
    public const string Hoops = "hoops";
    public const string Boundary = "boundary";

    public static readonly CheckKind CapacityShear = Kind("capacityShear", Unit.Force, "5.4.2.2, 5.4.2.3, 5.4.2.4");
    public static readonly CheckKind CapacityLinks = Kind("capacityLinks", Unit.Force, "5.4.2.2, 5.4.2.3, 5.4.2.4");
    public static readonly CheckKind HingeLeastSteel = Kind("hingeLeastSteel", Unit.Area, "5.4.3.1.2(4), (5)", true);
    public static readonly CheckKind HingeMostSteel = Kind("hingeMostSteel", Unit.Area, "5.4.3.1.2(4)", true);
    public static readonly CheckKind HoopSpacing = Kind("hoopSpacing", Unit.Millimetres, "5.4.3.1.2(6), 5.4.3.2.2(11)", true);
    public static readonly CheckKind JointBond = Kind("jointBond", Unit.Millimetres, "5.6.2.2", true);
    public static readonly CheckKind StrongColumn = Kind("strongColumn", Unit.Moment, "4.4.2.3(4)");
    public static readonly CheckKind AxialLimit = Kind("seismicAxialLimit", Unit.None, "5.4.3.2.1(3), 5.4.3.4.1(2)");
    public static readonly CheckKind ColumnLeastSteel = Kind("ductileLeastSteel", Unit.Area, "5.4.3.2.2(1)", true);
    public static readonly CheckKind ColumnMostSteel = Kind("ductileMostSteel", Unit.Area, "5.4.3.2.2(1)", true);
    public static readonly CheckKind Confinement = Kind("confinement", Unit.None, "5.4.3.2.2(8), 5.4.3.4.2(4)", true);
    public static readonly CheckKind WallEnvelope = Kind("wallEnvelope", Unit.Force, "5.4.2.4(5)");
    public static readonly CheckKind WallThickness = Kind("ductileWallThickness", Unit.Length, "5.4.1.2.3, 5.4.3.4.2(10)", true);

    private static CheckKind Kind(string code, Unit unit, string clause, bool isRule = false) =>
        new(code, unit, null, clause, isRule) { IsSeismic = true };
}
