using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Analysis;

/// <summary>Gives an analytical model its stiffness. Nodes, bars and shells keep their indices.</summary>
internal sealed class StructureBuilder(AnalyticalModel model, Concretes concretes, bool shearDeformation)
{
    public Concretes Concretes => concretes;

    public static StructureBuilder For(AnalyticalModel model, CheckSettings settings, RunLog log) =>
        new(model, new(settings, log), new ModelChoices(settings.Model, log).ShearDeformation);

    /// <summary>The kinds of element that have stiffness in the model.</summary>
    public IReadOnlySet<ElementKind> Kinds =>
        model.Bars.Select(bar => bar.Element.Kind).Concat(model.Shells.Select(shell => shell.Element.Kind)).ToHashSet();

    public StructuralModel Build(Stiffness stiffness)
    {
        var supported = model.Supports.Select(support => support.Node).ToHashSet();
        var inRigidFloor = model
            .Floors.Where(floor => floor.Diaphragm is not null)
            .SelectMany(floor => floor.Nodes)
            .Except(supported)
            .ToHashSet();
        var rigidities = new Rigidities(model.Materials, concretes, stiffness, shearDeformation);
        StructuralModel structure = new()
        {
            Nodes = model.Nodes,
            Bars = [.. model.Bars.Select(bar => BarOf(bar, rigidities, inRigidFloor))],
            Shells = [.. model.Shells.Select(shell => rigidities.ShellOf(shell.Nodes, shell.Element, shell.Thickness))],
            Supports = [.. model.Supports.Select(SupportOf)],
            Links = [.. model.Links.Select(link => new RigidLink(link.Master, link.Slave))],
            Diaphragms =
            [
                .. model
                    .Floors.Where(floor => floor.Diaphragm is not null)
                    .Select(floor => new RigidDiaphragm(floor.Diaphragm!.Value, [.. floor.Nodes.Where(inRigidFloor.Contains)])),
            ],
        };
        return model.Soil?.Under(structure) ?? structure;
    }

    /// <summary>kPa, before any cracking factor.</summary>
    public double ModulusOf(BuildingElement element, Stiffness stiffness) => concretes.Modulus(model.Materials, element, stiffness.Modulus);

    private static Support SupportOf(AnalyticalSupport support)
    {
        var given = support.Restraint;
        var (horizontal, rocking) = (given.Horizontal ?? 0, given.Rotational ?? 0);

        // A pin still holds the twist of its column, as a footing does.
        var held =
            Dofs.Rz
            | (given.Horizontal is null ? Dofs.Ux | Dofs.Uy : Dofs.None)
            | (given.Vertical is null ? Dofs.Uz : Dofs.None)
            | (given.Rotational is null && given.Kind != SupportKind.Pinned ? Dofs.Rx | Dofs.Ry : Dofs.None);
        return new(support.Node, held)
        {
            TranslationSprings = new(horizontal, horizontal, given.Vertical ?? 0),
            RotationSprings = new(rocking, rocking, 0),
        };
    }

    private Bar BarOf(AnalyticalBar bar, Rigidities rigidities, HashSet<int> inRigidFloor)
    {
        var axis = (model.Nodes[bar.End] - model.Nodes[bar.Start]).Normalised();
        var heldInPlan = inRigidFloor.Contains(model.Masters[bar.Start]) && inRigidFloor.Contains(model.Masters[bar.End]);
        return new(bar.Start, bar.End, rigidities.Of(bar, hasItsSlab: !heldInPlan), bar.LocalY)
        {
            StartOffset = axis * bar.StartRigid,
            EndOffset = axis * -bar.EndRigid,
            StartReleases = bar.Role == BarRole.Brace ? Releases.Hinge : Releases.None,
            EndReleases = bar.Role == BarRole.Brace ? Releases.Hinge | Releases.Torsion : Releases.None,
            HasGeometricStiffness =
                bar.Role is BarRole.Column or BarRole.Brace or BarRole.Pier
                || (bar.Role == BarRole.Beam && !heldInPlan && Math.Abs(axis.Z) > 0.01),
        };
    }
}
