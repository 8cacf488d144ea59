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

    /// <summary>A flag with one of these in its name is not about the sea state.</summary>
    private static readonly string[] OtherSubjects =
        ["wind", "swell", "current", "temperature", "temp", "sst", "pressure", "air", "position", "gps", "time", "depth"];

    /// <summary>Those that the user names, and then those that look like labels.</summary>
    /// <param name="taken">The columns that are read.</param>
    /// <exception cref="InputException">The file lacks a flag that the user names.</exception>
    public static List<LabelColumn> Choose(FileColumns file, ChosenColumn[] taken, Intake intake)
    {
        var columnNames = file.Names;
        var chosen = new List<LabelColumn>();
        Variable? JudgedBy(int index, bool isStated) => intake.IsOfSeaStates
            ? VariableJudgedBy(index, columnNames, taken)
            : Judges(index, isStated, columnNames, taken[0]) ? intake.Leading : null;

        foreach (var first in StatedFlags(file, intake))
        {
            var name = columnNames[first].Text;
            var namesakes = Enumerable.Range(0, columnNames.Length).Where(i => columnNames[i].Text == name);
            var fitting = namesakes.Where(i => JudgedBy(i, isStated: true) is not null);
            foreach (var index in intake.IsOfSeaStates ? fitting.DefaultIfEmpty(first) : fitting)
            {
                var judged = JudgedBy(index, isStated: true) ?? Variable.Hs;
                chosen.Add(new LabelColumn(index, name, LabelRole.AppliedFlag, judged, intake.Options.Good));
            }
        }

        var most = chosen.Count + MostUnasked;
        for (var i = 0; i < columnNames.Length && chosen.Count < most; i++)
        {
            if (chosen.Exists(label => label.Index == i) || Array.Exists(taken, column => column.Index == i))
                continue;
            if (IsFlag(columnNames[i]) && JudgedBy(i, isStated: false) is { } judged)
                chosen.Add(new LabelColumn(i, columnNames[i].Text, LabelRole.UnappliedFlag, judged, []));
            else if (NamesSeries(columnNames[i]))
                chosen.Add(new LabelColumn(i, columnNames[i].Text, LabelRole.SeriesName, intake.Leading, []));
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

        var subject = SubjectOf(flag);
        if (subject.Key.Length == 0)
            return Variable.Hs;

        if (OwnerOf(subject, columnNames) is { } owner)
            return TimeColumns.IsTimeName(owner) ? null : Array.Find(taken, column => column.Name.Text == owner.Text)?.Variable;
        if (Meaning.Of(subject) is { } meaning)
            return Array.Find(taken, column => column.Quantity == meaning.Quantity)?.Variable;
        return subject.Has(OtherSubjects) ? null : Variable.Hs;
    }

    /// <summary>
    /// Whether a flag is about a variable that is read by itself: it is that of the whole row, or of that column, or of the instrument
    /// that measured it. A stated flag of the waves also judges the columns that a study adds, which may come from the same instrument.
    /// </summary>
    private static bool Judges(int index, bool isStated, ColumnName[] columnNames, ChosenColumn taken)
    {
        var flag = columnNames[index];
        if (columnNames.Count(name => name.Text == flag.Text) > 1)
            return taken.Index == index - 1;

        var subject = SubjectOf(flag);
        var owner = OwnerOf(subject, columnNames);
        if (subject.Key.Length == 0 || owner?.Text == taken.Name.Text)
            return true;

        // A stated column that is not named as a flag, such as that of the station, picks whole rows.
        if (!IsFlag(flag))
            return isStated;

        var family = Families.Of(taken.Variable);
        if (Meaning.Of(owner ?? subject)?.Quantity == Quantity.Hs || subject.Key is "wave" or "waves")
            return family == Family.Waves || (isStated && family == Family.Other);
        if (owner is not null)
            return isStated && TimeColumns.IsTimeName(owner);
        if (Families.NamedBy(subject) is { } named)
            return named == family || StartsWith(taken.Name.Words, subject.Words);
        if (Meaning.Of(subject) is { } meaning)
            return meaning.Quantity == taken.Quantity;
        return !subject.Has(OtherSubjects) || taken.Name.Has(subject.Words) || (isStated && subject.Has("position", "gps", "time"));
    }

    /// <summary>The columns of the flags that the user names, without those that belong to the record's other files.</summary>
    private static int[] StatedFlags(FileColumns file, Intake intake)
    {
        var names = intake.Options.Flag;
        if (names is not null && ColumnName.Find(file.Names, names) < 0)
        {
            var own = names.Split(' ').Where(name => ColumnName.Find(file.Names, name) >= 0 || !intake.IsInOtherFiles(name)).ToList();
            names = own.Count == 0 || intake.IsInOtherFiles(names) ? null : string.Join(' ', own);
        }

        return ColumnName.FindAll(file.File, file.Line, file.Names, names);
    }

    /// <summary>What a flag's name says that it is about, such as "hs" for "hs_qc".</summary>
    private static ColumnName SubjectOf(ColumnName flag) =>
        ColumnName.Of(string.Join(' ', flag.Words.Where(word => !IsFlagWord(word) && word is not ("code" or "control"))));

    /// <summary>The column with the longest name that fits, since "VHM0_WW_QC" starts with "VHM0" too.</summary>
    private static ColumnName? OwnerOf(ColumnName subject, ColumnName[] columnNames) => columnNames
        .Where(name => name.Key.Length > 0 && !IsFlag(name) && StartsWith(subject.Words, name.Words))
        .MaxBy(name => name.Words.Length);

    private static bool StartsWith(string[] words, string[] start) => words.AsSpan().StartsWith(start);

    private static bool NamesSeries(ColumnName name) =>
        name.Words is [var head, ..] && name.Words.Skip(1).All(word => word is "id" or "name" or "code" or "no" or "identificatie")
        && head is "station" or "stationid" or "stn" or "site" or "buoy" or "platform" or "location" or "meetpunt" or "locatie"
            or "parameter" or "variable" or "quantity" or "grootheid" or "member";
}
