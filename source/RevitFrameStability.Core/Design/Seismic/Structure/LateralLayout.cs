using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Codes.Nbr15421;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

/// <summary>How a part resists horizontal load, measured with trial forces and torques that grow with mass and height.</summary>
internal sealed class LateralLayout
{
    private readonly Shape[] _pushed,
        _eccentric;
    private readonly Shape _twisted;
    private readonly Dictionary<(Storey, Axis), (CutMember Member, double Share)[]> _shares = [];

    /// <param name="part">The structure.</param>
    /// <param name="eccentricity">Accidental, as a fraction of each floor's size.</param>
    public LateralLayout(SwayingPart part, double eccentricity)
    {
        Part = part;
        var forces = Storeys.Distribute(part.Weight, part.Masses, part.Heights, 1);
        (Point2, double) Push(Storey storey, Axis axis) => (axis.Direction() * forces[storey.Index], 0);
        (Point2, double) Offset(Storey storey, Axis axis) =>
            (default, SeismicEffects.AccidentalTorque(forces[storey.Index], storey.ExtentAcross(axis).Length, eccentricity));
        var shapes = part.Solve(
            storey => Push(storey, Axis.X),
            storey => Push(storey, Axis.Y),
            storey => Offset(storey, Axis.X),
            storey => Offset(storey, Axis.Y),
            storey => (default, forces[storey.Index])
        );
        (_pushed, _eccentric, _twisted) = (shapes[..2], shapes[2..4], shapes[4]);
        foreach (var (storey, axis) in part.Storeys.SelectMany(_ => Enum.GetValues<Axis>(), (storey, axis) => (storey, axis)))
        {
            var shears = storey.Cut.Select(member => member.Shear(Pushed(axis).Response).Dot(axis.Direction())).ToList();
            var total = shears.Sum();
            _shares[(storey, axis)] = total > 0 ? [.. storey.Cut.Zip(shears, (member, shear) => (member, shear / total))] : [];
        }

        Discontinuities = Discontinuity.Find(part);
    }

    public SwayingPart Part { get; }

    public IReadOnlyList<Discontinuity> Discontinuities { get; }

    /// <summary>The heaviest storey that stands on the ground or on the basement.</summary>
    public Storey Lowest => Part.AboveGround.MaxBy(storey => storey.Carried.Sum(carried => carried.Top.Mass))!;

    public Shape Pushed(Axis axis) => _pushed[(int)axis];

    /// <summary>Each bar's and shell's share of a storey's shear.</summary>
    public IReadOnlyList<(CutMember Member, double Share)> Shares(Storey storey, Axis axis) => _shares[(storey, axis)];

    public double WallShare(Axis axis) => WallShare(Lowest, axis);

    public double WallShare(Storey storey, Axis axis) =>
        Math.Clamp(Shares(storey, axis).Where(item => item.Member.IsWallAlong(axis.Direction())).Sum(item => item.Share), 0, 1);

    /// <summary>Shear over drift at the centre of mass.</summary>
    public double Stiffness(Storey storey, Axis axis) =>
        Pushed(axis).Shear(storey).Dot(axis.Direction())
        / Math.Max(Math.Abs(Pushed(axis).Drift(storey, storey.Top.Centre).Dot(axis.Direction())), 1e-12);

    /// <summary>The point of a floor that torques leave still.</summary>
    public Point2 CentreOfStiffness(Storey storey) =>
        _twisted.Motion(storey) is { Turn: > 0 } motion ? motion.Origin + motion.Shift.Left / motion.Turn : storey.Top.Centre;

    public double Eccentricity(Storey storey, Axis axis) => Math.Abs((CentreOfStiffness(storey) - storey.Top.Centre).Dot(axis.Direction()));

    /// <summary>The root of the stiffness in twist over that across the axis, both at the centre of stiffness.</summary>
    public double TorsionalRadius(Storey storey, Axis axis)
    {
        var across = axis == Axis.X ? Axis.Y : Axis.X;
        var sway = Pushed(across).Motion(storey).At(CentreOfStiffness(storey)).Dot(across.Direction());
        return _twisted.Motion(storey) is { Turn: > 0 } motion ? Math.Sqrt(Math.Abs(sway) / motion.Turn) : storey.Top.RadiusOfGyration;
    }

    /// <summary>The drift of the worse end of the plan over the mean of both, with the accidental torque in its worse sense.</summary>
    public double TorsionRatio(Storey storey, Axis axis) =>
        Ends(storey, axis, (shape, point) => shape.Drift(storey, point)).Max(ends => ends.Mean > 0 ? ends.Largest / ends.Mean : 1);

    /// <summary>Ax of NBR 15421, from the floor's displacements.</summary>
    public double TorsionAmplification(Storey storey, Axis axis) =>
        Ends(storey, axis, (shape, point) => shape.Motion(storey).At(point))
            .Max(ends => EquivalentForces.TorsionAmplification(ends.Largest, ends.Mean));

    /// <summary>How far a floor bends in its own plane, over the storey's drift. Zero for one that is modelled as rigid.</summary>
    public double InPlaneDeflection(Storey storey) =>
        storey.Floor.Diaphragm is not null
            ? 0
            : Enum.GetValues<Axis>()
                .Max(axis =>
                {
                    var (shape, direction) = (Pushed(axis), axis.Direction());
                    var departures = Interval.Spanning(
                        storey.Floor.Nodes.Select(node =>
                            (
                                shape.Response.Displacement(node).Translation.Plan()
                                - shape.Motion(storey).At(Part.Model.Nodes[node].Plan())
                            ).Dot(direction)
                        )
                    );

                    // The stiff lines that hold the floor lag behind its mean by the least departure.
                    var drift = Math.Abs(shape.Drift(storey, storey.Top.Centre).Dot(direction));
                    return departures.Length / Math.Max(drift + departures.From, 0.01 * drift + 1e-12);
                });

    private IEnumerable<(double Largest, double Mean)> Ends(Storey storey, Axis axis, Func<Shape, Point2, Point2> movement)
    {
        var extent = storey.ExtentAcross(axis);
        double At(double across, int sense)
        {
            var point = axis == Axis.X ? new Point2(0, across) : new Point2(across, 0);
            return (movement(Pushed(axis), point) + movement(_eccentric[(int)axis], point) * sense).Dot(axis.Direction());
        }

        for (var sense = -1; sense <= 1; sense += 2)
        {
            var (first, second) = (At(extent.From, sense), At(extent.To, sense));
            yield return (Math.Max(Math.Abs(first), Math.Abs(second)), Math.Abs(first + second) / 2);
        }
    }
}
