using WaveCluster.Work;

namespace WaveCluster.Studies.Tests;

/// <summary>How a study is cut into units, and for which workers.</summary>
public sealed class UnitTests
{
    [Theory]
    [InlineData("{method: all_sea_states, response: r, over: record}")]
    [InlineData("{method: all_sea_states, response: r, over: record, without_largest_storms: {count: 3, threshold: 6} }")]
    [InlineData("{method: lifetime_maximum, response: r, over: record, design_lives: [20, 50], probability: 0.01}")]
    public void A_costly_sum_is_split_into_blocks_and_gives_what_the_cheap_one_does_whole(string analysis)
    {
        using var cheap = Sum(CostlyResponse.Plain, analysis);
        using var costly = Sum(CostlyResponse.Padded, analysis);

        Assert.Single(Stages(cheap));
        Assert.True(Stages(costly)[1].Groups is [{ Kind: WorkerKind.SeaState, Count: >= 8 }]);
        Assert.Null(costly.Task("a").Failure);
        Assert.All(cheap.Task("a").Values.Zip(costly.Task("a").Values), pair => Near.Relative(pair.First, pair.Second, 1e-4));
        Assert.Equal(cheap.Task("a").Warnings.Select(caveat => caveat.Code), costly.Task("a").Warnings.Select(caveat => caveat.Code));
    }

    [Fact]
    public void A_split_sum_has_the_same_curve_and_map()
    {
        const string Analysis = "{method: all_sea_states, response: r, over: record}";
        using var cheap = Sum(CostlyResponse.Plain, Analysis);
        using var costly = Sum(CostlyResponse.Padded, Analysis);
        double[] Marked(Trial trial, string column) =>
            [.. trial.Column("a", "contributions", column).Where((_, row) => trial.Column("a", "contributions", "important")[row] == 1)];

        var levels = cheap.Column("a", "return_levels", "value").Zip(costly.Column("a", "return_levels", "value"));
        Assert.All(levels, pair => Near.Relative(pair.First, pair.Second, 3e-5));
        Assert.Equal(Marked(cheap, "hs"), Marked(costly, "hs"));
        Assert.Equal(Marked(cheap, "period"), Marked(costly, "period"));
        Assert.All(Marked(cheap, "share").Zip(Marked(costly, "share")), pair => Near.Relative(pair.First, pair.Second, 1e-3));
    }

    [Fact]
    public void The_check_of_a_model_against_a_very_long_record_is_split_too()
    {
        (string, string) record = ("long.csv", MadeRecord.Csv(years: 250, seed: 1));
        Trial Over(string source) => new(
            $$"""
            return_periods: 1
            site: {record: long.csv}
            responses: {r: {{CostlyResponse.Plain}} }
            analyses: {a: {method: all_sea_states, response: r, over: {{source}} } }
            """,
            record);
        using var ofModel = Over("model");
        using var ofRecord = Over("record");

        Assert.True(Stages(ofModel)[1].Groups is [{ Kind: WorkerKind.SeaState, Count: >= 8 }]);
        Near.Relative(ofRecord.Value("a", "return_value", 1), ofModel.Column("a", "model_against_data", "data")[1], 3e-5);
    }

    [Fact]
    public void A_costly_sum_whose_curve_has_steps_is_made_whole_after_all()
    {
        const string Analysis = "{method: all_sea_states, response: r, over: record}";
        using var cheap = Sum(CostlyResponse.Plain.Replace("0.1*hs", "0.0*hs", StringComparison.Ordinal), Analysis);
        using var costly = Sum(CostlyResponse.Padded.Replace("0.1*hs", "0.0*hs", StringComparison.Ordinal), Analysis);

        Assert.True(Stages(costly).Count > 1);
        Assert.Equal(cheap.Task("a").Values, costly.Task("a").Values);
    }

    [Fact]
    public void Cheap_tasks_of_different_kinds_never_share_a_unit()
    {
        using var trial = new Trial("""
            return_periods: 10
            sweep: {years: [10, 20, 30]}
            site: {peaks: peaks.csv, years: $years}
            analyses:
              fit: {method: storm_peaks, threshold: 4, distribution: exponential}
              wave: {method: design_wave, heights: {scale: 2, shape: 1}, mean_period: 8}
              life: {method: encounter, replicates: 10}
            """,
            ("peaks.csv", "hs\n" + string.Join('\n', Enumerable.Range(0, 30).Select(i => $"{4 + i * i / 200.0}"))));

        Assert.Equal(WorkerKinds.All, Stages(trial)[0].Groups.Select(group => group.Kind).Distinct());
        Assert.Equal(0, trial.Finished.FailedCases);
    }

    [Fact]
    public void A_study_of_storms_needs_no_other_kind_of_worker()
    {
        using var trial = new Trial("{return_periods: 10, site: {record: made.csv}, analyses: {a: {method: storm_peaks, threshold: 6}}}");

        Assert.All(Stages(trial).SelectMany(stage => stage.Groups), group => Assert.Equal(WorkerKind.Storm, group.Kind));
    }

    private static Trial Sum(string response, string analysis) => new($$"""
        return_periods: [1, 100]
        site: {record: made.csv}
        responses: {r: {{response}} }
        analyses: {a: {{analysis}} }
        """);

    private static List<Stage> Stages(Trial trial)
    {
        var study = trial.Load();
        var stages = new List<Stage>();
        for (var plan = study.Begin(default); plan is Stage next;)
        {
            stages.Add(next);
            var stage = study.Open(next.State);
            plan = stage.Combine([.. Enumerable.Range(0, next.Units).Select(unit => UnitOutcome.Of(stage, unit, default))], default);
        }

        return stages;
    }
}
