using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Metocean.Models;

/// <summary>The long-term distribution of sea states: that of Hs, and that of the period given Hs.</summary>
/// <param name="Periods">Null for a record that has none, or too few to fit.</param>
/// <param name="SeaStateHours">Above 0.</param>
/// <param name="StatesPerYear">Above 0. Fewer than fill a year where calms, months or directions are left out.</param>
public sealed record JointModel(Distribution Hs, PeriodModel? Periods, Spectrum Spectrum, double SeaStateHours, double StatesPerYear)
{
    /// <summary>Seconds. The far tails of a model can give any period, so periods are held within these.</summary>
    internal const double ShortestPeriod = 1e-3, LongestPeriod = 1e4;

    public double SeaStateHours { get; init => field = Require.Positive(value); } = Require.Positive(SeaStateHours);

    public double StatesPerYear { get; init => field = Require.Positive(value); } = Require.Positive(StatesPerYear);

    /// <summary>Why there are no <see cref="Periods"/>, where the site has periods and no model could be fitted to them.</summary>
    internal string? PeriodFailure { get; init; }

    /// <exception cref="NotComputableException">The model has no periods.</exception>
    public PeriodModel Period => Periods ?? throw new NotComputableException(
        PeriodFailure
        ?? "The site has no wave periods, which this needs. Name their column under site.columns, or give them under site.model.");

    /// <summary>The Hs with a standard normal score; never negative, whatever the distribution's location.</summary>
    public double HsAt(double score) => Math.Max(0, Hs.FromNormal(score));

    /// <summary>The chance that one sea state is as rare as once in so many years.</summary>
    /// <exception cref="NotComputableException">The return period holds two sea states or fewer.</exception>
    public double ProbabilityOf(double years) => years * StatesPerYear > 2
        ? 1 / (years * StatesPerYear)
        : throw new NotComputableException(
            $"Too little data: {years:G6} years hold only {years * StatesPerYear:G3} sea states. Use a longer return period.");

    public double ReturnHs(double years) => Math.Max(0, Hs.InverseSurvival(ProbabilityOf(years)));

    public SeaState SeaState(double hs, double period) =>
        Spectrum.SeaState(hs, Math.Clamp(period, ShortestPeriod, LongestPeriod), Period.Kind, SeaStateHours * Conventions.SecondsPerHour);
}
