using WaveCluster.Statistics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Tests;

/// <summary>A cancellation, a lack of memory and a bad disk stop a unit, and leave nothing behind that a later attempt would use.</summary>
public sealed class MachineFaultTests
{
    private const string Fitted = "{return_periods: 10, site: {record: made.csv}, analyses: {a: {method: contour}}}";

    [Theory]
    [InlineData("simulated storms")]
    [InlineData("contours")]
    [InlineData("design lives")]
    public async Task A_unit_of_many_minutes_stops_when_it_is_cancelled(string name)
    {
        using var trial = new Trial(SlowStudies.All[name]);
        var study = trial.Load();

        var stopped = Task.Factory.StartNew(() => SlowStudies.Cancel(study, TimeSpan.FromSeconds(1)), TaskCreationOptions.LongRunning);

        Assert.NotNull(await stopped.WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public void A_fit_that_was_cancelled_is_made_anew_by_the_next_unit()
    {
        using var trial = new Trial(Fitted);
        var study = trial.Load();
        var settings = study.Plan.File.NewReader().Task(0, study.Plan.Uses)!.Site;

        using (Cancellation.Watch(new CancellationToken(canceled: true)))
            Assert.Throws<OperationCanceledException>(() => Sites.Site.Of(settings, study.Plan.Cache).Model);

        Assert.Equal(trial.Finished.Artifact, SequentialExecutor.Run(study).Artifact);
    }

    [Theory]
    [InlineData(typeof(IOException))]
    [InlineData(typeof(FileNotFoundException))]
    [InlineData(typeof(InsufficientMemoryException))]
    public void A_fault_while_a_worker_reads_the_data_is_no_result_and_is_not_remembered(Type fault)
    {
        using var trial = new Trial(Fitted);
        var loaded = trial.Load();
        var disk = new FailingSource(loaded.Contents);
        var job = new StudyEngine().Open(loaded.Package, disk);

        disk.Fault = (Exception)Activator.CreateInstance(fault)!;
        var error = Assert.ThrowsAny<Exception>(() => SequentialExecutor.Run(job));
        disk.Fault = null;

        Assert.True(MachineFault.Caused(error));
        Assert.Equal(trial.Finished.Artifact, SequentialExecutor.Run(job).Artifact);
    }

    private sealed class FailingSource(IContentSource inner) : IContentSource
    {
        public Exception? Fault { get; set; }

        public Stream Open(ContentHash hash) => Fault is null ? inner.Open(hash) : throw Fault;
    }
}
