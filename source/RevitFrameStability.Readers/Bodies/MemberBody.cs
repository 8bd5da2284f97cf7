using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bodies;

/// <summary>A straight column, beam or brace.</summary>
internal sealed class MemberBody : ElementBody
{
    public MemberBody(LinearElement member)
    {
        var (start, run) = (member.Start.AsVector(), member.End.AsVector() - member.Start.AsVector());
        (Section, Length, IsBeam) = (SectionFigure.Of(member.Section), run.Length, member is Beam);
        var upright = member is Column ? Frame.About(start, run / Length, Vector3.UnitX) : Frame.OfBeam(start, run / Length);
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(member.Rotation));
        var turn = Frame.About(default, Vector3.UnitZ, new(cos, sin, 0));
        Axes = upright.Place(turn with { Origin = IsBeam ? -Section.Map(turn.Point).TopCentre() : default });
        Bounds = Bounds.Of([.. Axes.Points(Section.Outline), .. Axes.Raised(Length).Points(Section.Outline)]);
    }

    /// <summary>The section's own axes at the start of the member, with Z along it.</summary>
    public Frame Axes { get; }

    public Figure Section { get; }

    public double Length { get; }

    public bool IsBeam { get; }

    public override Bounds Bounds { get; }

    public override bool Contains(Vector3 point) =>
        Axes.Local(point) is var local && local.Z >= 0 && local.Z <= Length && Section.Contains(local);
}
