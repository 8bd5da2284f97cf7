using RevitFrameStability.Codes;
using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>Concrete as the standard and edition of a run see it.</summary>
internal sealed class Concretes(CheckSettings settings, RunLog log)
{
    /// <summary>EN 1992-1-1 3.1.4(2).</summary>
    private const double TangentOverSecant = 1.05;

    private readonly Codes.Aggregate _aggregate = Enum.Parse<Codes.Aggregate>(
        log.Setting("concrete.aggregate", settings.Concrete.Aggregate, Settings.Aggregate.Granite).ToString()
    );

    /// <summary>Null under the Eurocodes.</summary>
    public Nbr6118Edition? Edition { get; } =
        settings.Standard == Standard.Eurocode
            ? null
            : log.Setting("edition", settings.Edition, NbrEdition.Year2023) switch
            {
                NbrEdition.Year2003 => Nbr6118Edition.Edition2003,
                NbrEdition.Year2014 => Nbr6118Edition.Edition2014,
                _ => Nbr6118Edition.Edition2023,
            };

    public StructuralConcrete Of(double fckMpa) =>
        Edition is { } edition ? new NbrConcrete(fckMpa, edition, _aggregate) : new EcConcrete(fckMpa, _aggregate);

    /// <summary>Of an element of any material, in kPa.</summary>
    public double Modulus(MaterialBook materials, BuildingElement element, GlobalModulus modulus) =>
        DesignStrengths.KpaPerMpa
        * (materials.IsConcrete(element) ? ModulusMpa(materials.FckMpa(element), modulus) : materials.ElasticModulusMpa(element));

    public double ModulusMpa(double fckMpa, GlobalModulus modulus) =>
        (Of(fckMpa), modulus) switch
        {
            (NbrConcrete concrete, GlobalModulus.Initial) => concrete.InitialModulusMpa,
            (var concrete, GlobalModulus.Initial) => TangentOverSecant * concrete.SecantModulusMpa,
            (var concrete, GlobalModulus.RaisedSecant) => 1.1 * concrete.SecantModulusMpa,
            (var concrete, GlobalModulus.Design) => concrete.SecantModulusMpa / GlobalSecondOrder.ModulusFactor,
            (var concrete, _) => concrete.SecantModulusMpa,
        };
}
