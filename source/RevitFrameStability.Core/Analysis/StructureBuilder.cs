using RevitFrameStability.Codes;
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
    private const double OtherPoissonRatio = 0.3;

    /// <summary>An arm or an embedment this many times stiffer than what it holds adds about 1 % to its flexibility.</summary>
    private const double NearlyRigid = 100;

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
        StructuralModel structure = new()
        {
            Nodes = model.Nodes,
            Bars = [.. model.Bars.Select(bar => BarOf(bar, stiffness, inRigidFloor))],
            Shells = [.. model.Shells.Select(shell => ShellOf(shell, stiffness))],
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

    private double PoissonRatio(BuildingElement element) =>
        model.Materials.IsConcrete(element) ? StructuralConcrete.PoissonRatio : OtherPoissonRatio;

    private Shell ShellOf(AnalyticalShell shell, Stiffness stiffness)
    {
        var (factor, isWall) = (stiffness.FactorOf(shell.Element, model.Materials.IsConcrete(shell.Element)), shell.Element is Wall);
        return new(shell.Nodes, shell.Thickness, ModulusOf(shell.Element, stiffness), PoissonRatio(shell.Element))
        {
            BendingFactor = factor,
            MembraneFactor = isWall ? factor : 1,
            HasGeometricStiffness = isWall,
        };
    }

    private Bar BarOf(AnalyticalBar bar, Stiffness stiffness, HashSet<int> inRigidFloor)
    {
        var axis = (model.Nodes[bar.End] - model.Nodes[bar.Start]).Normalised();
        var heldInPlan = inRigidFloor.Contains(model.Masters[bar.Start]) && inRigidFloor.Contains(model.Masters[bar.End]);
        return new(bar.Start, bar.End, Rigidities(bar, stiffness), bar.LocalY)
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

    private BarStiffness Rigidities(AnalyticalBar bar, Stiffness stiffness)
    {
        var (section, isConcrete) = (bar.Section.Properties, model.Materials.IsConcrete(bar.Element));
        var (modulus, factor) = (ModulusOf(bar.Element, stiffness), stiffness.FactorOf(bar.Element, isConcrete));
        var shearModulus = modulus / (2 * (1 + PoissonRatio(bar.Element)));
        var whole = bar.Element is Wall || (stiffness.ReduceAxial && bar.Role != BarRole.Grillage) ? factor : 1;
        var torsion =
            bar.Element is Wall ? factor
            : bar.Role == BarRole.Beam && isConcrete ? stiffness.BeamTorsion
            : 1;
        var plain = new BarStiffness(
            whole * modulus * section.Area,
            torsion * shearModulus * section.TorsionConstant,
            factor * modulus * section.InertiaY,
            factor * modulus * section.InertiaZ
        );
        return bar.Role switch
        {
            // With GJ = EI and shear strain, the strips twist and shear as the plate does. The slab's membrane does not crack.
            BarRole.Grillage => plain with
            {
                GJ = plain.EIy,
                EIz = modulus * section.InertiaZ,
                GAz = factor * shearModulus * section.ShearAreaZ,
            },
            BarRole.Arm => plain with { EA = NearlyRigid * plain.EA, EIy = NearlyRigid * plain.EIy },
            BarRole.Embedment => new(0, 0, NearlyRigid * modulus * section.InertiaY, NearlyRigid * modulus * section.InertiaY),

            // A wall is too deep for its shear strain to be an option.
            _ when shearDeformation || bar.Element is Wall => plain with
            {
                GAy = whole * shearModulus * section.ShearAreaY,
                GAz = whole * shearModulus * section.ShearAreaZ,
            },
            _ => plain,
        };
    }
}
