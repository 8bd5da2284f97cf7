using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Walls;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;

namespace RevitFrameStability.Core.Mesh.Framing;

/// <summary>The columns, beams, braces and walls of a model, joined at their nodes.</summary>
internal sealed class Skeleton
{
    public Skeleton(PhysicalModel model, WallMeshing walls, Ledger ledger)
    {
        Columns = new(model.Columns.Select(column => new ColumnLine(column, Joints)), line => line.Column.Bounds());
        Beams = new(model.Beams.Select(beam => new BeamLine(beam, Joints)), line => line.Beam.Bounds());
        Footings = new(model.Footings, Solids.Bounds);
        Walls = new(model.Walls, model.Likeness, Joints, ledger);
        StackColumns(ledger);
        Walls.Meet(model.Slabs);
        Walls.Meet(Columns);
        var joiner = new BeamJoiner(this, ledger);
        joiner.JoinAtCrossings();
        Walls.Mesh(walls);
        joiner.JoinLooseEnds();
        Braces =
        [
            .. model.Braces.Select(brace => (brace, BraceEnds.Node(brace, brace.Start, this), BraceEnds.Node(brace, brace.End, this))),
        ];
    }

    public Joints Joints { get; } = new();

    public SpaceIndex<ColumnLine> Columns { get; }

    public SpaceIndex<BeamLine> Beams { get; }

    public SpaceIndex<Footing> Footings { get; }

    public WallLayout Walls { get; }

    public IReadOnlyList<(Brace Brace, int Start, int End)> Braces { get; }

    /// <summary>Each piece of an element, with nodes that it joins to one another.</summary>
    public IEnumerable<(BuildingElement Element, IReadOnlyList<int> Nodes)> Pieces =>
        [
            .. Columns
                .Items.Concat<MemberLine>(Beams.Items)
                .Select(line => ((BuildingElement)line.Element, (IReadOnlyList<int>)[.. line.Nodes])),
            .. Braces.Select(brace =>
                ((BuildingElement)brace.Brace, (IReadOnlyList<int>)[Joints.Node(brace.Start), Joints.Node(brace.End)])
            ),
            .. Walls.Grids.SelectMany(grid => grid.Pieces()),
        ];

    /// <summary>The sets of nodes that members and links join.</summary>
    public DisjointSets Connectivity()
    {
        var sets = new DisjointSets();
        foreach (var (master, slave) in Joints.Links)
            sets.Join(master, slave);
        foreach (var (_, nodes) in Pieces)
        {
            foreach (var node in nodes)
                sets.Join(nodes[0], node);
        }

        return sets;
    }

    private void StackColumns(Ledger ledger)
    {
        foreach (var upper in Columns.Items)
        {
            var z = upper.Column.Start.Z;
            var foot = Box.Around(upper.Column.CornersAt(z), new(z, z));
            foreach (var lower in Columns.Near(foot, Tolerances.Snap).Where(lower => lower.Column.Start.Z < z - Tolerances.Snap))
            {
                var offset = (lower.PointAt(z) - upper.PointAt(z)).Length;
                if (
                    offset <= Tolerances.Snap
                    || (
                        lower.Column.FootprintAt(z).AreaShared(upper.Column.FootprintAt(z)) > 1e-4
                        && ledger.TryRepair(Repair.ColumnOffset, upper.Column)
                    )
                )
                    Joints.Tie(lower.NodeAt(z), upper.NodeAt(z));
            }
        }
    }
}
