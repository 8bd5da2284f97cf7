using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Tests.Sketches;
using SectionShape = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Tests.Design.Members;

public class PublishedMemberTests
{
    [Test]
    public void AColumnCarriesItsBeamsReactionsAndItsOwnWeight()
    {
        var reference = ReferenceCase.Load("stability-nbr6118", "T13-column-takedown");
        var (section, floors, sketch) = (reference.Numbers("section_m"), (int)reference.Number("floors"), new Sketch());
        var (storey, reactions) = (reference.Number("height_m") / floors, reference.Numbers("reactions_kN"));

        // Each of four columns takes half of two beams. The reactions hold the beams' own weight, so their load is net of it.
        Point2[] corners = Sketch.Rectangle(0, 0, 6, 6);
        foreach (var (z, i) in Enumerable.Range(1, floors).SelectMany(_ => Enumerable.Range(0, 4), (floor, i) => (floor * storey, i)))
        {
            var (from, to, clear) = (corners[i], corners[(i + 1) % 4], 6 - section[i % 2]);
            sketch
                .Column(from.X, from.Y, z - storey, z, section[0], section[1])
                .Add(
                    new Beam
                    {
                        Id = $"B{z}-{i}",
                        Start = new(from.X, from.Y, z),
                        End = new(to.X, to.Y, z),
                        Section = Section.Rectangle(0.2, 0.6),
                        Dead = (2 * reactions[i % 2] - 25 * 0.2 * 0.6 * clear) / 6,
                    }
                );
        }

        var stages = new Stages(
            sketch.Build(),
            Sketch.Plain with
            {
                Loads = new() { Dead = 0, Live = 0 },
            }
        );
        LoadCaseKey[] permanent = [LoadCaseKey.SelfWeight, LoadCaseKey.Dead];
        var forces = permanent.ToDictionary(key => key, key => stages.VerticalReaction(key) / 4);

        reference.Expect("Nk_kN", forces.Values.Sum());
        reference.Expect("Nd_kN", stages.Loads.Ultimate.Max(combination => permanent.Sum(key => combination.FactorOf(key) * forces[key])));
    }

    [Test]
    public void AStripOfSlabHasItsTorsionConstant()
    {
        var reference = ReferenceCase.Load("seismic-nbr15421", "grillage-torsion");
        var strip = SectionShape
            .Rectangle(reference.Number("strip_width_cm") / 100, reference.Number("slab_thickness_cm") / 100)
            .Properties;

        reference.Expect("J_cm4", 1e8 * strip.TorsionConstant);
        reference.Expect("I_cm4", 1e8 * strip.InertiaY);
    }
}
