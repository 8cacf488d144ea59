using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report;

/// <summary>The report's words for methods and quantities.</summary>
internal static class Wording
{
    private const string SingleWave = "Single wave height";
    private const string Yao = "Yao (2014), Uncertainties in Predicted Extreme Wave Induced Platform Response";
    private const string Coles = "Coles (2001), An Introduction to Statistical Modeling of Extreme Values";

    /// <summary>The name of a method, what it does, and its source.</summary>
    public static string[] Method(string method) => method switch
    {
        "all_sea_states" =>
        [
            "All sea states",
            "The chance that a level is exceeded in each sea state is summed over the sea states of a year. The T-year value is the "
                + "level at which that sum is 1/T.",
            $"{Yao}, chapters 2, 3 and 6",
        ],
        "lifetime_maximum" =>
        [
            "Lifetime maximum",
            "The distributions of the largest value in each sea state of the design life are multiplied. The mode of the product is "
                + "the most probable largest value, and its tail gives the design value.",
            "Lee, On the Determination of Design Wave Height",
        ],
        "random_storm" =>
        [
            "Random storm",
            "Each storm's most probable largest response gets a Weibull distribution, and the ratio of its actual largest to that a "
                + "Gumbel. The two are combined with the rate of storms.",
            $"{Yao}, chapter 5",
        ],
        "storm_peaks" =>
        [
            "Storm peaks",
            "A distribution is fitted to the amounts by which the peaks of separate storms pass a threshold. The T-year value is "
                + "exceeded by one of the storms that T years are expected to bring.",
            $"{Coles}, chapters 4 and 5",
        ],
        "annual_maxima" =>
        [
            "Annual maxima",
            "A distribution is fitted to the largest value of each well-observed year. The T-year value is exceeded in a year with "
                + "probability 1/T, so below ten years it is a little lower than those of the other methods.",
            $"{Coles}, chapter 3",
        ],
        "contour" =>
        [
            "Environmental contour",
            "The joint model gives a curve of sea states that belong to one return period. With a response, the worst sea state on "
                + "it is found, and a high percentile there stands for the long-term value.",
            $"{Yao}, chapter 4; DNV-RP-C205, section 3",
        ],
        "encounter" =>
        [
            "Encounter probability",
            "The distribution and rate of storm peaks give the chance that a height is met in a design life. The first-order "
                + "reliability method adds the uncertainty of parameters that come from a short sample.",
            "Liu and Burcharth, Design Wave Height Related to Structure Lifetime",
        ],
        "design_wave" =>
        [
            "Design wave",
            "The height is that which one single wave exceeds in T years. Its periods follow from the limiting steepness and from "
                + "the mean period.",
            "Wang (2008), Discussion on the Parameters of Design Waves",
        ],
        "uncertainty" =>
        [
            "Intervals",
            "Whole years of a record, or the values of a list, are drawn with replacement, and the analysis is redone on each draw. "
                + "The interval comes from the spread of those results, and does not cover a wrong choice of distribution.",
            "Efron and Tibshirani (1993), An Introduction to the Bootstrap, chapter 13",
        ],
        _ =>
        [
            "Joint model",
            "Hs has one distribution, and the period another whose parameters are smooth functions of Hs. Parameters that the study "
                + "does not give are fitted to the site's data.",
            "DNV-RP-C205, section 3",
        ],
    };

    /// <summary>A task's method, with the settings that set it apart from others of its kind.</summary>
    public static string Variant(TaskView task)
    {
        var over = task.Setting("over") is { } states ? $"over the {(states == "scatter" ? "scatter diagram" : states)}" : null;
        var count = task.Setting("count") is "peaks" or "storms" ? $"counting {task.Setting("count")}" : null;
        var threshold = task.Setting("threshold") is { } level ? $"above {level} m" : null;
        string?[] parts = [Method(task.Method)[0], Term(task.Setting("kind") ?? task.Setting("distribution")), threshold, count, over];
        return string.Join(", ", parts.OfType<string>());
    }

    /// <summary>What a row is an estimate of, where it is one of the study's answers; otherwise null.</summary>
    public static string? Subject(TaskView task, string quantity) => quantity switch
    {
        "max_hs" => AnalysisKeys.Hs,
        _ when IsAnswer(quantity) => task.Response ?? (task.Method == "design_wave" ? SingleWave : $"of {task.Name}"),
        _ => null,
    };

    public static bool IsAnswer(string quantity) =>
        quantity is "return_value" or "max_hs" or "response_at_percentile" or "height" or "most_probable" or "design_value";

    public static string Title(TaskView task, string? subject) => subject switch
    {
        // A list may be of any quantity, such as water levels.
        AnalysisKeys.Hs when task.SiteSetting("peaks") is not null => "Peak value",
        AnalysisKeys.Hs when task.SiteSetting("annual_maxima") is not null => "Annual maximum",
        AnalysisKeys.Hs => "Significant wave height Hs",
        SingleWave => SingleWave,
        _ => $"Response {subject}".TrimEnd(),
    };

    public static string Quantity(string quantity) => quantity switch
    {
        "max_hs" => "Highest Hs on the contour",
        "hs_max" => "Highest Hs",
        "hs_mean" or "tp_mean" or "tz_mean" or "direction_mean" => $"Mean {Term(quantity[..^5])}",
        "most_probable" => "Most probable largest",
        "period_at_max_hs" => "Period at the highest Hs",
        "period_5" or "period_95" => $"Period, {quantity[7..]}%",
        "period_mean" => "Mean period",
        "long_term_value" => "Long-term value",
        "wiegel_period" => "Wiegel's period",
        _ => string.Join(' ', quantity.Split('_').Select(Term)) is var words ? char.ToUpperInvariant(words[0]) + words[1..] : "",
    };

    public static Cell Horizon(Row row) => (row.ReturnPeriod, row.DesignLife) switch
    {
        ({ } years, _) => new Cell(Digits.Years(years), "return period"),
        (_, { } life) => new Cell(Digits.Years(life), "design life"),
        _ => new Cell(""),
    };

    private static string? Term(string? key) => key switch
    {
        "hs" => "Hs",
        "tp" => "Tp",
        "tz" => "Tz",
        "gpd" => "generalised Pareto",
        "gumbel" => "Gumbel",
        "weibull2" => "Weibull",
        "gev" or "iform" or "isorm" or "rmse" => key.ToUpperInvariant(),
        _ => key?.Replace('_', ' '),
    };
}
