using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Design.Refined;

/// <summary>
/// Example 2 of Corelhano (2025), UFSCar: 3 × 2 bays of 5 m and six storeys of 4.40 m, under its combination 2. The beams, which the
/// thesis gives only by area, are taken as 14 × 50 cm.
/// </summary>
/// <param name="Width">Of the columns along the wind, cm.</param>
/// <param name="Depth">Across it.</param>
internal sealed record SixStoreyBuilding(int Width, int Depth, int Fck)
{
    public const double StoreyHeight = 4.4;

    // Design loads in kN/m, table 5-18. They are given as permanent load, so that the printed combination is the one that governs.
    private const double LoadFactor = 1.4;
    private static readonly (double End, double Middle) EdgeAlongX = (18.97, 17.41),
        InnerAlongX = (37.27, 31.85);
    private static readonly (double Edge, double Inner) AlongY = (18.97, 36.71);

    // Characteristic, as printed in table 5-16.
    private static readonly double[] Wind = [51.7, 55.6, 58.02, 59.8, 61.22, 62.4];

    public static IEnumerable<SixStoreyBuilding> All =>
        from column in new[] { (19, 76), (27, 54), (38, 38) }
        from fck in new[] { 25, 40, 70 }
        select new SixStoreyBuilding(column.Item1, column.Item2, fck);

    public int Storeys { get; init; } = 6;

    public Section Beams { get; init; } = Section.Rectangle(0.14, 0.5);

    public CheckSettings Ordinary =>
        new()
        {
            Edition = NbrEdition.Year2014,
            Concrete = new() { GlobalModulus = GlobalModulus.RaisedSecant },
            Loads = new()
            {
                SelfWeight = false,
                Dead = 0,
                Live = 0,
            },
            Wind = new()
            {
                ForcesX = Wind[..Storeys],
                ForcesY = new double[Storeys],
                Eccentricity = 0,
            },
            OutOfPlumb = OutOfPlumbRule.Never,
            Model = new()
            {
                Slabs = SlabModel.Diaphragm,
                RigidJoints = false,
                AxisAngle = 0,
            },
            Design = new()
            {
                Cover = 0.03,
                MaximumRatio = 0.08,
                CompressionRatio = 0.02,
            },
        };

    /// <summary>With the thesis's γf3 of 1.</summary>
    public CheckSettings Refined =>
        Ordinary with
        {
            Analysis = AnalysisKind.Refined,
            Refined = new() { GammaF3 = 1 },
        };

    private IEnumerable<int> Floors => Enumerable.Range(1, Storeys);

    public Building Build()
    {
        var heads = (
            from floor in Floors
            from y in new[] { 0, 5, 10 }
            from x in new[] { 0, 5, 10, 15 }
            select (Id: $"P{1 + x / 5 + 4 * y / 5}-{floor}", At: new Point3(x, y, floor * StoreyHeight))
        ).ToList();
        return new()
        {
            Materials = [new() { Id = "C", Fck = Fck }],
            Columns =
            [
                .. heads.Select(head => new Column
                {
                    Id = head.Id,
                    Material = "C",
                    Start = head.At with { Z = head.At.Z - StoreyHeight },
                    End = head.At,
                    Section = Section.Rectangle(Width / 100.0, Depth / 100.0),
                }),
            ],
            Beams = [.. heads.SelectMany(head => BeamsFrom(head.Id, head.At))],
            Slabs =
            [
                .. Floors.Select(floor => new Slab
                {
                    Id = $"L{floor}",
                    Material = "C",
                    Top = floor * StoreyHeight,
                    Thickness = 0.1,
                    Outline = [new(0, 0), new(15, 0), new(15, 10), new(0, 10)],
                }),
            ],
            Loads =
            [
                .. heads.Select(head => new AppliedLoad
                {
                    Id = "G" + head.Id,
                    Points = [head.At],
                    Dead = 25 * Width * Depth / 1e4 * StoreyHeight,
                }),
            ],
        };
    }

    public override string ToString() => $"{Width}/{Depth} C{Fck}";

    private IEnumerable<Beam> BeamsFrom(string column, Point3 at)
    {
        var (end, middle) = at.Y == 5 ? InnerAlongX : EdgeAlongX;
        if (at.X < 15)
            yield return Beam("X", at with { X = at.X + 5 }, at.X == 5 ? middle : end);
        if (at.Y < 10)
            yield return Beam("Y", at with { Y = at.Y + 5 }, at.X is 0 or 15 ? AlongY.Edge : AlongY.Inner);

        Beam Beam(string way, Point3 to, double load) =>
            new()
            {
                Id = $"V{way}{column}",
                Material = "C",
                Start = at,
                End = to,
                Section = Beams,
                Dead = load / LoadFactor,
            };
    }
}
