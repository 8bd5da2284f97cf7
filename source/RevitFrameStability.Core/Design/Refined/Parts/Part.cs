using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Nonlinear.Cracking;
using RevitFrameStability.Solver.Responses;
using RevitFrameStability.Solver.Sections;
using RevitFrameStability.Solver.Shells;

namespace RevitFrameStability.Core.Design.Refined.Parts;

/// <summary>A column lift, wall pier, beam span or lintel: bars or shells that crack by one arrangement of steel.</summary>
/// <param name="member">Its section and its concrete.</param>
internal abstract class Part(RefinedBasis basis, BarDemand member, IReadOnlyList<ElementId> elements)
{
    public IReadOnlyList<ElementId> Elements => elements;

    /// <summary>Of the drawn elements in it.</summary>
    public IReadOnlyList<string> Ids { get; init; } = [.. member.Drawn.Select(part => part.Id).Distinct()];

    public bool IsPanel => elements[0].Type == ElementType.Shell;

    public abstract bool IsKnown { get; }

    /// <summary>The most steel that a zone may have.</summary>
    public abstract double MostSteel { get; }

    /// <summary>Slender enough to buckle with the steel that the ordinary forces require.</summary>
    public virtual bool IsSlender => false;

    /// <summary>The factor on the steel that strength requires, where that steel is sized.</summary>
    public virtual double Reserve => 1;

    protected RefinedBasis Basis => basis;

    protected SectionShape Shape => member.Shape;

    protected Codes.Members.DesignStrengths Strengths => basis.Design.Strengths(member.FckMpa);

    /// <summary>The area that each zone of the part needs; infinite where none is enough.</summary>
    public abstract double[] RequiredSteel(PartDemands demands);

    /// <summary>The most steel in any section, over the gross area.</summary>
    /// <param name="steel">By zone. Known steel takes no notice of it.</param>
    public abstract double SteelRatio(double[] steel);

    /// <summary>Of one of its bars.</summary>
    public abstract Subdivision SubdivisionOf(int bar, double[] steel);

    /// <summary>Of all its shells.</summary>
    public Panel PanelOf(double[] steel)
    {
        var shell = basis.Analysis.Ultimate.Structure.Shells[elements[0].Index];
        return new(
            [.. elements.Select(element => element.Index)],
            Curve(Shape, PanelBars(steel)),
            shell.ElasticModulus * shell.MembraneFactor,
            PanelForces
        );
    }

    /// <summary>The bending energy that its moments would store in the gross section, and that which they do store; both doubled.</summary>
    public (double Gross, double Cracked) BendingEnergy(StaticResponse response)
    {
        var (gross, cracked) = (basis.Analysis.Service.Structure, response.Cracked!);
        if (!IsPanel)
        {
            var bars = elements.Select(element => (State: cracked.Bars[element.Index]!, gross.Bars[element.Index].Stiffness)).ToList();
            return (
                bars.Sum(bar => bar.State.MomentSquares.Y / bar.Stiffness.EIz + bar.State.MomentSquares.Z / bar.Stiffness.EIy),
                bars.Sum(bar => bar.State.BendingWork.Y + bar.State.BendingWork.Z)
            );
        }

        var (index, shell) = (elements[0].Index, response.Structure.Model.Shells[elements[0].Index]);
        var energy = Math.Pow(PanelForces(response).Moment, 2) * PanelLength / Shape.Properties.InertiaY;
        return (
            energy / gross.Shells[index].ElasticModulus,
            energy / (shell.ElasticModulus * shell.MembraneFactor * cracked.Membranes[index])
        );
    }

    protected abstract double PanelLength { get; }

    /// <summary>The uniform moment that stores the same energy as a straight diagram between two ends.</summary>
    protected static double MeanMoment(double start, double end) => Math.Sqrt((start * start + start * end + end * end) / 3);

    protected abstract Rebar[] PanelBars(double[] steel);

    protected abstract (double Axial, double Moment) PanelForces(StaticResponse response);

    protected MomentCurvature Curve(SectionShape shape, Rebar[] bars) => basis.Materials.Curve(shape, bars, Strengths);

    protected double AxialStiffness(int bar) => basis.Analysis.Ultimate.Structure.Bars[bar].Stiffness.EA;
}
