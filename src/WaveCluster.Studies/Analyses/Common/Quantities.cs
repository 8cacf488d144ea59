using WaveCluster.Results;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>The quantities that the rows of several methods have.</summary>
internal static class Quantities
{
    public static readonly Quantity ReturnValue = new("return_value", "Return value", Subject.Response, Role.Answer);

    public static readonly Quantity DesignValue =
        new("design_value", "Design value", Subject.Response, Role.Answer) { QualifiedBy = AnalysisKeys.Probability.Name };

    public static readonly Quantity EncounterProbability = new("encounter_probability", "Encounter probability", Subject.Number);
    public static readonly Quantity Threshold = new("threshold", "Threshold", Subjects.Hs);
    public static readonly Quantity YearsUsed = new("years_used", "Years used", Subject.Number, Role.Count);
    public static readonly Quantity Storms = new("storms", "Storms", Subject.Number, Role.Count);
    public static readonly Quantity StormsPerYear = new("storms_per_year", "Rate of storms", Subject.In("1/year"));
    public static readonly Quantity Location = new("location", "Location", Subject.Response);
    public static readonly Quantity Scale = new("scale", "Scale", Subject.Response);
    public static readonly Quantity Shape = new("shape", "Shape", Subject.Number);
}

/// <summary>The columns that the tables of several methods have.</summary>
internal static class Columns
{
    public static readonly Quantity ReturnPeriod = new("return_period", "Return period", Subject.Years);
    public static readonly Quantity DesignLife = new("design_life", "Design life", Subject.Years);
    public static readonly Quantity Value = new("value", "", Subject.Response);
    public static readonly Quantity Hs = new("hs", "", Subjects.Hs);
    public static readonly Quantity Tp = new("tp", "", Subjects.Tp);
    public static readonly Quantity Tz = new("tz", "", Subjects.Tz);
    public static readonly Quantity Period = new("period", "", Subject.Period);
    public static readonly Quantity Time = new("time", "", Subject.Time);
    public static readonly Quantity Year = new("year", "", Subject.CalendarYear);
    public static readonly Quantity Coverage = new("coverage", "Share observed", Subject.Number);
    public static readonly Quantity Share = new("share", "Share", Subject.Number);
    public static readonly Quantity Exceedance = new("exceedance", "Probability of exceedance", Subject.Number);
}
