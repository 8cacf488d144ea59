using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using WaveCluster.Statistics;

namespace WaveCluster.Formats.Text;

/// <summary>The lines of a text file in any usual encoding and with any line end, without a string for each.</summary>
internal sealed class LineReader : IDisposable
{
    private const int BufferLength = 1 << 15;

    /// <summary>The encoding is judged by so many bytes from the start.</summary>
    private const int SampleBytes = 1 << 14;

    /// <summary>The code page of Windows in western Europe, which is taken for text that is not Unicode.</summary>
    private const int WesternCodePage = 1252;

    /// <summary>A file may have an empty line after each row.</summary>
    private const int MostLines = 2 * Limits.Rows;

    private readonly IInputFile file;
    private readonly StreamReader text;

    /// <summary>Where in the buffer the next line starts.</summary>
    private int next;

    /// <summary>How much of the buffer holds text.</summary>
    private int filled;
    private bool ended;

    public LineReader(IInputFile file)
    {
        this.file = file;
        var encoding = EncodingOf(file);
        text = new StreamReader(FileContent.Open(file), encoding, detectEncodingFromByteOrderMarks: true, BufferLength);
    }

    /// <summary>Holds the current line, from <see cref="Start"/> to just before <see cref="End"/>.</summary>
    public char[] Buffer { get; private set; } = new char[BufferLength];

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

            // The character after the line's end must be there too, since it may be the second half of "\r\n".
            if (end + 1 >= filled && !ended)
            {
                Fill();
                continue;
            }

            if (next >= filled)
                return false;
            if (++Number > MostLines)
                throw file.Fault(null, $"It has more than {Limits.Rows:N0} rows.", "Split it, or keep fewer rows.");

            Start = next;
            End = end;
            var endsInTwo = end + 1 < filled && Buffer[end] == '\r' && Buffer[end + 1] == '\n';
            next = Math.Min(filled, end + (endsInTwo ? 2 : 1));
            return true;
        }
    }

    public void Dispose() => text.Dispose();

    /// <summary>Moves the unfinished line to the start of the buffer, or of a larger one, and reads more text after it.</summary>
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
        Buffer = target;
        next = 0;
        filled = kept + read;
        ended = read == 0;
    }

    private static Encoding EncodingOf(IInputFile file)
    {
        using var stream = FileContent.Open(file);
        var buffer = new byte[SampleBytes];
        var head = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));

        // UTF-16 shows by its byte order mark, or by a zero in every other byte.
        if (head is [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..])
            return Encoding.Unicode;
        if (head is [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..])
            return Encoding.BigEndianUnicode;
        if (head.TrimEnd((byte)0).Contains((byte)0))
            throw file.Fault(null, "This is not text, a workbook or NetCDF.", "Export the data as CSV.");

        // The sample may end in the middle of a character.
        var whole = head.Length < buffer.Length ? head : head[..(head.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)];
        return Utf8.IsValid(whole) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!;
    }
}
