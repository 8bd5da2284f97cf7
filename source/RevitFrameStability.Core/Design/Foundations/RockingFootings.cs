using RevitFrameStability.Core.Actions.Earth;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Foundations;

/// <summary>
/// On rigid ground a footing would keep every moment. Those that are built to shed one may turn: the pads at the ends of a strap beam,
/// and the strips under walls that retain soil. None settles, so no support sinks beside another that cannot.
/// </summary>
internal sealed class RockingFootings
{
    /// <summary>A load that is off centre by this share of a pad's side raises its edge pressure by 30 %.</summary>
    private const double LeastOffset = 0.05;

    /// <summary>A beam this many times stiffer than the soil under a pad leaves it a fifth of any moment, even once cracked.</summary>
    private const double FarStiffer = 10;

    /// <summary>Of any ordinary concrete, in kPa, to tell such beams by.</summary>
    private const double UsualModulus = 25e6;

    /// <summary>A beam within this height of a pad, in metres, is no floor's.</summary>
    private const double Reach = 1;

    /// <summary>Straps whose directions have a smaller sine lie in one line.</summary>
    private const double InLine = 0.2;

    /// <summary>Second moments, in m⁴, that stand for a fixed support and for a pin.</summary>
    private const double Fixed = 1e4,
        Pinned = 1e-6;

    private readonly AnalyticalModel _model;
    private readonly FootingLayout _layout;

    private RockingFootings(AnalyticalModel model) => (_model, _layout) = (model, new(model));

    public static AnalyticalModel Under(AnalyticalModel model, DesignBasis basis)
    {
        if (model.Physical.Footings.Count == 0)
            return model;
        var rocking = new RockingFootings(model);
        var pads = rocking.Straps().GroupBy<(LoadedFooting Pad, Beam Strap), LoadedFooting, Beam>(
            end => end.Pad,
            end => end.Strap,
            ReferenceEqualityComparer.Instance
        );
        var (beds, cast) = (new List<RockingBed>(), new HashSet<int>());
        foreach (var straps in pads)
        {
            beds.Add(rocking.BedOf(straps.Key, [.. straps]));
            cast.UnionWith(straps.Key.Supports.Where(support => IsCastIn(support, straps)).Select(support => support.Node));
            basis.Log.Info("footingStrapped", straps.Key.Ids.Concat(straps.SelectMany(strap => strap.Ids)), Soil.RockingModulus);
        }

        var retaining = new BuriedWalls(model, basis.Settings.Foundations);
        foreach (var strip in rocking._layout.All.Where(footing => footing.Type == FootingType.Strip && IsOnRigidGround(footing)))
        {
            if (rocking.SlicesOf(strip, retaining) is not { Count: > 0 } slices)
                continue;
            beds.AddRange(slices);
            basis.Log.Info("footingTurnsWithWall", strip.Ids, Soil.RockingModulus);
        }

        AnalyticalSupport Joined(AnalyticalSupport support) =>
            cast.Contains(support.Node) ? support with { Restraint = support.Restraint with { Kind = SupportKind.Fixed } } : support;
        return beds.Count == 0
            ? model
            : model with
            {
                Supports = [.. model.Supports.Select(Joined)],
                Soil = new(model.Nodes, Soil.RockingModulus, beds),
            };
    }

    /// <summary>The end of a beam that only rests on the pad stays a pin.</summary>
    private static bool IsCastIn(AnalyticalSupport support, IEnumerable<Beam> straps) =>
        support.Element is not Beam || straps.Any(strap => strap.Id == support.Element.Id);

    private static bool IsOnRigidGround(LoadedFooting footing) =>
        footing.Stems.Count > 0
        && footing.Supports.All(support => support.Restraint is { Horizontal: null, Vertical: null, Rotational: null });

    private static bool IsPad(LoadedFooting footing) => footing.Type is FootingType.Pad or FootingType.Combined && IsOnRigidGround(footing);

    private static bool IsOffCentre(LoadedFooting pad, Point2 direction)
    {
        // A combined footing balances its columns along its own length.
        var (plan, stems) = (pad.Footing.Footprint(), Interval.Spanning(pad.Stems.Select(stem => stem.Centre.Dot(direction))));
        return stems.DistanceTo(plan.Centre().Dot(direction)) >= LeastOffset * plan.Extent(direction).Length;
    }

