using System.Text.Json.Nodes;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Sites;
using WaveCluster.Studies.Tests.Report;

namespace WaveCluster.Studies.Tests.Extending;

/// <summary>Rows may have coordinates beyond their return period and design life, and a method may declare its own.</summary>
public sealed class CoordinateTests
{
    private const string Study = """
        analyses:
          wave: {method: design_wave, heights: {scale: 0.5, shape: 1}, mean_period: 8, return_periods: [100]}
          flow: {method: profile}
        """;

    private static readonly Coordinate Depth = new("depth", "depth", Subject.Metres);
    private static readonly Quantity Speed = new("speed", "Speed", Subject.In("m/s"), Role.Answer);

    private static readonly Method Descriptor = new("profile", "Current profile")
    {
        Summary = "Made for a test.",
        Source = "None",
        Keys = [],
        Quantities = [Speed],
        Coordinates = [Depth, Coordinate.Month],
        Read = _ => new Profile(),
    };

    private static readonly StudyEngine Engine = new() { Methods = new Methods([.. Methods.BuiltIn.All, Descriptor]) };

    [Fact]
    public void Each_is_a_column_after_the_unit_that_is_empty_in_the_other_rows()
    {
        using var trial = new Trial(Study) { Engine = Engine };

        var lines = trial.Written("results.csv").TrimEnd().Split('\n');

        Assert.Equal("analysis,quantity,return_period,design_life,value,lower,upper,unit,month,depth", lines[0]);
        Assert.Matches(@"^wave,height,100,,[\d.]+,,,m,,$", lines[1]);
        Assert.Contains("flow,speed,,,0.1,,,m/s,1,10", lines);
        Assert.Contains("flow,speed,,,,,,m/s,3,20", lines);
    }

    [Fact]
    public void A_study_whose_rows_have_none_gets_no_column_and_may_use_the_name_for_an_axis()
    {
        using var trial = new Trial("""
            sweep: {depth: [1, 2]}
            analyses: {wave: {method: design_wave, heights: {scale: $depth, shape: 1}, mean_period: 8, return_periods: [100]}}
            """)
        {
            Engine = Engine,
        };

        Assert.StartsWith("depth,analysis,quantity,return_period,design_life,value,lower,upper,unit\n", trial.Written("results.csv"));
    }

    [Fact]
    public void An_axis_with_the_name_of_a_coordinate_in_use_is_an_input_error()
    {
        using var trial = new Trial($"sweep: {{month: [1, 2]}}\n{Study.Replace("scale: 0.5", "scale: $month")}") { Engine = Engine };

        Assert.Matches("^1: .*'month'", Assert.Single(trial.Faults));
    }

    [Fact]
    public void A_warning_or_a_failure_at_one_place_marks_its_values_and_no_others()
    {
        using var trial = new Trial(Study) { Engine = Engine };

        var report = Written.Of(trial).MarkedText;
        var printed = trial.Printed();
        var answers = Sheets.Records(Sheets.Of(trial)["answers"]).FindAll(row => "flow".Equals(row["analysis"]));
        var json = JsonNode.Parse(trial.Written("results.json"))!;

        Assert.Contains("Analysis January March flow: depth 10 m Current profile 0.100 0.300[2] flow: depth 20 m 0.0500 –[1][2]", report);
        Assert.Contains("flow speed depth=10 month=1 0.100 m/s\n", printed);
        Assert.Contains("flow speed depth=10 month=3 0.300 m/s thin_month\n", printed);
        Assert.Equal(["", "", "thin_month", "thin_month, failed"], answers.Select(row => $"{row["see"]}"));
        Assert.Contains(json["warnings"]!.AsArray(), warning => warning!["at"]?.ToJsonString() == """[{"month":3}]""");
    }

    private sealed record Profile : SimpleAnalysis
    {
        private static readonly double[] Months = [1, 3];
        private static readonly double[] Depths = [10, 20];

        public override IEnumerable<Row> Rows() => Row.AtEach(Coordinate.Month, Months, Row.AtEach(Depth, Depths, Row.Of(Speed)));

        protected override double Seconds(SiteSettings site) => 0;

        protected override void Estimate(TaskContext sample, Findings findings)
        {
            var january = findings.At(Coordinate.Month, 1);
            january.At(Depth, 10).Set(Speed, 0.1);
            january.At(Depth, 20).Set(Speed, 0.05);

            var march = findings.At(Coordinate.Month, 3);
            march.Warn("thin_month", "March has few data.", "Use a longer record.");
            march.At(Depth, 10).Set(Speed, 0.3);
            march.At(Depth, 20).Fail("No meter was this deep.");
        }
    }
}
