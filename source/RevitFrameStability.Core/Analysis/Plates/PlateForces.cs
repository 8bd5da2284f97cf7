using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Analysis.Plates;

/// <summary>Moments for each metre of a slab, along the building's axes. Sagging is positive, and Mx stresses the bars along X.</summary>
internal readonly record struct PlateMoments(double Mx, double My, double Mxy)
{
    public static PlateMoments operator +(PlateMoments a, PlateMoments b) => new(a.Mx + b.Mx, a.My + b.My, a.Mxy + b.Mxy);

    public static PlateMoments operator *(PlateMoments a, double factor) => new(a.Mx * factor, a.My * factor, a.Mxy * factor);

    /// <summary>The greater principal moment, if it sags.</summary>
    public double Sagging => Math.Max(0, (Mx + My) / 2 + Radius);

    /// <summary>The lesser principal moment, if it hogs, as a positive number.</summary>
    public double Hogging => Math.Max(0, Radius - (Mx + My) / 2);

    private double Radius => Math.Sqrt((Mx - My) * (Mx - My) / 4 + Mxy * Mxy);
}

/// <summary>The forces at a station of a slab.</summary>
internal readonly record struct PlateForces(PlateMoments Moments, Point2 Shear)
{
    /// <summary>Combinations and modes are summed in rows of six numbers. This is the only place that knows which is which.</summary>
    public MemberForces AsRow() => new(0, Shear.X, Shear.Y, Moments.Mxy, Moments.Mx, Moments.My);

    public static PlateForces FromRow(in MemberForces row) => new(new(row.My, row.Mz, row.T), new(row.Vy, row.Vz));
}

/// <summary>The forces of one ultimate combination at each station of a deck.</summary>
internal readonly struct PlateCombination(CombinationForces rows)
{
    public string Name => rows.Name;

    public DesignSituation Situation => rows.Situation;

    public PlateForces this[int station] => PlateForces.FromRow(rows.Stations[station]);
}
