using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;
using static WaveCluster.Studies.Analyses.AnnualMaxima.AnnualMaximaMethod;

namespace WaveCluster.Studies.Analyses.AnnualMaxima;

/// <summary>A generalised extreme value or Gumbel distribution of each year's largest value.</summary>
internal sealed record AnnualMaximaAnalysis(bool IsGev, FitMethod Method, int StartMonth = 1, double MinCoverage = 0) : Analysis
{
    private const int LeastYears = 5;

    /// <summary>A GEV by maximum likelihood is a search, and every other fit nearly a formula.</summary>
    private const double SearchSeconds = 2e-3, FormulaSeconds = 1e-4;

    /// <summary>A year that is wholly observed must pass a limit of 1, whatever the rounding in the sum of its hours.</summary>
    private const double CoverageRounding = 1e-9;

    protected override WorkerKind Worker => WorkerKind.Storm;

    public override IEnumerable<Row> Rows()
    {
        Quantity[] parameters = IsGev ? [Quantities.Location, Quantities.Scale, Quantities.Shape] : [Quantities.Location, Quantities.Scale];
        return [.. Row.Of([YearsUsed, .. parameters]), .. AtEachReturnPeriod(Quantities.ReturnValue)];
    }

    public override Task<Estimator> PrepareAsync(TaskContext context)
    {
        var years = context.Site is ListSite ? [] : AnnualMaximum.Of(context.Site.Record.Observations, StartMonth);
        return Prepared((sample, findings) => Estimate(years, sample.Site, findings));
    }

    protected override double Seconds(SiteSettings site) => IsGev && Method == FitMethod.Mle ? SearchSeconds : FormulaSeconds;

    /// <param name="years">Those of a record; none for a list.</param>
    private void Estimate(IReadOnlyList<AnnualMaximum> years, Site site, Findings findings)
    {
        var maxima = site is ListSite list
            ? list.Rising
            : [.. years.Where(IsUsed).SelectMany(year => Enumerable.Repeat(year.Hs, site.Record.TimesOf(year.Row))).Order()];
        if (site is RecordSite && !findings.ValuesOnly)
            Describe(years, site, findings);

        Checks.SampleSize(findings, maxima.Length, LeastYears, "annual maxima", "Use a longer record, or storm_peaks.");
        var fitted = IsGev ? GevFit.To(maxima, Method) : GumbelFit.To(maxima, Method);
        findings.Set(YearsUsed, maxima.Length);
        findings.Set(Quantities.Location, fitted.Location);
        findings.Set(Quantities.Scale, fitted.Scale);
        if (IsGev)
        {
            Checks.Tail(findings, fitted, fitted.Shape, maxima);
            findings.Set(Quantities.Shape, fitted.Shape);
        }

        double LevelAt(double period) => period > 1 ? fitted.InverseSurvival(1 / period) : double.NaN;
        findings.ForEachReturnPeriod(ReturnPeriods, (period, atPeriod) =>
        {
            if (period * findings.Rule.Factor <= 1)
            {
                atPeriod.Warn(
                    "return_period_too_short",
                    "Annual maxima give no value for a return period of a year or less, so those cells are empty.",
                    "Use storm_peaks for them, or give this analysis its own 'return_periods'.");
                return;
            }

            var level = atPeriod.SetLevel(Quantities.ReturnValue, period, LevelAt);
            Checks.Exceedances(atPeriod, level, maxima.Count(maximum => maximum > level.Value), maxima.Length);
        });

        ReturnLevels.Add(findings, ReturnLevels.Curve, this, LevelAt);
        ReturnLevels.AddObserved(findings, ReturnLevels.ObservedMaxima, maxima, maxima.Length);
        Checks.Extrapolation(findings, site, Coordinate.ReturnPeriod, ReturnPeriods);
    }

    private static bool HasRows(AnnualMaximum year) => year.Row >= 0;

    private bool IsCovered(AnnualMaximum year) => year.Coverage >= MinCoverage - CoverageRounding;

    private bool IsUsed(AnnualMaximum year) => HasRows(year) && IsCovered(year);

    private void Describe(IReadOnlyList<AnnualMaximum> years, Site site, Findings findings)
    {
        findings.Table(Maxima, () => ColumnList.Of(years)
            .Number(Columns.Year, year => year.Year)
            .Time(Columns.Time, year => HasRows(year) ? site.Observations!.Record.TimeOf(year.Row) : null)
            .Number(Columns.Hs, year => HasRows(year) ? year.Hs : double.NaN)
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
            causes.Add($"Years with no waves in the selection were dropped, which raises the values: {listed}.");
        }

        var highest = dropped.MaxBy(year => year.Hs)!;
        if (highest.Hs >= years.Max(year => year.Hs))
            causes.Add($"The record's largest value, {highest.Hs:G3} m, is in {highest.Year}.");

        var remedy = poorlyObserved.Count > 0 ? "Lower 'min_coverage' to keep them" : "Widen the months or the sector";
        findings.Warn("years_dropped", string.Join(' ', causes), $"{remedy}, or use storm_peaks, which uses all the data.");
    }
}
