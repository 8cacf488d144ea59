using WaveCluster.Formats;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>How many values carry one flag, and the largest of them.</summary>
/// <param name="isKept">Whether the values with this flag stay in the record.</param>
internal sealed class FlagCount<TFlag>(TFlag flag, bool isKept)
{
    public TFlag Flag => flag;

    public bool IsKept => isKept;

    public long Count { get; private set; }

    public double Largest { get; private set; } = double.NegativeInfinity;

    /// <summary>Ends what a message says of this flag.</summary>
    public string Fate => isKept ? "" : ", left out";

    public void Add(double value)
    {
        Count++;
        Largest = Math.Max(Largest, value);
    }
}

/// <summary>Counts values by their flags, so that the account can show what each flag holds and what leaving it out costs.</summary>
/// <typeparam name="TFlag">Text in a table, and a number in a NetCDF file.</typeparam>
/// <param name="keeps">Whether the values with a flag stay in the record.</param>
internal sealed class FlagTally<TFlag>(Func<TFlag, bool> keeps)
    where TFlag : notnull
{
    /// <summary>A message lists at most so many flags, which is more than any provider's scheme has.</summary>
    private const int MostListed = 12;

    private readonly OrderedDictionary<TFlag, FlagCount<TFlag>> counts = [];

    /// <summary>The flags that some value has, in the order in which they were first asked for.</summary>
    public IEnumerable<FlagCount<TFlag>> Used => counts.Values.Where(flag => flag.Count > 0);

    public long Total => Used.Sum(flag => flag.Count);

    public long Removed => Used.Where(flag => !flag.IsKept).Sum(flag => flag.Count);

    public FlagCount<TFlag> CountOf(TFlag flag)
    {
        if (!counts.TryGetValue(flag, out var count))
        {
            count = new FlagCount<TFlag>(flag, keeps(flag));
            counts.Add(flag, count);
        }

        return count;
    }

    /// <summary>The first few flags as a message gives them.</summary>
    public string List(Func<FlagCount<TFlag>, double> sortKey, Func<FlagCount<TFlag>, string> spell) =>
        Wording.Some([.. Used.OrderBy(sortKey).Select(spell)], MostListed);
}
