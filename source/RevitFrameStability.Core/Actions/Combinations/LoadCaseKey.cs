using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Actions.Combinations;

internal enum LoadKind
{
    SelfWeight,
    Dead,
    EarthPressure,
    Live,

    /// <summary>In the positive sense of its axis, at the middle of each face.</summary>
    Wind,

    /// <summary>The anticlockwise torque of the wind at an eccentricity of one whole face.</summary>
    WindTorsion,

    /// <summary>The angle of lean times the characteristic vertical load of each floor, in the positive sense of its axis.</summary>
    Lean,
}

/// <summary>Names one characteristic load case. Signs and eccentricities are left to the factors of a combination.</summary>
internal readonly record struct LoadCaseKey(LoadKind Kind, Axis? Axis = null, Occupancy? Occupancy = null)
{
    public static LoadCaseKey SelfWeight => new(LoadKind.SelfWeight);

    public static LoadCaseKey Dead => new(LoadKind.Dead);

    public static LoadCaseKey EarthPressure => new(LoadKind.EarthPressure);

    public bool IsPermanent => Kind is LoadKind.SelfWeight or LoadKind.Dead or LoadKind.EarthPressure;

    /// <summary>Of the building and all that is fixed to it.</summary>
    public bool IsWeight => Kind is LoadKind.SelfWeight or LoadKind.Dead;

    public bool IsLateral => Axis is not null;

    /// <summary>The same in every language.</summary>
    public string Name =>
        Kind switch
        {
            LoadKind.SelfWeight => "G1",
            LoadKind.Dead => "G2",
            LoadKind.EarthPressure => "G3",
            LoadKind.Live => $"Q({SettingValue.Spell(Occupancy!)})",
            LoadKind.Wind => "W" + AxisLetter,
            LoadKind.WindTorsion => "T" + AxisLetter,
            _ => "H" + AxisLetter,
        };

    private string AxisLetter => Axis == Geometry.Axis.X ? "x" : "y";

    public static LoadCaseKey Live(Occupancy occupancy) => new(LoadKind.Live, Occupancy: occupancy);

    public static LoadCaseKey Wind(Axis axis) => new(LoadKind.Wind, axis);

    public static LoadCaseKey WindTorsion(Axis axis) => new(LoadKind.WindTorsion, axis);

    public static LoadCaseKey Lean(Axis axis) => new(LoadKind.Lean, axis);
}
