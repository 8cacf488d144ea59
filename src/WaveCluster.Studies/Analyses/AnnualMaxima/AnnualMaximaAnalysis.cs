using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Fits;
using WaveCluster.Statistics.Profiles;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;
using static WaveCluster.Studies.Analyses.AnnualMaxima.AnnualMaximaMethod;

namespace WaveCluster.Studies.Analyses.AnnualMaxima;

/// <summary>A generalised extreme value or Gumbel distribution of each year's largest value.</summary>
internal sealed record AnnualMaximaAnalysis(bool IsGev, FitMethod Method, int StartMonth = 1, double MinCoverage = 0) : Analysis
{
    /// <summary>A GEV by maximum likelihood is a search, and every other fit nearly a formula.</summary>
    private const double SearchSeconds = 2e-3, FormulaSeconds = 1e-4;

    /// <summary>Each end of a profile interval is one more search.</summary>
    private const int ProfileSearches = 10;

    /// <summary>A year that is wholly observed must pass a limit of 1, whatever the rounding in the sum of its hours.</summary>
    private const double CoverageRounding = 1e-9;

    /// <summary>Null where the maxima are taken to have none.</summary>
    public Trend? Trend { get; init; }

    public override bool HasProfile => Method == FitMethod.Mle;

    protected override WorkerKind Worker => WorkerKind.Storm;

    public override IEnumerable<Row> Rows()
    {
        Quantity[] parameters = IsGev ? [Quantities.Location, Quantities.Scale, Quantities.Shape] : [Quantities.Location, Quantities.Scale];
        Quantity[] ofTrend = Trend is null ? [] : [Trend.LocationPerYear, Trend.PValue];
        var ofFit = Row.Of([Quantities.YearsUsed, .. parameters, .. ofTrend]);
        return [.. ofFit, .. AtEachReturnPeriod(Quantities.ReturnValue), .. AtEachLevel()];
    }

    public override Task<Estimator> PrepareAsync(TaskContext context)
    {
        var years = context.Site is ListSite ? [] : AnnualMaximum.Of(context.Site.Record.Observations, StartMonth);
        return Prepared((sample, findings) => Estimate(years, sample.Site, findings));
    }

    protected override double Seconds(SiteSettings site)
    {
        var ofFits = (IsGev && Method == FitMethod.Mle ? 1 : 0) + (Trend is null ? 0 : 1);
        var searches = ofFits + (ProfileConfidence is null ? 0 : ProfileSearches);
        return Math.Max(FormulaSeconds, searches * SearchSeconds);
    }

    /// <param name="years">Those of a record; none for a list.</param>
    private void Estimate(IReadOnlyList<AnnualMaximum> years, Site site, Findings findings)
    {
        var (maxima, calendarYears) = MaximaOf(years, site);
        findings.Store.Confidence = ProfileConfidence;
        if (site is RecordSite && !findings.ValuesOnly)
            Describe(years, site, findings);

        Checks.SampleSize(findings, maxima.Length, MaximaFindings.LeastYears, "annual maxima", "Use more years, or extremes on a record.");
        var times = Trend is null ? [] : Array.ConvertAll(calendarYears ?? throw NoYears(site), year => year - Trend.AtYear);
        var fit = Trend is null
            ? new TrendFit(IsGev ? GevFit.To(maxima, Method) : GumbelFit.To(maxima, Method), LocationPerYear: 0)
            : TrendFit.To(maxima, times, IsGev);
        var fitted = fit.Distribution;
        var asOfOneYear = Trend is null ? maxima : [.. maxima.Select((maximum, i) => maximum - fit.LocationPerYear * times[i]).Order()];
        findings.Set(Quantities.YearsUsed, maxima.Length);
        findings.Set(Quantities.Location, fitted.Location);
        findings.Set(Quantities.Scale, fitted.Scale);
        if (IsGev)
        {
            Checks.Tail(findings, fitted, fitted.Shape, asOfOneYear);
            findings.Set(Quantities.Shape, fitted.Shape);
        }

        Trend?.Describe(findings, fit, maxima, times, IsGev);
        var band = ProfileConfidence is { } confidence
            ? Band.Of(Likelihoods.OfMaxima(maxima, times, fit, IsGev, confidence), confidence, MaximaFindings.RateOf)
            : null;
        MaximaFindings.SetReturnValues(findings, this, site, asOfOneYear, maxima[^1], period => fitted.InverseSurvival(1 / period), band);
    }

