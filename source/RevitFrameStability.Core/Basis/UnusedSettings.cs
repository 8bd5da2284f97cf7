using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>
/// Names the keys that were given and have no effect, since whoever gave them expects them to count. Those of another seismic standard
/// are named by <see cref="SeismicChoices"/>.
/// </summary>
internal sealed class UnusedSettings(CheckSettings settings, RunLog log)
{
    public void Report(Building building)
    {
        ReportOtherStandard();
        ReportWind(settings.Wind);
        if (settings.Seismic is { Standard: not SeismicStandard.None } seismic)
            ReportEarthquake(seismic);
        else
            ReportWithoutEarthquake();
        if (settings.Model.Walls != WallModel.Bars)
            Name(Lacks("model.walls = bars"), ("model.coreBars", settings.Model.CoreBars));
        foreach (var material in new CheckedElsewhere(settings.Design.CheckedElsewhere).UnknownMaterials(building))
            Name(new("unused.noSuchMaterial", material), ("design.checkedElsewhere.materials", material));

        // One file serves both kinds of run, so this is no warning.
        if (settings.Analysis != AnalysisKind.Refined && settings.Refined != new RefinedSettings())
            log.Info("settingsUnused", [], "refined", Lacks("analysis = refined"));
    }

    private static Phrase Lacks(string key) => new("unused.lacks", key);

    private static Phrase ReplacedBy(string key) => new("unused.replaced", key);

    private void ReportOtherStandard()
    {
        var (wind, design) = (settings.Wind, settings.Design);
        if (settings.Standard == Standard.Eurocode)
        {
            Name(
                Lacks("standard = NBR"),
                ("edition", settings.Edition),
                ("gammaZFactor", settings.GammaZFactor),
                ("swayEffects", settings.SwayEffects == SwayEffects.Amplification ? settings.SwayEffects : null),
                ("wind.sizeClass", wind.SizeClass),
                ("wind.s2", wind.S2),
                ("design.loadingAge", design.LoadingAge)
            );
            return;
        }

        var hasNoZones = settings.Seismic?.Standard is SeismicStandard.Nbr15421 or SeismicStandard.None;
        Name(
            Lacks("standard = EC"),
            ("annex", settings.Annex),
            ("wind.zone", wind.Zone),
            ("wind.structuralFactor", wind.StructuralFactor),
            ("design.creep", settings.Analysis == AnalysisKind.Refined ? null : design.Creep),
            ("site.municipality", hasNoZones ? settings.Site.Municipality : null)
        );
    }

    private void ReportWind(WindSettings wind)
    {
        if (wind.BasicSpeed is not null && settings.Standard == Standard.Eurocode)
            Name(ReplacedBy("wind.basicSpeed"), ("wind.zone", wind.Zone));
        if (wind.ForcesX is not null)
            Name(ReplacedBy("wind.forcesX"), ("wind.dragX", wind.DragX));
        if (wind.ForcesY is not null)
            Name(ReplacedBy("wind.forcesY"), ("wind.dragY", wind.DragY));
        if (wind is { ForcesX: not null, ForcesY: not null })
        {
            Name(
                ReplacedBy("wind.forcesX, wind.forcesY"),
                ("wind.basicSpeed", wind.BasicSpeed),
                ("wind.zone", wind.Zone),
                ("wind.terrain", wind.Terrain),
                ("wind.sizeClass", wind.SizeClass),
                ("wind.s1", wind.S1),
                ("wind.s2", wind.S2),
                ("wind.s3", wind.S3),
                ("wind.structuralFactor", wind.StructuralFactor),
                ("wind.minimumHeight", wind.MinimumHeight),
                ("wind.lowestHalfStorey", wind.LowestHalfStorey)
            );
        }
    }

    private void ReportWithoutEarthquake()
    {
        var saysOnlyNone = settings.Seismic == new SeismicSettings { Standard = SeismicStandard.None };
        Name(
            new("unused.noEarthquake"),
            ("seismic.*", saysOnlyNone ? null : settings.Seismic),
            ("foundations.seismicPressure", settings.Foundations.SeismicPressure),
            ("foundations.overstrength", settings.Foundations.Overstrength)
        );
    }

    private void ReportEarthquake(SeismicSettings seismic)
    {
        if (seismic.ReferenceAcceleration is not null)
            Name(ReplacedBy("seismic.referenceAcceleration"), ("seismic.zoneType1", seismic.ZoneType1));
        if (seismic.ReferenceAccelerationType2 is not null)
            Name(ReplacedBy("seismic.referenceAccelerationType2"), ("seismic.zoneType2", seismic.ZoneType2));
        if (seismic is { ActionType: 2 } or { ActionType: null, Region: PortugueseRegion.Azores })
            Name(new("unused.actionType", 1), ("seismic.zoneType1", seismic.ZoneType1));
        if (seismic is { ActionType: 1 } or { ActionType: null, Region: PortugueseRegion.Madeira })
        {
            Name(
                new("unused.actionType", 2),
                ("seismic.zoneType2", seismic.ZoneType2),
                ("seismic.referenceAccelerationType2", seismic.ReferenceAccelerationType2)
            );
        }

        if (seismic.Method is SeismicMethod.LateralForce or SeismicMethod.TimeHistory)
            Name(Lacks("seismic.method = modal"), ("seismic.modalCombination", seismic.ModalCombination));
        if (seismic.Ductility == DuctilityClass.Low)
            Name(Lacks("seismic.ductility = M"), ("seismic.steelClass", seismic.SteelClass));
    }

    private void Name(Phrase reason, params (string Key, object? Value)[] keys)
    {
        if (keys.Where(item => item.Value is not null).Select(item => item.Key).ToList() is [_, ..] given)
            log.Warn("settingsUnused", [], string.Join(", ", given), reason);
    }
}
