using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Seismic.Standards;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Dynamics;

namespace RevitFrameStability.Core.Design.Seismic.Response;

/// <summary>The response of one part to one earthquake along one axis, by the method in use.</summary>
internal sealed class GroundResponse
{
    private readonly IPeakResponse _peaks;

    /// <param name="layout">The structure.</param>
    /// <param name="code">The standard.</param>
    /// <param name="design">What it makes of the structure.</param>
    /// <param name="action">The earthquake.</param>
    /// <param name="axis">Of the ground's motion.</param>
    /// <param name="dynamic">How the modes respond; null under static forces.</param>
    public GroundResponse(
        LateralLayout layout,
        SeismicCode code,
        SeismicDesign design,
        SeismicAction action,
        Axis axis,
        IPeakResponse? dynamic
    )
    {
        var part = layout.Part;
        (Action, Axis, Factors, _peaks) = (action, axis, design.Factors[axis], dynamic ?? new StaticPeak());
        var forces = code.StaticForces(layout, action, axis, Factors);
        var eccentricity = code.Eccentricity;
        Torques =
        [
            .. part.Storeys.Select(storey =>
                SeismicEffects.AccidentalTorque(forces[storey.Index], storey.ExtentAcross(axis).Length, eccentricity)
                * (design.AmplifiesTorsion ? layout.TorsionAmplification(storey, axis) : 1)
            ),
        ];
        Torsion = eccentricity > 0 ? part.Solve(storey => (default, Torques[storey.Index]))[0] : null;
        Shapes = dynamic is null ? part.Solve(storey => (axis.Direction() * forces[storey.Index], 0)) : part.ModeShapes;

        StaticBaseShear = forces.Sum();
        SpectralBaseShear = SpectrumResponse
            .Cqc(part.Modes, (int)axis, period => action.Design(period, Factors.Behaviour), SeismicEffects.Damping)
            .Peak([.. part.Modes.Select(mode => mode.Participation[(int)axis] * mode.Omega * mode.Omega)]);
        var found = Peak(shape => part.Storeys.Aggregate(default(Point2), (sum, storey) => sum + shape.Force(storey)));
        Scale =
            found > 0
                ? Math.Max(
                    1,
                    code.MinimumBaseShear(part, dynamic is null ? SeismicMethod.LateralForce : design.Method, StaticBaseShear) / found
                )
                : 1;
        BaseShear = Scale * found;
    }

    public SeismicAction Action { get; }

    public Axis Axis { get; }

    public AxisFactors Factors { get; }

    /// <summary>The modes, or the one static response.</summary>
    public IReadOnlyList<Shape> Shapes { get; }

    /// <summary>Under the accidental torques, which act in both senses; null where there are none.</summary>
    public Shape? Torsion { get; }

    /// <summary>By storey, from the static forces whatever the method.</summary>
    public IReadOnlyList<double> Torques { get; }

    public double StaticBaseShear { get; }

    public double SpectralBaseShear { get; }

    /// <summary>Raises forces, and not displacements, to the standard's minimum.</summary>
    public double Scale { get; }

    public double BaseShear { get; }

    /// <summary>The peak of a quantity's component along the axis, before scaling and without accidental torsion.</summary>
    public double Peak(Func<Shape, Point2> quantity) => _peaks.Peak([.. Shapes.Select(shape => quantity(shape).Dot(Axis.Direction()))]);

    public double PeakWithTorsion(Func<Shape, Point2> quantity) =>
        Peak(quantity) + (Torsion is null ? 0 : Math.Abs(quantity(Torsion).Dot(Axis.Direction())));

    /// <summary>The design value of a member force, from its value in each of <see cref="Shapes"/> and in <see cref="Torsion"/>.</summary>
    public double Force(ReadOnlySpan<double> inShapes, double inTorsion) => Scale * _peaks.Peak(inShapes) + Math.Abs(inTorsion);

    private sealed class StaticPeak : IPeakResponse
    {
        public double Peak(ReadOnlySpan<double> inEachMode) => Math.Abs(inEachMode[0]);
    }
}
