using System.Runtime.InteropServices;
using WaveCluster.Formats;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Review;

/// <summary>Puts a finished record's facts, and the doubts about it, into its account.</summary>
internal static class RecordReview
{
    /// <summary>A height of at least this share of the record's largest may be among the storms that a design value rests on.</summary>
    public const double StormShare = 0.5;

    /// <summary>Sea states without a period are warned of where they are more than this share.</summary>
    private const double Noticeable = 0.1;

    /// <summary>Other steps are mentioned where those that are named cover less than this share of the time.</summary>
    private const double NearlyAll = 0.99;

    /// <summary>How many spikes the note names, and how many the warning.</summary>
    private const int SpikesNoted = 3, SpikesNamed = 5;

    public static void Write(SeaRecord record, RecordOptions options, bool hasSpectra, AccountBuilder account)
    {
        var summary = RecordSummary.Of(record);
        NoteSpan(record, "sea states", summary, account);
        CountLacking(record, summary, account);
        CoverageReview.Write(record, summary, mayBeIce: !options.MissingIsCalm, account);
        if (summary.LargestStorms.Count > 0)
            account.Note($"Largest storms: {Spell(summary.LargestStorms)}.");
        ReviewSpikes(summary, account);
        PeriodReview.Write(record, hasSpectra, account);
    }

    /// <summary>The same for a variable that was read by itself. Its warnings say which variable they are about.</summary>
    public static void Write(RecordTable table, Variable variable, AccountBuilder account)
    {
        var record = new SeaRecord(table);
        var summary = RecordSummary.Of(record);
        NoteSpan(record, "rows", summary, account);

        var coverage = new AccountBuilder();
        CoverageReview.Write(record, summary, mayBeIce: false, coverage);
        var found = coverage.For(record).Account;
        var caveats = found.Caveats.Select(caveat => caveat with { Message = $"For {variable.Name}: {caveat.Message}" });
        account.Add(found with { Caveats = [.. caveats] });
    }

    private static void NoteSpan(SeaRecord record, string rows, RecordSummary summary, AccountBuilder account) => account.Note(
        $"{record.Count:N0} {rows} from {new TimeRange(record.TimeOf(0), record.TimeOf(record.Count - 1))} UTC, "
        + $"every {CommonSteps(record.Hours.Span)}: {summary.YearsObserved:0.###} observed years.");

    private static string Spell(IEnumerable<NotableSeaState> states) => string.Join(", ", states.Select(state => state.Spell()));

    /// <summary>The steps that cover a tenth of the time or more, the shortest first.</summary>
    private static string CommonSteps(ReadOnlySpan<double> hours)
    {
        var rowsByMinutes = new Dictionary<int, int>();
        while (!hours.IsEmpty)
        {
            var rows = Scan.LengthOfRun(hours);
            CollectionsMarshal.GetValueRefOrAddDefault(rowsByMinutes, (int)Math.Round(60 * hours[0]), out _) += rows;
            hours = hours[rows..];
        }

        return SpellCommon(rowsByMinutes);
    }

    private static string SpellCommon(Dictionary<int, int> rowsByMinutes)
    {
        static string Spell(int minutes) => minutes < 60 ? $"{minutes} min" : $"{minutes / 60.0:0.##} h";
        if (rowsByMinutes.Count == 1)
            return Spell(rowsByMinutes.Keys.First());

        double Covered(int minutes) => (double)minutes * rowsByMinutes[minutes];
        var total = rowsByMinutes.Keys.Sum(Covered);
        var least = Math.Min(total / 10, rowsByMinutes.Keys.Max(Covered));
        var common = rowsByMinutes.Keys.Where(minutes => Covered(minutes) >= least).Order().ToList();
        return string.Join(" or ", common.Select(Spell)) + (common.Sum(Covered) < NearlyAll * total ? ", and at other steps" : "");
    }

    private static void CountLacking(SeaRecord record, RecordSummary summary, AccountBuilder account)
    {
        var hs = record.Hs.Span;
        var tp = record.Tp.Span;
        var tz = record.Tz.Span;
        var direction = record.Direction.Span;
        var calms = Scan.CountZeros(hs);
        var hasPeriods = !(tp.IsEmpty && tz.IsEmpty);
        var noPeriod = hasPeriods ? 0 : hs.Length - calms;
        var highestWithoutPeriod = 0.0;
        var mayLackPeriod = hasPeriods && Scan.CountNumbers(tp) < hs.Length && Scan.CountNumbers(tz) < hs.Length;
        for (var i = 0; mayLackPeriod && i < hs.Length; i++)
        {
            if (hs[i] != 0 && (tp.IsEmpty || double.IsNaN(tp[i])) && (tz.IsEmpty || double.IsNaN(tz[i])))
            {
                noPeriod++;
                highestWithoutPeriod = Math.Max(highestWithoutPeriod, hs[i]);
            }
        }

        var noDirection = 0;
        for (var i = 0; i < direction.Length; i++)
            noDirection += double.IsNaN(direction[i]) && hs[i] > 0 ? 1 : 0;

        account.Count("Calms (Hs of 0)", calms);
        account.Count("Sea states without a period", noPeriod);
        account.Count("Sea states without a direction", noDirection);
        var areFilled = noPeriod > 0 && hasPeriods;
        if (areFilled && (noPeriod > Noticeable * hs.Length || highestWithoutPeriod >= summary.LargestStorms[^1].Hs))
        {
            account.Warn(
                "periods_missing",
                $"{noPeriod:N0} sea states ({Wording.Percent((double)noPeriod / hs.Length)}), with an Hs of up to "
                + $"{highestWithoutPeriod:0.##} m, have no period and take the median of their class of Hs.",
                "For a response that depends on the period, compare a sum over the record with one over a model.");
        }
    }

    private static void ReviewSpikes(RecordSummary summary, AccountBuilder account)
    {
        if (summary.Spikes.Count == 0)
            return;

        account.Note($"Suspect spikes, kept: {summary.Spikes.Count:N0}, the highest {Spell(summary.Spikes.Take(SpikesNoted))}.");
        var least = StormShare * summary.LargestStorms[0].Hs;
        var high = summary.Spikes.Where(spike => spike.Hs >= least).Select(spike => spike.Spell()).ToList();
        if (high.Count > 0)
        {
            account.Warn(
                "suspect_spikes",
                $"Hs jumps to more than twice its neighbours, and back: {Wording.Some(high, SpikesNamed)}.",
                "Check against another source, and list the times of what is false under `exclude`.");
        }
    }
}
