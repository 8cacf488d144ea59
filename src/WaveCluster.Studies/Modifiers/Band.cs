using WaveCluster.Results;
using WaveCluster.Statistics.Profiles;
using WaveCluster.Studies.Analyses;

namespace WaveCluster.Studies.Modifiers;

/// <summary>The interval of a method that has its own, and so needs no bootstrap.</summary>
/// <param name="Confidence">The share that it holds.</param>
/// <param name="LowerAt">Gives its lower end for any return period in years.</param>
internal sealed record Band(double Confidence, Func<double, double> LowerAt, Func<double, double> UpperAt)
{
    public static Descriptor ProfileDescriptor { get; } = new("profile", "Profile intervals")
    {
        Summary = "The interval holds the return values that the likelihood does not reject, with all other parameters fitted anew for "
            + "each. Nothing is resampled, and a wrong choice of distribution is not covered.",
        Source = $"{Literature.Coles}, chapter 2",
        Quantities = [],
    };

    /// <param name="rateOf">How often a year the value for a return period is passed.</param>
    public static Band Of(ProfileLikelihood profile, double confidence, Func<double, double> rateOf) =>
        new(confidence, years => profile.Lower(rateOf(years)), years => profile.Upper(rateOf(years)));

    /// <summary>An end that cannot be computed is NaN.</summary>
    public Bounded Around(double value, double years) =>
        new(value, Computable.OrNaN(() => LowerAt(years)), Computable.OrNaN(() => UpperAt(years)));
}
