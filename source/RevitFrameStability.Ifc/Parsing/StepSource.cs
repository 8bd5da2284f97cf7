using System.IO.Compression;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Ifc.Parsing;

/// <summary>Gets the bytes of an IFC file from the disk or out of an archive.</summary>
internal static class StepSource
{
    private const int Chunk = 1 << 22;

    public static ReadOnlyMemory<byte> Read(string path, Language language, CancellationToken cancellation)
    {
        var (core, texts) = (Texts.Of<RunLog>(language), Texts.Of(typeof(StepSource).Assembly, language));
        if (!File.Exists(path))
            throw new InputRefusedException(core.Text(Directory.Exists(path) ? "file.isFolder" : "file.absent", path));
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            var isZip = stream.ReadByte() == 'P' && stream.ReadByte() == 'K';
            stream.Position = 0;
            return isZip ? Unzip(stream, cancellation) : ReadAll(stream, stream.Length, "ifc.tooLarge", cancellation);
        }
        catch (IfcDataException error)
        {
            throw new InputRefusedException($"{path}: {error.Describe(texts)}", error);
        }
        catch (InvalidDataException error)
        {
            throw new InputRefusedException($"{path}: {texts.Text("ifc.damagedZip")}", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new InputRefusedException(core.Text("file.unreadable", path, error.Message), error);
        }
    }

    private static ReadOnlyMemory<byte> Unzip(Stream stream, CancellationToken cancellation)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);

        // macOS adds a hidden twin of each file.
        var models = archive
            .Entries.Where(entry =>
                entry.Name.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith("._", StringComparison.Ordinal)
            )
            .ToList();
        if (models is not [var model])
            throw new IfcDataException(models.Count == 0 ? "ifc.emptyZip" : "ifc.crowdedZip", models.Count);
        using var content = model.Open();
        return ReadAll(content, model.Length, "ifc.tooLargeUnpacked", cancellation);
    }

    /// <summary>Reads no more than the stated length, so an archive that understates it gains nothing.</summary>
    private static ReadOnlyMemory<byte> ReadAll(Stream stream, long length, string tooLarge, CancellationToken cancellation)
    {
        if (length is < 0 or > IfcLimits.Bytes)
            throw new IfcDataException(tooLarge, IfcLimits.Bytes / FileLimits.Megabyte);
        var bytes = GC.AllocateUninitializedArray<byte>((int)length);
        var filled = 0;
        while (filled < bytes.Length && stream.Read(bytes, filled, Math.Min(Chunk, bytes.Length - filled)) is > 0 and var count)
        {
            cancellation.ThrowIfCancellationRequested();
            filled += count;
        }

        return bytes.AsMemory(0, filled);
    }
}
