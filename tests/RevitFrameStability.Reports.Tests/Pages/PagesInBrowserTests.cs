using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Workflows.Auditing;
using RevitFrameStability.Reports.Auditing;
using RevitFrameStability.Reports.Pages;

namespace RevitFrameStability.Reports.Tests.Pages;

public class PagesInBrowserTests : BrowserTest
{
    private const string MemberIds = "#member-table tbody td:first-child";

    [Test]
    public async Task AClickOnAMemberShowsItsChecksLineByLine()
    {
        await OpenReport(MadeUpRun.Of());
        await Page.ClickAsync("[data-view=front]");
        var red = await FindPixels("r > 110 && g < 40 && b < 60");
        await Page.Locator("#canvas")
            .ClickAsync(
                new()
                {
                    Position = new() { X = red[1], Y = red[2] },
                }
            );

        Assert.That(await TextOf("#details h3"), Is.EqualTo("C1-1"));
        Assert.That(
            await TextOf("#details details"),
            Does.Contain("1.25").And.Contain("fcd = fck/γc").And.Contain("17.86 MPa").And.Contain("NBR 6118:2023, 17.2")
        );
    }

    [Test]
    public async Task AMemberShowsTheStretchThatItHasInEachLiftOrSpan()
    {
        var run = MadeUpRun.Of();
        var stretch = new Core.Results.ElementStretch
        {
            From = 0,
            To = 2.4,
            Member = "A1",
            JoinedIds = ["upper"],
            Utilisation = 1.25,
            Governing = "columnBending",
        };
        var elements = run.Results.Elements.Select(element => element with { Stretches = [stretch] });
        await OpenReport(run with { Results = run.Results with { Elements = [.. elements] } });

        await Page.ClickAsync(".worst button");
        await Page.ClickAsync("#details summary:has-text('Along its length')");

        Assert.That(await TextOf("#details"), Does.Contain("0.00 to 2.40 m").And.Contain("one member with upper"));
    }

    [Test]
    public async Task AWideScreenOpensOnTheModelBesideTheVerdict()
    {
        await Page.SetViewportSizeAsync(1366, 700);
        await OpenReport(MadeUpRun.Of());
        var picture = await Page.Locator("#canvas").BoundingBoxAsync();
        Assert.That(picture.Y + picture.Height, Is.InRange(500, 700));

        await Page.ClickAsync(".worst button");
        Assert.That(await TextOf("#details h3"), Is.EqualTo("C1-1"));
        await Page.ClickAsync("#details .close");
        Assert.That(await Page.IsVisibleAsync("#details"), Is.False);
    }

    [Test]
    public async Task ColouringStoreyAndShapeChangeThePicture()
    {
        const string Red = "r > 110 && g < 40 && b < 60";
        await OpenReport(MadeUpRun.Of());
        Assert.That((await FindPixels(Red))[0], Is.Positive);

        await Page.SelectOptionAsync("#storey", "Level 3");
        Assert.That((await FindPixels(Red))[0], Is.Zero, "The failing column is on the first storey.");
        await Page.SelectOptionAsync("#storey", "Level 1");
        Assert.That((await FindPixels(Red))[0], Is.Positive);

        await Page.SelectOptionAsync("#colouring", "stiffness");
        Assert.That((await FindPixels(Red))[0], Is.Zero);
        Assert.That(await TextOf("#legend"), Does.Contain("Effective ÷ gross stiffness").And.Contain("0.65 – 0.85 (8)"));

        await Page.SelectOptionAsync("#storey", "");
        await Page.SelectOptionAsync("#shape", "analytical");
        var straight = await FindPixels("g > 150 && r < 120");
        await Page.SelectOptionAsync("#shape", "Wind X");
        Assert.That((await FindPixels("g > 150 && r < 120"))[1], Is.GreaterThan(straight[1] + 5), "The beams have swayed towards +X.");
        Assert.That(await TextOf("#caption"), Does.Contain("12.0 mm"));
    }

