using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>The modulus and the cracking factors of one analysis.</summary>
internal sealed record Stiffness(
    GlobalModulus Modulus,
    double Columns,
    double Beams,
    double Slabs,
    double Walls,
    double BeamTorsion,
    bool ReduceAxial
)
{
    // NBR 6118 15.7.3.
    public const double OfUprights = 0.8;
    public const double OfBeams = 0.4;
    public const double OfSlabs = 0.3;

    /// <summary>Enough to keep a beam that lies on its own from rolling freely.</summary>
    private const double NearlyNil = 0.01;

    /// <summary>Whether a factor stated on an element replaces that of its kind.</summary>
    public bool HeedsElements { get; init; } = true;

    /// <summary>
    /// Of a beam that its slab twists, and that is not designed for that torque. Beside a cracked slab it is softened as much again as the slab.
    /// </summary>
    public double ShedTorsion => Math.Min(BeamTorsion * Slabs, MostShedTorsion);

    /// <summary>For the strength of a floor, which must not rely on that torque. NBR 6118 14.6.6.2 lets the stiffness be nil.</summary>
    public Stiffness WithoutShedTorsion => this with { MostShedTorsion = NearlyNil };

    private double MostShedTorsion { get; init; } = double.PositiveInfinity;

    /// <summary>Uncracked in bending, as α and the service checks ask. Torsion cracks early, so its factor stays.</summary>
    public Stiffness Gross => new(GlobalModulus.Secant, 1, 1, 1, 1, BeamTorsion, false) { HeedsElements = false };

    /// <summary>
    /// The defaults are those of NBR 6118 15.7.3 and 14.6.6.2; each is listed only where the model has something that it applies to.
    /// </summary>
    public static Stiffness ForStability(CheckSettings settings, IReadOnlySet<ElementKind> kinds, RunLog log)
    {
        var given = settings.Stiffness;
        double Factor(ElementKind kind, string key, double? value, double fallback) =>
            kinds.Contains(kind) ? log.Setting(key, value, fallback) : value ?? fallback;
        return new(
            log.Setting(
                "concrete.globalModulus",
                settings.Concrete.GlobalModulus,
                settings.Standard == Standard.Eurocode ? GlobalModulus.Design : GlobalModulus.Secant
            ),
            Factor(ElementKind.Column, "stiffness.columns", given.Columns, OfUprights),
            Factor(ElementKind.Beam, "stiffness.beams", given.Beams, OfBeams),
            Factor(ElementKind.Slab, "stiffness.slabs", given.Slabs, OfSlabs),
            Factor(ElementKind.Wall, "stiffness.walls", given.Walls, OfUprights),
            Factor(ElementKind.Beam, "stiffness.beamTorsion", given.BeamTorsion, 0.15),
            log.Setting("stiffness.reduceAxial", given.ReduceAxial, false)
        );
    }

    /// <summary>Only concrete cracks.</summary>
    public double FactorOf(BuildingElement element, bool isConcrete) =>
        (HeedsElements ? element.StiffnessFactor : null) ?? (isConcrete ? FactorOf(element.Kind) : 1);

    private double FactorOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Beam => Beams,
            ElementKind.Slab => Slabs,
            ElementKind.Wall => Walls,
            _ => Columns,
        };
}
