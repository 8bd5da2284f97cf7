using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Workflows.Advice.Search;

/// <summary>A new size for one group.</summary>
internal sealed record Resize(int Index, MemberGroup Group, Size Size);

/// <summary>One instruction that a modeller could follow: a new size for a type, or a rule for a whole kind, over a band of storeys.</summary>
/// <param name="Types">How many types it changes.</param>
/// <param name="Reach">Equal for moves that touch the same groups.</param>
internal sealed record Move(Resize[] Parts, int Types, string Reach);

/// <summary>Raises concrete to a class. Floors are cast together, so it is either everything or the columns and walls alone.</summary>
internal sealed record ClassMove(double FckMpa, bool UprightsOnly)
{
    public bool Changes(MemberGroup group) =>
        group.FckMpa < FckMpa && (!UprightsOnly || group.Kind is ElementKind.Column or ElementKind.Wall);

    public double Cost(IEnumerable<MemberGroup> groups, Prices prices) =>
        groups.Where(Changes).Sum(group => group.Volume * (prices.Concrete(FckMpa) - prices.Concrete(group.FckMpa)));
}

/// <summary>Lists every move that the user's limits allow.</summary>
internal sealed class Moves
{
    /// <summary>A taller building is cut into this many bands at the finest.</summary>
    private const int MostBands = 12;

    /// <summary>A side is tried at each of this many steps, and beyond them at about as many longer ones.</summary>
    private const int FineSteps = 6;

    /// <summary>A column longer than this many times its thickness is a wall: NBR 6118 14.4.2.4.</summary>
    private const double WallLike = 5;

    private static readonly double[] UsualClasses = [25, 30, 35, 40, 45, 50, 60, 70, 80, 90];

    private readonly Dictionary<(int Group, Size Size), Resize> _resizes = [];
    private readonly Dictionary<string, Move> _moves = [];
    private readonly AdviceLimits _limits;
    private readonly double _step;

    /// <param name="groups">All of them.</param>
    /// <param name="worthResizing">Whether a type holds enough of the sway to be tried on its own.</param>
    public Moves(IReadOnlyList<MemberGroup> groups, Func<IEnumerable<MemberGroup>, bool> worthResizing, AdviceSettings settings, RunLog log)
    {
        _limits = new(settings, log);
        _step = _limits.SizeStep;
        var sized = groups.Where(group => group.Type is not null).ToList();
        foreach (var type in sized.GroupBy(group => group.Type!).Where(type => worthResizing(type)))
            Add([.. type], SizesOf(type.Key).Select(size => (Func<MemberType, Size>)(_ => size)), heedSeats: true);
        foreach (var kind in sized.GroupBy(group => group.Kind).Where(kind => worthResizing(kind)))
            AddFamily(kind.Key, [.. kind]);

        var highest = _limits.FckMpa;
        Classes =
        [
            .. UsualClasses
                .Where(fck => fck <= highest)
                .SelectMany(fck => new ClassMove[] { new(fck, false), new(fck, true) })
                .Where(move => groups.Any(move.Changes))
                .DistinctBy(move => (move.FckMpa, groups.Count(move.Changes))),
        ];
        (ByReach, Resizes) = ([.. _moves.Values.GroupBy(move => move.Reach, (_, rivals) => rivals.ToArray())], [.. _resizes.Values]);
    }

    /// <summary>In sets that touch the same groups.</summary>
    public IReadOnlyList<Move[]> ByReach { get; }

    public IReadOnlyList<Resize> Resizes { get; }

    public IReadOnlyList<ClassMove> Classes { get; }

    public static bool StaysOnItsSeat(Resize part) => part.Size.FitsIn(part.Group.Seat.AtLeast(part.Group.Size));

    public Resize ResizeOf(MemberGroup group, Size size)
    {
        if (!_resizes.TryGetValue((group.Index, size), out var resize))
            _resizes[(group.Index, size)] = resize = new(_resizes.Count, group, size);
        return resize;
    }

    /// <summary>A side times a factor over 1, up to the next step but not past the limit.</summary>
    public double Raised(double side, double factor, double limit) =>
        Math.Max(side, Math.Round(_step * Math.Min(Math.Floor(side * factor / _step + 1e-6) + 1, Math.Floor(limit / _step + 1e-6)), 4));

    public Size Largest(ElementKind kind) =>
        kind switch
        {
            ElementKind.Beam => new(_limits.BeamWidth, _limits.BeamDepth),
            ElementKind.Column => new(_limits.ColumnDepth, _limits.ColumnDepth),
            ElementKind.Wall => new(1, _limits.WallThickness),
            _ => new(1, _limits.SlabThickness),
        };

