using WaveCluster.Studies.Analyses;
using WaveCluster.Work;

namespace WaveCluster.Studies.Modifiers;

/// <summary>Some numbers of one replicate, with their standard errors where the interval is studentised.</summary>
internal sealed record ReplicateSeries(double[] Values, double[] Errors);

/// <summary>What one resample gave: the values of the task's rows, and each banded column of its tables.</summary>
/// <param name="Rows">Null where the fit failed.</param>
internal sealed record Replicate(ReplicateSeries? Rows, IReadOnlyList<(ColumnName Name, ReplicateSeries Cells)> Columns)
{
    public static Replicate Failed { get; } = new(null, []);

    public static Replicate Of(FindingsStore found) => new(
        new ReplicateSeries(found.Estimates.Values, []),
        [.. found.BandedColumns.Select(name => (name, new ReplicateSeries(found.Find(name)!.Numbers, [])))]);

    public static Replicate Read(BinaryReader reader)
    {
        if (!reader.ReadBoolean())
            return Failed;

        ReplicateSeries ReadSeries() => new(reader.ReadNumbers(), reader.ReadNumbers());
        return new Replicate(ReadSeries(), reader.ReadList(() => (new ColumnName(reader.ReadString(), reader.ReadString()), ReadSeries())));
    }

    /// <summary>Null where it has no such column.</summary>
    public ReplicateSeries? Find(ColumnName name) => Columns.FirstOrDefault(column => column.Name == name).Cells;

    public void Write(BinaryWriter writer)
    {
        writer.Write(Rows is not null);
        if (Rows is null)
            return;

        WriteSeries(writer, Rows);
        writer.WriteList(Columns, column =>
        {
            writer.Write(column.Name.Table);
            writer.Write(column.Name.Column);
            WriteSeries(writer, column.Cells);
        });
    }

    private static void WriteSeries(BinaryWriter writer, ReplicateSeries series)
    {
        writer.WriteNumbers(series.Values);
        writer.WriteNumbers(series.Errors);
    }
}
