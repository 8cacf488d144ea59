using WaveCluster.Metocean;
using WaveCluster.Studies.Execution;

namespace WaveCluster.Studies.Results;

/// <summary>
/// Task results as bytes: part of the stored format of <see cref="StudyResults"/>. A list of rows is stored once in a chunk.
/// </summary>
internal static class ResultCodec
{
    /// <summary>How far back a list of rows is looked for. Tasks with the same rows come together.</summary>
    private const int Recent = 32;

    public static byte[] Write(IReadOnlyList<TaskResult> results) => Bytes.Write(writer =>
    {
        var layouts = new List<Row[]>();
        writer.WriteList(results, result =>
        {
            writer.Write(result.Task);
            var known = layouts.FindLastIndex(layouts.Count - 1, Math.Min(layouts.Count, Recent), rows => rows.SequenceEqual(result.Rows));
            writer.Write7BitEncodedInt(known >= 0 ? known : layouts.Count);
            if (known < 0)
            {
                layouts.Add(result.Rows);
                writer.WriteList(result.Rows, row => WriteRow(writer, row));
            }

            writer.WriteNumbers(result.Values);
            writer.WriteNumbers(result.Lower);
            writer.WriteNumbers(result.Upper);
            writer.WriteList(result.Caveats, caveat => writer.WriteList([caveat.Code, caveat.Message, caveat.Remedy], writer.Write));
            writer.WriteList(result.Notes, writer.Write);
            writer.WriteList(result.Tables, table => WriteTable(writer, table));
            writer.WriteOptional(result.Failure);
        });
    });

    public static TaskResult[] Read(BinaryReader reader)
    {
        var layouts = new List<Row[]>();
        Row[] Rows()
        {
            var index = reader.Read7BitEncodedInt();
            if (index == layouts.Count)
            {
                layouts.Add(reader.ReadList(() => new Row(reader.ReadString(), reader.ReadString(), Years(), Years())));
            }

            return layouts[index];
        }

        double? Years() => reader.ReadDouble() is var years and > 0 ? years : null;
        Caveat Caveat() => reader.ReadList(reader.ReadString) is var parts ? new Caveat(parts[0], parts[1], parts[2]) : null!;
        Column Column() => new(reader.ReadString(), reader.ReadString(), reader.ReadNumbers(), reader.ReadList(reader.ReadString));
        return reader.ReadList(() => new TaskResult(
            reader.ReadInt32(),
            Rows(),
            reader.ReadNumbers(),
            reader.ReadNumbers(),
            reader.ReadNumbers(),
            reader.ReadList(Caveat),
            reader.ReadList(reader.ReadString),
            reader.ReadList(() => new Table(reader.ReadString(), reader.ReadList(Column))),
            reader.ReadOptional()));
    }

    private static void WriteRow(BinaryWriter writer, Row row)
    {
        writer.Write(row.Quantity);
        writer.Write(row.Unit);
        writer.Write(row.ReturnPeriod ?? 0);
        writer.Write(row.DesignLife ?? 0);
    }

    private static void WriteTable(BinaryWriter writer, Table table)
    {
        writer.Write(table.Name);
        writer.WriteList(table.Columns, column =>
        {
            writer.Write(column.Name);
            writer.Write(column.Unit);
            writer.WriteNumbers(column.Numbers);
            writer.WriteList(column.Texts, writer.Write);
        });
    }
}
