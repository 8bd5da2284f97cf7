using System.Collections.Concurrent;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>Shares one failure surface between all members of the same section, bars and materials.</summary>
internal sealed class SurfaceStore
{
    private readonly ConcurrentDictionary<(SectionShape, double), Rebar[]> _layouts = new();
    private readonly ConcurrentDictionary<(SectionShape, ShearAxis), SectionProfile> _profiles = new();
    private readonly ConcurrentDictionary<Key, InteractionSurface> _surfaces = new();

    public SectionProfile ProfileOf(SectionShape shape, ShearAxis axis) =>
        _profiles.GetOrAdd((shape, axis), key => SectionProfile.Of(key.Item1, key.Item2));

    /// <summary>A unit area of steel spread round the faces.</summary>
    public Rebar[] AroundFaces(SectionShape shape, double axisDistance) =>
        _layouts.GetOrAdd((shape, axisDistance), key => BarLayout.AroundFaces(key.Item1, key.Item2, 1));

    public InteractionSurface Of(SectionShape shape, Rebar[] bars, DesignStrengths strengths) =>
        _surfaces.GetOrAdd(new(shape, bars, strengths), key =>
        {
            var (design, concrete) = (key.Strengths, key.Strengths.Concrete);
            var law = new ParabolaRectangle(design.PeakStress, concrete.PeakStrain, concrete.UltimateStrain, concrete.ParabolaExponent);
            return new(new(key.Shape, key.Bars, law, new(design.SteelModulus, design.Fyd, design.SteelStrainLimit)));
        });

    private readonly record struct Key(SectionShape Shape, Rebar[] Bars, DesignStrengths Strengths)
    {
        public bool Equals(Key other) =>
            Strengths == other.Strengths && Shape.Equals(other.Shape) && Bars.AsSpan().SequenceEqual(other.Bars);

        public override int GetHashCode() => HashCode.Combine(Shape, Bars.Length, Bars[0], Bars[^1], Strengths.Fcd);
    }
}
