using WaveCluster.Statistics.Fits;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Sites;

/// <summary>The keys of a Weibull distribution that is given, fitted, or partly each.</summary>
internal static class WeibullKeys
{
    public static readonly Key<double> Location = new("location", Kinds.Number, "The location. Held where given.");
    public static readonly Key<double> Scale = new("scale", Kinds.Positive, "The scale. Held where given.");
    public static readonly Key<double> Shape = new("shape", Kinds.Between(0.05, 1000), "The shape. Held where given.");

    public static readonly Key<double> UpperTail =
        new("upper_tail", Kinds.Share, "The largest share of the points that least_squares uses.") { Default = "1" };

    public static readonly Kind<FitMethod> Methods =
        Kinds.Choice(("moments", FitMethod.Moments), ("least_squares", FitMethod.LeastSquares), ("mle", FitMethod.Mle));

    private static readonly Key<FitMethod> Fit = new("fit", Methods, "How the free parameters are fitted.") { Default = "moments" };

    public static IReadOnlyList<Key> All { get; } = [Fit, UpperTail, Location, Scale, Shape];

    /// <param name="location">Held where the section gives none.</param>
    public static WeibullFit Read(Section section, double? location = null)
    {
        var fit = new WeibullFit(
            section.Get(Fit), section.Optional(Location) ?? location, section.Optional(Scale), section.Optional(Shape));
        return fit.Method == FitMethod.LeastSquares ? fit with { UpperTail = section.Get(UpperTail) } : fit;
    }
}
