namespace WaveCluster.Formats;

/// <summary>Opens a file's bytes, unpacked where they are gzipped, and tells its format by content, never by name.</summary>
internal static class FileContent
{
    private const int CopyBufferBytes = 1 << 16;

    /// <summary>Judges by the signature that each format starts with. What has none is text.</summary>
    public static FileFormat FormatOf(IInputFile file)
    {
        using var stream = Open(file);
        var head = new byte[8];
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        return head switch
        {
            [(byte)'C', (byte)'D', (byte)'F', 1 or 2 or 5, ..] => FileFormat.NetCdfClassic,
            [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => FileFormat.NetCdf4,
            [(byte)'P', (byte)'K', 3, 4, ..] => Archive.Is(file) ? FileFormat.Archive : FileFormat.Workbook,
            [0xD0, 0xCF, 0x11, 0xE0, ..] => FileFormat.Workbook, // The old .xls.
            [(byte)'G', (byte)'R', (byte)'I', (byte)'B', ..] =>
                throw file.Fault(null, "This is a GRIB file, which cannot be read.", "Download or convert the data as NetCDF."),
            _ => FileFormat.Text,
        };
    }

    /// <summary>The stream can seek unless the file is gzipped.</summary>
    public static Stream Open(IInputFile file)
    {
        Stream stream;
        try
        {
            stream = file.Open();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error is FileNotFoundException or DirectoryNotFoundException ? "There is no such file." : error.Message;
            throw file.Fault(null, cause, "Check the path, and that you may read it.", error);
        }

        if (!stream.CanSeek)
        {
            stream.Dispose();
            throw file.Fault(null, "This is a pipe or a device, which can be read only once.", "Save the data to a file.");
        }

        var gzipped = stream.ReadByte() == 0x1F && stream.ReadByte() == 0x8B;
        stream.Position = 0;
        return gzipped ? new GunzipStream(file, stream) : stream;
    }

    /// <summary>A gzipped file is unpacked into memory.</summary>
    public static Stream OpenSeekable(IInputFile file)
    {
        var stream = Open(file);
        if (stream.CanSeek)
            return stream;

        using (stream)
        {
            var copy = new MemoryStream();
            var buffer = new byte[CopyBufferBytes];
            for (int count; (count = stream.Read(buffer)) > 0;)
            {
                if (copy.Length + count > Limits.BytesInMemory)
                    throw file.Fault(null, $"It unpacks to more than {Wording.Megabytes(Limits.BytesInMemory)}.", "Unpack it first.");
                copy.Write(buffer, 0, count);
            }

            copy.Position = 0;
            return copy;
        }
    }
}
