using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>Says why a run checks no earthquake.</summary>
internal static class EarthquakeScope
{
    public const string RuledOut = "seismicRuledOut";

    public static void Report(DesignBasis basis)
    {
        // The annex to EN 1998-1 puts every municipality of Portugal in a seismic zone.
        var isInPortugal = basis.Standard == Standard.Eurocode && basis.Settings.Annex == NationalAnnex.Portugal;
        if (basis.Settings.Seismic is { Standard: SeismicStandard.None })
            basis.Log.Info(RuledOut, []);
        else if (basis.Settings.Seismic is null && isInPortugal)
            basis.Log.Need("seismic", "seismicNotGiven", []);
    }
}
