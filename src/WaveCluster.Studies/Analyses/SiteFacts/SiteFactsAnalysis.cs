using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>The rows of analysis <c>site</c>: what the data hold, and the joint model's parameters where one is used.</summary>
internal sealed record SiteFactsAnalysis(SiteSettings Settings, ModelSettings? Model) : Analysis
{
    public const string RecommendedNote = "The recommended model";

    /// <summary>Null for a study with no site.</summary>
    public static SiteFactsAnalysis? Of(SiteSettings site, bool usesModel) =>
        site == SiteSettings.None ? null : new(site, site.Model ?? (usesModel && site.HasSeaStates ? ModelSettings.Default : null));

    public override double Seconds(SiteSettings site) => site.Rows * 5e-7;

    public override IEnumerable<Row> Rows()
    {
        Row[] periods = [new("tp_mean", "s"), new("tz_mean", "s")];
        IEnumerable<Row> facts = Settings.Source switch
        {
            RecordSource =>
            [
                new("sea_states"), new("years_observed", "years"), new("hs_mean", "m"), new("hs_max", "m"), .. periods,
                new("direction_mean", "deg"),
            ],
            ScatterSource => [new("hs_mean", "m"), new("hs_max", "m"), .. periods],
            SampleSource => [new("values"), new("years_observed", "years")],
            _ => [],
        };
        if (Model is null) return facts;
        var hs = Model.Hs.ParameterNames.Select(name => new Row($"hs_{name}", name is "location" or "scale" or "transition" ? "m" : ""));
        return
        [
            .. facts,
            .. hs,
            .. Settings.Source is ScatterSource ? [new Row("hs_rmse")] : Array.Empty<Row>(),
            .. PeriodNames.Select(name => new Row(name)),
        ];
    }

    private IEnumerable<string> PeriodNames => Model!.Period.ParameterNames.Select(name => $"period_{name}");

    public override Estimator Prepare(TaskContext context) => (sample, findings) =>
    {
        var site = sample.Site;
        if (Settings.Source?.Account(context.Cache) is { } account)
        {
            findings.Note(
                account with
                {
                    Caveats = [.. account.Caveats.Where(caveat => caveat.Code != "period_ladder" || Settings.SpreadSeed is null)],
                });
            DataTables.AddExclusions(account, findings);
        }

        if (site.Observations is { } observations) OfRecord(observations, findings);
        if (site.Observations is { Rows.IsEmpty: true } or { ShareInNoSector: > 0.5 }) findings.Attempt(() => _ = site.Record);
        if (site.Scatter is { } scatter) OfScatter(scatter, findings);
        if (site.List is { } list)
        {
            findings.Set("values", list.Values.Length);
            findings.Set("years_observed", site.Years!.Value);
        }

        DataTables.Add(site, findings);
        if (Model is not null) findings.Attempt(() => OfModel(site, Model, findings));
    };

