using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>A solid's sizes along its own plan axes, and the kind of element that they show.</summary>
/// <param name="Cover">The share of its box's plan that it covers: small for what is curved or branches.</param>
/// <param name="Fill">The share of its box that it fills: small for what slopes or is thin-walled.</param>
internal readonly record struct Proportions(double Length, double Width, double Height, double Cover, double Fill)
{
    private bool IsPanel => Height >= 2 && Height >= 6 * Width && Length >= 4 * Width && Length >= 1 && Fill * Height >= 1.5;

    private bool IsPlank => Width >= 1.1 && Width >= 5.9 * Height && Cover > 0.6;

    private bool IsPad => Width >= 0.6 && Length <= 2 * Width && Height <= Width && Fill > 0.6;

    private bool IsPost => Height >= 1.5 * Length && Height >= 1;

    private bool IsBar => Length >= 4 * Math.Max(Width, Height) && Height < 1.5;

    public static Proportions Of(SolidMesh mesh)
    {
        var size = mesh.BoundsIn(Frame.About(mesh.Bounds.Centre, Vector3.UnitZ, mesh.PlanDirection())).Size;
        var plan = size.X * size.Y;
        return new(Math.Max(size.X, size.Y), Math.Min(size.X, size.Y), size.Z, mesh.Faces.PlanArea() / plan, mesh.Volume / (plan * size.Z));
    }

    /// <summary>What the source says, unless the shape is clearly something else.</summary>
    public ElementKind Kind(ElementKind? said) =>
        said switch
        {
            ElementKind.Beam when IsPanel => ElementKind.Wall,
            ElementKind.Beam when IsPlank || IsPad => ElementKind.Slab,
            ElementKind.Beam when (IsPost && Height >= 3 * Length) || (Height >= 1.5 * Length && Cover < 0.6) => ElementKind.Column,

            // Past five thicknesses a column is a wall (NBR 6118, 14.4.2.4); a short one is still better served by a bar.
            ElementKind.Column when Length > 5 * Width && Length >= 2 && Height >= 1.5 && Fill > 0.8 => ElementKind.Wall,
            ElementKind.Column or ElementKind.Wall when IsPlank && Height < 0.6 && Fill > 0.6 => ElementKind.Slab,
            ElementKind.Column when IsBar => ElementKind.Beam,
            ElementKind.Slab when IsPanel => ElementKind.Wall,
            ElementKind.Slab when IsPost && Height >= 3 * Length => ElementKind.Column,
            ElementKind.Brace when IsPanel => ElementKind.Wall,
            { } kind => kind,
            null => IsPanel ? ElementKind.Wall
            : IsPlank || IsPad ? ElementKind.Slab
            : IsPost ? ElementKind.Column
            : ElementKind.Beam,
        };
}
