using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bars;

/// <summary>An element that gathers the bars which lie in it.</summary>
internal abstract class BarHost
{
    /// <summary>The cosine within which a bar runs along a direction: about 10°.</summary>
    protected const double Aligned = 0.985;

    /// <summary>More steel than this share of the concrete is a fault of the model, such as bars exported twice over.</summary>
    protected const double GreatestRatio = 0.15;

    public abstract Bounds Bounds { get; }

    /// <summary>Takes a bar as a link, whole, if it is one of this element's.</summary>
    public virtual bool TakeLink(BarPath bar) => false;

    /// <summary>Takes what lies in this element of one straight run of a bar.</summary>
    public abstract bool TakeRun(BarPath bar, Vector3 from, Vector3 to);

    /// <summary>Null where it took nothing.</summary>
    public abstract Reinforcement? Reinforcement();

    /// <summary>
    /// The widest spacing that occurs twice, since one spacing stands for the whole element and a lone gap is a joint.
    /// Links at one station count as legs of one.
    /// </summary>
    protected static Links? LinksAt(List<(double Station, double Diameter, int Legs)> links)
    {
        var sets = new List<(double Station, double Diameter, int Legs)>();
        foreach (var link in links.Order())
        {
            if (sets is [.., var last] && link.Station - last.Station < 0.025)
                sets[^1] = (last.Station, Math.Min(last.Diameter, link.Diameter), last.Legs + link.Legs);
            else
                sets.Add(link);
        }

        var gaps = sets.Zip(sets.Skip(1), (a, b) => b.Station - a.Station).OrderDescending().ToList();
        if (gaps.Count == 0)
            return null;
        var spacing = gaps.Zip(gaps.Skip(1)).FirstOrDefault(pair => pair.First - pair.Second < 0.01, (gaps[0], 0)).First;
        var legs = sets.Select(set => set.Legs).Order().ElementAt((sets.Count - 1) / 2);
        return spacing > 4
            ? null
            : new()
            {
                Diameter = sets.Min(set => set.Diameter),
                Spacing = Math.Round(spacing, 3),
                Legs = Math.Max(legs, 1),
            };
    }
}
