using System.Globalization;
using System.Text;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Actions.Combinations;

internal enum Situation
{
    Ultimate,
    Equilibrium,
    Seismic,
    Characteristic,
    Frequent,
    QuasiPermanent,
}

/// <summary>Factors on load cases that act together. A case whose factor is zero is left out.</summary>
internal sealed class LoadCombination
{
    public LoadCombination(Situation situation, IEnumerable<(LoadCaseKey Case, double Factor)> terms)
    {
        Situation = situation;
        Terms = [.. terms.Where(term => term.Factor != 0)];
        Name = Spell(_ => false);
        var lateral = Terms.FirstOrDefault(term => term.Case.Kind is LoadKind.Wind or LoadKind.Lean);
        (Axis, Sense) = (lateral.Case.Axis, Math.Sign(lateral.Factor));
    }

    public Situation Situation { get; }

    public IReadOnlyList<(LoadCaseKey Case, double Factor)> Terms { get; }

    /// <summary>Unique within a run and the same in every language, as in "ULS 1.4 G1 + 0.7 Q - 1.4 Wx".</summary>
    public string Name { get; }

    /// <summary>With a star on each load that differs from span to span, as in "ULS 1.4 G1 + 1.4 Q*".</summary>
    public string PatternedName =>
        field ??= Spell(key => key.Kind == LoadKind.Live || (key.IsWeight && Situation == Situation.Equilibrium));

    /// <summary>That of its wind or lean; null under gravity alone.</summary>
    public Axis? Axis { get; }

    /// <summary>1 or -1 along <see cref="Axis"/>; 0 under gravity alone.</summary>
    public int Sense { get; }

    public double FactorOf(LoadCaseKey key) => Terms.FirstOrDefault(term => term.Case == key).Factor;

    public override string ToString() => Name;

    private string Spell(Func<LoadCaseKey, bool> isStarred)
    {
        var name = new StringBuilder(
            Situation switch
            {
                Situation.Ultimate => "ULS",
                Situation.Equilibrium => "EQU",
                Situation.Seismic => "SEIS",
                Situation.Characteristic => "CHAR",
                Situation.Frequent => "FREQ",
                _ => "QP",
            }
        );
        var hasOneLiveLoad = Terms.Count(term => term.Case.Kind == LoadKind.Live) == 1;
        for (var i = 0; i < Terms.Count; i++)
        {
            var (key, factor) = Terms[i];
            var sign =
                factor < 0 ? " - "
                : i > 0 ? " + "
                : " ";
            name.Append(
                CultureInfo.InvariantCulture,
                $"{sign}{Math.Abs(factor):0.0###} {(hasOneLiveLoad && key.Kind == LoadKind.Live ? "Q" : key.Name)}"
            );
            if (isStarred(key))
                name.Append('*');
        }

        return name.ToString();
    }
}
