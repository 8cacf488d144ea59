using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Tabular;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>Finds a file's quality flags, and the columns that say which station or quantity a row is of.</summary>
internal static class LabelColumns
{
    /// <summary>Each costs a look at every row, and a file with a flag for every test has dozens.</summary>
    private const int MostUnasked = 6;

    private static readonly string[] FlagStems = ["flag", "qualit", "kvalit", "kwalit", "calidad"];

    /// <summary>Those that the user names, and then those that look like labels.</summary>
    /// <param name="taken">The columns that are read.</param>
    /// <exception cref="InputException">The file lacks a flag that the user names.</exception>
    public static List<LabelColumn> Choose(InputFile file, int? line, Heading[] headings, ChosenColumn[] taken, RecordOptions options)
    {
        var chosen = new List<LabelColumn>();
        foreach (var first in Heading.FindAll(file, line, headings, options.Flag))
        {
            var name = headings[first].Text;
            var namesakes = Enumerable.Range(0, headings.Length).Where(i => headings[i].Text == name);
            foreach (var index in namesakes.Where(i => VariableJudgedBy(i, headings, taken) is not null).DefaultIfEmpty(first))
            {
                var judged = VariableJudgedBy(index, headings, taken) ?? Variable.Hs;
                chosen.Add(new LabelColumn(index, name, LabelRole.AppliedFlag, judged, options.Good));
            }
        }

        var most = chosen.Count + MostUnasked;
        for (var i = 0; i < headings.Length && chosen.Count < most; i++)
        {
            if (chosen.Exists(label => label.Index == i) || Array.Exists(taken, column => column.Index == i))
                continue;
            if (IsFlag(headings[i]) && VariableJudgedBy(i, headings, taken) is { } judged)
                chosen.Add(new LabelColumn(i, headings[i].Text, LabelRole.UnappliedFlag, judged, []));
            else if (NamesSeries(headings[i]))
                chosen.Add(new LabelColumn(i, headings[i].Text, LabelRole.SeriesName, Variable.Hs, []));
        }

        return chosen;
    }

    public static bool IsFlag(Heading heading) => Array.Exists(heading.Words, IsFlagWord);

    private static bool IsFlagWord(string word) =>
        word is "q" or "qc" or "qa" or "qf" or "qv" or "qaqc" or "qual" or "qcf" or "qcode" or "flg" or "qartod" or "valid" or "validity"
            or "status"
        || Array.Exists(FlagStems, stem => word.Contains(stem, StringComparison.Ordinal));

    /// <summary>Null for the flag of something that is not read, such as the wind.</summary>
    private static Variable? VariableJudgedBy(int index, Heading[] headings, ChosenColumn[] taken)
    {
        // Flags that share one name each follow their own column.
        var flag = headings[index];
        if (headings.Count(heading => heading.Text == flag.Text) > 1)
            return Array.Find(taken, column => column.Index == index - 1)?.Variable;

        var subject = Heading.Of(string.Join(' ', flag.Words.Where(word => !IsFlagWord(word) && word is not ("code" or "control"))));
        if (subject.Key.Length == 0)
            return Variable.Hs;

        // The longest name that fits, since "VHM0_WW_QC" starts with "VHM0" too.
        var owner = headings.Where(heading => heading.Key.Length > 0 && !IsFlag(heading) && StartsWith(subject.Words, heading.Words))
            .MaxBy(heading => heading.Words.Length);
        if (owner is not null)
            return TimeColumns.IsTimeName(owner) ? null : Array.Find(taken, column => column.Heading.Text == owner.Text)?.Variable;
        if (Meaning.Of(subject) is { } meaning)
            return Array.Find(taken, column => column.Quantity == meaning.Quantity)?.Variable;
        return subject.Has("wind", "swell", "current", "temperature", "temp", "sst", "pressure", "air", "position", "gps", "time", "depth")
            ? null
            : Variable.Hs;
    }

    private static bool StartsWith(string[] words, string[] start) => words.AsSpan().StartsWith(start);

    private static bool NamesSeries(Heading heading) =>
        heading.Words is [var head, ..] && heading.Words.Skip(1).All(word => word is "id" or "name" or "code" or "no" or "identificatie")
        && head is "station" or "stationid" or "stn" or "site" or "buoy" or "platform" or "location" or "meetpunt" or "locatie"
            or "parameter" or "variable" or "quantity" or "grootheid" or "member";
}
