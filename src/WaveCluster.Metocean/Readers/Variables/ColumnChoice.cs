using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Variables.Names;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>Chooses the column of each file from which a variable other than Hs is read.</summary>
internal sealed class ColumnChoice(RecordSurvey survey, VariableSet variables)
{
    /// <summary>Levels within so many metres of each other are one level, as two models' top layers are.</summary>
    public const double SameLevel = 1;

    /// <summary>A column that does not state its level counts as so many metres further off than one that does.</summary>
    private const double UnstatedPenalty = 0.01;

    /// <summary>For each file that has the variable, its column; or for wind and current, the columns of its components.</summary>
    /// <exception cref="InputException">No file has the column that the definition names.</exception>
    public List<VariablePlan> For(VariableDefinition definition)
    {
        var variable = definition.Variable;
        if (Variable.OfWaves.Contains(variable))
            return [.. survey.Files.SelectMany(file => OfTotalSea(file, variable))];
        if (definition.Column is { } name)
            return Named(definition, name);
        if (Flow.Of(variable) is { } flow)
            return OfFlow(flow, variable, WantedLevel(definition));

        return [.. survey.Files.Select(file => Best(file, variable, wanted: 0)).OfType<VariablePlan>()];
    }

    /// <summary>The level of a plan's column that is nearest to a wanted one. Null where the file does not say.</summary>
    private static double? LevelOf(VariablePlan plan, double wanted) =>
        plan.Field is { Levels: [_, ..] levels } ? levels.MinBy(level => Math.Abs(level - wanted)) : null;

    /// <summary>A column of wind or current that states no level is taken to be at the usual one.</summary>
    private static double Distance(VariablePlan plan, double wanted) => LevelOf(plan, wanted) is { } level
        ? Math.Abs(level - wanted)
        : Math.Abs((Flow.Of(plan.Column.Variable)?.UsualLevel ?? wanted) - wanted) + UnstatedPenalty;

    private static IEnumerable<VariablePlan> OfTotalSea(FileSurvey file, Variable variable) => file.PeriodsAndDirection
        .Where(column => column.Variable == variable)
        .Select(column => new VariablePlan(file, column));

    private static VariablePlan PlanOf(FileSurvey file, int index, Variable variable, double wanted)
    {
        var field = file.Fields[index];
        var quantity = field?.Variable == variable ? field.Quantity : Quantity.Other;
        return new VariablePlan(file, new ChosenColumn(index, file.Columns.Names[index], quantity, variable) { WantedLevel = wanted });
    }

    /// <summary>The column nearest to a level, and of those the one with the surest name. Null where the file has none.</summary>
    private static VariablePlan? Best(FileSurvey file, Variable variable, double wanted) => Enumerable.Range(0, file.Fields.Length)
        .Where(index => file.Fields[index]?.Variable == variable)
        .Select(index => PlanOf(file, index, variable, wanted))
        .MinBy(plan => Preference(plan, wanted));

    /// <summary>A related quantity, such as a neutral wind, is taken only where the variable itself is not about as near.</summary>
    private static (double Distance, int Rank) Preference(VariablePlan plan, double wanted)
    {
        var rank = plan.Field!.Rank;
        var isRelated = rank is >= Field.Related and < Field.Vague && Flow.Of(plan.Column.Variable) is not null;
        return (Distance(plan, wanted) + (isRelated ? SameLevel : 0), rank);
    }

    private List<VariablePlan> Named(VariableDefinition definition, string name)
    {
        var wanted = WantedLevel(definition);
        var plans = survey.Files.Where(file => file.HasColumn(name))
            .Select(file => PlanOf(file, file.IndexOf(name), definition.Variable, wanted))
            .ToList();
        if (plans.Count > 0)
            return plans;

        var first = survey.First;
        ColumnName[] all = [.. survey.Files.SelectMany(file => file.Columns.Names).DistinctBy(column => column.Text)];
        throw first.File.Fault(
            first.Line,
            $"There is no column {Wording.Quote(name)} for {definition.Variable.Name}. "
            + $"The {(survey.Files.Count == 1 ? "file holds" : "files hold")} {ColumnName.List(all)}.",
            "Correct its `column` under `site.variables`.");
    }

    /// <summary>The level that the study states. Without one, a direction is read at the level of its speed.</summary>
    private double WantedLevel(VariableDefinition definition)
    {
        if (definition.Level is { } stated)
            return stated;
        if (Flow.Of(definition.Variable) is not { } flow)
            return 0;
        if (definition.Variable == flow.Speed)
            return flow.UsualLevel;

        var speed = variables.DefinitionOf(flow.Speed);
        var wanted = WantedLevel(speed);
        var hasSpeed = speed.Column is not { } name || survey.Files.Any(file => file.HasColumn(name));
        var levels = hasSpeed ? For(speed).Select(plan => LevelOf(plan, wanted)) : [];
        return levels.FirstOrDefault(level => level is not null) ?? wanted;
    }

    /// <summary>All files are read at one level, the nearest that any has, so that a record never mixes two.</summary>
    private List<VariablePlan> OfFlow(Flow flow, Variable variable, double wanted)
    {
        List<VariablePlan> InEachFile(Variable part) => [.. survey.Files.Select(file => Best(file, part, wanted)).OfType<VariablePlan>()];
        double LevelOrUsual(VariablePlan plan) => LevelOf(plan, wanted) ?? flow.UsualLevel;
        bool AreLevel(VariablePlan one, VariablePlan other) => Math.Abs(LevelOrUsual(one) - LevelOrUsual(other)) <= SameLevel;

        var whole = InEachFile(variable);
        var easts = InEachFile(flow.East);
        var norths = InEachFile(flow.North);
        var components = easts.Where(east => norths.Exists(north => AreLevel(east, north)))
            .Concat(norths.Where(north => easts.Exists(east => AreLevel(east, north))))
            .ToList();
        if (whole.Concat(components).MinBy(plan => Preference(plan, wanted)) is not { } best)
            return [];

        bool IsAtBestLevel(VariablePlan plan) => plan.Field!.Levels.Length != 1 || AreLevel(plan, best);
        whole.RemoveAll(plan => !IsAtBestLevel(plan));
        components.RemoveAll(plan => !IsAtBestLevel(plan));

        // A file's own speed or direction comes before its components, unless they are nearer or it is only a related quantity.
        bool IsOutdone(VariablePlan plan) => components.Exists(component =>
            (component.File == plan.File || plan.Field!.Rank == Field.Related)
            && Preference(component, wanted).Distance < Preference(plan, wanted).Distance - SameLevel / 2);
        whole.RemoveAll(IsOutdone);
        components.RemoveAll(component => whole.Exists(plan => plan.File == component.File));
        return [.. whole, .. components];
    }
}
