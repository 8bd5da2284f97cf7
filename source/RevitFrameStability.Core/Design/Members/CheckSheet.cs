using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Members;

/// <summary>Where a check was made and under which combination.</summary>
internal readonly record struct Occasion(string? Combination = null, string? Place = null);

/// <summary>Gathers the checks, steel and detailing of one part of an element.</summary>
internal sealed class CheckSheet(DesignBasis basis, MemberDemand member)
{
    /// <summary>Stands for a capacity of nothing, which a results file could not hold as infinity.</summary>
    private const double Hopeless = 99;

    /// <summary>Steel that is stated as a results file lists it differs from the steel required in its last figure.</summary>
    private const double Rounding = 2e-5;

    private readonly List<Check> _checks = [];
    private readonly List<RequiredSteel> _steel = [];

    public DesignBasis Basis => basis;

    public MemberDemand Member => member;

    public Working Detailing { get; } = new();

    /// <summary>Its results join those of its wall's piers, and must not be taken for theirs.</summary>
    private bool IsLintel => member is BeamDemand { IsLintel: true };

    public void Add(CheckKind kind, double demand, double capacity, Occasion occasion = default, Working? working = null) =>
        Add(kind, kind.Unit, demand, capacity, occasion, working);

    /// <summary>A check whose utilisation scales N, My and Mz together. It shows the axial force or the moment, whichever matters more.</summary>
    public void AddScaled(
        CheckKind kind,
        Solver.Sections.SectionForces load,
        double size,
        double utilisation,
        Occasion occasion,
        Working working
    )
    {
        var moment = Math.Sqrt(load.My * load.My + load.Mz * load.Mz);
        var (demand, unit) = moment > Math.Abs(load.N) * size / 6 ? (moment, Unit.Moment) : (Math.Abs(load.N), Unit.Force);
        working.Add("NSd", load.N, Unit.Force).Add("MSd,y", load.My, Unit.Moment).Add("MSd,z", load.Mz, Unit.Moment);
        if (utilisation > 0)
        {
            working
                .Add("NRd", load.N / utilisation, Unit.Force, "NRd : MRd,y : MRd,z = NSd : MSd,y : MSd,z")
                .Add("MRd,y", load.My / utilisation, Unit.Moment)
                .Add("MRd,z", load.Mz / utilisation, Unit.Moment);
        }

        Add(kind, unit, demand, utilisation > 0 ? demand / utilisation : 0, occasion, working);
    }

    /// <summary>Steel that the part needs; an infinite area says that none is enough. Its title is the message <c>memberSteel.CODE</c>.</summary>
    public void Require(string code, double area, Unit unit) =>
        _steel.Add(
            new()
            {
                Code = IsLintel ? $"lintel{char.ToUpperInvariant(code[0])}{code[1..]}" : code,
                Title = TitleOf("memberSteel." + code),
                Area = double.IsFinite(area) ? unit.Scale * area : null,
                Unit = unit.Name!,
            }
        );

    public MemberResult Close(SteelSource? source) => MemberResult.Merge([new(_checks, _steel, Detailing.Steps, source, member.Storey)]);

    private string TitleOf(string key) => IsLintel ? basis.Texts.Text("ofLintel", basis.Texts.Text(key)) : basis.Texts.Text(key);

    private void Add(CheckKind kind, Unit unit, double demand, double capacity, Occasion occasion, Working? working)
    {
        // Written so that a force that is not a number fails.
        var utilisation =
            demand <= 0 ? 0
            : demand < Hopeless * capacity ? demand / capacity
            : Hopeless;
        _checks.Add(
            new()
            {
                Code = kind.Code,
                Title = TitleOf("memberCheck." + kind.Code),
                Demand = double.IsFinite(demand) ? unit.Scale * demand : 0,
                Capacity = double.IsFinite(capacity) ? unit.Scale * capacity : 0,
                Unit = unit.Name ?? "",
                Utilisation = Math.Abs(utilisation - 1) < Rounding ? 1 : utilisation,
                IsRule = kind.IsRule,
                Combination = occasion.Combination,
                Clause = basis.ClauseOf(kind),
                Location =
                    member.Storey is null || occasion.Place is null
                        ? member.Storey ?? occasion.Place
                        : $"{member.Storey}, {occasion.Place}",
                Steps = working?.Steps ?? [],
            }
        );
    }
}
