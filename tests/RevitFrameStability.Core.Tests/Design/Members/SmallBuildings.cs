using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Design.Members;

/// <summary>One-storey structures of C30 whose member forces statics or a table gives.</summary>
internal static class SmallBuildings
{
    public const double Height = 3;

    /// <summary>5 kPa of dead load and nothing else, so that the design load is 7 kPa; a breath of wind.</summary>
    public static CheckSettings Plain(SlabModel slabs = SlabModel.Diaphragm) =>
        new()
        {
            Loads = new()
            {
                SelfWeight = false,
                Dead = 5,
                Live = 0,
            },
            Wind = new() { BasicSpeed = 10 },
            OutOfPlumb = OutOfPlumbRule.Never,
            Model = new()
            {
                Slabs = slabs,
                ShearDeformation = false,
                RigidJoints = false,
                MeshSize = 0.5,
                AxisAngle = 0,
            },
        };

    public static Column Post(double x, double y, double side = 0.3, double from = 0, double to = Height) =>
        new()
        {
            Id = $"C{x}-{y}-{from}",
            Material = "C30",
            Start = new(x, y, from),
            End = new(x, y, to),
            Section = Section.Rectangle(side, side),
        };

    public static Beam Girder(
        string id,
        double x0,
        double y0,
        double x1,
        double y1,
        double width = 0.2,
        double depth = 0.6,
        double level = Height
    ) =>
        new()
        {
            Id = id,
            Material = "C30",
            Start = new(x0, y0, level),
            End = new(x1, y1, level),
            Section = Section.Rectangle(width, depth),
        };

    public static Slab Deck(double x0, double y0, double x1, double y1, double thickness = 0.12, double level = Height) =>
        new()
        {
            Id = $"S{level}",
            Material = "C30",
            Top = level,
            Thickness = thickness,
            Outline = [new(x0, y0), new(x1, y0), new(x1, y1), new(x0, y1)],
        };

    /// <summary>Columns at every crossing of the lines, and a beam along the whole of each line.</summary>
    public static List<BuildingElement> Grid(double[] xs, double[] ys, double width = 0.2, double depth = 0.6) =>
        [
            .. xs.SelectMany(_ => ys, (x, y) => Post(x, y)),
            .. ys.Select(y => Girder($"X{y}", xs[0], y, xs[^1], y, width, depth)),
            .. xs.Select(x => Girder($"Y{x}", x, ys[0], x, ys[^1], width, depth)),
        ];

    public static CheckResults Run(CheckSettings settings, params IEnumerable<BuildingElement> elements) =>
        StabilityCheck.Run(Of(elements), settings).Results;

    public static Building Of(IEnumerable<BuildingElement> elements) =>
        new()
        {
            Materials = [new() { Id = "C30", Fck = 30 }],
            Columns = [.. elements.OfType<Column>()],
            Beams = [.. elements.OfType<Beam>()],
            Slabs = [.. elements.OfType<Slab>()],
            Walls = [.. elements.OfType<Wall>()],
        };

    public static ElementResult Element(this CheckResults results, string id) => results.Elements.Single(element => element.Id == id);

    public static Check Of(this CheckResults results, string id, string code) =>
        results.Element(id).Checks.Single(check => check.Code == code);
}
