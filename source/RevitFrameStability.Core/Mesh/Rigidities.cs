using RevitFrameStability.Codes;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Mesh;

/// <summary>The stiffness of bars and shells in one analysis: the same in the building's model and in that of a floor alone.</summary>
internal sealed class Rigidities(MaterialBook materials, Concretes concretes, Stiffness stiffness, bool shearDeformation)
{
    private const double OtherPoissonRatio = 0.3;

    /// <summary>An arm or an embedment this many times stiffer than what it holds adds about 1 % to its flexibility.</summary>
    private const double NearlyRigid = 100;

    public MaterialBook Materials => materials;

    /// <summary>kPa, before any cracking factor.</summary>
    public double ModulusOf(BuildingElement element) => concretes.Modulus(materials, element, stiffness.Modulus);

    public double FactorOf(BuildingElement element) => stiffness.FactorOf(element, materials.IsConcrete(element));

    public Shell ShellOf(int[] nodes, BuildingElement element, double thickness) =>
        new(nodes, thickness, ModulusOf(element), PoissonRatio(element))
        {
            BendingFactor = FactorOf(element),
            MembraneFactor = element is Wall ? FactorOf(element) : 1,
            HasGeometricStiffness = element is Wall,
        };

    /// <param name="hasItsSlab">The model has the bending of the slab that this bar lies in.</param>
    public BarStiffness Of(AnalyticalBar bar, bool hasItsSlab)
    {
        var (section, modulus, factor) = (bar.Section.Properties, ModulusOf(bar.Element), FactorOf(bar.Element));
        var shearModulus = modulus / (2 * (1 + PoissonRatio(bar.Element)));
        var whole = bar.Element is Wall || (stiffness.ReduceAxial && bar.Role != BarRole.Grillage) ? factor : 1;
        var plain = new BarStiffness(
            whole * modulus * section.Area,
            TorsionFactor(bar, hasItsSlab) * shearModulus * section.TorsionConstant,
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

    /// <summary>
    /// NBR 6118 14.6.6.2 softens torsion that can be shed. A beam that holds a canopy cannot shed it, and is designed for it.
    /// </summary>
    private double TorsionFactor(AnalyticalBar bar, bool hasItsSlab)
    {
        if (bar.Element is Wall)
            return FactorOf(bar.Element);
        if (bar.Role != BarRole.Beam || !materials.IsConcrete(bar.Element))
            return 1;
        return (hasItsSlab ? bar.SlabTorque : SlabTorque.None) switch
        {
            SlabTorque.Needed => 1,
            SlabTorque.Shed => stiffness.ShedTorsion,
            _ => stiffness.BeamTorsion,
        };
    }

    private double PoissonRatio(BuildingElement element) => materials.IsConcrete(element) ? StructuralConcrete.PoissonRatio : OtherPoissonRatio;
}
