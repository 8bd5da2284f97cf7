namespace RevitFrameStability.Presentation.Settings;

/// <summary>What the dialog shows, page by page. Keys that hold lists or ids are kept as they are, and are edited in the exported file.</summary>
internal static class SettingsPages
{
    public const string SeismicStandard = "seismic.standard";
    public const string Municipality = "site.municipality";

    private const string Percent = "%",
        AreaLoad = "kN/m²",
        UnitWeight = "kN/m³",
        Acceleration = "m/s²";
    private static readonly (string, string[]) Nbr = ("standard", ["NBR", ""]);
    private static readonly (string, string[]) Eurocode = ("standard", ["EC"]);
    private static readonly (string, string[]) Seismic = (SeismicStandard, ["NBR15421", "EC8", "EC8-PT"]);
    private static readonly (string, string[]) SeismicNbr = (SeismicStandard, ["NBR15421"]);
    private static readonly (string, string[]) SeismicEurocode = (SeismicStandard, ["EC8", "EC8-PT"]);
    private static readonly (string, string[]) SeismicPortugal = (SeismicStandard, ["EC8-PT"]);

    public static IReadOnlyList<(string Key, FieldSpec[] Fields)> All { get; } =
    [
        (
            "general",
            [
                new(Municipality) { Essential = true },
                new("standard") { Essential = true },
                new("edition") { When = Nbr },
                new("annex") { When = Eurocode, Essential = true },
                new("language"),
                new("concrete.defaultFck", "MPa"),
                new("concrete.aggregate"),
                new("concrete.globalModulus"),
                new("outOfPlumb"),
                new("swayEffects"),
            ]
        ),
        (
            "loads",
            [
                new("loads.selfWeight"),
                new("loads.occupancy"),
                new("loads.dead", AreaLoad),
                new("loads.live", AreaLoad),
                new("loads.roof.dead", AreaLoad),
                new("loads.roof.live", AreaLoad),
            ]
        ),
        (
            "wind",
            [
                new("wind.zone") { When = Eurocode, Essential = true },
                new("wind.basicSpeed", "m/s") { Essential = true },
                new("wind.terrain") { Essential = true },
                new("wind.sizeClass") { When = Nbr },
                new("wind.s1"),
                new("wind.s3"),
                new("wind.dragX"),
                new("wind.dragY"),
                new("wind.eccentricity", Percent, 100),
            ]
        ),
        (
            "seismic",
            [
                new(SeismicStandard) { Essential = true },
                new("seismic.zone") { When = SeismicNbr, Essential = true },
                new("seismic.region") { When = SeismicPortugal, Essential = true },
                new("seismic.zoneType1") { When = SeismicPortugal, Essential = true },
                new("seismic.zoneType2") { When = SeismicPortugal, Essential = true },
                new("seismic.referenceAcceleration", Acceleration) { When = Seismic, Essential = true },
                new("seismic.ground") { When = Seismic, Essential = true },
                new("seismic.actionType") { When = SeismicEurocode },
                new("seismic.importanceClass") { When = Seismic },
                new("seismic.method") { When = Seismic },
                new("seismic.system") { When = Seismic },
                new("seismic.detailing") { When = SeismicNbr },
                new("seismic.partitions") { When = SeismicEurocode },
                new("seismic.ductility") { When = SeismicEurocode },
                new("seismic.behaviourFactor") { When = Seismic },
                new("seismic.liveFraction", Percent, 100) { When = Seismic },
                new("seismic.accidentalEccentricity", Percent, 100) { When = Seismic },
            ]
        ),
        (
            "model",
            [
                new("model.slabs"),
                new("model.walls"),
                new("model.supports"),
                new("model.rigidJoints"),
                new("model.stairsBrace"),
                new("model.groundElevation", "m"),
                new("model.meshSize", "m"),
                new("stiffness.columns"),
                new("stiffness.beams"),
                new("stiffness.slabs"),
                new("stiffness.walls"),
                new("stiffness.beamTorsion"),
            ]
        ),
        (
            "foundations",
            [
                new("foundations.allowablePressure", AreaLoad),
                new("foundations.subgradeModulus", UnitWeight),
                new("foundations.frictionAngle", "°"),
                new("foundations.soilWeight", UnitWeight),
                new("foundations.surcharge", AreaLoad),
            ]
        ),
        (
            "design",
            [
                new("design.exposure"),
                new("design.cover", "mm", 1000),
                new("design.fyk", "MPa"),
                new("design.maximumRatio", Percent, 100),
                new("design.columnRatio", Percent, 100),
                new("design.wallRatio", Percent, 100),
                new("design.beamTopRatio", Percent, 100),
                new("design.beamBottomRatio", Percent, 100),
                new("design.punchingLinks"),
            ]
        ),
        (
            "refined",
            [
                new("refined.steel"),
                new("refined.secant"),
                new("refined.combinations"),
                new("refined.concreteTension"),
                new("refined.toFailure"),
            ]
        ),
        (
            "advice",
            [
                new("advice.maximumBeamDepth", "cm", 100),
                new("advice.maximumBeamWidth", "cm", 100),
                new("advice.maximumColumnDepth", "cm", 100),
                new("advice.maximumWallThickness", "cm", 100),
                new("advice.maximumSlabThickness", "cm", 100),
                new("advice.maximumFck", "MPa"),
            ]
        ),
    ];
}