    /// <returns>The maxima, rising, and the calendar year of each where the site tells it.</returns>
    private (double[] Rising, double[]? CalendarYears) MaximaOf(IReadOnlyList<AnnualMaximum> years, Site site)
    {
        if (site is ListSite list)
            return (list.Rising, list.CalendarYears);

        var drawn = years.Where(IsUsed).SelectMany(year => Enumerable.Repeat(year, site.Record.TimesOf(year.Row)));
        var rising = drawn.OrderBy(year => year.Hs).ToArray();
        return (Array.ConvertAll(rising, year => year.Hs), Array.ConvertAll(rising, year => (double)year.Year));
    }

    private static NotComputableException NoYears(Site site) => new(
        $"A trend needs the year of each maximum, and {((SampleSource)site.Settings.Source!).File.Name} has no column that gives them all. "
        + "Add a column 'year', or remove 'trend'.");

    private static bool HasRows(AnnualMaximum year) => year.Row >= 0;

    private bool IsCovered(AnnualMaximum year) => year.Coverage >= MinCoverage - CoverageRounding;

    private bool IsUsed(AnnualMaximum year) => HasRows(year) && IsCovered(year);

    private void Describe(IReadOnlyList<AnnualMaximum> years, Site site, Findings findings)
    {
        findings.Table(View.IsOfHighSeas ? Maxima : MaximaOfVariable, () => ColumnList.Of(years)
            .Number(Columns.Year, year => year.Year)
            .Time(Columns.Time, year => HasRows(year) ? site.Observations!.Record.TimeOf(year.Row) : null)
            .Number(View.IsOfHighSeas ? Columns.Hs : Columns.Value, year => HasRows(year) ? year.Hs : double.NaN)
            .Number(Columns.Coverage, year => year.Coverage)
            .Flag(Used, IsUsed));
        WarnOfDroppedYears(years, findings);
    }

    private void WarnOfDroppedYears(IReadOnlyList<AnnualMaximum> years, Findings findings)
    {
        var dropped = years.Where(year => !IsUsed(year)).ToList();
        if (dropped.Count == 0)
            return;

        var empty = dropped.FindAll(year => year.Coverage > 0 && IsCovered(year));
        var poorlyObserved = dropped.Except(empty).ToList();
        var causes = new List<string>();
        if (poorlyObserved.Count > 0)
        {
            var listed = poorlyObserved.Select(year => $"{year.Year} ({100 * year.Coverage:0}%)");
            causes.Add($"Years with too little data were dropped: {string.Join(", ", listed)}.");
        }

        if (empty.Count > 0)
        {
            var listed = string.Join(", ", empty.Select(year => year.Year));
            var lacking = View.IsOfHighSeas ? "waves" : "rows";
            causes.Add($"Years with no {lacking} in the selection were dropped, which makes the values more severe: {listed}.");
        }

        var highest = dropped.MaxBy(year => year.Hs)!;
        if (highest.Hs >= years.Max(year => year.Hs))
        {
            var value = findings.Tail.Spell(highest.Hs, View.Studied);
            causes.Add($"The record's {findings.Tail.Largest} value, {value}, is in {highest.Year}.");
        }

        var remedy = poorlyObserved.Count > 0 ? "Lower 'min_coverage' to keep them" : "Widen the months or the sector";
        findings.Warn("years_dropped", string.Join(' ', causes), $"{remedy}, or use extremes, which uses all the data.");
    }
}
