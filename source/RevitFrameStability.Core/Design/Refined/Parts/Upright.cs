using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Nonlinear.Cracking;
using RevitFrameStability.Solver.Responses;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Refined.Parts;

/// <summary>Where an upright stands, and how its forces are read.</summary>
/// <param name="Axes">Of those forces.</param>
/// <param name="Read">From the foot to the head.</param>
internal sealed record UprightPlace(Vector3 Foot, Vector3 Head, Axes Axes, Func<StaticResponse, MemberForces[]> Read);

/// <summary>A column lift, a brace, a wall pier or a core over one storey. It has one zone of steel.</summary>
internal sealed class Upright : Part
{
    private const double Slender = 60;

    private readonly Func<PartDemands, BarDemand> _demandOf;
    private readonly ColumnSteel _steel;
    private readonly InteractionSurface _surface;
    private readonly BucklingPlane[] _planes;

    /// <param name="member">What <paramref name="demandOf"/> gives under any forces.</param>
    public Upright(
        RefinedBasis basis,
        BarDemand member,
        Func<PartDemands, BarDemand> demandOf,
        UprightPlace place,
        IReadOnlyList<ElementId> elements
    )
        : base(basis, member, elements)
    {
        (_demandOf, _steel, Place, IsColumn) = (
            demandOf,
            ColumnSteel.Of(basis.Design, member),
            place,
            member is ColumnDemand and not WallDemand
        );
        _surface = basis.Design.Surfaces.Of(Shape, _steel.Layout, Strengths);
        _planes =
            member is ColumnDemand column && new ColumnBending(basis.Design, column, _steel.Layout) is var bending
                ? [bending.AboutY, bending.AboutZ]
                : [];
    }

    public UprightPlace Place { get; }

    public bool IsColumn { get; }

    public override bool IsKnown => _steel.IsKnown;

    public override double MostSteel => _steel.Area;

    public override bool IsSlender => IsColumn && _planes.Any(plane => plane.Slenderness > Slender);

    protected override double PanelLength => (Place.Head - Place.Foot).Length;

    public override double[] RequiredSteel(PartDemands demands)
    {
        var (demand, design) = (_demandOf(demands), Basis.Design);
        if (demand is ColumnDemand column)
            return
            [
                ColumnChecks.CheckBending(new(design, column), CheckKind.ColumnBending, column, _steel, new(design, column, _steel.Layout)),
            ];
        var loads = demand.Combinations.SelectMany(combination => combination.Stations).Select(at => at.OnSection).ToArray();
        return [_surface.RequiredSteel(loads, design.Columns.MinimumSteel(Strengths, Shape.Area, loads.Max(load => load.N), true))];
    }

    public override double SteelRatio(double[] steel) => Area(steel) / Shape.Area;

    public override Subdivision SubdivisionOf(int bar, double[] steel)
    {
        var (bars, strength) = (PanelBars(steel), _surface.Section);
        var curve = Curve(Shape, bars);
        ISectionLaw law = Basis.Secant switch
        {
            SecantStiffness.Plain => new PlainSection(curve, AxialStiffness(bar)),
            SecantStiffness.Linearised => new LinearisedSection(
                curve,
                new(Shape, bars, strength.Concrete, strength.Steel),
                Basis.GammaF3,
                AxialStiffness(bar)
            ),
            _ => new ObliqueSection(curve),
        };
        return new(Basis.Segments, _ => law) { HingeLength = Math.Min(Shape.Width, Shape.Depth) };
    }

    /// <summary>Of its sections at the ultimate limit state, under the forces as they stand; or the floor, if that is more.</summary>
    public double Utilisation(StaticResponse response, double[] steel, double floor) =>
        _surface.Worst([.. Place.Read(response).Select(at => at.OnSection)], Area(steel), floor).Utilisation;

    /// <summary>The larger end moment about a global axis.</summary>
    public double EndMoment(StaticResponse response, Vector3 about)
    {
        var (forces, local) = (Place.Read(response), Place.Axes.ToLocal(about));
        return new[] { forces[0], forces[^1] }.Max(at => Math.Abs(at.Mz * local.Z - at.My * local.Y));
    }

    /// <summary>Of a column: its greatest deflection from its chord, and the standard's e2 in that plane.</summary>
    public (double Found, double Standard) Bow(StaticResponse response, double[] steel)
    {
        var bow = response.Cracked!.Bars[Elements[0].Index]!.Bow;
        var (alongY, alongZ) = (bow.Max(at => Math.Abs(at.Y)), bow.Max(at => Math.Abs(at.Z)));
        var column = new LoadedPlane(
            _planes[alongZ > alongY ? 0 : 1],
            Strengths,
            Math.Max(0, Place.Read(response).Max(at => at.N)),
            Area(steel)
        );
        var plane = column.Plane;
        var curvature = Basis.Design.Columns.NominalCurvature(column, Basis.Materials.Creep);
        return (Math.Max(alongY, alongZ), NbrColumns.SecondOrderEccentricity(plane.EffectiveLength, curvature));
    }

    protected override Rebar[] PanelBars(double[] steel) => AnalysisMaterials.Scaled(_steel.Layout, Area(steel));

    protected override (double Axial, double Moment) PanelForces(StaticResponse response)
    {
        var forces = Place.Read(response);
        return ((forces[0].N + forces[^1].N) / 2, MeanMoment(forces[0].My, forces[^1].My));
    }

    private double Area(double[] steel) => IsKnown ? _steel.Area : steel[0];
}
