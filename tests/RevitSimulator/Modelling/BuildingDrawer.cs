using System.Text.Json.Nodes;
using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.DB;
using static RevitSimulator.Modelling.Shapes;

namespace RevitSimulator.Modelling;

/// <summary>
/// Draws a building file in a simulated project, as a modeller would. Each element's unique id is <see cref="UniqueIdOf"/> its id in the file.
/// </summary>
internal sealed class BuildingDrawer
{
    private const string Unknown = "Padrão";
    private readonly SimulatedModel _model;
    private readonly Dictionary<string, Material> _materials = [];
    private readonly Dictionary<string, ElementType> _types = [];

    private BuildingDrawer(SimulatedModel model) => _model = model;

    public static string UniqueIdOf(string id) => "uid-" + id.Replace('/', '_').Replace(':', '_').Replace(' ', '_');

    public static SimulatedModel Draw(string json, Application application = null)
    {
        var building = JsonNode.Parse(json);
        var drawer = new BuildingDrawer(new(application, (string)building["name"] ?? "Project"));
        foreach (var level in Items(building, "levels"))
            drawer._model.Level((string)level["name"], (double)level["elevation"]);
        foreach (var material in Items(building, "materials"))
            drawer._materials[(string)material["id"]] = drawer.Material(material);
        drawer.DrawAll(building, "columns", drawer.Column);
        drawer.DrawAll(building, "beams", drawer.Beam);
        drawer.DrawAll(building, "slabs", drawer.Floor);
        drawer.DrawAll(building, "walls", drawer.Wall);
        drawer.DrawAll(building, "footings", (item, material) =>
            drawer._model.Footing(material, Ring(item["outline"]), (double)item["top"], (double)item["thickness"])
        );
        return drawer._model;
    }

    private static JsonArray Items(JsonNode parent, string key) => parent[key]?.AsArray() ?? [];

    private static (double X, double Y) Plan(JsonNode point) => ((double)point[0], (double)point[1]);

    private static (double X, double Y)[] Ring(JsonNode points) => [.. points.AsArray().Select(Plan)];

    private static XYZ Point(JsonNode point) => Metres((double)point[0], (double)point[1], (double)point[2]);

    /// <summary>A modeller ticks what is of a structural material, and floors whose material is not known.</summary>
    private static bool IsStructural(JsonNode item, Material material) =>
        (bool?)item["structural"]
        ?? (bool?)item["evidence"]?["loadBearing"]
        ?? (
            material is null
            || material.StructuralAssetId != ElementId.InvalidElementId
            || (material.Name == Unknown && item["outline"] is not null)
        );

    private void DrawAll(JsonNode building, string key, Func<JsonNode, Material, Element> draw)
    {
        foreach (var item in Items(building, key))
        {
            var element = draw(item, _materials.GetValueOrDefault((string)item["material"] ?? ""));
            _model.Document.Rekey(element, UniqueIdOf((string)item["id"]));
            _model.Set(element, BuiltInParameter.ALL_MODEL_MARK, (string)item["id"]);
            if ((string)item["evidence"]?["phase"] == "demolished")
                (element.Created, element.Demolished) = (_model.Document.Phases.Items[0], _model.Document.Phases.Items[^1]);
        }
    }

    private Material Material(JsonNode material) =>
        ((string)material["kind"] ?? "concrete") switch
        {
            "concrete" => _model.Material("Concreto", StructuralAssetClass.Concrete, (double?)material["fck"] ?? 0),
            "steel" => _model.Material("Aço", StructuralAssetClass.Metal),
            "timber" => _model.Material("Madeira", StructuralAssetClass.Wood),
            "masonry" => _model.Material("Alvenaria"),
            "other" => _model.Material("Gesso"),
            _ => _model.Material(Unknown),
        };

    private T TypeFor<T>(string key, Func<T> create)
        where T : ElementType => (T)(_types.TryGetValue(key, out var type) ? type : _types[key] = create());

    private FamilySymbol Symbol(BuiltInCategory category, JsonNode section) =>
        TypeFor(category + section.ToJsonString(), () => (string)section["shape"] switch
            {
                "circle" => _model.RoundType(category, (double)section["diameter"]),
                "polygon" => _model.PolygonType(category, Ring(section["points"])),
                _ => _model.RectangularType(category, (double)section["width"], (double)section["depth"]),
            });

    private T Layered<T>(JsonNode item, Material material)
        where T : HostObjAttributes, new() =>
        TypeFor($"{typeof(T)} {item["thickness"]} {item["material"]}", () => _model.LayeredType<T>(material, (double)item["thickness"]));

    private Element Column(JsonNode item, Material material)
    {
        var (type, (x, y)) = (Symbol(BuiltInCategory.OST_StructuralColumns, item["section"]), Plan(item["start"]));
        return Plan(item["end"]) == (x, y)
            ? _model.Column(type, material, x, y, (double)item["start"][2], (double)item["end"][2], (double?)item["rotation"] ?? 0)
            : _model.SlantedColumn(type, material, Point(item["start"]), Point(item["end"]));
    }

    private Element Beam(JsonNode item, Material material) =>
        _model.Beam(Symbol(BuiltInCategory.OST_StructuralFraming, item["section"]), material, Point(item["start"]), Point(item["end"]));

    private Element Floor(JsonNode item, Material material)
    {
        var (outline, slope) = (Ring(item["outline"]), item["slope"] is { } given ? Plan(given) : default);
        var top = (double)item["top"] - slope.X * outline[0].X - slope.Y * outline[0].Y;
        var floor = _model.Floor(
            Layered<FloorType>(item, material),
            top,
            [outline, .. Items(item, "openings").Select(Ring)],
            IsStructural(item, material),
            slope
        );
        return (string)item["use"] == "roof" ? _model.AsRoof(floor) : floor;
    }

    private Element Wall(JsonNode item, Material material)
    {
        var wall = _model.Wall(
            Layered<WallType>(item, material),
            Plan(item["start"]),
            Plan(item["end"]),
            (double)item["base"],
            (double)item["top"],
            IsStructural(item, material)
        );
        foreach (var opening in Items(item, "openings"))
            _model.Cut(wall, (double)opening["offset"], (double)opening["sill"], (double)opening["width"], (double)opening["height"]);
        return wall;
    }
}
