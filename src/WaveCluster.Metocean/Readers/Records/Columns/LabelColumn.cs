using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>What a column of labels is for.</summary>
internal enum LabelRole
{
    /// <summary>A quality flag whose good values the user stated.</summary>
    AppliedFlag,

    /// <summary>A quality flag whose meaning is unknown.</summary>
    UnappliedFlag,

    /// <summary>The station or quantity that a row is of.</summary>
    SeriesName,
}

/// <summary>A column of a few different labels, such as a quality flag, with the label of each of one file's rows.</summary>
/// <param name="index">Among the file's columns or variables.</param>
/// <param name="judged">The variable whose values it keeps or removes. One that judges the leading variable judges the whole row.</param>
/// <param name="good">The labels that keep a value, where the flag is applied.</param>
internal sealed class LabelColumn(int index, string name, LabelRole role, Variable judged, IReadOnlyList<string> good)
{
    /// <summary>Further labels are lumped together, so that a column of free text costs little.</summary>
    private const int MostLabels = 40;

    private const string Others = "others";

    private readonly List<string> labels = [];
    private readonly List<byte> rows = [];

    public int Index => index;

    public string Name => name;

    public LabelRole Role => role;

    public Variable Judged => judged;

    public IReadOnlyList<string> Labels => labels;

    /// <summary>For each row, its place in <see cref="Labels"/>.</summary>
    public IReadOnlyList<byte> Rows => rows;

    /// <summary>Adds the label of the next row.</summary>
    [MethodImpl(HotPath.Compiled)]
    public void Add(ReadOnlySpan<char> cell)
    {
        var place = 0;
        while (place < labels.Count && !cell.SequenceEqual(labels[place]))
            place++;
        rows.Add((byte)(place < labels.Count ? place : PlaceOfNew(cell.ToString())));
    }

    /// <summary>Numbers are compared as numbers, so 1.0 is 1, and words whatever their case.</summary>
    public bool Keeps(string label) => role != LabelRole.AppliedFlag || good.Any(wanted =>
        label.Equals(wanted, StringComparison.OrdinalIgnoreCase)
        || (Numbers.TryParse(label, out var number) && Numbers.TryParse(wanted, out var wantedNumber) && number == wantedNumber));

    /// <summary>Removes the values whose label is not a good one.</summary>
    /// <param name="removed">What stands in their place.</param>
    public void Apply(Span<double> values, double removed)
    {
        if (role != LabelRole.AppliedFlag)
            return;

        var kept = labels.ConvertAll(Keeps);
        for (var row = 0; row < values.Length; row++)
        {
            if (!kept[rows[row]] && !double.IsNaN(values[row]))
                values[row] = removed;
        }
    }

    private int PlaceOfNew(string label)
    {
        // Once the list is full, a new label joins another that has the same effect.
        var listed = label;
        if (labels.Count >= MostLabels)
            listed = role == LabelRole.AppliedFlag && Keeps(label) ? good[0] : Others;
        if (!labels.Contains(listed))
            labels.Add(listed);
        return labels.IndexOf(listed);
    }
}
