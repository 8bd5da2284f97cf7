namespace RevitFrameStability.Core.Design.Members;

/// <summary>The codes of <see cref="Results.RequiredSteel"/>.</summary>
internal static class SteelCodes
{
    public const string Longitudinal = "longitudinal";
    public const string Top = "top";
    public const string Bottom = "bottom";
    public const string Skin = "skin";
    public const string Torsion = "torsion";
    public const string Links = "links";
    public const string Vertical = "vertical";
    public const string Horizontal = "horizontal";
    public const string TopX = "topX";
    public const string TopY = "topY";
    public const string BottomX = "bottomX";
    public const string BottomY = "bottomY";
    public const string PunchingLinks = "punchingLinks";
}
