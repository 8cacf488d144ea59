using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Tabular;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>Finds a file's quality flags, and the columns that say which station or quantity a row is of.</summary>
internal static class LabelColumns
{
    /// <summary>At most so many are read that the user did not name. Each costs time in every row, and some files have dozens.</summary>
    private const int MostUnasked = 6;

    private static readonly string[] FlagStems = ["flag", "qualit", "kvalit", "kwalit", "calidad"];

    /// <summary>Those that the user names, and then those that look like labels.</summary>
    /// <param name="taken">The columns that are read.</param>
    /// <exception cref="InputException">The file lacks a flag that the user names.</exception>
    public static List<LabelColumn> Choose(InputFile file, int? line, ColumnName[] columnNames, ChosenColumn[] taken, RecordOptions options)
    {
        var chosen = new List<LabelColumn>();
        foreach (var first in ColumnName.FindAll(file, line, columnNames, options.Flag))
        {
            var name = columnNames[first].Text;
            var namesakes = Enumerable.Range(0, columnNames.Length).Where(i => columnNames[i].Text == name);
            foreach (var index in namesakes.Where(i => VariableJudgedBy(i, columnNames, taken) is not null).DefaultIfEmpty(first))
            {
                var judged = VariableJudgedBy(index, columnNames, taken) ?? Variable.Hs;
                chosen.Add(new LabelColumn(index, name, LabelRole.AppliedFlag, judged, options.Good));
            }
        }

        var most = chosen.Count + MostUnasked;
        for (var i = 0; i < columnNames.Length && chosen.Count < most; i++)
        {
            if (chosen.Exists(label => label.Index == i) || Array.Exists(taken, column => column.Index == i))
                continue;
            if (IsFlag(columnNames[i]) && VariableJudgedBy(i, columnNames, taken) is { } judged)
                chosen.Add(new LabelColumn(i, columnNames[i].Text, LabelRole.UnappliedFlag, judged, []));
            else if (NamesSeries(columnNames[i]))
                chosen.Add(new LabelColumn(i, columnNames[i].Text, LabelRole.SeriesName, Variable.Hs, []));
        }

        return chosen;
    }

    public static bool IsFlag(ColumnName name) => Array.Exists(name.Words, IsFlagWord);

    private static bool IsFlagWord(string word) =>
        word is "q" or "qc" or "qa" or "qf" or "qv" or "qaqc" or "qual" or "qcf" or "qcode" or "flg" or "qartod" or "valid" or "validity"
            or "status"
        || Array.Exists(FlagStems, stem => word.Contains(stem, StringComparison.Ordinal));

    /// <summary>Null for the flag of something that is not read, such as the wind.</summary>
    private static Variable? VariableJudgedBy(int index, ColumnName[] columnNames, ChosenColumn[] taken)
    {
        // Where several flags have the same name, each belongs to the column just before it.
        var flag = columnNames[index];
        if (columnNames.Count(name => name.Text == flag.Text) > 1)
            return Array.Find(taken, column => column.Index == index - 1)?.Variable;

        var subject = ColumnName.Of(string.Join(' ', flag.Words.Where(word => !IsFlagWord(word) && word is not ("code" or "control"))));
        if (subject.Key.Length == 0)
            return Variable.Hs;

        // The longest name that fits, since "VHM0_WW_QC" starts with "VHM0" too.
        var owner = columnNames.Where(name => name.Key.Length > 0 && !IsFlag(name) && StartsWith(subject.Words, name.Words))
            .MaxBy(name => name.Words.Length);
        if (owner is not null)
            return TimeColumns.IsTimeName(owner) ? null : Array.Find(taken, column => column.Name.Text == owner.Text)?.Variable;
        if (Meaning.Of(subject) is { } meaning)
            return Array.Find(taken, column => column.Quantity == meaning.Quantity)?.Variable;
        return subject.Has("wind", "swell", "current", "temperature", "temp", "sst", "pressure", "air", "position", "gps", "time", "depth")
            ? null
            : Variable.Hs;
    }

    private static bool StartsWith(string[] words, string[] start) => words.AsSpan().StartsWith(start);

    private static bool NamesSeries(ColumnName name) =>
        name.Words is [var head, ..] && name.Words.Skip(1).All(word => word is "id" or "name" or "code" or "no" or "identificatie")
        && head is "station" or "stationid" or "stn" or "site" or "buoy" or "platform" or "location" or "meetpunt" or "locatie"
            or "parameter" or "variable" or "quantity" or "grootheid" or "member";
}