    private static void OfRecord(Observations observations, Findings findings)
    {
        var (record, rows) = (observations.Record, observations.Rows);
        (double Mean, int Count) Mean(ReadOnlySpan<double> column, Func<double, double>? of = null)
        {
            var (sum, count) = (0.0, 0);
            foreach (var row in rows.Span)
            {
                if (!double.IsNaN(column[row])) (sum, count) = (sum + (of?.Invoke(column[row]) ?? column[row]), count + 1);
            }

            return (sum / count, count);
        }

        void SetOrDrop(string quantity, bool present, Func<double> value)
        {
            if (present) findings.SetIfAny(quantity, value());
            else findings.Drop(quantity);
        }

        var (highest, calms, filled) = (double.NaN, 0, 0);
        foreach (var row in rows.Span)
        {
            var hs = record.Hs.Span[row];
            highest = double.MaxNumber(highest, hs);
            if (hs == 0) calms++;
            else if (!(observations.HasTp && record.Tp.Span[row] > 0) && !(observations.HasTz && record.Tz.Span[row] > 0)) filled++;
        }

        findings.Set("sea_states", rows.Length);
        findings.Set("years_observed", observations.Calendar.YearsObserved);
        findings.SetIfAny("hs_mean", Mean(record.Hs.Span).Mean);
        findings.SetIfAny("hs_max", highest);
        SetOrDrop("tp_mean", observations.HasTp, () => Mean(record.Tp.Span).Mean);
        SetOrDrop("tz_mean", observations.HasTz, () => Mean(record.Tz.Span).Mean);
        SetOrDrop("direction_mean", observations.HasDirection, () => Conventions.Bearing(180 * double.Atan2Pi(
            Mean(record.Direction.Span, degrees => double.SinPi(degrees / 180)).Mean,
            Mean(record.Direction.Span, degrees => double.CosPi(degrees / 180)).Mean)));
        RecordChecks.Add(observations, findings);
        if (calms > 0) findings.Note($"{calms} selected calms (Hs = 0) count as observed time and are left out of fits.");
        if (filled > 0 && observations.Period is not null)
        {
            findings.Note($"{filled} selected sea states with no period take their Hs class's median.");
        }
    }

    private static void OfScatter(ScatterDiagram scatter, Findings findings)
    {
        var total = scatter.Weights.Sum(row => row.Sum());
        var heights = scatter.HsClasses.Zip(scatter.Weights, (hs, row) => (hs.Centre, Share: row.Sum() / total)).ToList();
        var (given, other) = scatter.Period == PeriodKind.Tp ? ("tp_mean", "tz_mean") : ("tz_mean", "tp_mean");
        findings.Set("hs_mean", heights.Sum(hs => hs.Centre * hs.Share));
        findings.Set("hs_max", heights.FindLast(hs => hs.Share > 0).Centre);
        findings.Set(
            given, scatter.Weights.Sum(row => row.Zip(scatter.PeriodClasses, (weight, period) => weight * period.Centre).Sum()) / total);
        findings.Drop(other);
    }

    private void OfModel(Site site, ModelSettings form, Findings findings)
    {
        var model = site.Model;
        var periods = model.Periods is null ? "" : $", and {form.Period.Description} ({model.Periods.Kind})";
        findings.Note($"{(form.IsRecommended ? RecommendedNote : "The model")} is {form.Hs.Description}{periods}.");
        foreach (var (name, value) in form.Hs.ParameterNames.Zip(form.Hs.ParametersOf(model.Hs))) findings.Set($"hs_{name}", value);
        foreach (var (index, name) in PeriodNames.Index())
        {
            if (model.Periods is not null) findings.Set(name, model.Periods.Parameters[index]);
            else if (model.PeriodFailure is null) findings.Drop(name);
        }

        if (model.PeriodFailure is { } failure)
        {
            findings.Warn(
                "no_period_model",
                $"No model of the periods could be fitted. {failure}",
                "Return values of Hs alone do not need one.");
        }

        if (site.Scatter is not null) findings.Set("hs_rmse", ((ScatterData)site.ModelData).Hs.Rmse(model.Hs));
        if (Settings.HasSeaStates) GoodnessOfFit.Add(site, findings);
        if (model.Hs.Cdf(0) is var negative and > 1e-3)
        {
            findings.Warn(
                "negative_location",
                $"The model puts {100 * negative:G2}% of its sea states below Hs = 0; they count as calms.",
                "Hold the location at 0, or use another fit.");
        }

        if (form.Hs.Given is null && model.Hs is ExponentiatedWeibull { Exponent: var exponent }
            && Math.Abs(Math.Log(exponent)) > 0.999 * Math.Log(ExponentiatedWeibullFit.LargestExponent))
        {
            findings.Warn(
                "fit_not_converged",
                $"The search for the exponent of Hs ended at its bound, {exponent:G3}.",
                "Use another distribution, or hold the exponent.");
        }
    }
}