    private static bool IsFarStiffer(Beam beam, double span, LoadedFooting pad)
    {
        var ((width, depth), direction) = (beam.Size(), beam.Line().Direction);
        var ofSoil = Soil.RockingModulus * PlanMoments.Of(pad.Footing.Footprint().Rings()).Central.Times(direction).Dot(direction);
        return 3 * UsualModulus * (width * Math.Pow(depth, 3) / 12) / span >= FarStiffer * ofSoil;
    }

    /// <summary>
    /// Each beam that leaves a pad the way that its load is off centre, with that pad and with the next that it reaches; and each that is
    /// far stiffer than the soil under a pad.
    /// </summary>
    private IEnumerable<(LoadedFooting Pad, Beam Strap)> Straps()
    {
        var pads = new SpaceIndex<LoadedFooting>(_layout.All.Where(IsPad), pad => pad.Footing.Bounds());
        var analysed = _model.Bars.Where(bar => bar.Role == BarRole.Beam).Select(bar => bar.Element).OfType<Beam>();
        foreach (var beam in analysed.Distinct<Beam>(ReferenceEqualityComparer.Instance).Where(_model.Materials.IsConcrete))
        {
            var line = beam.Line();
            var reached = pads.Near(beam.Bounds(), Reach)
                .Where(pad => pad.Footing.Footprint().IsNear(beam.Footprint(), Tolerances.ShortestBar))
                .Where(pad => !pad.Footing.Footprint().Covers(beam.Footprint()))
                .OrderBy(pad => line.PositionOf(pad.Footing.Footprint().Centre()))
                .ToList();
            var span = line.Length / Math.Max(1, reached.Count - 1);
            for (var i = 0; i < reached.Count; i++)
            {
                var withNeighbours = reached.Take(Math.Max(0, i - 1)..(i + 2));
                if (withNeighbours.Any(pad => IsOffCentre(pad, line.Direction)) || IsFarStiffer(beam, span, reached[i]))
                    yield return (reached[i], beam);
            }
        }
    }

    /// <summary>It turns at the level of its supports. Lower down, the strap and a base that cannot slide would lock it.</summary>
    private RockingBed BedOf(LoadedFooting pad, List<Beam> straps)
    {
        var (moments, first) = (PlanMoments.Of(pad.Footing.Footprint().Rings()), straps[0].Line());
        double Inertia(Point2 direction) => moments.Central.Times(direction).Dot(direction);
        var isPinned = pad.Supports.All(support => support.Restraint.Kind == SupportKind.Pinned);
        var isStrappedBothWays = straps.Exists(strap => strap.Line().SineTo(first) > InLine);
        return new(
            moments.Centroid.At(pad.Supports.Min(support => _model.Nodes[support.Node].Z)),
            [.. pad.Supports.Select(support => support.Node)],
            first.Direction,
            Inertia(first.Direction),
            isStrappedBothWays ? Inertia(first.Direction.Left)
                : isPinned ? Pinned
                : Fixed
        );
    }

    /// <summary>Each node of a retaining wall has the slice of the strip that is nearest to it, which turns about its underside.</summary>
    private List<RockingBed> SlicesOf(LoadedFooting strip, BuriedWalls retaining)
    {
        bool Turns(AnalyticalSupport support) =>
            support is { Element: Wall wall, Restraint.Kind: not SupportKind.Pinned } && retaining.Retains(wall);
        var supports = strip.Supports.ToList();
        if (!supports.Exists(Turns))
            return [];
        Point2 PlanOf(AnalyticalSupport support) => _model.Nodes[support.Node].Plan();
        var parts = Plans.Share(strip.Footing.Footprint(), [.. supports.Select(support => (IReadOnlyList<Point2>)[PlanOf(support)])]);
        return
        [
            .. from slice in supports.Zip(parts, (support, part) => (Support: support, Part: part))
            where Turns(slice.Support) && !slice.Part.IsEmpty
            let across = ((Wall)slice.Support.Element).Line().Direction.Left
            let moments = PlanMoments.Of(slice.Part.Rings())
            let pivot = PlanOf(slice.Support) + across * (moments.Centroid - PlanOf(slice.Support)).Dot(across)
            let inertia = moments.Central.Times(across).Dot(across)
            select new RockingBed(pivot.At(strip.Underside), [slice.Support.Node], across, inertia, Fixed),
        ];
    }
}
