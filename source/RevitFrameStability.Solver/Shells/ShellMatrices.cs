using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Shells;

/// <summary>The matrices of a shell in global axes, shared by all shells that differ from it only by a translation.</summary>
internal sealed class ShellMatrices
{
    private readonly ShellRigidity _rigidity;
    private readonly int _straightEdges;
    private readonly double[] _meanMembrane;
    private StrainRows[]? _resultants;

    public ShellMatrices(ShellGeometry geometry, ShellRigidity rigidity, int straightEdges)
    {
        (Geometry, _rigidity, _straightEdges) = (geometry, rigidity, straightEdges);
        Size = 6 * geometry.Count;
        Stiffness = new double[Size * Size];
        AreaShares = new double[geometry.Count];
        Sway = new(geometry);
        _meanMembrane = new double[3 * Size];
        foreach (var (strains, point) in Strains().Zip(geometry.Points))
        {
            var resultants = strains.Resultants(rigidity);
            strains.AddProduct(Stiffness, resultants, point.Weight);
            Vectors.AddScaled(AreaShares, point.Values, point.Weight);
            for (var i = 0; i < 3; i++)
                Vectors.AddScaled(_meanMembrane.AsSpan(i * Size, Size), resultants[(Strain)i], point.Weight / geometry.Area);
        }
    }

    public ShellGeometry Geometry { get; }

    public int Size { get; }

    public double[] Stiffness { get; }

    /// <summary>The area whose load goes to each corner.</summary>
    public double[] AreaShares { get; }

    public ShellSway Sway { get; }

    /// <param name="motion">Six values a corner.</param>
    public MembraneForces MeanMembraneForces(ReadOnlySpan<double> motion)
    {
        Span<double> forces = stackalloc double[3];
        Vectors.Multiply(_meanMembrane, motion, forces);
        return new(forces[0], forces[1], forces[2]);
    }

    /// <param name="corner">Null for the mean over the shell.</param>
    public ShellResultants Resultants(ReadOnlySpan<double> motion, int? corner)
    {
        // Kept only once asked for: most analyses need nodal forces alone.
        var rows = _resultants ??= Array.ConvertAll(Strains(), strains => strains.Resultants(_rigidity));
        Span<double> sum = stackalloc double[6];
        Span<double> atPoint = stackalloc double[6];
        Vector3 shear = default;
        for (var p = 0; p < rows.Length; p++)
        {
            for (var i = 0; i < 6; i++)
                atPoint[i] = Vectors.Dot(rows[p][(Strain)i], motion);
            Vectors.AddScaled(sum, atPoint, corner is { } at ? Geometry.Extrapolation(at, p) : Geometry.Points[p].Weight / Geometry.Area);

            // Q = ∇(Mx + My) / (1 + ν). The plate's own shear strain misses the share that twisting moments carry when it is thin.
            for (var other = 0; other < rows.Length; other++)
                shear +=
                    Geometry.MeanGradient(other)
                    * (Geometry.Extrapolation(other, p) * (atPoint[3] + atPoint[4]) / (1 + _rigidity.PoissonRatio));
        }

        return new(sum[0], sum[1], sum[2], sum[3], sum[4], sum[5], shear.X, shear.Y);
    }

    private StrainRows[] Strains()
    {
        var rows = Array.ConvertAll(Geometry.Points, _ => new StrainRows(Geometry.Count));
        if (Geometry.Count == 3)
            TriangleMembrane.Fill(rows, Geometry, _rigidity.PoissonRatio, _straightEdges);
        else
            QuadrilateralMembrane.Fill(rows, Geometry, _rigidity.PoissonRatio);
        if (_rigidity.Bending > 0)
            PlateBending.Fill(rows, Geometry, _rigidity);
        foreach (var point in rows)
            point.ToGlobal(Geometry);
        return rows;
    }
}
