using System.IO.Compression;
using System.Text;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Ifc.Parsing;

namespace RevitFrameStability.Ifc.Tests.Parsing;

/// <summary>Files as programs and people save them.</summary>
public sealed class SavedFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [TestCase("")]
    [TestCase("\uFEFF")]
    public void RawAccentsAreReadInUtf8(string mark) =>
        Assert.That(ReadSaved(mark + Column("Pilar de fundação"), Encoding.UTF8).Columns.Single().Name, Is.EqualTo("Pilar de fundação"));

    [TestCase("", "iso-8859-1")]
    [TestCase("", "utf-16")]
    [TestCase("\uFEFF", "utf-16")]
    public void AnotherEncodingIsRefusedByName(string mark, string name) =>
        Assert.That(
            () => ReadSaved(mark + Column("Pilar de fundação"), Encoding.GetEncoding(name)),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("save it as UTF-8")
        );

    [Test]
    public void TheHeaderMayBeInAnyCodePage()
    {
        var text = Column("P1").Replace("HEADER;", "HEADER;FILE_NAME('Área de Trabalho');", StringComparison.Ordinal);

        Assert.That(text, Does.Contain("Área"));
        Assert.That(ReadSaved(text, Encoding.Latin1).Columns.Single().Name, Is.EqualTo("P1"));
    }

    [TestCase(@"Bet\X\E3o", "Betão")]
    [TestCase(@"Bet\S\co \S\'1", "Betão §1")]
    [TestCase(@"\PE\\S\a", "с")]
    [TestCase(@"\X2\6DF751DD571F\X0\ \X4\0001F3D7\X0\", "混凝土 🏗")]
    [TestCase(@"12'' C:\\a; #1=(/*", @"12' C:\a; #1=(/*")]
    [TestCase("wrap\r\nped", "wrapped")]
    public void EscapesAreDecoded(string written, string meant) =>
        Assert.That(IfcText.Read(Column(written)).Columns.Single().Name, Is.EqualTo(meant));

    [TestCase("\n", "")]
    [TestCase("\n", "\r")]
    [TestCase(",", " ,\r\n\t")]
    [TestCase("(", " /* it's; (a) = note */ ( ")]
    [TestCase("=", " = ")]
    [TestCase("IFCCOLUMN", "IfcColumn")]
    [TestCase("3.0)", "+3.E0)")]
    [TestCase("0.15", ".15")]
    [TestCase("END-ISO-10303-21;", "")]
    public void LayoutChangesNothing(string before, string after) =>
        Assert.That(
            BuildingFile.ToJson(IfcText.Read(Column("P1").Replace(before, after))),
            Is.EqualTo(BuildingFile.ToJson(IfcText.Read(Column("P1"))))
        );

    [Test]
    public void ALineOfTenMegabytesIsRead() =>
        Assert.That(IfcText.Read(Column(new string('a', 10_000_000))).Columns.Single().Name, Does.StartWith("aaa"));

    [TestCase("model.ifczip")]
    [TestCase("model.ifc")]
    public void AnArchiveIsReadWhateverItIsCalled(string name) =>
        Assert.That(IfcFile.Read(Zip(name, "readme.txt", "__MACOSX/._a.ifc", "folder/A.IFC")).Columns, Has.Count.EqualTo(1));

    [TestCase("holds no .ifc", "a.txt")]
    [TestCase("holds 2 .ifc", "a.ifc", "b.ifc")]
    public void AnArchiveNeedsExactlyOneModel(string cause, params string[] entries) =>
        Assert.That(Refusal(Zip("a.ifczip", entries)), Does.Contain(cause));

    [Test]
    public void ACutOffArchiveIsRefused()
    {
        var path = Zip("a.ifczip", "a.ifc");
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..^30]);

        Assert.That(Refusal(path), Does.Contain("damaged"));
    }

    [Test]
    public void AnArchiveThatUnpacksPastTheLimitIsRefusedUnopened()
    {
        var path = Zip("a.ifczip", "a.ifc");
        var bytes = File.ReadAllBytes(path);
        const int SizeInDirectoryEntry = 24;
        BitConverter.TryWriteBytes(
            bytes.AsSpan(bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + SizeInDirectoryEntry),
            IfcLimits.Bytes + 1
        );
        File.WriteAllBytes(path, bytes);

        Assert.That(Refusal(path), Does.Contain("unpacks to more than the limit of 1000 MB"));
    }

    [Test]
    public void AFilePastTheLimitIsRefusedUnread()
    {
        using (var sparse = File.Create(_folder.File("vast.ifc")))
            sparse.SetLength(IfcLimits.Bytes + 1L);

        Assert.That(Refusal(_folder.File("vast.ifc")), Does.Contain("larger than the limit of 1000 MB"));
    }

    [Test]
    public void AnAbsentFileIsRefusedInTheLanguageAskedFor() =>
        Assert.That(
            () => IfcFile.Read(_folder.File("none.ifc"), Language.Portuguese),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("arquivo")
        );

    [Test]
    public void ReadingCanBeCancelled() =>
        Assert.That(
            () => IfcFile.Read(Zip("a.ifczip", "a.ifc"), cancellation: new(canceled: true)),
            Throws.InstanceOf<OperationCanceledException>()
        );

    private static string Column(string name)
    {
        var ifc = new IfcText();
        ifc.Product("IFCCOLUMN", ifc.Box([0, 0, 0], [0.3, 0.3, 3]), name);
        return ifc.ToString();
    }

    private static string Refusal(string path) => Assert.Throws<InputRefusedException>(() => IfcFile.Read(path)).Message;

    private string Zip(string name, params string[] entries)
    {
        using var archive = ZipFile.Open(_folder.File(name), ZipArchiveMode.Create);
        foreach (var entry in entries)
        {
            using var stream = archive.CreateEntry(entry).Open();
            stream.Write(Encoding.ASCII.GetBytes(Column("P1")));
        }

        return _folder.File(name);
    }

    private Building ReadSaved(string text, Encoding encoding)
    {
        File.WriteAllBytes(_folder.File("prédio 1.ifc"), encoding.GetBytes(text));
        return IfcFile.Read(_folder.File("prédio 1.ifc"));
    }
}
