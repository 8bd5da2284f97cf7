using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>Picks the rules for concrete members: those of NBR 6118 or of EN 1992-1-1.</summary>
internal sealed class MemberRules
{
    private readonly Concretes _concretes;
    private readonly string _title;

    /// <summary>Null under NBR 6118.</summary>
    private readonly EcParameters? _eurocode;

    public MemberRules(CheckSettings settings, RunLog log)
    {
        var given = settings.Design;
        var method = log.Setting("design.secondOrder", given.SecondOrder, LocalSecondOrder.Curvature);
        _concretes = new(settings, log);
        if (_concretes.Edition is { } edition)
        {
            var exposure = ExposureClasses.InNbr(log.Setting("design.exposure", given.Exposure, Exposure.Moderate));
            _title = $"NBR 6118:{(int)edition}";
            Link = log.Setting("design.linkDiameter", given.LinkDiameter, 0.0063);
            Columns = new NbrColumnRules(edition, method);
            Shear = new NbrShearRules();
            Bending = new NbrBendingRules(edition, exposure, log.Setting("design.loadingAge", given.LoadingAge, 1));
        }
        else
        {
            var exposure = ExposureClasses.InEurocode(log.Setting("design.exposure", given.Exposure, Exposure.XC3));
            var creep = log.Setting("design.creep", given.Creep, GeneralMethod.FinalCreep);
            _eurocode = settings.Annex == NationalAnnex.Portugal ? EcParameters.Portuguese : EcParameters.Recommended;
            _title = _eurocode.Title;
            Link = log.Setting("design.linkDiameter", given.LinkDiameter, 0.008);
            Columns = new EcColumnRules(_eurocode, method, creep);
            Shear = new EcShearRules(_eurocode);
            Bending = new EcBendingRules(_eurocode, exposure, creep);
        }

        General = settings.Analysis == AnalysisKind.Refined ? new(settings, log, settings.Texts(), Columns) : null;
    }

    public IColumnRules Columns { get; }

    public GeneralMethod? General { get; }

    public IShearRules Shear { get; }

    public IBendingRules Bending { get; }

    /// <summary>The diameter of links.</summary>
    public double Link { get; }

    public DesignStrengths Strengths(double fckMpa, double fykMpa, DesignSituation situation)
    {
        var (concrete, isSeismic) = (_concretes.Of(fckMpa), situation == DesignSituation.Seismic);
        return _eurocode is null
            ? NbrMaterials.Strengths((NbrConcrete)concrete, isSeismic ? NbrMaterials.Exceptional : NbrMaterials.Normal, fykMpa)
            : _eurocode.Strengths((EcConcrete)concrete, isSeismic ? _eurocode.Seismic : _eurocode.Persistent, fykMpa);
    }

    public string ClauseOf(CheckKind kind) =>
        kind.IsSeismic ? $"EN 1998-1:2004, {kind.EcClause}"
        : _eurocode is null ? $"{kind.Standards?.Nbr ?? _title}, {kind.NbrClause}"
        : $"{kind.Standards?.Ec ?? _title}, {kind.EcClause}";
}
