using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>One station of a beam under one combination.</summary>
internal readonly record struct BeamPoint(CombinationForces Combination, int Station)
{
    public MemberForces Forces => Combination.Stations[Station];
}

/// <summary>The greatest of some measure, and where it was met.</summary>
internal struct Peak
{
    public double Value { get; private set; }

    public BeamPoint? Point { get; private set; }

    public void Raise(double value, CombinationForces combination, int station)
    {
        if (value > Value)
            (Value, Point) = (value, new BeamPoint(combination, station));
    }
}

/// <summary>Designs every station of a beam for every combination in closed form, and keeps the points that govern.</summary>
internal sealed class BeamEnvelope
{
    /// <summary>Past this ν a member is no longer a beam, EN 1998-1 5.1.2.</summary>
    private const double StrutAxialRatio = 0.1;

    /// <summary>A sideways moment under this share of fcd·h·b² changes the utilisation by about 1 % at most.</summary>
    private const double SidewaysRatio = 0.005;

    private readonly BeamSection _section;
    private readonly DesignBasis _basis;
    private readonly double _area;
    private Peak _sagging,
        _hogging,
        _steel;

    public BeamEnvelope(DesignBasis basis, BeamDemand beam, BeamSection section)
    {
        (_basis, _section, _area) = (basis, section, beam.Shape.Area);
        (Bottom, Top) = (new Peak[beam.Stations.Count], new Peak[beam.Stations.Count]);
        var strengths = basis.StrengthsOf(beam.FckMpa);
        var sideways = SidewaysRatio * _area * beam.Shape.Width;
        foreach (var combination in beam.Combinations)
        {
            var design = strengths[(int)combination.Situation];
            for (var i = 0; i < combination.Stations.Length; i++)
            {
                ref readonly var at = ref combination.Stations[i];
                var isStrut = at.N > StrutAxialRatio * _area * design.Fcd;
                if (isStrut || Math.Abs(at.Mz) > sideways * design.Fcd)
                    Biaxial.Add(new(combination, i));
                if (!isStrut)
                    Design(design, combination, i);
            }
        }
    }

    /// <summary>The bottom steel that each station needs.</summary>
    public Peak[] Bottom { get; }

    public Peak[] Top { get; }

    /// <summary>The most that any station needs at each face.</summary>
    public FaceSteel Most => new(Top.Max(peak => peak.Value), Bottom.Max(peak => peak.Value));

    /// <summary>Ms over what the section can take at the ductility limit.</summary>
    public Peak Sagging => _sagging;

    public Peak Hogging => _hogging;

    /// <summary>Top and bottom steel together.</summary>
    public Peak Steel => _steel;

    /// <summary>Points with much compression or a sideways moment, which need the whole section.</summary>
    public List<BeamPoint> Biaxial { get; } = [];

    /// <summary>Ms at the ductility limit, with the compression steel that the settings allow.</summary>
    public double Limit(in FlexuralSection section, DesignStrengths strengths, in FlexuralDesign design) =>
        _basis.CompressionRatio == 0
            ? design.LimitMoment
            : design.LimitMoment
                + _basis.CompressionRatio
                    * _area
                    * Flexure.CompressionSteelStress(section, strengths)
                    * (section.EffectiveDepth - section.CompressionDepth);

    private void Design(DesignStrengths strengths, CombinationForces combination, int station)
    {
        ref readonly var at = ref combination.Stations[station];
        var (section, sags) = (_section.For(at.My), at.My >= 0);
        var design = Flexure.Design(section, strengths, Math.Abs(at.My), at.N);
        (sags ? Bottom : Top)[station].Raise(design.Tension, combination, station);
        (sags ? Top : Bottom)[station].Raise(design.Opposite, combination, station);
        (sags ? ref _sagging : ref _hogging).Raise(design.SteelMoment / Limit(section, strengths, design), combination, station);
        _steel.Raise(design.Tension + design.Opposite, combination, station);
    }
}
