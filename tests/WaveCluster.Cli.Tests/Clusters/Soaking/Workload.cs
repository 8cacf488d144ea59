using WaveCluster.Client;

namespace WaveCluster.Cli.Tests.Clusters.Soaking;

/// <summary>Keeps the cluster at work: it follows the studies, resumes those that crashes fail, and replaces those that finish.</summary>
internal sealed class Workload(TestCluster cluster, Supervisor supervisor, WaitingSimulator simulator, SoakTally tally) : IDisposable
{
    /// <summary>With two, the simulator runs for one while the other is planned or combined.</summary>
    private const int StudiesAtOnce = 2;

    /// <summary>A study that has done so many units is past its first stage, in which it has units of every kind.</summary>
    private const int UnitsOfFirstStage = 6;

    /// <summary>What a study's failure says where one unit was under way at three crashes in a row.</summary>
    private const string LostThreeTimes = "Its node was lost each time";

    private static readonly string[] BriefKinds = ["storm", "replicate"];

    private readonly List<SoakStudy> studies = [];
    private int submitted;
    private int unitsOfFinished;

    /// <summary>The units of all studies so far that the cluster has acknowledged.</summary>
    public int UnitsDone => unitsOfFinished + studies.Sum(study => study.Acknowledged);

    /// <summary>Waits until the cluster is whole, has done more work, and has a run of the simulator under way.</summary>
    public async Task<ClusterStatus> UntilAtWorkAsync()
    {
        await TendAsync(StudiesAtOnce);
        var before = UnitsDone;
        return await Eventually.GetAsync(
            "work goes on, with the simulator",
            () => TendAsync(StudiesAtOnce),
            status => UnitsDone > before && simulator.IsUnderWay && IsNewestInPlay(status));
    }

    /// <summary>Lets the studies finish, and compares them.</summary>
    public Task FinishAsync()
    {
        simulator.Hurry();
        return Eventually.GetAsync("the last studies finish", () => TendAsync(wanted: 0), _ => studies.Count == 0);
    }

    public void Dispose() => studies.ForEach(study => study.Dispose());

    /// <summary>Storm and replicate units are soon over, so the first fault in each study waits for one of them, by turns.</summary>
    private bool IsNewestInPlay(ClusterStatus status)
    {
        var newest = studies[^1].FollowIn(status);
        var wanted = BriefKinds[submitted % BriefKinds.Length];
        return newest.UnitsDone >= UnitsOfFirstStage || newest.Kinds.Any(units => units.Kind == wanted && units.Running > 0);
    }

    /// <summary>Gives the status of a whole cluster on which the wanted number of studies run, or more.</summary>
    private async Task<ClusterStatus> TendAsync(int wanted)
    {
        while (true)
        {
            var status = await supervisor.UntilWholeAsync();
            var stopped = studies.FindAll(study => study.FollowIn(status).State != StudyStates.Running);
            if (stopped.Count == 0 && studies.Count >= wanted)
                return status;

            foreach (var study in stopped)
            {
                var info = study.FollowIn(status);
                await (info.State == StudyStates.Finished ? RetireAsync(study, info) : ResumeAsync(info));
            }

            if (studies.Count < wanted)
                await SubmitAsync();
        }
    }

    private async Task SubmitAsync()
    {
        submitted++;
        var path = SoakStudy.Write(cluster.Studies, submitted);
        var id = await supervisor.AskAsync("submit", path);
        studies.Add(new SoakStudy(id.Trim(), path, simulator));
    }

    private async Task ResumeAsync(StudyInfo info)
    {
        Assert.Contains(LostThreeTimes, info.Failure);
        await supervisor.AskAsync("resume", info.Id);
        tally.CountResume(info);
    }

    private async Task RetireAsync(SoakStudy study, StudyInfo info)
    {
        await study.CompareAsync(supervisor);
        await supervisor.AskAsync("delete", study.Id);
        tally.CountCompared(info);
        unitsOfFinished += study.Acknowledged;
        studies.Remove(study);
        study.Dispose();
    }
}
