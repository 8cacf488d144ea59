using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Models;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>Tables that set a site's joint model beside its data.</summary>
internal static class GoodnessOfFit
{
    private const int QuantilePoints = 120;

    /// <summary>The calm end of a record says little, so its quantiles start no lower than at this normal score.</summary>
    private const double LowestScore = -3;

    /// <summary>The model's moments are integrated over normal scores from minus this to this.</summary>
    private const double LargestScore = 6;

    private const int Panels = 6, NodesInPanel = 8;

    private static readonly Quantity DataHs = new("data", "Hs of the data", Subjects.Hs);
    private static readonly Quantity ModelHs = new("model", "Hs of the model", Subjects.Hs);
    private static readonly Quantity Count = new("count", "Sea states", Subject.Number, Role.Count);
    private static readonly Quantity DistributionName = new("distribution", "Distribution", Subject.Number);
    private static readonly Quantity FitName = new("fit", "Fit", Subject.Number);
    private static readonly Quantity Rmse = new("rmse", "RMSE", Subject.Number, Role.Check);
    private static readonly PeriodClasses ClassesOfTp = new(Subjects.Tp);
    private static readonly PeriodClasses ClassesOfTz = new(Subjects.Tz);

    private static readonly TableKind QuantileTable = new("hs_quantiles", "Quantiles of Hs", [Columns.Exceedance, DataHs, ModelHs])
    {
        IsOfModel = true,
        Plots =
        [
            new Plot(
                "weibull-paper",
                "Hs on Weibull paper",
                "A two-parameter Weibull distribution would be a straight line.",
                [new(Mark.Line, "Model", ModelHs, Columns.Exceedance), new(Mark.Points, "Data", DataHs, Columns.Exceedance)])
            {
                Kind = PlotKind.WeibullPaper,
            },
            new Plot(
                "hs-quantiles",
                "Quantiles of Hs",
                "Points above the line are sea states that the model makes too low.",
                [new(Mark.Points, "Quantiles", ModelHs, DataHs)])
            {
                Kind = PlotKind.Quantiles,
            },
        ],
    };

    private static readonly TableKind FitTable =
        new("hs_fits", "Other Weibull fits", [DistributionName, FitName, Quantities.Location, Quantities.Scale, Quantities.Shape, Rmse])
        {
            IsOfModel = true,
            Plots = [Plot.Listing("Other Weibull fits to the same scatter diagram, with the error of their class probabilities.")],
        };

    public static IReadOnlyList<TableKind> Tables { get; } = [QuantileTable, ClassesOfTp.Table, ClassesOfTz.Table, FitTable];

    public static TableKind ClassTableOf(PeriodKind period) => ClassesOf(period).Table;

    public static void Add(Site site, Findings findings)
    {
        var model = site.Model;
        findings.Table(QuantileTable, () => ColumnList.Of(QuantilesOf(site))
            .Number(Columns.Exceedance, point => point.Survival)
            .Number(DataHs, point => point.Hs)
            .Number(ModelHs, point => Math.Max(0, model.Hs.InverseSurvival(point.Survival))));
        if (model.Periods is { } periods)
            findings.Table(ClassTableOf(periods.Kind), () => Classes(site, periods));
        if (site is ScatterSite scatter)
            findings.Table(FitTable, () => Fits(scatter.HsHistogram));
    }

    private static PeriodClasses ClassesOf(PeriodKind period) => period == PeriodKind.Tp ? ClassesOfTp : ClassesOfTz;

    /// <summary>For a record, order statistics at evenly spaced normal scores, which keeps all of the highest.</summary>
    private static IEnumerable<(double Hs, double Survival)> QuantilesOf(Site site)
    {
        var points = site is ScatterSite scatter ? scatter.HsHistogram.Points() : PlottingPoints.Of(((RecordData)site.ModelData).Hs);
        int RankAt(double score) => Math.Clamp((int)Math.Round(StandardNormal.Cdf(score) * (points.Count + 1)) - 1, 0, points.Count - 1);

        var highestScore = StandardNormal.InverseSurvival(1.0 / (points.Count + 1));
        var ranks = points.Count <= QuantilePoints
            ? Enumerable.Range(0, points.Count)
            : Interpolation.Spaced(Math.Max(-highestScore, LowestScore), highestScore, QuantilePoints).Select(RankAt).Distinct();
        return ranks.Select(rank => (points.Values.Span[rank], points.Survival.Span[rank]));
    }

