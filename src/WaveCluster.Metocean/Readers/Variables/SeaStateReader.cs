using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Records.NetCdf;
using WaveCluster.Metocean.Readers.Records.Review;
using WaveCluster.Metocean.Readers.Records.Spectral;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>Reads the rows that have an Hs, with their periods and direction, from whichever files have those.</summary>
internal static class SeaStateReader
{
    /// <summary>Null where no file has a column of Hs.</summary>
    /// <exception cref="InputException">A file is unreadable or ambiguous, or none has a valid Hs.</exception>
    public static Reading<SeaRecord>? Read(VariableFiles files) => ReadWithSpectra(files).SeaStates;

    /// <summary>The sea states, and the same rows with only the column of their spectra. Each is null where there are none.</summary>
    /// <exception cref="InputException">A file is unreadable or ambiguous, or none has a valid Hs.</exception>
    public static (Reading<SeaRecord>? SeaStates, RecordTable? Spectra) ReadWithSpectra(VariableFiles files)
    {
        var intake = new Intake(files.Options, files.Variables, Variable.Hs)
        {
            IsInOtherFiles = files.ColumnsOnlyOutside(file => file.HasHs),
        };

        // A grid without waves at the position may be a winter under ice, so it is refused only if no other file has waves.
        InputFile? firstDry = null;
        var outcomes = new HashSet<FileOutcome>();
        foreach (var file in RecordFile.AllOf(files.Files))
        {
            var outcome = file.Add(SeaStatePlan.Instance, intake);
            outcomes.Add(outcome);
            firstDry ??= outcome == FileOutcome.Dry ? file.File : null;
        }

        if (!outcomes.Contains(FileOutcome.Added))
            return firstDry is null ? default : throw NetCdfRecordReader.OnLand(firstDry, SeaStatePlan.Instance, intake);

        if (intake.Spectra is not null)
        {
            files.RefuseAbsentColumns();
            SpectraFirst.Apply(intake.Series, intake.Account);
        }

        var table = Timeline.Assemble(intake);
        intake.Finish();
        if (table.Count == 0)
            throw NoSeaStates(files.Files[0], intake);

        var spectra = SpectraOf(table, intake.Spectra);
        table = table.With(SpectrumStore.Place, default);

        // The headers are surveyed only for a record that has spectra or files without Hs, so that other records do not pay for it.
        if (outcomes.Contains(FileOutcome.Lacking) || spectra is not null)
        {
            files.Survey.ReviewPassedOver(Variable.Hs, file => file.HasHs, intake.Account);
            table = WithOtherFiles(table, files, hasSpectra: spectra is not null, intake.Account);
        }

        Cancellation.ThrowIfRequested();
        var record = new SeaRecord(table);
        RecordReview.Write(record, files.Options, hasSpectra: spectra is not null, intake.Account);
        return (intake.Account.For(record), spectra);
    }

    private static RecordTable? SpectraOf(RecordTable table, SpectrumStore? store)
    {
        var column = new RecordColumn(SpectrumStore.Place, table[SpectrumStore.Place]) { Spectra = store?.Spectra };
        return column.Values.IsEmpty ? null : new RecordTable(table.Times, table.Hours, [column]);
    }

    /// <summary>
    /// Gives the sea states that lack a period or a direction the one that a file without Hs has at their time. A spectrum has no
    /// direction, so a record of spectra takes that from any file.
    /// </summary>
    private static RecordTable WithOtherFiles(RecordTable seaStates, VariableFiles files, bool hasSpectra, AccountBuilder account)
    {
        var choice = new ColumnChoice(files.Survey, files.Variables);
        var definitions = Variable.BesideHs.Select(files.Variables.DefinitionOf).ToList();
        bool IsUnread(VariablePlan plan) => !plan.File.HasHs || (hasSpectra && plan.Column.Variable == Variable.Direction);
        var plans = definitions.SelectMany(choice.For).Where(IsUnread).ToList();

        // Converting Te or Tm01 assumes a spectrum, so they are taken unasked only where there is neither Tp nor Tz.
        static bool IsConverted(VariablePlan plan) => plan.Column.Quantity is Quantity.EnergyPeriod or Quantity.MeanPeriod;
        var hasPeriod = seaStates.Has(Variable.Tp) || seaStates.Has(Variable.Tz)
            || plans.Exists(plan => plan.Column.Variable != Variable.Direction && !IsConverted(plan));
        if (hasPeriod && files.Options is { Te: null, Tm01: null, Tp: null })
            plans.RemoveAll(IsConverted);

        var table = seaStates;
        foreach (var definition in definitions)
        {
            var own = plans.FindAll(plan => plan.Column.Variable == definition.Variable);
            if (own.Count == 0 || new ColumnReader(files, definition, own).Read(isOfWholeRecord: false) is not { } other)
                continue;

            account.Add(other.Account);
            table = TimeJoin.Filled(table, other.Value, definition.Variable);
        }

        return table;
    }

    private static InputException NoSeaStates(InputFile file, Intake intake)
    {
        if (intake.Account.Exclusions.Exists(exclusion => exclusion.SeaStates > 0))
            return file.Fault(null, "Every sea state is excluded.", "Shorten the spans under `exclude`.");
        if (intake.Spectra is { Spectra.Count: 0 } store)
            return store.Broken.Refusal ?? file.Fault(null, "Every spectrum is missing.", "Give a file that has densities.");
        return intake.Labels.Applied is { } flags
            ? file.Fault(null, $"No row has a valid Hs and a good flag. {flags}.", "Correct `good`.")
            : file.Fault(null, "No row has a valid Hs.", "Check the column taken for Hs, or name another: `columns: {hs: NAME}`.");
    }
}
