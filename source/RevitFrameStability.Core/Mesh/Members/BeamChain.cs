using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Mesh.Members;

/// <summary>Beam bars that continue one another, with the supports found for them so far. Place k is the start of leg k.</summary>
internal sealed class BeamChain
{
    /// <summary>What a span keeps of its flexibility for each end at which a column or the next span restrains it.</summary>
    private const double Restrained = 0.7;

    /// <summary>A beam that stands by the torsion of another carries only what nothing else does.</summary>
    private const double ByTorsion = 1e6;

    /// <summary>MPa. Beside the sections and the spans, the class of a concrete decides nothing.</summary>
    private const double ConcreteModulus = 30_000;

    /// <summary>By place: the flexibility of the support there, which is none for a column or a wall.</summary>
    private readonly double?[] _supports;

    /// <summary>By place: the sum of length over EI from the start.</summary>
    private readonly double[] _softness;

    public BeamChain(AnalyticalModel model, List<Leg> legs)
    {
        (Legs, _supports, _softness) = (legs, new double?[legs.Count + 1], new double[legs.Count + 1]);
        double Modulus(BuildingElement beam) =>
            model.Materials.IsConcrete(beam) ? ConcreteModulus : model.Materials.ElasticModulusMpa(beam);
        foreach (var (k, leg) in legs.Select((leg, k) => (k, leg)))
            _softness[k + 1] = _softness[k] + leg.Along.Length / (Modulus(leg.Bar.Element) * leg.Bar.Section.Properties.InertiaY);
    }

    public List<Leg> Legs { get; }

    public IEnumerable<int> Places => Enumerable.Range(0, _supports.Length);

    /// <summary>It stands without help: on two supports, or on one that fixes it.</summary>
    public bool Stands => _supports.Count(support => support is not null) > 1 || _supports.Contains(0);

    public int NodeAt(int place) => place < Legs.Count ? Legs[place].From : Legs[^1].To;

    public bool IsEnd(int place) => place == 0 || place == Legs.Count;

    public bool IsHeld(int place) => _supports[place] is not null;

    public void Hold(int place, double flexibility) => _supports[place] = flexibility;

    /// <summary>Its deflection at a place under a unit force there, by the formulas for a single span or overhang.</summary>
    public double FlexibilityAt(int place) =>
        _supports[place]
        ?? (NextSupport(place, -1), NextSupport(place, 1)) switch
        {
            ({ } before, { } after) => InSpan(before, place, after),
            ({ } before, null) => OnOverhang(before, place),
            (null, { } after) => OnOverhang(after, place),
            _ => double.PositiveInfinity,
        };

    private double InSpan(int before, int place, int after)
    {
        var (a, b, span) = (Distance(before, place), Distance(place, after), Distance(before, after));
        double Restraint(int support) => _supports[support] == 0 || !IsEnd(support) ? Restrained : 1;
        var bending = a * a * b * b / (3 * Stiffness(before, after) * span) * Restraint(before) * Restraint(after);
        return bending + (b * b * _supports[before]!.Value + a * a * _supports[after]!.Value) / (span * span);
    }

    private double OnOverhang(int root, int place)
    {
        var (reach, support) = (Distance(root, place), _supports[root]!.Value);
        var fixedAtRoot = Math.Pow(reach, 3) / (3 * Stiffness(root, place));
        if (support == 0)
            return fixedAtRoot;
        if (NextSupport(root, Math.Sign(root - place)) is not { } back)
            return ByTorsion * (fixedAtRoot + support);
        var backSpan = Distance(back, root);
        return fixedAtRoot + reach * reach * backSpan / (3 * Stiffness(back, root)) + support * Math.Pow(1 + reach / backSpan, 2);
    }

    private int? NextSupport(int place, int step)
    {
        for (var k = place + step; k >= 0 && k < _supports.Length; k += step)
        {
            if (IsHeld(k))
                return k;
        }

        return null;
    }

    private double Position(int place) => place == 0 ? 0 : Legs[place - 1].Along.To;

    private double Distance(int a, int b) => Math.Abs(Position(b) - Position(a));

    private double Stiffness(int a, int b) => Distance(a, b) / Math.Abs(_softness[b] - _softness[a]);
}
