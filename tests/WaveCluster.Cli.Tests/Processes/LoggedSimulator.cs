namespace WaveCluster.Cli.Tests.Processes;

/// <summary>A simulator that logs each run as it starts, and hangs in every run after the 60th until it is released.</summary>
internal sealed class LoggedSimulator : IDisposable
{
    private readonly TempFolder folder = new();

    public LoggedSimulator() => Listing = "logged=sh " + folder.Write("logged.sh", $$"""
        cd '{{folder.Root}}'
        read -r request
        echo "$request" >> started
        if [ ! -e released ] && [ "$(wc -l < started)" -gt 60 ]; then sleep 600 & echo $! >> hanging; wait; exit 1; fi
        echo "$request" | awk -F'[:,}]' '{ print 2 * $2 - 0.2 * $2 * log(-log($10 / 2147483648)) }'
        """);

    public string Listing { get; }

    public string[] Started => Lines("started");

    /// <summary>The ids of the hanging runs' own children.</summary>
    public string[] Hanging => Lines("hanging");

    public string PathOf(string name) => folder.PathOf(name);

    public string Study(int returnPeriod) => folder.Write($"study-{returnPeriod}.yaml", $$"""
        return_periods: {{returnPeriod}}
        site: {scatter: '{{Repository.PathOf("config/studies/data/north-atlantic.csv")}}'}
        responses: {load: {type: simulator, simulator: logged, max_runs: 200} }
        analyses: {load: {method: all_sea_states, response: load, over: scatter, uncertainty: {replicates: 20} } }
        """);

    public void Release() => folder.Write("released", "");

    public Task NoneHangsAsync() => Task.WhenAll(Hanging.Select(ProcessState.EndedAsync));

    public void Dispose() => folder.Dispose();

    private string[] Lines(string name) => File.Exists(folder.PathOf(name)) ? File.ReadAllLines(folder.PathOf(name)) : [];
}
