using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>What the results say of the model and its loads, as far as a run has got.</summary>
internal static class ModelSummaries
{
    public static ModelSummary Of(AnalyticalModel model)
    {
        var counts = model
            .Analysed.SelectMany(element => element.Pieces ?? [element])
            .DistinctBy(element => element.Id)
            .GroupBy(element => element.Kind)
            .ToDictionary(kind => kind.Key, kind => kind.Count());
        return new()
        {
            Columns = counts.GetValueOrDefault(ElementKind.Column),
            Beams = counts.GetValueOrDefault(ElementKind.Beam),
            Braces = counts.GetValueOrDefault(ElementKind.Brace),
            Slabs = counts.GetValueOrDefault(ElementKind.Slab),
            Walls = counts.GetValueOrDefault(ElementKind.Wall),
            GroundElevation = model.GroundElevation,
            Height = model.Floors.Select(floor => floor.Elevation - model.GroundElevation).Append(0).Max(),
            AxisAngle = model.Physical.Frame.AngleDegrees,
            Nodes = model
                .Bars.SelectMany(bar => new[] { bar.Start, bar.End })
                .Concat(model.Shells.SelectMany(shell => shell.Nodes))
                .Distinct()
                .Count(),
            Bars = model.Bars.Count,
            Shells = model.Shells.Count,
        };
    }

    public static CheckResults WithLoads(this CheckResults results, AnalyticalModel model, BuildingLoads loads)
    {
        WindResult Wind(Axis axis) =>
            new()
            {
                BaseShear = loads.Wind(axis).Sum(face => face.Force),
                BaseMoment = loads.Wind(axis).Sum(face => face.Force * (face.Elevation - model.GroundElevation)),
            };
        var concrete = model
            .Physical.Members.Except<BuildingElement>(model.WeightOnly, ReferenceEqualityComparer.Instance)
            .Where(model.Materials.IsConcrete);
        return results with
        {
            Model = results.Model with
            {
                DeadLoad = loads.Gravity.Total(key => key.IsPermanent),
                LiveLoad = loads.Gravity.Total(key => key.Kind == LoadKind.Live),
                SelfWeight = loads.Gravity.Total(key => key.Kind == LoadKind.SelfWeight),
                ConcreteVolume = concrete.Sum(loads.Gravity.Volumes.Of),
            },
            LoadAccount = loads.Gravity.Account,
            Wind = new() { X = Wind(Axis.X), Y = Wind(Axis.Y) },
            Combinations =
            [
                .. loads.Combinations.Select(combination => new CombinationResult
                {
                    Name = combination.Name,
                    Ultimate = combination.Situation == Situation.Ultimate,
                    Factors = combination.Terms.ToDictionary(term => term.Case.Name, term => term.Factor),
                }),
            ],
        };
    }

    public static ModelSummary WithSolves(this ModelSummary summary, int unknowns, IReadOnlyList<StaticResponse> responses) =>
        summary with
        {
            Unknowns = unknowns,
            Residual = responses.Max(response => response.Balance.RelativeResidual),
            Imbalance = responses.Max(response => response.Balance.RelativeImbalance),
        };

    public static ModelView ViewOf(AnalyticalModel model) =>
        new()
        {
            Nodes = [.. model.Nodes.Select(model.Physical.Frame.ToGlobal)],
            Bars =
            [
                .. model
                    .Bars.Where(bar => bar.Role != BarRole.Embedment)
                    .Select(bar => new ViewPiece(bar.Ids.First(), [bar.Start, bar.End])),
            ],
            Shells = [.. model.Shells.Select((shell, index) => new ViewPiece(model.MainIdOf(new(ElementType.Shell, index)), shell.Nodes))],
            Links = model.Links,
            Supports = [.. model.Supports.Select(support => support.Node)],
        };
}
