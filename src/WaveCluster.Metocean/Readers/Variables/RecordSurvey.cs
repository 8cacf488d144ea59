using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>What the headers of a record's files say that they hold.</summary>
internal sealed class RecordSurvey
{
    private readonly VariableSet variables;

    public RecordSurvey(IReadOnlyList<InputFile> files, RecordOptions options, VariableSet variables)
    {
        this.variables = variables;
        var surveys = RecordFile.AllOf(files).Select(file => FileSurvey.Of(file, options, variables)).ToList();
        var inFiles = surveys.SelectMany(file => file.Variables).ToList();
        Files = inFiles.Contains(Flow.Wind.North) ? surveys : surveys.ConvertAll(WithU10AsSpeed);

        var held = Files.SelectMany(file => file.Variables).ToHashSet();
        bool HasComponents(Variable variable) => Flow.Of(variable) is { } flow && held.Contains(flow.East) && held.Contains(flow.North);
        Found = [.. Variable.Standard.Where(variable => held.Contains(variable) || HasComponents(variable))];
    }

    /// <summary>In the order of <see cref="RecordFile.Place"/>.</summary>
    public IReadOnlyList<FileSurvey> Files { get; }

    /// <summary>The standard variables that some file has a column for, or both components of.</summary>
    public IReadOnlyList<Variable> Found { get; }

    /// <summary>The file that a refusal of the whole record names: the first that has columns.</summary>
    public FileColumns First => (Files.FirstOrDefault(file => file.Columns.Names.Length > 0) ?? Files[0]).Columns;

    /// <summary>The names of the columns of numbers that are neither flags nor among those taken, each once.</summary>
    public IReadOnlyList<string> ColumnsOtherThan(IEnumerable<(FileSurvey File, int Index)> taken)
    {
        var excluded = taken.Select(column => (column.File.Place, column.Index)).ToHashSet();
        IEnumerable<ColumnName> OthersIn(FileSurvey file) =>
            file.Columns.Names.Where((name, i) => !file.WithoutValues.Contains(i) && !excluded.Contains((file.Place, i)));

        var others = Files.SelectMany(OthersIn).Where(name => name.Text.Length > 0 && !LabelColumns.IsFlag(name));
        return [.. others.Select(name => name.Text).Distinct()];
    }

    /// <summary>
    /// Says which files a variable was not read from. That is expected of a file that holds other variables. It is doubtful where the
    /// file holds none, or the same ones as the files that were read, since it may then have the variable under another name.
    /// </summary>
    public void ReviewPassedOver(Variable variable, Func<FileSurvey, bool> isRead, AccountBuilder account)
    {
        var beside = Files.Where(isRead).SelectMany(file => file.Variables).ToHashSet();
        bool IsDoubtful(FileSurvey file) =>
            !file.HasSpectra && (!HoldsAnyVariable(file) || beside.Overlaps(file.Variables) || MisnamesHs(file, variable));
        static string Names(IEnumerable<FileSurvey> files) => Wording.QuoteAll([.. files.Select(file => file.Columns.File.ShortName())]);

        var flow = Flow.Of(variable);
        bool IsAtOtherLevel(FileSurvey file) => flow is not null && file.Variables.Intersect([variable, flow.East, flow.North]).Any();
        var unread = Files.Where(file => !isRead(file)).ToLookup(IsAtOtherLevel);
        if (unread[true].Any())
            account.Note($"Files with {flow!.Noun} at another level, or with only one component, not read: {Names(unread[true])}.");

        var passedOver = unread[false].ToLookup(IsDoubtful);
        if (passedOver[false].Any())
            account.Note($"Files with other variables, and no {variable.Noun()}: {Names(passedOver[false])}.");
        if (passedOver[true].Any())
        {
            account.Warn(
                "files_passed_over",
                $"No {variable.Noun()} was found in {Names(passedOver[true])}, so none was read from there.",
                "If it is in there under another name, give all files the same one. `wavecluster inspect` shows what a file holds.");
        }
    }

    /// <summary>Whether a file has an Hs under another name than the one that the study gives.</summary>
    private static bool MisnamesHs(FileSurvey file, Variable variable) =>
        variable == Variable.Hs && Array.Exists(file.Columns.Meanings, meaning => meaning?.Quantity == Quantity.Hs);

    private static FileSurvey WithU10AsSpeed(FileSurvey file) => file with
    {
        Fields = Array.ConvertAll(file.Fields, each => each is { MayBeSpeed: true } ? each with { Variable = Variable.WindSpeed } : each),
    };

    private bool HoldsAnyVariable(FileSurvey file) =>
        file.Variables.Any(variable => Found.Contains(Flow.Of(variable)?.Speed ?? variable) || Found.Contains(variable))
        || variables.Defined.Any(each => each.Column is { } column && file.HasColumn(column));
}
