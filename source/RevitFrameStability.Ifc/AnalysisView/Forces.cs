using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.AnalysisView;

/// <summary>The downward values of one action, in kN and metres. Whatever acts another way is refused.</summary>
/// <param name="target">The member or node that it acts on.</param>
/// <param name="points">Where it acts: a point, a line or the outline of a face.</param>
internal sealed class Forces(StepEntity action, StepEntity target, Vector3[] points, Units units)
{
    /// <summary>A line load that varies becomes this many uniform pieces, with the same total.</summary>
    private const int Steps = 4;

    /// <summary>The attributes of a force other than its Z: two more forces and three moments.</summary>
    private static readonly int[] OtherComponents = [1, 2, 4, 5, 6];

    /// <summary>Of the slope of the line or face.</summary>
    private double Cosine =>
        points.Length switch
        {
            < 2 => 1,
            2 => (points[1] - points[0]).Normalised().Flat().Length,
            _ when AnalysisModel.IsLine(target.Type) => 1,
            _ => Math.Abs(Polyline.AreaVector(points).Normalised().Z),
        };

    /// <summary>IFC2X3 has the attribute one place later.</summary>
    private bool IsProjected => (action[10].Enumeration ?? action[11].Enumeration) == "PROJECTED_LENGTH";

    /// <summary>A force; a load for each metre of a line; or one for each square metre of a face's plan.</summary>
    public double Even(StepEntity load)
    {
        var (newtons, metres) = (units.Force ?? 1, units.Length ?? 1);
        var unit = load.Type switch
        {
            "IFCSTRUCTURALLOADSINGLEFORCE" => newtons,
            "IFCSTRUCTURALLOADLINEARFORCE" => (units.LinearForce ?? newtons / metres) * (IsProjected ? Cosine : 1),
            "IFCSTRUCTURALLOADPLANARFORCE" when Cosine > 0.1 => (units.PlanarForce ?? newtons / (metres * metres))
                / (IsProjected ? 1 : Cosine),
            _ => throw load.Unsupported(),
        };
        var downward = -(load[3].OptionalNumber ?? 0) * SenseOfZ() * unit / 1000;
        return downward >= 0 && OtherComponents.All(i => (load[i].OptionalNumber ?? 0) == 0) ? downward : throw load.Unsupported();
    }

    public IEnumerable<(Vector3[] Points, double Value)> Pieces(StepEntity load) =>
        (load.Type, points.Length) switch
        {
            ("IFCSTRUCTURALLOADSINGLEFORCE", 1) or ("IFCSTRUCTURALLOADLINEARFORCE", 2) or ("IFCSTRUCTURALLOADPLANARFORCE", > 2) =>
            [
                (points, Even(load)),
            ],
            ("IFCSTRUCTURALLOADCONFIGURATION", 2) => AlongLine(load),
            _ => throw load.Unsupported(),
        };

    /// <summary>Forces at stations along a line, or a line load that varies between them.</summary>
    private IEnumerable<(Vector3[], double)> AlongLine(StepEntity load)
    {
        var parts = load[1].Entities.ToList();
        var stations = load[2].Items.Zip(parts, (place, part) => (At: place[0].Number * (units.Length ?? 1), Value: Even(part))).ToList();
        if (stations.Count < parts.Count || parts.Count == 0)
            throw load.Unsupported();
        if (parts.TrueForAll(part => part.Type == "IFCSTRUCTURALLOADSINGLEFORCE"))
            return stations.Select(station => (new[] { At(station.At) }, station.Value));
        return from pair in stations.Zip(stations.Skip(1))
               where pair.Second.At > pair.First.At
               let count = pair.First.Value == pair.Second.Value ? 1 : Steps
               let step = (pair.Second.At - pair.First.At) / count
               from i in Enumerable.Range(0, count)
               let ends = new[] { At(pair.First.At + i * step), At(pair.First.At + (i + 1) * step) }
               select (ends, double.Lerp(pair.First.Value, pair.Second.Value, (i + 0.5) / count));
    }

    private Vector3 At(double distance) => points[0] + (points[1] - points[0]).Normalised() * distance;

    /// <summary>1 where the load's Z points up and -1 where it points down. A local Z that is not plumb is refused.</summary>
    private double SenseOfZ()
    {
        if (action[8].Enumeration != "LOCAL_COORDS" || points.Length < 2)
            return 1;
        var localZ = AnalysisModel.IsLine(target.Type) ? target[8].Direction() ?? Vector3.UnitZ : Polyline.AreaVector(points).Normalised();
        return Math.Abs(localZ.Z) > 0.999 && Cosine > 0.999 ? Math.Sign(localZ.Z) : throw action.Unsupported();
    }
}
