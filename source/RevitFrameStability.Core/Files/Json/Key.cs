using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace RevitFrameStability.Core.Files.Json;

/// <summary>A property of a record, as a key of a file.</summary>
internal sealed class Key(PropertyInfo property, int index)
{
    private Shape? _shape;
    private bool? _allowsNull;

    public PropertyInfo Property => property;

    public int Index => index;

    public string Name { get; } =
        property.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name ?? JsonNamingPolicy.CamelCase.ConvertName(property.Name);

    public bool Required { get; } = property.IsDefined(typeof(RequiredMemberAttribute));

    public (double Minimum, double Maximum)? Range { get; } =
        property.GetCustomAttribute<RangeAttribute>() is { } range
            ? (Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture), Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture))
            : null;

    public Shape Shape => _shape ??= Shape.Of(property.PropertyType);

    public bool AllowsNull =>
        _allowsNull ??= property.PropertyType.IsValueType
            ? Nullable.GetUnderlyingType(property.PropertyType) is not null
            : new NullabilityInfoContext().Create(property).ReadState == NullabilityState.Nullable && !IsTypeParameter;

    private bool IsTypeParameter =>
        property.DeclaringType is { IsGenericType: true } owner
        && owner.GetGenericTypeDefinition().GetProperty(property.Name)!.PropertyType.IsGenericParameter;
}
