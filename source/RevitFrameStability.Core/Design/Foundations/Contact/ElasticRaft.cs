using RevitFrameStability.Codes;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Contact;

/// <summary>The slab of a raft and the soil under it.</summary>
/// <param name="Modulus">Of its concrete, kPa.</param>
/// <param name="Weight">Its own, kPa.</param>
/// <param name="SubgradeModulus">kN/m³.</param>
internal sealed record RaftSection(double Thickness, double Modulus, double Weight, double SubgradeModulus)
{
    /// <summary>Of a strip on elastic soil: (4D/k)^¼. A load spreads over about this much to each side.</summary>
    public double ElasticLength => Math.Pow(4 * Rigidity / SubgradeModulus, 0.25);

    private double Rigidity => Modulus * Math.Pow(Thickness, 3) / (12 * (1 - Math.Pow(StructuralConcrete.PoissonRatio, 2)));
}

/// <summary>A wall, which keeps the raft from bending along it.</summary>
/// <param name="Modulus">kPa.</param>
internal sealed record RaftRib(Segment2 Line, double Thickness, double Height, double Modulus);

/// <summary>
/// A plate on Winkler soil that takes no tension, under the reactions of the frame. Its plan is in its own axes, and its shells
/// are the cells of its grid, in order.
/// </summary>
internal sealed class ElasticRaft
{
    private const Dofs InPlan = Dofs.Ux | Dofs.Uy | Dofs.Rz;

    private const double CellsPerElasticLength = 4;
    private const double LargestCell = 0.5;
    private const double FewestCells = 150;
    private const double MostCells = 5000;

    /// <summary>Springs that pull less than this share of the load change the rest too little to be taken out.</summary>
    private const double NegligiblePull = 0.01;

    private const int MostIterations = 12;

    /// <summary>What is left of a spring that has lifted, so that no part of the plate is free.</summary>
    private const double Lifted = 1e-4;

    private readonly RaftSection _section;
    private readonly double[] _areas;
    private readonly IReadOnlyList<Region> _feet;
    private readonly StructuralModel _model;
    private readonly LinearAnalysis _bonded;
    private readonly CancellationToken _cancellation;

    /// <param name="feet">The plans over which its loads are spread.</param>
    public ElasticRaft(
        Region plan,
        RaftSection section,
        IReadOnlyList<Region> feet,
        IEnumerable<RaftRib> ribs,
        CancellationToken cancellation
    )
    {
        var wanted = Math.Min(section.ElasticLength / CellsPerElasticLength, LargestCell);
        var size = Math.Clamp(wanted, Math.Sqrt(plan.Area / MostCells), Math.Sqrt(plan.Area / FewestCells));
        (_section, _feet, _cancellation, Grid) = (section, feet, cancellation, new(plan, size));
        _areas = new double[Grid.Nodes.Count];
        foreach (var cell in Grid.Cells)
        {
            foreach (var (node, weight) in Grid.WeightsAt(cell, cell.Area.Centroid))
                _areas[node] += weight * cell.Area.Total;
        }

        _model = Stiffened(Plate(), ribs);
        _bonded = LinearAnalysis.Create(OnSoil(_ => true), cancellation);
    }

    public RaftGrid Grid { get; }

    /// <param name="loads">Of each foot, about its centre.</param>
    public StaticResponse Under(IReadOnlyList<BaseLoad> loads)
    {
        var forces = Array.ConvertAll(_areas, area => area * _section.Weight);
        foreach (var (foot, load) in _feet.Zip(loads))
        {
            var pressure = ContactPressure.Bonded(foot.Rings(), load.WithArm(foot.Centre()));
            var left = load.WithArm(foot.Centre());
            foreach (var cell in Grid.Around([.. foot.Corners()]))
            {
                var part = pressure.Within(Grid.WindowOf(cell));
                Add(forces, cell, part);
                left += part * -1;
            }

            // Whatever overhangs the mesh still bears on it.
            Add(forces, Grid.CellAt(foot.Centre()), left);
        }

        var loadCase = new LoadCase { NodalLoads = [.. forces.Select((force, node) => new NodalLoad(node, Vector3.UnitZ * -force))] };
        return WithoutTension(loadCase, forces.Sum());
    }

    /// <summary>In kPa, and none where the plate has lifted.</summary>
    public double PressureAt(StaticResponse response, RaftCell cell, Point2 point) =>
        Math.Max(0, Grid.WeightsAt(cell, point).Sum(one => one.Weight * PressureAt(response, one.Node)));

