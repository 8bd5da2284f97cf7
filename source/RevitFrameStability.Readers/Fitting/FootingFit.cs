using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Footings, with the pedestals above and the piles below that are drawn in one solid with them.</summary>
internal static class FootingFit
{
    private const int MostLayers = 40;

    /// <summary>A layer with less than this share of the widest one's area is a pedestal or piles.</summary>
    private const double Slender = 0.4;

    public static List<BuildingElement> Footings(SolidMesh mesh, FitRequest request)
    {
        var layers = mesh.Stretches(Frame.World)
            .OrderByDescending(stretch => stretch.To - stretch.From)
            .Take(MostLayers)
            .Order()
            .Select(stretch => new Layer(
                stretch.From,
                stretch.To,
                mesh.Cut(Frame.World.Raised((stretch.From + stretch.To) / 2), request.Effort)
            ))
            .Where(layer => layer.Area > 0)
            .ToList();
        var widest = layers.MaxBy(layer => layer.Area) ?? throw new UnfitShapeException("shape.empty");
        var piles = layers.TakeWhile(layer => layer.Area < Slender * widest.Area).ToList();
        if (piles.Sum(layer => layer.Height) < 0.5)
            piles.Clear();
        var pedestal = layers[^1] is { Height: > 0.1 } last && last.Area < Slender * widest.Area && IsUpright(mesh, last) ? last : null;

        var (bottom, top) = (piles.Count > 0 ? piles[^1].To : mesh.Bounds.Min.Z, pedestal?.From ?? mesh.Bounds.Max.Z);
        var plans =
            layers.Count == 1 && IsUpright(mesh, widest) ? widest.Figures : MeshSections.Shadow(mesh.Faces, Frame.World, request.Effort);
        if (plans.Count == 0 || top <= bottom)
            throw new UnfitShapeException("shape.irregular");
        var drawn = layers.Where(layer => layer.From >= bottom - 1e-3 && layer.To <= top + 1e-3).Sum(layer => layer.Area * layer.Height);
        if (plans.Sum(plan => plan.Area) * (top - bottom) > 1.05 * drawn)
            request.Log.Warn("shapeBlock", [request.Id]);

        return
        [
            .. plans.Select(plan => Prism(plan, bottom, top, piles.Count > 0 ? FootingType.PileCap : null, request)),
            .. piles.MaxBy(layer => layer.Height)?.Figures.Select(plan => Prism(plan, mesh.Bounds.Min.Z, bottom, FootingType.Pile, request))
                ?? [],
            .. pedestal?.Figures.Select(plan => Pedestal(SectionFit.Of(plan), pedestal, request)) ?? [],
        ];
    }

    private static bool IsUpright(SolidMesh mesh, Layer layer) =>
        mesh.Faces.TrueForAll(face =>
            Math.Abs(face.Normal.Z) < FaceGroups.Parallel || face.Bounds.Max.Z < layer.From + 1e-3 || face.Bounds.Min.Z > layer.To - 1e-3
        );

    private static Footing Prism(Figure plan, double bottom, double top, FootingType? type, FitRequest request)
    {
        if (plan.Holes.Sum(hole => -Polyline.AreaVector(hole).Z) > 0.05 * plan.Area)
            plan = Slit(plan, request.Effort);
        return new()
        {
            Id = request.Id,
            Type = type,
            Top = top.Tidy(),
            Thickness = (top - bottom).Tidy(),
            Outline = plan.Outline.ToPoints2(),
        };
    }

    /// <summary>
    /// A footing has no holes, so one that rings a building is opened by a hairline slit to each, which keeps its bearing area.
    /// </summary>
    private static Figure Slit(Figure plan, Effort effort)
    {
        var slits = plan.Holes.Select(hole =>
        {
            var from = hole.MaxBy(point => point.X) - Vector3.UnitX * 1e-3;
            var reach = plan.Crossings(from, Vector3.UnitX).FirstOrDefault(distance => distance > 2e-3) + 1e-3;
            return Figure.Rectangle(reach, 2e-3).Map(point => point + from + Vector3.UnitX * (reach / 2)).Outline;
        });
        return FigureOverlay.Valid(plan.Outline, [.. plan.Holes, .. slits], effort).FirstOrDefault() ?? plan;
    }

    private static Column Pedestal(SectionFit fit, Layer layer, FitRequest request) =>
        new()
        {
            Id = request.Id,
            Start = (fit.Centre with { Z = layer.From }).ToPoint3(),
            End = (fit.Centre with { Z = layer.To }).ToPoint3(),
            Section = fit.Section,
            Rotation = fit.Degrees,
        };

    private sealed record Layer(double From, double To, List<Figure> Figures)
    {
        public double Area { get; } = Figures.Sum(figure => figure.Area);

        public double Height => To - From;
    }
}
