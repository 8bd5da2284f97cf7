using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Files.Validation;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Files;

/// <summary>Applies to settings from any source the rules that their file is held to.</summary>
internal static class SettingsValidation
{
    /// <exception cref="InputRefusedException">A number is not finite or is out of range.</exception>
    public static void Validate(CheckSettings settings, Texts texts)
    {
        new RangeCheck(texts).Validate(settings);
        var rules = new BuildingRules(texts);
        rules.Check(settings);
        rules.ThrowIfBroken();
    }
}
