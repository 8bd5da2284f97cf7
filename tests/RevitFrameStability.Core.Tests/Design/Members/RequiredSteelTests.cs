using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using static RevitFrameStability.Core.Tests.Design.Members.SampleMembers;
using static RevitFrameStability.Core.Tests.Design.Members.SmallBuildings;

namespace RevitFrameStability.Core.Tests.Design.Members;

/// <summary>Whatever passes with its steel unknown must pass with exactly the steel that it was said to need.</summary>
public class RequiredSteelTests
{
    private const int Trials = 300;

    [Test]
    public void RandomBeamsPassWithTheSteelRequired([Values] Standard standard)
    {
        var (random, passed) = (new Random(1), 0);
        for (var trial = 0; trial < Trials; trial++)
        {
            var (beam, settings) = (RandomBeam(random), RandomSettings(random, standard));
            var unknown = beam.Checked(settings);
            if (unknown.Utilisation > 1)
                continue;
            passed++;
            var spacing = unknown.Detailing.Single(step => step.Symbol == "s,w,max").Value / 1000;
            var built = beam with { Reinforcement = BeamSteel(unknown.RequiredSteel, beam.Shape.Area, spacing) };
            Assert.That(Failures(built.Checked(settings).Checks), Is.Empty, $"Beam {trial}");
        }

        Assert.That(passed, Is.GreaterThan(Trials / 3));
    }

    [Test]
    public void RandomSlabsPassWithTheSteelRequired([Values] Standard standard)
    {
        var (random, passed) = (new Random(2), 0);
        for (var trial = 0; trial < Trials; trial++)
        {
            var (slab, settings) = (RandomSlab(random), RandomSettings(random, standard));
            var unknown = slab.Checked(settings);
            if (unknown.Utilisation > 1)
                continue;
            passed++;
            var built = slab with { Reinforcement = SlabSteel(unknown.RequiredSteel, slab.Thickness) };
            Assert.That(Failures(built.Checked(settings).Checks), Is.Empty, $"Slab {trial}");
        }

        Assert.That(passed, Is.GreaterThan(Trials / 3));
    }

    [Test]
    public void AFloorPassesWithTheSteelRequired([Values] Standard standard, [Values] bool hasBeams)
    {
        var settings = Plain() with { Standard = standard, Loads = new() { Dead = 3, Live = 3 } };
        var frame = Grid([0, 5.5, 10.5], [0, 6], 0.25, 0.55).Where(element => hasBeams || element is Core.Buildings.Column);
        List<BuildingElement> floor = [.. frame, Deck(-1.2, -0.6, 11.1, 6.6, hasBeams ? 0.16 : 0.24)];
        var unknown = Run(settings, floor);
        var built = Run(settings, floor.Select(element => Reinforced(element, unknown.Element(element.Id))));

        var bent = floor.Where(element => element is not Core.Buildings.Column).Select(element => built.Element(element.Id)).ToList();
        Assert.That(bent.Select(element => element.SteelSource), Is.All.EqualTo(SteelSource.Stated));
        Assert.That(Failures(bent.SelectMany(element => element.Checks)), Is.Empty);
    }

    [Test]
    public void ASpanThatDeflectionGovernsGetsTheSteelThatJustMeetsItsLimit()
    {
        // Branson's inertia of this 30 × 45 cm beam of C25 reaches span/250 with 9.65 cm² at d = 40.57 cm. Strength needs 6.2 cm².
        var beam = Beam(0.3, 0.45, 6, 22.4, 16);
        Assert.That(beam.Checked(Nbr).Steel("bottom"), Is.EqualTo(9.65).Within(0.02));
    }

    private static IEnumerable<string> Failures(IEnumerable<Check> checks) =>
        checks.Where(check => check.Utilisation > 1).Select(check => $"{check.Code} {check.Utilisation}");

    private static BuildingElement Reinforced(BuildingElement element, ElementResult result) =>
        element switch
        {
            Slab slab => slab with { Reinforcement = SlabSteel(result.RequiredSteel, slab.Thickness) },
            Beam beam => beam with { Reinforcement = BeamSteel(result.RequiredSteel, 0.25 * 0.55, 0.1) },
            _ => element,
        };

