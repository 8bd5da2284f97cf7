using CsCheck;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Readers.Fitting;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Tests.Fitting;

public class SolidFitterTests
{
    private const string Seed = "0000000000aa";

    private static readonly int[][] Quads =
    [
        [0, 2, 3, 1],
        [4, 5, 7, 6],
        [0, 1, 5, 4],
        [2, 6, 7, 3],
        [0, 4, 6, 2],
        [1, 3, 7, 5],
    ];

    /// <summary>A frame turned any way in plan, as far from the origin as survey coordinates go.</summary>
    private static readonly Gen<Frame> Sites = Gen.Select(Gen.Double[0, Math.Tau], Gen.Double[-7e6, 7e6], (turn, far) =>
        Frame.About(new(far, far / 3, 800), Vector3.UnitZ, new(Math.Cos(turn), Math.Sin(turn), 0))
    );

    [Test]
    public void ABeamIsRecoveredFromTrianglesWoundAnyWayAnywhere() =>
        Gen.Select(Sites, Gen.Double[0.12, 0.5], Gen.Double[0.25, 1.2], Gen.Double[2, 12], Gen.Bool.Array[12])
            .Sample(
                (site, width, depth, length, flips) =>
                {
                    var mesh = Cuboid(site, new(0, -width / 2, -depth), new(length, width / 2, 0), flips);
                    var beam = (Beam)
                        SolidFitter
                            .Fit(
                                mesh,
                                new()
                                {
                                    Id = "b",
                                    Kind = ElementKind.Beam,
                                    Log = FitRequest.NewLog(Language.English),
                                }
                            )
                            .Single();

                    Vector3[] ends = [.. new[] { beam.Start, beam.End }.Select(end => site.Local(end.AsVector())).OrderBy(end => end.X)];
                    Assert.That(new[] { ends[0].Length, (ends[1] - Vector3.UnitX * length).Length }, Is.All.LessThan(1e-5));
                    Assert.That(
                        new[] { beam.Section.Width, beam.Section.Depth, beam.Rotation },
                        Is.EqualTo([width, depth, 0]).Within(1e-5)
                    );
                },
                seed: Seed,
                iter: 50,
                threads: 1
            );

    /// <summary>Corners on a coarse lattice make faces coincide often, which is where booleans go wrong.</summary>
    [Test]
    public void BooleansOfBoxesHaveTheVolumesOfTheirLatticeCells()
    {
        var boxes = Gen.Select(Gen.Int[0, 3].Array[3], Gen.Int[1, 3].Array[3], (at, size) =>
            new Bounds(new(at[0], at[1], at[2]), new(at[0] + size[0], at[1] + size[1], at[2] + size[2]))
        );
        Gen.Select(Sites, boxes.Array[4])
            .Sample(
                (site, box) =>
                {
                    var mesh = Array.ConvertAll(box, each => Cuboid(site, each.Min, each.Max, new bool[12]));
                    var result = mesh[0].Union(mesh[1], new()).Minus(mesh[2], new()).Intersect(mesh[3].Union(mesh[0], new()), new());

                    var cells = Enumerable
                        .Range(0, 216)
                        .Select(i => new Vector3(i % 6 + 0.5, i / 6 % 6 + 0.5, i / 36 + 0.5))
                        .Select(cell => Array.ConvertAll(box, each => each.Holds(cell, 0)));
                    Assert.That(
                        result.Volume,
                        Is.EqualTo(cells.Count(inside => (inside[0] || inside[1]) && !inside[2] && (inside[3] || inside[0]))).Within(1e-5)
                    );
                },
                seed: Seed,
                iter: 100,
                threads: 1
            );
    }

    private static SolidMesh Cuboid(Frame site, Vector3 min, Vector3 max, bool[] flips)
    {
        var triangles = Quads.SelectMany(quad => new[] { quad[..3], [quad[0], quad[2], quad[3]] });
        var corners = triangles
            .Zip(flips, (triangle, flip) => flip ? Enumerable.Reverse(triangle) : triangle)
            .SelectMany(triangle => triangle)
            .Select(i =>
                site.Point(new((i & 1) == 0 ? min.X : max.X, (i & 2) == 0 ? min.Y : max.Y, (i & 4) == 0 ? min.Z : max.Z)).AsPoint()
            );
        return SolidMesh.FromTriangles(corners, new());
    }
}
