using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>How many sea states have each label of a flag or a station column, and their largest Hs, over a record's files.</summary>
internal sealed class LabelTally
{
    public const int LabelsListed = 12;

    /// <summary>A flag that removes more than this is more likely misunderstood than the buoy is broken.</summary>
    private const double UsualShareFlagged = 0.2;

    private readonly List<Column> columns = [];

    /// <summary>What the first applied flag holds; null where none was applied.</summary>
    public string? Applied => columns.Find(column => column.Role == LabelRole.AppliedFlag)?.ToString();

    /// <param name="heights">The file's, in metres. Rows without one, and rows that another flag removed, are not counted.</param>
    public void Count(InputFile file, LabelColumn labels, ReadOnlySpan<double> heights)
    {
        var column = columns.Find(known => known.Name == labels.Name && known.Role == labels.Role && known.Slot == labels.Slot);
        if (column is null)
        {
            column = new Column(labels.Name, labels.Role, labels.Slot, file.ShortName());
            columns.Add(column);
        }

        var entries = labels.Labels.Select(label => column.EntryOf(label, labels.Keeps(label))).ToArray();
        for (var row = 0; row < heights.Length; row++)
        {
            if (!double.IsFinite(heights[row]))
                continue;
            var entry = entries[labels.Rows[row]];
            entry.Rows++;
            entry.LargestHs = Math.Max(entry.LargestHs, heights[row]);
        }
    }

    public void Write(AccountBuilder account)
    {
        columns.ForEach(column => column.Entries.RemoveAll(entry => entry.Rows == 0));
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

        if (columns.Find(column => column.Role == LabelRole.SeriesName && column.Entries.Count > 1) is { } series)
        {
            account.Warn(
                "several_series",
                $"Rows of several stations or quantities were read as one record. {series}.",
                "Keep one of them: `columns: {flag: NAME, good: [VALUE]}`.");
        }
    }

    private static void WriteApplied(Column flag, AccountBuilder account)
    {
        var removed = flag.Entries.Where(entry => !entry.IsKept).Sum(entry => entry.Rows);
        var all = flag.Entries.Sum(entry => entry.Rows);
        account.Note($"Values left out for their quality flags: {removed:N0} of {all:N0}. {flag}.");
        if (removed > UsualShareFlagged * all && LabelColumns.IsFlag(Heading.Of(flag.Name)))
        {
            account.Warn(
                "many_flagged",
                $"The quality flag removed {Wording.Percent((double)removed / all)} of the values. {flag}.",
                "Check that `good` lists every value that the provider calls good.");
        }
    }

    private sealed record Column(string Name, LabelRole Role, int Slot, string FirstFile)
    {
        public List<Entry> Entries { get; } = [];

        /// <summary>A column called Q or "valid" may as well hold a discharge or a time.</summary>
        public bool HoldsFlags => Entries.Exists(entry => entry.Label != "") && !Entries.Exists(entry =>
            Numbers.TryParse(entry.Label, out var number) ? !double.IsInteger(number) : TimeText.TryParse(entry.Label, out _));

        public Entry EntryOf(string label, bool isKept)
        {
            var entry = Entries.Find(known => known.Label == label);
            if (entry is null)
            {
                entry = new Entry(label, isKept);
                Entries.Add(entry);
            }

            return entry;
        }

        public override string ToString()
        {
            var commonestFirst = Entries.OrderByDescending(entry => entry.Rows).Select(entry => entry.ToString()).ToList();
            var subject = Slot == Series.HsSlot ? "" : $" of the {Series.NameOf(Slot)}";
            return $"{FileBytes.Quote(Name)}{subject} is {Wording.Some(commonestFirst, LabelsListed)}";
        }
    }

    private sealed class Entry(string label, bool isKept)
    {
        public string Label => label;

        public bool IsKept => isKept;

        public long Rows { get; set; }

        public double LargestHs { get; set; }

        public override string ToString() =>
            $"{(label == "" ? "empty" : FileBytes.Quote(label))} in {Rows:N0} {(Rows == 1 ? "row" : "rows")} "
            + $"(Hs up to {LargestHs:0.##} m{(isKept ? "" : ", left out")})";
    }
}
