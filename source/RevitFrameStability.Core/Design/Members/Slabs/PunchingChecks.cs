using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Slabs;

internal static class PunchingChecks
{
    public static MemberResult Run(CheckSheet sheet, PunchingDemand joint)
    {
        var (basis, rules) = (sheet.Basis, sheet.Basis.Shear);
        var section = SlabSection.Of(basis, joint, joint.Thickness);
        var perimeter = joint.Perimeter with { Depth = section.Strip.EffectiveDepth };
        var gain = basis.AllowsPunchingLinks ? rules.PunchingGain(joint.Thickness) : 1;
        var place = SlabChecks.Place(basis, joint.At);
        foreach (var situation in joint.Loads.GroupBy(load => load.Situation))
        {
            var strengths = basis.Strengths(joint.FckMpa, situation.Key);
            var crushing = situation.MaxBy(load => rules.PunchingAtFace(strengths, perimeter, Math.Abs(load.Force), Stress(load)).Stress);
            var (atFace, limit) = rules.PunchingAtFace(strengths, perimeter, Math.Abs(crushing.Force), Stress(crushing));
            if (!joint.IsRoundPanel)
                sheet.Add(CheckKind.PunchingFace, atFace, limit, new(crushing.Combination, place), Show(crushing).Add(strengths));

            // A column that stands on the slab stretches its bottom face.
            var worst = situation.MaxBy(Stress);
            var (stress, ratio) = (Stress(worst), section.Ratio(worst.Force >= 0));
            var working = Show(worst).Add("u", perimeter.Length, Unit.Length);
            if (joint.Concentration > 1)
                working.Add("β", joint.Concentration);
            working
                .Add("τSd", stress, Unit.Stress, joint.Concentration > 1 ? "β FSd/(u d)" : "FSd/(u d) + K MSd/(Wp d)")
                .Add("ρ", ratio, Unit.Percent);
            var resistance = rules.PunchingStress(strengths, perimeter.Depth, ratio, working);
            sheet.Add(CheckKind.Punching, stress, gain * resistance, new(worst.Combination, place), working.Add("kmax", gain));
            var (needsLinks, isTooThin) = (stress > resistance, stress > gain * resistance);
            if (section.Known(worst.Force >= 0) is not null && needsLinks && !isTooThin)
            {
                // The links below are those that go with the steel that it has.
                section.Require(sheet, worst.Force >= 0, ratio);
            }
            else if (!isTooThin)
            {
                // What is required is the least that serves, with the links that go with that.
                double Resistance(double steelRatio) => rules.PunchingStress(strengths, perimeter.Depth, steelRatio, null);
                var least = ShearSteel.LeastRatio(Resistance, needsLinks ? stress / gain : stress, ratio);
                section.Require(sheet, worst.Force >= 0, least);
                resistance = Resistance(least);
            }

            if (needsLinks)
            {
                var links = rules.PunchingLinks(strengths, stress, resistance, perimeter, joint.Thickness);
                sheet.Require(SteelCodes.PunchingLinks, isTooThin ? double.PositiveInfinity : links, Unit.Area);
            }
        }

        if (joint.RestsOnColumn)
            SlabChecks.CheckThickness(sheet, joint.Thickness, [joint.IsRoundPanel ? SlabKind.BesideCapitals : SlabKind.Flat]);
        return sheet.Close(section.Source);

        double Stress(PunchingLoad load) =>
            joint.Concentration * perimeter.Stress(Math.Abs(load.Force), load.AlongFirst, load.AlongSecond, rules.AddsPunchingMoments);

        Working Show(PunchingLoad load) =>
            new Working()
                .Add("c1", perimeter.First, Unit.Length)
                .Add("c2", perimeter.Second, Unit.Length)
                .Add("d", perimeter.Depth, Unit.Length)
                .Add("FSd", load.Force, Unit.Force)
                .Add("MSd1", load.AlongFirst, Unit.Moment)
                .Add("MSd2", load.AlongSecond, Unit.Moment);
    }
}
