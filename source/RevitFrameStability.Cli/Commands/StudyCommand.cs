using System.CommandLine;
using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows.Advice.Studies;
using RevitFrameStability.Reports.Advice;

namespace RevitFrameStability.Cli.Commands;

internal sealed class StudyCommand()
    : ToolCommand(
        "study",
        "Check a grid of variants, and compare γz, drift, volume and cost. Writes study.json and study.html.",
        [
            CommonOptions.Model,
            CommonOptions.Settings,
            CommonOptions.Out,
            .. Sizes.Select(sizes => sizes.Option),
            Fck,
            SlabModels,
            WallModels,
        ]
    )
{
    private static readonly (ElementKind Kind, Option<string[]> Option)[] Sizes =
    [
        (
            ElementKind.Column,
            SizeList(
                "--columns",
                "Sections in cm, as 20x90,20x100. With 20x80= in front, only columns of that size change. May be repeated."
            )
        ),
        (ElementKind.Beam, SizeList("--beams", "Sections of beams, in the same way.")),
        (ElementKind.Wall, SizeList("--walls", "Thicknesses of walls in cm, as 20,25 or 15=20,25.")),
        (ElementKind.Slab, SizeList("--slabs", "Thicknesses of slabs, in the same way.")),
    ];

    private static readonly Option<string?> Fck = new("--fck")
    {
        Description = "Classes of concrete in MPa, as 25,30,40.",
        HelpName = "LIST",
    };
    private static readonly Option<string?> SlabModels = new("--slab-model")
    {
        Description = "Of diaphragm,grillage,shells.",
        HelpName = "LIST",
    };
    private static readonly Option<string?> WallModels = new("--wall-model") { Description = "Of shells,bars.", HelpName = "LIST" };

    public override int Run(Session session)
    {
        var settings = session.ReadSettings();
        var grid = new StudyGrid
        {
            Sizes = [.. Sizes.SelectMany(sizes => session.Value(sizes.Option) ?? [], (sizes, list) => (sizes.Kind, list))],
            Fcks =
            [
                .. Items(session, Fck)
                    .Select(item =>
                        TypedNumber.Parse(item.TrimStart('C', 'c')) is >= 10 and <= 90 and { } fck
                            ? fck
                            : throw session.Refuse("study.badFck", item)
                    ),
            ],
            Slabs = Choices<SlabModel>(session, SlabModels),
            Walls = Choices<WallModel>(session, WallModels),
        };
        var building = ModelFile.Read(session.Value(CommonOptions.Model), session);
        session.OpenOutput();
        var study = Watched.Run(session, "progress.studying", options => Study.Run(building, settings, grid, options));
        var output = StudyOutput.Of(study, session.Words);
        var written = output.Write(session.OutputFolder, study, StudyResults.CurrentFormat, session.Words);

        session.Terminal.Line(output.Note);
        session.Terminal.Write(output.Tables[0], session.Words);
        RunSummary.PrintUnusedSettings(session);
        session.ListWritten(written);
        return ExitStatus.Success;
    }

    private static Option<string[]> SizeList(string name, string description) =>
        new(name) { Description = description, HelpName = "[FROM=]LIST" };

    private static string[] Items(Session session, Option<string?> option) =>
        session.Value(option)?.Split(',', StringSplitOptions.TrimEntries) ?? [];

    private static List<T> Choices<T>(Session session, Option<string?> option)
        where T : struct, Enum
    {
        var known = Enum.GetValues<T>().ToDictionary(value => SettingValue.Spell(value), StringComparer.OrdinalIgnoreCase);
        return
        [
            .. Items(session, option)
                .Select(item =>
                    known.TryGetValue(item, out var value)
                        ? value
                        : throw session.Refuse("study.badChoice", option.Name, item, string.Join(", ", known.Keys))
                ),
        ];
    }
}
