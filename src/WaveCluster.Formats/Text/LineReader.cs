using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using WaveCluster.Statistics;

namespace WaveCluster.Formats.Text;

/// <summary>The lines of a text file in any usual encoding and with any line end, without a string for each.</summary>
internal sealed class LineReader : IDisposable
{
    private readonly IInputFile file;
    private readonly StreamReader text;
    private int next;
    private int filled;
    private bool ended;

    public LineReader(IInputFile file)
    {
        this.file = file;
        var encoding = EncodingOf(file);
        text = new StreamReader(FileContent.Open(file), encoding, detectEncodingFromByteOrderMarks: true, 1 << 15);
    }

    /// <summary>Holds the current line, from <see cref="Start"/> to just before <see cref="End"/>.</summary>
    public char[] Buffer { get; private set; } = new char[1 << 15];

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>From 1.</summary>
    public int Number { get; private set; }

    public ReadOnlySpan<char> Current => Buffer.AsSpan(Start, End - Start);

    [MethodImpl(HotPath.Compiled)]
    public bool Next()
    {
        while (true)
        {
            var length = Buffer.AsSpan(next, filled - next).IndexOfAny('\n', '\r');
            var end = length < 0 ? filled : next + length;
            if (end + 1 >= filled && !ended)
            {
                Fill();
                continue;
            }

            if (next >= filled)
                return false;
            if (++Number > 2 * Limits.Rows)
                throw file.Fault(null, $"It has more than {Limits.Rows:N0} rows.", "Split it, or keep fewer rows.");

            (Start, End) = (next, end);
            next = Math.Min(filled, end + (end + 1 < filled && Buffer[end] == '\r' && Buffer[end + 1] == '\n' ? 2 : 1));
            return true;
        }
    }

    public void Dispose() => text.Dispose();

    private void Fill()
    {
        Cancellation.ThrowIfRequested();
        var kept = filled - next;
        if (kept > Limits.LineLength)
        {
            throw file.Fault(
                Number + 1, $"The line has more than {Limits.LineLength:N0} characters.", "Give a table with a row on each line.");
        }

        var target = kept > Buffer.Length / 2 ? new char[Buffer.Length * 2] : Buffer;
        Array.Copy(Buffer, next, target, 0, kept);
        var read = text.Read(target, kept, target.Length - kept);
        (Buffer, next, filled, ended) = (target, 0, kept + read, read == 0);
    }

    private static Encoding EncodingOf(IInputFile file)
    {
        using var stream = FileContent.Open(file);
        var buffer = new byte[1 << 14];
        var head = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        if (head is [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..])
            return Encoding.Unicode;
        if (head is [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..])
            return Encoding.BigEndianUnicode;
        if (head.TrimEnd((byte)0).Contains((byte)0))
            throw file.Fault(null, "This is not text, a workbook or NetCDF.", "Export the data as CSV.");

        // The sample may end in the middle of a character.
        var whole = head.Length < buffer.Length ? head : head[..(head.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)];
        return Utf8.IsValid(whole) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}
