using Autodesk.Revit.DB;

namespace RevitFrameStability.Revit.Parameters;

internal enum ParameterKind
{
    Text,
    Number,
    YesNo,
}

/// <summary>
/// A shared parameter of the add-in. Models, tags and schedules hold on to its GUID, name, kind and flags, so none of them may ever change.
/// Inputs are text because Revit cannot empty a number again, nor let one differ between instances of a group in every release.
/// Outputs are hidden when empty, without which Revit cannot clear them.
/// </summary>
internal sealed record SharedParameter(
    Guid Guid,
    string Name,
    ParameterKind Kind,
    bool IsInput,
    BuiltInCategory[] Categories,
    string Description
)
{
    private static readonly List<SharedParameter> Declared = [];
    private static readonly BuiltInCategory[] Members = Collect.MemberCategories;
    private static readonly BuiltInCategory[] Excludable = [.. Members, BuiltInCategory.OST_RvtLinks];
    private static readonly BuiltInCategory[] Loaded =
    [
        BuiltInCategory.OST_StructuralFraming,
        BuiltInCategory.OST_Floors,
        BuiltInCategory.OST_Roofs,
        BuiltInCategory.OST_Ramps,
    ];

    private static readonly BuiltInCategory[] Levels = [BuiltInCategory.OST_Levels];
    private static readonly BuiltInCategory[] Project = [BuiltInCategory.OST_ProjectInformation];
    private static readonly BuiltInCategory[] Everything = [.. Members, .. Levels, .. Project];

    public static readonly SharedParameter Exclude = Input(
        "126b5aff-0aa3-4a09-bcab-147590e8a7a8",
        "FS Exclude",
        ParameterKind.YesNo,
        Excludable,
        "Leaves the element or link out of the analysis."
    );

    public static readonly SharedParameter StiffnessFactor = Input(
        "85782368-b77e-424a-9bde-88a7f8b11cca",
        "FS Stiffness Factor",
        ParameterKind.Text,
        Members,
        "Replaces the stiffness factor of the settings, as in 0.7."
    );

    public static readonly SharedParameter DeadLoad = Input(
        "16c5df0b-ef5b-43b4-9438-836d860f40e7",
        "FS Dead Load",
        ParameterKind.Text,
        Loaded,
        "Besides self-weight: kN/m2 on a floor, kN/m on a beam."
    );

    public static readonly SharedParameter LiveLoad = Input(
        "a5e6c034-cf5b-4777-940f-72c042b9e28c",
        "FS Live Load",
        ParameterKind.Text,
        Loaded,
        "kN/m2 on a floor, kN/m on a beam."
    );

    public static readonly SharedParameter SteelPercent = Input(
        "393db449-09e4-4ed2-b928-fb5f178cd6b7",
        "FS Steel Percent",
        ParameterKind.Text,
        Members,
        "Of the gross area: all steel of a column, vertical steel of a wall, bottom steel of the rest."
    );

    public static readonly SharedParameter TopSteelPercent = Input(
        "23ba6419-b811-4acf-9910-24ade9268d86",
        "FS Top Steel Percent",
        ParameterKind.Text,
        Loaded,
        "Top steel of a beam or floor, over its gross area."
    );

    public static readonly SharedParameter Run = Output(
        "e77405e5-a25d-4e5b-9aa5-92c5393f1b0e",
        "FS Run",
        ParameterKind.Text,
        Everything,
        "The analysis that wrote these values."
    );

    public static readonly SharedParameter Utilisation = Output(
        "b50ef3cf-325e-4ee7-b026-e6e11037be75",
        "FS Utilisation",
        ParameterKind.Number,
        Members,
        "Design demand over design capacity."
    );

    public static readonly SharedParameter UtilisationText = Output(
        "9264bb0a-4a07-4850-90a8-2894dfb6b4bd",
        "FS Utilisation Text",
        ParameterKind.Text,
        Members,
        "The utilisation, for tags and groups."
    );

    public static readonly SharedParameter UtilisationClass = Output(
        "3cf31ab9-6521-4edf-9a7c-9d70f137c711",
        "FS Utilisation Class",
        ParameterKind.Text,
        Members,
        "The colour band of the utilisation."
    );

    public static readonly SharedParameter Status = Output(
        "f992270d-b5a0-4c40-bb8f-e0090edbded4",
        "FS Status",
        ParameterKind.Text,
        Members,
        "Pass, fail, needs input, not checked, weight only or excluded."
    );

    public static readonly SharedParameter Governing = Output(
        "3bd234a3-aca3-4eed-9f09-d7676bcbd97f",
        "FS Governing Check",
        ParameterKind.Text,
        Members,
        "The check with the highest utilisation, or why there is none."
    );

    public static readonly SharedParameter RequiredSteel = Output(
        "098f4ed6-9bea-4199-81d6-d8006d21dafa",
        "FS Required Steel",
        ParameterKind.Text,
        Members,
        "The steel that the checks ask for."
    );

    public static readonly SharedParameter Storey = Output(
        "3aef82b2-c35a-4c8e-93d4-57f210ee9613",
        "FS Storey",
        ParameterKind.Text,
        Members,
        "The floor of its worst part."
    );

    public static readonly SharedParameter Drift = Output(
        "0188c050-f09a-4e31-bbe5-8861ec962ae2",
        "FS Drift Utilisation",
        ParameterKind.Number,
        Members,
        "The worst drift over its limit."
    );

    public static readonly SharedParameter DriftText = Output(
        "4323c7be-0ea2-484a-acbb-1f6d1be675c5",
        "FS Drift Text",
        ParameterKind.Text,
        Members,
        "The drift under frequent wind, as a fraction of the height."
    );

    public static readonly SharedParameter DriftClass = Output(
        "8be2deee-d8c5-42ac-bc4f-d457a5b36d1c",
        "FS Drift Class",
        ParameterKind.Text,
        Members,
        "The colour band of the drift."
    );

    public static readonly SharedParameter SwayShare = Output(
        "ca1594f1-b091-4107-861c-bbc361c4d699",
        "FS Sway Share",
        ParameterKind.Number,
        Members,
        "Its part of the sway behind Gama-Z, along the axis where that is larger."
    );

    public static readonly SharedParameter SwayShareText = Output(
        "3c650712-9b68-41ac-95e0-e79b76a959c0",
        "FS Sway Share Text",
        ParameterKind.Text,
        Members,
        "The share of sway along X and Y."
    );

    public static readonly SharedParameter SwayShareClass = Output(
        "47b02695-d264-42cd-b5bc-efd472c99189",
        "FS Sway Share Class",
        ParameterKind.Text,
        Members,
        "The colour band of the share of sway, against the largest."
    );

    public static readonly SharedParameter GammaZClass = Output(
        "5c9c675b-e623-4f92-bbc5-5ade4d240dd6",
        "FS Gama-Z Class",
        ParameterKind.Text,
        Members,
        "The band of the Gama-Z of the building."
    );

    public static readonly SharedParameter DriftX = Output(
        "149f3231-2d1a-48fe-8356-0f2ca92f0a9a",
        "FS Drift X mm",
        ParameterKind.Number,
        Levels,
        "Of the storey under the level, under frequent wind."
    );

    public static readonly SharedParameter DriftY = Output(
        "d768be60-5473-4543-87d8-32aee58b63ac",
        "FS Drift Y mm",
        ParameterKind.Number,
        Levels,
        "Of the storey under the level, under frequent wind."
    );

    public static readonly SharedParameter DriftLimit = Output(
        "c7961c21-6b10-4579-8a38-7a7f9ec0d3f9",
        "FS Drift Limit mm",
        ParameterKind.Number,
        Levels,
        "Under frequent wind."
    );

    public static readonly SharedParameter SeismicDriftX = Output(
        "d11a1f62-e05f-4e8b-84f0-46bbd3669f2b",
        "FS Seismic Drift X mm",
        ParameterKind.Number,
        Levels,
        "Design drift of the storey under the level, at its centre of mass."
    );

    public static readonly SharedParameter SeismicDriftY = Output(
        "97e32df4-dabc-4ed7-8e7b-1ed83ef538bd",
        "FS Seismic Drift Y mm",
        ParameterKind.Number,
        Levels,
        "Design drift of the storey under the level, at its centre of mass."
    );

    public static readonly SharedParameter ThetaX = Output(
        "eb7a3f49-6e59-4882-a2be-ba16fc4a31c6",
        "FS Theta X",
        ParameterKind.Number,
        Levels,
        "The seismic stability coefficient of the storey under the level."
    );

    public static readonly SharedParameter ThetaY = Output(
        "01556562-94d2-4dce-9a83-7652a2e38f55",
        "FS Theta Y",
        ParameterKind.Number,
        Levels,
        "The seismic stability coefficient of the storey under the level."
    );

    public static readonly SharedParameter GammaZX = Output(
        "9851b982-75a7-4b29-b120-ecded729086f",
        "FS Gama-Z X",
        ParameterKind.Number,
        Project,
        "Empty where the building is unstable or was not solved."
    );

    public static readonly SharedParameter GammaZY = Output(
        "fabee2ef-8f77-4402-ad77-44c4308ad78d",
        "FS Gama-Z Y",
        ParameterKind.Number,
        Project,
        "Empty where the building is unstable or was not solved."
    );

    public static readonly SharedParameter GammaZText = Output(
        "5dc5616b-fbb9-4404-bb65-13796dbcf981",
        "FS Gama-Z Text",
        ParameterKind.Text,
        Project,
        "Gama-Z along X and Y, for title blocks."
    );

    public static readonly SharedParameter AlphaX = Output(
        "b04dee5f-73d5-4fd2-9b0c-688cbbafa7b4",
        "FS Alpha X",
        ParameterKind.Number,
        Project,
        "The instability parameter."
    );

    public static readonly SharedParameter AlphaY = Output(
        "fb9e4f95-5a66-4c26-8665-5bc08a47826a",
        "FS Alpha Y",
        ParameterKind.Number,
        Project,
        "The instability parameter."
    );

    public static readonly SharedParameter Period = Output(
        "23ec2685-21a2-4afc-93da-0e9aeb204f0a",
        "FS Period s",
        ParameterKind.Number,
        Project,
        "The longest natural period."
    );

    public static readonly SharedParameter Verdict = Output(
        "a5e12a50-0dca-4c6d-998d-eea898ff1dc7",
        "FS Verdict",
        ParameterKind.Text,
        Project,
        "Pass, warning, fail or incomplete."
    );

    public static readonly SharedParameter Date = Output(
        "e41bcb1e-6cb9-4848-95ae-a591d7dcade1",
        "FS Date",
        ParameterKind.Text,
        Project,
        "When the analysis ran, in local time."
    );

    public static IReadOnlyList<SharedParameter> All => Declared;

    public static IReadOnlyList<SharedParameter> Inputs { get; } = [.. Declared.Where(parameter => parameter.IsInput)];

    public static IReadOnlyList<SharedParameter> Outputs { get; } = [.. Declared.Where(parameter => !parameter.IsInput)];

    /// <summary>Null where the element does not have the parameter, or has left it blank.</summary>
    public string? TextOf(Element element) =>
        element.get_Parameter(Guid)?.AsString() is { } text && !string.IsNullOrWhiteSpace(text) ? text : null;

    public ElementId IdIn(Document document) => SharedParameterElement.Lookup(document, Guid).Id;

    private static SharedParameter Input(string guid, string name, ParameterKind kind, BuiltInCategory[] categories, string description) =>
        Declare(new(new(guid), name, kind, IsInput: true, categories, description));

    private static SharedParameter Output(string guid, string name, ParameterKind kind, BuiltInCategory[] categories, string description) =>
        Declare(new(new(guid), name, kind, IsInput: false, categories, description));

    private static SharedParameter Declare(SharedParameter parameter)
    {
        Declared.Add(parameter);
        return parameter;
    }
}
