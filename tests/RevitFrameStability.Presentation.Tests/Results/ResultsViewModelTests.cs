using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Presentation.Results;

namespace RevitFrameStability.Presentation.Tests.Results;

internal sealed class ResultsViewModelTests
{
    private static readonly CheckResults Results = new()
    {
        Verdict = Verdict.Fail,
        Elements =
        [
            Column("passes", 0.9, ElementStatus.Pass),
            Column("unchecked", null, ElementStatus.NotChecked),
            Column("fails", 1.002, ElementStatus.Fail),
        ],
    };

    [Test]
    public void FailingThenUncheckedMembersComeFirstAndAClickShowsThem()
    {
        IReadOnlyList<string> shown = null;
        var pane = new ResultsViewModel(Language.English, ids => shown = ids);
        pane.ShowResults(Results, []);
        var members = pane.Sheet.Tabs.Single(tab => tab.Title == "Members").Rows;
        Assert.That(members.Select(row => row.Value), Is.EqualTo(new[] { "1.01", "Not checked", "0.90" }));
        pane.SelectCommand.Execute(members[0]);
        Assert.That(shown, Is.EqualTo(new[] { "fails" }));
    }

    [Test]
    public void AFailureWithNoNumberIsRedAndUncheckedMembersDoNotCrowdOutTheRest()
    {
        var pane = new ResultsViewModel(Language.English, _ => { });
        var curtainWalls = Enumerable.Repeat(Column("glass", null, ElementStatus.NotChecked), 200);
        pane.ShowResults(
            Results with
            {
                Elements = [.. Results.Elements, .. curtainWalls, Column("buckles", null, ElementStatus.Fail)],
            },
            []
        );
        var members = pane.Sheet.Tabs.Single(tab => tab.Title == "Members").Rows;
        Assert.That((members[0].ElementIds[0], members[0].Colour, members[^1].Value), Is.EqualTo(("buckles", members[1].Colour, "0.90")));
    }

    [Test]
    public void AQuestionIsTheHeadlineInItsOwnColourOverTheVerdictOfEachPart()
    {
        var pane = new ResultsViewModel(Language.English, _ => { });
        var need = new Need
        {
            Key = "concrete.defaultFck",
            Assumed = "25",
            Condition = "the concrete is C35",
            Question = "Is it?",
        };
        var results = new CheckResults
        {
            Verdict = Verdict.Incomplete,
            Parts = new() { Model = PartVerdict.Pass, Members = PartVerdict.NeedsInput },
            Needs = [need],
            Elements = [Column("waits", 1.2, ElementStatus.NeedsInput)],
        };
        pane.ShowResults(results, []);
        Assert.That((pane.Sheet.Verdict, pane.Sheet.Meaning), Is.EqualTo(("Needs input", "Passes if the concrete is C35. Is it?")));
        var parts = pane.Sheet.Parts.Select(part => $"{part.Title}: {part.Value}");
        Assert.That(parts, Is.EqualTo(new[] { "Model: Passes", "Members: Needs input" }));
        Assert.That(pane.Sheet.Tabs.Single(tab => tab.Title == "Members").Rows.Single().Colour, Is.EqualTo("#CC79A7"));
    }

    [Test]
    public void WhatWasNotWrittenIsShownFirst()
    {
        var pane = new ResultsViewModel(Language.English, _ => { });
        pane.ShowResults(
            Results with
            {
                Language = Language.Portuguese,
            },
            [
                new()
                {
                    Severity = Severity.Warning,
                    Code = "revitOwned",
                    Message = "Owned",
                    ElementIds = ["a", "b"],
                },
            ]
        );
        Assert.That(pane.Tab.Rows.Single().Detail, Does.EndWith("2 elementos"));
    }

    [TestCase(true, "Fails at 1.45")]
    [TestCase(false, "not reached")]
    public void ARefinedRunAddsItsOwnFigures(bool converged, string caption)
    {
        var pane = new ResultsViewModel(Language.English, _ => { });
        var sway = new RefinedSway
        {
            Combination = "W",
            SwayRatio = 0.87,
            FailureFactor = 1.45,
        };
        pane.ShowResults(
            Results with
            {
                Refined = new() { Converged = converged, X = sway },
            },
            []
        );
        var figure = pane.Sheet.Figures.Single(one => one.Title == "Refined sway along X");
        Assert.That(figure.Value, Is.EqualTo("0.87"));
        Assert.That(figure.Caption, Does.Contain(caption));
    }

    [Test]
    public void AModelCheckShowsNoVerdict()
    {
        var pane = new ResultsViewModel(Language.English, _ => { });
        pane.ShowInspection(new() { Verdict = Verdict.Pass });
        Assert.That((pane.Sheet.Verdict, pane.Sheet.Figures.Count), Is.EqualTo(("Model check", 0)));
    }

    private static ElementResult Column(string id, double? utilisation, ElementStatus status) =>
        new()
        {
            Id = id,
            Kind = ElementKind.Column,
            Status = status,
            Utilisation = utilisation,
            Governing = "bending",
        };
}
