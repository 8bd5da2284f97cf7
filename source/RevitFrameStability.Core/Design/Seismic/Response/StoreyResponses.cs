using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Codes.Nbr15421;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Design.Seismic.Standards;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Seismic.Response;

/// <summary>The design drift of a column or of a wall's edge.</summary>
internal readonly record struct EdgeDrift(StoreyEdge Edge, Axis Axis, double Ratio, double? Utilisation);

/// <summary>Turns the responses of a part into its storey table: for each storey and axis, the worst of the actions.</summary>
internal sealed class StoreyResponses
{
    /// <summary>A storey this far past every limit has failed already, and 1/(1 − θ) would soon mean nothing.</summary>
    private const double LargestAmplifiedTheta = 0.5;

    private readonly LateralLayout _layout;
    private readonly SeismicCode _code;
    private readonly SeismicDesign _design;
    private readonly ILookup<Floor, StoreyEdge> _edges;
    private readonly double[] _loads;
    private readonly Dictionary<(Storey, Axis), SeismicStoreyResponse> _rows = [];
    private readonly List<EdgeDrift> _edgeDrifts = [];

    public StoreyResponses(
        LateralLayout layout,
        SeismicCode code,
        SeismicDesign design,
        IReadOnlyList<GroundResponse> responses,
        BuildingLoads loads,
        IEnumerable<StoreyEdge> edges
    )
    {
        (_layout, _code, _design, _edges) = (layout, code, design, edges.ToLookup(edge => edge.Floor));
        _loads =
        [
            .. layout.Part.Storeys.Select(storey =>
                loads
                    .WeightsOf([storey.Floor])
                    .Sum(weight => weight.Force.Total * (weight.Case.Occupancy is { } use ? code.LiveShareOfLoad(use) : 1))
            ),
        ];
        foreach (var storey in layout.Part.Storeys)
        {
            foreach (var along in responses.GroupBy(response => response.Axis))
                _rows[(storey, along.Key)] = Complete(along.Select(response => Row(storey, response)).Aggregate(Worse), storey, along.Key);
        }
    }

    public IReadOnlyList<EdgeDrift> EdgeDrifts => _edgeDrifts;

    public SeismicStoreyResponse this[Storey storey, Axis axis] => _rows[(storey, axis)];

    /// <summary>The drift comes with its limit from the action that is nearer to it, so that a row's figures agree.</summary>
    private static SeismicStoreyResponse Worse(SeismicStoreyResponse a, SeismicStoreyResponse b) =>
        (a.DriftUtilisation >= b.DriftUtilisation ? a : b) with
        {
            Force = Math.Max(a.Force, b.Force),
            Shear = Math.Max(a.Shear, b.Shear),
            AccidentalTorque = Math.Max(a.AccidentalTorque, b.AccidentalTorque),
            DiaphragmForce = Math.Max(a.DiaphragmForce, b.DiaphragmForce),
            Displacement = Math.Max(a.Displacement, b.Displacement),
            Theta = Math.Max(a.Theta, b.Theta),
            SecondOrderFactor = Math.Max(a.SecondOrderFactor, b.SecondOrderFactor),
        };

    private SeismicStoreyResponse Row(Storey storey, GroundResponse response)
    {
        var (centre, limit) = (storey.Top.Centre, response.Action.DriftLimit);
        var (shear, firstOrderDrift) = (
            response.Peak(shape => shape.Shear(storey)),
            response.Factors.Displacement * response.Peak(shape => shape.Drift(storey, centre))
        );
        var theta =
            shear > 0
                ? _code.Theta(storey.Carried.Sum(carried => _loads[carried.Index]), firstOrderDrift, shear, storey.Height, response.Factors)
                : 0;
        var secondOrder = SeismicEffects.SecondOrderFactor(Math.Min(theta, LargestAmplifiedTheta));
        var toDesign = response.Factors.Displacement * secondOrder;

        var edges = _edges[storey.Floor]
            .Select(edge =>
                (
                    Edge: edge,
                    Ratio: toDesign
                        / edge.Height
                        * response.PeakWithTorsion(shape =>
                            (shape.Response.Displacement(edge.Head).Translation - shape.Response.Displacement(edge.Foot).Translation).Plan()
                        )
                )
            )
            .ToList();
        _edgeDrifts.AddRange(edges.Select(edge => new EdgeDrift(edge.Edge, response.Axis, edge.Ratio, edge.Ratio / limit)));
        var corner = storey
            .Floor.Outline.Envelope.Corners()
            .Select(point => toDesign * response.PeakWithTorsion(shape => shape.Drift(storey, point)))
            .Concat(edges.Select(edge => edge.Ratio * Math.Min(edge.Edge.Height, storey.Height)))
            .Max();
        var drift = secondOrder * firstOrderDrift;
        var checkedDrift = _design.ChecksCorners || _design.Diaphragms[storey] == DiaphragmClass.Flexible ? corner : drift;
        return new()
        {
            Force = response.Scale * response.Peak(shape => shape.Force(storey)),
            Shear = response.Scale * shear,
            AccidentalTorque = response.Torques[storey.Index],
            DiaphragmForce = EquivalentForces.DiaphragmForce(
                storey.Top.Mass,
                storey.Carried.Sum(carried => carried.Top.Mass),
                response.Scale * shear
            ),
            Displacement = response.Factors.Displacement * response.Peak(shape => shape.Motion(storey).Shift),
            Drift = drift,
            CornerDrift = corner,
            DriftLimit = limit * storey.Height,
            DriftUtilisation = checkedDrift / (limit * storey.Height) ?? 0,
            Theta = theta,
            SecondOrderFactor = secondOrder,
        };
    }

    private SeismicStoreyResponse Complete(SeismicStoreyResponse row, Storey storey, Axis axis)
    {
        var factors = _design.Factors[axis];
        var fails = row.DriftUtilisation > 1 || row.Theta > factors.ThetaLimit;
        return row with
        {
            TorsionRatio = _layout.TorsionRatio(storey, axis),
            Eccentricity = _layout.Eccentricity(storey, axis),
            TorsionalRadius = _layout.TorsionalRadius(storey, axis),
            Stiffness = _layout.Stiffness(storey, axis),
            Verdict =
                fails ? Verdict.Fail
                : row.Theta > factors.AmplifiableTheta || row.CornerDrift > row.DriftLimit ? Verdict.Warn
                : Verdict.Pass,
            ShearShares = _layout
                .Shares(storey, axis)
                .GroupBy(item => item.Member.Element.Id, item => item.Share)
                .OrderBy(element => element.Key, StringComparer.Ordinal)
                .ToDictionary(element => element.Key, element => element.Sum()),
        };
    }
}
