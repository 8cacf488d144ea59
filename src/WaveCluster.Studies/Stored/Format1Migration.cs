using System.Text.Json;
using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Analyses.DesignWaves;
using WaveCluster.Studies.Analyses.RandomStorm;
using WaveCluster.Studies.Analyses.SiteFacts;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Stored;

/// <summary>
/// Describes results of format 1 with today's descriptors. That format has only names, which never change once released, and the study.
/// So this is the one place that finds the meaning of a result from its name. Every number and text stays as it was stored.
/// </summary>
/// <param name="tasks">In the order of their numbers.</param>
internal sealed class Format1Migration(ResultsHeader header, NamedTask[] tasks)
{
    private readonly JsonElement study = header.ParseStudy();

    /// <summary>Tasks that shared a list of rows still do.</summary>
    private readonly Dictionary<(NamedRow[] Rows, Descriptor Method), Row[]> layouts = [];

    public StudyResults Results()
    {
        var tablesAreOff = new Format1Settings(header, study, header.Space.StepsOfCase(0)).Text("output", "tables") == bool.FalseString;
        return new StudyResults(header with { TablesAreOff = tablesAreOff }, tasks.Select(Migrate));
    }

    /// <summary>The declared quantity of a name, as long as it has the unit that was stored. Otherwise one that is only that.</summary>
    private static Quantity QuantityOf(string name, string unit, IEnumerable<Quantity> declared, TaskDescription description)
    {
        var quantity = declared.FirstOrDefault(each => each.Name == name) ?? new Quantity(name, name.Replace('_', ' '), Subject.In(unit));
        var subject = description.SubjectOf(quantity);
        return subject.Unit == unit ? quantity : quantity with { Of = subject with { Unit = unit } };
    }

    private static Place PlaceOf(NamedRow row)
    {
        var place = row.ReturnPeriod is { } years ? Place.Whole.With(Coordinate.ReturnPeriod, years) : Place.Whole;
        return row.DesignLife is { } life ? place.With(Coordinate.DesignLife, life) : place;
    }

    private static Note NoteOf(string text) =>
        text.StartsWith("The recommended model is", StringComparison.Ordinal) ? new Note(text, NoteKind.ChosenModel)
        : text.StartsWith("The model is", StringComparison.Ordinal) ? new Note(text, NoteKind.Model)
        : new Note(text);

    private static Table TableOf(NamedTable table, IEnumerable<TableKind> declared, TaskDescription description)
    {
        var bounds = table.Columns.SelectMany(column => (string[])[$"{column.Name}_lower", $"{column.Name}_upper"]).ToHashSet();
        var kind = declared.FirstOrDefault(each => each.Name == table.Name) ?? new TableKind(table.Name, table.Name, []);
        double[] Bounds(NamedColumn column, string side) => table.Find($"{column.Name}_{side}")?.Numbers ?? [];
        Column ColumnOf(NamedColumn column) => new(
            QuantityOf(column.Name, column.Unit, kind.Columns, description),
            new Estimates(column.Numbers, Bounds(column, "lower"), Bounds(column, "upper")),
            column.Texts);
        return new Table(kind, [.. table.Columns.Where(column => !bounds.Contains(column.Name)).Select(ColumnOf)]);
    }

    private static Subject HeightsOf(Format1Settings settings) =>
        settings.Has("site", "peaks") ? Subjects.ListedPeaks : settings.Has("site", "annual_maxima") ? Subjects.ListedMaxima : Subjects.Hs;

    /// <summary>The period that the site's data give, or else that of its model.</summary>
    private static PeriodKind PeriodOf(NamedTask site, Format1Settings settings, bool ofModel)
    {
        PeriodKind? modelled = settings.Has("site", "model", "tz") ? PeriodKind.Tz
            : settings.Has("site", "model", "tp") ? PeriodKind.Tp
            : null;
        PeriodKind? measured = site.HasRow("tp_mean") ? PeriodKind.Tp : site.HasRow("tz_mean") ? PeriodKind.Tz : null;
        return (ofModel ? modelled ?? measured : measured ?? modelled) ?? PeriodKind.Tp;
    }

    /// <summary>Null where it cannot be known. Only the counts of a whole record tell its step.</summary>
    private static double? SeaStateHoursOf(NamedTask site, Format1Settings settings)
    {
        if (settings.Number("site", "sea_state_hours") is { } stated)
            return stated;
        if (!settings.Has("site", "record"))
            return settings.Has("site", "scatter") || settings.Has("site", "model") ? SiteSettings.UsualSeaStateHours : null;

        double ValueOf(string quantity) => site.Estimates.Values[Array.FindIndex(site.Rows, row => row.Quantity == quantity)];
        var step = ValueOf("years_observed") * Conventions.HoursPerYear / ValueOf("sea_states");
        return IsSelection(settings) || !double.IsFinite(step) ? null : step;
    }

