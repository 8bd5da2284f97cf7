using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Plates;

/// <summary>The demands on the slabs of a floor: from the global model where it has their bending, or else from a plate model.</summary>
internal sealed class SlabDemands(FrameGraph graph, ForceSource forces)
{
    private BuildingAnalysis Analysis => forces.Analysis;

    /// <summary>Groups the floors that one plate model serves. A floor of the global model is alone in its group.</summary>
    public IEnumerable<List<FloorSupports>> Alike(IEnumerable<FloorSupports> floors) =>
        floors.GroupBy(supports => supports.Floor.Cells.Count > 0 ? (object)supports : Likeness(supports), (_, alike) => alike.ToList());

    public IEnumerable<MemberDemand> Of(List<FloorSupports> alike)
    {
        var demands = alike[0].Floor.Cells.Count > 0 ? FromGlobalModel(alike[0]) : FromLocalPlate(alike[0]);
        return from supports in alike
               from item in demands
               let slab = supports.Floor.Slabs[item.Slab].Slab
               where graph.IsConcrete(slab)
               select item.Demand with
               {
                   ElementId = slab.Id,
                   Storey = supports.Floor.Name,
                   FckMpa = graph.FckMpa(slab),
                   Reinforcement = slab.Reinforcement,
               };
    }

    private List<(int Slab, MemberDemand Demand)> FromGlobalModel(FloorSupports supports)
    {
        var mesh = new PlateMesh(graph.Model.Nodes, supports.Floor.Cells);
        var reader = mesh.Cells[0].Shell is null ? CellReaders.OfGrillage(mesh, graph.Model) : CellReaders.OfShells(mesh);
        var (stations, design) = (new PlateStations(mesh, supports), new FloorDesign(graph, supports));
        var service = new PlateService(
            node => forces.QuasiPermanent.Displacement(node).Translation.Z,
            Read(forces.QuasiPermanent),
            Read(forces.Frequent),
            slab => Analysis.Builder.ModulusOf(slab, Analysis.Service.Stiffness)
        );
        return
        [
            .. design.Slabs(stations.All, Ultimate(Read), new PlateSags(mesh, supports, stations.All, service).Find()),
            .. design.Punching(Ultimate, OnSlab),
            .. new WallEnds(graph.Model, supports, mesh).Punching(Ultimate),
        ];

        IEnumerable<CombinationForces> Ultimate(Func<StaticResponse, MemberForces[]> read) =>
            forces.Ultimate(supports.Floor.Elevation, supports.Floor.Slabs.Select(slab => slab.Slab.Id), read);

        MemberForces[] Read(StaticResponse response) => stations.Read(reader(response));
    }

    /// <summary>What the lifts under and over a floor apply to it, about the column's centre.</summary>
    private Wrench OnSlab(SupportColumn column, StaticResponse response)
    {
        var sum = default(Wrench);
        foreach (var (index, atStart) in new[] { (column.Below, false), (column.Above, true) }.Where(lift => lift.Item1 is not null))
            sum -= ForceReadings.OnBarEnd(graph.Model.Bars[index!.Value], response.Bar(index.Value), atStart).Force;
        return sum;
    }

    private List<(int Slab, MemberDemand Demand)> FromLocalPlate(FloorSupports supports)
    {
        LocalPlate plate;
        try
        {
            plate = new(Analysis, supports);
        }
        catch (Exception failure) when (SolverFailure.Is(failure))
        {
            // The slabs stay unchecked, and the results say so.
            return [];
        }

        if (plate.Mesh.Cells.Count == 0)
            return [];
        var (stations, design, reader) = (
            new PlateStations(plate.Mesh, supports),
            new FloorDesign(graph, supports),
            CellReaders.OfShells(plate.Mesh)
        );
        MemberForces[][] byCase = [.. plate.Responses.Select(response => stations.Read(reader(response)))];
        var lasting = StaticResponse.Combine(plate.Responses, plate.FactorsOf(forces.QuasiPermanentLoads));
        var service = new PlateService(
            node => lasting.Displacement(node).Translation.Z,
            FirstOrderForces.Sum(byCase, plate.FactorsOf(forces.QuasiPermanentLoads)),
            FirstOrderForces.Sum(byCase, plate.FactorsOf(forces.FrequentLoads)),
            plate.ModulusOf
        );
        return
        [
            .. design.Slabs(stations.All, Combine(byCase), new PlateSags(plate.Mesh, supports, stations.All, service).Find()),
            .. design.Punching(read => Combine([.. plate.Responses.Select(read)]), plate.Reaction),
            .. new WallEnds(graph.Model, supports, plate.Mesh).Punching(read => Combine([.. plate.Responses.Select(read)])),
        ];

        IEnumerable<CombinationForces> Combine(MemberForces[][] cases) =>
            Analysis
                .Loads.Ultimate.Where(combination => combination.Axis is null)
                .Select(combination => new CombinationForces(
                    combination.Name,
                    DesignSituation.Persistent,
                    FirstOrderForces.Sum(cases, plate.FactorsOf(combination))
                ));
    }

    /// <summary>All that a plate model depends on, so that a typical floor is solved once.</summary>
    private string Likeness(FloorSupports supports)
    {
        var (floor, gravity) = (supports.Floor, Analysis.Loads.Gravity);
        IEnumerable<IEnumerable<double>> parts =
        [
            .. floor.Slabs.Select(slab =>
                Flat(slab.Region.Corners())
                    .Append(slab.Slab.Thickness)
                    .Append(Analysis.Builder.ModulusOf(slab.Slab, Analysis.Service.Stiffness))
            ),
            .. supports.Lines.Select(line => Flat([line.Axis.Start, line.Axis.End]).Append(line.Width).Append(line.IsWall ? 1 : 0)),
            .. supports.Columns.Select(column =>
                Flat([column.Centre]).Concat(column.IsBare ? Head(column) : [column.Below is null ? 0 : 1])
            ),
            .. gravity
                .SlabLoads.Where(load => load.Floor == floor)
                .Select(load => new[] { load.Region.Area, load.SelfWeight, load.Loads.Dead, load.Loads.Live, (int)load.Loads.Occupancy }),
            .. gravity
                .SlabPointLoads.Where(load => load.Floor == floor)
                .Select(load =>
                    new[] { load.Position.X, load.Position.Y, load.Force, (int)load.Case.Kind, (int?)load.Case.Occupancy ?? -1 }
                ),
        ];
        return string.Join(';', parts.Select(part => string.Join(',', part.Select(value => (long)Math.Round(value * 1e4)))));

        static IEnumerable<double> Flat(IEnumerable<Buildings.Point2> points) => points.SelectMany(point => new[] { point.X, point.Y });

        // The size of a column with beams only widens the zone of averaging a little, so floors that differ in it are alike.
        IEnumerable<double> Head(SupportColumn column) =>
            [
                .. Flat([column.WidthDirection, new(column.Bar.Section.Width, column.Bar.Section.Depth)]),
                .. new[] { column.Below, column.Above }.OfType<int>().SelectMany(Lift),
            ];

        double[] Lift(int bar)
        {
            var stiffness = Analysis.Service.Structure.Bars[bar].Stiffness;
            return [stiffness.EIy, stiffness.EIz, graph.Model.LengthOf(graph.Model.Bars[bar])];
        }
    }
}
