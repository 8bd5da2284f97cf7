using RevitFrameStability.Core.Basis;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Analysis;

/// <summary>Forces at a section, in kN and kN·m. Y runs along its width and Z along its depth, upwards in a beam.</summary>
/// <param name="N">Compression is positive.</param>
/// <param name="Vy">Along Y, with Mz. The signs of shears and torsion play no part.</param>
/// <param name="Vz">Along Z, with My.</param>
/// <param name="T">Torsion.</param>
/// <param name="My">Positive compresses the +Z side: sagging in a beam.</param>
/// <param name="Mz">Positive compresses the +Y side.</param>
internal readonly record struct MemberForces(double N, double Vy, double Vz, double T, double My, double Mz)
{
    public SectionForces OnSection => new(N, My, Mz);

    public MemberForces Plus(in MemberForces other, double factor) =>
        new(
            N + factor * other.N,
            Vy + factor * other.Vy,
            Vz + factor * other.Vz,
            T + factor * other.T,
            My + factor * other.My,
            Mz + factor * other.Mz
        );
}

/// <summary>The forces of one ultimate combination at each station of a member, global second-order effects included.</summary>
internal sealed record CombinationForces(string Name, DesignSituation Situation, MemberForces[] Stations);
