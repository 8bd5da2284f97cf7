using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Dynamics;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

/// <summary>Storeys that are joined above the base, and so shake as one building. Most models have one such part.</summary>
internal sealed class SwayingPart
{
    /// <summary>The first search asks for two modes a storey within these bounds, which is nearly always enough.</summary>
    private const int FewestModes = 12,
        UsualModes = 27;

    private const int MostModes = 200;

    /// <summary>A mode with less of the mass than this along both axes adds nothing to any response.</summary>
    private const double IdleMassShare = 1e-6;

    private readonly LinearAnalysis _linear;
    private readonly CancellationToken _cancellation;
    private readonly Lazy<Shape[]> _modeShapes;

    private SwayingPart(
        AnalyticalModel model,
        LinearAnalysis linear,
        List<Storey> storeys,
        double baseElevation,
        CancellationToken cancellation
    )
    {
        (Model, _linear, Storeys, _cancellation) = (model, linear, storeys, cancellation);
        Base = Math.Max(baseElevation, storeys.Min(storey => storey.Span.From));
        for (var i = 0; i < storeys.Count; i++)
            storeys[i].Index = i;
        Main = storeys.Any(storey => storey.IsMain) ? [.. storeys.Where(storey => storey.IsMain)] : storeys;
        var exposed = Main.Where(storey => storey.Span.To > model.GroundElevation + SeismicBase.HalfBuried).ToList();
        AboveGround = exposed.Count > 0 ? exposed : Main;
        Dynamics = new(linear, storeys.SelectMany(storey => storey.Top.Masses));
        AllModes = Dynamics.Reaching(
            SeismicEffects.ModalMassShare,
            Math.Clamp(2 * storeys.Count, FewestModes, UsualModes),
            MostModes,
            cancellation
        );
        Modes = [.. AllModes.Where(mode => Math.Max(Dynamics.MassShare([mode], 0), Dynamics.MassShare([mode], 1)) > IdleMassShare)];
        _modeShapes = new(() =>
            [
                .. linear
                    .Solve([.. Modes.Select(Dynamics.InertiaLoads)], cancellation)
                    .Zip(Modes, (response, mode) =>
                        new Shape(response, storeys, (storey, shift) => shift * (storey.Top.Mass * mode.Omega * mode.Omega))
                    ),
            ]
        );
    }

    public AnalyticalModel Model { get; }

    /// <summary>From the lowest up.</summary>
    public IReadOnlyList<Storey> Storeys { get; }

    /// <summary>Those that shape the building.</summary>
    public IReadOnlyList<Storey> Main { get; }

    /// <summary>The main ones without the basement, whose walls stay elastic and say nothing of the system (EN 1998-1 5.8.1(5)).</summary>
    public IReadOnlyList<Storey> AboveGround { get; }

    public double Base { get; }

    public double Height => Main[^1].Span.To - Base;

    /// <summary>The number of storeys from the base to the roof.</summary>
    public int StoreyCount => Main.Max(storey => Main.Count(other => other.Carried.Contains(storey)));

    public int StoreysAboveGround => AboveGround.Max(storey => AboveGround.Count(other => other.Carried.Contains(storey)));

    public double Mass => Storeys.Sum(storey => storey.Top.Mass);

    public double Weight => Mass * SeismicEffects.Gravity;

    public double[] Masses => [.. Storeys.Select(storey => storey.Top.Mass)];

    /// <summary>Of each floor above the base.</summary>
    public double[] Heights => [.. Storeys.Select(storey => storey.Span.To - Base)];

    public ModalAnalysis Dynamics { get; }

    public IReadOnlyList<Mode> AllModes { get; }

    /// <summary>Those that the ground excites.</summary>
    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>One for each of <see cref="Modes"/>.</summary>
    public IReadOnlyList<Shape> ModeShapes => _modeShapes.Value;

    /// <summary>The heaviest first.</summary>
    public static List<SwayingPart> Of(
        AnalyticalModel model,
        LinearAnalysis linear,
        IReadOnlyList<FloorMass> floors,
        double baseElevation,
        CancellationToken cancellation
    )
    {
        var storeys = floors
            .Where(floor => floor.Mass > 0 && floor.Floor.Elevation > baseElevation + Tolerances.Step)
            .Select(floor => StoreyUnder(floor, model, floors, baseElevation))
            .ToList();
        Storey.Stack(storeys);
        CutMember.CutAll(model, storeys);
        var blocks = model.Blocks.Select(block => block.Floors.ToHashSet()).ToList();
        bool AreJoined(Storey a, Storey b) =>
            a.Below == b || b.Below == a || blocks.Any(block => block.Contains(a.Floor) && block.Contains(b.Floor));
        return
        [
            .. DisjointSets
                .Group(storeys, AreJoined)
                .Select(part => new SwayingPart(model, linear, [.. part.OrderBy(storey => storey.Span.To)], baseElevation, cancellation))
                .Where(part => part.Modes.Count > 0)
                .OrderByDescending(part => Math.Round(part.Mass, 3)),
        ];
    }

    /// <summary>The fundamental one along an axis. Mass times period passes over both a stiff, heavy lowest floor and a light, loose piece.</summary>
    public double Period(Axis axis) => Modes.MaxBy(mode => Dynamics.MassShare([mode], (int)axis) * mode.Period)!.Period;

    /// <summary>Solves static cases, each a force at the centre of mass and a torque for every storey.</summary>
    public Shape[] Solve(params IReadOnlyList<Func<Storey, (Point2 Force, double Torque)>> cases)
    {
        var loads = cases.Select(on => new LoadCase
        {
            NodalLoads = [.. Storeys.SelectMany(storey => storey.Top.Loads(on(storey).Force, on(storey).Torque))],
        });
        return
        [
            .. _linear
                .Solve([.. loads], _cancellation)
                .Zip(cases, (response, on) => new Shape(response, Storeys, (storey, _) => on(storey).Force)),
        ];
    }

    /// <summary>Levels of beams that weigh nothing are passed over. Under the ground, where floors are not stacked, plans decide.</summary>
    private static Storey StoreyUnder(FloorMass top, AnalyticalModel model, IReadOnlyList<FloorMass> floors, double baseElevation)
    {
        var stacked = new List<Floor>();
        for (var floor = top.Floor.Below; floor is not null; floor = floor.Below)
            stacked.Add(floor);
        var foot = floors.LastOrDefault(other =>
            (other.Mass > 0 || other.Floor.Elevation <= baseElevation + Tolerances.Step)
            && other.Floor.Elevation < top.Floor.Elevation - Tolerances.Step
            && (
                stacked.Contains(other.Floor)
                || (
                    other.Floor.Elevation <= model.GroundElevation + Tolerances.Snap
                    && other.Floor.Outline.AreaShared(top.Floor.Outline) > 0.4 * top.Floor.Outline.Area
                )
            )
        );
        return new(top, foot, foot?.Floor.Elevation ?? FoundationUnder(top, model, baseElevation));
    }

    /// <summary>Blocks of one model may be founded at different levels.</summary>
    private static double FoundationUnder(FloorMass top, AnalyticalModel model, double baseElevation)
    {
        var levels = model
            .Supports.Select(support => model.Nodes[support.Node])
            .Where(point =>
                point.Z < top.Floor.Elevation - Tolerances.Step
                && top.Floor.Outline.IsWithinDistance(point.Plan().AsGeometry(), Tolerances.Step)
            )
            .Select(point => point.Z)
            .Order()
            .ToList();
        return levels.Count > 0 ? levels[(levels.Count - 1) / 2] : baseElevation;
    }
}
