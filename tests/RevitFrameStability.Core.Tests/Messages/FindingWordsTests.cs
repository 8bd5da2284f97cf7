using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Tests.Messages;

public class FindingWordsTests
{
    private static readonly Texts English = Texts.Of<RunLog>(Language.English);

    [TestCase(Language.English, "The critical load is only 2.50 times the design load (twist).")]
    [TestCase(Language.Portuguese, "2,50")]
    public void OneLogCanBePutIntoEitherLanguage(Language language, string words)
    {
        var log = new RunLog();
        log.Warn("lowCriticalLoad", [], 2.5, new Phrase("buckling.Twist"));

        Assert.That(Texts.Of<RunLog>(language).Findings(log.Notes).Single().Message, Does.Contain(words).And.Not.Contain("Phrase"));
    }

    [Test]
    public void FindingsThatReadTheSameAreOneAndTheGravestComesFirst()
    {
        var log = new RunLog();
        log.Warn("lowCriticalLoad", ["P2"], 2.501, new Phrase("buckling.Local"));
        log.Warn("lowCriticalLoad", ["P1", "P2"], 2.499, new Phrase("buckling.Local"));
        log.Incomplete("noSupports", []);

        Assert.That(
            English.Findings(log.Notes).Select(finding => $"{finding.Code} {string.Join(',', finding.ElementIds)}"),
            Is.EqualTo(new[] { "noSupports ", "lowCriticalLoad P1,P2" })
        );
    }
}
