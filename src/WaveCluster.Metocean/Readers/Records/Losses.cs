using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Counts, over all the files of a record, the values of one kind that were impossible and no known missing code.</summary>
internal sealed class Losses
{
    private string firstExample = "";

    public long Kept { get; set; }

    public long Lost { get; private set; }

    /// <summary>Such as "12 (3%), such as -0.4 under 'level' in a.csv".</summary>
    public string Description => $"{Lost:N0} ({Wording.Percent((double)Lost / (Lost + Kept))}), such as {firstExample}";

    public void Add(InputFile file, Heading heading, double value)
    {
        if (Lost++ == 0)
            firstExample = $"{value:G10} under {FileBytes.Quote(heading.Text)} in {file.ShortName()}";
    }
}
