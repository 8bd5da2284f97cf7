using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Columns;

internal static class WallChecks
{
    /// <summary>Below it a wall has no local second order, NBR 6118 15.9.2.</summary>
    private const double SlenderWall = 35;

    /// <summary>A section over this many times as long as it is thick is a wall's, NBR 6118 14.4.2.4.</summary>
    private const double LongSection = 5;

    public static MemberResult Run(CheckSheet sheet, WallDemand wall)
    {
        var (basis, thickness, length) = (sheet.Basis, wall.Shape.Width, wall.Shape.Depth);
        var steel = ColumnSteel.Of(basis, wall);
        var bending = new ColumnBending(basis, wall, steel.Layout);
        var ratio = ColumnChecks.CheckBending(sheet, CheckKind.WallBending, wall, steel, bending) / wall.Shape.Area;
        if (HasEndStrips(basis, length, bending.AboutZ))
            ratio = Math.Max(ratio, CheckEndStrips(sheet, wall, steel.Area / wall.Shape.Area, basis.WallAxisDistance));
        sheet.Require(SteelCodes.Vertical, ratio * thickness, Unit.AreaPerMetre);
        foreach (var size in wall.IsParapet ? [] : basis.Columns.LeastSizes(thickness, null))
            sheet.Add(size.Kind, size.Least, size.Given);

        var level = new WebShear(sheet, wall, WebOf(basis, wall), ShearAxis.Z) { Factor = basis.Columns.ForceFactor(thickness) }
            .Check()
            .Links;
        sheet.Require(SteelCodes.Horizontal, Math.Max(level, basis.Columns.WallHorizontalRatio(ratio) * thickness), Unit.AreaPerMetre);
        CheckShearAcross(sheet, wall, steel);
        sheet.Detailing.Add("c", basis.Cover, Unit.Millimetres);
        return sheet.Close(steel.Source);
    }

    public static MemberResult Run(CheckSheet sheet, CoreDemand core)
    {
        var steel = ColumnSteel.Of(sheet.Basis, core);
        foreach (var situation in core.Combinations.GroupBy(combination => combination.Situation))
        {
            var points = situation
                .SelectMany(combination => combination.Stations, (combination, at) => (combination.Name, Load: at.OnSection))
                .ToArray();
            var strengths = sheet.Basis.Strengths(core.FckMpa, situation.Key);
            var (utilisation, index) = sheet
                .Basis.Surfaces.Of(core.Shape, steel.Layout, strengths)
                .Worst([.. points.Select(point => point.Load)], steel.Area);
            var working = new Working().Add(strengths).Add("Ac", core.Shape.Area, Unit.Area).Add("As", steel.Area, Unit.Area);
            sheet.AddScaled(CheckKind.CoreBending, points[index].Load, core.LeastSide, utilisation, new(points[index].Name), working);
        }

        return sheet.Close(steel.Source);
    }

    /// <summary>In its own plane. The steel is spread along a wall, so its lever arm, 0.9 d, is 0.8 of the length.</summary>
    public static FlexuralSection WebOf(DesignBasis basis, WallDemand wall) =>
        new(wall.Shape.Width, wall.Shape.Depth, wall.Shape.Depth * 0.8 / 0.9, basis.WallAxisDistance);

    /// <param name="basis">Of the run.</param>
    /// <param name="length">In plan.</param>
    /// <param name="across">The plane in which it buckles across its thickness.</param>
    public static bool HasEndStrips(DesignBasis basis, double length, BucklingPlane across) =>
        basis.Columns.ChecksStrips && across.Slenderness >= SlenderWall && length > LongSection * across.Depth;

    /// <summary>
    /// Each end of the pier as a column, under its share of a straight-line distribution of stress. Returns the steel ratio required.
    /// </summary>
    public static double CheckEndStrips(CheckSheet sheet, WallDemand wall, double ratio, double axisDistance)
    {
        var length = wall.Shape.Depth;
        var width = WallBuckling.StripWidth(wall.Shape.Width);
        var (share, lever) = (width / length, 6 * (length - width) / (length * length));
        var strip = wall with
        {
            Shape = SectionShape.Rectangle(wall.Shape.Width, width),
            WholeLength = length,

            // The rest of the wall holds the strip in its plane.
            AboutY = new(width),
            Combinations =
            [
                .. wall.Combinations.Select(combination =>
                    combination with
                    {
                        Stations =
                        [
                            .. combination.Stations.Select(at => new MemberForces(
                                share * Math.Max(0, at.N + lever * Math.Abs(at.My)),
                                0,
                                0,
                                0,
                                0,
                                share * at.Mz
                            )),
                        ],
                    }
                ),
            ],
        };
        var layout = sheet.Basis.Surfaces.AroundFaces(strip.Shape, axisDistance);
        return new ColumnBending(sheet.Basis, strip, layout).Check(sheet, CheckKind.WallStrip, ratio * strip.Shape.Area, 0)
            / strip.Shape.Area;
    }

    private static void CheckShearAcross(CheckSheet sheet, WallDemand wall, ColumnSteel steel)
    {
        var (basis, length) = (sheet.Basis, wall.Shape.Depth);
        var depth = Math.Max(wall.Shape.Width - basis.WallAxisDistance, wall.Shape.Width / 2);
        var ratio = steel.Area / 2 / (length * depth);
        foreach (var situation in wall.Combinations.GroupBy(combination => combination.Situation))
        {
            var worst = situation.MaxBy(Shear)!;
            var strengths = basis.Strengths(wall.FckMpa, situation.Key);

            // Compression is not counted on: the combination with the most shear need not be the one with the least of it.
            var working = new Working().Add(strengths).Add("d", depth, Unit.Length).Add("ρ", ratio, Unit.Percent);
            var stress = basis.Shear.StressWithoutLinks(strengths, depth, ratio, 0, working);
            sheet.Add(CheckKind.ShearWithoutLinks, Shear(worst) / length, stress * depth, new(worst.Name), working);
            if (!steel.IsKnown && Shear(worst) / length <= stress * depth)
            {
                var least = ShearSteel.LeastRatio(
                    trial => basis.Shear.StressWithoutLinks(strengths, depth, trial, 0, null),
                    Shear(worst) / (length * depth),
                    ratio
                );
                sheet.Require(SteelCodes.Vertical, 2 * least * depth, Unit.AreaPerMetre);
            }
        }

        static double Shear(CombinationForces combination) =>
            Math.Max(Math.Abs(combination.Stations[0].Vy), Math.Abs(combination.Stations[^1].Vy));
    }
}
