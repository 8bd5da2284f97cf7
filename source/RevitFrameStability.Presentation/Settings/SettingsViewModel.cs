using System.ComponentModel;
using System.Text.Json.Nodes;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Presentation.Settings;

internal sealed record SettingsPage(string Title, IReadOnlyList<SettingField> Fields)
{
    public override string ToString() => Title;
}

/// <summary>Edits a settings file's keys in place, so that those the dialog does not show survive it.</summary>
internal sealed partial class SettingsViewModel : ObservableObject
{
    /// <summary>
    /// What belongs to one country's standards. A Brazilian wind speed is a gust and a European one a mean, so neither carries over.
    /// </summary>
    private static readonly string[] National = ["edition", "annex", "wind", "seismic"];

    private readonly Dictionary<string, SettingField> _fields;
    private JsonObject _file = [];

    /// <param name="settings">Null on a model's first run, which asks only for what no default can know.</param>
    public SettingsViewModel(CheckSettings? settings, Language language)
    {
        Labels = new(language);
        SettingField[] FieldsOf(FieldSpec[] specs) => Array.ConvertAll(specs, spec => new SettingField(spec, Labels));
        Pages = [.. SettingsPages.All.Select(page => new SettingsPage(Labels["page." + page.Key], FieldsOf(page.Fields)))];
        _fields = Pages.SelectMany(page => page.Fields).ToDictionary(setting => setting.Spec.Path);
        foreach (var setting in _fields.Values)
            setting.PropertyChanged += OnFieldChanged;
        (IsFirstRun, Page) = (settings is null, Pages[0]);
        Load(settings ?? new() { Standard = Standard.Nbr });
    }

    public event EventHandler? Saved;

    public Labels Labels { get; }

    public IReadOnlyList<SettingsPage> Pages { get; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(Fields))]
    public partial SettingsPage Page { get; set; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(Fields), nameof(ShowsPages), nameof(Heading), nameof(Introduction))]
    public partial bool IsFirstRun { get; private set; }

    public bool ShowsPages => !IsFirstRun;

    public string Heading => Labels[IsFirstRun ? "settings.firstHeading" : "settings.heading"];

    public string Introduction => Labels[IsFirstRun ? "settings.firstIntro" : "settings.intro"];

    public IReadOnlyList<SettingField> Fields => IsFirstRun ? [.. _fields.Values.Where(setting => setting.Spec.Essential)] : Page.Fields;

    /// <summary>Why the settings cannot be saved, or a file read or written.</summary>
    [ObservableProperty]
    public partial string? Problem { get; private set; }

    /// <summary>Null until saved.</summary>
    public CheckSettings? Result { get; private set; }

    public SettingField this[string path] => _fields[path];

    public void Import(string path) => Attempt(() => Load(SettingsFile.Read(path, Labels.Texts.Language)));

    public void Export(string path) => Attempt(() => SettingsFile.Write(path, Compose()));

    [RelayCommand]
    private void Save()
    {
        Attempt(() => Result = Compose());
        if (Result is not null)
            Saved?.Invoke(this, EventArgs.Empty);
    }

    [RelayCommand]
    private void ShowAll() => IsFirstRun = false;

    [RelayCommand]
    private void UseBrazil() =>
        UsePreset("NBR", ("edition", "2023"), (SettingsPages.SeismicStandard, "NBR15421"), (SettingsPages.Municipality, ""));

    [RelayCommand]
    private void UsePortugal() => UsePreset("EC", ("annex", "PT"), (SettingsPages.SeismicStandard, "EC8-PT"));

    private void UsePreset(string standard, params (string Path, string Value)[] values)
    {
        if ((this["standard"].Text == "EC") != (standard == "EC"))
        {
            foreach (var key in National)
                _file.Remove(key);
            foreach (var setting in _fields.Values.Where(setting => National.Contains(setting.Spec.Path.Split('.')[0])))
                setting.Text = "";
        }

        foreach (var (path, value) in values.Prepend(("standard", standard)))
            this[path].Text = value;
    }

    private void Load(CheckSettings given)
    {
        var settings = ImpliedSettings.WithStandard(given);
        _file = JsonNode.Parse(SettingsFile.ToJson(settings))!.AsObject();
        foreach (var (path, setting) in _fields)
            setting.Load(path.Split('.').Aggregate((JsonNode?)_file, (node, key) => node?[key]));

        // In the dialog, no seismic standard means no seismic check; in a file, that of the main standard.
        if (settings.Seismic?.Standard is null && settings.Site.Municipality is not null)
            this[SettingsPages.SeismicStandard].Text = "EC8-PT";
        else if (settings.Seismic is { Standard: null })
            this[SettingsPages.SeismicStandard].Text =
                settings.Standard != Standard.Eurocode ? "NBR15421"
                : settings.Annex == NationalAnnex.Portugal ? "EC8-PT"
                : "EC8";
        Refresh();
    }

    private CheckSettings Compose()
    {
        if (_fields.Values.FirstOrDefault(setting => setting.Applies && setting.Error is not null) is { } faulty)
        {
            Page = Pages.First(page => page.Fields.Contains(faulty));
            throw new InputRefusedException($"{faulty.Label}: {faulty.Error}");
        }

        var file = _file.DeepClone().AsObject();
        foreach (var (path, setting) in _fields)
            Put(file, path.Split('.'), setting.Applies ? setting.ToJson() : null);
        if (this[SettingsPages.SeismicStandard].Text.Length == 0)
            file.Remove("seismic");
        return SettingsFile.Parse(file.ToJsonString(), Labels.Texts.Language);
    }

    private static void Put(JsonObject parent, string[] path, JsonNode? value)
    {
        if (path.Length > 1)
        {
            Put((parent[path[0]] ??= new JsonObject()).AsObject(), path[1..], value);
            if (parent[path[0]]!.AsObject().Count == 0)
                parent.Remove(path[0]);
        }
        else if (value is null)
        {
            parent.Remove(path[0]);
        }
        else
        {
            parent[path[0]] = value;
        }
    }

    private void Attempt(Action action)
    {
        try
        {
            action();
            Problem = null;
        }
        catch (Exception fault) when (fault is InputRefusedException or IOException or UnauthorizedAccessException)
        {
            Problem = fault.Message;
        }
    }

    private void OnFieldChanged(object? sender, PropertyChangedEventArgs change)
    {
        if (change.PropertyName != nameof(SettingField.Text))
            return;

        // Later the standards are the user's own choice, which a municipality does not undo.
        var namesAPlace = sender is SettingField { Spec.Path: SettingsPages.Municipality, Text.Length: > 0, Error: null };
        if (IsFirstRun && namesAPlace)
            UsePortugal();
        Refresh();
    }

    private void Refresh()
    {
        Problem = null;
        foreach (var setting in _fields.Values)
            setting.Applies = setting.Spec.When is not var (path, values) || values.Contains(this[path].Text);
    }
}
