using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>Whether a beam can shed its torsion, and the longitudinal steel for torsion that it cannot.</summary>
internal static class BeamTorsion
{
    /// <summary>In depths of the beam: torsion over no more than this is that of a stub, NBR 6118 17.5.1.2.</summary>
    private const double LongestStub = 2;

    /// <summary>
    /// Torsion that equilibrium does not need is left out, unless it would crush the web. A stub sheds even that by a slight twist.
    /// Over a longer length the twist is large, and the forces in the members round it cannot be trusted.
    /// </summary>
    public static bool Counts(DesignBasis basis, BeamDemand beam, BeamSection section)
    {
        if (beam.HasEquilibriumTorsion)
            return true;
        if (!MayCrush(basis, beam, section))
            return false;

        var crushed = beam
            .Combinations.SelectMany(combination => combination.Stations.Select((_, station) => new BeamPoint(combination, station)))
            .Where(point => IsCrushedByTorsion(basis, beam, section, point))
            .ToList();
        var counts = crushed.Exists(point => TwistedLength(beam, point) > LongestStub * section.Web.Height);
        if (crushed.Count > 0)
            basis.Log.Warn(counts ? "torsionNotShed" : "torsionShed", [beam.ElementId]);
        return counts;
    }

    /// <summary>
    /// The steel for bending and torsion together. The struts of the tube push the beam longer, and the longitudinal steel holds them
    /// as it would an axial tension: half at each face, less what the compression of bending takes off.
    /// </summary>
    /// <param name="links">In m² a metre; 0 for those that are required.</param>
    public static BeamEnvelope Envelope(DesignBasis basis, BeamDemand beam, BeamSection section, double links)
    {
        CombinationForces Stretched(CombinationForces combination)
        {
            var strengths = basis.Strengths(beam.FckMpa, combination.Situation);
            double Pull(MemberForces at) => strengths.Fyd * basis.Shear.Web(section.Web, strengths, OnWeb(at), links, null).TorsionSteel;
            return combination with { Stations = Array.ConvertAll(combination.Stations, at => at with { N = at.N - Pull(at) }) };
        }

        return new(basis, beam with { Combinations = [.. beam.Combinations.Select(Stretched)] }, section);
    }

    /// <summary>Of steel that is known. Links that are not are taken as enough for struts at 45°.</summary>
    public static void CheckSteel(CheckSheet sheet, BeamDemand beam, BeamSteel steel)
    {
        var envelope = Envelope(sheet.Basis, beam, steel.Section, beam.Reinforcement?.Links?.AreaPerMetre() ?? double.PositiveInfinity);
        var needs = envelope.Bottom.Select(peak => (Peak: peak, Side: 1)).Concat(envelope.Top.Select(peak => (Peak: peak, Side: -1)));
        var faces = needs
            .Where(need => need.Peak.Point is not null)
            .Select(need => (Needed: need.Peak.Value, Point: need.Peak.Point!.Value, need.Side))
            .Select(need => (need.Needed, need.Point, Present: steel.Areas(need.Point.Station, need.Side).Tension))
            .ToList();
        if (faces.Count == 0)
            return;

        var (needed, point, present) = faces.MaxBy(face => face.Needed / face.Present);
        var working = new Working()
            .Add(steel.Section.For(point.Forces.My))
            .Add("TSd", Math.Abs(point.Forces.T), Unit.Moment)
            .Add("Md", point.Forces.My, Unit.Moment)
            .Add("Nd", point.Forces.N, Unit.Force, "NSd − Asl fyd")
            .Add("As", needed, Unit.Area)
            .Add("As,ef", present, Unit.Area);
        var occasion = new Occasion(point.Combination.Name, BeamChecks.Place(sheet.Basis, beam, point.Station));
        sheet.Add(CheckKind.TorsionSteel, needed, present, occasion, working);
    }

    private static WebForces OnWeb(MemberForces at) => new(Math.Abs(at.Vz), Math.Abs(at.T), at.N, Math.Abs(at.My));

    /// <summary>A bound that spares most beams a scan: the greatest torsion on top of the greatest shear.</summary>
    private static bool MayCrush(DesignBasis basis, BeamDemand beam, BeamSection section)
    {
        var (shear, torsion) = (0.0, 0.0);
        foreach (var combination in beam.Combinations)
        {
            foreach (ref readonly var at in combination.Stations.AsSpan())
                (shear, torsion) = (Math.Max(shear, Math.Abs(at.Vz)), Math.Max(torsion, Math.Abs(at.T)));
        }

        return basis.Shear.Web(section.Web, basis.Strengths(beam.FckMpa), new(shear, torsion, 0, 0), 0, null).StrutUse > 1;
    }

    /// <summary>Torsion that only tips over a web that shear has all but filled is shed long before it could.</summary>
    private static bool IsCrushedByTorsion(DesignBasis basis, BeamDemand beam, BeamSection section, BeamPoint point)
    {
        var web = basis.Shear.Web(section.Web, basis.Strengths(beam.FckMpa, point.Combination.Situation), OnWeb(point.Forces), 0, null);
        var shearUse = Math.Abs(point.Forces.Vz) / web.Strut;
        return web.StrutUse > 1 && web.StrutUse - shearUse > shearUse;
    }

    /// <summary>The stretch round a station over which the torsion keeps its sense and a quarter of its size.</summary>
    private static double TwistedLength(BeamDemand beam, BeamPoint point)
    {
        var forces = point.Combination.Stations;
        bool IsTwisted(int station) => station >= 0 && station < forces.Length && forces[station].T / point.Forces.T > 0.25;
        var (first, last) = (point.Station, point.Station);
        while (IsTwisted(first - 1))
            first--;
        while (IsTwisted(last + 1))
            last++;
        return beam.Stations[last] - beam.Stations[first];
    }
}
