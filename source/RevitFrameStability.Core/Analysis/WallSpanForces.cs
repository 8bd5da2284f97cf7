using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>
/// The forces of a wall that spans, from the upright forces between its shells alone. Its level forces would miss the tie, since a rigid
/// floor takes that without stretching.
/// </summary>
internal static class WallSpanForces
{
    /// <summary>A hung load is shared by the bars within this distance to each side, in metres.</summary>
    private const double HangerReach = 0.5;

    /// <summary>
    /// At the start and the end of each slice. Vz is the shear; My the moment, with no help from continuity; and N the load on each metre
    /// of the underside, which is negative where it hangs.
    /// </summary>
    public static MemberForces[] Forces(this WallSpan span, StaticResponse response)
    {
        var slices = span.Slices;
        double Upwards(int shell, int corner) => response.Shell(shell).NodalForce(corner).Force.Z;
        var shears = slices.Select(slice => slice.Shells.Sum(shell => Upwards(shell, 0) + Upwards(shell, 3))).ToArray();
        var (along, moments, onFoot) = (new double[slices.Count + 1], new double[slices.Count + 1], new double[slices.Count + 1]);
        for (var i = 0; i < slices.Count; i++)
        {
            (along[i + 1], moments[i + 1]) = (along[i] + slices[i].Plan.Length, moments[i] + shears[i] * slices[i].Plan.Length);
            if (i > 0)
                onFoot[i] = Upwards(slices[i - 1].Shells[0], 1) + Upwards(slices[i].Shells[0], 0);
        }

        double Moment(int line) =>
            !span.IsOverhang ? moments[line] - moments[^1] * along[line] / along[^1]
            : span.StartIsBorne ? moments[line] - moments[^1]
            : moments[line];

        double OnUnderside(int line)
        {
            var near = Enumerable.Range(1, slices.Count - 1).Where(i => Math.Abs(along[i] - along[line]) <= HangerReach + 1e-6).ToList();
            var length = near.Sum(i => along[i + 1] - along[i - 1]) / 2;
            return near.Sum(i => onFoot[i]) / Math.Max(2 * HangerReach, length);
        }

        MemberForces At(int slice, int line) => new(OnUnderside(line), 0, shears[slice], 0, Moment(line), 0);
        return [.. Enumerable.Range(0, slices.Count).SelectMany(slice => new[] { At(slice, slice), At(slice, slice + 1) })];
    }
}
