using WaveCluster.Results;
using WaveCluster.Results.Storage;
using WaveCluster.Work;

namespace WaveCluster.Studies.Stored;

/// <summary>A row as format 1 has it: by names alone.</summary>
internal sealed record NamedRow(string Quantity, string Unit, double? ReturnPeriod, double? DesignLife);

/// <summary>A column as format 1 has it. The bounds of a column are columns of their own.</summary>
internal sealed record NamedColumn(string Name, string Unit, double[] Numbers, string[] Texts);

internal sealed record NamedTable(string Name, NamedColumn[] Columns)
{
    public NamedColumn? Find(string name) => Array.Find(Columns, column => column.Name == name);
}

/// <summary>A task's result as format 1 has it.</summary>
internal sealed record NamedTask(
    int Task, NamedRow[] Rows, Estimates Estimates, Remark[] Warnings, string[] Notes, NamedTable[] Tables, string? Failure)
{
    public bool HasRow(string quantity) => Array.Exists(Rows, row => row.Quantity == quantity);
}

/// <summary>Reads the bytes of format 1, whose results do not describe themselves. <see cref="Format1Migration"/> describes them.</summary>
internal static class Format1
{
    /// <summary>Reads what follows the format's number.</summary>
    public static StudyResults ReadBody(BinaryReader reader)
    {
        var header = Artifact.ReadHeader(reader);
        var tasks = new NamedTask[header.Space.Tasks];
        for (var chunks = reader.ReadInt32(); chunks > 0; chunks--)
        {
            // A chunk stores each list of rows once, and later tasks name it by its number.
            var layouts = new List<NamedRow[]>();
            foreach (var task in reader.ReadList(() => ReadTask(reader, layouts)))
                tasks[task.Task] = task;
        }

        return new Format1Migration(header, tasks).Results();
    }

    private static NamedTask ReadTask(BinaryReader reader, List<NamedRow[]> layouts) => new(
        Task: reader.ReadInt32(),
        Rows: ReadLayout(reader, layouts),
        Estimates: new Estimates(Values: reader.ReadNumbers(), Lower: reader.ReadNumbers(), Upper: reader.ReadNumbers()),
        Warnings: reader.ReadList(() => ReadWarning(reader)),
        Notes: reader.ReadList(reader.ReadString),
        Tables: reader.ReadList(() => new NamedTable(reader.ReadString(), reader.ReadList(() => ReadColumn(reader)))),
        Failure: reader.ReadOptional());

    private static NamedRow[] ReadLayout(BinaryReader reader, List<NamedRow[]> layouts)
    {
        var number = reader.Read7BitEncodedInt();
        if (number == layouts.Count)
            layouts.Add(reader.ReadList(() => ReadRow(reader)));
        return layouts[number];
    }

    private static NamedRow ReadRow(BinaryReader reader) =>
        new(Quantity: reader.ReadString(), Unit: reader.ReadString(), ReturnPeriod: ReadYears(reader), DesignLife: ReadYears(reader));

    /// <summary>A row that has no such years stores 0.</summary>
    private static double? ReadYears(BinaryReader reader)
    {
        var years = reader.ReadDouble();
        return years > 0 ? years : null;
    }

    private static Remark ReadWarning(BinaryReader reader)
    {
        var texts = reader.ReadList(reader.ReadString);
        return new Remark(RemarkKind.Warning, Code: texts[0], Message: texts[1], Remedy: texts[2]);
    }

    private static NamedColumn ReadColumn(BinaryReader reader) =>
        new(Name: reader.ReadString(), Unit: reader.ReadString(), reader.ReadNumbers(), reader.ReadList(reader.ReadString));
}
