using WaveCluster.Formats;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Records.NetCdf;
using WaveCluster.Metocean.Readers.Records.Review;
using WaveCluster.Metocean.Readers.Variables.Values;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>Reads one variable other than Hs from the columns that were chosen for it, as a series of its own.</summary>
/// <param name="plans">At least one.</param>
internal sealed class ColumnReader(VariableFiles files, VariableDefinition definition, List<VariablePlan> plans)
{
    private readonly Variable variable = definition.Variable;
    private readonly AccountBuilder account = new();
    private readonly Dictionary<Variable, Intake> intakes = [];

    /// <summary>The rows that have the variable, with it as their one column. Null where its columns hold no value.</summary>
    /// <param name="isOfWholeRecord">Whether the account also gives the rows' span and coverage, and the files that were passed over.</param>
    /// <exception cref="InputException">A file cannot be read, or flags or exclusions leave no row.</exception>
    public Reading<RecordTable>? Read(bool isOfWholeRecord)
    {
        var intake = IntakeOf(variable);
        AddFiles();
        if (Flow.Of(variable) is { } flow && intakes.Count > 1)
            AddComponents(flow, intake.Series);

        var table = Timeline.Assemble(intake);
        foreach (var each in intakes.Values)
            each.Finish();
        if (table.Count == 0)
        {
            RefuseIfRemovedByStudy();
            return null;
        }

        ReviewLevel();
        if (isOfWholeRecord)
        {
            RecordReview.Write(table, variable, account);
            files.Survey.ReviewPassedOver(variable, IsRead, account);
        }

        var reading = account.For(table);
        var notes = reading.Account.Notes.Select(note => $"{variable.Name}: {note}");
        return reading with { Account = reading.Account with { Notes = [.. notes] } };
    }

    private bool IsRead(FileSurvey file) => plans.Exists(plan => plan.File == file);

    /// <summary>That of the variable itself, or of one of its components.</summary>
    private Intake IntakeOf(Variable part)
    {
        if (!intakes.TryGetValue(part, out var intake))
        {
            intake = new Intake(files.Options, new VariableSet(new([DefinitionOf(part)])), part)
            {
                Account = account,
                IsInOtherFiles = column => files.Survey.IsOnlyOutside(IsRead, column),
            };
            intakes.Add(part, intake);
        }

        return intake;
    }

    /// <summary>A component has the unit and the missing codes that the study states for the speed.</summary>
    private VariableDefinition DefinitionOf(Variable part) =>
        part == variable ? definition : files.Variables.DefinitionOf(Flow.Of(part)!.Speed) with { Variable = part };

    private void AddFiles()
    {
        // A grid without a value at the position may be a winter under ice, so it is refused only if no other file has one.
        (InputFile File, VariablePlan Plan)? firstDry = null;
        var hasValues = false;
        var plansByPlace = plans.ToLookup(plan => plan.File.Place);
        foreach (var file in RecordFile.AllOf(files.Files))
        {
            foreach (var plan in plansByPlace[file.Place])
            {
                var isDry = file.Add(plan, IntakeOf(plan.Column.Variable)) == FileOutcome.Dry;
                hasValues |= !isDry;
                firstDry ??= isDry ? (file.File, plan) : null;
            }
        }

        if (!hasValues && firstDry is var (dryFile, dryPlan))
            throw NetCdfRecordReader.OnLand(dryFile, dryPlan, IntakeOf(dryPlan.Column.Variable));
    }

    private void AddComponents(Flow flow, Series target)
    {
        var east = IntakeOf(flow.East).Series;
        var north = IntakeOf(flow.North).Series;
        Timeline.PutInOrder(east, keepsMissing: false, account);
        Timeline.PutInOrder(north, keepsMissing: false, account);
        target.Expect(files.Files[0], Math.Min(east.Count, north.Count));
        Components.AddTo(target, east, north, flow);

        var isDirection = variable == flow.Direction;
        account.Note($"Computed from the east and north components ({(isDirection ? BearingCleaner.Spell(flow.GoesTo) : variable.Unit)}).");
        if (isDirection && plans.Find(plan => plan.Field is { IsAlongGrid: true }) is { } alongGrid)
        {
            account.Warn(
                "direction_convention",
                $"{Wording.Quote(alongGrid.Column.Name.Text)} lies along an axis of the model's grid, and was read as if that pointed east.",
                $"If the grid is turned, add its angle: `{variable.Name}: {{formula: \"{variable.Name} + ANGLE\"}}` under `site.variables`.");
        }
    }

    /// <summary>The study's height or depth only chooses among the file's, and a user may expect it to convert between them.</summary>
    private void ReviewLevel()
    {
        if (definition.Level is not { } stated)
            return;

        bool IsElsewhere(Origin origin) => origin.Level is not { } metres || Math.Abs(metres - stated) > ColumnChoice.SameLevel;
        if (account.Origins.Find(IsElsewhere) is not { } taken)
            return;

        account.Warn(
            "level_differs",
            $"The study asks for {variable.Name} at {stated:0.##} m, and it was read from {Wording.Quote(taken.Column)}, "
            + (taken.Level is { } level ? $"which is at {level:0.##} m." : "whose level the file does not state."),
            "Nothing is converted between levels. Define a `formula` for that, such as a power law.");
    }

    private void RefuseIfRemovedByStudy()
    {
        var file = plans[0].File.Columns.File;
        if (account.Exclusions.Exists(exclusion => exclusion.SeaStates > 0))
            throw file.Fault(null, $"Every row of {variable.Name} is excluded.", "Shorten the spans under `exclude`.");
        if (intakes.Values.FirstOrDefault(intake => intake.Labels.RemovedAny)?.Labels.Applied is { } flags)
            throw file.Fault(null, $"No row has a value of {variable.Name} and a good flag. {flags}.", "Correct `good`.");
    }
}
