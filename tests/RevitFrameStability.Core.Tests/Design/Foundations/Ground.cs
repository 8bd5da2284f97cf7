using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Foundations;

/// <summary>Small buildings whose loads on the ground are known by statics, and ways to read their results.</summary>
internal static class Ground
{
    /// <summary>No wind, and no load but what a test applies.</summary>
    public static CheckSettings Still { get; } =
        Sketch.Plain with
        {
            Loads = new()
            {
                SelfWeight = false,
                Dead = 0,
                Live = 0,
            },
            Wind = Sketch.Plain.Wind with { BasicSpeed = 0 },
            Foundations = new() { AllowablePressure = 250 },
        };

    /// <summary>A column of 3 m with a metre square of slab on it.</summary>
    public static Sketch Post(this Sketch sketch, double x, double y, string id, double width = 0.4, double depth = 0.4) =>
        sketch.Column(x, y, 0, 3, width, depth, id).Slab(Sketch.Rectangle(x - 0.5, y - 0.5, x + 0.5, y + 0.5), 3, 0.3);

    public static Sketch Footing(
        this Sketch sketch,
        double x0,
        double y0,
        double x1,
        double y1,
        double thickness,
        string id = "F",
        double top = 0,
        FootingType? type = null
    ) =>
        sketch.Add(
            new Footing
            {
                Id = id,
                Top = top,
                Thickness = thickness,
                Outline = Sketch.Rectangle(x0, y0, x1, y1),
                Type = type,
            }
        );

    public static CheckResults Under(this Sketch sketch, CheckSettings settings, params (double X, double Y, double Dead)[] loads) =>
        StabilityCheck
            .Run(
                sketch.Build() with
                {
                    Loads =
                    [
                        .. loads.Select(
                            (load, i) =>
                                new AppliedLoad
                                {
                                    Id = "P" + i,
                                    Points = [new(load.X, load.Y, 3)],
                                    Dead = load.Dead,
                                }
                        ),
                    ],
                },
                settings
            )
            .Results;

    public static ElementResult Element(this CheckResults results, string id) => results.Elements.Single(element => element.Id == id);

    public static Check Check(this ElementResult element, string code) => element.Checks.Single(check => check.Code == code);

    public static double Step(this Check check, string symbol) => check.Steps.Single(step => step.Symbol == symbol).Value;

    public static IEnumerable<string> Named(this CheckResults results, string code) =>
        results.Findings.Where(finding => finding.Code == code).SelectMany(finding => finding.ElementIds);

    public static IEnumerable<Reaction> Reactions(this CheckResults results, string name) =>
        results.Foundations.Supports.SelectMany(support => support.Reactions).Where(reaction => reaction.Combination == name);
}
