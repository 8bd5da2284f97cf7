using RevitFrameStability.Core.Basis.Sites;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>Fills the keys that follow from others. What is given is never replaced, so a second pass changes nothing.</summary>
internal static class ImpliedSettings
{
    /// <exception cref="InputRefusedException">The municipality is not known, or its name is not enough.</exception>
    public static CheckSettings Of(CheckSettings given, RunLog log)
    {
        var settings = WithStandard(given);
        if (string.IsNullOrWhiteSpace(given.Site.Municipality))
            return settings;

        var place = Municipality.Named(given.Site.Municipality, given.Texts());
        log.Info("municipality", [], place.FullName, place.Code);
        return settings with
        {
            Wind = settings.Standard == Standard.Eurocode ? WindOf(place, settings.Wind, log) : settings.Wind,
            Seismic = SeismicOf(place, settings.Seismic ?? new(), log),
        };
    }

    /// <summary>Only the Eurocodes have an annex, and only the Portuguese annex has wind zones.</summary>
    public static CheckSettings WithStandard(CheckSettings given)
    {
        var hasOnlyAWindZone = given is { Standard: null, Edition: null, Wind: { Zone: not null, BasicSpeed: null } };
        var isInPortugal = !string.IsNullOrWhiteSpace(given.Site.Municipality) || hasOnlyAWindZone;
        if (given.Standard == Standard.Nbr || (given.Annex is null && !isInPortugal))
            return given;
        return given with { Standard = Standard.Eurocode, Annex = given.Annex ?? NationalAnnex.Portugal };
    }

    private static WindSettings WindOf(Municipality place, WindSettings given, RunLog log)
    {
        ReportDifference("wind.zone", given.Zone, place.WindZone, place, log);
        if (given.Zone is not null || given.BasicSpeed is not null || given is { ForcesX: not null, ForcesY: not null })
            return given;
        if (place.WindZone is null)
            log.Assume("wind.zone", place.Name, WindZone.B);
        return given with { Zone = place.WindZone ?? WindZone.B };
    }

    private static SeismicSettings SeismicOf(Municipality place, SeismicSettings given, RunLog log)
    {
        var standard = given.Standard ?? SeismicStandard.Eurocode8Portugal;
        if (standard is not (SeismicStandard.Eurocode8 or SeismicStandard.Eurocode8Portugal))
            return given;
        ReportDifference("seismic.zoneType1", given.ZoneType1, place.ZoneType1, place, log);
        ReportDifference("seismic.zoneType2", given.ZoneType2, place.ZoneType2, place, log);
        ReportDifference("seismic.region", given.Region, place.Region, place, log);

        // The recommended values know no regions, so an island's one type of earthquake is named instead.
        var hasRegions = standard == SeismicStandard.Eurocode8Portugal;
        int? islandType = place.Region switch
        {
            PortugueseRegion.Madeira => 1,
            PortugueseRegion.Azores => 2,
            _ => null,
        };
        var onlyType = given.ActionType ?? islandType;
        var needsZone1 = onlyType != 2 && given.ReferenceAcceleration is null;
        var givesType2 = given.ReferenceAccelerationType2 is not null || (onlyType == 2 && given.ReferenceAcceleration is not null);
        var needsZone2 = onlyType != 1 && !givesType2;
        return given with
        {
            Standard = standard,
            Region = given.Region ?? (hasRegions ? place.Region : null),
            ActionType = hasRegions ? given.ActionType : onlyType,
            ZoneType1 = given.ZoneType1 ?? (needsZone1 ? place.ZoneType1 : null),
            ZoneType2 = given.ZoneType2 ?? (needsZone2 ? place.ZoneType2 : null),
        };
    }

    private static void ReportDifference(string key, object? given, object? listed, Municipality place, RunLog log)
    {
        if (given is not null && listed is not null && !given.Equals(listed))
            log.Warn("municipalityDiffers", [], key, SettingValue.Spell(given), place.Name, SettingValue.Spell(listed));
    }
}
