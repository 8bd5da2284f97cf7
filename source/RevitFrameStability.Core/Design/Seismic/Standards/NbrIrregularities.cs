using RevitFrameStability.Codes.Nbr15421;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Seismic.Standards;

/// <summary>The five irregularities of NBR 15421 8.3 and the soft-storey screen. Category A is asked none of them.</summary>
internal sealed class NbrIrregularities
{
    private readonly LateralLayout _layout;
    private readonly IrregularityList _list;
    private readonly string _title;
    private readonly List<(string Id, Interval Span)> _overstrong = [];

    public NbrIrregularities(LateralLayout layout, SeismicCategory category, string title, bool heedsInfill, RunLog log, Texts texts)
    {
        (_layout, _list, _title) = (layout, new(log, texts), title);
        if (category != SeismicCategory.A)
        {
            IsTorsional = FindTorsion();
            var skew = layout.Part.SkewMembers();
            IsSkew = _list.Add(Severity.Info, "irregularSkew", skew.Count > 0 ? layout.Part.Main : [], skew, title);
            RegularInPlan = !(FindDiscontinuities("irregularOutOfPlane", DiscontinuityKind.OutOfPlane) | IsTorsional | IsSkew);
            RegularInElevation = !(
                FindDiscontinuities("irregularInPlane", DiscontinuityKind.InPlane, DiscontinuityKind.WeakerBelow) | FindWeakStoreys()
            );
            _list.Add(Severity.Warning, "softStorey", layout.SoftStoreys());
            _list.Add(Severity.Warning, "softStoreyUnderInfill", heedsInfill ? layout.OpenStoreys() : []);
        }

        Diaphragms = layout.Part.Storeys.ToDictionary(storey => storey, storey => layout.DiaphragmOf(storey, RegularInPlan));
        var takenAsRigid = layout
            .Part.Main.Where(storey => storey.Floor.Diaphragm is not null && Diaphragms[storey] != DiaphragmClass.Rigid)
            .ToList();
        if (category != SeismicCategory.A && takenAsRigid.Count > 0)
            log.Warn(
                "seismicDiaphragmNotRigid",
                takenAsRigid.SelectMany(storey => storey.Floor.Slabs).Select(slab => slab.Slab.Id),
                IrregularityList.NamesOf(takenAsRigid),
                title
            );
    }

    public bool IsTorsional { get; }

    public bool IsSkew { get; }

    public bool RegularInPlan { get; } = true;

    public bool RegularInElevation { get; } = true;

    public IReadOnlyDictionary<Storey, DiaphragmClass> Diaphragms { get; }

    public IReadOnlyList<Irregularity> All => _list.Found;

    public IReadOnlyList<(string Id, Interval Span)> Overstrong => _overstrong;

    private bool FindTorsion()
    {
        var ratios = _layout
            .Part.Main.Where(storey => _layout.InPlaneDeflection(storey) <= Irregularities.FlexibleDiaphragmRatio)
            .Select(storey => (Storey: storey, Ratio: Enum.GetValues<Axis>().Max(axis => _layout.TorsionRatio(storey, axis))))
            .Where(item => item.Ratio > Irregularities.TorsionalRatio)
            .ToList();
        var worst = ratios.Select(item => item.Ratio).DefaultIfEmpty().Max();
        return _list.Add(Severity.Info, "irregularTorsion", ratios.Select(item => item.Storey), null, _title, worst);
    }

    private bool FindDiscontinuities(string code, params DiscontinuityKind[] kinds)
    {
        var found = _layout.Discontinuities.Where(item => kinds.Contains(item.Kind)).ToList();

        // A supporting column takes Ω0 all the way down, since the force that it is given does not stop at the next floor.
        _overstrong.AddRange(
            found.SelectMany(item => item.Supporters.Select(id => (id, new Interval(double.MinValue, item.Storey.Span.To))))
        );
        return _list.Add(
            Severity.Info,
            code,
            found.Select(item => item.Storey),
            found.SelectMany(item => item.Supporters.Append(item.Element.Id)),
            _title
        );
    }

    private bool FindWeakStoreys()
    {
        var weak = _layout.WeakStoreys().ToList();
        var members = weak.SelectMany(storey => storey.Cut.Select(member => (member.Element.Id, storey.Span))).Distinct().ToList();
        if (!Irregularities.ToleratesWeakStorey(_layout.Part.StoreyCount, _layout.Part.Height))
            _overstrong.AddRange(members);
        return _list.Add(Severity.Warning, "irregularWeakStorey", weak, members.Select(member => member.Id), _title);
    }
}
