using System.Collections;
using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Files.Json;

/// <summary>
/// Refuses a record, from any source, that has a number that is not finite or lies outside the range its property declares.
/// </summary>
internal sealed class RangeCheck(Texts texts)
{
    private readonly KeyPath _path = new();

    public static string? Fault(Key key, object value, Texts texts)
    {
        if (key.Range is not var (minimum, maximum))
            return null;
        return value is IEnumerable list
            ? list.Cast<object>().Select(item => Fault(key, item, texts)).FirstOrDefault(fault => fault is not null)
            : QuantityOf(key.Name, maximum).Fault(Convert.ToDouble(value, CultureInfo.InvariantCulture), minimum, maximum, texts);
    }

    public void Validate(object record) => Visit(record, Shape.Of(record.GetType()));

    private static Quantity QuantityOf(string key, double maximum)
    {
        bool Has(params string[] words) => words.Any(word => key.Contains(word, StringComparison.OrdinalIgnoreCase));
        return key is "dead" or "live" or "surcharge" ? Quantity.AreaLoad
            : Has("fck", "fyk", "fywk") ? Quantity.Strength
            : Has("pressure") ? Quantity.SoilPressure
            : Has("subgrade") ? Quantity.SubgradeModulus
            : Has("soilWeight") ? Quantity.UnitWeight
            : Has("speed") ? Quantity.Speed
            : Has("acceleration") && maximum > 2 ? Quantity.Acceleration
            : Has("cover", "diameter") ? Quantity.BarSize
            : Has("meshSize", "sizeStep", "spacing", "thickness", "width", "depth") ? Quantity.MemberSize
            : maximum <= 2 ? Quantity.Fraction
            : Quantity.Plain;
    }

    private void Visit(object? value, Shape shape)
    {
        switch (value)
        {
            case double number when !double.IsFinite(number):
            case Point2 plan when !double.IsFinite(plan.X + plan.Y):
            case Point3 point when !double.IsFinite(point.X + point.Y + point.Z):
                throw Refuse(texts.Text("value.notFinite"));
            case not null when shape.Kind == ValueKind.Record:
                VisitKeys(value, shape);
                break;
            case IEnumerable items when shape.Kind == ValueKind.List:
                VisitItems(items, shape.Item);
                break;
            case not null when shape.Kind == ValueKind.Map:
                VisitEntries(value, shape.Item);
                break;
        }
    }

    private void VisitKeys(object record, Shape shape)
    {
        foreach (var key in shape.Keys)
        {
            if (key.Shape.Kind is ValueKind.Text or ValueKind.Flag or ValueKind.Choice || key.Property.GetValue(record) is not { } value)
                continue;
            _path.Enter(key.Name);
            Visit(value, key.Shape);
            if (Fault(key, value, texts) is { } fault)
                throw Refuse(fault);
            _path.Leave();
        }
    }

    private void VisitItems(IEnumerable items, Shape shape)
    {
        var index = 0;
        foreach (var item in items)
        {
            _path.Enter(index++);
            Visit(item, shape);
            _path.Leave();
        }
    }

    private void VisitEntries(object map, Shape shape)
    {
        foreach (var (key, item) in Maps.Entries(map))
        {
            _path.Enter(JsonSource.Shorten(SettingValue.Spell(key)));
            Visit(item, shape);
            _path.Leave();
        }
    }

    private InputRefusedException Refuse(string cause) => new($"{_path}: {cause}");
}
