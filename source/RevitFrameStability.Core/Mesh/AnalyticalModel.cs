using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;
using Profile = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Mesh;

/// <summary>
/// The nodes, bars and shells that stand for a building, in its own axes. It has geometry and no stiffness, so that one model
/// serves every modulus and cracking factor. Some nodes belong to nothing: they were merged into others.
/// </summary>
internal sealed record AnalyticalModel
{
    public required PhysicalModel Physical { get; init; }

    public required IReadOnlyList<Vector3> Nodes { get; init; }

    /// <summary>For each node, the one that it follows rigidly: itself where it follows none.</summary>
    public required IReadOnlyList<int> Masters { get; init; }

    public required IReadOnlyList<(int Master, int Slave)> Links { get; init; }

    public required IReadOnlyList<AnalyticalBar> Bars { get; init; }

    public required IReadOnlyList<AnalyticalShell> Shells { get; init; }

    public required IReadOnlyList<AnalyticalSupport> Supports { get; init; }

    /// <summary>From the lowest up.</summary>
    public required IReadOnlyList<Floor> Floors { get; init; }

    /// <summary>The sloping slabs that bear on the structure, as shells.</summary>
    public IReadOnlyList<Deck> Ramps { get; init; } = [];

    public required IReadOnlyList<Block> Blocks { get; init; }

    public required double GroundElevation { get; init; }

    public required WallSections WallSections { get; init; }

    /// <summary>Elements that give load and no stiffness, in straight pieces.</summary>
    public required IReadOnlyList<BuildingElement> WeightOnly { get; init; }

    /// <summary>By id, why an element is not analysed. An element that has a bar, a shell or a floor slab is, whatever this says.</summary>
    public required IReadOnlyDictionary<string, Disposition> Dispositions { get; init; }

    /// <summary>The longer of the wall and slab mesh sizes in use; null where nothing is meshed.</summary>
    public required double? MeshSize { get; init; }

    /// <summary>Springs in place of all rigid supports where a subgrade modulus is given, or else of those that must turn.</summary>
    public SoilBed? Soil { get; init; }

    public MaterialBook Materials => Physical.Materials;

    /// <summary>The pieces of the physical elements that are analysed.</summary>
    public IEnumerable<BuildingElement> Analysed =>
        Bars.Select(bar => bar.Element)
            .Concat(Shells.Select(shell => shell.Element))
            .Concat(WallSections.Cores.SelectMany(core => core.Walls))
            .Concat(Floors.SelectMany(floor => floor.Slabs).Select(slab => slab.Slab))
            .Distinct<BuildingElement>(ReferenceEqualityComparer.Instance);

    /// <summary>Null for any other element, and for a sloping slab that touches no structure.</summary>
    public Deck? RampOf(BuildingElement element) => Ramps.FirstOrDefault(ramp => ReferenceEquals(ramp.Slabs[0].Slab, element));

    public double LengthOf(AnalyticalBar bar) => (Nodes[bar.End] - Nodes[bar.Start]).Length;

    /// <summary>Half the cross product of the diagonals, which holds for a triangle too.</summary>
    public double AreaOf(AnalyticalShell shell) =>
        (Nodes[shell.Nodes[2]] - Nodes[shell.Nodes[0]]).Cross(Nodes[shell.Nodes[^1]] - Nodes[shell.Nodes[1]]).Length / 2;
}

/// <summary>What becomes of the torque that a slab gives a beam.</summary>
internal enum SlabTorque
{
    /// <summary>The bar lies in no slab.</summary>
    None,

    /// <summary>The beam sheds it by cracking, and the slab still stands.</summary>
    Shed,

    /// <summary>It holds up a canopy.</summary>
    Needed,
}

internal enum BarRole
{
    Column,
    Beam,
    Brace,

    /// <summary>A strip of a slab modelled as a grillage.</summary>
    Grillage,

    /// <summary>A wall, or a whole core, as one bar over a storey.</summary>
    Pier,

    /// <summary>The wall over an opening, where walls are bars.</summary>
    Lintel,

    /// <summary>Keeps the section of a pier plane, in the plane of its wall alone.</summary>
    Arm,

    /// <summary>Spreads the end of a beam or column over its own depth of a shell wall. It has no axial stiffness and no weight.</summary>
    Embedment,

    /// <summary>A flight of stairs that the settings let brace the frame. It has no weight of its own.</summary>
    Flight,
}

/// <param name="Element">The straight piece of the physical element. Columns and piers run upwards.</param>
/// <param name="Section">In the bar's local y and z, which for an upright are its principal axes. A beam's z points up.</param>
/// <param name="LocalY">The direction of the section's Y.</param>
internal sealed record AnalyticalBar(int Start, int End, BarRole Role, BuildingElement Element, Profile Section, Vector3 LocalY)
{
    /// <summary>Of a column, beam or brace: the drawn elements along it, in metres from its start node.</summary>
    public IReadOnlyList<Source> Sources { get; init; } = [];

    /// <summary>Of the drawn elements that it stands for.</summary>
    public IEnumerable<string> Ids => Sources.Any(source => !source.IsDuplicate) ? Sources.Ids() : Element.Ids;

    public SlabTorque SlabTorque { get; init; }

    /// <summary>Of a beam: from its start node to the face of the column or wall there.</summary>
    public double StartFace { get; init; }

    public double EndFace { get; init; }

    /// <summary>The length at its start that rigid joints make rigid.</summary>
    public double StartRigid { get; init; }

    public double EndRigid { get; init; }
}

/// <param name="Element">A wall or a slab.</param>
internal sealed record AnalyticalShell(int[] Nodes, BuildingElement Element, double Thickness);

/// <param name="Node">The master of its body.</param>
/// <param name="Element">The column, wall or beam that bears there.</param>
/// <param name="Footing">What it bears on, where that is modelled.</param>
internal sealed record AnalyticalSupport(int Node, BuildingElement Element, Footing? Footing, SupportSettings Restraint);
