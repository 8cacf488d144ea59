using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;

namespace WaveCluster.Metocean.Sites;

/// <summary>
/// The variables that some observations have besides the waves. Wind or current acts in a calm too, so a sum over such a record takes
/// every row. Immutable, and safe to share between threads.
/// </summary>
internal sealed class FurtherVariables
{
    private readonly RecordColumn[] columns;
    private readonly Once<StateList> climate;

    private FurtherVariables(Observations observations, RecordColumn[] columns)
    {
        this.columns = columns;
        climate = new(() => observations.ClimateOf(RisingWithCalms(observations)));
    }

    /// <summary>Of all the selected rows, calms included.</summary>
    public StateList Climate => climate.Value;

    /// <summary>Null where the record has only waves.</summary>
    public static FurtherVariables? Of(Observations observations)
    {
        RecordColumn[] columns = [.. observations.Record.OtherColumns];
        return columns.Length == 0 ? null : new FurtherVariables(observations, columns);
    }

    /// <summary>All the selected rows, by rising Hs.</summary>
    public static int[] RisingWithCalms(Observations observations)
    {
        var calms = Array.FindAll(observations.Rows.ToArray(), row => observations.Record.Hs.Span[row] == 0);
        return [.. calms, .. observations.Rising.Span];
    }

    public FurtherValues In(int row) => new(columns, row);
}
