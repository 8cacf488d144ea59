using System.Globalization;
using WaveCluster.Formats.Times;

namespace WaveCluster.Metocean.Readers;

/// <summary>A span of UTC time. Both ends are included.</summary>
public readonly record struct TimeRange(DateTime First, DateTime Last)
{
    /// <summary>The characters in <c>2001-12-31</c>.</summary>
    private const int DateLength = 10;

    /// <summary>
    /// Reads a time such as <c>2001-12-31 23:00</c>, a date, which stands for its whole day, or two of those with a slash between.
    /// A time is UTC unless it has an offset.
    /// </summary>
    /// <returns>Null for any other text, and for a span that ends before it starts.</returns>
    public static TimeRange? Parse(string text) => text.Split('/', StringSplitOptions.TrimEntries) switch
    {
        [var only] => ParseOne(only),
        [var first, var last] => ParseOne(first) is { } start && ParseOne(last) is { } end ? start.Through(end) : null,
        _ => null,
    };

    /// <summary>From the start of this span to the end of another; null where that comes first.</summary>
    public TimeRange? Through(TimeRange other) => other.Last < First ? null : new TimeRange(First, other.Last);

    public override string ToString() => First == Last ? Spell(First) : $"{Spell(First)} to {Spell(Last)}";

    /// <summary>A time as messages show it.</summary>
    internal static string Spell(DateTime time) => time.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    private static TimeRange? ParseOne(string text)
    {
        if (text is not [>= '1' and <= '9', _, _, _, '-', ..] || !TimeText.TryParse(text, out var written))
            return null;
        var midnight = written.Midnight(DateLayout.YearFirst);
        if (midnight == TimeText.Invalid)
            return null;

        // The times of a record are whole minutes.
        var time = DateTime.UnixEpoch.AddSeconds(TimeText.NearestMinute(midnight + written.Seconds - (written.Offset ?? 0)));
        var isWholeDay = text.Length <= DateLength;
        return new TimeRange(time, isWholeDay ? time.AddDays(1).AddMinutes(-1) : time);
    }
}
