using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Files;

public class WindowsPathTests
{
    private static CheckSettings Naming(string path) =>
        SettingsFile.Parse($$"""{"seismic": {"accelerograms": [{"file": "{{path}}"}] } }""");

    [TestCase(@"C:\Sismos\a.at2")]
    [TestCase(@"C:\users\a.at2")]
    [TestCase(@"ação\Sismo.at2")]
    [TestCase(@"\\server\share\a.at2")]
    [TestCase(@"C:\temp\records\north.at2")]
    [TestCase(@"data\b.csv")]
    public void SingleBackslashesAreNamedAsTheCause(string path) =>
        Assert.That(() => Naming(path), Throws.TypeOf<InputRefusedException>().With.Message.Contains("a single backslash"));

    [Test]
    public void DoubledOnesAreRead() => Assert.That(Naming(@"C:\\temp\\n.at2").Seismic.Accelerograms[0].File, Is.EqualTo(@"C:\temp\n.at2"));
}
