using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>
/// The top and bottom steel with which a beam passes every check. More steel needs more layers, which take depth and so ask for more
/// steel: the design is repeated until its layers stay as they are.
/// </summary>
internal sealed class BeamDesign
{
    private const int MostPasses = 12;

    /// <summary>The shares of the two faces are taken in this many steps, so that like beams share a failure surface.</summary>
    private const double ShareSteps = 8;

    /// <summary>Covers the step from these proportions to those that the beam ends with.</summary>
    private const double SurfaceMargin = 1.01;

    private readonly DesignBasis _basis;
    private readonly BeamDemand _beam;

    /// <param name="oneLayer">The section with one layer at each face.</param>
    /// <param name="floor">What the rest of its span asks of it.</param>
    public BeamDesign(DesignBasis basis, BeamDemand beam, BeamSection oneLayer, BeamInService service, FaceSteel floor = default)
    {
        (_basis, _beam) = (basis, beam);
        var least = basis.Bending.MinimumSteel(oneLayer.Web, basis.Strengths(beam.FckMpa));
        Placed = Finite(floor, default).AtLeast(new(least, least));
        var (next, passes) = (oneLayer.Holding(Placed), 0);
        do
        {
            Section = next;
            Envelope = new(basis, beam, Section);
            ForStrength = Placed.AtLeast(Envelope.Most).AtLeast(ForTorsion());
            ForStrength = ForStrength.AtLeast(ForWholeSection());
            Required = service.SteelFrom(ForStrength);
            Placed = Finite(Required, Finite(ForStrength, Placed));
            next = oneLayer.Holding(Placed);
        } while (next != Section && ++passes < MostPasses);
        Required = Required.AtLeast(floor);
    }

    /// <summary>Infinite at a face where none is enough.</summary>
    public FaceSteel Required { get; }

    /// <summary>At least what the ultimate limit state needs, whatever becomes of the beam in service.</summary>
    public FaceSteel ForStrength { get; }

    /// <summary>The finite steel for which <see cref="Section"/> has layers.</summary>
    public FaceSteel Placed { get; }

    public BeamSection Section { get; }

    public BeamEnvelope Envelope { get; }

    private static FaceSteel Finite(FaceSteel steel, FaceSteel otherwise) =>
        new(double.IsFinite(steel.Top) ? steel.Top : otherwise.Top, double.IsFinite(steel.Bottom) ? steel.Bottom : otherwise.Bottom);

    private FaceSteel ForTorsion() => _beam.HasEquilibriumTorsion ? BeamTorsion.Envelope(_basis, _beam, Section, links: 0).Most : default;

    /// <summary>Under compression or a sideways moment, with the faces in about the proportions that bending gives them.</summary>
    private FaceSteel ForWholeSection()
    {
        var total = ForStrength.Top + ForStrength.Bottom;
        if (Envelope.Biaxial.Count == 0 || !double.IsFinite(total))
            return default;

        var top = Math.Clamp(Math.Round(ShareSteps * ForStrength.Top / total), 1, ShareSteps - 1) / ShareSteps;
        var bars = BeamSteel.Layers(_beam, Section, new(top, 1 - top));
        var ample = Math.Min(ForStrength.Top / top, ForStrength.Bottom / (1 - top)) / SurfaceMargin;
        InteractionSurface SurfaceIn(DesignSituation situation) =>
            _basis.Surfaces.Of(_beam.Shape, bars, _basis.Strengths(_beam.FckMpa, situation));
        var needed = Envelope
            .Biaxial.GroupBy(point => point.Combination.Situation, point => point.Forces.OnSection)
            .Max(loads => SurfaceIn(loads.Key).RequiredSteel([.. loads], ample));
        if (needed <= ample)
            return default;
        needed = needed < 2 * _basis.MaximumRatio * _beam.Shape.Area ? SurfaceMargin * needed : double.PositiveInfinity;
        return new(top * needed, (1 - top) * needed);
    }
}
