using Autodesk.Revit.DB.Structure;
using Autodesk.Revit.DB.Structure.StructuralSections;
using RevitFrameStability.Core.Geometry;
using Section = RevitFrameStability.Core.Buildings.Section;

namespace RevitFrameStability.Revit.Tests.Extraction;

internal sealed class MemberReaderTests : ModelFixture
{
    private static readonly (double, double)[] Ell = [(0, 0), (0.6, 0), (0.6, 0.2), (0.2, 0.2), (0.2, 0.6), (0, 0.6)];

    [Test]
    public void AVerticalColumnRunsBetweenItsLevelsAndOffsetsInMetres()
    {
        var drawn = Model.Column(Model.RectangularType(Columns, 0.2, 0.6), Concrete, 4, 5, -0.5, 6.25);
        var column = Read().Columns.Single();
        AssertAt(column.Start, 4, 5, -0.5);
        AssertAt(column.End, 4, 5, 6.25);
        Assert.That((column.Id, column.Section, column.Evidence.LoadBearing), Is.EqualTo((drawn.UniqueId, Section.Rectangle(0.2, 0.6), (bool?)true)));
    }

    [Test]
    public void AFamilyThatStepsKeepsBothSectionsOutToItsLevels()
    {
        var drawn = Model.Column(Model.RectangularType(Columns, 0.4, 0.6), Concrete, 4, 5, 0, 6);
        drawn.Original = () =>
            [
                Upright([InFeet(Centred(0.4, 0.6))], Metres(0, 0, 0.1).Z, Metres(0, 0, 3).Z),
                Upright([InFeet(Centred(0.4, 0.3))], Metres(0, 0, 3).Z, Metres(0, 0, 5.9).Z),
            ];
        var columns = Read().Columns;

        Assert.That(
            columns.Select(column => (column.PartOf, column.Start.Z, column.End.Z, column.Section)),
            Is.EqualTo([(null, 0.0, 3.0, Section.Rectangle(0.4, 0.6)), (drawn.UniqueId, 3.0, 6.0, Section.Rectangle(0.4, 0.3))])
        );
    }

    [TestCase(30, 0.2, 0.6, 30)]
    [TestCase(90, 0.6, 0.2, 0)]
    public void ATurnedColumnKeepsItsStrongAxis(double turn, double width, double depth, double rotation)
    {
        Model.Column(Model.RectangularType(Columns, 0.2, 0.6), Concrete, 0, 0, 0, 3, turn);
        var column = Read().Columns.Single();
        Assert.That((column.Section, column.Rotation), Is.EqualTo((Section.Rectangle(width, depth), rotation)));
    }

    [TestCase(false, 1)]
    [TestCase(true, -1)]
    public void AMirroredSectionIsReadMirrored(bool mirrored, int side)
    {
        Model.Column(Model.PolygonType(Columns, Ell), Concrete, 0, 0, 0, 3, mirrored: mirrored);
        var column = Read().Columns.Single();
        var drawn = Polygons.Of(Ell.Select(corner => new Core.Buildings.Point2(side * corner.Item1, corner.Item2)));
        Assert.That(
            Polygons.Of(column.Section.Points.Select(corner => corner + column.Start.Plan())).AreaShared(drawn),
            Is.EqualTo(0.2).Within(1e-5)
        );
    }

    [Test]
    public void WhereTheFamilysShapeIsNotMirroredWithTheInstanceTheJoinedBodyIsRead()
    {
        var drawn = Model.Column(Model.PolygonType(Columns, Ell), Concrete, 0, 0, 0, 3);
        drawn.Reshape(at => new(0.6 / Foot - at.X, at.Y, at.Z));
        var building = Read();
        var corners = building.Columns[0].Section.Points.Select(corner => corner + building.Columns[0].Start.Plan());
        Assert.That(
            corners.Where(corner => corner.Y > 0.5).Select(corner => corner.X).Order(),
            Is.EqualTo(new[] { 0.4, 0.6 }).Within(1e-5)
        );
        Assert.That(Finding(building.Findings, "revitReadAsJoined").ElementIds, Is.EqualTo(new[] { drawn.UniqueId }));
    }

