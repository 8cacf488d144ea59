using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Windows;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Keys;
using static WaveCluster.Studies.Analyses.Windows.WindowsMethod;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>How often work is possible under some limits, and how long the wait is for a window of each duration.</summary>
/// <param name="Percentiles">From 0 to 100.</param>
internal sealed record WindowsAnalysis(IReadOnlyList<Limit> Limits, IReadOnlyList<double> Durations, IReadOnlyList<double> Percentiles)
    : Analysis
{
    /// <summary>For each duration. The groups of a task share its rows between them, so this is about a sixth of a pass.</summary>
    private const double SecondsPerRow = 2e-9;

    /// <summary>For each duration, a resample only adds up the tallies of its years.</summary>
    private const double SecondsPerResampledDuration = 1e-4;

    public override bool IsOfExtremes => false;

    public override IEnumerable<RecordDemand> Demands =>
    [
        .. Limits.OfType<VariableLimit>().Where(limit => limit.Height is not null).Select(limit => new PeriodDemand(limit.Variable)),
        .. Durations.Order().Take(1).Select(shortest => new StepDemand(shortest)),
    ];

    /// <summary>What one task has found of the whole record, which its groups then share. Null until its site has been read.</summary>
    private StrongBox<LimitedRecord>? OfTask { get; init; }

    public override IEnumerable<Row> Rows()
    {
        Row[] ofDuration =
        [
            .. Row.Of(WindowProbability, MeanWait),
            .. Row.AtEach(Coordinate.Percentile, Percentiles, Row.Of(WaitAtPercentile)),
            .. Row.Of(CutShort),
        ];
        return [new Row(WorkableShare), .. Row.AtEach(Coordinate.Hours, Durations, ofDuration)];
    }

    public override Calculation For(Site site) => this with { OfTask = new() };

    /// <summary>No quantity is of a variable, so cases that limit different ones can be compared.</summary>
    public override Subject SubjectAt(SiteSettings site) => Subject.Number;

    public override string PhraseOf(Key key, string text) =>
        key == LimitsKey.Key ? string.Join(" and ", Limits.Select(limit => limit.Phrase)) : key.PhraseOf(text);

    public override IEnumerable<Plot> PlotsOfGroups(TableKind own, Quantity group) => WindowTables.PlotsOfGroups(own, group, Percentiles);

    public override Task<Estimator> PrepareAsync(TaskContext context)
    {
        var site = (RecordSite)context.Site;
        var observations = site.Record.Observations;
        OfTask!.Value ??= new LimitedRecord(Limits, Durations, context);
        var record = OfTask.Value;
        var clock = record.Weather.Clock;

        // A study that reaches a node as a package has not had its data checked there.
        if (Durations.Count > 0 && new StepDemand(Durations.Min()).WhyUnmet(clock) is { } unmet)
            throw new NotComputableException($"{unmet.Cause} {unmet.Remedy}");

        var selected = new SelectedTime(record.Weather, observations);
        var waits = record.Searches.Select(search => new SelectedWaits(search, selected)).ToList();
        List<WaitFigures> FiguresOf(Site sample) =>
            [.. Durations.Zip(waits, (hours, each) => new WaitFigures(hours, each.In(sample.Record), clock))];

        // The distribution is drawn for the whole alone. A curve for each month would make a sweep's workbook slow to write.
        var hasCurve = context.WantsTables && !site.IsGroup && record.Searches.Any(search => search.HasWindow);
        var curveHours = hasCurve ? WindowTables.CurveHours(FiguresOf(site), clock) : null;
        return Prepared((sample, findings) =>
        {
            var share = selected.WorkableShareIn(sample.Site.Record);
            var figures = FiguresOf(sample.Site);
            Set(findings, share, figures);
            if (curveHours is not null)
                WindowTables.AddWaits(findings, figures, curveHours);
            if (findings.ValuesOnly)
                return;

            record.ReviewResponses(findings, sample.Cache);
            Review(findings, record, share, figures, site.IsGroup);
        });
    }

    protected override double Seconds(SiteSettings site) => site.Rows * SecondsPerRow * (1 + Durations.Count);

    protected override double SecondsPerReplicate(SiteSettings site) => SecondsPerResampledDuration * (1 + Durations.Count);

    private void Set(Findings findings, double workableShare, List<WaitFigures> figures)
    {
        findings.SetIfAny(WorkableShare, workableShare);
        WindowTables.AddWorkable(findings, workableShare);
        if (figures.Count > 0)
            WindowTables.AddWindows(findings, figures, Percentiles);

        foreach (var waits in figures)
        {
            var atDuration = findings.At(Coordinate.Hours, waits.Hours);
            atDuration.SetIfAny(WindowProbability, waits.WindowProbability);
            atDuration.SetIfAny(MeanWait, waits.Mean);
            foreach (var percent in Percentiles)
                atDuration.At(Coordinate.Percentile, percent).SetIfAny(WaitAtPercentile, waits.AtPercentile(percent));
            atDuration.SetIfAny(CutShort, waits.Tally.ShareCutShort);
        }
    }

    /// <summary>Says why any values are empty, and which are doubtful.</summary>
    private void Review(Findings findings, LimitedRecord record, double workableShare, List<WaitFigures> figures, bool isGroup)
    {
        if (double.IsNaN(workableShare))
        {
            findings.Fail("Too little data: no row has a value of everything that is limited. Remove a limit, or use another record.");
            return;
        }

        // The whole says why it has no window, so its groups need not say it again.
        var isNeverWorkable = record.Weather.Runs.Count == 0;
        var neverWorkable = isNeverWorkable && !isGroup ? NoWindow.NeverWorkable(record) : null;
        if (neverWorkable is not null && Durations.Count == 0)
            findings.Warn("never_workable", neverWorkable, "");

        foreach (var (search, waits) in record.Searches.Zip(figures))
        {
            var atDuration = findings.At(Coordinate.Hours, waits.Hours);
            if (search.HasWindow)
                WaitChecks.Add(atDuration, waits, search.LongRuns, Percentiles);
            else if (isGroup)
                atDuration.Fail("The window never opens in the whole record, so there are no waits.");
            else
                atDuration.Fail(neverWorkable ?? NoWindow.NeverLongEnough(record.Weather, waits.Hours));
        }
    }
}
