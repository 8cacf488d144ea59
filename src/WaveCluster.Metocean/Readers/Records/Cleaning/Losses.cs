using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>Counts, over all the files of a record, the values of one kind that were impossible and no known missing code.</summary>
internal sealed class Losses
{
    private string firstExample = "";

    public long Kept { get; set; }

    public long Lost { get; private set; }

    /// <summary>Such as "12 (3%), such as -0.4 under 'level' in a.csv".</summary>
    public string Description => $"{Lost:N0} ({Wording.Percent((double)Lost / (Lost + Kept))}), such as {firstExample}";

    /// <summary>Counts a value as kept or lost. A missing code is neither, and nor is 0, which many write for a calm's period.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(InputFile file, ColumnName columnName, double value, bool isPossible)
    {
        if (isPossible)
            Kept++;
        else if (double.IsFinite(value) && value != 0 && !MissingCodes.IsUsual(value) && !MissingCodes.IsDeleted(value))
            Add(file, columnName, value);
    }

    public void Add(InputFile file, ColumnName columnName, double value)
    {
        if (Lost++ == 0)
            firstExample = $"{value:G10} under {Wording.Quote(columnName.Text)} in {file.ShortName()}";
    }
}
