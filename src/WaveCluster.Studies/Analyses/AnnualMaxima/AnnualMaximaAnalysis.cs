using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.AnnualMaxima;

/// <summary>A generalised extreme value or Gumbel distribution of each year's largest value.</summary>
internal sealed record AnnualMaximaAnalysis(bool IsGev, FitMethod Method, int StartMonth = 1, double MinCoverage = 0) : Analysis
{
    private const int LeastYears = 5;

    private static readonly Key<bool> Distribution =
        new("distribution", Kinds.Choice(("gev", true), ("gumbel", false)), "Of a year's largest value.") { Default = "gev" };

    private static readonly Key<int> Start =
        new("start_month", Kinds.Whole(1, 12), "The month in which a record's years start.") { Default = "1" };

    private static readonly Key<double> Coverage =
        new("min_coverage", Kinds.Between(0, 1), "A record's years with a smaller share observed are dropped.") { Default = "0.7" };

    public override WorkerKind Worker => WorkerKind.Storm;

    public static Form<Draft> Form() =>
        Draft.Form([Distribution, AnalysisKeys.ExtremeFit, Start, Coverage, AnalysisKeys.ResponseKey], keys =>
    {
        keys.RefuseResponse();
        var section = keys.Section;
        var analysis = new AnnualMaximaAnalysis(
            section.Get(Distribution), section.Get(AnalysisKeys.ExtremeFit))
        { ReturnPeriods = keys.ReturnPeriods() };
        if (keys.Site.Source is not SampleSource { PeakYears: null })
        {
            keys.NeedRecord(null, "Without a list of 'annual_maxima', this method");
        }

        return analysis with { StartMonth = section.Get(Start), MinCoverage = section.Get(Coverage) };
    });

    public override IEnumerable<Row> Rows() => RowsOf(
        [new("years_used"), new("location", "m"), new("scale", "m"), .. IsGev ? [new("shape")] : Array.Empty<Row>()],
        new Row("return_value", "m"));

    public override double Seconds(SiteSettings site) => IsGev && Method == FitMethod.Mle ? 2e-3 : 1e-4;

    public override Estimator Prepare(TaskContext context)
    {
        var years = context.Site.List is null ? AnnualMaximum.Of(context.Site.Record.Observations, StartMonth) : [];
        return (sample, findings) =>
        {
            var site = sample.Site;
            var maxima = site.List?.Values ??
            [
                .. years.Where(IsUsed).SelectMany(year => Enumerable.Repeat(year.Hs, site.Record.TimesOf(year.Row))).Order(),
            ];
            if (site.List is null && !findings.IsReplicate) Describe(years, site, findings);
            Checks.SampleSize(findings, maxima.Length, LeastYears, "annual maxima", "Use a longer record, or storm_peaks.");
            var fitted = IsGev ? GevFit.To(maxima, Method) : GumbelFit.To(maxima, Method);
            if (IsGev) Checks.Tail(findings, fitted, fitted.Shape, maxima);

            findings.Set("years_used", maxima.Length);
            findings.Set("location", fitted.Location);
            findings.Set("scale", fitted.Scale);
            if (IsGev) findings.Set("shape", fitted.Shape);
            foreach (var period in ReturnPeriods.Where(period => period > 1))
            {
                var value = fitted.InverseSurvival(1 / period);
                findings.Set("return_value", value, period);
                Checks.Exceedances(findings, period, value, maxima.Count(maximum => maximum > value), maxima.Length);
            }

            if (ReturnPeriods.Any(period => period <= 1))
            {
                findings.Warn(
                    "return_period_too_short",
                    "Annual maxima give no value for a return period of a year or less, so those cells are empty.",
                    "Use storm_peaks for them, or give this analysis its own 'return_periods'.");
            }

            ReturnLevels.Add(findings, this, "m", period => fitted.InverseSurvival(1 / period), shortest: 1);
            ReturnLevels.AddObserved(findings, maxima, maxima.Length, "m");
            Checks.Extrapolation(findings, site, ReturnPeriods);
        };
    }

    private bool IsUsed(AnnualMaximum year) => year.Row >= 0 && year.Coverage >= MinCoverage - 1e-9;

    private void Describe(IReadOnlyList<AnnualMaximum> years, Site site, Findings findings)
    {
        findings.Table("annual_maxima", () => Table.Of(years)
            .Number("year", "", year => year.Year)
            .Text("time", year => year.Row < 0 ? "" : $"{site.Observations!.Record.TimeOf(year.Row):s}Z")
            .Number("hs", "m", year => year.Row < 0 ? double.NaN : year.Hs)
            .Number("coverage", "", year => year.Coverage)
            .Flag("used", IsUsed));
        if (years.Where(year => !IsUsed(year)).ToList() is not { Count: > 0 } dropped) return;

        var highest = dropped.MaxBy(year => year.Hs)!;
        var lost = highest.Hs >= years.Max(year => year.Hs) ? $" The record's largest value, {highest.Hs:G3} m, is in {highest.Year}." : "";
        findings.Warn(
            "years_dropped",
            "Years with too little data were dropped: "
            + $"{string.Join(", ", dropped.Select(year => $"{year.Year} ({100 * year.Coverage:0}%)"))}.{lost}",
            "Lower 'min_coverage' to keep them, or use storm_peaks, which uses all the data.");
    }
}
