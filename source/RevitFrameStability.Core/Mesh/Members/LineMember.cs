using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Mesh.Members;

/// <summary>A bar of a member.</summary>
/// <param name="Index">Among the model's bars.</param>
/// <param name="Bar">That bar.</param>
/// <param name="IsReversed">The bar's own axis points back along the member.</param>
/// <param name="Along">In metres from the member's start.</param>
internal sealed record Leg(int Index, AnalyticalBar Bar, bool IsReversed, Interval Along)
{
    /// <summary>The node at which the member enters it.</summary>
    public int From => IsReversed ? Bar.End : Bar.Start;

    public int To => IsReversed ? Bar.Start : Bar.End;

    /// <summary>Between the faces of the columns at its ends; its length is negative where it lies inside one.</summary>
    public Interval Clear => Inset(Bar.StartFace, Bar.EndFace);

    public Interval Flexible => Inset(Bar.StartRigid, Bar.EndRigid);

    /// <summary>Bars end to end, from a member's start.</summary>
    public static List<Leg> Chain(AnalyticalModel model, IEnumerable<(int Index, bool IsReversed)> bars)
    {
        var legs = new List<Leg>();
        foreach (var (index, isReversed) in bars)
        {
            var start = legs.Count == 0 ? 0 : legs[^1].Along.To;
            legs.Add(new(index, model.Bars[index], isReversed, new(start, start + model.LengthOf(model.Bars[index]))));
        }

        return legs;
    }

    /// <summary>Takes a distance from the bar's start node to one from the member's start.</summary>
    public double OnMember(double onBar) => IsReversed ? Along.To - onBar : Along.From + onBar;

    private Interval Inset(double atStart, double atEnd) =>
        IsReversed ? new(Along.From + atEnd, Along.To - atStart) : new(Along.From + atStart, Along.To - atEnd);
}

/// <summary>A section of a member at which forces are read.</summary>
/// <param name="Leg">Where two meet, the one on whose side it lies.</param>
/// <param name="Along">In metres from the member's start.</param>
internal readonly record struct Station(Leg Leg, double Along)
{
    /// <summary>Along the flexible part of the bar, in its own sense.</summary>
    public double OnBar => Leg.IsReversed ? Leg.Flexible.To - Along : Along - Leg.Flexible.From;
}

/// <summary>As much of a member as has one section, one concrete and the same steel.</summary>
/// <param name="Legs">The bars that have this section and concrete, which may go on past it with other steel.</param>
/// <param name="Sources">In metres from the member's start.</param>
internal sealed record Stretch(IReadOnlyList<Leg> Legs, IReadOnlyList<Source> Sources)
{
    public LinearElement Element => (LinearElement)Legs[0].Bar.Element;

    /// <summary>The drawn piece whose steel it has.</summary>
    public LinearElement Piece => (LinearElement)Sources[0].Piece;

    public Interval Along => new(Sources[0].Along.From, Sources.Max(source => source.Along.To));
}

/// <summary>A lift or a span. It answers for its whole length, however many bars and drawn pieces it has.</summary>
internal abstract class LineMember
{
    private readonly AnalyticalModel _model;

    protected LineMember(AnalyticalModel model, IReadOnlyList<Leg> legs)
    {
        (_model, Legs) = (model, legs);
        Stretches =
        [
            .. legs.GroupBy(leg => (object)leg.Bar.Element, ReferenceEqualityComparer.Instance).SelectMany(alike => BySteel([.. alike])),
        ];
    }

    public IReadOnlyList<Leg> Legs { get; }

    public IReadOnlyList<Stretch> Stretches { get; }

    /// <summary>Its stretches of one section and concrete, whatever their steel.</summary>
    public IEnumerable<Stretch> Sections =>
        Stretches.GroupBy(stretch => stretch.Legs, (legs, alike) => new Stretch(legs, [.. alike.SelectMany(stretch => stretch.Sources)]));

