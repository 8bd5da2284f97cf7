using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Seismic.Standards;

/// <summary>Regularity in plan and in elevation, EN 1998-1 4.2.3.</summary>
internal sealed class EurocodeRegularity
{
    /// <summary>The standard forbids abrupt changes of mass and gives no figure: this is the usual one.</summary>
    private const double AbruptMassRatio = 1.5;

    private static readonly Axis[] Axes = Enum.GetValues<Axis>();
    private readonly LateralLayout _layout;
    private readonly IrregularityList _list;

    public EurocodeRegularity(LateralLayout layout, bool heedsInfill, RunLog log, Texts texts)
    {
        (_layout, _list) = (layout, new(log, texts));
        Diaphragms = layout.Part.Storeys.ToDictionary(storey => storey, storey => layout.DiaphragmOf(storey, regularInPlan: true));
        IsTorsionallyFlexible = Add("torsionallyFlexible", storey =>
            Axes.Any(axis => !Regularity.IsTorsionallyStiff(layout.TorsionalRadius(storey, axis), storey.Top.RadiusOfGyration))
        );
        InPlan = !(
            IsTorsionallyFlexible
            | Add("irregularEccentricity", storey =>
                Axes.Any(axis => layout.Eccentricity(storey, axis) > Regularity.EccentricityLimit(layout.TorsionalRadius(storey, axis)))
            )
            | Add("irregularSlenderPlan", storey => storey.Slenderness() > Regularity.MaximumSlenderness)
            | Add("irregularRecess", storey => storey.LargestRecess() > Regularity.MaximumRecess)
            | Add("irregularFlexibleFloor", storey => Diaphragms[storey] == DiaphragmClass.Flexible)
        );

        var broken = layout.Discontinuities.Where(item => item.Kind != DiscontinuityKind.WeakerBelow).ToList();
        var stopped = (
            from storey in layout.Part.AboveGround
            from axis in Axes
            from wall in layout.StoppedWalls(storey, axis)
            select (Storey: storey, wall.Element.Id)
        ).ToList();
        InElevation = !(
            _list.Add(Severity.Info, "irregularInterrupted", broken.Select(item => item.Storey), broken.Select(item => item.Element.Id))
            | _list.Add(Severity.Warning, "irregularStiffness", layout.SoftStoreys().Union(layout.WeakStoreys()))
            | _list.Add(Severity.Info, "irregularWallsStop", stopped.Select(wall => wall.Storey), stopped.Select(wall => wall.Id))
            | _list.Add(Severity.Warning, "irregularInfill", heedsInfill ? layout.OpenStoreys() : [])
            | Add("irregularMass", storey =>
                storey.Below is { } below
                && layout.Part.AboveGround.Contains(below)
                && (
                    storey.Top.Mass > AbruptMassRatio * below.Top.Mass
                    || (storey.Above.Any() && below.Top.Mass > AbruptMassRatio * below.Above.Sum(above => above.Top.Mass))
                )
            )
            | _list.Add(Severity.Info, "irregularSetback", Setbacks())
        );
    }

    public bool InPlan { get; }

    public bool InElevation { get; }

    public bool IsTorsionallyFlexible { get; }

    public IReadOnlyDictionary<Storey, DiaphragmClass> Diaphragms { get; }

    public IReadOnlyList<Irregularity> All => _list.Found;

    private bool Add(string code, Func<Storey, bool> has) => _list.Add(Severity.Info, code, _layout.Part.AboveGround.Where(has));

    /// <summary>On the way up to each roof, the first storey whose plan steps too far from those under it.</summary>
    private IEnumerable<Storey> Setbacks() =>
        from roof in _layout.Part.AboveGround
        where !roof.Above.Any()
        let stack = _layout.Part.AboveGround.Where(storey => storey.Carried.Contains(roof)).ToList()
        let foot = Math.Max(_layout.Part.Base, stack[0].Span.From)
        from axis in Axes
        let floors = stack.ConvertAll(storey =>
            (storey.Span.To - foot, storey.ExtentAlong(axis).From, storey.ExtentAlong(axis).To)
        )
        let first = Regularity.FirstIrregularSetback(floors)
        where first is not null
        select stack[first.Value];
}
