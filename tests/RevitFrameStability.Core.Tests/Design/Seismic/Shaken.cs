using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Seismic;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows;

namespace RevitFrameStability.Core.Tests.Design.Seismic;

/// <summary>The stages of a check up to the seismic one, without the time that members take.</summary>
internal sealed class Shaken
{
    private readonly AnalyticalModel _model;
    private readonly WordedLog _log;

    public Shaken(Building building, CheckSettings settings)
    {
        _log = new(settings.Language ?? Language.English);
        var basis = new DesignBasis(settings, _log);
        _model = Idealiser.Idealise(building, basis);
        Assessment = new(new(_model, new BuildingLoads(_model, basis), basis), settings.Seismic);
        Result = Assessment.AddTo(new CheckResults { Verdict = Verdict.Pass }).Seismic;
    }

    public SeismicAssessment Assessment { get; }

    public SeismicResult Result { get; }

    public IEnumerable<string> Irregularities => Result.Irregularities.Select(irregularity => irregularity.Code);

    public IEnumerable<string> Codes => _log.Findings.Select(finding => finding.Code);

    public Finding Finding(string code) => _log.Findings.First(finding => finding.Code == code);

    /// <summary>At the foot and the head of the lowest bar of a column.</summary>
    public List<CombinationForces> ForcesOf(string id)
    {
        var bar = Enumerable
            .Range(0, _model.Bars.Count)
            .Where(i => _model.Bars[i].Element.Id == id)
            .MinBy(i => _model.Nodes[_model.Bars[i].Start].Z);
        return
        [
            .. Assessment
                .Forces.At(_model.Nodes[_model.Bars[bar].Start].Z + 1, [id])
                .Of(response => [response.Bar(bar).Start.AsMemberForces(), response.Bar(bar).End.AsMemberForces()]),
        ];
    }
}
