using System.IO.Compression;
using System.IO.Hashing;

namespace WaveCluster.Metocean.Readers;

/// <summary>A zip file of data files, as the Copernicus stores send them. Nothing is ever unpacked to the disk.</summary>
internal static class Archive
{
    /// <summary>Whether a zip file is one. Workbooks are zip files too, and a damaged one is left for their reader to refuse.</summary>
    public static bool Is(InputFile file)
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
    /// <exception cref="InputException">It is damaged, has no files, or unpacks to too much.</exception>
    public static IEnumerable<InputFile> Members(InputFile file)
    {
        using var zip = Open(file);
        var entries = zip.Entries.Where(entry => entry.Name.Length > 0 && !FileBytes.IsHidden(entry.Name))
            .OrderBy(entry => entry.FullName, StringComparer.Ordinal).ToList();
        if (entries.Count == 0)
            throw file.Fault(null, "The zip file holds no files.", "Fetch it again.");

        RefuseLargerThan(Limits.Unpacked(LengthOf(file)), entries, file, "Unpack it first.");
        if (entries.Exists(entry => entry.Length > Limits.BytesInMemory))
            throw file.Fault(null, $"A file in it unpacks to more than {Limits.BytesInMemory >> 20} MB.", "Unpack it first.");

        foreach (var entry in entries)
            yield return InputFile.FromBytes($"{file.Name}/{entry.FullName}", Unpack(file, entry));
    }

    /// <summary>The lengths that entries state are enough to judge by, since none is ever unpacked past its own.</summary>
    /// <param name="limit">Bytes, for all the entries together.</param>
    public static void RefuseLargerThan(long limit, IEnumerable<ZipArchiveEntry> entries, InputFile file, string remedy)
    {
        if (entries.Sum(entry => (double)entry.Length) > limit)
            throw file.Fault(null, $"It unpacks to more than {limit >> 20} MB, the limit for its size.", remedy);
    }

    private static ZipArchive Open(InputFile file)
    {
        var stream = FileBytes.OpenSeekable(file);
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

    private static long LengthOf(InputFile file)
    {
        using var stream = file.Open();
        return stream.Length;
    }

    private static byte[] Unpack(InputFile file, ZipArchiveEntry entry)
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
            throw file.Fault(null, "The zip file is damaged, locked, or packed in an unusual way.", "Unpack it first.").After(error);
        }
    }
}
