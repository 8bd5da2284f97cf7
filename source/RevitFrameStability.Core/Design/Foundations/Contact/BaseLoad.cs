using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Design.Foundations.Contact;

/// <summary>What the structure puts on the ground, about a point.</summary>
/// <param name="N">Downwards.</param>
/// <param name="Moment">N times the offset of its line of action, so that it points the way the base tilts.</param>
internal readonly record struct BaseLoad(double N, Point2 Shear = default, Point2 Moment = default, double Twist = 0)
{
    /// <summary>Each shear rides with the moment that it causes, as seismic combinations pair their signs.</summary>
    public MemberForces AsMemberForces => new(N, Shear.Y, Shear.X, Twist, Moment.X, Moment.Y);

    public static BaseLoad Of(MemberForces forces) => new(forces.N, new(forces.Vz, forces.Vy), new(forces.My, forces.Mz), forces.T);

    public static BaseLoad Of(Wrench load) => new(-load.Force.Z, load.Force.Plan(), new(load.Moment.Y, -load.Moment.X), load.Moment.Z);

    public static BaseLoad operator +(BaseLoad a, BaseLoad b) => new(a.N + b.N, a.Shear + b.Shear, a.Moment + b.Moment, a.Twist + b.Twist);

    public static BaseLoad operator *(BaseLoad a, double factor) =>
        new(a.N * factor, a.Shear * factor, a.Moment * factor, a.Twist * factor);

    /// <summary>About another point of the same level; <paramref name="arm"/> runs from there to here.</summary>
    public BaseLoad WithArm(Point2 arm) => this with { Moment = Moment + arm * N, Twist = Twist + arm.Cross(Shear) };
}

/// <summary>One combination, with a load for each group of supports asked for.</summary>
internal sealed record BaseLoads(string Name, DesignSituation Situation, BaseLoad[] Loads);
