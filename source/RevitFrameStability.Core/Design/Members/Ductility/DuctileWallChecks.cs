using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Ductility;

/// <summary>A ductile wall: piers that stand one on another, from the base up. Every pier must have seismic combinations.</summary>
internal sealed class DuctileWallChecks(DesignBasis basis, DuctileStructure structure, IReadOnlyList<StackedPier> stack)
{
    /// <summary>The height over the length past which a wall is slender, 5.4.2.4(4).</summary>
    private const double Slender = 2;

    /// <summary>The tension shift over the length: z·cot θ, with z = 0.8 lw and struts at 45°.</summary>
    private const double Shift = 0.8;

    private readonly WallDemand _base = stack[0].Pier;
    private readonly double _height = stack[^1].Level + stack[^1].Pier.Height;

    private double CriticalHeight => DuctileWalls.CriticalHeight(_base.Shape.Depth, _height, _base.AboutZ.ClearLength, structure.Storeys);

    public IEnumerable<(MemberDemand Part, MemberResult Result)> Run() =>
        stack.Select(item => ((MemberDemand)item.Pier, Check(item.Pier, item.Level)));

    private static double DesignShear(WallDemand pier) =>
        DuctileWalls.ShearFactor * Math.Max(pier.SeismicPeak(0, at => at.Vz), pier.SeismicPeak(^1, at => at.Vz));

    private MemberResult Check(WallDemand pier, double level)
    {
        var (sheet, strengths) = (new CheckSheet(basis, pier), basis.Strengths(pier.FckMpa, DesignSituation.Seismic));
        var (least, most) = pier.SeismicRange(0, at => at.N);

        // Joined walls are one wall, 5.4.3.4.1(4), whose overturning is no axial force of its own.
        var axial = pier.HeldEdges > 0 ? (least + most) / 2 : most;
        var axialRatio = axial / (pier.Shape.Area * strengths.Fcd);
        var working = new Working()
            .Add(strengths)
            .Add("NEd", axial, Unit.Force)
            .Add("Ac", pier.Shape.Area, Unit.Area)
            .Add("νd", axialRatio, "NEd/(Ac fcd)");
        sheet.Add(DuctilityKinds.AxialLimit, axialRatio, DuctileWalls.AxialLimit, working: working);
        sheet.Add(DuctilityKinds.WallThickness, DuctileWalls.LeastWeb(pier.AboutZ.ClearLength), Math.Round(pier.Shape.Width, 3));
        CheckShear(sheet, pier, level);
        if (_height > Slender * _base.Shape.Depth && level > 0)
            CheckEnvelope(sheet, pier, level, [least, most]);
        if (level < CriticalHeight - 0.01 && pier.HeldEdges < 2)
            CheckBoundary(sheet, pier, strengths, axialRatio, least);
        return sheet.Close(null);
    }

    private void CheckShear(CheckSheet sheet, WallDemand pier, double level)
    {
        var shear = DesignShear(pier);
        var derivation = new Working()
            .Add("V′Ed", shear / DuctileWalls.ShearFactor, Unit.Force)
            .Add("VEd", shear, Unit.Force, "1.5 V′Ed", "5.4.2.4(7)");
        if (structure.IsDual && _height > Slender * _base.Shape.Depth)
        {
            var atThird = DesignShear(stack.Last(item => item.Level <= _height / 3).Pier);
            shear = Math.Max(shear, DuctileWalls.EnvelopeShear(DesignShear(_base), atThird, level, _height));
            derivation.Add("Venv", shear, Unit.Force, clause: "5.4.2.4(8)");
        }

        sheet.Require(
            SteelCodes.Horizontal,
            SeismicForces.CheckShear(sheet, pier, WallChecks.WebOf(basis, pier), ShearAxis.Z, shear, derivation),
            Unit.AreaPerMetre
        );
    }

    private void CheckEnvelope(CheckSheet sheet, WallDemand pier, double level, double[] axials)
    {
        var (atBase, atTop) = (_base.SeismicPeak(0, at => at.My), stack[^1].Pier.SeismicPeak(^1, at => at.My));
        var moment = DuctileWalls.EnvelopeMoment(atBase, atTop, level, _height, Shift * _base.Shape.Depth);
        var name = basis.Texts.Text("load.capacityDesign");
        var loaded = pier with
        {
            Combinations =
            [
                .. axials.Select(axial => new CombinationForces(name, DesignSituation.Seismic, [new() { N = axial, My = moment }])),
            ],
        };
        var steel = ColumnSteel.Of(basis, pier);
        var required = new ColumnBending(basis, loaded, steel.Layout).Check(sheet, DuctilityKinds.WallEnvelope, steel.Area, 0);
        sheet.Require(SteelCodes.Vertical, required / pier.Shape.Depth, Unit.AreaPerMetre);
    }

    private void CheckBoundary(CheckSheet sheet, WallDemand pier, DesignStrengths strengths, double axialRatio, double leastAxial)
    {
        var (thickness, length) = (pier.Shape.Width, pier.Shape.Depth);
        var boundary = DuctileWalls.LeastBoundaryLength(length, thickness);
        if (axialRatio > DuctileWalls.UnconfinedAxialLimit)
        {
            // With its bending steel at its ends, the web needs only the least; known steel is taken as spread along it.
            var steel = ColumnSteel.Of(basis, pier);
            var web = steel.IsKnown ? steel.Area : basis.Columns.MinimumSteel(strengths, pier.Shape.Area, 0, true);
            var withWeb = axialRatio + web * strengths.Fyd / (pier.Shape.Area * strengths.Fcd);
            boundary = Math.Clamp(ConfinedLength(strengths, pier, boundary, withWeb), Math.Min(boundary, length / 2), length / 2);
            var hoops = new Hoops(basis, strengths, thickness, boundary, basis.Bar, null);
            hoops.CheckSpacing(sheet);
            hoops.CheckConfinement(sheet, structure.CurvatureDuctility, withWeb);
            var isLong = boundary > DuctileWalls.LongBoundary(length, thickness);
            sheet.Add(
                DuctilityKinds.WallThickness,
                DuctileWalls.LeastBoundaryThickness(pier.AboutZ.ClearLength, isLong),
                Math.Round(thickness, 3)
            );
        }

        var ends = DuctileWalls.BoundarySteel(pier.SeismicPeak(0, at => at.My), leastAxial, length - boundary, strengths.Fyd);
        sheet.Require(DuctilityKinds.Boundary, Math.Max(ends, DuctileWalls.BoundaryMinimumRatio * boundary * thickness), Unit.Area);
        sheet
            .Detailing.Add("hcr", CriticalHeight, Unit.Length, clause: "EN 1998-1, 5.4.3.4.2(1)")
            .Add("lc", boundary, Unit.Length, "xu (1 − εcu2/εcu2,c) ≥ max(0.15 lw, 1.5 bw)", "EN 1998-1, 5.4.3.4.2(6)");
    }

    /// <summary>With just the confinement that is required: more would only lengthen it.</summary>
    private double ConfinedLength(DesignStrengths strengths, WallDemand pier, double boundary, double axialRatio)
    {
        var core = new Hoops(basis, strengths, pier.Shape.Width, boundary, basis.Bar, null).Core;
        var strain = DuctileWalls.ConfinedStrain(
            Math.Max(0, core.Required(strengths, structure.CurvatureDuctility, axialRatio, pier.Shape.Width))
        );
        return DuctileWalls.ConfinedLength(DuctileWalls.NeutralAxis(axialRatio, pier.Shape.Depth, pier.Shape.Width, core.Width), strain);
    }
}
