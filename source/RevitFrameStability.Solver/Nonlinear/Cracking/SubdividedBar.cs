using RevitFrameStability.Solver.Bars;
using RevitFrameStability.Solver.Equations;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Solver.Nonlinear.Cracking;

/// <summary>
/// A bar of nonlinear sections on its way to equilibrium. Its forces follow from statics on the bowed axis, and each Newton
/// iteration of the structure is also one for the strains of its sections.
/// </summary>
internal sealed class SubdividedBar
{
    private readonly BarElement _element;
    private readonly Station[] _stations;
    private readonly CondensedBar _condensed;
    private readonly SectionState[] _sections;
    private readonly Symmetric3[] _flexibilities;
    private readonly Vector3[] _freeStrains;
    private readonly Vector3[] _bow;

    // At each station of the simply supported bar, and at the ends of the elastic one, for a load factor of 1.
    private readonly Vector3[] _loadForces;
    private readonly BarBasic _fixedEndForces;
    private BarBasic _forces;
    private double _axial;
    private double _loadFactor;

    public SubdividedBar(BarElement element, int index, Station[] stations, FactoredLoads[] loads)
    {
        (_element, Index, _stations, _condensed) = (element, index, stations, new(element));
        var count = stations.Length;
        (_sections, _flexibilities, _freeStrains, _bow, _loadForces) = (
            new SectionState[count],
            new Symmetric3[count],
            new Vector3[count],
            new Vector3[count],
            new Vector3[count]
        );
        foreach (var (applied, factor) in loads)
        {
            if (applied.OnBar(index) is not { } loading)
                continue;
            _fixedEndForces += loading.FixedEndForces * factor;
            for (var i = 0; i < count; i++)
            {
                var (force, moment) = loading.Diagram.SimplySupported(stations[i].Position);
                _loadForces[i] += (moment with { X = -force.X }) * factor;
            }
        }
    }

    public int Index { get; }

    public BarElement Element => _element;

    public bool HasBuckled => _condensed.HasBuckled;

    public double HingeLength { get; init; }

    /// <summary>The greatest of its sections'.</summary>
    public double StrainUse { get; private set; }

    /// <summary>Starts from a multiple of an earlier state, whose sections may have had other steel; or unstrained.</summary>
    public void Begin(double loadFactor, CrackedBar? from, double scale)
    {
        (_loadFactor, _forces) = (loadFactor, from?.Forces * scale ?? default);
        for (var i = 0; i < _stations.Length; i++)
            _sections[i] = _stations[i].Law.At(from?.Strains[i] * scale ?? default, default);
    }

    /// <param name="stiffening">The share of the elastic stiffness that is added to each section's tangent.</param>
    public void Linearise(double stiffening)
    {
        var elastic = _element.Bar.Stiffness;
        for (var i = 0; i < _stations.Length; i++)
        {
            ref readonly var section = ref _sections[i];
            var added = new Vector3(elastic.EA, elastic.EIz, elastic.EIy) * stiffening;

            // Concrete past its peak can leave a section with no positive stiffness.
            for (var attempt = 0; attempt < 8 && !section.Tangent.PlusDiagonal(added).IsPositiveDefinite; attempt++)
                added *= 10;
            _flexibilities[i] = section.Tangent.PlusDiagonal(added).Inverse();
            _freeStrains[i] = section.Strain + _flexibilities[i].Times(_loadForces[i] * _loadFactor - section.Forces);
        }

        _axial = _element.Bar.HasGeometricStiffness ? _forces.Axial : 0;
        _condensed.Condense(_stations, _flexibilities, _freeStrains, _axial);
    }

    /// <summary>The linearised forces that the nodes apply, beyond those that the loads on the bar have already put on them.</summary>
    /// <param name="constant">1 for the whole forces; 0 for the tangent times the displacements.</param>
    public (Wrench Start, Wrench End) NodalForces(in NodeDisplacement start, in NodeDisplacement end, double constant)
    {
        var (first, second) = _element.NodalForces(
            Forces(_element.Deformations(start, end), constant) + _fixedEndForces * (-constant * _loadFactor)
        );
        var (x, bar) = (_element.Axes.X, _element.Bar);
        return (first + OnArm(start.Rotation, bar.StartOffset.Dot(x)), second + OnArm(end.Rotation, -bar.EndOffset.Dot(x)));

        Wrench OnArm(Vector3 rotation, double arm) => new(default, (rotation - x * rotation.Dot(x)) * (_axial * arm));
    }

