using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Stairs: straight runs of treads become flights, and the wide treads between them landings.</summary>
internal static class StairFit
{
    private const double LeastWaist = 0.03;
    private const double Touch = 0.002;

    public static List<BuildingElement> Flights(SolidMesh mesh, FitRequest request)
    {
        var levels = FaceGroups.Planes(mesh.Faces.Where(face => face.Normal.Z > 0.999)).OrderBy(level => level[0].Centre.Z).ToList();

        // The top edges of separate risers may outnumber the treads.
        var tread = levels.Select(FaceGroups.Area).Order().ElementAtOrDefault(2 * (levels.Count - 1) / 3);
        levels.RemoveAll(level => level.Area() < 0.15 * tread);
        var usual = levels.Count > 0 ? Median(levels.Select(FaceGroups.Area)) : 0;
        levels.RemoveAll(level => level.Area() < 0.3 * usual);
        if (levels.Count < 2 || levels.Sum(FaceGroups.Area) < 0.5 * mesh.Faces.PlanArea())
            return [.. SlabFit.Slabs(mesh, request)];

        var riser = Median(levels.Zip(levels.Skip(1), (low, high) => high[0].Centre.Z - low[0].Centre.Z));
        var landings = levels.FindAll(level => level.Area() > 2.5 * usual);
        var runs = Runs([.. levels.Except(landings)], riser);
        if (runs.Count == 0)
            throw new UnfitShapeException("shape.irregular");
        if (runs.Sum(run => run.Count) + landings.Count < levels.Count || runs.Count > landings.Count + 1)
            request.Log.Warn("shapeWinders", [request.Id]);

        var slabs = landings
            .SelectMany(level => MeshSections.Shadow(level, Frame.World, request.Effort).Select(plan => (Top: level[0], Plan: plan)))
            .Select(landing => (landing.Plan, landing.Top, Depth: Depth(mesh, landing.Top, request)))
            .ToList();
        var meanDepth = (mesh.Volume - slabs.Sum(slab => slab.Plan.Area * slab.Depth)) / levels.Except(landings).Sum(FaceGroups.Area);
        return
        [
            .. runs.Select(run => Flight(mesh, run, riser, meanDepth, request)),
            .. slabs.Select(slab =>
                SlabFit.Under(slab.Plan, slab.Top.Centre, Vector3.UnitZ, slab.Depth, request) with
                {
                    Use = SlabUse.Landing,
                }
            ),
        ];
    }

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted[(sorted.Count - 1) / 2];
    }

    private static double Depth(SolidMesh mesh, Face top, FitRequest request) =>
        mesh.Crossings(top.Centre, -Vector3.UnitZ, request.Effort).FirstOrDefault(distance => distance > 1e-3, LeastWaist);

    /// <summary>Treads that follow each other a riser apart, and within 25° of one direction.</summary>
    private static List<List<List<Face>>> Runs(List<List<Face>> treads, double riser)
    {
        var runs = new List<List<List<Face>>>();
        foreach (var tread in treads)
        {
            if (
                runs is [.., var run]
                && tread.Centre() - run[^1].Centre() is var step
                && step.Z < 1.5 * riser
                && step.Flat().Length is > 0.05 and < 1.5
                && (run.Count < 2 || step.Flat().Normalised().Dot((run[1].Centre() - run[0].Centre()).Flat().Normalised()) > 0.9)
            )
                run.Add(tread);
            else
                runs.Add([tread]);
        }

        return runs.FindAll(run => run.Count > 1);
    }

    private static StairFlight Flight(SolidMesh mesh, List<List<Face>> run, double riser, double meanDepth, FitRequest request)
    {
        var climb = run[^1].Centre() - run[0].Centre();
        var frame = Frame.About(run[0].Centre(), Vector3.UnitZ, climb);
        var box = new SolidMesh([.. run.SelectMany(tread => tread)]).BoundsIn(frame);
        var cosine = climb.Flat().Length / climb.Length;

        // A flight that ends with a riser reaches one step above its last tread.
        var above = mesh.Bounds.Max.Z - run[^1][0].Centre.Z;
        var top = box.Max.Z + (above > 0.5 * riser ? riser : 0);
        var middle = run[run.Count / 2];
        var soffit = mesh.Crossings(middle.Centre(), -Vector3.UnitZ, request.Effort).FirstOrDefault(distance => distance > 1e-3);
        var hasSoffit = mesh.Faces.Where(face => Math.Abs(face.Normal.Z + cosine) < 0.02).Area() > 0.5 * box.Size.X * box.Size.Y;
        var waist = ((hasSoffit ? soffit : meanDepth) - riser / 2) * cosine;

        // Loose treads have no waist and no solid steps: a plain slab of the same weight stands for them.
        var hasSteps = waist >= LeastWaist;

        // Steps no deeper than they rise meet along an edge at most, unless there is more of the flight than lies under its treads.
        var areApart = !hasSoffit && soffit <= riser + Touch && Math.Abs(meanDepth - soffit) <= Touch;
        return new()
        {
            Id = request.Id,
            Start = frame.Point(new(box.Min.X, box.Centre.Y, -riser)).ToPoint3(),
            End = frame.Point(new(box.Max.X, box.Centre.Y, top)).ToPoint3(),
            Width = (run.Sum(FaceGroups.Area) / box.Size.X is var mean && mean < 0.9 * box.Size.Y ? mean : box.Size.Y).Tidy(),
            Thickness = (hasSteps ? waist : Math.Max(meanDepth * cosine, LeastWaist)).Tidy(),
            Riser = hasSteps ? riser.Tidy() : null,
            LooseSteps = areApart ? true : null,
        };
    }
}
