using RevitFrameStability.Solver.Bars;
using RevitFrameStability.Solver.Equations;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Responses;

/// <summary>
/// Forces and deflections along a bar, in its undeformed local axes. Positions are metres from the start of the flexible part,
/// and are clamped to it.
/// </summary>
internal readonly struct BarResponse
{
    private readonly StaticResponse _response;
    private readonly BarElement _element;
    private readonly int _index;
    private readonly BarBasic _elastic;
    private readonly BarBasic _total;

    // In second order: the axial force that bows the bar, and the bow as coefficients of polynomials.
    private readonly BarSway? _sway;
    private readonly double _axial;
    private readonly BarBow _bow;

    // A subdivided bar has its own forces and bow.
    private readonly CrackedBar? _cracked;

    public BarResponse(StaticResponse response, int index)
    {
        (_response, _element, _index) = (response, response.Structure.Bars[index], index);
        if (response.Cracked?.Bars[index] is { } cracked)
        {
            (_cracked, _total) = (cracked, cracked.Forces);
            return;
        }

        var deformations = _element.Deformations(response.Displacements);
        _elastic = _element.ElasticForces(deformations);
        _axial = _elastic.Axial * response.GeometricShare;
        foreach (var (loads, factor) in response.Loads)
        {
            if (loads.OnBar(index) is { } loading)
                _elastic += loading.FixedEndForces * factor;
        }

        _total = _elastic;
        if (response.Geometric?.SwayOf(index) is not { } sway || sway.IsNegligible(_axial))
            return;
        var bow = sway.Bow(_axial, deformations, FactoredLoads.HeldBow(response.Loads, index, sway));
        (_sway, _bow) = (sway, sway.ToPolynomials(bow));
        _total += sway.Forces(_axial, deformations, bow);
    }

    /// <summary>Of the flexible part.</summary>
    public double Length => _element.Length;

    public Axes Axes => _element.Axes;

    public BarForces Start => ForcesAt(0);

    public BarForces End => ForcesAt(Length);

    /// <summary>The ends and every place where a load begins, ends or acts, ascending: where the diagrams have corners.</summary>
    public IReadOnlyList<double> LoadPositions
    {
        get
        {
            var index = _index;
            return
            [
                .. _response
                    .Loads.SelectMany(part => part.Loads.OnBar(index)?.Diagram.Positions ?? [])
                    .Append(0)
                    .Append(Length)
                    .Distinct()
                    .Order(),
            ];
        }
    }

    /// <summary>At a point load, the forces just past it.</summary>
    public BarForces ForcesAt(double position)
    {
        var x = Math.Clamp(position, 0, Length);
        var along = x / Length;
        var (force, moment) = SimplySupported(x);
        force += new Vector3(_total.Axial, _element.Shear(_total.Y), _element.Shear(_total.Z));
        moment += EndMoments(_total, 1 - along, along);
        if (_sway is not null)
            moment += _sway.Deflection(_bow, along) * _axial;
        if (_cracked is not null)
            moment += _cracked.BowAt(x) * _cracked.Axial;
        return new(force.X, force.Y, force.Z, _total.Torsion + LoadTorsion(x), -moment.Z, moment.Y);
    }

    /// <summary>What a node applies to an end of the flexible part, in global axes.</summary>
    public Wrench NodalForce(bool atStart)
    {
        var forces = atStart ? Start : End;
        var wrench = new Wrench(Axes.ToGlobal(new(forces.N, forces.Vy, forces.Vz)), Axes.ToGlobal(new(forces.T, forces.My, forces.Mz)));
        return atStart ? wrench * -1 : wrench;
    }

    /// <summary>The whole displacement of a point of the axis, sway included.</summary>
    public Vector3 DeflectionAt(double position)
    {
        var x = Math.Clamp(position, 0, Length);
        var bar = _element.Bar;
        var start = _element.LocalTranslation(_response.Displacement(bar.Start), bar.StartOffset);
        var end = _element.LocalTranslation(_response.Displacement(bar.End), bar.EndOffset);
        var stretch = Over(_total.Axial * Length, bar.Stiffness.EA);
        if (bar.StartReleases.HasFlag(Releases.Axial))
            start = start with { X = end.X - stretch };
        else if (bar.EndReleases.HasFlag(Releases.Axial))
            end = end with { X = start.X + stretch };
        return start + (end - start) * (x / Length) + (_cracked?.BowAt(x) ?? ElasticBow(x) + SecondOrderBow(x));
    }

    /// <summary>EI v″ in each plane, with these weights on its values at the start and at the end.</summary>
    private static Vector3 EndMoments(in BarBasic forces, double start, double end) =>
        new(0, forces.Y.End * end - forces.Y.Start * start, forces.Z.End * end - forces.Z.Start * start);

    private static double Over(double value, double? stiffness) => stiffness > 0 ? value / stiffness.Value : 0;

    /// <summary>In the bar with both ends held against twisting.</summary>
    private double LoadTorsion(double x)
    {
        var torsion = 0.0;
        foreach (var (loads, factor) in _response.Loads)
            torsion += factor * (loads.OnBar(_index)?.Twist?.SimplySupported(x).Force.X ?? 0);
        return torsion;
    }

    private (Vector3 Force, Vector3 Moment) SimplySupported(double x)
    {
        Vector3 force = default,
            moment = default;
        foreach (var (loads, factor) in _response.Loads)
        {
            if (loads.OnBar(_index) is not { } loading)
                continue;
            var part = loading.Diagram.SimplySupported(x);
            (force, moment) = (force + part.Force * factor, moment + part.Moment * factor);
        }

        return (force, moment);
    }

    /// <summary>The first-order deflection from the chord for the present end displacements.</summary>
    private Vector3 ElasticBow(double x)
    {
        var along = x / Length;
        var bent = EndMoments(_elastic, 2 - along, 1 + along) * (-x * (Length - x) / 6);
        foreach (var (loads, factor) in _response.Loads)
        {
            if (loads.OnBar(_index)?.Diagram is { } diagram)
                bent += (diagram.Bent(x).Deflection - diagram.Bent(Length).Deflection * along) * factor;
        }

        var (moment, stiffness) = (SimplySupported(x).Moment, _element.Bar.Stiffness);
        return new(
            -Over(moment.X, stiffness.EA),
            Over(bent.Y, stiffness.EIz) - Over(moment.Y, stiffness.GAy),
            Over(bent.Z, stiffness.EIy) - Over(moment.Z, stiffness.GAz)
        );
    }

    private Vector3 SecondOrderBow(double x)
    {
        if (_sway is null)
            return default;
        var held = FactoredLoads.HeldBow(_response.Loads, _index, _sway);
        var firstOrder = _sway.Bow(0, _element.Deformations(_response.Displacements), held);
        return _sway.Deflection(_bow, x / Length) - _sway.Deflection(_sway.ToPolynomials(firstOrder), x / Length);
    }
}