    [Test]
    public void WhereTheTransformLeavesOutABeamsOffsetTheJoinedBodyIsRead()
    {
        AddBeam().Reshape(at => new(at.X, at.Y, at.Z - 0.1 / Foot));
        AssertAt(Read().Beams.Single().End, 5, 0, 2.9);
    }

    [Test]
    public void PrecastMembersAreNamedSinceTheirJointsAreTakenAsMonolithic()
    {
        var (beam, _) = (AddBeam(), AddColumn());
        beam.StructuralMaterialType = StructuralMaterialType.PrecastConcrete;
        Assert.That(Finding(Read().Findings, "revitPrecast").ElementIds, Is.EqualTo(new[] { beam.UniqueId }));
    }

    [Test]
    public void ARoundColumnHasItsDiameterAndNoFacets()
    {
        Model.Column(Model.RoundType(Columns, 0.45), Concrete, 0, 0, 0, 3);
        Assert.That(Read().Columns.Single().Section, Is.EqualTo(Section.Circle(0.45)));
    }

    [Test]
    public void ATypeWithNoStructuralSectionIsReadFromItsUncutBody()
    {
        var beam = Model.Beam(Model.RectangularType(Framing, 0.2, 0.5, statesSection: false), Concrete, Metres(0, 0, 3), Metres(5, 0, 3));
        beam.Reshape(at => new(at.X, at.Y, Math.Min(at.Z, 2.88 / Foot)));
        Assert.That(Read().Beams.Single().Section, Is.EqualTo(Section.Rectangle(0.2, 0.5)));
    }

    [Test]
    public void AStructuralSectionThatIsNotWhatIsDrawnIsReportedAndSetAside()
    {
        var column = AddColumn();
        column.Symbol.Section = _ => new StructuralSectionConcreteRectangle { Width = 1 / Foot, Height = 1 / Foot };
        var building = Read();
        Assert.That(building.Columns.Single().Section, Is.EqualTo(Section.Rectangle(0.2, 0.6)));
        Assert.That(Finding(building.Findings, "revitSectionDiffers").ElementIds, Is.EqualTo(new[] { column.UniqueId }));
    }

    [Test]
    public void AnAttachedColumnEndsWhereItsBodyDoes()
    {
        var column = AddColumn();
        Model.Set(column, BuiltInParameter.COLUMN_TOP_ATTACHED_PARAM, 1);
        column.Reshape(at => new(at.X, at.Y, at.Z * 4.2 / 3));
        AssertAt(Read().Columns.Single().End, 0, 0, 4.2);
    }

    [TestCase(0, 3.3, 4.4)]
    [TestCase(1, 3.375, 4.5)]
    [TestCase(2, 3.5, 14.0 / 3)]
    public void ASlantedColumnFollowsItsLineAndItsExtension(int cutStyle, double x, double z)
    {
        var column = Model.SlantedColumn(Model.RectangularType(Columns, 0.3, 0.4), Concrete, Metres(0, 0, 0), Metres(3, 0, 4));
        Model.Set(column, BuiltInParameter.SLANTED_COLUMN_TOP_EXTENSION, 0.5 / Foot);
        Model.Set(column, BuiltInParameter.SLANTED_COLUMN_TOP_CUT_STYLE, cutStyle);
        var read = Read().Columns.Single();
        AssertAt(read.Start, 0, 0, 0);
        AssertAt(read.End, x, 0, z);
        Assert.That(read.Section, Is.EqualTo(Section.Rectangle(0.3, 0.4)));
    }