    /// <summary>The drawn pieces that take its results, in metres from its start.</summary>
    public IEnumerable<Source> Sources => Stretches.SelectMany(stretch => stretch.Sources);

    /// <summary>Between the centres of its joints.</summary>
    public double Length => Legs[^1].Along.To;

    /// <summary>The joint at its start; a lift starts at its foot.</summary>
    public int StartJoint => _model.Masters[Legs[0].From];

    public int EndJoint => _model.Masters[Legs[^1].To];

    public Vector3 StartOf(Leg leg) => _model.Nodes[leg.From];

    public Vector3 EndOf(Leg leg) => _model.Nodes[leg.To];

    /// <summary>Of its place, sections, concrete and steel. Names, order, sense and cuts do not change it.</summary>
    public string Hash()
    {
        var (start, end) = (_model.Physical.Frame.ToGlobal(StartOf(Legs[0])), _model.Physical.Frame.ToGlobal(EndOf(Legs[^1])));
        return ContentHash.Of([
            [start.X, start.Y, start.Z],
            [end.X, end.Y, end.Z],
            .. Stretches.Select(ContentOf),
        ]);
    }

    private double[] ContentOf(Stretch stretch)
    {
        var section = stretch.Legs[0].Bar.Section;
        return
        [
            stretch.Along.Length,
            section.Width,
            section.Depth,
            Math.Sqrt(section.Area),
            .. ContentHash.MaterialOf(stretch.Piece, _model.Materials),
        ];
    }

    private static IEnumerable<Stretch> BySteel(List<Leg> legs)
    {
        var sources = legs.SelectMany(
                leg => leg.Bar.Sources.Where(source => !source.IsDuplicate),
                (leg, source) => source with { Along = Interval.Between(leg.OnMember(source.Along.From), leg.OnMember(source.Along.To)) }
            )
            .GroupBy(source => (object)source.Piece, ReferenceEqualityComparer.Instance)
            .Select(parts => parts.Aggregate((whole, part) => whole with { Along = whole.Along.With(part.Along) }))
            .OrderBy(source => source.Along.From);
        var runs = new List<List<Source>>();
        foreach (var source in sources)
        {
            if (runs.Count == 0 || !HaveOneSteel(runs[^1][0].Piece.Reinforcement, source.Piece.Reinforcement))
                runs.Add([]);
            runs[^1].Add(source);
        }

        return runs.Select(run => new Stretch(legs, run));
    }

    /// <summary>Bars that stop short are placed from the start of their own piece, so no other piece has the same.</summary>
    private static bool HaveOneSteel(Reinforcement? a, Reinforcement? b) =>
        a is { Bars: { } bars } && b is { Bars: { } others }
            ? a with { Bars = others } == b && bars.All(bar => bar is { From: null, To: null }) && bars.SequenceEqual(others)
            : a == b;
}

/// <summary>A column between two joints at which something else meets it, or a brace.</summary>
internal sealed class Lift(AnalyticalModel model, IReadOnlyList<Leg> legs) : LineMember(model, legs)
{
    public bool IsBrace => Legs[0].Bar.Role == BarRole.Brace;

    /// <summary>Of its middle.</summary>
    public double Elevation => (StartOf(Legs[0]).Z + EndOf(Legs[^1]).Z) / 2;
}

/// <summary>A beam from one support to the next, or to a free tip.</summary>
internal sealed class Span(AnalyticalModel model, IReadOnlyList<Leg> legs) : LineMember(model, legs)
{
    public required bool StartIsHeld { get; init; }

    public required bool EndIsHeld { get; init; }

    /// <summary>It runs along a wall, and so spans nothing.</summary>
    public required bool LiesOnWall { get; init; }

    public bool IsCantilever => StartIsHeld != EndIsHeld;

    /// <summary>Of a cantilever.</summary>
    public (int Node, int Bar) Root => StartIsHeld ? (Legs[0].From, Legs[0].Index) : (Legs[^1].To, Legs[^1].Index);
}
