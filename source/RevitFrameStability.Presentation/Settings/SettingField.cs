using System.Text.Json;
using System.Text.Json.Nodes;
using CommunityToolkit.Mvvm.ComponentModel;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Basis.Sites;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Presentation.Settings;

/// <param name="Value">As the file spells it; empty for the default.</param>
internal sealed record Choice(string Value, string Label)
{
    public override string ToString() => Label;
}

/// <summary>One setting as it is typed or chosen. Left empty, it takes the standard's default, which the results then list.</summary>
internal sealed partial class SettingField : ObservableObject
{
    private readonly Labels _labels;
    private readonly Key _key;

    public SettingField(FieldSpec spec, Labels labels)
    {
        (Spec, _labels, _key) = (spec, labels, spec.Key);
        var spellings = _key.Shape.Kind switch
        {
            ValueKind.Choice => _key.Shape.Spellings.Values,
            ValueKind.Flag => ["true", "false"],
            _ => null,
        };
        Choices = spellings is null ? [] : [.. spellings.Prepend("").Select(value => new Choice(value, LabelOf(value)))];
    }

    public FieldSpec Spec { get; }

    public string Label => _labels["field." + Spec.Path];

    public string? Hint => _labels.Texts.Formats.GetValueOrDefault("hint." + Spec.Path);

    public string Placeholder => _labels["choice.default"];

    public IReadOnlyList<Choice> Choices { get; }

    public bool IsChoice => Choices.Count > 0;

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(Error), nameof(Chosen))]
    public partial string Text { get; set; } = "";

    /// <summary>A list that is being torn down sets null, which is no choice of the user's.</summary>
    public Choice? Chosen
    {
        get => Choices.FirstOrDefault(choice => choice.Value == Text);
        set => Text = value?.Value ?? Text;
    }

    [ObservableProperty]
    public partial bool Applies { get; set; } = true;

    public string? Error
    {
        get
        {
            if (IsChoice || string.IsNullOrWhiteSpace(Text))
                return null;
            if (Spec.Path == SettingsPages.Municipality)
                return MunicipalityError();
            if (Number is not { } number)
                return _labels["settings.notNumber"];
            if (_key.Shape.Kind == ValueKind.Integer && !double.IsInteger(number))
                return _labels["settings.notWhole"];
            return _key.Range is var (least, most) && (number < least || number > most)
                ? _labels.Texts.Text("settings.outOfRange", Shown(least), Shown(most), Spec.Unit).TrimEnd()
                : null;
        }
    }

    /// <summary>In the file's unit. Rounding undoes the noise of scaling, as of 7 % to 0.07.</summary>
    private double? Number => TypedNumber.Parse(Text) is { } typed ? Math.Round(typed / Spec.Scale, 12) : null;

    public void Load(JsonNode? value) =>
        Text = value?.GetValueKind() switch
        {
            null => "",
            JsonValueKind.Number when !IsChoice => Shown(value.GetValue<double>()),
            _ => value.ToString(),
        };

    public JsonNode? ToJson() =>
        string.IsNullOrWhiteSpace(Text)
            ? null
            : _key.Shape.Kind switch
            {
                ValueKind.Choice or ValueKind.Text => JsonValue.Create(Text.Trim()),
                ValueKind.Flag => JsonValue.Create(Text == "true"),
                _ => JsonValue.Create(Number),
            };

    private string? MunicipalityError()
    {
        try
        {
            Municipality.Named(Text, Texts.Of<RunLog>(_labels.Texts.Language));
            return null;
        }
        catch (InputRefusedException refusal)
        {
            return refusal.Message.Replace(Spec.Path + ": ", "", StringComparison.Ordinal);
        }
    }

    private string Shown(double value) => (value * Spec.Scale).ToString("0.##########", _labels.Texts.Numbers);

    private string LabelOf(string value) =>
        _labels.Texts.Formats.GetValueOrDefault($"choice.{Spec.Path}.{value}")
        ?? _labels.Texts.Formats.GetValueOrDefault("choice." + (value.Length == 0 ? "default" : value), value);
}
