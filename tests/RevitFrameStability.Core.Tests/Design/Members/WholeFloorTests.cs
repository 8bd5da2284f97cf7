using System.Text.Json;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis.Plates;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.TestSupport;
using static RevitFrameStability.Core.Tests.Design.Members.SmallBuildings;

namespace RevitFrameStability.Core.Tests.Design.Members;

/// <summary>The moments of whole floors against shells and beams in OpenSees, whatever the floor adds to the building's stiffness.</summary>
public class WholeFloorTests
{
    private const double LoadFactor = 1.4;

    private static readonly string[] Floors = ["beams-and-balcony", "secondary-beams", "flat-slab-with-edge-beams"];

    [TestCaseSource(nameof(Floors))]
    public void AMeshedFloorAgreesWithBeamsInItsMidPlane(string id)
    {
        var reference = ReferenceCase.Load("floors", id);

        var sagging = ExpectSlabsAndSupports(reference, SlabModel.Shells);

        reference.Expect("beam_sagging_kNm", sagging);
    }

    /// <summary>The beams take the load of T sections, and then turn their columns as rectangles, so their sagging lies between the two.</summary>
    /// <remarks>A flat slab is meshed unless the user asks otherwise.</remarks>
    [TestCase("beams-and-balcony")]
    [TestCase("secondary-beams")]
    public void ARigidFloorAgreesWithBeamsThatHangUnderIt(string id)
    {
        var (level, hung) = (ReferenceCase.Load("floors", id), ReferenceCase.Load("floors", id + "-hung"));

        var sagging = ExpectSlabsAndSupports(hung, SlabModel.Diaphragm);

        var bounds = ReferenceCase.Flatten(level.Expected["beam_sagging_kNm"]).Zip(ReferenceCase.Flatten(hung.Expected["beam_sagging_kNm"]));
        foreach (var (found, (ofRectangle, ofTee)) in sagging.Zip(bounds))
            Assert.That(found, Is.InRange(0.9 * ofRectangle, 1.1 * ofTee));
    }

    /// <returns>The sagging moments of the beams.</returns>
    private static double[] ExpectSlabsAndSupports(ReferenceCase reference, SlabModel model)
    {
        var settings = Plain(model) with { Stiffness = reference.Inputs["stiffness"].Deserialize<StiffnessSettings>(JsonSerializerOptions.Web) };
        var building = Of(ElementsOf(reference));
        var results = StabilityCheck.Run(building, settings).Results;
        IEnumerable<double> Demands(string indices, string prefix, string code, string symbol = "Md") =>
            reference.Numbers(indices).Select(index => results.Of(prefix + index, code).Step(symbol));

        using (Assert.EnterMultipleScope())
        {
            reference.Expect("beam_hogging_kNm", Demands("hoggingBeams", "B", "beamHogging"));
            reference.Expect("slab_sagging_kNm_m", Demands("checkedPanels", "S", "slabSagging", "md"));
            reference.Expect("slab_hogging_kNm_m", HoggingAt(reference.Numbers("faces").Chunk(4), new(building, settings)));
        }

        return [.. Demands("checkedBeams", "B", "beamSagging")];
    }

    private static IEnumerable<BuildingElement> ElementsOf(ReferenceCase floor) =>
        [
            .. floor.Numbers("columns").Chunk(2).Select(at => Post(at[0], at[1], floor.Number("column"))),
            .. floor.Numbers("beams").Chunk(6).Select((beam, i) => Girder($"B{i}", beam[0], beam[1], beam[2], beam[3], beam[4], beam[5])),
            .. floor
                .Numbers("panels")
                .Concat(floor.Numbers("balconies"))
                .Chunk(4)
                .Select((box, i) => Deck(box[0], box[1], box[2], box[3], floor.Number("thickness")) with { Id = $"S{i}" }),
        ];

    /// <summary>Across each face, at the station on it that is nearest to the point.</summary>
    private static IEnumerable<double> HoggingAt(IEnumerable<double[]> faces, Stages stages)
    {
        var deck = stages.Model.Floors[0].Deck;
        var alone = stages.Loads.Gravity.Floors.GetValueOrDefault(deck);
        var stations = new PlateStations(deck, alone?.Elements ?? deck.Elements);
        var rows = stations.Read(alone?.Responses.Single() ?? stages.Analysis.Ultimate[LoadCaseKey.Dead]);
        foreach (var face in faces)
        {
            var (at, normal) = (stages.Model.Physical.Frame.ToLocal(new Point2(face[0], face[1])), face[2] == 0 ? new Point2(1, 0) : new(0, 1));
            var onFace = stations.All.Zip(rows).Where(station => Math.Abs((station.First.At - at).Dot(normal)) < 1e-6);
            var moments = PlateForces.FromRow(onFace.MinBy(station => station.First.At.DistanceTo(at)).Second).Moments;
            yield return -LoadFactor * (face[2] == 0 ? moments.Mx : moments.My);
        }
    }
}
