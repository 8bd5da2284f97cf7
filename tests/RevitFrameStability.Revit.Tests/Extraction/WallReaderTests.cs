using WallOpening = RevitFrameStability.Core.Buildings.WallOpening;

namespace RevitFrameStability.Revit.Tests.Extraction;

internal sealed class WallReaderTests : ModelFixture
{
    [TestCase(false, -0.04)]
    [TestCase(true, 0.04)]
    public void AWallIsItsCoreAndLiesOnTheMiddleOfIt(bool flipped, double y)
    {
        Model.Wall(Model.LayeredType<WallType>(Concrete, 0.2, before: 0.1, after: 0.02), (0, 0), (6, 0), 0.5, 5, flipped: flipped);
        var wall = Read().Walls.Single();
        AssertAt(wall.Start, 0, y);
        AssertAt(wall.End, 6, y);
        Assert.That((wall.Base, wall.Top, wall.Thickness), Is.EqualTo((0.5, 5.0, 0.2)));
    }

    [Test]
    public void ATopConstraintComesBeforeTheUnconnectedHeight()
    {
        Model.Constrain(AddWall(), BuiltInParameter.WALL_HEIGHT_TYPE, BuiltInParameter.WALL_TOP_OFFSET, 6.5 / Foot);
        Assert.That(Read().Walls.Single().Top, Is.EqualTo(6.5));
    }

    [Test]
    public void ADoorIsAnOpeningAndTheCutOfAJoinIsNot()
    {
        var wall = AddWall();
        Model.Cut(wall, 1, 0, 0.9, 2.1);
        Model.Cut(wall, 4, 2.5, 0.2, 0.5, insert: false);
        Assert.That(
            Read().Walls.Single().Openings,
            Is.EqualTo(
                new[]
                {
                    new WallOpening
                    {
                        Offset = 1,
                        Sill = 0,
                        Width = 0.9,
                        Height = 2.1,
                    },
                }
            )
        );
    }

    [Test]
    public void AnEditedProfileKeepsItsPlaceWithItsNotchAndHoleAsOpenings()
    {
        Model.EditProfile(AddWall(), [(0, 0), (6, 0), (6, 2), (4, 2), (4, 4), (0, 4)], Rectangle(1, 1, 1, 1.5));
        var wall = Read().Walls.Single();
        AssertAt(wall.Start, 0, 0);
        AssertAt(wall.End, 6, 0);
        Assert.That((wall.Base, wall.Top, wall.Thickness), Is.EqualTo((0.0, 4.0, 0.2)));
        Assert.That(
            wall.Openings.Select(opening => (opening.Offset, opening.Sill, opening.Width, opening.Height)),
            Is.EqualTo(new[] { (1.0, 1.0, 1.0, 1.5), (4, 2, 2, 2) })
        );
    }

    [Test]
    public void AnAttachedWallReachesAsFarAsItsBody()
    {
        var wall = Model.Wall(Model.LayeredType<WallType>(Concrete, 0.2, before: 0.1), (6, 0), (0, 0), 0, 3);
        Model.Set(wall, BuiltInParameter.WALL_TOP_IS_ATTACHED, 1);
        wall.Shape(Rectangle(0, 0, 6, 4.4));
        var read = Read().Walls.Single();
        Assert.That((read.Top, read.Thickness, read.Start.Y), Is.EqualTo((4.4, 0.2, 0.05)));
    }

    [Test]
    public void AStackedWallCountsOnceThroughItsMembers()
    {
        var stack = Model.Wall(Model.Add(new WallType { Kind = WallKind.Stacked }), (0, 0), (6, 0), 0, 6);
        foreach (var (thickness, bottom) in new[] { (0.3, 0), (0.2, 3) })
            Model
                .Wall(Model.LayeredType<WallType>(Concrete, thickness), (0, 0), (6, 0), bottom, bottom + 3, structural: false)
                .StackedWallOwnerId = stack.Id;
        var building = Read();
        Assert.That(
            building.Walls.Select(wall => (wall.Thickness, wall.Evidence.LoadBearing)),
            Is.EquivalentTo(new (double, bool?)[] { (0.3, true), (0.2, true) })
        );
        Assert.That(building.Unread, Is.Empty);
    }

    [Test]
    public void ASlantedWallIsListedAsStructureThatWasNotRead()
    {
        var wall = AddWall();
        var upright = wall.Body().Cast<Solid>().Single();
        (wall.CrossSection, wall.Body) = (WallCrossSection.SingleSlanted, () => [upright.Mapped(at => new(at.X, at.Y + 0.3 * at.Z, at.Z))]);
        Assert.That(Read().Unread.Select(element => (element.Id, element.Structural)), Is.EqualTo(new[] { (wall.UniqueId, (bool?)true) }));
    }

    [Test]
    public void ATaperedRetainingWallHasItsMeanThickness()
    {
        var wall = AddWall();
        var upright = wall.Body().Cast<Solid>().Single();
        (wall.CrossSection, wall.Body) = (WallCrossSection.Tapered, () =>
            [upright.Mapped(at => new(at.X, at.Y * (at.Z > 1 ? 1 : 2), at.Z))]
        );
        wall.WallType.Function = WallFunction.Retaining;
        var read = Read().Walls.Single();
        Assert.That(read.Thickness, Is.EqualTo(0.3).Within(0.005));
        Assert.That(read.Retaining, Is.True);
    }

    [Test]
    public void AWallThatIsNotTickedStructuralSaysSoInItsEvidence()
    {
        Model.Wall(Model.LayeredType<WallType>(Concrete, 0.2), (0, 0), (6, 0), 0, 3, structural: false);
        var wall = Read().Walls.Single();
        Assert.That((wall.Structural, wall.Evidence.LoadBearing), Is.EqualTo(((bool?)null, (bool?)false)));
    }

    [Test]
    public void ACurtainWallIsListedAsNoStructure()
    {
        Model.Wall(Model.Add(new WallType { Kind = WallKind.Curtain }), (0, 0), (6, 0), 0, 3, structural: false);
        Assert.That(Read().Unread.Single().Structural, Is.False);
    }
}
