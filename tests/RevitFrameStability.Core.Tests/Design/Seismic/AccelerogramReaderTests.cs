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

    /// <summary>Row number, time in s, time in ms, acceleration, and two other motions.</summary>
    private static string Published(string row) =>
        string.Concat(
            Motion.Select((value, i) => string.Format(CultureInfo.InvariantCulture, row, i + 1, 0.02 * i, 20 * i, value, i % 3, -i % 2))
        );

    [TestCase("# Station: shear-wave velocity Vs30 = 213 m/s\n# peak displacement, 3 cm\n", "{1} {3}\n")]
    [TestCase("# Acceleration, time in s\n# resampled from dt = 0.005 s; trigger at 120 ms\n", "{1},{3} # checked\n")]
    [TestCase("point,time (s),acceleration (g)\n", "{0},{1},{3}\n")]
    [TestCase("# Time [s] Vel [cm/s] Acc [cm/s2] Disp [cm]\n", "{1} {4} {3} {5}\n")]
    [TestCase("\"Tempo\";\"Deslocamento\";\"Aceleração\"\ns;cm;cm/s²\n", "{1};{4};{3}\n")]
    [TestCase("acc\ttime\n", "{3}\t{1}\n")]
    [TestCase("t,NS,velocity\n", "{1},{3},{4}\n")]
    [TestCase("time (ms),acceleration (m/s2)\n", "{2},{3}\n")]
    [TestCase("% times in milliseconds\n", "{2} {3}\n")]
    [TestCase("# dt = 0.02 s\n", "{3}\n")]
    [TestCase("Time step (ms): 20\n", "{3}\n")]
    [TestCase("DATA_TYPE: ACCELERATION\nSAMPLING_INTERVAL_S: 0.020000\n", "{3}\n")]
    [TestCase("Sampling Freq(Hz) 50Hz\n", "{3}\n")]
    [TestCase("12 points at equally spaced intervals of .020 sec\n", "{3}\n")]
    [TestCase("Intervalo de amostragem: 0,02 s\nn;acel\n", "{0};{3}\n")]
    public void ARecordIsReadAsALaboratoryPublishesIt(string heading, string row)
    {
        var record = Reader.Parse(heading + Published(row));

        Assert.That(record.TimeStep, Is.EqualTo(0.02).Within(1e-12));
        Assert.That(record.Values, Is.EqualTo(Motion).Within(1e-12));
    }

    [TestCase("time,acc NS,acc EW\n", "{1},{4},{3}\n", "2 (acc NS), 3 (acc EW)")]
    [TestCase("", "{1},{4},{3}\n", "may hold the accelerations: 2, 3")]
    public void OneOfSeveralColumnsMustBeChosen(string heading, string row, string choices)
    {
        var text = heading + Published(row);

        Assert.That(() => Reader.Parse(text), Throws.TypeOf<InputRefusedException>().With.Message.Contains(choices));
        Assert.That(Reader.Parse(text, column: 3).Values, Is.EqualTo(Motion).Within(1e-12));
        Assert.That(() => Reader.Parse(text, column: 4), Throws.TypeOf<InputRefusedException>().With.Message.Contains("column 4"));
    }

    [TestCase("time (s),velocity (cm/s)\n", "{1},{3}\n", "must hold accelerations")]
    [TestCase("DATA_TYPE: DISPLACEMENT\nSAMPLING_INTERVAL_S: 0.02\n", "{3}\n", "must hold accelerations")]
    [TestCase("# in ms-2\n", "{2} {3}\n", "milliseconds")]
    [TestCase("# dt = 0.02 s, from dt = 0.005 s\n", "{3}\n", "timeStep")]
    public void WhatAHeadingLeavesInDoubtIsRefused(string heading, string row, string cause) =>
        Assert.That(() => Reader.Parse(heading + Published(row)), Throws.TypeOf<InputRefusedException>().With.Message.Contains(cause));

    [Test]
    public void ASentenceWithAWordForEachColumnNamesNone() =>
        Assert.That(Reader.Parse("# Acceleration at El Centro\n0 1 -2 4\n-1 0 1 -2\n4 -1 2 0\n", 0.01).Values, Is.EqualTo(Motion));

    [Test]
    public void ACommentMayBeInAnOldEncoding()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.File("a.txt"), "# Estação de Évora\n" + Table("{0:0.##} {1}\n"), System.Text.Encoding.Latin1);

        Assert.That(AccelerogramReader.Read(new() { File = folder.File("a.txt") }, English).Values, Is.EqualTo(Motion).Within(1e-12));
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
