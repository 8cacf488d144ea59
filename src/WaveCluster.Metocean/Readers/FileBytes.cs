using System.IO.Compression;

namespace WaveCluster.Metocean.Readers;

internal enum FileFormat
{
    Text,
    Workbook,

    /// <summary>A zip file that is no workbook.</summary>
    Archive,
    NetCdfClassic,
    NetCdf4,
}

/// <summary>Opens a file's bytes, unpacked where they are gzipped, and tells its format by content, never by name.</summary>
internal static class FileBytes
{
    public static FileFormat FormatOf(InputFile file)
    {
        using var stream = Open(file);
        var head = new byte[8];
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        return head switch
        {
            [(byte)'C', (byte)'D', (byte)'F', 1 or 2 or 5, ..] => FileFormat.NetCdfClassic,
            [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => FileFormat.NetCdf4,
            [(byte)'P', (byte)'K', 3, 4, ..] => Archive.Is(file) ? FileFormat.Archive : FileFormat.Workbook,
            [0xD0, 0xCF, 0x11, 0xE0, ..] => FileFormat.Workbook,
            [(byte)'G', (byte)'R', (byte)'I', (byte)'B', ..] =>
                throw file.Fault(null, "This is a GRIB file, which cannot be read.", "Download or convert the data as NetCDF."),
            _ => FileFormat.Text,
        };
    }

    /// <summary>The stream can seek unless the file is gzipped.</summary>
    public static Stream Open(InputFile file)
    {
        Stream stream;
        try
        {
            stream = file.Open();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error is FileNotFoundException or DirectoryNotFoundException ? "There is no such file." : error.Message;
            throw file.Fault(null, cause, "Check the path, and that you may read it.").After(error);
        }

        if (!stream.CanSeek)
        {
            stream.Dispose();
            throw file.Fault(null, "This is a pipe or a device, which can be read only once.", "Save the data to a file.");
        }

        var gzipped = stream.ReadByte() == 0x1F && stream.ReadByte() == 0x8B;
        stream.Position = 0;
        return gzipped ? new Gunzipped(file, stream) : stream;
    }

    public static Stream OpenSeekable(InputFile file)
    {
        var stream = Open(file);
        if (stream.CanSeek)
            return stream;

        using (stream)
        {
            var copy = new MemoryStream();
            var buffer = new byte[1 << 16];
            for (int count; (count = stream.Read(buffer)) > 0;)
            {
                if (copy.Length + count > Limits.BytesInMemory)
                    throw file.Fault(null, $"It unpacks to more than {Limits.BytesInMemory >> 20} MB.", "Unpack it first.");
                copy.Write(buffer, 0, count);
            }

            copy.Position = 0;
            return copy;
        }
    }

    public static InputException Fault(this InputFile file, int? line, string cause, string remedy) => new(file.Name, line, cause, remedy);

    /// <summary>The name without its folder, as notes and warnings give it.</summary>
    public static string ShortName(this InputFile file) => Path.GetFileName(file.Name);

    /// <summary>Whether a file is one that a system hides, such as the one that Excel keeps beside a file that it has open.</summary>
    public static bool IsHidden(string path) => Path.GetFileName(path) is ['.', ..] or ['~', '$', ..];

    /// <summary>A user's text as messages show it: quoted, short and on one line.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        $"'{string.Concat(text[..Math.Min(text.Length, 60)].ToArray().Select(c => char.IsControl(c) ? ' ' : c))}"
        + (text.Length > 60 ? "...'" : "'");

    public static string QuoteAll(IReadOnlyCollection<string> names) =>
        Wording.Some([.. names.Select(name => Quote(name))], most: 40);

    private sealed class Gunzipped : Stream
    {
        private readonly InputFile file;
        private readonly GZipStream inner;
        private readonly uint statedLength;
        private long unpacked;

        public Gunzipped(InputFile file, Stream packed)
        {
            this.file = file;
            var trailer = new byte[4];
            packed.Position = Math.Max(0, packed.Length - trailer.Length);
            packed.ReadAtLeast(trailer, trailer.Length, throwOnEndOfStream: false);
            statedLength = System.Buffers.Binary.BinaryPrimitives.ReadUInt32LittleEndian(trailer);
            packed.Position = 0;
            inner = new GZipStream(packed, CompressionMode.Decompress);
        }

        public override bool CanRead => true;
        public override bool CanSeek => false;
        public override bool CanWrite => false;
        public override long Length => throw new NotSupportedException();
        public override long Position { get => unpacked; set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read;
            try
            {
                read = inner.Read(buffer, offset, count);
            }
            catch (Exception error) when (error is InvalidDataException or IOException)
            {
                throw Damaged().After(error);
            }

            // Judged by what has been read so far, so that the refusal comes before the memory is spent.
            unpacked += read;
            var limit = Limits.Unpacked(inner.BaseStream.Position);
            if (unpacked > limit)
                throw file.Fault(null, $"It unpacks to more than {limit >> 20} MB, the limit for its size.", "Unpack it first.");

            // GZipStream ends quietly where a download was cut short; the length that closes a whole file gives that away.
            return read == 0 && count > 0 && statedLength > unpacked ? throw Damaged() : read;
        }

        public override void Flush() { }
        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();
        public override void SetLength(long value) => throw new NotSupportedException();
        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            if (disposing)
                inner.Dispose();
            base.Dispose(disposing);
        }

        private InputException Damaged() => file.Fault(null, "The gzip file is damaged or cut short.", "Fetch it again.");
    }
}
