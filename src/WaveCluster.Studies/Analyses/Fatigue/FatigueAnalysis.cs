using WaveCluster.Metocean.Fatigue;
using WaveCluster.Metocean.Responses;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.AllSeaStates;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Fatigue;

/// <summary>The fatigue damage of one hot spot.</summary>
/// <param name="Curve">For ranges in the response's unit.</param>
/// <param name="Concentration">The stress concentration factor.</param>
internal sealed record FatigueAnalysis(SnCurve Curve, RangeMethod Ranges, double Concentration) : Analysis
{
    /// <summary>A record's sea states are merged where several headings would make more responses than this.</summary>
    private const double MostResponsesUnmerged = 500_000;

    /// <summary>About so many sea states are left of a merged record, and so many are the nodes of a model.</summary>
    private const double MergedSeaStates = 15_000, ModelSeaStates = 30_000;

    /// <summary>What tabulating an RAO's moments costs, and what weighting the years of a record anew does.</summary>
    private const double TableSeconds = 5e-3, ReweightingSeconds = 2e-5;

    /// <summary>A year's damage under this is rounding, and counts as none.</summary>
    private const double LeastDamage = 1e-100;

    /// <summary>The share by which a model's damage may differ from that of its data. It is 4 to 7% of the stress.</summary>
    private const double AllowedDifference = 0.2;

    public IReadOnlyList<double> Lives { get; init; } = [];

    /// <summary>Null where no equivalent range is wanted.</summary>
    public double? EquivalentCycles { get; init; }

    public override bool SumsHeadings => true;

    public override bool IsOfExtremes => false;

    public override bool TakesAnyRows => Over == Over.Record;

    private RaoSettings Stress => (RaoSettings)Response!;

    public override IEnumerable<Row> Rows()
    {
        var equivalent = EquivalentCycles is null ? [] : Row.Of(FatigueMethod.EquivalentRange);
        return
        [
            .. Row.Of(FatigueMethod.DamagePerYear, FatigueMethod.Life),
            .. Lives.Count == 0 ? equivalent : Row.AtEach(Coordinate.DesignLife, Lives, equivalent.Prepend(new Row(FatigueMethod.Damage))),
            .. Row.Of(FatigueMethod.CyclesPerYear, AllSeaStatesMethod.ContributingHs, AllSeaStatesMethod.ContributingPeriod),
        ];
    }

    public override async Task<Estimator> PrepareAsync(TaskContext context)
    {
        if (Over != Over.Record)
            return (sample, findings) => EstimateWithoutRecordAsync(Stress.Gaussian(context), sample, findings);

        // The record is summed once, year by year. A resample only weighs those years anew.
        var sums = await SumAsync(Stress.Gaussian(context), Over.Record, context, context.WantsTables);
        return await Prepared((sample, findings) =>
        {
            SetRows(sums.In(sample.Site.Record), findings);
            Describe(sums, sample, findings);
        });
    }

    protected override double Seconds(SiteSettings site)
    {
        var ofData = Stress.Headings.Count > 1 && !site.Spectrum.FollowsRows ? Math.Min(site.Rows, MergedSeaStates) : site.Rows;
        return TableSeconds + SecondsOf(Over == Over.Model ? ofData + ModelSeaStates : ofData);
    }

    protected override double SecondsPerReplicate(SiteSettings site) =>
        Over == Over.Record ? ReweightingSeconds : site.Rows * ModelFitSecondsPerRow + SecondsOf(ModelSeaStates);

    private static Exposure ExposureOf(RaoResponse stress, Over over, Site site)
    {
        if (over == Over.Model)
            return ModelExposure.Of(site.Model);
        if (site is ScatterSite scatter)
            return Exposure.Of(scatter.Diagram, site.Spectrum);

        var observations = site.Record.Observations;
        var isCostly = (double)observations.Record.Count * stress.AtHeadings.Count > MostResponsesUnmerged;
        return isCostly && stress.FollowsHsAndTpAlone ? RecordExposure.MergedOf(observations) : RecordExposure.Of(observations);
    }

    private double SecondsOf(double seaStates) => seaStates * Stress.Headings.Count * DamageBlocks.SecondsPerResponse;

    private Task<DamageSums> SumAsync(RaoResponse stress, Over over, TaskContext context, bool withBreakdown)
    {
        var rates = context.Cache.Get(Curve, () => new DamageRates(Curve));
        var sum = new MinerSum(ExposureOf(stress, over, context.Site), stress, Concentration, Ranges, rates);
        return DamageBlocks.SumAsync(sum, context, withBreakdown);
    }

