using WaveCluster.Formats;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Spectral;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>Gives sea states their measured spectra, for the views that need those.</summary>
internal static class SpectrumJoin
{
    public const string Remedy =
        "For `spectrum: {type: measured}`, list a file of spectra under `record`: a table with the time and then a column for each "
        + "frequency, and none of Hs, such as NDBC's 46042w1996.txt.gz. Or choose another `type`.";

    /// <summary>Sea states without a spectrum are warned of where they are more than this share, or the highest is one of them.</summary>
    private const double Noticeable = 0.05;

    /// <summary>The sea states that have a spectrum, with its column, and the calms. Null where none has a spectrum.</summary>
    /// <param name="spectra">The rows of the files, with the column of spectra as their one column.</param>
    public static Reading<RecordTable>? Of(Reading<RecordTable> seaStates, RecordTable spectra)
    {
        var all = TimeJoin.Beside(seaStates.Value, spectra);
        var heights = all[Variable.Hs];
        var places = all[SpectrumStore.Place];
        var measured = spectra.Columns[0].Spectra!;

        // A formula may give waves to a row that was measured as a calm, and an empty spectrum says nothing of those.
        bool HasSpectrum(int row) => !double.IsNaN(places.Span[row]) && measured[(int)places.Span[row]].Variance() > 0;
        var table = TimeJoin.Where(all, row => heights.Span[row] == 0 || HasSpectrum(row));
        if (!table[SpectrumStore.Place].Span.ContainsAnyExcept(double.NaN))
            return null;

        var account = new AccountBuilder();
        Review(all, table, account);
        return new Reading<RecordTable>(table, SiteRecord.Joined([seaStates.Account, account.For(table).Account]));
    }

    private static void Review(RecordTable all, RecordTable kept, AccountBuilder account)
    {
        var lost = all.Count - kept.Count;
        account.Count("Sea states without a measured spectrum, left out", lost);
        var highest = all[Variable.Hs].ToArray().Max();
        var highestKept = kept[Variable.Hs].ToArray().Max();
        if (lost <= Noticeable * all.Count && highestKept == highest)
            return;

        account.Warn(
            "spectra_missing",
            $"{lost:N0} sea states ({Wording.Percent((double)lost / all.Count)}) have no measured spectrum, and were left out with the "
            + $"time that they cover, while all calms stay. The rest reach an Hs of {highestKept:0.##} m, and the record {highest:0.##} m.",
            "Give spectra for the whole record, or list only the files of the years that have them.");
    }
}
