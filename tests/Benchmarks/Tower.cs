using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows;

namespace RevitFrameStability.Benchmarks;

/// <summary>A concrete tower made of modules 48 m by 30 m, each a frame of 6 m bays round two 8 m cores with a door in every storey.</summary>
internal sealed record Tower(int Storeys, int ModulesX = 1, int ModulesY = 1, bool ShellSlabs = false)
{
    private const double Storey = 3;
    private const double Bay = 6;
    private const double CoreSide = 8;
    private const string Concrete = "concrete";

    public CheckSettings Settings =>
        SettingsFile.Parse(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "tower.settings.json"))
                .Replace("diaphragm", ShellSlabs ? "shells" : "diaphragm", StringComparison.Ordinal)
        );

    private IEnumerable<int> Floors => Enumerable.Range(1, Storeys);

    /// <summary>The lower left corner of each core.</summary>
    private Point2[] Cores =>
        [
            .. from i in Enumerable.Range(0, ModulesX)
            from j in Enumerable.Range(0, ModulesY)
            from x in new[] { 14, 26 }
            select new Point2(48 * i + x, 30 * j + 11),
        ];

    public Building Build()
    {
        var cores = Cores;
        var grid = (
            from i in Enumerable.Range(0, 8 * ModulesX + 1)
            from j in Enumerable.Range(0, 5 * ModulesY + 1)
            select new Point2(i * Bay, j * Bay)
        )
            .Where(point => !cores.Any(core => point.X - core.X is > 0 and < CoreSide && point.Y - core.Y is > 0 and < CoreSide))
            .ToList();
        var spans = grid.SelectMany(start =>
                new[] { (From: start, To: start with { X = start.X + Bay }), (From: start, To: start with { Y = start.Y + Bay }) }
            )
            .Where(span => grid.Contains(span.To))
            .ToList();
        return new()
        {
            Name = "Tower",
            Levels = [.. Floors.Prepend(0).Select(floor => new Level { Name = $"Level {floor}", Elevation = floor * Storey })],
            Materials = [new() { Id = Concrete, Fck = 50 }],
            Columns = [.. Floors.SelectMany(floor => grid.Select((point, i) => ColumnAt(point, floor, $"C{floor}-{i}")))],
            Beams = [.. Floors.SelectMany(floor => spans.Select((span, i) => BeamAt(span.From, span.To, floor, $"B{floor}-{i}")))],
            Slabs = [.. Floors.Select(SlabAt)],
            Walls = [.. cores.SelectMany((core, i) => Enumerable.Range(0, 4).Select(side => WallOf(core, side, $"W{i}-{side}")))],
        };
    }

    /// <summary>The tower idealised, loaded and solved in first order, as a check does it.</summary>
    public BuildingAnalysis Analyse()
    {
        var basis = new DesignBasis(Settings, new());
        var model = Idealiser.Idealise(Build(), basis);
        return new(model, new BuildingLoads(model, basis), basis);
    }

    private static Point2[] Rectangle(Point2 corner, double x, double y) =>
        [corner, corner with { X = corner.X + x }, new(corner.X + x, corner.Y + y), corner with { Y = corner.Y + y }];

    private static Point3 On(Point2 point, int floor) => new(point.X, point.Y, floor * Storey);

    private static Beam BeamAt(Point2 from, Point2 to, int floor, string id) =>
        new()
        {
            Id = id,
            Start = On(from, floor),
            End = On(to, floor),
            Section = Section.Rectangle(0.3, 0.7),
            Material = Concrete,
        };

    private Column ColumnAt(Point2 point, int floor, string id)
    {
        var side = 0.55 + 0.15 * ((Storeys - floor) / 10);
        return new()
        {
            Id = id,
            Start = On(point, floor - 1),
            End = On(point, floor),
            Section = Section.Rectangle(side, side),
            Material = Concrete,
        };
    }

    private Slab SlabAt(int floor) =>
        new()
        {
            Id = $"S{floor}",
            Top = floor * Storey,
            Thickness = 0.15,
            Outline = Rectangle(default, 48 * ModulesX, 30 * ModulesY),
            Openings = [.. Cores.Select(core => Rectangle(core, CoreSide, CoreSide))],
            Material = Concrete,
        };

    private Wall WallOf(Point2 core, int side, string id) =>
        new()
        {
            Id = id,
            Start = Rectangle(core, CoreSide, CoreSide)[side],
            End = Rectangle(core, CoreSide, CoreSide)[(side + 1) % 4],
            Base = 0,
            Top = Storeys * Storey,
            Thickness = 0.35,
            Openings =
                side == 0
                    ?
                    [
                        .. Floors.Select(floor => new WallOpening
                        {
                            Offset = 3.5,
                            Sill = (floor - 1) * Storey,
                            Width = 1,
                            Height = 2,
                        }),
                    ]
                    : [],
            Material = Concrete,
        };
}