    [Test]
    public async Task TheMemberTableSortsAndFiltersTenThousandMembers()
    {
        await OpenReport(MadeUpRun.Of(storeys: 100, bays: 50));
        Assert.That((await TextsOf(MemberIds))[0], Is.EqualTo("C1-1"));
        Assert.That(await TextOf("#member-count"), Is.EqualTo("Showing 25 of 10100."));

        await Page.SelectOptionAsync("[data-filter=kind]", "Beam");
        await Page.FillAsync("#member-search", "b77-5");
        Assert.That(await TextsOf(MemberIds), Is.EqualTo(new[] { "B77-5", "B77-50" }));

        await Page.Locator("#member-table th button").First.DblClickAsync();
        Assert.That(await TextsOf(MemberIds), Is.EqualTo(new[] { "B77-50", "B77-5" }));
    }

    [Test]
    public async Task NamesStayTextAndNumbersFollowTheLanguage()
    {
        await OpenReport(MadeUpRun.Of(language: Language.Portuguese).Named(MadeUpRun.Script));
        await Page.Locator("#member-table tbody tr").First.ClickAsync();

        Assert.That(await Page.TitleAsync(), Is.EqualTo(MadeUpRun.Script + " · Não atende"));
        Assert.That(await TextOf("#details h3"), Is.EqualTo(MadeUpRun.Script));
        Assert.That(await TextOf("#details summary b"), Is.EqualTo("1,25"));
        Assert.That(await Page.Locator("img").CountAsync(), Is.Zero);
    }

    [Test]
    public async Task AFindingOfTheInspectionHighlightsItsElements()
    {
        await File.WriteAllTextAsync(Folder.File("inspect.html"), InspectionPage.Render(MadeUpRun.Of()));
        await Open("inspect.html");
        Assert.That(await Page.InputValueAsync("#shape"), Is.EqualTo("analytical"));
        Assert.That((await FindPixels("r > 200 && g < 30 && b > 180"))[0], Is.Zero);

        await Page.ClickAsync("#findings button");

        Assert.That(await TextOf("#details h3"), Is.EqualTo("B2-1"));
        Assert.That((await FindPixels("r > 200 && g < 30 && b > 180"))[0], Is.Positive);
    }

    [Test]
    public async Task TheAuditFiltersSortsAndLinksToEachReport()
    {
        var run = MadeUpRun.Of();
        const string Odd = "obra #1/100% <b>.ifc";
        ReportFiles.Write(new AuditStore(Folder.Path).PathOf(Odd), run);
        AuditEntry[] entries =
        [
            AuditEntry.Of(Odd, run.Results) with
            {
                Folder = AuditStore.FolderOf(Odd),
            },
            new()
            {
                File = "a.ifc",
                Verdict = AuditVerdict.Unreadable,
                Message = MadeUpRun.Script,
            },
        ];
        AuditFiles.Write(Folder.Path, new AuditResults { Models = entries });
        await Open(AuditFiles.PageName);

        await Page.Locator("#models th").First.ClickAsync();
        Assert.That(await TextOf("#models tbody tr"), Does.StartWith("a.ifc").And.Contain(MadeUpRun.Script));
        await Page.SelectOptionAsync("#model-verdict", "fail");
        Assert.That(await TextsOf("#models tbody tr:visible a"), Is.EqualTo(new[] { Odd }));
        Assert.That(await Page.Locator("#models tbody tr:visible").CountAsync(), Is.EqualTo(1));

        await Page.ClickAsync("#models a");
        Assert.That(await TextOf(".verdict strong"), Is.EqualTo("Fails"));
    }

    private Task OpenReport(CheckRun run)
    {
        ReportFiles.Write(Folder.Path, run);
        return Open(ReportFiles.ReportName);
    }

    /// <summary>The number of the picture's pixels whose colour meets the condition, and their mean x and y.</summary>
    private Task<float[]> FindPixels(string condition) =>
        Page.EvaluateAsync<float[]>(
            $$"""
            async () => {
              await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
              const canvas = document.getElementById("canvas");
              const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
              copy.drawImage(canvas, 0, 0);
              const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
              let [count, x, y] = [0, 0, 0];
              for (let i = 0; i < data.length / 4; i++) {
                const [r, g, b] = [data[4 * i], data[4 * i + 1], data[4 * i + 2]];
                if ({{condition}}) [count, x, y] = [count + 1, x + i % canvas.width, y + Math.floor(i / canvas.width)];
              }
              return [count, x / count || 0, y / count || 0];
            }
            """
        );
}
