using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Analysis;

/// <summary>A building that is loaded and solved in first order: what every assessment starts from.</summary>
internal sealed class BuildingAnalysis
{
    private readonly Lazy<SolvedCases> _service;
    private readonly Lazy<List<StoreyEdge>> _edges;
    private readonly Lazy<FrameMembers> _members;
    private readonly Lazy<SolvedPatterns> _patterns;

    public BuildingAnalysis(AnalyticalModel model, BuildingLoads loads, DesignBasis basis, CancellationToken cancellation = default)
        : this(new FactorisedModel(model, basis, null, cancellation), loads, basis, cancellation) { }

    public BuildingAnalysis(FactorisedModel model, BuildingLoads loads, DesignBasis basis, CancellationToken cancellation)
    {
        (Model, Builder, Loads, Basis, Cancellation) = (model.Model, model.Builder, loads, basis, cancellation);
        Ultimate = new(model, loads.Cases, cancellation);
        _service = new(() => Ultimate.With(Builder.Build(Ultimate.Stiffness.Gross), Ultimate.Stiffness.Gross, Cancellation));
        _edges = new(() => StoreyEdges.Of(Model));
        _members = new(() => new(Model));
        _patterns = new(() => new(this));
    }

    public AnalyticalModel Model { get; }

    public FrameMembers Members => _members.Value;

    public BuildingLoads Loads { get; }

    public CheckSettings Settings => Basis.Settings;

    public DesignBasis Basis { get; }

    public ActionRules Rules => Loads.Rules;

    public RunLog Log => Basis.Log;

    public Texts Texts => Basis.Texts;

    public CancellationToken Cancellation { get; }

    public Concretes Concretes => Builder.Concretes;

    public StructureBuilder Builder { get; }

    /// <summary>With the reduced stiffness of the stability model.</summary>
    public SolvedCases Ultimate { get; }

    /// <summary>With gross sections and the secant modulus.</summary>
    public SolvedCases Service => _service.Value;

    /// <summary>Of imposed load. They are solved only if members or foundations are checked.</summary>
    public SolvedPatterns Patterns => _patterns.Value;

    /// <summary>Where drift is measured, under wind and in an earthquake.</summary>
    public IReadOnlyList<StoreyEdge> Edges => _edges.Value;
}
