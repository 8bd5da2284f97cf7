using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members;

/// <summary>Without links, concrete resists shear by its tension steel, so shear may need more of that steel than bending does.</summary>
internal static class ShearSteel
{
    /// <summary>The least steel ratio, up to <paramref name="most"/>, that resists a stress; <paramref name="most"/> where none does.</summary>
    public static double LeastRatio(Func<double, double> resistance, double stress, double most) =>
        resistance(0) >= stress ? 0
        : resistance(most) <= stress ? most
        : Root.Between(new Reserve(resistance, stress), 0, most, 1e-6);

    private readonly struct Reserve(Func<double, double> resistance, double stress) : Root.IFunction
    {
        public double At(double x) => resistance(x) / stress - 1;
    }
}
