using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Ifc.Schema;

namespace RevitFrameStability.Ifc.Tests.Materials;

public class MaterialTests
{
    private readonly IfcText _ifc = new();

    [TestCase("Concrete, Cast-in-Place gray", MaterialKind.Concrete, null)]
    [TestCase("Concreto C30", MaterialKind.Concrete, 30)]
    [TestCase("C-35", MaterialKind.Concrete, 35)]
    [TestCase("Betão armado C25/30", MaterialKind.Concrete, 25)]
    [TestCase("Stahlbeton C30_37", MaterialKind.Concrete, 30)]
    [TestCase("Concreto fck=27,5 MPa", MaterialKind.Concrete, 27.5)]
    [TestCase("fck 40", MaterialKind.Concrete, 40)]
    [TestCase("Hormigón HA-25", MaterialKind.Concrete, 25)]
    [TestCase("Concreto f''c=210 kg/cm2", MaterialKind.Concrete, 20.6)]
    [TestCase("Concrete 4000 psi", MaterialKind.Concrete, 27.6)]
    [TestCase("Concrete - 5,000 psi", MaterialKind.Concrete, 34.5)]
    [TestCase("Concrete, Normal Weight - 4 ksi", MaterialKind.Concrete, 27.6)]
    [TestCase("Concrete M25", MaterialKind.Concrete, 20)]
    [TestCase("混凝土 C30", MaterialKind.Concrete, 24)]
    [TestCase("Concrete 25000 MPa", MaterialKind.Concrete, null)]
    [TestCase("Steel reinforced concrete", MaterialKind.Concrete, null)]
    [TestCase("Concrete Masonry Units", MaterialKind.Masonry, null)]
    [TestCase("Concrete block 7 MPa", MaterialKind.Masonry, null)]
    [TestCase("Bloco de concreto", MaterialKind.Masonry, null)]
    [TestCase("Porenbeton", MaterialKind.Masonry, null)]
    [TestCase("Metal - Steel - 345 MPa", MaterialKind.Steel, null)]
    [TestCase("Aço ASTM A572", MaterialKind.Steel, null)]
    [TestCase("S355JR", MaterialKind.Steel, null)]
    [TestCase("Timber C30", MaterialKind.Timber, null)]
    [TestCase("Concrete, Sand/Cement Screed", MaterialKind.Other, null)]
    [TestCase("Gypsum Wall Board", MaterialKind.Other, null)]
    [TestCase("Metal Stud Layer", MaterialKind.Other, null)]
    [TestCase("Betong B35", MaterialKind.Concrete, 35)]
    [TestCase("Concreto - Bloco de fundação C25", MaterialKind.Concrete, 25)]
    [TestCase("Metallständerschicht", MaterialKind.Other, null)]
    [TestCase("C24", MaterialKind.Unknown, null)]
    [TestCase("Default Wall", MaterialKind.Unknown, null)]
    public void AMaterialIsKnownByItsName(string name, MaterialKind kind, double? fck)
    {
        _ifc.MakeOf(Column(), _ifc.Material(name));

        Assert.That(_ifc.Read().Materials.Select(material => (material.Kind, material.Fck)), Is.EqualTo([(kind, fck)]));
    }

    [TestCase("CompressiveStrength", "IFCPRESSUREMEASURE(3.5E7)", 35)]
    [TestCase("fck (MPa)", "IFCREAL(40.)", 40)]
    [TestCase("Fck", "IFCLABEL('32,5')", 32.5)]
    [TestCase("StrengthClass", "IFCLABEL('C45/55')", 45)]
    [TestCase("ReinforcementStrengthClass", "IFCLABEL('60')", null)]
    [TestCase("Stahlfestigkeitsklasse", "IFCREAL(50.)", null)]
    [TestCase("Grade", "IFCLABEL('60')", null)]
    [TestCase("Grade", "IFCLABEL('C30/37')", 30)]
    [TestCase("fck,cube", "IFCREAL(50.)", 40)]
    [TestCase("Mark", "IFCLABEL('C30')", null)]
    public void StrengthIsFoundInPropertySets(string property, string value, double? fck)
    {
        var column = Column();
        _ifc.MakeOf(column, _ifc.Material("Concrete"));
        _ifc.SetProperty(column, property, value);

        Assert.That(_ifc.Read().Materials.Single().Fck, Is.EqualTo(fck));
    }