    private static bool IsSelection(Format1Settings settings) => settings.Has("site", "months") || settings.Has("site", "sector");

    /// <summary>Of the site's kinds of table that share a name, those that suit this site.</summary>
    private static TableKind[] TablesOf(NamedTask site, Format1Settings settings) =>
    [
        SeriesTable.KindOf(IsSelection(settings)),
        ScatterTables.KindOf(PeriodOf(site, settings, ofModel: false), isOfRecord: settings.Has("site", "record")),
        GoodnessOfFit.ClassTableOf(PeriodOf(site, settings, ofModel: true)),
        settings.Has("site", "annual_maxima") ? ReturnLevels.ObservedMaxima : ReturnLevels.ObservedPeaks,
    ];

    private TaskResult Migrate(NamedTask task)
    {
        var (analysis, steps) = header.Space.Locate(task.Task);
        var settings = new Format1Settings(header, study, steps);
        var site = tasks[header.Space.TaskOf(ResultsHeader.SiteAnalysis, steps)];
        var name = header.Analyses[analysis];
        var isOfSite = analysis == ResultsHeader.SiteAnalysis;
        var method = Methods.BuiltIn.All.FirstOrDefault(each => !isOfSite && each.Name == settings.Text("analyses", name, "method"));

        // A modifier shows in the rows that it added.
        bool HasAddedRows(Descriptor modifier) => modifier.Quantities.Any(quantity => task.HasRow(quantity.Name));
        Descriptor[] modifiers = [ModelFacts.Descriptor, Simulated.Descriptor, NorsokSector.Descriptor, Bootstrap.Descriptor];
        Descriptor[] descriptors = [method ?? SiteFactsAnalysis.Descriptor, .. modifiers.Where(HasAddedRows)];
        var description = (method is null ? DescribeSite(site, settings) : Describe(task, site, name, method, settings)) with
        {
            Methods = [.. descriptors.Select(each => each.Description)],
        };

        TableKind[] tables = [.. isOfSite ? TablesOf(site, settings) : [], .. descriptors.SelectMany(each => each.Tables)];
        var remarks = task.Failure is null ? task.Warnings : [Remark.Failure(task.Failure), .. task.Warnings];
        return new TaskResult(
            task.Task,
            description,
            RowsOf(task, descriptors, description),
            task.Estimates,
            [.. remarks.Select(remark => new PlacedRemark(remark, Place.Whole))],
            [.. task.Notes.Select(NoteOf)],
            [.. task.Tables.Select(table => TableOf(table, tables, description))]);
    }

    private Row[] RowsOf(NamedTask task, Descriptor[] descriptors, TaskDescription description)
    {
        var declared = descriptors.SelectMany(each => each.Quantities);
        Row RowOf(NamedRow row) => new(QuantityOf(row.Quantity, row.Unit, declared, description), PlaceOf(row));

        var key = (task.Rows, descriptors[0]);
        if (!layouts.ContainsKey(key))
            layouts[key] = Array.ConvertAll(task.Rows, RowOf);
        return layouts[key];
    }

    private static TaskDescription DescribeSite(NamedTask site, Format1Settings settings) => new([], [], HeightsOf(settings))
    {
        Period = Subjects.Of(PeriodOf(site, settings, ofModel: false)),
        SeaStateHours = SeaStateHoursOf(site, settings),
    };

    private static TaskDescription Describe(NamedTask task, NamedTask site, string name, Method method, Format1Settings settings)
    {
        string? Own(params string[] path) => settings.Text(["analyses", name, .. path]);
        var given =
            from key in method.Keys
            let text = Own(key.Name)
            where text is not null
            select new Setting(key.Name, text, key.PhraseOf(text));

        var ofResponse = method.Quantities.Where(each => each.Of == Subject.Response).Select(each => each.Name);
        var unit = task.Rows.FirstOrDefault(row => ofResponse.Contains(row.Quantity))?.Unit ?? "";
        var subject = Own("response") is { } response and not AnalysisKeys.Hs ? Subjects.OfResponse(response, unit)
            : method == DesignWaveMethod.Descriptor ? DesignWaveMethod.SingleWave
            : method == RandomStormMethod.Descriptor ? RandomStormMethod.UnnamedResponseOf(name)
            : HeightsOf(settings);

        var isOverModel = Own("over") == "model" || method.Name == "contour";
        var usesSite = isOverModel || Own("over") is not null || task.HasRow("storms") || task.HasRow("years_used");
        var confidence = settings.Number("analyses", name, "uncertainty", "confidence") ?? BootstrapSettings.OfSimulatorRuns.Confidence;
        return new TaskDescription([], [.. given], subject)
        {
            Period = Subjects.Of(PeriodOf(site, settings, isOverModel)),
            SeaStateHours = usesSite ? SeaStateHoursOf(site, settings) : null,
            Confidence = task.Estimates.HasIntervals ? confidence : null,
            IsUpperBound = Own("kind") is "isorm" or "highest_density",
        };
    }
}
