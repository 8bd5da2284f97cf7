using RevitFrameStability.Codes.En1991;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>Applies the settings and their defaults to EN 1991-1-4.</summary>
internal static class EurocodeWind
{
    /// <summary>cs·cd times the force coefficient times the peak pressure, in kPa, as a function of height.</summary>
    public static Func<double, double> Pressure(
        Axis axis,
        WindFloor outline,
        WindBody body,
        WindSettings settings,
        ActionRules rules,
        RunLog log
    )
    {
        if (outline.Height > WindSite.MaximumHeight)
            log.Incomplete("windTooTall", [], outline.Height, WindSite.MaximumHeight);

        var zones = NationalActions.Portugal.WindZones;
        var speed = settings is { BasicSpeed: null, Zone: { } zone }
            ? zones[zone.ToString()]
            : log.Setting("wind.basicSpeed", settings.BasicSpeed, zones.Values.Max());
        if (speed == 0)
            return _ => 0;

        var site = new WindSite(
            speed * log.Setting("wind.s3", settings.S3, 1.0),
            Terrain(settings, rules, log),
            log.Setting("wind.s1", settings.S1, 1.0)
        );
        var lowest = log.Setting("wind.minimumHeight", settings.MinimumHeight, site.Terrain.MinimumHeight);
        var drag = log.Setting($"wind.drag{axis}", axis == Axis.X ? settings.DragX : settings.DragY, DefaultDrag(site, outline));
        var structural =
            settings.StructuralFactor ?? log.Setting("wind.structuralFactor", null, DefaultStructuralFactor(site, outline, body, drag));
        return height => structural * drag * site.PeakPressure(Math.Max(height, lowest));
    }

    private static Roughness Terrain(WindSettings settings, ActionRules rules, RunLog log)
    {
        var terrain = log.Setting("wind.terrain", settings.Terrain, WindTerrain.II);
        if (rules.National.Terrains.TryGetValue(SettingValue.Spell(terrain), out var roughness))
            return roughness;
        var nearest = SettingValue.Spell(terrain == WindTerrain.Sea ? WindTerrain.I : WindTerrain.IV);
        log.Warn("windTerrainReplaced", [], SettingValue.Spell(terrain), nearest);
        return rules.National.Terrains[nearest];
    }

    /// <summary>Annex B is not let to lower it under 1, since the frequency is that of the uncracked structure.</summary>
    private static double DefaultStructuralFactor(WindSite site, WindFloor outline, WindBody body, double drag)
    {
        var (height, width) = (outline.Height, outline.Width);
        if (StructuralFactor.MayBeOne(height, outline.Depth, body.HasWalls))
            return 1;
        var mode = body.Mode();
        var frequency = mode?.Frequency ?? StructuralFactor.EstimatedFrequency(height);
        var ofAir = mode is null ? 0 : StructuralFactor.AirDecrement(site, height, width, drag, frequency, mode.EquivalentMass);
        return Math.Max(1, RoundUp(StructuralFactor.Of(site, height, width, frequency, StructuralFactor.ConcreteDecrement + ofAir)));
    }

    /// <summary>The force coefficient of 7.6, raised where the wall pressures of 7.2.2 would give a larger base shear.</summary>
    private static double DefaultDrag(WindSite site, WindFloor outline)
    {
        const int strips = 50;
        var levels = Enumerable.Range(0, strips).Select(i => (i + 0.5) * outline.Height / strips).ToArray();
        var banded = levels.Sum(level => site.PeakPressure(WindCoefficients.ReferenceHeight(level, outline.Height, outline.Width)));
        var fromWalls = WindCoefficients.NetPressure(outline.Height, outline.Depth) * banded / levels.Sum(site.PeakPressure);
        return RoundUp(Math.Max(fromWalls, WindCoefficients.Force(outline.Height, outline.Width, outline.Depth)));
    }

    private static double RoundUp(double value) => Math.Ceiling(100 * value - 1e-6) / 100;
}
