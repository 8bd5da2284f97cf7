using Autodesk.Revit.DB;
using RevitFrameStability.Revit.Editing;

namespace RevitFrameStability.Revit.WriteBack;

/// <summary>Draws colour scales in a plan or drafting view, as swatches with captions.</summary>
internal sealed class Legend(DrawingTarget target)
{
    /// <summary>Metres on paper.</summary>
    private const double RowHeight = 0.007;
    private Names? _typeNames;

    public void Draw(View view, XYZ topLeft, IEnumerable<ColourScale> scales)
    {
        var row = (RowHeight * view.Scale).Feet();
        var (down, right) = (new XYZ(0, -row, 0), new XYZ(row, 0, 0));
        var at = topLeft;
        foreach (var scale in scales)
        {
            target.Note(view, at, target.Log.Text("legend." + scale.Key));
            foreach (var band in scale.Bands.Append(ColourScale.Unchecked))
            {
                at += down;
                Swatch(view, band, [at, at + right * 1.5, at + right * 1.5 + down * 0.7, at + down * 0.7]);
                target.Note(view, at + right * 2, CaptionOf(band));
            }

            at += down * 2;
        }
    }

    private string CaptionOf(ColourBand band) =>
        band == ColourScale.Unchecked ? target.Log.Text("legend.unchecked")
        : band == ColourScale.NeedsInput ? target.Log.Text("status.needsInput")
        : band.Code;

    private void Swatch(View view, ColourBand band, XYZ[] corners)
    {
        if (RegionType(band) is not { } type)
            return;
        var sides = corners.Select(Curve (corner, i) => Line.CreateBound(corner, corners[(i + 1) % corners.Length]));
        FilledRegion.Create(target.Document, type.Id, view.Id, [CurveLoop.Create([.. sides])]);
    }

    private FilledRegionType? RegionType(ColourBand band)
    {
        var colour = Convert.ToHexString([band.Red, band.Green, band.Blue]);
        if (target.Own.Find<FilledRegionType>("swatch " + colour) is { } known)
            return known;
        if (
            target.Document.GetElement(target.Document.GetDefaultElementTypeId(ElementTypeGroup.FilledRegionType))
            is not FilledRegionType model
        )
            return null;
        var type = (FilledRegionType)model.Duplicate((_typeNames ??= new(target.Document.All<FilledRegionType>())).Claim("FS " + colour));
        (type.ForegroundPatternId, type.ForegroundPatternColor) = (target.SolidFill, DrawingTarget.ColourOf(band));
        return target.Own.Adopt("swatch " + colour, type);
    }
}
