using System.Globalization;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>What a check is chiefly about, which points to the fact that may mend it.</summary>
internal enum Concern
{
    SoilPressure,
    SoilFriction,
    Wind,
    Earthquake,

    /// <summary>Weight, strength and stiffness, which bear on every check.</summary>
    Structure,
}

/// <summary>A fact of the site or project for which a default was taken.</summary>
/// <param name="Key">The setting that states it.</param>
/// <param name="Concern">The checks that it bears on most.</param>
/// <param name="Values">The assumed one, and then ever kinder ones to the end of its usual range.</param>
/// <param name="State">Puts one of them into the settings.</param>
internal sealed record AssumedFact(
    string Key,
    Concern Concern,
    IReadOnlyList<object> Values,
    Func<CheckSettings, object, CheckSettings> State
)
{
    /// <summary>It bears on no check but those of its own concern.</summary>
    public bool IsOfTheSoil => Concern is Concern.SoilPressure or Concern.SoilFriction;
}

/// <summary>The usual range of each fact, from its default to the kindest value that ordinary sites and projects have.</summary>
internal static class AssumedFacts
{
    /// <summary>kPa: a dense gravel. Rock bears more, but nobody builds on it unawares.</summary>
    private const double FirmestSoil = 600;

    /// <summary>Degrees: a compacted sandy fill, the best that is designed for without tests.</summary>
    private const double GreatestFriction = 32;

    /// <summary>m/s: the foot of the map of NBR 6123, Portugal's zone A, and the calm inland of Europe.</summary>
    private const double CalmestNbr = 30,
        CalmestPortugal = 27,
        CalmestEurope = 22;

    /// <summary>m/s²: about the least at which either standard asks for a full seismic design.</summary>
    private const double WeakestShaking = 0.5;

    /// <summary>MPa: the last class of ordinary concrete.</summary>
    private const double StrongestConcrete = 50;

    /// <summary>kPa: the rooms of a dwelling, and finishes with no partitions.</summary>
    private const double LightestLive = 1.5,
        LightestDead = 1;

    private static readonly WindTerrain[] Terrains = [WindTerrain.II, WindTerrain.III, WindTerrain.IV];
    private static readonly SeismicGround[] Grounds = [SeismicGround.D, SeismicGround.C, SeismicGround.B, SeismicGround.A];

    /// <summary>Those that a run assumed, in the order to ask about them. The site's come first: their defaults are the harshest.</summary>
    public static List<AssumedFact> Of(CheckSettings settings, IReadOnlyList<Assumption> assumptions)
    {
        var basis = new DesignBasis(settings, new());
        var assumed = assumptions.DistinctBy(one => one.Key).ToDictionary(one => one.Key, one => one.Value);
        var calmest = basis.Actions switch
        {
            { IsEurocode: false } => CalmestNbr,
            { Annex: NationalAnnex.Portugal } => CalmestPortugal,
            _ => CalmestEurope,
        };

        // The live load of a use that was given is the standard's, and no guess.
        if (assumed.ContainsKey("loads.live") && assumed.ContainsKey("loads.occupancy") && settings.Loads.Live is null)
            assumed["loads.live"] = basis.Actions.ImposedLoad(basis.Loads.Occupancy).ToString(CultureInfo.InvariantCulture);
        else
            assumed.Remove("loads.live");

        // An acceleration in the settings would replace a zone that was given for the other type of action.
        if (settings.Seismic is { ZoneType1: not null })
            assumed.Remove("seismic.referenceAcceleration");
        if (settings.Wind.BasicSpeed == 0)
            assumed.Remove("wind.terrain");

        AssumedFact? Number(string key, Concern concern, double kindest, double step, Func<CheckSettings, double, CheckSettings> state) =>
            assumed.TryGetValue(key, out var spelled)
                ? new(key, concern, Steps(spelled, kindest, step), (all, one) => state(all, (double)one))
                : null;
        AssumedFact? Category<T>(string key, Concern concern, T[] values, Func<CheckSettings, T, CheckSettings> state) =>
            assumed.ContainsKey(key) ? new(key, concern, [.. values.Cast<object>()], (all, one) => state(all, (T)one)) : null;

        AssumedFact?[] facts =
        [
            Number("foundations.allowablePressure", Concern.SoilPressure, FirmestSoil, 5, (all, pressure) =>
                all with { Foundations = all.Foundations with { AllowablePressure = pressure } }
            ),
            Number("foundations.frictionAngle", Concern.SoilFriction, GreatestFriction, 1, (all, angle) =>
                all with { Foundations = all.Foundations with { FrictionAngle = angle } }
            ),
            Number("wind.basicSpeed", Concern.Wind, calmest, -1, (all, speed) => all with { Wind = all.Wind with { BasicSpeed = speed } }),
            Category("wind.terrain", Concern.Wind, Terrains, (all, terrain) =>
                all with { Wind = all.Wind with { Terrain = terrain } }
            ),
            Number("seismic.referenceAcceleration", Concern.Earthquake, WeakestShaking, -0.1, (all, acceleration) =>
                all with { Seismic = (all.Seismic ?? new()) with { ReferenceAcceleration = acceleration } }
            ),
            Category("seismic.ground", Concern.Earthquake, Grounds, (all, ground) =>
                all with { Seismic = (all.Seismic ?? new()) with { Ground = ground } }
            ),
            Number("concrete.defaultFck", Concern.Structure, StrongestConcrete, 5, (all, fck) =>
                all with { Concrete = all.Concrete with { DefaultFck = fck } }
            ),
            Number("loads.live", Concern.Structure, LightestLive, -0.5, (all, load) => all with { Loads = all.Loads with { Live = load } }),
            Number("loads.dead", Concern.Structure, LightestDead, -0.25, (all, load) =>
                all with { Loads = all.Loads with { Dead = load } }
            ),
        ];
        return [.. facts.OfType<AssumedFact>().Where(fact => fact.Values.Count > 1)];
    }

    /// <summary>The assumed value, and the round ones past it.</summary>
    private static List<object> Steps(string spelled, double kindest, double step)
    {
        var assumed = double.Parse(spelled, CultureInfo.InvariantCulture);
        var count = Math.Max(0, (int)Math.Ceiling(Math.Round((kindest - assumed) / step, 6)));
        return [assumed, .. Enumerable.Range(1, count).Select(i => (object)Math.Round(kindest - (count - i) * step, 6))];
    }
}