    [Test]
    public void TheTypesMaterialServesAnElementWithoutOne()
    {
        var (type, material) = (_ifc.Add("IFCCOLUMNTYPE('t',$,'Type',$,$,$,$,$,$,.COLUMN.)"), _ifc.Material("Concrete"));
        _ifc.Add(
            $"IFCMATERIALPROPERTIES('Pset',$,({_ifc.Add("IFCPROPERTYSINGLEVALUE('CompressiveStrength',$,IFCPRESSUREMEASURE(5.E7),$)")}),{material})"
        );
        _ifc.MakeOf(type, material);
        _ifc.Relate("IFCRELDEFINESBYTYPE", $"({Column()})", type);

        Assert.That(_ifc.Read().Materials.Single().Fck, Is.EqualTo(50));
    }

    [TestCase("C30", MaterialKind.Unknown)]
    [TestCase("Concrete column C25/30", MaterialKind.Concrete)]
    public void AnElementsNameMayGiveItsKindButItsMarkIsNoStrength(string name, MaterialKind kind)
    {
        Column(name);

        Assert.That(_ifc.Read().Materials.Select(material => (material.Kind, material.Fck)), Is.EqualTo([(kind, (double?)null)]));
    }

    [TestCase("POSITIVE", 0.02)]
    [TestCase("NEGATIVE", 0.08)]
    public void ALayeredWallIsItsConcreteLayerInItsPlace(string sense, double from)
    {
        var usage = _ifc.Add(
            $"IFCMATERIALLAYERSETUSAGE({Layers(("Plaster", 0.02), ("Concrete", 0.2), ("Insulation", 0.08))},.AXIS2.,.{sense}.,0.)"
        );
        _ifc.MakeOf(_ifc.Product("IFCWALL", _ifc.Box([0, 0, 0], [5, 0.3, 3])), usage);

        _ifc.Read().Walls.Single().HasBox([0, from, 0, 5, from + 0.2, 3]);
    }

    [Test]
    public void ALayeredSlabLosesItsScreedAndABrickWallKeepsItsRender()
    {
        _ifc.MakeOf(_ifc.Product("IFCSLAB", _ifc.Box([0, 0, 2.75], [5, 5, 3])), Layers(("Screed", 0.05), ("Concrete", 0.2)));
        _ifc.MakeOf(
            _ifc.Product("IFCWALL", _ifc.Box([0, 0, 0], [5, 0.2, 3])),
            Layers(("Concrete", 0.025), ("Brick", 0.15), ("Plaster", 0.025))
        );
        var building = _ifc.Read();

        building.Slabs.Single().HasBox([0, 0, 2.75, 5, 5, 2.95]);
        building.Walls.Single().HasBox([0, 0, 0, 5, 0.2, 3]);
        Assert.That(building.Walls.Single().Material, Is.EqualTo("Brick"));
    }

    [TestCase("Brick", 'T', true)]
    [TestCase("Concrete", 'F', false)]
    [TestCase("Default", 'U', null)]
    public void LoadBearingIsPassedOnAsEvidence(string material, char flag, bool? loadBearing)
    {
        var wall = _ifc.Product("IFCWALL", _ifc.Box([0, 0, 0], [5, 0.2, 3]));
        _ifc.MakeOf(wall, _ifc.Material(material));
        _ifc.SetProperty(wall, "LoadBearing", $"IFCBOOLEAN(.{flag}.)");

        Assert.That(_ifc.Read().Walls.Single().Evidence.LoadBearing, Is.EqualTo(loadBearing));
    }

