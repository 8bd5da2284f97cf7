using System.Collections.Concurrent;
using RevitFrameStability.Codes;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>
/// The standard of a run and its settings, with their defaults. A default is chosen, and listed, when it is first asked for.
/// Any number of threads may ask.
/// </summary>
internal sealed class DesignBasis(CheckSettings settings, RunLog log)
{
    private readonly ConcurrentDictionary<(double, DesignSituation), DesignStrengths> _strengths = new();
    private readonly ConcurrentDictionary<CheckKind, string> _clauses = new(ReferenceEqualityComparer.Instance);
    private readonly Lazy<ActionRules> _actions = new(() => ActionRules.Of(settings, log));
    private readonly Lazy<Concretes> _concretes = new(() => new(settings, log));
    private readonly Lazy<MemberRules> _rules = new(() => new(settings, log));
    private readonly Lazy<double> _bar = new(() => log.Setting("design.barDiameter", settings.Design.BarDiameter, 0.016));
    private readonly Lazy<double> _mesh = new(() => log.Setting("design.meshDiameter", settings.Design.MeshDiameter, 0.010));
    private readonly Lazy<double> _mostSteel = new(() => log.Setting("design.maximumRatio", settings.Design.MaximumRatio, 0.04));
    private readonly Lazy<double> _compression = new(() => log.Setting("design.compressionRatio", settings.Design.CompressionRatio, 0));

    public CheckSettings Settings => settings;

    public RunLog Log => log;

    /// <summary>In the language of the run: for refusals, and for the titles and places that results carry.</summary>
    public Texts Texts { get; } = settings.Texts();

    public DesignSettings Design => settings.Design;

    public Standard Standard => settings.Standard ?? ActionRules.DefaultStandard;

    public Concretes Concretes => _concretes.Value;

    public ModelChoices Model => new(settings.Model, log);

    public ActionRules Actions => _actions.Value;

    public LoadChoices Loads => new(settings.Loads, Actions, log);

    public FloorRules Floors => new(settings, log);

    public WindRules Wind => new(this);

    public StabilityRules Stability => new(settings, log);

    public Soil Soil => new(settings.Foundations, log);

    public FoundationRules Foundations => new(settings, log);

    public RefinedChoices Refined => new(settings, log);

    public IColumnRules Columns => _rules.Value.Columns;

    /// <summary>For columns past the slenderness of <see cref="Columns"/>. Null in an ordinary run.</summary>
    public GeneralMethod? General => _rules.Value.General;

    public IShearRules Shear => _rules.Value.Shear;

    public IBendingRules Bending => _rules.Value.Bending;

    public CheckedElsewhere Elsewhere { get; } = new(settings.Design.CheckedElsewhere);

    public SurfaceStore Surfaces { get; } = new();

    public double FykMpa => log.Setting("design.fyk", Design.Fyk, 500);

    /// <summary>The diameter of the main bars of columns and beams.</summary>
    public double Bar => _bar.Value;

    /// <summary>Those from which a beam takes the one that gives it most depth: the one given, or else the usual and thicker ones.</summary>
    public double[] BeamBars => Design.BarDiameter is null ? [Bar, 0.020, 0.025] : [Bar];

    /// <summary>For durability. An exposure that is not given asks only for what the mildest does, so that nothing fails on a guess.</summary>
    public double LeastFckMpa => ExposureClasses.LeastFckMpa(Design.Exposure ?? Exposure.X0, Standard);

    /// <summary>The diameter of the bars of slabs and walls.</summary>
    public double Mesh => _mesh.Value;

    public double Link => _rules.Value.Link;

    public double MaximumRatio => _mostSteel.Value;

    public double CompressionRatio => _compression.Value;

    public bool AllowsCamber => log.Setting("design.camber", Design.Camber, false);

    public bool AllowsPunchingLinks => log.Setting("design.punchingLinks", Design.PunchingLinks, true);

    /// <summary>To the links of a column or beam, and to the outer bars of a wall.</summary>
    public double Cover => Design.Cover ?? Math.Max(Bending.Cover(false, Link), Bending.Cover(false, Bar) - Link);

    public double SlabCover => Design.Cover ?? Bending.Cover(true, Mesh);

    /// <summary>From the face of a column or beam to the centre of its main bars.</summary>
    public double AxisDistance => Cover + Link + Bar / 2;

    /// <summary>From the face of a wall to the centre of its upright bars, which lie inside the level ones.</summary>
    public double WallAxisDistance => Cover + 1.5 * Mesh;

    public DesignStrengths Strengths(double fckMpa, DesignSituation situation = DesignSituation.Persistent) =>
        _strengths.GetOrAdd(
            (Math.Min(fckMpa, StructuralConcrete.HighestFckMpa), situation),
            static (key, basis) => basis._rules.Value.Strengths(key.Item1, basis.FykMpa, key.Item2),
            this
        );

    /// <summary>By <see cref="DesignSituation"/>, to be indexed in a loop.</summary>
    public DesignStrengths[] StrengthsOf(double fckMpa) => [Strengths(fckMpa), Strengths(fckMpa, DesignSituation.Seismic)];

    public string ClauseOf(CheckKind kind) => _clauses.GetOrAdd(kind, _rules.Value.ClauseOf);
}
