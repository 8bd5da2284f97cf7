namespace RevitFrameStability.Core.Design.Members.Slabs;

/// <summary>The moments for which two crossing layers of bars at one face resist bending with twist (Wood, 1968).</summary>
internal static class WoodArmer
{
    /// <summary>For the bottom face. For the top, pass −mx and −my.</summary>
    public static (double X, double Y) Moments(double mx, double my, double mxy)
    {
        var twist = Math.Abs(mxy);
        if (mx < -twist)
            return (0, Math.Max(0, my - twist * twist / mx));
        if (my < -twist)
            return (Math.Max(0, mx - twist * twist / my), 0);
        return (mx + twist, my + twist);
    }
}
