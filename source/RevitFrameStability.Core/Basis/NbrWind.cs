using RevitFrameStability.Codes.Nbr6123;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>Applies the settings and their defaults to NBR 6123.</summary>
internal static class NbrWind
{
    /// <summary>The map runs from 30 to 50 m/s, and passes this only in the far west of the South.</summary>
    private const double DefaultSpeed = 45;

    /// <summary>Drag times dynamic pressure, in kPa, as a function of height.</summary>
    public static Func<double, double> Pressure(Axis axis, WindFloor outline, WindBody body, CheckSettings all, RunLog log)
    {
        var settings = all.Wind;
        var speed = log.Setting("wind.basicSpeed", settings.BasicSpeed, DefaultSpeed);
        var terrain = Terrain(settings, log);
        var largestSide = Math.Max(outline.Height, outline.Width);
        var size = (SizeClass)log.Setting("wind.sizeClass", settings.SizeClass, (WindSizeClass)WindProfile.ClassOf(largestSide));
        var (s1, s3) = (log.Setting("wind.s1", settings.S1, 1.0), log.Setting("wind.s3", settings.S3, DefaultS3(all.Seismic, body)));
        var lowest = log.Setting("wind.minimumHeight", settings.MinimumHeight, WindProfile.MinimumHeight(terrain));
        var isStepped = log.Setting("wind.s2", settings.S2, WindProfileShape.Continuous) == WindProfileShape.Stepped;
        var drag = log.Setting(
            $"wind.drag{axis}",
            axis == Axis.X ? settings.DragX : settings.DragY,
            Math.Round(StaticWind.Drag(outline.Height, outline.Width, outline.Depth), 2)
        );

        var profile = WindProfile.Of(terrain, size);
        Func<double, double> s2 = isStepped ? profile.SteppedS2 : profile.S2;
        return height => drag * StaticWind.DynamicPressure(speed, s1, s2(Math.Max(height, lowest)), s3);
    }

    /// <summary>By the importance that is given for the earthquake, whose two highest classes are those of groups 1 and 2, or else by the use.</summary>
    private static double DefaultS3(SeismicSettings? seismic, WindBody body)
    {
        var (crowded, essential) = seismic?.Standard is SeismicStandard.Eurocode8 or SeismicStandard.Eurocode8Portugal
            ? (ImportanceClass.III, ImportanceClass.IV)
            : (ImportanceClass.II, ImportanceClass.III);
        if (seismic?.ImportanceClass >= essential)
            return StaticWind.EssentialS3;
        return seismic?.ImportanceClass == crowded || body.IsForAssembly ? StaticWind.CrowdedS3 : 1;
    }

    private static TerrainCategory Terrain(WindSettings settings, RunLog log)
    {
        var terrain = log.Setting("wind.terrain", settings.Terrain, WindTerrain.II);
        if (terrain != WindTerrain.Sea)
            return Enum.Parse<TerrainCategory>(terrain.ToString());
        log.Warn("windTerrainReplaced", [], SettingValue.Spell(terrain), TerrainCategory.I);
        return TerrainCategory.I;
    }
}
