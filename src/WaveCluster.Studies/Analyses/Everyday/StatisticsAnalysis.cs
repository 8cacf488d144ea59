using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Keys;
using static WaveCluster.Studies.Analyses.Everyday.StatisticsMethod;

namespace WaveCluster.Studies.Analyses.Everyday;

/// <summary>The everyday statistics of a variable: of all its rows, or of those in each class of another.</summary>
/// <param name="Percentiles">From 0 to 100.</param>
/// <param name="Limits">The levels whose share of the time below is wanted.</param>
internal sealed record StatisticsAnalysis(IReadOnlyList<double> Percentiles, IReadOnlyList<double> Limits) : SimpleAnalysis
{
    /// <summary>A class with fewer rows has no figures.</summary>
    private const int LeastRowsInClass = 20;

    /// <summary>The share of the time that calms may have in a sector or a rose without a warning.</summary>
    private const double AllowedCalms = 0.02;

    private const double SecondsPerRow = 2e-7;

    /// <summary>Null where the rows are of the whole.</summary>
    public ClassedVariable? Given { get; init; }

    public required ClassTables Tables { get; init; }

    /// <summary>The classes of <see cref="Given"/>, and those of them that have rows. Null until the record has been read.</summary>
    private (ValueClasses All, int[] Filled)? Classes { get; init; }

    private Coordinate ClassCoordinate => Coordinate.Class with { Label = Given!.Variable.Name, Of = Subjects.Of(Given.Variable) };

    /// <summary>Until the record has been read, the first class stands for all.</summary>
    public override IEnumerable<Row> Rows()
    {
        Row[] ofPart =
        [
            .. Row.Of(Mean, Sd, Minimum, Maximum, Share),
            .. Row.AtEach(Coordinate.Percentile, Percentiles, Row.Of(AtPercentile)),
            .. Row.AtEach(Coordinate.Level, Limits, Row.Of(ShareBelow)),
        ];
        if (Given is null)
            return ofPart;

        var centres = Classes is { } classes ? classes.Filled.Select(classes.All.Centre) : [Given.Rule.Width!.Value / 2];
        return centres.SelectMany(_ => ofPart, (centre, row) => row with { Place = PlaceOf(centre).Then(row.Place) });
    }

    /// <summary>The whole record decides all classes, so that its months, sectors and resamples have the same.</summary>
    public override Calculation For(Site site)
    {
        var rows = TimeShares.Of(site.Record);
        var withTables = this with { Tables = Tables.For(rows, View.Studied) };
        if (Given is null)
            return withTables;

        var classes = Given.Rule.Of(Given.Variable, rows.Range(Given.Variable), usualCount: 0);
        var parts = rows.ByClass(Given.Variable, classes);
        int[] filled = [.. Enumerable.Range(0, classes.Count).Where(index => parts[index].Count >= LeastRowsInClass)];
        return filled.Length > 0 ? withTables with { Classes = (classes, filled) } : throw new NotComputableException(
            $"Too little data: no class of {Given.Variable.Name} has {LeastRowsInClass} rows. Use wider classes, or a longer record.");
    }

    public override string PhraseOf(Key key, string text) => key == GivenKey ? $"given {Given!.Variable.Name}" : key.PhraseOf(text);

    public override IEnumerable<Plot> PlotsOfGroups(TableKind own, Quantity group) =>
        [.. SummaryTables.PlotsOfGroups(own, group), .. ClassTables.PlotsOfGroups(own, group)];

    protected override double Seconds(SiteSettings site) => site.Rows * SecondsPerRow;

    protected override void Estimate(TaskContext sample, Findings findings)
    {
        var site = (RecordSite)sample.Site;
        var rows = TimeShares.Of(site.Record);
        NotComputableException.ThrowIfFewer(rows.Count, 1, "rows in the years that were drawn", "Use a longer record.");
        var hoursOfWhole = TimeShares.Of(site.Whole.Record).Hours;
        if (Classes is { } classes)
        {
            EstimateClasses(classes.All, classes.Filled, rows, hoursOfWhole, findings);
        }
        else
        {
            var summary = Summary.Of(rows, View.Studied, hoursOfWhole);
            Set(summary, findings);
            SummaryTables.AddOfWhole(findings, summary, Percentiles);
            Tables.AddNonExceedance(findings, summary.Sample, Limits);
        }

        Tables.AddDiagrams(findings, rows, site.Observations.Studied);
        if (!findings.ValuesOnly && (Tables.Sectors > 0 || site.Observations.Selection.Sector is not null))
            CheckCalms(rows, site.Observations.Studied, findings);
    }

    /// <summary>Many loggers write a direction of 0 for a calm, which then counts as north.</summary>
    private static void CheckCalms(TimeShares rows, StudiedColumn studied, Findings findings)
    {
        var share = rows.Where(row => studied.IsStill(row) && !double.IsNaN(studied.DirectionOf(row))).Hours / rows.Hours;
        if (share <= AllowedCalms)
            return;

        var name = studied.View.Studied.Name;
        var direction = studied.View.SectorDirection.Name;
        findings.Warn(
            "calms_in_sector",
            $"For {100 * share:0}% of the time {name} is 0 and has a direction all the same, so those calms count in a sector.",
            $"To put them in none, define `{direction}: {{formula: {direction} + 0 / {name}}}` under site.variables.");
    }

    private Place PlaceOf(double centre) => Place.Whole.With(ClassCoordinate, centre);

    private void EstimateClasses(ValueClasses classes, int[] filled, TimeShares rows, double hoursOfWhole, Findings findings)
    {
        var parts = rows.ByClass(Given!.Variable, classes);
        var summaries = new List<(double Centre, Summary Summary)>();
        foreach (var index in filled)
        {
            var inClass = findings.At(PlaceOf(classes.Centre(index)));
            if (parts[index].Count < LeastRowsInClass)
            {
                inClass.Warn(
                    "few_rows_in_class",
                    $"Classes with fewer than {LeastRowsInClass} rows here are empty.",
                    "Use wider classes or sectors, or the values of the whole record.");
                continue;
            }

            var summary = Summary.Of(parts[index], View.Studied, hoursOfWhole);
            Set(summary, inClass);
            summaries.Add((classes.Centre(index), summary));
        }

        SummaryTables.AddOfClasses(findings, Given.Variable, summaries, Percentiles, Limits);
        var leftOut = rows.Count - filled.Sum(index => parts[index].Count);
        if (leftOut > 0)
            findings.Note($"Classes of {Given.Variable.Name} with fewer than {LeastRowsInClass} rows in the whole record are left out.");
    }

    private void Set(Summary summary, Findings findings)
    {
        findings.Set(Mean, summary.Mean);
        findings.Set(Sd, summary.Sd);
        findings.Set(Minimum, summary.Sample.Minimum);
        findings.Set(Maximum, summary.Sample.Maximum);
        findings.Set(Share, summary.Share);
        foreach (var percent in Percentiles)
            findings.At(Coordinate.Percentile, percent).Set(AtPercentile, summary.Sample.Percentile(percent));
        foreach (var level in Limits)
            findings.At(Coordinate.Level, level).Set(ShareBelow, summary.Sample.ShareBelow(level));
    }
}
