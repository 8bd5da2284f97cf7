using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;

namespace RevitFrameStability.Ifc;

/// <summary>Reads IFC2X3, IFC4 and IFC4X3 models, plain or zipped.</summary>
public static class IfcFile
{
    /// <summary>
    /// Gives each structural element as it is drawn, in world coordinates and metres.
    /// An element whose geometry cannot be read is listed in <see cref="Building.Unread"/>.
    /// </summary>
    /// <param name="path">An .ifc or .ifczip file.</param>
    /// <param name="language">The language of findings and refusals.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InputRefusedException">The file is absent, is not IFC, is damaged or is past a limit.</exception>
    public static Building Read(string path, Language language = Language.English, CancellationToken cancellation = default) =>
        Translate(StepSource.Read(path, language, cancellation), path, language, cancellation).Building;

    /// <returns>The building, and the STEP number of the entity behind each of its ids.</returns>
    internal static (Building Building, IReadOnlyDictionary<string, long> StepIds) Translate(
        ReadOnlyMemory<byte> text,
        string path,
        Language language,
        CancellationToken cancellation
    )
    {
        var texts = Texts.Of(typeof(IfcFile).Assembly, language);
        try
        {
            return new BuildingReader(new IfcModel(StepFile.Index(text, cancellation)), texts, cancellation).Read(
                Path.GetFileNameWithoutExtension(path)
            );
        }
        catch (IfcDataException error)
        {
            throw new InputRefusedException($"{path}: {error.Describe(texts)}", error);
        }
    }
}
