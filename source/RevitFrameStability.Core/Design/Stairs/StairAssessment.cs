using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Stairs;

/// <summary>Checks flights, landings and loose sloping slabs as one-way strips, each span simply supported.</summary>
internal sealed class StairAssessment(BuildingAnalysis analysis, IReadOnlyList<IDesignForces> situations)
{
    private const int Stations = 40;

    private static readonly CheckKind Bending = new("stripBending", Unit.MomentPerMetre, "19.2, 14.6.4.3", "6.1, 5.6.3");
    private static readonly CheckKind Bracing = new("flightBracing", Unit.MomentPerMetre, "17.2.2", "6.1");
    private static readonly Unit Pressure = new("kN/m²");

    private readonly DesignBasis _basis = analysis.Basis;

    private AnalyticalModel Model => analysis.Model;

    public ElementUpdates Run()
    {
        var elements = new ElementUpdates();
        foreach (var element in Model.Physical.Unbracing)
        {
            if (OneWayStrips.WhyNot(Model, element) is not { } code)
                continue;
            var text = analysis.Texts.Text("governing." + code);
            elements.Update(element.Id, result => result with { Governing = code, GoverningText = text });
            analysis.Log.Warn(code, [element.Id]);
        }

        foreach (var strip in new OneWayStrips(Model, analysis.Loads.Gravity).All)
        {
            if (strip.SupportIsAssumed)
                analysis.Log.Warn("stripSupportAssumed", strip.Parts.Select(part => part.Element.Id));
            foreach (var part in strip.Parts)
                elements.Update(part.Element.Id, Check(strip, part).AddTo);
        }

        return elements;
    }

    /// <summary>At a distance along a strip, for loads on plan. A cantilever lies in one slab, so its root may be taken at its start.</summary>
    private static (double Shear, double Moment) ForcesAt(OneWayStrip strip, Func<StripPart, double> load, double x)
    {
        (double Force, double Moment) Beyond(double from) =>
            strip
                .Parts.Select(part => (Load: load(part), Stretch: part.Along.Overlap(new(from, strip.Span))))
                .Where(part => part.Stretch.Length > 0)
                .Aggregate((0.0, 0.0), (sum, part) =>
                    (
                        sum.Item1 + part.Load * part.Stretch.Length,
                        sum.Item2 + part.Load * part.Stretch.Length * (part.Stretch.Middle - from)
                    )
                );
        var (reaction, (force, moment)) = (strip.IsCantilever ? 0 : Beyond(0).Moment / strip.Span, Beyond(x));
        return (Math.Abs(force - reaction), Math.Abs(reaction * (strip.Span - x) - moment));
    }

    private double Dead(StripPart part) =>
        part.Loads.Dead + (analysis.Settings.Loads.SelfWeight == false ? 0 : part.Volume * Model.Materials.UnitWeight(part.Element));

    private MemberResult Check(OneWayStrip strip, StripPart part)
    {
        var (element, factors, known) = (part.Element, analysis.Rules.Ultimate, part.Element.Reinforcement);
        var storey = (Model.Floors.FirstOrDefault(floor => floor.Elevation > strip.Top - Tolerances.Step) ?? Model.Floors[^1]).Name;
        var sheet = new CheckSheet(
            _basis,
            new StripDemand
            {
                ElementId = element.Id,
                Storey = storey,
                FckMpa = Model.Materials.FckMpa(element),
                Reinforcement = known,
            }
        );
        var section = SlabSection.Of(
            sheet,
            part.Thickness,
            _basis.SlabCover + _basis.Mesh / 2,
            known?.TopRatio ?? _basis.Design.SlabTopRatio,
            known?.BottomRatio ?? _basis.Design.SlabBottomRatio
        );
        var (checks, steelCode) = (new StripChecks(sheet, section), strip.IsCantilever ? SteelCodes.Top : SteelCodes.Bottom);
        var thinness = strip.IsCantilever ? _basis.Bending.CantileverFactor(part.Thickness) : 1;
        double Design(StripPart one) => thinness * (factors.PermanentUnfavourable * Dead(one) + factors.Variable * one.Loads.Live);
        var stations = part.Along.Divide(part.Along.Length / Stations).Select(step => step.From).Append(part.Along.To).ToList();
        var forces = stations.ConvertAll(x => ForcesAt(strip, Design, x));
        var (moment, occasion) = (
            forces.Max(at => at.Moment),
            new Occasion(FormattableString.Invariant($"ULS {factors.PermanentUnfavourable} G + {factors.Variable} Q"))
        );

        var working = new Working()
            .Add("l", strip.Span, Unit.Length)
            .Add("α", Math.Acos(part.Cosine), new Unit("°", 180 / Math.PI))
            .Add("g", Dead(part), Pressure, element is StairFlight ? "γ (h/cos α + e/2) + g2" : null)
            .Add("q", part.Loads.Live, Pressure);
        if (thinness > 1)
            working.Add("γn", thinness, "1.95 − 0.05 h", "13.2.4.1");
        working.Add("pd", Design(part), Pressure);
        var required = checks.Bending(
            Bending,
            steelCode,
            strip.IsCantilever,
            moment,
            DesignSituation.Persistent,
            occasion,
            working
        );
        sheet.Require("distribution", required / 5, Unit.AreaPerMetre);
        checks.Shear(
            CheckKind.ShearWithoutLinks,
            strip.IsCantilever,
            forces.Max(at => at.Shear) * part.Cosine,
            DesignSituation.Persistent,
            occasion,
            steelCode
        );
        if (ReferenceEquals(part, strip.Parts.MaxBy(one => one.Along.Length)))
            CheckService(sheet, checks, strip, part, required);
        if (element is StairFlight flight)
            CheckBracing(sheet, checks, flight, moment);
        return checks.Close();
    }

