using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Design.Seismic;

/// <summary>A 5 m square slab on four cantilevers, for which every result has a closed form.</summary>
public class OneStoreyTests
{
    private const double Weight = 250,
        Mass = Weight / 9.81,
        Height = 3,
        Inertia = 0.4 * 0.4 * 0.4 * 0.4 / 12;

    /// <summary>Half of Ecm; and 0.8 of the Ecs of NBR 6118.</summary>
    private static readonly double EurocodeStiffness = Stiffness(0.5 * 22e6 * Math.Pow(3.8, 0.3)),
        NbrStiffness = Stiffness(0.8 * 0.875 * 5.6e6 * Math.Sqrt(30));

    private static readonly SeismicSettings Centred = Frames.Lisbon with
    {
        ActionType = 1,
        BehaviourFactor = 3,
        AccidentalEccentricity = 0,
    };

    private static double Stiffness(double modulus) => 4 * 3 * modulus * Inertia / Math.Pow(Height, 3);

    private static Shaken Shake(SeismicSettings seismic) => new(Frames.Square(1, bays: 1, beams: false), Frames.With(seismic));

    [Test]
    public void ForceDriftAndThetaOnThePlateau([Values(SeismicMethod.Modal, SeismicMethod.LateralForce)] SeismicMethod method)
    {
        var result = Shake(Centred with { Method = method }).Result;
        var (row, shear) = (result.Storeys.Single().X, 1.875 * Mass);

        Assert.That(result.Method, Is.EqualTo(method));
        Assert.That(
            new[]
            {
                result.X.Period,
                result.X.SpectralBaseShear,
                row.Shear,
                row.Drift,
                row.CornerDrift,
                row.DriftLimit.Value,
                row.Theta,
                result.X.OverturningMoment,
            },
            Is.EqualTo(
                    new[]
                    {
                        Math.Tau * Math.Sqrt(Mass / EurocodeStiffness),
                        shear,
                        shear,
                        3 * shear / EurocodeStiffness,
                        3 * shear / EurocodeStiffness,
                        0.005 * Height / 0.4,
                        3 * Weight / (EurocodeStiffness * Height),
                        shear * Height,
                    }
                )
                .Within(1e-4)
                .Percent
        );
        Assert.That(result.X.RestoringMoment, Is.EqualTo(2.5 * Weight).Within(1e-6));
        Assert.That(result.Storeys[0].RadiusOfGyration, Is.EqualTo(5 / Math.Sqrt(6)).Within(1e-6));
        Assert.That(row.ShearShares.Values, Is.All.EqualTo(0.25).Within(1e-9));
    }

    [Test]
    public void TheWorseOfBothActionsCounts()
    {
        var period = Math.Tau * Math.Sqrt(Mass / EurocodeStiffness);

        var result = Shake(Centred with { ActionType = null }).Result;

        Assert.That(period, Is.InRange(0.25, 0.27));
        Assert.That(result.X.BaseShear, Is.EqualTo(1.7 * 1.46 * 2.5 / 3 * 0.25 / period * Mass).Within(1e-6));
        Assert.That(result.Spectra, Has.Count.EqualTo(2));
    }

    [TestCase(DirectionCombination.Percentage, 0.3)]
    [TestCase(DirectionCombination.Srss, 1.0)]
    public void AColumnTakesBothMomentsInEverySense(DirectionCombination rule, double companion)
    {
        var moment = 1.875 * Mass * Height / 4;

        var feet = Shake(Centred with { Directions = rule }).ForcesOf("C1-0-0").Select(combination => combination.Stations[0]).ToList();

        // Gravity bends the column too, and lies at the middle of the box.
        var (my, mz) = (feet.Average(foot => foot.My), feet.Average(foot => foot.Mz));
        var corners = feet.Select(foot => (Math.Round((foot.My - my) / moment, 6), Math.Round((foot.Mz - mz) / moment, 6))).Distinct();
        int[] signs = [1, -1];
        Assert.That(
            corners,
            Is.EquivalentTo(
                signs
                    .SelectMany(_ => signs, (a, b) => new[] { (1.0 * a, companion * b), (companion * a, 1.0 * b) })
                    .SelectMany(pair => pair)
                    .Distinct()
            )
        );
        Assert.That(feet.Select(foot => foot.N), Is.All.EqualTo(Weight / 4).Within(1e-6));
    }

    [Test]
    public void AccidentalTorsionMovesTheCornerAndNotTheCentre()
    {
        var row = Shake(Centred with { AccidentalEccentricity = 0.05 }).Result.Storeys[0].Y;
        var shear = 1.875 * Mass;

        // Sway of the columns at a radius² of 12.5, plus their own twist, with J = 0.1406 a⁴.
        var twistStiffness = 12.5 * EurocodeStiffness + 4 * 22e6 * Math.Pow(3.8, 0.3) / 2.4 * 0.1406 * Math.Pow(0.4, 4) / Height;
        Assert.That(row.AccidentalTorque, Is.EqualTo(0.25 * shear).Within(1e-6));
        Assert.That(row.CornerDrift - row.Drift, Is.EqualTo(3 * 0.25 * shear / twistStiffness * 2.5).Within(0.5).Percent);
    }

