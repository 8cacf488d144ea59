using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>What the files of one record add to: its rows, its account, and the counts that run over all of them.</summary>
internal sealed class Intake(RecordOptions options)
{
    /// <summary>Up to this share, impossible values of another variable than Hs count as missing without a warning.</summary>
    private const double HarmlessShare = 0.001;

    private readonly Dictionary<IColumnCleaner, Losses> losses = [];

    public RecordOptions Options => options;

    public AccountBuilder Account { get; } = new();

    public Series Series { get; } = new();

    public MissingCodes MissingCodes { get; } = new(options.Missing);

    public LabelTally Labels { get; } = new();

    public Losses LostHeights { get; } = new();

    /// <summary>Where the first file that gives a position has its sea states.</summary>
    public GeoPosition? Place { get; set; }

    /// <summary>Variables that share a cleaner, as Tp and Tz do, share its count.</summary>
    public Losses LossesOf(IColumnCleaner cleaner)
    {
        losses.TryAdd(cleaner, new Losses());
        return losses[cleaner];
    }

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

        foreach (var cleaner in RecordVariable.All.Select(variable => variable.Cleaner).OfType<IColumnCleaner>().Distinct())
        {
            var counted = LossesOf(cleaner);
            if (counted.Lost > HarmlessShare * counted.Kept)
                cleaner.WarnOf(counted, Account);
        }
    }
}
