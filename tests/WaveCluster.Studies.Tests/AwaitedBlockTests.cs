using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Sites;
using WaveCluster.Studies.Stored;
using WaveCluster.Work;

namespace WaveCluster.Studies.Tests;

/// <summary>A task that awaits blocks goes on where it stopped. Only a process that has not seen it runs it from its start.</summary>
public sealed class AwaitedBlockTests
{
    private const string Study = "analyses: {a: {method: two_rounds}}";

    private static readonly Quantity Total = new("total", "Total", Subject.Number, Role.Answer);

    private readonly List<string> steps = [];

    [Fact]
    public void In_one_process_each_step_of_the_task_runs_once()
    {
        using var trial = new Trial(Study) { Engine = Engine() };

        Assert.Equal(24, trial.Value("a", "total"));
        Assert.Equal(["start", "between", "end"], steps);
    }

    [Fact]
    public void Another_process_runs_it_again_with_the_journalled_blocks_and_gets_the_same_bytes()
    {
        using var trial = new Trial(Study) { Engine = Engine() };

        var elsewhere = RunEachUnitInANewProcess(trial);

        Assert.True(steps.Count(step => step == "start") > 1);
        Assert.Single(steps, "end");
        Assert.Equal(trial.Finished.Artifact, elsewhere.Artifact);
    }

    [Fact]
    public void So_it_is_with_the_rounds_of_a_sector_under_norsoks_rule_with_intervals()
    {
        using var trial = new Trial("""
            return_periods: [10]
            site: {record: made.csv, sector: [225, 315], sector_rule: norsok}
            responses: {wave: {type: wave_height}}
            analyses:
              storm: {method: random_storm, response: wave, threshold: 6, uncertainty: {replicates: 10}}
            """);

        var elsewhere = RunEachUnitInANewProcess(trial);

        Assert.Null(StoredResults.Read(elsewhere.Content).Tasks[^1].Failure);
        Assert.Equal(trial.Finished.Artifact, elsewhere.Artifact);
    }

    [Fact]
    public void And_with_the_rounds_of_each_group_also_where_one_fails()
    {
        using var trial = new Trial("""
            return_periods: [10]
            site: {record: made.csv, months: [1, 7]}
            analyses:
              peaks: {method: storm_peaks, threshold: 6.5, distribution: exponential, by: month, uncertainty: {replicates: 10}}
            """);

        Assert.StartsWith("July: Too little data", trial.Warning("peaks", "group_without_value"));
        Assert.Equal(trial.Finished.Artifact, RunEachUnitInANewProcess(trial).Artifact);
    }

    /// <summary>A study that is opened anew has nothing in memory but what a stage's state holds.</summary>
    private static Finished RunEachUnitInANewProcess(Trial trial)
    {
        var plan = trial.Load().Begin(default);
        while (plan is Stage next)
        {
            var outcomes = Enumerable.Range(0, next.Units).Select(unit => UnitOutcome.Of(trial.Load().Open(next.State), unit, default));
            plan = trial.Load().Open(next.State).Combine([.. outcomes], default);
        }

        return (Finished)plan;
    }

    private StudyEngine Engine()
    {
        var method = new Method("two_rounds", "Two rounds")
        {
            Summary = "Made for a test.",
            Source = "None",
            Keys = [],
            Quantities = [Total],
            Read = _ => new TwoRounds(steps),
        };
        return new StudyEngine { Methods = new Methods([method]) };
    }

    /// <summary>Its second round of blocks needs the sum of the first.</summary>
    private sealed record TwoRounds(List<string> Steps) : Analysis
    {
        private const int Items = 4;
        private const double SecondsEach = 10;

        public override IEnumerable<Row> Rows() => Row.Of(Total);

        public override async Task<Estimator> PrepareAsync(TaskContext context)
        {
            Steps.Add("start");
            var first = await SumAsync(context, item => item);
            Steps.Add("between");
            var second = await SumAsync(context, _ => first);
            Steps.Add("end");
            return await Prepared((_, findings) => findings.Set(Total, second));
        }

        protected override double Seconds(SiteSettings site) => 2 * Items * SecondsEach;

        private static async Task<double> SumAsync(TaskContext context, Func<int, double> term)
        {
            var blocks = Execution.Blocks.Over(WorkerKind.Storm, Items, size: 1, SecondsEach, (start, _, _) => [term(start)]);
            var sums = await context.Blocks.RunAsync(blocks);
            return sums.Sum(sum => sum[0]);
        }
    }
}
