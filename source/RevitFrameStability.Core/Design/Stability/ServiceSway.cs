using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Stability;

internal sealed record EdgeDrift(StoreyEdge Edge, double Drift, double Limit)
{
    public double Utilisation => Drift / Limit;
}

/// <summary>Sway and drift along one axis under the frequent wind alone, with gross sections (NBR 6118 table 13.3).</summary>
internal sealed class ServiceSway
{
    private readonly BuildingAnalysis _analysis;
    private readonly Axis _axis;
    private readonly List<StaticResponse> _winds;

    public ServiceSway(BuildingAnalysis analysis, Axis axis)
    {
        (_analysis, _axis) = (analysis, axis);
        _winds =
        [
            .. analysis
                .Loads.Combinations.Where(combination =>
                    combination is { Situation: Situation.Frequent, Sense: 1 } && combination.Axis == axis
                )
                .Select(combination =>
                    analysis.Service.Combine(new(Situation.Frequent, combination.Terms.Where(term => term.Case.IsLateral)))
                ),
        ];
        Drifts =
        [
            .. analysis.Edges.Select(edge => new EdgeDrift(
                edge,
                Worst(wind => Along(wind, edge.Head) - Along(wind, edge.Foot)),
                StoreyLimit(edge.Height)
            )),
        ];
    }

    public IReadOnlyList<EdgeDrift> Drifts { get; }

    public double Sway(Floor floor) =>
        Worst(wind => FloorForces.Spread(_analysis.Model, floor, _axis.Direction(), _analysis.Loads.LoadCentroid(floor)).Work(wind));

    public double RoofLimit(double height) => _analysis.Basis.Stability.RoofLimit(height);

    public double StoreyLimit(double height) => _analysis.Basis.Stability.StoreyLimit(height);

    private double Along(StaticResponse response, int node) => response.Displacement(node).Translation.Plan().Dot(_axis.Direction());

    private double Worst(Func<StaticResponse, double> movement) => _winds.Select(wind => Math.Abs(movement(wind))).DefaultIfEmpty().Max();
}
