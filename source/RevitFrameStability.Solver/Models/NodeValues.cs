using System.Runtime.CompilerServices;

namespace RevitFrameStability.Solver.Models;

/// <summary>How a node moves, in global axes.</summary>
internal readonly record struct NodeDisplacement(Vector3 Translation, Vector3 Rotation)
{
    public double this[Dof dof] => dof < Dof.Rx ? Translation[(int)dof] : Rotation[dof - Dof.Rx];

    /// <summary>Reads a node from an array of six values a node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NodeDisplacement Read(ReadOnlySpan<double> values, int node) =>
        new(Vector3.Read(values, 6 * node), Vector3.Read(values, 6 * node + 3));
}

/// <summary>A force and a moment in global axes.</summary>
internal readonly record struct Wrench(Vector3 Force, Vector3 Moment)
{
    /// <summary>Reads a node from an array of six values a node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wrench Read(ReadOnlySpan<double> values, int node) =>
        new(Vector3.Read(values, 6 * node), Vector3.Read(values, 6 * node + 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(Span<double> values, int node)
    {
        Force.AddTo(values, 6 * node);
        Moment.AddTo(values, 6 * node + 3);
    }

    /// <summary>The same action about another point; <paramref name="arm"/> runs from that point to where this one acts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wrench WithArm(Vector3 arm) => new(Force, Moment + arm.Cross(Force));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wrench operator +(Wrench a, Wrench b) => new(a.Force + b.Force, a.Moment + b.Moment);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wrench operator -(Wrench a, Wrench b) => new(a.Force - b.Force, a.Moment - b.Moment);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wrench operator *(Wrench a, double factor) => new(a.Force * factor, a.Moment * factor);
}