    private double PressureAt(StaticResponse response, int node) => -_section.SubgradeModulus * response.Displacement(node).Translation.Z;

    /// <summary>Springs are taken out where the plate lifts and put back where it presses, until little is left on the wrong side.</summary>
    private StaticResponse WithoutTension(LoadCase loads, double total)
    {
        var (response, touches) = (_bonded.Solve(loads), Array.ConvertAll(_areas, _ => true));
        for (var i = 0; i < MostIterations; i++)
        {
            var forces = _areas.Select((area, node) => area * PressureAt(response, node)).ToArray();
            var wrong = forces.Where((force, node) => force > 0 != touches[node]).Sum(Math.Abs);
            if (wrong <= NegligiblePull * total)
                break;
            touches = Array.ConvertAll(forces, force => force > 0);
            response = _bonded.CreateLike(OnSoil(node => touches[node]), _cancellation).Solve(loads);
        }

        return response;
    }

    private void Add(double[] forces, RaftCell cell, BaseLoad load)
    {
        foreach (var (node, force) in Shares(cell, load.N, load.Moment))
            forces[node] += force;
    }

    /// <summary>Four forces with a given sum and a given first moment about the origin.</summary>
    private IEnumerable<(int Node, double Force)> Shares(RaftCell cell, double force, Point2 moment)
    {
        var tilt = moment - cell.Centre * force;
        var gradient = new Point2(tilt.X / (Grid.Step.X * Grid.Step.X), tilt.Y / (Grid.Step.Y * Grid.Step.Y));
        return cell.Nodes.Select(node => (node, force / 4 + gradient.Dot(Grid.Nodes[node] - cell.Centre)));
    }

    private StructuralModel Plate() =>
        new()
        {
            Nodes = [.. Grid.Nodes.Select(node => node.At(0))],
            Shells =
            [
                .. Grid.Cells.Select(cell => new Shell(cell.Nodes, _section.Thickness, _section.Modulus, StructuralConcrete.PoissonRatio)
                {
                    BendingFactor = Math.Min(1, cell.Area.Total / (Grid.Step.X * Grid.Step.Y)),
                }),
            ],
        };

    /// <summary>A rib is a row of bars that follows the plate up and down, and lets it turn about the wall.</summary>
    private StructuralModel Stiffened(StructuralModel plate, IEnumerable<RaftRib> ribs)
    {
        var (nodes, bars, ties, pins) = (plate.Nodes.ToList(), new List<Bar>(), new List<LinearConstraint>(), new List<Support>());
        foreach (var rib in ribs)
        {
            var (area, shearModulus) = (rib.Thickness * rib.Height, rib.Modulus / (2 * (1 + StructuralConcrete.PoissonRatio)));
            var bending = rib.Modulus * area * rib.Height * rib.Height / 12;
            var stiffness = new BarStiffness(rib.Modulus * area, bending, bending, bending) { GAz = shearModulus * area * 5 / 6 };
            var steps = new Interval(0, rib.Line.Length).Divide(Math.Min(Grid.Step.X, Grid.Step.Y));
            var first = nodes.Count;
            foreach (var point in steps.Select(step => step.To).Prepend(0).Select(rib.Line.At))
            {
                var terms = Grid.WeightsAt(Grid.CellAt(point), point).Select(one => new ConstraintTerm(one.Node, Dof.Uz, one.Weight));
                ties.Add(new(nodes.Count, Dof.Uz, [.. terms]));
                if (nodes.Count > first)
                    bars.Add(new(nodes.Count - 1, nodes.Count, stiffness, rib.Line.Direction.Left.At(0)));
                nodes.Add(point.At(0));
            }

            // The rib would spin about its own line, which moves nothing else.
            pins.Add(new(first, Dofs.None) { RotationSprings = new Vector3(1, 1, 0) * (1e-6 * bending) });
        }

        pins.AddRange(Enumerable.Range(0, nodes.Count).Select(node => new Support(node, InPlan)));
        return plate with { Nodes = nodes, Bars = bars, Constraints = ties, Supports = pins };
    }

    private StructuralModel OnSoil(Func<int, bool> touches)
    {
        var springs = _areas.Select(
            (area, node) =>
                new Support(node, Dofs.None)
                {
                    TranslationSprings = Vector3.UnitZ * (_section.SubgradeModulus * area * (touches(node) ? 1 : Lifted)),
                }
        );
        return _model with { Supports = [.. _model.Supports, .. springs] };
    }
}
