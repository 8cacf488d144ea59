using WaveCluster.Metocean.Readers;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Simulators;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Runs one task. Whatever goes wrong in it fails that task alone, unless the machine is at fault.</summary>
internal sealed class TaskRunner(StudyPlan plan, SimulatorPrograms simulators, Splitting splitting)
{
    public StudyPlan Plan => plan;

    public StudyFile.Reader NewReader() => plan.File.NewReader();

    /// <exception cref="BlocksWantedException">The task needs blocks that are not in its history.</exception>
    public TaskResult Run(
        StudyFile.Reader reader, int task, IReadOnlyList<IReadOnlyList<UnitOutcome>> history, CancellationToken cancellation)
    {
        var (site, analysis, seed) = reader.Task(task, plan.UsesModel);
        if (analysis is null) return new Findings([]).ToResult(task);

        // Unless they are turned off, the first case has tables even in a large study, because the report draws them.
        var findings = new Findings([.. analysis.Rows()])
        {
            WantsTables = plan.WritesTables || (plan.Output.Tables is null && !reader.Steps.AsSpan().ContainsAnyExcept(0)),
        };
        try
        {
            var blocks = new BlockRunner(history, splitting, cancellation);
            var context = new TaskContext(Site.Of(site, plan.Cache), seed, blocks, plan.Cache, simulators, findings.WantsTables);
            analysis.Prepare(context)(context, findings);
            return findings.ToResult(task);
        }
        catch (Exception error) when (error is not (BlocksWantedException or OperationCanceledException) && !MachineFault.Caused(error))
        {
            // A library may have turned the cancellation into an exception of its own.
            cancellation.ThrowIfCancellationRequested();
            var expected = error is NotComputableException or InputException;
            return findings.ToFailure(
                task, expected ? error.Message : $"The calculation broke down: {error.Message} Check for extreme settings.");
        }
    }

    /// <summary>The result of a task whose unit failed.</summary>
    public TaskResult Fail(StudyFile.Reader reader, int task, string cause) =>
        new Findings([.. reader.Task(task, plan.UsesModel).Analysis?.Rows() ?? []]).ToFailure(task, cause);
}
