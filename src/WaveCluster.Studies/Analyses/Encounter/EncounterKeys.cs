using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Encounter;

internal static class EncounterKeys
{
    private static readonly Key<bool> IsWeibull =
        new("distribution", Kinds.Choice(("gumbel", false), ("weibull", true)), "Of the storm peaks.") { Default = "gumbel" };

    private static readonly Key<FitMethod> Fit =
        new("fit", WeibullKeys.Methods, "How the peaks and each simulated sample are fitted.") { Default = "least_squares" };
    private static readonly Key<int> SampleSize =
        new("sample_size", Kinds.Whole(3, 100_000), "The peaks behind the parameters; by default the site's.");
    private static readonly Key<int> Replicates =
        new("replicates", Kinds.Whole(10, 100_000_000), "Simulated samples.") { Default = "10000" };

    private static readonly Key<double> Error =
        new("measurement_error", Kinds.Between(0, 1), "The coefficient of variation of each measured peak.") { Default = "0" };

    private static readonly Key<double> Value =
        new("value", Kinds.Number, "A value whose probability of being exceeded in the design life is wanted.");
    private static readonly Key<double> Confidence =
        new("confidence", Kinds.Probability, "Of the one-sided upper_bound.") { Default = "0.9" };
    private static readonly Key<int> Simulations =
        new("simulations", Kinds.Whole(100, 10_000_000), "Lifetimes to simulate, as a check on FORM.");

    public static Form<Draft> Form() => Draft.Form(
        [
            IsWeibull, WeibullKeys.Location, WeibullKeys.Scale, WeibullKeys.Shape, AnalysisKeys.StormsPerYear, .. AnalysisKeys.StormKeys,
            Fit, SampleSize,
            Replicates, Error, AnalysisKeys.DesignLife, AnalysisKeys.Probability, Value, Confidence, Simulations,
        ],
        Read);

    private static EncounterAnalysis Read(AnalysisKeys keys)
    {
        var section = keys.Section;
        var given = section.Has(WeibullKeys.Location) || section.Has(WeibullKeys.Scale);
        if (section.Has(WeibullKeys.Location) != section.Has(WeibullKeys.Scale))
        {
            throw section.Fault(null, "Only one of 'location' and 'scale' is given.", "Give both, or neither to fit them to the site.");
        }

        var weibull = section.Get(IsWeibull);
        var peaks = new PeakSettings(weibull, section.Get(Fit))
        {
            Given = given ? (section.Get(WeibullKeys.Location), section.Get(WeibullKeys.Scale)) : null,
            Shape = !weibull ? null : given ? section.Get(WeibullKeys.Shape) : section.Optional(WeibullKeys.Shape),
            StormsPerYear = given && keys.Site.Source is null
                ? section.Get(AnalysisKeys.StormsPerYear)
                : section.Optional(AnalysisKeys.StormsPerYear),
            SampleSize = section.Optional(SampleSize),
        };
        if (!given || peaks.StormsPerYear is null) peaks = peaks with { Rule = keys.Peaks(needsThreshold: false) };

        var varies = peaks.SampleSize is not null || peaks.Rule is not null;
        var variability = new Variability(section.Get(Replicates), section.Get(Error), section.Get(Confidence));
        if (!varies && variability.MeasurementError > 0)
        {
            throw section.Fault(Error, "A measurement error needs a sample to act on.", "Add 'sample_size'.");
        }

        var (probability, value) = (section.Optional(AnalysisKeys.Probability), section.Optional(Value));
        var asks = probability is not null || value is not null;
        var lives = asks ? section.Get(AnalysisKeys.DesignLife) : section.Find(AnalysisKeys.DesignLife) ?? [];
        return new EncounterAnalysis(peaks, lives, probability, value)
        {
            ReturnPeriods = asks ? keys.ReturnPeriodsOrNone() : keys.ReturnPeriods(),
            Variability = varies ? variability : null,
            Simulations = asks ? section.Optional(Simulations) : null,
        };
    }
}
