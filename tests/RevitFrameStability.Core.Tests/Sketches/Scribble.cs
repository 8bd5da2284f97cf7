using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Sketches;

/// <summary>Frames with all manner of things drawn into them at random, much of it nearly on the grid and some of it nonsense.</summary>
internal sealed class Scribble(int seed)
{
    private static readonly double[] Slips = [0, 0, 0, 0, 0.004, -0.012, 0.03, -0.06, 0.1, -0.2, 0.45];
    private readonly Random _random = new(seed);
    private int _count;

    public CheckSettings Settings() =>
        new()
        {
            Standard = Pick(Standard.Nbr, Standard.Eurocode),
            Model = new()
            {
                Slabs = Pick<SlabModel?>(null, SlabModel.Diaphragm, SlabModel.Diaphragm, SlabModel.Grillage, SlabModel.Shells),
                Walls = Pick(WallModel.Shells, WallModel.Shells, WallModel.Bars),
                CoreBars = Pick(CoreBars.PerWall, CoreBars.PerCore),
                RigidJoints = Pick(false, true),
                MeshSize = 1.5,
            },
        };

    public Building Building()
    {
        var sketch = Sketch
            .Frame([0, 4, 8], [0, 4], 2, beams: Pick(true, true, false))
            .Change<BuildingElement>(element => _random.Next(14) == 0 ? null : element);
        for (var i = _random.Next(2, 12); i > 0; i--)
            sketch.Add(Element("X" + _count++));
        return sketch.Build().Turned(Pick(0, 0, 17.0));
    }

    /// <summary>With point, line and area loads, and with loads on some of its beams and slabs.</summary>
    public Building Loaded(Building building) =>
        building with
        {
            Beams = [.. building.Beams.Select(beam => beam with { Dead = Pick<double?>(null, null, 4), Live = Pick<double?>(null, 2) })],
            Slabs = [.. building.Slabs.Select(slab => slab with { Live = Pick<double?>(null, 5) })],
            Loads = [.. Enumerable.Range(0, 6).Select(i => AnyLoad("L" + i))],
        };

    private AppliedLoad AnyLoad(string id)
    {
        var z = Level();
        return new()
        {
            Id = id,
            Points = [.. Enumerable.Range(0, Pick(1, 2, 3, 4)).Select(_ => At(Plan(), Pick(z, z, z, z, Level())))],
            Dead = Pick(0, 3, 20),
            Live = Pick(0, 2),
            Occupancy = Pick<Occupancy?>(null, Occupancy.Storage),
        };
    }

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private Point2 Plan() => new(2 * _random.Next(5) + Pick(Slips), 2 * _random.Next(3) + Pick(Slips));

    private double Level() => Pick(0, 1.5, 3, 3, 3, 6, 6) + Pick(Slips);

    private static Point3 At(Point2 plan, double z) => new(plan.X, plan.Y, z);

    private Section AnySection() =>
        Pick(
            Section.Rectangle(0.2, 0.5),
            Section.Rectangle(0.3, 0.3),
            Section.Rectangle(0.2, 1.8),
            Section.Circle(0.4),
            Section.Polygon([new(0, 0), new(0.9, 0), new(0.9, 0.2), new(0.2, 0.2), new(0.2, 0.9), new(0, 0.9)])
        );

    private BuildingElement Element(string id)
    {
        var (a, b, z, rise) = (Plan(), Plan(), Level(), Pick(1.5, 3, 3, 6) + Pick(Slips));
        var foot = Pick(0, 0, 3) + Pick(Slips);
        return _random.Next(11) switch
        {
            0 or 1 => new Column
            {
                Id = id,
                Start = At(a, foot),
                End = At(Pick(a, a, a, b), foot + rise),
                Section = AnySection(),
                Rotation = Pick(0, 90, 30),
            },
            2 or 3 => new Beam
            {
                Id = id,
                Start = At(a, z),
                End = At(b, Pick(z, z, z, Level())),
                Section = AnySection(),
                Via = Pick<Point3[]>(null, null, null, [At(Plan(), z)]),
            },
            4 => new Brace
            {
                Id = id,
                Material = "steel",
                Start = At(a, foot),
                End = At(b, foot + 3),
                Section = Section.Circle(0.1),
            },
            5 or 6 or 7 => new Wall
            {
                Id = id,
                Material = Pick("concrete", "concrete", "concrete", "brick"),
                Start = a,
                End = Pick(b, b with { X = a.X }, b with { Y = a.Y }),
                Via = Pick<Point2[]>(null, null, null, null, [Plan()]),
                Base = foot,
                Top = foot + rise,
                Thickness = Pick(0.15, 0.3),
                Openings = Pick<WallOpening[]>(
                    [],
                    [
                        new()
                        {
                            Offset = Pick(0, 0.5, 1.9),
                            Sill = Pick(0, 1),
                            Width = Pick(1, 2.1),
                            Height = Pick(1, 2, 2.9),
                        },
                    ]
                ),
            },
            8 => new Slab
            {
                Id = id,
                Top = z,
                Thickness = Pick(0.1, 0.3),
                Outline = Pick(Sketch.Rectangle(a.X, a.Y, b.X + 2, b.Y + 2), [a, b, Plan()]),
                Slope = Pick<Point2?>(null, null, new(0.2, 0)),
            },
            9 => new Footing
            {
                Id = id,
                Top = Pick(Slips),
                Thickness = 0.5,
                Outline = Sketch.Rectangle(a.X - 0.7, a.Y - 0.7, a.X + Pick(0.7, 5), a.Y + 0.7),
            },
            _ => new StairFlight
            {
                Id = id,
                Start = At(a, foot),
                End = At(b, foot + 1.5),
                Width = 1,
                Thickness = 0.12,
            },
        };
    }
}
