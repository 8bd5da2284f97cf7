using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>The deflection and cracks of a beam, and the steel that they need. A side is 1 for the bottom and −1 for the top.</summary>
internal sealed class BeamInService
{
    private static readonly int[] Sides = [1, -1];

    private readonly CheckSheet _sheet;
    private readonly BeamDemand _beam;
    private readonly BeamSection _oneLayer;
    private readonly BeamSteel _steel;

    /// <summary>At each station, under the load that opens cracks.</summary>
    private readonly double[] _moments = [];
    private readonly (Sag Sag, int Side, int Station)? _sag;

    public BeamInService(CheckSheet sheet, BeamDemand beam, BeamSection oneLayer, BeamSteel steel)
    {
        (_sheet, _beam, _oneLayer, _steel) = (sheet, beam, oneLayer, steel);
        if (beam.Service is not { } service)
            return;
        _moments = Array.ConvertAll(sheet.Basis.Bending.CracksUnderFrequentLoad ? service.Frequent : service.QuasiPermanent, at => at.My);
        if (service.ElasticDeflection is not { } deflection)
            return;

        // The span's stiffness is that where it sags most; a cantilever's, that at its root.
        var side = beam.IsCantilever || service.QuasiPermanent.All(at => at.My <= 0) ? -1 : 1;
        var station = Stations.MaxBy(i => side * service.QuasiPermanent[i].My);
        var span = beam.IsCantilever ? 2 * beam.Span : beam.Span;
        _sag = (new(span, Math.Abs(service.QuasiPermanent[station].My), Math.Abs(deflection) * service.Stiffness), side, station);
    }

    private IEnumerable<int> Stations => Enumerable.Range(0, _moments.Length);

    /// <summary>The steel, from some up, that keeps both within their limits; infinite at a face where none does.</summary>
    public FaceSteel SteelFrom(FaceSteel least) => new(SteelFrom(least.Top, -1), SteelFrom(least.Bottom, 1));

    /// <summary>What deflection alone needs, from some area up, at the face that gives the span its stiffness.</summary>
    public FaceSteel SteelForSag(double least, FaceSteel forStrength)
    {
        if (_sag is not var (_, side, _))
            return default;
        var area = ForSag(least, side, Ceiling(forStrength.For(side), side));
        return side > 0 ? new(0, area) : new(area, 0);
    }

    /// <param name="forStrength">Steel that is not known is the most allowed, or this where it is more.</param>
    public void Check(FaceSteel forStrength)
    {
        if (_sag is var (sag, sagSide, critical))
            ServiceChecks.Deflection(_sheet, SectionAt(critical, sagSide), sag, BeamChecks.Place(_sheet.Basis, _beam, critical));

        foreach (var side in Sides)
        {
            // Where bars stop, the widest crack need not be at the greatest moment.
            var stretched = Stations.Where(i => side * _moments[i] > 0).OrderByDescending(i => side * _moments[i]);
            foreach (var i in _steel.HasBars ? stretched : stretched.Take(1))
            {
                var section = SectionAt(i, side) with { Compression = 0 };
                ServiceChecks.Cracks(_sheet, section, side * _moments[i], BeamChecks.Place(_sheet.Basis, _beam, i));
            }
        }

        ServiceSection SectionAt(int station, int side)
        {
            if (!_steel.IsKnown)
                return SectionWith(Ceiling(forStrength.For(side), side), side);
            var (tension, compression) = _steel.Areas(station, side);
            return new(_steel.Section.For(side), Math.Max(tension, 1e-8), compression, _steel.Diameter(side));
        }
    }

    private double SteelFrom(double least, int side)
    {
        var most = Ceiling(least, side);
        var moment = _moments.Select(moment => side * moment).DefaultIfEmpty().Max();
        return ServiceChecks.SteelForCracks(_sheet, area => SectionWith(area, side), moment, ForSag(least, side, most), most);
    }

    private double ForSag(double least, int side, double most) =>
        _sag is var (sag, sagSide, _) && sagSide == side
            ? ServiceChecks.SteelForDeflection(_sheet, area => SectionWith(area, side), sag, least, most)
            : least;

    private double Ceiling(double forStrength, int side)
    {
        var allowed = Math.Max(_steel.Even.For(side), Math.Min(_steel.Most, _oneLayer.BarsFor(side).Room));
        return Math.Max(allowed, Math.Min(forStrength, _sheet.Basis.MaximumRatio * _beam.Shape.Area));
    }

    /// <summary>Steel at the other face is not counted on.</summary>
    private ServiceSection SectionWith(double area, int side)
    {
        var layered = _oneLayer.Holding(side > 0 ? new(0, area) : new(area, 0));
        return new(layered.For(side), area, 0, _oneLayer.BarsFor(side).For(area).Bar);
    }
}
