using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Records.Spectral;
using WaveCluster.Metocean.Readers.Records.Tabular;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>Reads one variable at a time from a record's files, so that a column which nothing asks for is never looked at.</summary>
internal sealed class VariableFiles
{
    private readonly Once<RecordSurvey> survey;

    public VariableFiles(IReadOnlyList<InputFile> files, RecordOptions options, VariableSet variables)
    {
        Files = files;
        Variables = variables;
        Options = WithColumnsOfWaves(options, variables);
        survey = new(() => new RecordSurvey(files, Options, variables));
    }

    public IReadOnlyList<InputFile> Files { get; }

    /// <summary>With the columns that the study's variables name for Hs, Tp, Tz and the waves' direction.</summary>
    public RecordOptions Options { get; }

    public VariableSet Variables { get; }

    /// <exception cref="InputException">A file is unreadable.</exception>
    public RecordSurvey Survey => survey.Value;

    /// <summary>The rows that have a variable other than Hs, with it as their one column. Null where no file has a value of it.</summary>
    /// <exception cref="InputException">A file is unreadable, or none has the column that the definition names.</exception>
    public Reading<RecordTable>? Read(VariableDefinition definition)
    {
        var plans = new ColumnChoice(Survey, Variables).For(definition);
        if (plans.Count == 0 && NamedColumnOf(definition.Variable) is { } name)
            throw ColumnName.NoSuchColumn(Survey.First.File, Survey.First.Line, Survey.First.Names, name);

        return plans.Count == 0 ? null : new ColumnReader(this, definition, plans).Read(isOfWholeRecord: true);
    }

    /// <summary>The standard variables that some file has a column for.</summary>
    public IReadOnlyList<Variable> Found() => Survey.Found;

    /// <summary>The names of the columns of numbers that no standard variable and no time is read from.</summary>
    public IReadOnlyList<string> OtherColumns()
    {
        var choice = new ColumnChoice(Survey, VariableSet.Standard);
        var plans = Found().Except([Variable.Hs]).SelectMany(variable => choice.For(new VariableDefinition(variable)));
        var heights = Survey.Files.Where(file => file.HsIndex is not null).Select(file => (file, file.HsIndex!.Value));
        return Survey.ColumnsOtherThan(plans.Select(plan => (plan.File, plan.Column.Index)).Concat(heights));
    }

    /// <summary>Tells whether some file has a column, but none of those that are being read. It keeps each answer.</summary>
    public Func<string, bool> ColumnsOnlyOutside(Func<FileSurvey, bool> isRead)
    {
        var answers = new Dictionary<string, bool>();
        return column =>
        {
            if (!answers.TryGetValue(column, out var isOutside))
            {
                var holders = Survey.Files.Where(file => file.HasColumn(column)).ToList();
                isOutside = holders.Count > 0 && !holders.Any(isRead);
                answers.Add(column, isOutside);
            }

            return isOutside;
        };
    }

    /// <summary>The refusal of a record in which no file has a column of Hs. It lists what the first file holds.</summary>
    public InputException NoHs()
    {
        // Where no file of a zip file is a table, the first is refused for its own fault.
        if (Survey.First.Names.Length == 0)
            TableLayout.Of(RecordFile.AllOf(Files).First().File, Options, Variables);

        if (Survey.Files.FirstOrDefault(file => file.Spectra is { IsDirectional: true })?.Columns is { } directional)
            return directional.File.Fault(directional.Line, $"The file holds {DirectionalFile.Content}.", DirectionalFile.Remedy);

        var fault = ColumnChooser.NoHs(Survey.First, Options).Faults[0];
        var defined = Variables.Defined.Select(each => each.Variable);
        var others = Found().Union(defined).Except([Variable.Hs]).Select(each => each.Name).ToList();
        var advice = others.Count == 0
            ? "To study another column, name it under `site.variables`, and give the analysis that `variable`."
            : $"To study another variable, give the analysis a `variable`: {string.Join(", ", others)}.";
        return new InputException([Options.Hs is null ? fault with { Remedy = $"{fault.Remedy} {advice}" } : fault]);
    }

    /// <summary>A file of spectra needs no column that the study names for the total sea, but some file must have it.</summary>
    /// <exception cref="InputException">None has.</exception>
    public void RefuseAbsentColumns()
    {
        var names = Variable.OfWaves.Select(NamedColumnOf).OfType<string>();
        if (names.FirstOrDefault(name => !Survey.Files.Any(file => file.HasColumn(name))) is { } absent)
            throw ColumnName.NoSuchColumn(Survey.First.File, Survey.First.Line, Survey.First.Names, absent);
    }

    private static RecordOptions WithColumnsOfWaves(RecordOptions options, VariableSet variables) => options with
    {
        Hs = variables.DefinitionOf(Variable.Hs).Column ?? options.Hs,
        Tp = variables.DefinitionOf(Variable.Tp).Column ?? options.Tp,
        Tz = variables.DefinitionOf(Variable.Tz).Column ?? options.Tz,
        Direction = variables.DefinitionOf(Variable.Direction).Column ?? options.Direction,
    };

    /// <summary>The column that the options name for a period or the direction of the total sea.</summary>
    private string? NamedColumnOf(Variable variable) => Variable.OfWaves.Contains(variable)
        ? RecordVariable.Of(variable).Sources.Select(source => source.NamedColumn?.Invoke(Options)).FirstOrDefault(name => name is not null)
        : null;
}