    private static ColumnList Classes(Site site, PeriodModel periods)
    {
        var scores = new Quadrature(NodesInPanel).Nodes(-LargestScore, LargestScore, Panels).ToList();
        Moments LogMomentsOf(Distribution modelled) => Moments.Of(
            [.. scores.Select(node => Math.Log(modelled.FromNormal(node.X)))],
            [.. scores.Select(node => node.Weight * StandardNormal.Density(node.X))]);

        var columns = ClassesOf(periods.Kind);
        var classes = site.ModelData.Classes(periods.Kind, site.ModelSettings.Period.ClassWidth);
        return ColumnList.Of(classes.Select(each => (Class: each, Data: each.LogMoments, Model: LogMomentsOf(periods.At(each.Hs)))))
            .Number(Columns.Hs, row => row.Class.Hs)
            .Number(Count, row => row.Class.Count)
            .Number(columns.Mean, row => row.Data.Mean)
            .Number(columns.ModelMean, row => row.Model.Mean)
            .Number(columns.Spread, row => row.Data.StandardDeviation)
            .Number(columns.ModelSpread, row => row.Model.StandardDeviation);
    }

    /// <summary>The comparison of Vazirizade et al. (2019).</summary>
    private static ColumnList Fits(Histogram histogram)
    {
        (string Name, double? Location)[] distributions = [("weibull2", 0), ("weibull3", null)];
        (string Name, FitMethod Method)[] methods =
            [("mle", FitMethod.Mle), ("moments", FitMethod.Moments), ("least_squares", FitMethod.LeastSquares)];
        var fits =
            from distribution in distributions
            from fit in methods
            let weibull = Computable.OrNull(() => new WeibullFit(fit.Method, distribution.Location).To(histogram))
            where weibull is not null
            select (Distribution: distribution.Name, Fit: fit.Name, Weibull: weibull);
        return ColumnList.Of(fits)
            .Text(DistributionName, row => row.Distribution)
            .Text(FitName, row => row.Fit)
            .Number(Quantities.Location, row => row.Weibull.Location)
            .Number(Quantities.Scale, row => row.Weibull.Scale)
            .Number(Quantities.Shape, row => row.Weibull.Shape)
            .Number(Rmse, row => histogram.Rmse(row.Weibull));
    }

    /// <summary>The table of one period's moments by class of Hs. The model's period need not be that of the site's other tables.</summary>
    private sealed class PeriodClasses
    {
        public PeriodClasses(Subject period)
        {
            Mean = new Quantity("log_mean", $"Mean of ln {period.Symbol}, with {period.Symbol} in s", Subject.Number);
            ModelMean = Mean with { Name = "log_mean_model" };
            Spread = new Quantity("log_sd", $"Standard deviation of ln {period.Symbol}", Subject.Number);
            ModelSpread = Spread with { Name = "log_sd_model" };
            Quantity[] columns = [Columns.Hs, Count, Mean, ModelMean, Spread, ModelSpread];
            Table = new TableKind("period_classes", $"{period.Symbol} by class of Hs", columns)
            {
                IsOfModel = true,
                Plots =
                [
                    new Plot(
                        "period-mean",
                        $"The mean of {period.Symbol} against Hs",
                        "Beyond the last class, the model's periods are an extrapolation.",
                        Layers(ModelMean, Mean))
                    {
                        Across = AxisStyle.FromZero,
                    },
                    new Plot(
                        "period-spread",
                        $"The spread of {period.Symbol} against Hs",
                        "The spread sets the width of a contour.",
                        Layers(ModelSpread, Spread))
                    {
                        Across = AxisStyle.FromZero,
                        Up = AxisStyle.FromZero,
                    },
                ],
            };
        }

        public Quantity Mean { get; }

        public Quantity ModelMean { get; }

        public Quantity Spread { get; }

        public Quantity ModelSpread { get; }

        public TableKind Table { get; }

        private static Layer[] Layers(Quantity model, Quantity data) =>
            [new(Mark.Line, "Model", Columns.Hs, model), new(Mark.Points, "Classes of Hs", Columns.Hs, data)];
    }
}
