using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>Whether the bars of a beam fit in it, with the gaps that concrete needs to pass between them.</summary>
internal static class BarRoom
{
    /// <summary>Of steel that is known only by its area.</summary>
    public static void Check(CheckSheet sheet, BeamSection section, FaceSteel steel)
    {
        foreach (var (face, area) in new[] { (section.Top, steel.Top), (section.Bottom, steel.Bottom) })
        {
            var layers = face.For(area);
            var working = new Working().Add("φ", layers.Bar, Unit.Millimetres).Add("n", layers.Across);
            sheet.Add(CheckKind.BarsFit, area, face.Room, working: working);
        }
    }

    /// <summary>Of each row of drawn bars. They may be bundled in pairs, and may have less cover than the settings give.</summary>
    public static void Check(CheckSheet sheet, BeamDemand beam, BeamSteel steel, BeamEnvelope envelope)
    {
        var stations = new[] { envelope.Sagging.Point, envelope.Hogging.Point }.OfType<BeamPoint>().Select(point => point.Station);
        var half = beam.Shape.Width / 2;
        foreach (var station in stations.DefaultIfEmpty())
        {
            var inside = steel.DrawnAt(station).Where(item => !beam.Shape.IsRectangle || Math.Abs(item.Bar.Y) < half);
            foreach (var row in inside.GroupBy(item => Math.Round(item.Bar.Z, 2)))
                CheckRow(sheet, [.. row], half, new(Place: BeamChecks.Place(sheet.Basis, beam, station)));
        }
    }

    private static void CheckRow(CheckSheet sheet, List<(Rebar Bar, double Diameter)> row, double halfWidth, Occasion occasion)
    {
        var (basis, area) = (sheet.Basis, row.Sum(item => item.Bar.Area));
        var side = Math.Clamp(row.Min(item => halfWidth - Math.Abs(item.Bar.Y) - item.Diameter / 2), 0, basis.Cover + basis.Link);
        var gaps = (row.Count - 1) / 2;
        var needed = row.Sum(item => item.Diameter) + gaps * basis.Bending.BarGaps(row.Max(item => item.Diameter)).Across;
        var clear = 2 * (halfWidth - side);
        var working = new Working().Add("n", row.Count).Add("b,nec", needed, Unit.Millimetres).Add("b,ef", clear, Unit.Millimetres);
        sheet.Add(CheckKind.BarsFit, area, area * clear / needed, occasion, working);
    }
}
