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
    public static Func<double, double> Pressure(Axis axis, WindFloor outline, WindSettings settings, RunLog log)
    {
        var speed = log.Setting("wind.basicSpeed", settings.BasicSpeed, DefaultSpeed);
        var terrain = Terrain(settings, log);
        var largestSide = Math.Max(outline.Height, outline.Width);
        var size = (SizeClass)log.Setting("wind.sizeClass", settings.SizeClass, (WindSizeClass)WindProfile.ClassOf(largestSide));
        var (s1, s3) = (log.Setting("wind.s1", settings.S1, 1.0), log.Setting("wind.s3", settings.S3, 1.0));
        var lowest = log.Setting("wind.minimumHeight", settings.MinimumHeight, WindProfile.MinimumHeight(terrain));
        var isStepped = log.Setting("wind.s2", settings.S2, WindProfileShape.Continuous) == WindProfileShape.Stepped;
        var drag = log.Setting(
            $"wind.drag{axis}",
            axis == Axis.X ? settings.DragX : settings.DragY,
            Math.Round(StaticWind.DragUpperBound(outline.Height, outline.Width), 2)
        );

        var profile = WindProfile.Of(terrain, size);
        Func<double, double> s2 = isStepped ? profile.SteppedS2 : profile.S2;
        return height => drag * StaticWind.DynamicPressure(speed, s1, s2(Math.Max(height, lowest)), s3);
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
