using WaveCluster.Metocean.Models;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>Tables that set a site's joint model beside its data.</summary>
internal static class GoodnessOfFit
{
    private const int QuantilePoints = 120;
    private static readonly Quadrature Rule = new(8);

    public static void Add(Site site, Findings findings)
    {
        var model = site.Model;
        findings.Table("hs_quantiles", () => Table.Of(Quantiles(site.ModelData))
            .Number("exceedance", "", point => point.Survival)
            .Number("data", "m", point => point.Hs)
            .Number("model", "m", point => Math.Max(0, model.Hs.InverseSurvival(point.Survival))));
        if (model.Periods is { } periods) findings.Table("period_classes", () => Classes(site, periods));
        if (site.Scatter is not null) findings.Table("hs_fits", () => Fits(((ScatterData)site.ModelData).Hs));
    }

    /// <summary>For a record, order statistics at evenly spaced normal scores, which keeps all of the highest.</summary>
    private static IEnumerable<(double Hs, double Survival)> Quantiles(ModelData data)
    {
        var points = data is RecordData record ? PlottingPoints.Of(record.Hs) : ((ScatterData)data).Hs.Points();
        var reach = StandardNormal.InverseSurvival(1.0 / (points.Count + 1));
        var ranks = points.Count <= QuantilePoints
            ? Enumerable.Range(0, points.Count)
            : Interpolation.Spaced(-Math.Min(reach, 3), reach, QuantilePoints)
                .Select(u => Math.Clamp((int)Math.Round(StandardNormal.Cdf(u) * (points.Count + 1)) - 1, 0, points.Count - 1)).Distinct();
        return ranks.Select(rank => (points.Values.Span[rank], points.Survival.Span[rank]));
    }

    private static ColumnList<(PeriodClass Class, Moments Data, Moments Model)> Classes(Site site, PeriodModel periods)
    {
        var scores = Rule.Nodes(-6, 6, 6).ToList();
        Moments Modelled(Distribution at) => Moments.Of(
            [.. scores.Select(node => Math.Log(at.FromNormal(node.X)))],
            [.. scores.Select(node => node.Weight * StandardNormal.Density(node.X))]);
        var classes = site.ModelData.Classes(periods.Kind, site.ModelSettings.Period.ClassWidth);
        return Table.Of(classes.Select(each => (Class: each, Data: each.LogMoments, Model: Modelled(periods.At(each.Hs)))))
            .Number("hs", "m", row => row.Class.Hs)
            .Number("count", "", row => row.Class.Count)
            .Number("log_mean", "", row => row.Data.Mean)
            .Number("log_mean_model", "", row => row.Model.Mean)
            .Number("log_sd", "", row => row.Data.StandardDeviation)
            .Number("log_sd_model", "", row => row.Model.StandardDeviation);
    }

    /// <summary>The comparison of Vazirizade et al. (2019).</summary>
    private static List<Column> Fits(Histogram histogram)
    {
        (string Name, FitMethod Method)[] methods =
            [("mle", FitMethod.Mle), ("moments", FitMethod.Moments), ("least_squares", FitMethod.LeastSquares)];
        var fits = new List<(string Distribution, string Fit, Weibull Weibull)>();
        foreach (var (distribution, location) in ((string, double?)[])[("weibull2", 0), ("weibull3", null)])
        {
            foreach (var (name, method) in methods)
            {
                new Findings([]).Attempt(() => fits.Add((distribution, name, new WeibullFit(method, location).To(histogram))));
            }
        }

        return Table.Of(fits).Text("distribution", row => row.Distribution).Text("fit", row => row.Fit)
            .Number("location", "m", row => row.Weibull.Location).Number("scale", "m", row => row.Weibull.Scale)
            .Number("shape", "", row => row.Weibull.Shape).Number("rmse", "", row => histogram.Rmse(row.Weibull));
    }
}
