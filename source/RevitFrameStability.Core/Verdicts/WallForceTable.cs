using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>The envelope of N, V and M in every pier, lintel and core.</summary>
internal static class WallForceTable
{
    public static List<WallForces> Of(AnalyticalModel model, IReadOnlyList<IDesignForces> situations, CancellationToken cancellation)
    {
        static string[] IdsOf(IEnumerable<Wall> pieces) => [.. pieces.Select(piece => piece.Id)];
        var walls = model.WallSections;
        List<(WallPart Part, string[] Ids, SectionCut Start, SectionCut End)> parts =
        [
            .. walls.Cores.Select(core => (WallPart.Core, IdsOf(core.Pieces), core.Foot, core.Head)),
            .. walls.Piers.Select(pier => (WallPart.Pier, IdsOf(pier.Pieces), pier.Foot, pier.Head)),
            .. walls.Lintels.Select(lintel => (WallPart.Lintel, IdsOf(lintel.Pieces), lintel.Start, lintel.End)),
        ];
        return
        [
            .. parts
                .AsParallel()
                .AsOrdered()
                .WithCancellation(cancellation)
                .Select(part =>
                {
                    var forces = situations
                        .SelectMany(situation =>
                            situation
                                .At((part.Start.Origin.Z + part.End.Origin.Z) / 2, part.Ids)
                                .Of(response => [part.Start.Across(model, response), part.End.Across(model, response)])
                        )
                        .SelectMany(combination => combination.Stations)
                        .DefaultIfEmpty()
                        .ToList();
                    double Largest(double inPlane, double across) =>
                        part.Part == WallPart.Core ? double.Hypot(inPlane, across) : Math.Abs(inPlane);
                    return new WallForces
                    {
                        Part = part.Part,
                        ElementIds = part.Ids,
                        Elevation = part.Start.Origin.Z,
                        MaxAxial = forces.Max(force => force.N),
                        MinAxial = forces.Min(force => force.N),
                        Shear = forces.Max(force => Largest(force.Vz, force.Vy)),
                        Moment = forces.Max(force => Largest(force.My, force.Mz)),
                    };
                }),
        ];
    }
}