    [TestCase("Status", "DEMOLISH", ConstructionPhase.Demolished)]
    [TestCase("Status", "TEMPORARY", ConstructionPhase.Temporary)]
    [TestCase("Status", "EXISTING", ConstructionPhase.Existing)]
    [TestCase("Renovation Status", "To Be Demolished", ConstructionPhase.Demolished)]
    [TestCase("Phase Demolished", "New Construction", ConstructionPhase.Demolished)]
    [TestCase("Phase Demolished", "None", null)]
    [TestCase("Status", "Not to be demolished", null)]
    public void AStatusGivesThePhase(string property, string value, ConstructionPhase? phase)
    {
        _ifc.SetProperty(Column(), property, $"IFCLABEL('{value}')");

        Assert.That(_ifc.Read().Columns.Single().Evidence.Phase, Is.EqualTo(phase));
    }

    [Test]
    public void AWallExportedAsAColumnKeepsThatClass() =>
        Assert.That(_ifc.Read("IFCCOLUMN", _ifc.Box([0, 0, 0], [4, 0.2, 3])).Walls.Single().Evidence.Class, Is.EqualTo(SourceClass.Member));

    [TestCase(1, "POSITIVE", 0)]
    [TestCase(1, "NEGATIVE", 0.16)]
    [TestCase(-1, "POSITIVE", 0.16)]
    public void ASlabsLayersFollowItsExtrusionInTheirSense(double upwards, string sense, double soffit)
    {
        var body = _ifc.Extrude(_ifc.Rectangle(4, 4), 0.3, _ifc.Axes([0, 0, upwards > 0 ? 0 : 0.3], [0, 0, upwards]));
        var layers = Layers(("Concrete", 0.14), ("Insulation", 0.1), ("Screed", 0.06));
        _ifc.MakeOf(_ifc.Product("IFCSLAB", body), _ifc.Add($"IFCMATERIALLAYERSETUSAGE({layers},.AXIS3.,.{sense}.,0.)"));

        _ifc.Read().Slabs.Single().HasBox([-2, -2, soffit, 2, 2, soffit + 0.14]);
    }

    [Test]
    public void AToppingIsTheSlabAndWhatLiesUnderItIsEvidence()
    {
        _ifc.MakeOf(_ifc.Product("IFCSLAB", _ifc.Box([0, 0, 0], [5, 5, 0.3])), Layers(("Concrete", 0.04), ("Timber joists", 0.26)));
        var slab = _ifc.Read().Slabs.Single();

        Assert.That((slab.Thickness, slab.Evidence.DepthBelow, slab.Evidence.LayerBelow), Is.EqualTo((0.04, (double?)0.26, "Timber joists")));
    }

    [TestCase("Metal Stud Layer")]
    [TestCase("Acero galvanizado")]
    [TestCase("Rangka")]
    public void AStudWallWeighsItsBoardsAndItsFrame(string core)
    {
        var layers = Layers(("Gypsum board", 0.0125), (core, 0.1), ("Gypsum board", 0.0125));
        _ifc.MakeOf(_ifc.Product("IFCWALL", _ifc.Box([0, 0, 0], [5, 0.125, 3])), layers);
        var material = _ifc.Read().Materials.Single();

        Assert.That((material.Kind, material.UnitWeight), Is.EqualTo((MaterialKind.Other, (double?)2.6)), "(25 × 9 + 100 × 1) / 125");
    }

    [Test]
    public void AStatedDensityComesBeforeTheUsualOne()
    {
        var material = _ifc.Material("Polystyrene");
        _ifc.MakeOf(_ifc.Product("IFCSLAB", _ifc.Box([0, 0, 0], [5, 5, 0.3])), material);
        Assert.That(_ifc.Read().Materials.Single().UnitWeight, Is.EqualTo(0.4));

        _ifc.Add($"IFCGENERALMATERIALPROPERTIES({material},$,$,20.)");
        Assert.That(_ifc.Read().Materials.Single().UnitWeight, Is.EqualTo(0.196));
    }

    private string Column(string name = "E") => _ifc.Product("IFCCOLUMN", _ifc.Box([0, 0, 0], [0.3, 0.3, 3]), name);

    private string Layers(params (string Material, double Thickness)[] layers) =>
        _ifc.Add(
            $"IFCMATERIALLAYERSET(({string.Join(
        ',', layers.Select(layer => _ifc.Add($"IFCMATERIALLAYER({_ifc.Material(layer.Material)},{IfcText.Numbers(layer.Thickness)},$)")))}),$)"
        );
}
