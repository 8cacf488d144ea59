using WaveCluster.Formats;

namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>Where a spectrum and another file's Hs give the same sea state, the spectrum counts, whichever file comes first.</summary>
internal static class SpectraFirst
{
    /// <summary>Seconds. NDBC measures waves for 20 minutes, so rows at most that far apart are of one sea state.</summary>
    private const long LongestOffset = 20 * 60;

    /// <summary>Metres, and a share. Rounding, and the choice of bands, move a sea state's Hs by less than one of these.</summary>
    private const double Rounding = 0.11, UsualShareApart = 0.1;

    /// <summary>Heights that differ by more are warned of where they are more than one row in so many.</summary>
    private const int RowsPerConflict = 10;

    /// <summary>Rejects the rows without a spectrum that lie at the time of one that has. The series need not be sorted.</summary>
    public static void Apply(Series series, AccountBuilder account)
    {
        var places = series.ColumnOf(SpectrumStore.Place).Values;
        var heights = series.Leading;
        int[] rows = [.. Enumerable.Range(0, series.Count).Where(row => !double.IsNaN(places[row]) && double.IsFinite(heights[row]))];
        var times = Array.ConvertAll(rows, row => series.Times[row]);
        Array.Sort(times, rows);

        var replaced = 0;
        var conflicts = 0;
        for (var row = 0; row < series.Count; row++)
        {
            if (!double.IsNaN(places[row]) || NearestTo(series.Times[row], times) is not { } nearest)
                continue;

            if (double.IsFinite(heights[row]))
            {
                var ofSpectrum = heights[rows[nearest]];
                replaced++;
                conflicts += Math.Abs(heights[row] - ofSpectrum) > Math.Max(Rounding, UsualShareApart * ofSpectrum) ? 1 : 0;
            }

            heights[row] = Series.Rejected;
        }

        account.Count("Rows of other files at the time of a spectrum, whose Hs and periods gave way to it", replaced);
        if (conflicts > replaced / RowsPerConflict)
        {
            account.Warn(
                "conflicting_times",
                $"In {conflicts:N0} of {replaced:N0} rows, the Hs of another file is over {Wording.Percent(UsualShareApart)} off that of "
                + "the spectrum at its time. The spectra were kept.",
                "Check that the files hold one site, in one time zone.");
        }
    }

    /// <summary>The place of the nearest time. Null where none is within <see cref="LongestOffset"/>.</summary>
    private static int? NearestTo(long time, long[] rising)
    {
        if (rising.Length == 0)
            return null;

        var found = Array.BinarySearch(rising, time);
        var after = Math.Min(found >= 0 ? found : ~found, rising.Length - 1);
        var nearest = after > 0 && time - rising[after - 1] < rising[after] - time ? after - 1 : after;
        return Math.Abs(rising[nearest] - time) <= LongestOffset ? nearest : null;
    }
}
