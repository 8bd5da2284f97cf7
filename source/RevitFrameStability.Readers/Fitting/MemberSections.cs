using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>The sections that a straight member has along its length, without its corbels, notches and holes.</summary>
internal sealed class MemberSections
{
    /// <summary>A shorter change of section is a joint or a bracket, in metres.</summary>
    private const double ShortestRun = 0.65;

    /// <summary>A column is thicker over less than this at a corbel or a capital.</summary>
    private const double ShortestThickening = 1.2;

    /// <summary>Within a beam, a notch this long is a section of its own.</summary>
    private const double ShortestNotch = 0.3;

    /// <summary>The most that the area changes along one step of a taper, as a factor.</summary>
    private const double TaperStep = 1.15;
    private const double ShortestStep = 0.5;
    private const int MostSteps = 6;

    private readonly SolidMesh _mesh;
    private readonly Frame _frame;
    private readonly Effort _effort;
    private readonly ElementKind _kind;
    private readonly List<SectionRun> _cuts;
    private readonly SectionRun _usual;

    public MemberSections(SolidMesh mesh, Frame frame, FitRequest request, ElementKind kind)
    {
        (_mesh, _frame, _effort, _kind) = (mesh, frame, request.Effort, kind);
        var drawn = MemberCuts.Of(mesh, frame, _effort);
        var restored = new JoinCuts(mesh, frame, request, kind).Restore(drawn);
        (IsRestored, _cuts) = (!restored.SequenceEqual(drawn), Merged(restored));
        _usual = Usual();
        var own = kind == ElementKind.Brace ? [] : _cuts.Where(IsSection).SelectMany(InSteps).Select(AsUsualIfLike).ToList();
        Runs = Merged(Abutting(own.Count > 0 ? own : [_usual]));
    }

    /// <summary>End to end. The first and the last reach the ends of the member, whatever they say.</summary>
    public List<SectionRun> Runs { get; }

    /// <summary>True where what other elements cut out of the member was given back.</summary>
    public bool IsRestored { get; }

    /// <summary>True where the solid runs askew between its ends, as a cranked or curved beam does.</summary>
    public bool MayBend => _cuts.Skip(1).SkipLast(1).Any(cut => cut is { Form: RunForm.Skew, Length: > 0.1 });

    private static List<SectionRun> Merged(IEnumerable<SectionRun> runs)
    {
        var merged = new List<SectionRun>();
        foreach (var run in runs)
        {
            if (merged is [.., { Form: RunForm.Prism } last] && run.Form == RunForm.Prism && last.IsLike(run))
                merged[^1] = new(last.From, run.To, last.Length >= run.Length ? last.Figure : run.Figure);
            else
                merged.Add(run);
        }

        return merged;
    }

    /// <summary>What lies between two sections goes to the slighter.</summary>
    private static List<SectionRun> Abutting(List<SectionRun> runs)
    {
        for (var i = 1; i < runs.Count; i++)
        {
            if (runs[i].Figure.Area < runs[i - 1].Figure.Area)
                runs[i] = runs[i] with { From = runs[i - 1].To };
            else
                runs[i - 1] = runs[i - 1] with { To = runs[i].From };
        }

        return runs;
    }

    /// <summary>A wedge of a few per cent off one side is no other section.</summary>
    private SectionRun AsUsualIfLike(SectionRun run) =>
        _usual.Form == RunForm.Prism && run.IsLike(_usual) ? new(run.From, run.To, _usual.Figure) : run;

    /// <summary>The section that runs the greatest length in all.</summary>
    private SectionRun Usual() => _cuts.MaxBy(cut => Math.Round(_cuts.Where(cut.IsLike).Sum(other => other.Length), 3))!;

    private bool IsSection(SectionRun cut)
    {
        if (cut.Form is RunForm.Pierced or RunForm.Skew || IsBranch(cut))
            return false;
        if (cut.Form == RunForm.Prism && cut.IsLike(_usual))
            return true;
        var share = cut.Figure.Area / _usual.Figure.Area;
        var isWithin = cut != _cuts[0] && cut != _cuts[^1];
        var least = _kind switch
        {
            ElementKind.Column when share > 1 => ShortestThickening,
            ElementKind.Beam when share < 0.85 && isWithin && cut.Form == RunForm.Prism => ShortestNotch,
            _ => ShortestRun,
        };
        return cut.Length >= least;
    }

    /// <summary>A leg that turns off the member is cut along its length.</summary>
    private bool IsBranch(SectionRun cut)
    {
        var (size, usual) = (cut.Figure.Bounds.Size, _usual.Figure.Bounds.Size);
        return size.X > Math.Max(3 * usual.X, cut.Length) || size.Y > Math.Max(3 * usual.Y, cut.Length);
    }

    private IEnumerable<SectionRun> InSteps(SectionRun cut)
    {
        if (cut.Form != RunForm.Taper)
            return [cut];
        var wanted = Math.Ceiling(Math.Log(MemberCuts.Growth(_mesh, _frame, cut.From, cut.To, _effort), TaperStep));
        var count = (int)Math.Clamp(Math.Min(wanted, Math.Floor(cut.Length / ShortestStep + 1e-6)), 1, MostSteps);
        var step = cut.Length / count;
        return from i in Enumerable.Range(0, count)
               let start = cut.From + i * step
               let figure = _mesh.Cut(_frame.Raised(start + step / 2), _effort).FirstOrDefault(cut.Figure)
               select new SectionRun(start, start + step, figure, RunForm.Taper);
    }
}