    [TestCase(0, 1, 0, 0, 0, 3)]
    [TestCase(0, 0, 0, 0, 0, 3.25)]
    [TestCase(0, -1, 0, 0, 0, 3.5)]
    [TestCase(-1, 1, 0, 0, -0.1, 3)]
    [TestCase(1, 1, 0.05, -0.12, 0.15, 2.88)]
    public void ABeamIsReadAtTheMiddleOfItsTopFaceWhateverItsJustification(
        double across,
        double down,
        double y,
        double z,
        double topY,
        double topZ
    )
    {
        AddBeam(new(across, down, y, z));
        var beam = Read().Beams.Single();
        AssertAt(beam.Start, 0, topY, topZ);
        AssertAt(beam.End, 5, topY, topZ);
    }

    [Test]
    public void OffsetsThatDifferAtTheEndsSlopeTheBeam()
    {
        AddBeam(new(Z: 0, EndZ: -0.1));
        var beam = Read().Beams.Single();
        Assert.That((beam.End.Z - beam.Start.Z) / (beam.End.X - beam.Start.X), Is.EqualTo(-0.02).Within(1e-5));
    }

    [Test]
    public void ARolledBeamKeepsItsRoll()
    {
        AddBeam(new(Down: 0, Roll: 20));
        var beam = Read().Beams.Single();
        Assert.That((beam.Section, beam.Rotation), Is.EqualTo((Section.Rectangle(0.2, 0.5), 20.0)));
    }

    [Test]
    public void SteelThatIsCutBackStillReachesTheEndsOfItsLine()
    {
        AddBeam(new(Cutback: 0.3));
        var beam = Read().Beams.Single();
        Assert.That((beam.Start.X, beam.End.X), Is.EqualTo((0.0, 5.0)));
    }

    [Test]
    public void AnArcBeamFollowsItsArc()
    {
        Model.ArcBeam(Model.RectangularType(Framing, 0.2, 0.5), Concrete, 6, 90, 3);
        var beam = Read().Beams.Single();
        Assert.That(beam.Via, Has.Count.GreaterThan(5));
        Assert.That(beam.Via.Select(point => point.Plan().Length), Has.All.EqualTo(6).Within(0.02));
        Assert.That(beam.Via.Select(point => point.Z), Has.All.EqualTo(3).Within(1e-3));
        Assert.That(beam.Section, Is.EqualTo(Section.Rectangle(0.2, 0.5)));
    }

    [Test]
    public void ABeamWithNoLineIsReadFromItsBody()
    {
        AddBeam().Placement = null;
        AssertAt(Read().Beams.Single().End, 5, 0, 3);
    }

    [Test]
    public void ABraceLiesOnItsCentreLine()
    {
        Model.Beam(
            Model.RectangularType(Framing, 0.2, 0.2),
            Concrete,
            Metres(0, 0, 0),
            Metres(4, 0, 3),
            new(Down: 0),
            StructuralType.Brace
        );
        var brace = Read().Braces.Single();
        AssertAt(brace.Start, 0, 0, 0);
        AssertAt(brace.End, 4, 0, 3);
    }

    [Test]
    public void WhatCannotBeReadIsListedAndTheRestGoesOn()
    {
        var (empty, failing, odd) = (AddColumn(), AddColumn(5), AddColumn(15));
        odd.Original = () => throw new InvalidCastException();
        empty.Original = () => [];
        failing.Original = () => throw new Autodesk.Revit.Exceptions.InternalException("No geometry.");
        var huge = Model.Column(Model.RectangularType(Columns, 20, 20), Concrete, 50, 0, 0, 300);
        AddColumn(10);
        var building = Read();
        Assert.That(building.Columns, Has.Count.EqualTo(1));
        Assert.That(
            building.Unread.Select(element => (element.Id, element.Structural)),
            Is.EquivalentTo(new[] { empty, failing, odd, huge }.Select(element => (element.UniqueId, (bool?)true)))
        );
    }
}
