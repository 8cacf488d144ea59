using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Formats.Times;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>How many rows have each label of a flag or a station column, and their largest value, over a record's files.</summary>
internal sealed class LabelTally(Variable leading)
{
    /// <summary>Where a flag removes more than this share, a mistake in `good` is more likely than a broken buoy.</summary>
    private const double UsualShareFlagged = 0.2;

    private readonly List<Column> columns = [];

    /// <summary>What the first applied flag holds; null where none was applied.</summary>
    public string? Applied => columns.Find(column => column.Role == LabelRole.AppliedFlag)?.ToString();

    public bool RemovedAny => columns.Exists(column => column.Tally.Removed > 0);

    /// <param name="values">The file's, in their unit. Rows without one, and rows that another flag removed, are not counted.</param>
    public void Count(InputFile file, LabelColumn labels, ReadOnlySpan<double> values)
    {
        var column = columns.Find(known => known.Name == labels.Name && known.Role == labels.Role && known.Judged == labels.Judged);
        if (column is null)
        {
            var tally = new FlagTally<string>(labels.Keeps);
            column = new Column(labels.Name, labels.Role, labels.Judged, leading, file.ShortName(), tally);
            columns.Add(column);
        }

        var counts = labels.Labels.Select(column.Tally.CountOf).ToArray();
        for (var row = 0; row < values.Length; row++)
        {
            if (double.IsFinite(values[row]))
                counts[labels.Rows[row]].Add(values[row]);
        }
    }

    public void Write(AccountBuilder account)
    {
        foreach (var flag in columns.Where(column => column.Role == LabelRole.AppliedFlag))
            WriteApplied(flag, account);

        var unapplied = columns.FindAll(column => column.Role == LabelRole.UnappliedFlag && column.HoldsFlags);
        if (unapplied.Count > 0)
        {
            account.Warn(
                "flags_not_applied",
                $"{unapplied[0].FirstFile} has quality flags that were not applied, so any bad values are kept. "
                + $"{string.Join(". ", unapplied)}.",
                "Look up which values the provider calls good, since providers disagree, and state them: "
                + "`columns: {flag: NAME, good: [VALUE]}`.");
        }

        if (columns.Find(column => column.Role == LabelRole.SeriesName && column.Tally.Used.Count() > 1) is { } series)
        {
            account.Warn(
                "several_series",
                $"Rows of several stations or quantities were read as one record. {series}.",
                "Keep one of them: `columns: {flag: NAME, good: [VALUE]}`.");
        }
    }

    private static void WriteApplied(Column flag, AccountBuilder account)
    {
        var removed = flag.Tally.Removed;
        var all = flag.Tally.Total;
        account.Note($"Values left out for their quality flags: {removed:N0} of {all:N0}. {flag}.");
        if (removed > UsualShareFlagged * all && LabelColumns.IsFlag(ColumnName.Of(flag.Name)))
        {
            account.Warn(
                "many_flagged",
                $"The quality flag removed {Wording.Percent((double)removed / all)} of the values. {flag}.",
                "Check that `good` lists every value that the provider calls good.");
        }
    }

    /// <summary>The label columns of one name and use, in all files.</summary>
    private sealed record Column(string Name, LabelRole Role, Variable Judged, Variable Leading, string FirstFile, FlagTally<string> Tally)
    {
        /// <summary>A column called Q or "valid" may as well hold a discharge or a time, and is then no flag.</summary>
        public bool HoldsFlags => Tally.Used.Any(count => count.Flag != "") && !Tally.Used.Any(count => IsFractionOrTime(count.Flag));

        public override string ToString()
        {
            var subject = Judged == Leading ? "" : $" of the {RecordVariable.Of(Judged).Noun}";
            var commonestFirst = Tally.List(count => -count.Count, Spell);
            return $"{Wording.Quote(Name)}{subject} is {commonestFirst}";
        }

        private static bool IsFractionOrTime(string label) =>
            Numbers.TryParse(label, out var number) ? !double.IsInteger(number) : TimeText.TryParse(label, out _);

        private string Spell(FlagCount<string> count) =>
            $"{(count.Flag == "" ? "empty" : Wording.Quote(count.Flag))} in {count.Count:N0} {(count.Count == 1 ? "row" : "rows")} "
            + $"({Leading.Noun()} up to {Leading.Spell(LargestOf(count))}{count.Fate})";

        private double LargestOf(FlagCount<string> count) =>
            Leading.Kind == VariableKind.Magnitude ? Math.Max(0, count.Largest) : count.Largest;
    }
}
