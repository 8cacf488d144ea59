using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Models;
using WaveCluster.Statistics.Fits;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Sites;

/// <summary>The keys under <c>site.model</c>.</summary>
internal static class ModelKeys
{
    private static readonly Key<double> Exponent = new("exponent", Kinds.Positive, "Held where given.");
    private static readonly Key<double> LogMean = new("log_mean", Kinds.Number, "The mean of ln Hs in the body. Held where given.");
    private static readonly Key<double> LogSd =
        new("log_sd", Kinds.Positive, "The standard deviation of ln Hs in the body. Held where given.");
    private static readonly Key<double> Transition =
        new("transition", Kinds.Positive, "The Hs at which the tail starts. Held where given.");

    private static readonly Key<MarginalForm> Hs = new(
        "hs",
        new TaggedKeyMap<MarginalForm>(
            "distribution",
            "weibull3",
            ("weibull3", () => new(WeibullKeys.All, hs => new WeibullMarginal(WeibullKeys.Read(hs)))),
            ("weibull2", () => new(WeibullKeys.All, hs => new WeibullMarginal(WeibullKeys.Read(hs, location: 0)))),
            ("exponentiated_weibull", () => new([WeibullKeys.Scale, WeibullKeys.Shape, Exponent], hs =>
                new ExponentiatedWeibullMarginal(
                    new(hs.Optional(WeibullKeys.Scale), hs.Optional(WeibullKeys.Shape), hs.Optional(Exponent))))),
            ("lognormal_weibull", () => new([LogMean, LogSd, Transition], hs =>
                new LognormalWeibullMarginal(new(hs.Optional(LogMean), hs.Optional(LogSd), hs.Optional(Transition)))))),
        "The distribution of Hs. A parameter that is given is held, and the others are fitted.")
    { Default = "{}" };

    private static readonly LognormalPeriodForm Lognormal = new();
    private static readonly WeibullPeriodForm Weibull = new();
    private static readonly Key<CurveFit> Mean = Curve("mean", 'a', Lognormal.Mean, "The mean of ln T: a0 + a1·h^a2.");
    private static readonly Key<CurveFit> Sd = Curve("sd", 'b', Lognormal.Spread, "The standard deviation of ln T: b0 + b1·exp(b2·h).");
    private static readonly Key<CurveFit> Variance = Curve("variance", 'b', Lognormal.Spread, "The variance of ln T: b0 + b1·exp(b2·h).");
    private static readonly Key<CurveFit> Scale = Curve("scale", 'b', Weibull.Scale, "The scale: b0 + b1·exp(b2·h).");
    private static readonly Key<CurveFit> Shape = Curve("shape", 'b', Weibull.Shape, "The shape: b0 + b1·exp(b2·h).");

    private static readonly Key<double> ClassWidth =
        new("class_width", Kinds.Between(0.01, 10), "Of the classes of Hs in which a record's periods are fitted.") { Default = "0.5" };

    private static readonly Key<bool> Weights =
        new(
            "weights",
            Kinds.Choice(("equal", false), ("count", true)),
            "How the classes weigh in the fit of the curves.")
        { Default = "equal" };

    private static readonly Key<ClassFit> ClassFitKey = new(
        "class_fit",
        Kinds.Choice(("log_moments", ClassFit.LogMoments), ("moments", ClassFit.Moments), ("least_squares", ClassFit.LeastSquares)),
        "How each class gets its lognormal parameters.")
    { Default = "log_moments" };

    private static readonly Kind<PeriodForm> Period = new TaggedKeyMap<PeriodForm>(
        "distribution",
        "lognormal",
        ("lognormal", () => new([Mean, Sd, Variance, ClassWidth, Weights, ClassFitKey], period => Classed(period, ReadLognormal(period)))),
        ("weibull2", () => new([Scale, Shape, ClassWidth, Weights], period =>
            Classed(period, Weibull with { Scale = period.Get(Scale), Shape = period.Get(Shape) }))));

    private static readonly Key<PeriodForm> Tp = new("tp", Period, "The distribution of Tp given Hs.");
    private static readonly Key<PeriodForm> Tz = new("tz", Period, "The distribution of Tz given Hs.");

    public static Kind<ModelSettings> Model { get; } =
        new KeyMap<ModelSettings>([Hs, Tp, Tz], model => (model.Find(Tp), model.Find(Tz)) switch
    {
        ({ } tp, null) => new ModelSettings(model.Get(Hs), tp, PeriodKind.Tp),
        (null, { } tz) => new ModelSettings(model.Get(Hs), tz, PeriodKind.Tz),
        (null, null) => ModelSettings.Default with { Hs = model.Get(Hs) },
        _ => throw model.Fault(Tz, "The model has both 'tp' and 'tz'.", "Keep one; 'tz_over_tp' gives the other."),
    }).Or("recommended", ModelSettings.Recommended);

    private static LognormalPeriodForm ReadLognormal(Section period) => period.Has(Sd) && period.Has(Variance)
        ? throw period.Fault(Variance, "The period has both 'sd' and 'variance'.", "Keep one.")
        : new LognormalPeriodForm
        {
            Mean = period.Get(Mean),
            Spread = period.Get(period.Has(Variance) ? Variance : Sd),
            SpreadIsVariance = period.Has(Variance),
            ClassFit = period.Get(ClassFitKey),
        };

    private static PeriodForm Classed(Section period, PeriodForm form) =>
        form with { ClassWidth = period.Get(ClassWidth), WeighByCount = period.Get(Weights) };

    private static Key<CurveFit> Curve(string name, char letter, CurveFit free, string help)
    {
        // A spread or a Weibull parameter must stay positive; the mean of a logarithm need not.
        var kind = free.Form == CurveForm.Power ? Kinds.Number : Kinds.NotNegative;
        Key<double>[] keys =
        [
            .. Enumerable.Range(0, 3).Select(i =>
                new Key<double>($"{letter}{i}", i < 2 ? kind : Kinds.Between(-10, 10), "Held where given.")),
        ];
        CurveFit Read(Section curve) =>
            free with { Offset = curve.Optional(keys[0]), Factor = curve.Optional(keys[1]), Rate = curve.Optional(keys[2]) };
        return new Key<CurveFit>(name, new KeyMap<CurveFit>(keys, Read), help) { Default = "{}" };
    }
}
