namespace RevitFrameStability.Codes.Members;

/// <summary>The steel for a moment and an axial force.</summary>
/// <param name="SteelMoment">Ms, about the tension steel.</param>
/// <param name="LimitMoment">What the concrete gives about that steel at the ductility limit.</param>
/// <param name="NeutralAxis">Its depth.</param>
/// <param name="Tension">The area at the face that the moment stretches.</param>
/// <param name="Opposite">The area at the other face: in compression past the limit, in tension in a tie.</param>
internal readonly record struct FlexuralDesign(double SteelMoment, double LimitMoment, double NeutralAxis, double Tension, double Opposite);

/// <summary>Bending with the rectangular stress block: NBR 6118 17.2.2 and EN 1992-1-1 6.1. Compression is positive and acts at mid-height.</summary>
internal static class Flexure
{
    public static FlexuralDesign Design(in FlexuralSection section, DesignStrengths strengths, double moment, double axial)
    {
        var (depth, fyd) = (section.EffectiveDepth, strengths.Fyd);
        var arm = depth - section.CompressionDepth;
        var steelMoment = moment + axial * (depth - section.Height / 2);
        var deepest = strengths.DuctilityLimit * depth;
        var limit = Block(section, strengths, deepest);
        if (steelMoment < 0)
            return new(steelMoment, limit.Moment, 0, (steelMoment / arm - axial) / fyd, -steelMoment / arm / fyd);

        if (steelMoment <= limit.Moment)
        {
            var neutralAxis = NeutralAxis(section, strengths, steelMoment);
            return new(steelMoment, limit.Moment, neutralAxis, Math.Max(0, Block(section, strengths, neutralAxis).Force - axial) / fyd, 0);
        }

        var couple = (steelMoment - limit.Moment) / arm;
        var stress = CompressionSteelStress(section, strengths);
        var opposite = stress > 0 ? couple / stress : double.PositiveInfinity;
        return new(steelMoment, limit.Moment, deepest, Math.Max(0, limit.Force + couple - axial) / fyd, opposite);
    }

    /// <summary>The depth at which the block alone gives a moment about the tension steel; where the block is deepest, if it cannot.</summary>
    public static double NeutralAxis(in FlexuralSection section, DesignStrengths strengths, double steelMoment)
    {
        var (depth, needed) = (section.EffectiveDepth, steelMoment / strengths.BlockStress);
        var perWidth = section.FlangeThickness * (depth - section.FlangeThickness / 2);
        var width = section.Width + section.Overhang;
        if (needed > width * perWidth)
            (needed, width) = (needed - section.Overhang * perWidth, section.Width);
        return (depth - Math.Sqrt(Math.Max(0, depth * depth - 2 * needed / width))) / strengths.BlockDepth;
    }

    /// <summary>The tension steel that puts the neutral axis at the ductility limit, with no compression steel.</summary>
    public static double LimitSteel(in FlexuralSection section, DesignStrengths strengths) =>
        Block(section, strengths, strengths.DuctilityLimit * section.EffectiveDepth).Force / strengths.Fyd;

    /// <summary>With the neutral axis at the ductility limit.</summary>
    public static double CompressionSteelStress(in FlexuralSection section, DesignStrengths strengths) =>
        Math.Max(0, SteelStress(strengths, strengths.DuctilityLimit * section.EffectiveDepth, section.CompressionDepth));

    /// <summary>The moment about mid-height that two layers of steel resist, each at the stress that its strain gives.</summary>
    public static (double NeutralAxis, double Moment) Resistance(
        in FlexuralSection section,
        DesignStrengths strengths,
        double tension,
        double compression = 0,
        double axial = 0
    )
    {
        var (low, high, moment) = (0.0, section.Height / strengths.BlockDepth, 0.0);
        for (var step = 0; step < 40; step++)
        {
            var depth = (low + high) / 2;
            var block = Block(section, strengths, depth);
            var upper = compression * SteelStress(strengths, depth, section.CompressionDepth);
            var force = block.Force + upper + tension * SteelStress(strengths, depth, section.EffectiveDepth);
            moment = block.Moment + upper * (section.EffectiveDepth - section.CompressionDepth);
            (low, high) = force < axial ? (depth, high) : (low, depth);
        }

        return (low, moment - axial * (section.EffectiveDepth - section.Height / 2));
    }

    /// <summary>A moment and an axial force over those that two layers of steel resist in the same proportions.</summary>
    public static double Utilisation(
        FlexuralSection section,
        DesignStrengths strengths,
        (double Tension, double Compression) steel,
        double moment,
        double axial
    )
    {
        // Bars just above the neutral axis shorten the lever arm, and need not be counted on.
        double Resisted(double force) =>
            Math.Max(
                Resistance(section, strengths, steel.Tension, steel.Compression, force).Moment,
                -force < strengths.Fyd * steel.Tension ? Resistance(section, strengths, steel.Tension, 0, force).Moment : double.MinValue
            );

        if (Math.Abs(axial) < 1e-6)
            return moment / Math.Max(1e-9, Resisted(0));

        // A tie also needs steel at the face that its moment stretches less.
        var (arm, toTensionSteel) = (section.EffectiveDepth - section.CompressionDepth, section.EffectiveDepth - section.Height / 2);
        var atOtherFace = Math.Max(0, -(moment + axial * toTensionSteel) / arm) / (strengths.Fyd * Math.Max(1e-12, steel.Compression));
        var strength = axial < 0 ? strengths.Fyd * (steel.Tension + steel.Compression) : strengths.BlockStress * section.WebArea;
        var (low, high) = (0.0, strength / Math.Abs(axial));
        if (moment > 0)
            high = Math.Min(high, strengths.BlockStress * section.Above(section.Height).Area * section.Height / moment);
        for (var step = 0; step < 30; step++)
        {
            var factor = (low + high) / 2;
            (low, high) = Resisted(factor * axial) >= factor * moment ? (factor, high) : (low, factor);
        }

        return Math.Max(1 / Math.Max(1e-9, high), atOtherFace);
    }

    private static double SteelStress(DesignStrengths strengths, double neutralAxis, double depth) =>
        Math.Clamp(strengths.SteelModulus * strengths.Concrete.UltimateStrain * (1 - depth / neutralAxis), -strengths.Fyd, strengths.Fyd);

    private static (double Force, double Moment) Block(in FlexuralSection section, DesignStrengths strengths, double neutralAxis)
    {
        var (area, first, _) = section.Above(strengths.BlockDepth * neutralAxis);
        return (strengths.BlockStress * area, strengths.BlockStress * (area * section.EffectiveDepth - first));
    }
}
