namespace WaveCluster.Metocean.Readers.Records;

/// <summary>What the files of one record add to: its rows, its account, and the counts that run over all of them.</summary>
internal sealed class Intake(RecordOptions options)
{
    /// <summary>A few impossible periods or directions are filled in or passed over like missing ones, and change nothing.</summary>
    private const double HarmlessShare = 0.001;

    public RecordOptions Options => options;

    public AccountBuilder Account { get; } = new();

    public Series Series { get; } = new();

    public MissingCodes MissingCodes { get; } = new(options.Missing);

    public LabelTally Labels { get; } = new();

    public Losses LostHeights { get; } = new();

    public Losses LostPeriods { get; } = new();

    public Losses LostDirections { get; } = new();

    /// <summary>Where the first file that gives a position has its sea states.</summary>
    public GeoPosition? Place { get; set; }

    /// <summary>Puts the counts into the account, once all files are read.</summary>
    public void Finish()
    {
        Labels.Write(Account);
        if (LostHeights.Lost > 0)
        {
            Account.Warn(
                "impossible_values",
                $"Rows with an Hs under 0 or above {HeightCleaner.Highest} m were left out, with the time that they cover: "
                + $"{LostHeights.Description}.",
                "Check the unit, and list a code for no value under `missing`. "
                + "Other `variables` than a wave height, such as a water level, cannot be read as `hs`.");
        }

        if (LostPeriods.Lost > HarmlessShare * LostPeriods.Kept)
        {
            Account.Warn(
                "impossible_periods",
                $"Periods outside {ColumnCleaner.ShortestPeriod} to {ColumnCleaner.LongestPeriod} s count as missing: "
                + $"{LostPeriods.Description}.",
                "Check the column and its unit, or list a code for no value under `missing`.");
        }

        if (LostDirections.Lost > HarmlessShare * LostDirections.Kept)
        {
            Account.Warn(
                "impossible_directions",
                $"Directions outside the circle count as missing: {LostDirections.Description}.",
                "Check the column and its unit, or list a code for no value under `missing`.");
        }
    }
}