    /// <summary>The size as drawn, and the multiples of the step above it, the last of them included.</summary>
    private IEnumerable<double> Steps(double from, double limit)
    {
        var (first, last) = ((int)Math.Floor(from / _step + 0.02) + 1, (int)Math.Floor(limit / _step + 1e-6));
        var stride = Math.Max(1, (int)Math.Ceiling((last - first + 1.0 - FineSteps) / FineSteps));
        return Enumerable
            .Range(first, Math.Max(0, last - first + 1))
            .Where(n => n < first + FineSteps || (last - n) % stride == 0)
            .Select(n => n * _step)
            .Prepend(from);
    }

    private IEnumerable<Size> SizesOf(MemberType type)
    {
        var (now, largest) = (type.Size, Largest(type.Kind));
        return type.IsRound
            ? Steps(now.Depth, largest.Depth).Select(diameter => Size.Of(diameter, diameter))
            : from width in Steps(now.Width, largest.Width)
              from depth in Steps(now.Depth, largest.Depth)
              select Size.Of(width, depth);
    }

    /// <summary>Rules for all the types of a kind, without which a model of many types would need many changes.</summary>
    private void AddFamily(ElementKind kind, List<MemberGroup> groups)
    {
        var largest = Largest(kind);
        double Grown(double side, double by, double limit) =>
            Math.Max(side, _step * Math.Floor(Math.Min(side + by + _step / 2, limit) / _step + 1e-6));
        var growths = Steps(0, largest.Depth - groups.Min(group => Math.Min(group.Size.Width, group.Size.Depth))).Skip(1).ToList();
        foreach (var axis in new Axis?[] { null, Axis.X, Axis.Y })
        {
            if (kind == ElementKind.Column)
            {
                Size Wider(MemberType type, double by)
                {
                    var sideAlongAxis = type.Along == axis == type.Size.Width > type.Size.Depth;
                    var (width, depth) = axis is null || type.IsRound ? (true, true) : (sideAlongAxis, !sideAlongAxis);
                    return Size.Of(
                        width ? Grown(type.Size.Width, by, largest.Width) : type.Size.Width,
                        depth ? Grown(type.Size.Depth, by, largest.Depth) : type.Size.Depth
                    );
                }

                Add(groups, growths.Select(by => (Func<MemberType, Size>)(type => Wider(type, by))), heedSeats: false);
                continue;
            }

            var depths = Steps(groups.Min(group => group.Size.Depth), largest.Depth).Skip(1);
            Add(
                [.. groups.Where(group => axis is null || group.Type!.Along == axis)],
                depths.Select(depth => (Func<MemberType, Size>)(type => Size.Of(type.Size.Width, Math.Max(type.Size.Depth, depth)))),
                heedSeats: false
            );
        }
    }

    /// <summary>A band of columns or walls starts at their lowest storey, so that none comes to stand on a smaller one.</summary>
    private void Add(List<MemberGroup> groups, IEnumerable<Func<MemberType, Size>> rules, bool heedSeats)
    {
        var storeys = groups.Select(group => group.Storey).Distinct().Order().ToList();
        var bands = storeys.Chunk(Math.Max(1, (storeys.Count + MostBands - 1) / MostBands)).ToList();
        foreach (var rule in rules)
        {
            var parts = groups
                .Select(group => (Group: group, Size: rule(group.Type!)))
                .Where(part => part.Size != part.Group.Size && IsBuildable(part.Group.Type!, part.Size))
                .Select(part => ResizeOf(part.Group, part.Size))
                .ToList();
            for (var first = 0; parts.Count > 0 && first < (groups[0].Type!.IsUpright ? 1 : bands.Count); first++)
            {
                foreach (var last in bands.Skip(first))
                {
                    Resize[] band = [.. parts.Where(part => part.Group.Storey >= bands[first][0] && part.Group.Storey <= last[^1])];
                    if (band.Length > 0 && (!heedSeats || Array.TrueForAll(band, StaysOnItsSeat)))
                        Keep(band);
                }
            }
        }
    }

    private void Keep(Resize[] band) =>
        _moves.TryAdd(
            string.Join(',', band.Select(part => part.Index)),
            new(band, band.DistinctBy(part => part.Group.Size).Count(), string.Join(',', band.Select(part => part.Group.Index)))
        );

    private static bool IsBuildable(MemberType type, Size size)
    {
        static double Aspect(Size of) => Math.Max(of.Width / of.Depth, of.Depth / of.Width);
        return type.Kind != ElementKind.Column || Aspect(size) <= WallLike + 1e-6 || Aspect(type.Size) > WallLike + 1e-6;
    }
}
