using Autodesk.Revit.DB.Structure;
using MaterialKind = RevitFrameStability.Core.Buildings.MaterialKind;

namespace RevitFrameStability.Revit.Tests.Extraction;

internal sealed class MaterialReaderTests : ModelFixture
{
    [Test]
    public void AStudWallKeepsAllItsLayersAndWeighsWhatTheyDo()
    {
        var studs = Model.Material("Metal Stud Layer", StructuralAssetClass.Metal, density: 7850);
        Model.Wall(Model.LayeredType<WallType>(studs, 0.08, before: 0.01, after: 0.01), (0, 0), (6, 0), 0, 3);
        var building = Read();

        Assert.That(building.Walls.Single().Thickness, Is.EqualTo(0.1));
        Assert.That(building.Materials.Single().UnitWeight, Is.EqualTo((80 * 1 + 20 * 21) / 100.0), "frame and mortar");
    }

    [Test]
    public void StrengthIsConvertedFromNewtonsPerFootMetre()
    {
        var asset = new StructuralAsset("Asset", StructuralAssetClass.Concrete) { ConcreteCompression = 10_668_000 };
        var material = Model.Material("M1");
        Model.Draw(() => material.StructuralAssetId = PropertySetElement.Create(Document, asset).Id);
        Assert.That(MaterialOf(material), Is.EqualTo((MaterialKind.Concrete, (double?)35)));
    }

    [TestCase("Concreto C40", null, 0, MaterialKind.Concrete, 40)]
    [TestCase("Concreto", null, 0, MaterialKind.Concrete, null)]
    [TestCase("Concreto", StructuralAssetClass.Concrete, 0, MaterialKind.Concrete, null)]
    [TestCase("Concrete Masonry Units", StructuralAssetClass.Concrete, 24, MaterialKind.Masonry, null)]
    [TestCase("M2", StructuralAssetClass.Metal, 24, MaterialKind.Steel, null)]
    public void TheNameServesWhereTheAssetDoesNot(
        string name,
        StructuralAssetClass? asset,
        double strength,
        MaterialKind kind,
        double? fck
    ) => Assert.That(MaterialOf(Model.Material(name, asset, strength)), Is.EqualTo((kind, fck)));

    [Test]
    public void WhereNameAndAssetDisagreeTheLowerIsUsedAndReported()
    {
        Assert.That(MaterialOf(Model.Material("Concreto C40", StructuralAssetClass.Concrete, 24.1)).Fck, Is.EqualTo(24.1));
        Assert.That(Finding(Read().Findings, "revitStrengthDiffers").Message, Does.Contain("24.1").And.Contain("40"));
    }

    [Test]
    public void SteelHasTheModulusAndWeightOfItsAsset()
    {
        MaterialOf(Model.Material("S355", StructuralAssetClass.Metal, density: 7850, modulus: 210_000));
        var steel = Read().Materials.Single();
        Assert.That(steel.ElasticModulus, Is.EqualTo(210_000));
        Assert.That(steel.UnitWeight, Is.EqualTo(76.98).Within(0.01));
    }

    [Test]
    public void AnInstanceWithNoMaterialTakesItsTypesThenItsFacesThenItsFamilysKind()
    {
        var column = Model.Column(Model.RectangularType(Columns, 0.3, 0.3), null, 0, 0, 0, 3);
        column.StructuralMaterialType = StructuralMaterialType.Steel;
        Assert.That(Read().Materials.Single().Kind, Is.EqualTo(MaterialKind.Steel));
        column.FaceMaterials.Add(Model.Concrete(25).Id);
        Assert.That(Read().Materials.Single().Fck, Is.EqualTo(25));
        Model.Set(column.Symbol, BuiltInParameter.STRUCTURAL_MATERIAL_PARAM, Concrete.Id);
        Assert.That(Read().Materials.Single().Fck, Is.EqualTo(30));
    }

    [Test]
    public void ConcreteLayersThatTouchAreOneCoreAndOthersInTheCoreAreNot()
    {
        var type = new FloorType();
        List<CompoundStructureLayer> layers =
        [
            new(0.03 / Foot, Model.Material("Tile").Id),
            new(0.05 / Foot, Concrete.Id),
            new(0.15 / Foot, Concrete.Id),
        ];
        type.SetCompoundStructure(new(layers, 0, 2));
        Model.Floor(Model.Add(type), 3.03, [Rectangle(0, 0, 5, 5)]);
        Assert.That(Read().Slabs.Select(slab => (slab.Top, slab.Thickness)), Is.EqualTo(new[] { (3.0, 0.2) }));
    }

    private (MaterialKind Kind, double? Fck) MaterialOf(Material material)
    {
        Model.Column(Model.RectangularType(Columns, 0.3, 0.3), material, 0, 0, 0, 3);
        var read = Read().Materials.Single();
        return (read.Kind, read.Fck);
    }
}
