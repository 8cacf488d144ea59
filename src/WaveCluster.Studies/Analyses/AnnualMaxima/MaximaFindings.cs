using WaveCluster.Results;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.AnnualMaxima;

/// <summary>The return values, curve and checks of any fit to annual maxima.</summary>
internal static class MaximaFindings
{
    public const int LeastYears = 5;

    /// <summary>How often a year the 1 − 1/T quantile of annual maxima is passed.</summary>
    public static double RateOf(double years) => -Elementary.LogP1(-1 / years);

    /// <param name="rising">What was fitted.</param>
    /// <param name="largest">As it was measured, and not moved along any trend.</param>
    /// <param name="quantileAt">Gives the 1 − 1/T quantile for more than one year.</param>
    public static void SetReturnValues(
        Findings findings, Analysis analysis, Site site, double[] rising, double largest, Func<double, double> quantileAt, Band? band)
    {
        double LevelAt(double years) => years > 1 ? quantileAt(years) : double.NaN;
        findings.ForEachReturnPeriod(analysis.ReturnPeriods, (years, atPeriod) =>
        {
            if (years * findings.Rule.Factor <= 1)
            {
                atPeriod.Warn(
                    "return_period_too_short",
                    "Annual maxima give no value for a return period of a year or less, so those cells are empty.",
                    "Give this analysis its own 'return_periods'. For short ones, use extremes on a record or on storm peaks.");
                return;
            }

            var level = atPeriod.SetLevel(Quantities.ReturnValue, years, LevelAt, band);
            Checks.Exceedances(atPeriod, level, rising.Count(maximum => maximum > level.Value), yearsObserved: rising.Length);
            Checks.RecordMaximum(atPeriod, level, largest, yearsObserved: rising.Length);
        });

        ReturnLevels.Add(findings, ReturnLevels.Curve, analysis, LevelAt, shortest: 1, band);
        ReturnLevels.AddObserved(findings, ReturnLevels.ObservedMaxima, rising, rising.Length);
        Checks.Extrapolation(findings, site, Coordinate.ReturnPeriod, analysis.ReturnPeriods);
    }
}
