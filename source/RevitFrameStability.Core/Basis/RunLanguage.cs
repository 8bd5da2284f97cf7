using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

internal static class RunLanguage
{
    /// <summary>The messages of the core, in the language that the settings ask for.</summary>
    public static Texts Texts(this CheckSettings settings) => Messages.Texts.Of<RunLog>(settings.Language ?? Language.English);
}
