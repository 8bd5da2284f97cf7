using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Reports.Scene;

/// <summary>A way to colour the model: its legend, and for each element the index of its entry.</summary>
internal sealed record Colouring(string Id, string Title, IReadOnlyList<(string Colour, string Label)> Legend, byte[] Classes)
{
    private const string Faint = "#DDE1E6";
    private static readonly double[] StiffnessBounds = [0.25, 0.45, 0.65, 0.85];

    /// <summary>Those for which some element has a value, the most telling first.</summary>
    public static IEnumerable<Colouring> All(IReadOnlyList<ElementResult> elements, Wording words)
    {
        if (elements.Any(element => element.IsChecked))
            yield return Utilisation(elements, words);
        if (elements.Any(element => element.DriftUtilisation is not null))
            yield return Banded("drift", elements, element => element.DriftUtilisation, Palette.RatioBounds, Palette.Ratios, words);
        if (elements.Any(element => element.SwayShare is not null))
        {
            yield return Share("shareX", elements, element => element.SwayShare?.X, words);
            yield return Share("shareY", elements, element => element.SwayShare?.Y, words);
        }

        if (elements.Any(element => element.StiffnessRatio is not null))
            yield return Banded("stiffness", elements, element => element.StiffnessRatio, StiffnessBounds, Palette.Sequence, words);
        yield return Kind(elements, words);
        if (elements.Any(element => element.Role is not null))
            yield return Role(elements, words);
    }

    private static Colouring Utilisation(IReadOnlyList<ElementResult> elements, Wording words)
    {
        var bands = Palette.Ratios.Count;
        byte ClassOf(ElementResult element) =>
            (byte)(
                element.Status switch
                {
                    ElementStatus.Fail => bands - 1,
                    ElementStatus.Pass => BandOf(element.Utilisation ?? 0, Palette.RatioBounds),
                    ElementStatus.NotChecked => bands,
                    ElementStatus.NeedsInput => bands + 2,
                    _ => bands + 1,
                }
            );
        List<(string, string)> rest = [(Palette.NoValue, words.Name(ElementStatus.NotChecked)), (Faint, words["legend.noStructure"])];
        if (elements.Any(element => element.Status == ElementStatus.NeedsInput))
            rest.Add((Palette.NeedsInput, words.Name(ElementStatus.NeedsInput)));
        return new(
            "utilisation",
            words["colouring.utilisation"],
            [.. Bands(Palette.RatioBounds, Palette.Ratios, words), .. rest],
            [.. elements.Select(ClassOf)]
        );
    }

    private static Colouring Banded(
        string id,
        IReadOnlyList<ElementResult> elements,
        Func<ElementResult, double?> value,
        IReadOnlyList<double> bounds,
        IReadOnlyList<string> colours,
        Wording words
    ) =>
        new(
            id,
            words["colouring." + id],
            [.. Bands(bounds, colours, words), (Faint, words["legend.noValue"])],
            [.. elements.Select(element => (byte)(value(element) is { } number ? BandOf(number, bounds) : colours.Count))]
        );

    /// <summary>The bands hold a fifth of the sway each, so that they suit a frame of 50 members and a tower of 5,000 alike.</summary>
    private static Colouring Share(string id, IReadOnlyList<ElementResult> elements, Func<ElementResult, double?> share, Wording words)
    {
        var rising = elements.Select(share).OfType<double>().Where(value => value > 0).Order().ToList();
        var (total, sum) = (rising.Sum(), 0.0);
        var bounds = new List<double>();
        foreach (var value in rising)
        {
            sum += value;
            var percent = Math.Round(100 * value, Math.Clamp(1 - (int)Math.Floor(Math.Log10(100 * value)), 0, 5));
            if (
                sum >= total * (bounds.Count + 1) / Palette.Shares.Count
                && bounds.Count < Palette.Shares.Count - 1
                && percent > bounds.LastOrDefault()
            )
                bounds.Add(percent);
        }

        if (bounds.Count == 0)
            bounds.Add(0);
        return Banded(
            id,
            elements,
            element => 100 * share(element),
            bounds,
            [.. Palette.Shares.Take(bounds.Count), Palette.Shares[^1]],
            words
        );
    }

    /// <summary>The legend has only the roles that the building has.</summary>
    private static Colouring Role(IReadOnlyList<ElementResult> elements, Wording words)
    {
        var roles = elements.Select(element => element.Role ?? ElementRole.LeftOut).Distinct().Order().ToList();
        return new(
            "role",
            words["colouring.role"],
            roles.ConvertAll(role => (ColourOf(role), words.Name(role))),
            [.. elements.Select(element => (byte)roles.IndexOf(element.Role ?? ElementRole.LeftOut))]
        );
    }

    /// <summary>What is checked has the colour of its kind; what bears unchecked is red or brown; the rest is pale.</summary>
    private static string ColourOf(ElementRole role) =>
        role switch
        {
            ElementRole.Column => Palette.Categories[(int)ElementKind.Column],
            ElementRole.Beam => Palette.Categories[(int)ElementKind.Beam],
            ElementRole.Brace => Palette.Categories[(int)ElementKind.Brace],
            ElementRole.Floor => Palette.Categories[(int)ElementKind.Slab],
            ElementRole.Wall => Palette.Categories[(int)ElementKind.Wall],
            ElementRole.Footing => Palette.Categories[(int)ElementKind.Footing],
            ElementRole.Stair or ElementRole.Landing => Palette.Categories[(int)ElementKind.Stair],
            ElementRole.DropPanel or ElementRole.Ramp => "#253494",
            ElementRole.Pile => "#333333",
            ElementRole.BearingWall or ElementRole.JoistFloor => "#8C510A",
            ElementRole.Unsupported => Palette.Limit,
            ElementRole.OnSoil => "#DFC27D",
            ElementRole.Finish => "#C7EAE5",
            ElementRole.Partition or ElementRole.NonStructural => Palette.NoValue,
            _ => Faint,
        };

    private static Colouring Kind(IReadOnlyList<ElementResult> elements, Wording words)
    {
        var kinds = Enum.GetValues<ElementKind>();
        byte ClassOf(ElementResult element) =>
            (byte)(
                element.Status switch
                {
                    ElementStatus.WeightOnly => kinds.Length,
                    ElementStatus.Excluded => kinds.Length + 1,
                    _ => Array.IndexOf(kinds, element.Kind),
                }
            );
        (string, string)[] rest = [(Palette.NoValue, words.Name(ElementStatus.WeightOnly)), (Faint, words.Name(ElementStatus.Excluded))];
        var legend = kinds.Select((kind, index) => (Palette.Categories[index % Palette.Categories.Count], words.Name(kind)));
        return new("kind", words["colouring.kind"], [.. legend, .. rest], [.. elements.Select(ClassOf)]);
    }

    private static int BandOf(double value, IReadOnlyList<double> bounds) => bounds.Count(bound => value > bound);

    private static IEnumerable<(string Colour, string Label)> Bands(
        IReadOnlyList<double> bounds,
        IReadOnlyList<string> colours,
        Wording words
    )
    {
        var shown = bounds.Select(bound => bound.ToString("0.00###", words.Numbers)).ToList();
        return colours.Select(
            (colour, band) =>
                (
                    colour,
                    band == 0 ? $"≤ {shown[0]}"
                    : band == bounds.Count ? $"> {shown[^1]}"
                    : $"{shown[band - 1]} – {shown[band]}"
                )
        );
    }
}
