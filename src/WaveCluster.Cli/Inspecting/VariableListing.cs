using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Variables;

namespace WaveCluster.Cli.Inspecting;

/// <summary>A variable that a record has values of, and the account of reading it by itself.</summary>
/// <param name="Account">Null for Hs and what stands beside it, whose account is the record's.</param>
internal sealed record ListedVariable(VariableSummary Summary, ReadingAccount? Account)
{
    public string Columns => string.Join(", ", Summary.Origins.Select(origin => origin.Column).Distinct());

    public IReadOnlyList<Caveat> Caveats => Account?.Caveats ?? [];
}

/// <summary>A variable that a record has a column for, but no value that can be read.</summary>
/// <param name="Fault">Null where the column holds only missing values.</param>
internal sealed record UnreadVariable(Variable Variable, InputException? Fault)
{
    public string Reason => Fault?.Message ?? "Its column has no value.";
}

/// <summary>Every standard variable of a record, and the columns that a study could name besides.</summary>
/// <param name="First">The rows of the first variable that is listed. Null where none is.</param>
internal sealed record VariableListing(
    List<ListedVariable> Listed, List<UnreadVariable> Unread, IReadOnlyList<string> OtherColumns, Reading<RecordTable>? First)
{
    /// <summary>Each costs a pass over the files.</summary>
    private const int MostColumnsShown = 8;

    /// <summary>Reads each variable in turn, so that one which cannot be read does not hide the others.</summary>
    /// <param name="seaStates">Null for a record with no Hs.</param>
    public static VariableListing Of(VariableFiles files, Reading<SeaRecord>? seaStates)
    {
        var ofWaves = seaStates is null ? null : new Reading<RecordTable>(seaStates.Value.Table, seaStates.Account);
        var first = ofWaves;
        var listed = new List<ListedVariable>();
        var unread = new List<UnreadVariable>();
        foreach (var definition in DefinitionsIn(files))
        {
            var variable = definition.Variable;
            try
            {
                var isOfSeaStates = ofWaves is not null && Variable.OfWaves.Contains(variable);
                var reading = isOfSeaStates ? ofWaves : files.Read(definition);
                if (reading is null || !reading.Value.Has(variable))
                {
                    unread.Add(new UnreadVariable(variable, null));
                    continue;
                }

                first ??= reading;
                listed.Add(new ListedVariable(VariableSummary.Of(variable, reading), isOfSeaStates ? null : reading.Account));
            }
            catch (InputException fault) when (fault.InnerException is null)
            {
                unread.Add(new UnreadVariable(variable, fault));
            }
        }

        return new VariableListing(listed, unread, files.OtherColumns(), first);
    }

    /// <summary>A record with no standard variable, such as one of rainfall, shows its first few columns under their own names.</summary>
    private static IEnumerable<VariableDefinition> DefinitionsIn(VariableFiles files)
    {
        static VariableDefinition Of(string column) => new(new Variable(column, column, "", VariableKind.Unstated)) { Column = column };
        return files.Found().Count > 0
            ? files.Found().Select(variable => new VariableDefinition(variable))
            : files.OtherColumns().Take(MostColumnsShown).Select(Of);
    }
}
