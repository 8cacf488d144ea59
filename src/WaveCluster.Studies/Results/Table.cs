using WaveCluster.Statistics;

namespace WaveCluster.Studies.Results;

/// <summary>A column of numbers, in which NaN is an empty cell, or else of text.</summary>
internal sealed record Column(string Name, string Unit, double[] Numbers, string[] Texts)
{
    public int Length => Math.Max(Numbers.Length, Texts.Length);
}

/// <summary>A curve or a map.</summary>
internal sealed record Table(string Name, IReadOnlyList<Column> Columns)
{
    public int Length => Columns[0].Length;

    public Column? Find(string name) => Columns.FirstOrDefault(column => column.Name == name);

    /// <summary>Starts a table with one row for each item.</summary>
    public static ColumnList<T> Of<T>(IEnumerable<T> items) => new([.. items]);
}

internal sealed class ColumnList<T>(T[] items) : List<Column>
{
    public ColumnList<T> Number(string name, string unit, Func<T, double> value)
    {
        var numbers = new double[items.Length];
        for (var row = 0; row < numbers.Length; row++)
        {
            Cancellation.ThrowIfRequested();
            var number = value(items[row]);
            numbers[row] = double.IsFinite(number) ? number : double.NaN;
        }

        Add(new Column(name, unit, numbers, []));
        return this;
    }

    /// <summary>1 for true and 0 for false.</summary>
    public ColumnList<T> Flag(string name, Func<T, bool> value) => Number(name, "", item => value(item) ? 1 : 0);

    public ColumnList<T> Text(string name, Func<T, string> value)
    {
        Add(new Column(name, "", [], [.. items.Select(value)]));
        return this;
    }

    public ColumnList<T> Time(string name, Func<T, DateTime> value) => Text(name, item => $"{value(item):s}Z");
}