    [Test]
    public void NbrForcesTakeImportanceAndDisplacementsDoNot()
    {
        var result = Shake(Frames.Acre with { ImportanceClass = ImportanceClass.III }).Result;
        var shear = 2.5 * 0.15 * Weight * 1.5 / 2.5;

        Assert.That(
            (result.Zone, result.Category, result.X.System, result.X.Overstrength),
            Is.EqualTo((4, "C", SeismicSystem.InvertedPendulum, 2.0))
        );
        Assert.That(result.X.SpectralBaseShear, Is.EqualTo(shear).Within(1e-6));
        Assert.That(result.Storeys[0].X.Drift, Is.EqualTo(2.5 / 1.5 * shear / NbrStiffness).Within(1e-9));
        Assert.That(result.Storeys[0].X.DriftLimit, Is.EqualTo(0.01 * Height).Within(1e-9));
    }

    [Test]
    public void ZoneOneTakesAHundredthOfTheWeightAlongEachAxisInTurn()
    {
        var shaken = Shake(Frames.Acre with { Zone = 1 });

        Assert.That(shaken.Result.Y.BaseShear, Is.EqualTo(0.01 * Weight).Within(1e-9));
        Assert.That(
            shaken.ForcesOf("C1-0-0").Select(item => item.Name).Distinct(),
            Is.EquivalentTo(new[] { "SEIS 1.2 G2 ± Ex", "SEIS 1.2 G2 ± Ey", "SEIS 1.0 G2 ± Ex", "SEIS 1.0 G2 ± Ey" })
        );
    }

    [Test]
    public void AnExemptSiteHasNoForces([Values] bool isBrazilian)
    {
        var shaken = Shake(isBrazilian ? Frames.Acre with { Zone = 0 } : Centred with { ReferenceAcceleration = 0 });

        Assert.That(shaken.Assessment.Forces, Is.Null);
        Assert.That((shaken.Result.X.BaseShear, shaken.Result.Verdict), Is.EqualTo((0.0, Verdict.Pass)));
    }

    [Test]
    public void ATimeHistoryOfASuddenAccelerationMatchesTheClosedForm()
    {
        using var folder = new ScratchFolder();
        var file = Path.Combine(folder.Path, "step.csv");
        File.WriteAllLines(file, Enumerable.Range(0, 500).Select(i => $"{2 * i}e-3,7"));
        var overshoot = 1 + Math.Exp(-Math.PI * 0.05 / Math.Sqrt(1 - 0.05 * 0.05));

        var shaken = Shake(Centred with { Method = SeismicMethod.TimeHistory, Accelerograms = [new() { File = file }] });

        // The record's spectrum is flat, so it is scaled to 90 % of the plateau.
        var peak = shaken.Result.Accelerograms.Single().PeakAcceleration;
        Assert.That(peak * overshoot, Is.EqualTo(0.9 * 5.625).Within(0.5).Percent);
        Assert.That(shaken.Result.X.BaseShear, Is.EqualTo(Mass * peak * overshoot / 3).Within(0.1).Percent);
        Assert.That(shaken.Codes, Does.Contain("seismicFewRecords"));
    }

    [Test]
    public void SettingsThatTheStandardLacksAreRefused()
    {
        Assert.That(
            () => Shake(Frames.Acre with { ImportanceClass = ImportanceClass.IV }),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("importanceClass")
        );
        Assert.That(
            () => Shake(Frames.Lisbon with { ZoneType1 = 1.25 }),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("1.25")
        );
        Assert.That(
            () => Shake(Centred with { Method = SeismicMethod.TimeHistory }),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("accelerograms")
        );
    }

    [Test]
    public void TheSiteOfAnotherStandardIsNotSilentlyDropped()
    {
        Assert.That(
            Shake(Frames.Acre with { ZoneType1 = 1.3 }).Finding("seismicSettingsUnused").Message,
            Does.Contain("seismic.zoneType1")
        );
        Assert.That(
            Shake(Centred with { Zone = 2 }).Finding("seismicSettingsUnused").Message,
            Does.Contain("EC8-PT").And.Contain("seismic.zone")
        );
        Assert.That(Shake(Centred).Codes.Concat(Shake(Frames.Acre).Codes), Has.None.EqualTo("seismicSettingsUnused"));
    }

    [Test]
    public void ShearIsSharedAsThePublishedSprings([Values("predesign", "designed")] string stage, [Values("x", "y")] string axis)
    {
        var published = ReferenceCase.Load("seismic-nbr15421", $"stiffness-share-{stage}-{axis}");
        var sways = published.Numbers("displacement_cm");
        var right = 2.0 * (sways.Length - 1);

        // Each spring is a pair of cantilevers, one at each side of a long floor, which the probe moves as far as in the source.
        double Cracking(double swayCm) => 0.8 * published.Number("probe_kN") / (swayCm / 100) / (NbrStiffness / 2);
        var building = Frames.Square(1, beams: false);
        building = building with
        {
            Columns =
            [
                .. sways.SelectMany(
                    (sway, i) =>
                        new[] { 0, 4 }.Select(y => Frames.Column($"{i}-{y}", 2 * i, y, 1) with { StiffnessFactor = Cracking(sway) })
                ),
            ],
            Slabs = [building.Slabs[0] with { Outline = [new(0, 0), new(right, 0), new(right, 4), new(0, 4)] }],
        };
        var row = new Shaken(building, Frames.With(Frames.Acre)).Result.Storeys[0].X;
        double[] shares = [.. sways.Select((_, i) => row.ShearShares[$"{i}-0"] + row.ShearShares[$"{i}-4"])];

        published.Expect("share_pct", shares.Select(share => 100 * share));
        published.Expect("keq_kN_per_cm", shares.Select(share => share * row.Stiffness / 100));
        published.Expect("total_kN_per_cm", row.Stiffness / 100);
    }
}
