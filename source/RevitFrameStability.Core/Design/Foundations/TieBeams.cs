using RevitFrameStability.Codes.Foundations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Checks;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Foundations;

/// <summary>Checks the beams that join footings for the force that ties them, and for the least sizes of EN 1998.</summary>
internal sealed class TieBeams(
    BuildingAnalysis analysis,
    DesignBasis basis,
    FootingLayout layout,
    FoundationLoads loads,
    SeismicResult? seismic
)
{
    /// <summary>A beam whose underside is within this of the top of a footing ties it, EN 1998-5 5.4.1.2(4).</summary>
    private const double Reach = 1;

    private readonly SpaceIndex<LoadedFooting> _footings = new(layout.All.Where(footing => footing.Stems.Count > 0), footing =>
        footing.Footing.Bounds()
    );
    private readonly Dictionary<LoadedFooting, List<BaseLoads>> _loads = new(ReferenceEqualityComparer.Instance);

    /// <summary>
    /// Concrete beams with a footing at each end, and footings that are only ties. The result is null for a tie that joins no footing.
    /// </summary>
    public IEnumerable<(string Id, MemberResult? Result)> All()
    {
        foreach (var beam in analysis.Model.Physical.Beams.Select(placed => placed.Beam).Where(analysis.Model.Materials.IsConcrete))
        {
            if (Joined(beam.Line(), beam.Heights()) is [_, _] ends)
            {
                foreach (var piece in beam.Pieces ?? [beam])
                    yield return (piece.Id, Check(piece, beam.Size(), ends));
            }
        }

        foreach (var tie in layout.All.Where(footing => footing.Type == FootingType.TieBeam).Select(footing => footing.Footing))
        {
            var (line, width) = Plans.AxisOf(tie.Footprint());
            yield return (tie.Id, Joined(line, tie.Heights()) is { Count: > 0 } ends ? Check(tie, (width, tie.Thickness), ends) : null);
        }
    }

    private List<LoadedFooting> Joined(Segment2 line, Interval heights) =>
        [
            .. new[] { line.Start, line.End }
                .Select(end =>
                    _footings
                        .Near(Box.Around([end], heights), Reach)
                        .FirstOrDefault(footing => footing.Footing.Footprint().IsWithinDistance(end.AsGeometry(), Tolerances.ShortestBar))
                )
                .OfType<LoadedFooting>()
                .Distinct<LoadedFooting>(ReferenceEqualityComparer.Instance),
        ];

    private MemberResult Check(BuildingElement tie, (double Width, double Depth) size, List<LoadedFooting> ends)
    {
        var (known, area) = (tie.Reinforcement, size.Width * size.Depth);
        var sheet = new CheckSheet(
            basis,
            new StripDemand
            {
                ElementId = tie.Id,
                FckMpa = analysis.Model.Materials.FckMpa(tie),
                Reinforcement = known,
            }
        );
        var situation = ends.SelectMany(LoadsOn).Max(one => one.Situation);
        var (load, share, strengths) = (
            ends.Average(end => LoadsOn(end).Where(one => one.Situation == situation).Max(one => one.Loads[0].N)),
            basis.Foundations.TieShare(seismic),
            basis.Strengths(sheet.Member.FckMpa, situation)
        );
        var (top, bottom) = (known?.TopRatio ?? basis.Design.BeamTopRatio, known?.BottomRatio ?? basis.Design.BeamBottomRatio);
        var stated = known?.Bars is { Count: > 0 } bars
            ? bars.Where(bar => bar is { From: null, To: null }).Sum(bar => Math.PI * bar.Diameter * bar.Diameter / 4)
            : (top + bottom) * area;
        var steel = stated is > 0 ? stated.Value : basis.MaximumRatio * area;
        var working = new Working()
            .Add(strengths)
            .Add("Nd,mean", load, Unit.Force)
            .Add("Nt", share * load, Unit.Force, FormattableString.Invariant($"{share:0.###} Nd,mean"))
            .Add("As", steel, Unit.Area);
        sheet.Add(
            FoundationKinds.TieBeamForce,
            share * load,
            Math.Min(steel * strengths.Fyd, area * strengths.BlockStress),
            working: working
        );
        var hasLeastSizes = FoundationRules.TiesHaveLeastSizes(seismic);
        var leastSteel = hasLeastSizes ? 2 * SeismicFoundations.LeastTieRatio * area : 0;
        sheet.Require("tie", Math.Max(share * load / strengths.Fyd, leastSteel), Unit.Area);
        if (hasLeastSizes)
        {
            sheet.Add(FoundationKinds.TieBeamWidth, SeismicFoundations.LeastTieWidth, size.Width);
            sheet.Add(
                FoundationKinds.TieBeamDepth,
                SeismicFoundations.LeastTieDepth(seismic!.Storeys.GroupBy(storey => storey.Block).Max(block => block.Count())),
                size.Depth
            );
            sheet.Add(FoundationKinds.TieBeamSteel, SeismicFoundations.LeastTieRatio, new[] { top, bottom, steel / area / 2 }.Min()!.Value);
        }

        return sheet.Close(
            stated is > 0
                ? known?.Modelled == true
                    ? SteelSource.Modelled
                    : SteelSource.Stated
                : SteelSource.Maximum
        );
    }

    private List<BaseLoads> LoadsOn(LoadedFooting footing) =>
        _loads.TryGetValue(footing, out var known)
            ? known
            : _loads[footing] = loads.Ultimate([new([.. footing.Supports], footing.Stems[0].Centre.At(footing.Underside))]);
}
