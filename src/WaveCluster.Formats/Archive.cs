using System.IO.Compression;
using System.IO.Hashing;

namespace WaveCluster.Formats;

/// <summary>A zip file of data files, as the Copernicus stores send them. Nothing is ever unpacked to the disk.</summary>
internal static class Archive
{
    /// <summary>False for a zip file that is a workbook. A damaged one is false too, and the workbook reader refuses it.</summary>
    public static bool Is(IInputFile file)
    {
        try
        {
            using var zip = Open(file);
            return !zip.Entries.Any(entry => entry.FullName is "[Content_Types].xml" or "mimetype"
                || entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase));
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>The files in it by name, without hidden ones. Each is unpacked when its turn comes.</summary>
    /// <remarks>It is refused if it is damaged, has no files, or unpacks to too much.</remarks>
    public static IEnumerable<(string Name, byte[] Bytes)> Members(IInputFile file)
    {
        using var zip = Open(file);
        var entries = zip.Entries.Where(entry => entry.Name.Length > 0 && !FileNames.IsHidden(entry.Name))
            .OrderBy(entry => entry.FullName, StringComparer.Ordinal).ToList();
        if (entries.Count == 0)
            throw file.Fault(null, "The zip file holds no files.", "Fetch it again.");

        RefuseLargerThan(Limits.Unpacked(LengthOf(file)), entries, file, "Unpack it first.");
        if (entries.Exists(entry => entry.Length > Limits.BytesInMemory))
            throw file.Fault(null, $"A file in it unpacks to more than {Wording.Megabytes(Limits.BytesInMemory)}.", "Unpack it first.");

        foreach (var entry in entries)
            yield return ($"{file.Name}/{entry.FullName}", Unpack(file, entry));
    }

    /// <summary>Judges by the lengths that the entries state, which is safe since no entry is unpacked past its stated length.</summary>
    /// <param name="limit">Bytes, for all the entries together.</param>
    public static void RefuseLargerThan(long limit, IEnumerable<ZipArchiveEntry> entries, IInputFile file, string remedy)
    {
        if (entries.Sum(entry => (double)entry.Length) > limit)
            throw file.Fault(null, $"It unpacks to more than {Wording.Megabytes(limit)}, the limit for its size.", remedy);
    }

    private static ZipArchive Open(IInputFile file)
    {
        var stream = FileContent.OpenSeekable(file);
        try
        {
            return new ZipArchive(stream, ZipArchiveMode.Read);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    private static long LengthOf(IInputFile file)
    {
        using var stream = file.Open();
        return stream.Length;
    }

    private static byte[] Unpack(IInputFile file, ZipArchiveEntry entry)
    {
        try
        {
            using var stream = entry.Open();
            var bytes = new byte[entry.Length];
            stream.ReadExactly(bytes);
            return Crc32.HashToUInt32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException("The checksum differs.");
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException or OverflowException)
        {
            throw file.Fault(null, "The zip file is damaged, locked, or packed in an unusual way.", "Unpack it first.", error);
        }
    }
}