    private async Task EstimateWithoutRecordAsync(RaoResponse stress, TaskContext sample, Findings findings)
    {
        var sums = await SumAsync(stress, Over, sample, findings is { WantsTables: true, ValuesOnly: false });
        SetRows((sums.Damage, sums.Cycles), findings);
        Describe(sums, sample, findings);
        if (Over == Over.Model && !findings.ValuesOnly && sample.Site is (ScatterSite or { Observations.Period: not null }))
            await CheckModelAsync(stress, sums.Damage, sample, findings);
    }

    private void SetRows((double Damage, double Cycles) year, Findings findings)
    {
        var damage = year.Damage < LeastDamage ? 0 : year.Damage;
        findings.Set(FatigueMethod.DamagePerYear, damage);
        findings.Set(FatigueMethod.CyclesPerYear, year.Cycles);
        if (damage != 0)
            findings.Set(FatigueMethod.Life, 1 / damage);

        if (Lives.Count == 0)
            SetEquivalentRange(damage, findings);

        foreach (var life in Lives)
        {
            var atLife = findings.At(Coordinate.DesignLife, life);
            atLife.Set(FatigueMethod.Damage, life * damage);
            SetEquivalentRange(life * damage, atLife);
        }
    }

    private void CheckLife(double damagePerYear, Findings findings)
    {
        void Warn(Findings about, string needed) => about.Warn(
            "fatigue_life_too_short",
            $"The fatigue life of {1 / damagePerYear:G3} years is under {needed}, before any design factor.",
            "Check the units and the S-N curve. If they are right, lower the stress or improve the detail.");

        if (!(damagePerYear >= LeastDamage))
            findings.Warn(ZeroResponse.Caveat with { Message = "The stress does no damage in any sea state, so the life has no end." });

        if (Lives.Count == 0 && damagePerYear > 1)
            Warn(findings.About(FatigueMethod.Life), "one year");

        foreach (var life in Lives.Where(life => life * damagePerYear > 1))
            Warn(findings.At(Coordinate.DesignLife, life).About(FatigueMethod.Damage), $"the design life of {life:0.##}");
    }

    /// <summary>The one range of which the stated cycles do this damage on the same curve.</summary>
    private void SetEquivalentRange(double damage, Findings findings)
    {
        if (EquivalentCycles is { } cycles)
            findings.Set(FatigueMethod.EquivalentRange, Curve.RangeLasting(cycles / damage));
    }

    /// <param name="sums">Those of the record itself or of the sample. They have no intervals, so a resample needs none of this.</param>
    private void Describe(DamageSums sums, TaskContext sample, Findings findings)
    {
        if (findings.ValuesOnly)
            return;

        ResponseChecks.Reading(findings, Stress, sample.Cache);

        // A month or a sector has only its part of the damage, which says nothing of the life.
        if (!sample.Site.IsGroup)
            CheckLife(sums.Damage, findings);

        if (!(sums.Damage >= LeastDamage))
            return;

        findings.Set(AllSeaStatesMethod.ContributingHs, sums.MeanHs);
        findings.Set(AllSeaStatesMethod.ContributingPeriod, sums.MeanPeriod);

        var site = sample.Site;
        var stress = Stress.Gaussian(sample);
        var typical = site.TypicalSea(sums.MeanHs, sums.MeanPeriod, site.PeriodOver(Over));
        RaoChecks.DirectionsOfModel(findings, site, Over == Over.Model && stress.IsStretched(typical));
        ResponseChecks.InSeas(findings, site, Stress, stress, typical, sums.StretchedShare);
        if (sums.Breakdown is { } breakdown)
            DamageTables.Add(findings, breakdown, stress);
        if (stress.FollowsHsAndTpAlone)
            RaoTable.Add(findings, Stress, sample, typical, "The spectrum is that of the contributing Hs and period.");
    }

    private async Task CheckModelAsync(RaoResponse stress, double byModel, TaskContext sample, Findings findings)
    {
        var byData = (await SumAsync(stress, Over.Record, sample, withBreakdown: false)).Damage;
        var difference = byModel / byData - 1;
        if (!(byData >= LeastDamage && Math.Abs(difference) > AllowedDifference))
            return;

        var (source, over) = sample.Site is ScatterSite ? ("scatter diagram", "scatter") : ("record", "record");
        findings.Warn(
            "model_differs_from_record",
            $"The model's damage in a year, {byModel:G3}, is {100 * Math.Abs(difference):0}% {(difference < 0 ? "below" : "above")} the "
            + $"{source}'s own, {byData:G3}.",
            $"Set 'over: {over}'. Fatigue comes from common sea states, which the data tell better than a model does.");
    }
}
