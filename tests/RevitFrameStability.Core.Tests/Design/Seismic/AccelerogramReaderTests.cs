using System.Globalization;
using CsCheck;
using RevitFrameStability.Core.Design.Seismic;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Tests.Design.Seismic;

public class AccelerogramReaderTests
{
    private const string Peer = """
        PEER NGA STRONG MOTION DATABASE RECORD
        A made-up motion, 1/1/2000, Station, 90
        ACCELERATION TIME SERIES IN UNITS OF G
        NPTS=     12, DT=   .0200 SEC,
           .0000000E+00   .1000000E+00  -.2000000E+00   .4000000E+00  -.1000000E+00
           .0000000E+00   .1000000E+00-0.2000000E+00   .4000000E+00  -.1000000E+00
           .2000000E+00   .0000000E+00
        """;

    private static readonly double[] Motion = [0, 0.25, -0.5, 1, -0.25, 0, 0.25, -0.5, 1, -0.25, 0.5, 0];
    private static readonly Texts English = new WordedLog().Texts;
    private static readonly AccelerogramReader Reader = new("motion.txt", English);

    private static string Table(string row, string culture = "") =>
        string.Concat(Motion.Select((value, i) => string.Format(CultureInfo.GetCultureInfo(culture), row, 0.02 * i, 3 * value)));

    private static readonly string[] SavedFiles =
    [
        Peer,
        Peer.Replace("NPTS=     12, DT=   .0200 SEC,", "  12   0.02000   NPTS, DT"),
        Table("{0:0.##} {1}\n"),
        "# from a station\r\nTime (s),Acceleration (g)\r\n" + Table("{0:0.##},{1}\r\n") + ",\r\n",
        "tempo;aceleração\n" + Table("{0:0.##};{1}\n", "pt-BR"),
        Table("{0:0.##}\t{1}\r", "pt-BR"),
        Table("\"{0:0.##}\",\"{1}\"\n", "pt-BR"),
        Table("  {0:E4}, {1:E4}\n"),
        Table("{0:0.##} {1}\n").Replace('-', '\u2212') + "*** End Data ***\n\u001A",
        "0,0\n" + Table("\"{0:0.##}\",\"{1}\"\n", "pt-BR")["\"0\",\"0\"\n".Length..],
    ];

    [Test]
    public void TheSameMotionIsReadHoweverItWasSaved([Range(0, 9)] int file)
    {
        var record = Reader.Parse(SavedFiles[file]);

        Assert.That(record.TimeStep, Is.EqualTo(0.02).Within(1e-12));
        Assert.That(record.Values, Is.EqualTo(Motion).Within(1e-12));
    }

    [Test]
    public void AccelerationsAloneNeedAStep()
    {
        Assert.That(Reader.Parse(Table("{1}\n"), 0.01).Values, Is.EqualTo(Motion).Within(1e-12));
        Assert.That(() => Reader.Parse(Table("{1}\n")), Throws.TypeOf<InputRefusedException>().With.Message.Contains("timeStep"));
    }

    [Test]
    public void OneColumnMayHaveDecimalCommas() =>
        Assert.That(Reader.Parse(Table("{1:0.00}\n", "pt-BR"), 0.01).Values, Is.EqualTo(Motion).Within(1e-12));

    [Test]
    public void CountsPartedByCommasAreReadAlongEachLine() =>
        Assert.That(Reader.Parse("0,1,-2,4\n-1,0,1,-2\n4,-1,2,0\n", 0.01).Values, Is.EqualTo(Motion));

    [TestCase("12 0.02\n", "{1}\n", "", "number of values")]
    [TestCase("12\n", "{1}\n", "", "number of values")]
    [TestCase("1940 5 18\n", "{1}\n", "", "Line 1 of the accelerogram motion.txt has 3 numbers where the others have 1")]
    [TestCase("", "{1}\n", "#DIV/0!\n0.5\n", "Line 13")]
    [TestCase("time,value\nNaN,0\n", "{0:0.##},{1}\n", "", "Line 2")]
    [TestCase("", "{0:0.##} {1}\n", "0.22 1\n", "line 13 is not later")]
    [TestCase("", "{0:0.##} {1}\n", "0.48 1\n", "0.04 s apart, but its timeStep is 0.02 s")]
    [TestCase("VELOCITY TIME SERIES IN UNITS OF CM/S\nNPTS= 12, DT= .02 SEC\n", "{1}\n", "", "must hold accelerations")]
    public void WhatIsNoAccelerationIsNeverTakenForOne(string heading, string row, string ending, string cause) =>
        Assert.That(
            () => Reader.Parse(heading + Table(row) + ending, 0.02),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains(cause)
        );

    [Test]
    public void UnequalStepsAreInterpolated()
    {
        var record = Reader.Parse(string.Concat(new[] { 0, 1, 2, 6, 7, 8, 9, 10, 11, 12 }.Select(i => $"{i}e-2 {i}\n")));

        Assert.That(record.Values, Is.EqualTo(Enumerable.Range(0, 13).Select(i => i / 12.0)).Within(1e-9));
    }

    [TestCase("0.24 NaN\n", "Line 13")]
    [TestCase("0.24 1 2\n", "Line 13")]
    [TestCase("0.10 1\n", "line 13")]
    [TestCase("1e9 1\n", "time step")]
    public void AFaultIsNamed(string lastLine, string cause) =>
        Assert.That(
            () => Reader.Parse(Table("{0:0.##} {1}\n") + lastLine),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains(cause)
        );

    [Test]
    public void APeerFileThatIsCutShortIsRefused() =>
        Assert.That(
            () => Reader.Parse(Peer.Replace("     12", "  99999")),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("cut short")
        );

    [Test]
    public void AMissingFileIsRefusedByName() =>
        Assert.That(
            () => AccelerogramReader.Read(new() { File = "absent.at2" }, English),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("absent.at2")
        );

    /// <summary>Set ACCELEROGRAM_FUZZ_RUNS for a longer search.</summary>
    [Test]
    public void ADamagedFileIsReadOrRefused()
    {
        var edits = Gen.Select(Gen.Int[0, 400], Gen.Int[0, 6], Gen.String[Gen.Char["0123456789.,;-+eE \n\t\"#\0"], 0, 4]).Array[1, 5];
        var random = new PCG(1, 15421);
        var runs = int.Parse(Environment.GetEnvironmentVariable("ACCELEROGRAM_FUZZ_RUNS") ?? "1000", CultureInfo.InvariantCulture);
        for (var i = 0; i < runs; i++)
        {
            var text = SavedFiles[i % SavedFiles.Length];
            foreach (var (position, length, inserted) in edits.Generate(random, null, out _))
            {
                var start = position % text.Length;
                text = text.Remove(start, Math.Min(length, text.Length - start)).Insert(start, inserted);
            }

            try
            {
                Assert.That(Reader.Parse(text, i % 3 == 0 ? 0.02 : null).Peak, Is.EqualTo(1), text);
            }
            catch (InputRefusedException refusal)
            {
                Assert.That(refusal.Message, Does.Contain("motion.txt"));
            }
        }
    }
}