    /// <summary>In m², to the six figures of a results file.</summary>
    private static double Area(IEnumerable<RequiredSteel> steel, params string[] codes) =>
        Rounded(steel.Where(item => codes.Contains(item.Code)).Max(item => item.Area.Value)) / 1e4;

    private static double Rounded(double area) => Math.Round(area, 5 - (int)Math.Floor(Math.Log10(area)));

    private static Reinforcement BeamSteel(IReadOnlyList<RequiredSteel> steel, double gross, double spacing) =>
        new()
        {
            TopRatio = Area(steel, "top") / gross,
            BottomRatio = Area(steel, "bottom") / gross,
            Links = new() { Spacing = spacing, Diameter = Math.Sqrt(2 * Area(steel, "links") * spacing / Math.PI) },
        };

    private static Reinforcement SlabSteel(IReadOnlyList<RequiredSteel> steel, double thickness) =>
        new() { TopRatio = Area(steel, "topX", "topY") / thickness, BottomRatio = Area(steel, "bottomX", "bottomY") / thickness };

    private static double Between(Random random, double low, double high) => low + (high - low) * random.NextDouble();

    private static double Sometimes(Random random, double most) => random.Next(4) == 0 ? Between(random, 0, most) : 0;

    private static CheckSettings RandomSettings(Random random, Standard standard) =>
        new()
        {
            Standard = standard,
            Design = new()
            {
                Exposure = random.GetItems([Exposure.Weak, Exposure.Moderate, Exposure.VeryStrong], 1)[0],
                BarDiameter = random.GetItems<double?>([null, 0.0125, 0.02], 1)[0],
                CompressionRatio = Sometimes(random, 0.005),
            },
        };

    /// <summary>A span with some fixity at its ends, and at times a flange, an axial force, a sideways moment or torsion.</summary>
    private static BeamDemand RandomBeam(Random random)
    {
        var (width, depth) = (Between(random, 0.14, 0.4), Between(random, 0.35, 0.8));
        var (span, unit) = (depth * Between(random, 6, 16), 1000 * width * depth * depth);
        var moment = unit * Between(random, 0.5, 5);
        var (load, fixity) = (8 * moment / (span * span), moment * Between(random, 0, 0.6));
        var (axial, torsion) = (width * depth * (Sometimes(random, 3000) - Sometimes(random, 1000)), Sometimes(random, unit * width));
        var sideways = random.Next(10) == 0 ? 0.4 * unit * width / depth : 0;
        var beam = Beam(width, depth, span, load, 0.6 * load);
        var lasting = Array.ConvertAll(beam.Service.QuasiPermanent, at => at with { My = at.My - 0.6 * fixity });
        return beam.WithForces(at => at with { N = axial, T = torsion, My = at.My - fixity, Mz = sideways }) with
        {
            FckMpa = random.GetItems([25, 35, 60], 1)[0],
            HasEquilibriumTorsion = torsion > 0,
            Flange = new(0.1, Sometimes(random, 2), Sometimes(random, 2)),
            Service = beam.Service with { QuasiPermanent = lasting, Frequent = lasting },
        };
    }

    private static SlabDemand RandomSlab(Random random)
    {
        var thickness = Between(random, 0.12, 0.3);
        var (span, unit) = (thickness * Between(random, 20, 34), 1000 * thickness * thickness);
        var (sagging, hogging) = (unit * Between(random, 0.2, 1.6), unit * Between(random, 0.2, 2.4));
        var shear = thickness * Between(random, 0, 600);
        return new()
        {
            ElementId = "S",
            FckMpa = 30,
            Thickness = thickness,
            Samples =
            [
                new("ULS", DesignSituation.Persistent, default, sagging, sagging / 2, 0, 0),
                new("ULS", DesignSituation.Persistent, default, -hogging, 0, 0, shear),
            ],
            Sags = [new(default, new(span, 0.6 * sagging, 0.6 * sagging * span * span / 12), false)],
            Cracks = [new(default, false, 0.6 * sagging, 0.65 * sagging), new(default, true, 0.6 * hogging, 0.65 * hogging)],
        };
    }
}
