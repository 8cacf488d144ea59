using System.Collections.Concurrent;
using WaveCluster.Formats;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>
/// A site's record as named variables. Each is read when it is first asked for, and then kept. Safe to share between threads.
/// </summary>
internal sealed class SiteRecord
{
    private readonly VariableFiles files;
    private readonly VariableSet variables;
    private readonly Once<Reading<SeaRecord>> wavesAsRead;
    private readonly ConcurrentDictionary<Variable, Once<Outcome>> known = new();

    public SiteRecord(IReadOnlyList<InputFile> files, RecordOptions options, VariableSet variables)
    {
        this.files = new VariableFiles(files, options);
        this.variables = variables;
        wavesAsRead = new(() => RecordReader.Read(files, options));
    }

    /// <summary>The rows and columns of a view. Its Hs is empty where the view has no sea states.</summary>
    /// <exception cref="InputException">The files cannot be read, or lack one of the view's variables.</exception>
    public Reading<SeaRecord> Read(RecordView view)
    {
        if (WhyLacking(view) is { } lacking)
            throw files.Files[0].Fault(null, lacking.Cause, lacking.Remedy);

        var table = view.InEveryRow.Select(variable => Find(variable)!.Value).Aggregate(TimeJoin.Shared);
        table = TimeJoin.Where(table, HasAll(table, view.InEveryRow));
        table = view.Beside.Select(variable => Find(variable)!.Value).Aggregate(table, TimeJoin.Beside);
        return new Reading<SeaRecord>(new SeaRecord(table), Joined(view.All.Select(variable => Find(variable)!.Account)));
    }

    /// <summary>The rows that have a variable. Hs has its periods and direction beside it. Null where the record lacks it.</summary>
    /// <exception cref="InputException">The files cannot be read.</exception>
    public Reading<RecordTable>? Find(Variable variable) =>
        known.GetOrAdd(variable, _ => new(() => new Outcome(Make(variable)))).Value.Reading;

    /// <summary>Its sea states; or, where no file has an Hs, the first variable that the study defines or the files have.</summary>
    /// <exception cref="InputException">The files cannot be read.</exception>
    public RecordView MainView()
    {
        var present = variables.Defined.Select(each => each.Variable).Union(files.Found()).ToList();
        return present.Count == 0 || present.Contains(Variable.Hs) ? RecordView.Waves : new RecordView(present[0]);
    }

    /// <summary>Names the first variable of a view that the record lacks, and those that it has. Null where it lacks none.</summary>
    public (string Cause, string Remedy)? WhyLacking(RecordView view)
    {
        if (view.All.Select(FirstLacking).FirstOrDefault(lacking => lacking is not null) is not { } variable)
            return null;

        var present = files.Found().Union(variables.Defined.Select(each => each.Variable)).Except([variable, .. view.All.Where(Lacks)]);
        var names = present.Select(each => each.Name).ToList();
        var others = files.OtherColumns();
        return (
            $"The record has no variable {Wording.Quote(variable.Name)}. It has {(names.Count == 0 ? "none" : string.Join(", ", names))}.",
            "Name one of those, or define it under site.variables, as in `gust: {column: GST, unit: m/s}`."
            + (others.Count == 0 ? "" : $" The other columns are {Wording.QuoteAll(others)}."));
    }

    /// <summary>What several accounts have in common is said once.</summary>
    internal static ReadingAccount Joined(IEnumerable<ReadingAccount> accounts)
    {
        var all = accounts.ToList();
        return new ReadingAccount([.. all.SelectMany(each => each.Notes).Distinct()], [.. all.SelectMany(each => each.Caveats).Distinct()])
        {
            Exclusions = all[0].Exclusions,
        };
    }

    private static Func<int, bool> HasAll(RecordTable table, IEnumerable<Variable> variables)
    {
        ReadOnlyMemory<double>[] columns = [.. variables.Select(variable => table[variable])];
        return row => Array.TrueForAll(columns, column => !double.IsNaN(column.Span[row]));
    }

    private bool Lacks(Variable variable) => Find(variable) is null;

    /// <summary>The variable itself, or the input that its formula lacks. Null where the record has it.</summary>
    private Variable? FirstLacking(Variable variable) => Lacks(variable)
        ? variables.InputsOf(variable).Except([variable]).Select(FirstLacking).FirstOrDefault(input => input is not null) ?? variable
        : null;

    private Reading<RecordTable>? Make(Variable variable)
    {
        var definition = variables.DefinitionOf(variable);
        if (definition.Formula is null)
            return variables.Knows(variable) ? AsInFiles(definition) : null;

        var inputs = variables.InputsOf(variable).Select(input => input == variable ? AsInFiles(definition) : Find(input)).ToList();
        if (inputs.Contains(null))
            return null;

        var table = inputs.Select(input => input!.Value).Aggregate(TimeJoin.Shared);
        var values = Formula.Over(table, definition.Formula);
        table = TimeJoin.Where(table.With(variable, values), row => double.IsFinite(values[row]));
        return new Reading<RecordTable>(Alone(table, variable), Joined(inputs.Select(input => input!.Account)));
    }

    private Reading<RecordTable>? AsInFiles(VariableDefinition definition)
    {
        var variable = definition.Variable;
        if (!Variable.OfWaves.Contains(variable))
            return files.Read(definition);

        var (waves, account) = wavesAsRead.Value;
        if (variable == Variable.Hs)
            return new Reading<RecordTable>(waves.Table, account);

        return waves.Table.Has(variable)
            ? new Reading<RecordTable>(TimeJoin.Where(Alone(waves.Table, variable), HasAll(waves.Table, [variable])), account)
            : null;
    }

    private static RecordTable Alone(RecordTable table, Variable variable) => new(table.Times, table.Hours, [new(variable, table[variable])]);

    /// <param name="Reading">Null where the record lacks the variable.</param>
    private sealed record Outcome(Reading<RecordTable>? Reading);
}
