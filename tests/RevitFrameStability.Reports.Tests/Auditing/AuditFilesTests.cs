using System.Xml.Linq;
using ClosedXML.Excel;
using RevitFrameStability.Core.Workflows.Auditing;
using RevitFrameStability.Reports.Auditing;

namespace RevitFrameStability.Reports.Tests.Auditing;

public class AuditFilesTests
{
    private static readonly AuditResults Audit = new()
    {
        Models =
        [
            AuditEntry.Of(MadeUpRun.Formula, MadeUpRun.Of().Results),
            new()
            {
                File = "cut.ifc",
                Verdict = AuditVerdict.Unreadable,
                Problem = AuditProblem.Refused,
                Message = "<script>\u0001",
            },
            new() { File = "fine.ifc", Verdict = AuditVerdict.Pass },
        ],
    };

    [Test]
    public void JUnitTellsFailuresFromErrorsAndKeepsNamesAsText()
    {
        using var folder = new ScratchFolder();
        AuditFiles.Write(folder.Path, Audit);
        var suite = XDocument.Load(folder.File(AuditFiles.JUnitName)).Root.Element("testsuite");

        Assert.That(new[] { "tests", "failures", "errors" }.Select(name => (int)suite.Attribute(name)), Is.EqualTo(new[] { 3, 1, 1 }));
        Assert.That(
            suite.Elements().Select(test => test.Elements().SingleOrDefault()?.Name.LocalName),
            Is.EqualTo(new[] { "failure", "error", null })
        );
        Assert.That(suite.Descendants("error").Single().Value, Is.EqualTo("<script>\uFFFD"));
    }

    [Test]
    public void TheWorkbookHasARowForEachModel()
    {
        using var folder = new ScratchFolder();
        AuditFiles.Write(folder.Path, Audit);
        using var workbook = new XLWorkbook(folder.File(AuditFiles.WorkbookName));

        Assert.That(
            workbook.Worksheet(1).Row(2).Cells(1, 6).Select(cell => cell.Value),
            Is.EqualTo(new XLCellValue[] { "=1+1", "Fails", 1.35, 1.05, 0.75, 1.25 })
        );
        Assert.That(workbook.Worksheet(1).RowsUsed().Count(), Is.EqualTo(4));
    }
}
