using System.Diagnostics;

namespace WaveCluster.Cli.Running;

/// <summary>Shows progress as a bar that redraws itself in a terminal, and as an occasional plain line elsewhere.</summary>
/// <param name="width">The terminal's columns; null for a pipe or a file.</param>
internal sealed class ProgressDisplay(TextWriter output, int? width) : IDisposable
{
    private const int BarCells = 30;
    private const string EraseLine = "\r\e[K";
    private static readonly TimeSpan LineEvery = TimeSpan.FromSeconds(1);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan nextLineAt;
    private (int Done, string? Waiting)? shown;

    public static ProgressDisplay OnConsole()
    {
        var isTerminal = !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new ProgressDisplay(Console.Out, isTerminal ? (Console.WindowWidth is > 0 and var columns ? columns : 80) : null);
    }

    public static string Span(TimeSpan span) => Math.Ceiling(span.TotalSeconds) switch
    {
        < 100 and var seconds => $"{seconds} s",
        < 100 * 60 and var seconds => $"{Math.Round(seconds / 60)} min",
        var seconds => $"{seconds / 3600:F1} h",
    };

    public void Show(int done, int total, TimeSpan? timeLeft, string? waiting = null)
    {
        var share = total > 0 ? (double)done / total : 0;
        var tail = waiting is not null ? $", waiting: {waiting}" : timeLeft is { } left ? $", {Span(left)} left" : "";
        var text = $"{done}/{total} units ({Math.Floor(100 * share)}%){tail}";
        if (width is { } columns)
        {
            var line = $"{new string('█', (int)(share * BarCells)).PadRight(BarCells, '░')} {text}";
            output.Write(EraseLine + line[..Math.Min(line.Length, columns - 1)]);
            shown = (done, waiting);
        }
        else if (shown != (done, waiting) && clock.Elapsed >= nextLineAt)
        {
            // Lines thin out as a run goes on, so that a night's log stays short.
            output.WriteLine(text);
            (shown, nextLineAt) = ((done, waiting), clock.Elapsed * 1.05 + LineEvery);
        }
    }

    /// <summary>Takes the bar off the screen, to make way for other text.</summary>
    public void Dispose()
    {
        if (width is not null && shown is not null)
            output.Write(EraseLine);
    }
}
