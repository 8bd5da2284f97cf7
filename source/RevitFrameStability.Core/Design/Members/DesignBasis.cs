using System.Collections.Concurrent;
using RevitFrameStability.Codes;
using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Standards;
using RevitFrameStability.Core.Design.Refined;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Members;

/// <summary>The standard and the design settings of a run, with their defaults applied.</summary>
internal sealed class DesignBasis
{
    private readonly ConcurrentDictionary<(double, DesignSituation), DesignStrengths> _strengths = new();
    private readonly ConcurrentDictionary<CheckKind, string> _clauses = new(ReferenceEqualityComparer.Instance);
    private readonly Func<double, DesignSituation, DesignStrengths> _strengthsOf;
    private readonly string _title;

    public DesignBasis(CheckSettings settings, RunLog log)
    {
        (Log, Design) = (log, settings.Design);
        IsEurocode = settings.Standard == Standard.Eurocode;
        Bar = log.Setting("design.barDiameter", Design.BarDiameter, 0.016);
        Mesh = log.Setting("design.meshDiameter", Design.MeshDiameter, 0.010);
        Link = log.Setting("design.linkDiameter", Design.LinkDiameter, IsEurocode ? 0.008 : 0.0063);
        MaximumRatio = log.Setting("design.maximumRatio", Design.MaximumRatio, 0.04);
        CompressionRatio = log.Setting("design.compressionRatio", Design.CompressionRatio, 0);
        AllowsCamber = log.Setting("design.camber", Design.Camber, false);
        var fyk = log.Setting("design.fyk", Design.Fyk, 500);
        var method = log.Setting("design.secondOrder", Design.SecondOrder, LocalSecondOrder.Curvature);
        var exposure = Design.Exposure ?? log.Setting("design.exposure", null, IsEurocode ? Exposure.XC3 : Exposure.Moderate);
        var concretes = new Concretes(settings, log);
        if (concretes.Edition is not { } edition)
        {
            var parameters = settings.Annex == NationalAnnex.Portugal ? EcParameters.Portuguese : EcParameters.Recommended;
            var creep = log.Setting("design.creep", Design.Creep, 2.5);
            (Columns, Shear) = (new EcColumnRules(parameters, method, creep), new EcShearRules(parameters));
            (Bending, _title) = (new EcBendingRules(parameters, ExposureClasses.InEurocode(exposure), creep), parameters.Title);
            _strengthsOf = (fck, situation) =>
                parameters.Strengths(
                    (EcConcrete)concretes.Of(fck),
                    situation == DesignSituation.Seismic ? parameters.Seismic : parameters.Persistent,
                    fyk
                );
        }
        else
        {
            var age = log.Setting("design.loadingAge", Design.LoadingAge, 1);
            (Columns, Shear) = (new NbrColumnRules(edition, method), new NbrShearRules());
            (Bending, _title) = (new NbrBendingRules(edition, ExposureClasses.InNbr(exposure), age), $"NBR 6118:{(int)edition}");
            _strengthsOf = (fck, situation) =>
                NbrMaterials.Strengths(
                    (NbrConcrete)concretes.Of(fck),
                    situation == DesignSituation.Seismic ? NbrMaterials.Exceptional : NbrMaterials.Normal,
                    fyk
                );
        }

        General = settings.Analysis == AnalysisKind.Refined ? new(settings, log, Columns) : null;
    }

    public RunLog Log { get; }

    public DesignSettings Design { get; }

    public bool IsEurocode { get; }

    public IColumnRules Columns { get; }

    /// <summary>For columns past the slenderness of <see cref="Columns"/>. Null in an ordinary run.</summary>
    public GeneralMethod? General { get; }

    public IShearRules Shear { get; }

    public IBendingRules Bending { get; }

    public SurfaceStore Surfaces { get; } = new();

    /// <summary>The diameter of the main bars of columns and beams.</summary>
    public double Bar { get; }

    /// <summary>The diameter of the bars of slabs and walls.</summary>
    public double Mesh { get; }

    public double Link { get; }

    public double MaximumRatio { get; }

    public double CompressionRatio { get; }

    public bool AllowsCamber { get; }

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
            static (key, make) => make(key.Item1, key.Item2),
            _strengthsOf
        );

    /// <summary>By <see cref="DesignSituation"/>, to be indexed in a loop.</summary>
    public DesignStrengths[] StrengthsOf(MemberDemand member) =>
        [Strengths(member.FckMpa), Strengths(member.FckMpa, DesignSituation.Seismic)];

    public string ClauseOf(CheckKind kind) => _clauses.GetOrAdd(kind, _ => kind.IsSeismic ? $"EN 1998-1:2004, {kind.EcClause}"
            : IsEurocode ? $"{kind.Standards?.Ec ?? _title}, {kind.EcClause}"
            : $"{kind.Standards?.Nbr ?? _title}, {kind.NbrClause}");
}
