using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Design.Seismic;

/// <summary>Square buildings of C30 on a 5 m grid, with 3 m storeys.</summary>
internal static class Frames
{
    public static SeismicSettings Lisbon { get; } =
        new()
        {
            Standard = SeismicStandard.Eurocode8Portugal,
            ZoneType1 = 1.3,
            ZoneType2 = 2.3,
            Ground = SeismicGround.C,
        };

    public static SeismicSettings Acre { get; } =
        new()
        {
            Standard = SeismicStandard.Nbr15421,
            Zone = 4,
            Ground = SeismicGround.B,
        };

    /// <summary>10 kPa of dead load and nothing else, on rigid floors and bars that only bend.</summary>
    public static CheckSettings With(SeismicSettings seismic) =>
        new()
        {
            Loads = new()
            {
                SelfWeight = false,
                Dead = 10,
                Live = 0,
            },
            Model = new()
            {
                Slabs = SlabModel.Diaphragm,
                RigidJoints = false,
                ShearDeformation = false,
            },
            Seismic = seismic,
        };

    /// <summary>A column's id is its storey and its grid lines, as in C1-0-2.</summary>
    public static Building Square(int storeys, int bays = 2, bool beams = true, double left = 0, string prefix = "")
    {
        var (levels, lines, size) = (Enumerable.Range(1, storeys), Enumerable.Range(0, bays + 1), 5.0 * bays);
        Beam Beam(string id, Point3 start, Point3 end) =>
            new()
            {
                Id = prefix + id,
                Start = start,
                End = end,
                Section = Section.Rectangle(0.25, 0.5),
                Material = "C30",
            };
        return new()
        {
            Materials =
            [
                new()
                {
                    Id = "C30",
                    Kind = MaterialKind.Concrete,
                    Fck = 30,
                },
            ],
            Columns = [.. from k in levels from i in lines from j in lines select Column($"{prefix}C{k}-{i}-{j}", left + 5 * i, 5 * j, k)],
            Beams =
            [
                .. levels
                    .Where(_ => beams)
                    .SelectMany(
                        _ => lines,
                        (k, i) =>
                            new[]
                            {
                                Beam($"X{k}-{i}", new(left, 5 * i, 3 * k), new(left + size, 5 * i, 3 * k)),
                                Beam($"Y{k}-{i}", new(left + 5 * i, 0, 3 * k), new(left + 5 * i, size, 3 * k)),
                            }
                    )
                    .SelectMany(pair => pair),
            ],
            Slabs =
            [
                .. levels.Select(k => new Slab
                {
                    Id = $"{prefix}S{k}",
                    Top = 3 * k,
                    Thickness = 0.15,
                    Outline = [new(left, 0), new(left + size, 0), new(left + size, size), new(left, size)],
                    Material = "C30",
                }),
            ],
        };
    }

    public static Column Column(string id, double x, double y, int storey) =>
        new()
        {
            Id = id,
            Start = new(x, y, 3 * storey - 3),
            End = new(x, y, 3 * storey),
            Section = Section.Rectangle(0.4, 0.4),
            Material = "C30",
        };

    public static Building WithWall(this Building building, Point2 start, Point2 end, double bottom, double top) =>
        building with
        {
            Walls =
            [
                .. building.Walls,
                new()
                {
                    Id = $"W{building.Walls.Count + 1}",
                    Start = start,
                    End = end,
                    Base = bottom,
                    Top = top,
                    Thickness = 0.2,
                    Material = "C30",
                },
            ],
        };

    public static Building Without(this Building building, string column) =>
        building with
        {
            Columns = [.. building.Columns.Where(other => other.Id != column)],
        };

    public static Building WithThinGroundStorey(this Building building) =>
        building with
        {
            Columns =
            [
                .. building.Columns.Select(column =>
                    column.Start.Z == 0 ? column with { Section = Section.Rectangle(0.25, 0.25) } : column
                ),
            ],
        };
}