    /// <summary>A span is judged once, on its longest part, as if its load were even.</summary>
    private void CheckService(CheckSheet sheet, StripChecks checks, OneWayStrip strip, StripPart part, double required)
    {
        double Moment(Func<Occupancy, double> psi) =>
            new Interval(0, strip.Span)
                .Divide(strip.Span / Stations)
                .Max(step => ForcesAt(strip, one => Dead(one) + psi(one.Loads.Occupancy) * one.Loads.Live, step.From).Moment);
        var (lasting, frequent) = (Moment(use => analysis.Rules.Psi(use).Psi2), Moment(use => analysis.Rules.Psi(use).Psi1));

        // Span and deflection are both taken square to the slope.
        var length = strip.Parts.Sum(one => one.Along.Length / one.Cosine);
        var sag = new Sag(
            strip.IsCantilever ? 2 * length : length,
            lasting,
            lasting * length * length * (strip.IsCantilever ? 1.0 / 4 : 5.0 / 48)
        );
        var forSag = checks.Deflection(strip.IsCantilever, sag, required, null);
        var forCracks = checks.Cracks(strip.IsCantilever, lasting, frequent, required, null);
        sheet.Require(strip.IsCantilever ? SteelCodes.Top : SteelCodes.Bottom, Math.Max(forSag, forCracks), Unit.AreaPerMetre);
        sheet
            .Detailing.Add("c", _basis.SlabCover, Unit.Millimetres)
            .Add("s,max", _basis.Bending.SlabBarSpacing(part.Thickness), Unit.Millimetres);
    }

    /// <summary>A flight that braces takes the axial force and moment of its bar on top of those of its own load.</summary>
    private void CheckBracing(CheckSheet sheet, StripChecks checks, StairFlight flight, double ownMoment)
    {
        var bar = Enumerable.Range(0, Model.Bars.Count).FirstOrDefault(index => ReferenceEquals(Model.Bars[index].Element, flight), -1);
        var loads =
            from situation in bar < 0 ? [] : situations
            from combination in situation
                .At(flight.End.Z, [flight.Id])
                .Of(response => [response.Bar(bar).Start.AsMemberForces(), response.Bar(bar).End.AsMemberForces()])
            from end in combination.Stations
            let axial = end.N / flight.Width
            let capacity = Flexure
                .Resistance(
                    checks.Section.Strip,
                    checks.Strengths(combination.Situation),
                    checks.Section.Steel(false),
                    checks.Section.Steel(true),
                    axial
                )
                .Moment
            select (combination.Name, Axial: axial, Moment: ownMoment + Math.Abs(end.My) / flight.Width, Capacity: Math.Max(0, capacity));
        if (loads.OrderByDescending(load => load.Moment / load.Capacity).FirstOrDefault() is { Name: not null } worst)
            sheet.Add(
                Bracing,
                worst.Moment,
                worst.Capacity,
                new(worst.Name),
                new Working().Add("nd", worst.Axial, Unit.ForcePerMetre).Add("md", worst.Moment, Unit.MomentPerMetre)
            );
    }
}