    /// <summary>Takes the sections to the strains that the displacements of the nodes give.</summary>
    /// <returns>Twice the energy of that step, and of the state reached.</returns>
    public (double Step, double Whole) Advance(ReadOnlySpan<double> displacements)
    {
        var deformations = _element.Deformations(displacements);
        _forces = Forces(deformations, 1);
        var (slope, bow, position) = (_condensed.StartSlope(deformations), default(Vector3), 0.0);
        var (step, whole, use) = (0.0, 0.0, 0.0);
        for (var i = 0; i < _stations.Length; i++)
        {
            var (station, along) = (_stations[i], _stations[i].Position / _element.Length);
            (bow, position) = (bow + slope * (station.Position - position), station.Position);
            var fromEnds =
                bow * _axial
                + new Vector3(
                    -_forces.Axial,
                    _forces.Y.End * along - _forces.Y.Start * (1 - along),
                    _forces.Z.End * along - _forces.Z.Start * (1 - along)
                );
            var (strain, forces) = (_freeStrains[i] + _flexibilities[i].Times(fromEnds), fromEnds + _loadForces[i] * _loadFactor);
            (_bow[i], slope) = (bow, slope + (strain with { X = 0 }) * station.Length);

            ref var section = ref _sections[i];
            step += station.Length * (forces - section.Forces).Dot(strain - section.Strain);
            whole += station.Length * Math.Abs(forces.Dot(strain));
            section = Approach(station.Law, section, strain, forces);
            use = Math.Max(use, section.StrainUse);
        }

        StrainUse = use;
        return (step, whole);
    }

    public CrackedBar State()
    {
        Vector3 squares = default,
            works = default;
        foreach (var (station, section) in _stations.Zip(_sections))
        {
            var (forces, strain) = (section.Forces, section.Strain);
            squares += new Vector3(0, forces.Y * forces.Y, forces.Z * forces.Z) * station.Length;
            works += new Vector3(0, Math.Abs(forces.Y * strain.Y), Math.Abs(forces.Z * strain.Z)) * station.Length;
        }

        var positions = Array.ConvertAll(_stations, station => station.Position);
        return new(_element.Length, positions, _forces, _axial, [.. _bow], Array.ConvertAll(_sections, section => section.Strain))
        {
            StrainUse = HingeLength > 0 ? HingeStrainUse() : StrainUse,
            MomentSquares = squares,
            BendingWork = works,
        };
    }

    // The greatest mean over a hinge length that begins at a station and runs either way.
    private double HingeStrainUse()
    {
        var (hinge, greatest) = (Math.Min(HingeLength, _element.Length), 0.0);
        for (var first = 0; first < _stations.Length; first++)
            greatest = Math.Max(greatest, Math.Max(Sum(first, 1), Sum(first, -1)));
        return greatest / hinge;

        double Sum(int from, int sense)
        {
            var (sum, left) = (0.0, hinge);
            for (var i = from; left > 0 && i >= 0 && i < _stations.Length; left -= _stations[i].Length, i += sense)
                sum += _sections[i].StrainUse * Math.Min(left, _stations[i].Length);
            return sum;
        }
    }

    // Where a crack closes or steel unloads, the tangent was too soft and the strain overshoots: stop where the forces are met.
    private static SectionState Approach(ISectionLaw law, in SectionState from, Vector3 strain, Vector3 forces)
    {
        var (step, reached) = (strain - from.Strain, law.At(strain, from.Memory));
        var shortfall = (forces - from.Forces).Dot(step);
        var (share, excess) = (1.0, (reached.Forces - forces).Dot(step));
        for (var cut = 0; cut < 12 && excess > shortfall / 2 && shortfall > 1e-12 * Math.Abs(forces.Dot(strain)); cut++)
        {
            share *= Math.Max(0.3, shortfall / (shortfall + excess));
            reached = law.At(from.Strain + step * share, from.Memory);
            excess = (reached.Forces - forces).Dot(step);
        }

        return reached;
    }

    private BarBasic Forces(in BarBasic deformations, double constant) =>
        _condensed.Forces(deformations, constant)
        + new BarBasic(
            0,
            _element.TorsionalStiffness * deformations.Torsion,
            new(0, 0, _axial * _element.Length * deformations.Y.Chord),
            new(0, 0, _axial * _element.Length * deformations.Z.Chord)
        );
}
