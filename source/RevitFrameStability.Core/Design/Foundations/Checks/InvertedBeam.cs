using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Checks;

/// <summary>A footing between the columns that it carries: a rigid beam that the soil pushes up and the columns hold down.</summary>
internal sealed class InvertedBeam(CheckSheet sheet, StripChecks strip, Bearing bearing, IReadOnlyList<BearingState> states)
{
    public const string TopCode = "topAlong";

    private const int Stations = 60;

    private readonly Interval _across = bearing.Plan.Extent(bearing.Along.Left);
    private readonly List<Interval> _stems = [.. bearing.Stems.Select(stem => stem.Plan.Extent(bearing.Along))];

    public void Lengthwise()
    {
        var length = bearing.Plan.Extent(bearing.Along);
        var all = length.Divide(length.Length / Stations).Select(part => part.From).ToList();
        List<double> ClearOf(double distance) =>
            [
                .. all.Concat(_stems.SelectMany(stem => new[] { stem.From - distance, stem.To + distance }))
                    .Where(x =>
                        x > length.From
                        && x < length.To
                        && _stems.TrueForAll(stem => x <= stem.From - distance + 1e-9 || x >= stem.To + distance - 1e-9)
                    ),
            ];
        var (faces, sheared) = (ClearOf(0), ClearOf(strip.Depth));
        Occasion At(BearingState state, double x) => new(state.Name, sheet.Basis.Texts.Text("place.along", x - length.From));
        foreach (var situation in states.GroupBy(state => state.Situation).Where(_ => faces.Count > 0))
        {
            var moments = faces.SelectMany(x => Cuts(situation, x)).ToList();
            var (bottom, top) = (moments.MaxBy(cut => cut.Moment / cut.Width), moments.MinBy(cut => cut.Moment / cut.Width));
            strip.Bending(
                FoundationKinds.Sagging,
                ConcreteChecks.AlongCode,
                false,
                Math.Max(0, bottom.Moment) / bottom.Width,
                situation.Key,
                At(bottom.State, bottom.X),
                Show(bottom)
            );
            strip.Bending(
                FoundationKinds.Hogging,
                TopCode,
                true,
                Math.Max(0, -top.Moment) / top.Width,
                situation.Key,
                At(top.State, top.X),
                Show(top)
            );
            if (
                sheared.SelectMany(x => Cuts(situation, x)).OrderByDescending(cut => Math.Abs(cut.Shear) / cut.Width).FirstOrDefault() is
                { State: not null } worst
            )
                Shear(worst, At(worst.State, worst.X));
        }
    }

    private static Working Show(Cut cut) => new Working().Add("Md", Math.Abs(cut.Moment), Unit.Moment).Add("b", cut.Width, Unit.Length);

    /// <summary>From the forces beyond the cut. A positive moment stretches the bottom.</summary>
    private IEnumerable<Cut> Cuts(IEnumerable<BearingState> situation, double x)
    {
        const double sliver = 1e-4;
        var width =
            ConvexClipping
                .MomentsInside(bearing.Plan.Rings(), Plans.Window(bearing.Along, new(x - sliver / 2, x + sliver / 2), _across))
                .Total / sliver;
        foreach (var state in width > 0.01 ? situation : [])
        {
            var (shear, moment) = state.Beyond(bearing.Along, x, _across);
            foreach (var (stem, load) in bearing.Stems.Zip(state.StemLoads).Where(pair => pair.First.Centre.Dot(bearing.Along) > x))
                (shear, moment) = (shear - load.N, moment - load.N * (stem.Centre.Dot(bearing.Along) - x) - load.Moment.Dot(bearing.Along));
            yield return new(state, x, width, shear, moment);
        }
    }

    /// <summary>Links are asked for only where the concrete alone will not do.</summary>
    private void Shear(Cut cut, Occasion occasion)
    {
        var (shear, situation) = (Math.Abs(cut.Shear), cut.State.Situation);
        if (shear <= cut.Width * strip.ShearResistance(cut.Moment < 0, situation))
        {
            var steelCode = cut.Moment < 0 ? TopCode : ConcreteChecks.AlongCode;
            strip.Shear(CheckKind.ShearWithoutLinks, cut.Moment < 0, shear / cut.Width, situation, occasion, steelCode);
            return;
        }

        var (working, strengths) = (new Working(), strip.Strengths(situation));
        var web = sheet.Basis.Shear.Web(
            strip.Section.Strip with
            {
                Width = cut.Width,
            },
            strengths,
            new WebForces(shear, 0, 0, 0),
            0,
            working
        );
        sheet.Add(CheckKind.ShearStrut, shear, web.Strut, occasion, working);
        sheet.Require(SteelCodes.Links, Math.Max(web.Links, sheet.Basis.Shear.MinimumLinks(strengths, cut.Width)), Unit.AreaPerMetre);
    }

    private readonly record struct Cut(BearingState State, double X, double Width, double Shear, double Moment);
}
