using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Simulators;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Responses;

/// <summary>A response from the user's own program. <see cref="Modifiers.Simulated"/> replaces it by the table that its runs give.</summary>
/// <param name="Id">The simulator's name, with "@" and its version where one is stated.</param>
internal sealed record SimulatorSettings(
    string Id, string? Output, double Direction, double Hours, int MostRuns, double Precision, bool IsUniform, TimeSpan TimeLimit,
    int Retries)
    : ResponseSettings
{
    private static readonly Key<string> NameKey =
        new("simulator", Kinds.Text, "The name under which the program is listed on the nodes.") { Required = true };
    private static readonly Key<string> Version =
        new("version", Kinds.Text, "Change it whenever the program's results change, here and in the listing.");
    private static readonly Key<string> OutputKey = new("output", Kinds.Text, "Which response, where the program prints several by name.");
    private static readonly Key<double> DirectionKey =
        new("direction", Kinds.Between(0, 360), "The direction of the waves in every run.") { Default = "0" };
    private static readonly Key<int> Runs = new("max_runs", Kinds.Whole(10, 100_000), "The budget.") { Default = "2000" };

    private static readonly Key<double> PrecisionKey = new(
        "precision", Kinds.Between(0, 1), "Stops early when the 90% interval is within this share of the return values.")
    { Default = "0.01" };

    private static readonly Key<bool> Grid = new(
        "grid", Kinds.Choice(("adaptive", false), ("uniform", true)), "Whether runs go where they help most, or evenly to every cell.")
    { Default = "adaptive" };

    private static readonly Key<double> Limit =
        new("time_limit_seconds", Kinds.Between(0.1, 604_800), "For one attempt at one run.") { Default = "3600" };
    private static readonly Key<int> RetriesKey =
        new("retries", Kinds.Whole(0, 10), "Further attempts at a run that fails.") { Default = "2" };

    public override Law Law => Law.Gumbel;

    public static KeyMap<ResponseSettings> Keys() => ResponseTypes.KeysOf(
        [NameKey, Version, OutputKey, DirectionKey, ResponseTypes.Hours, Runs, PrecisionKey, Grid, Limit, RetriesKey], keys =>
        {
            var id = keys.Find(Version) is { } version ? $"{keys.Get(NameKey)}@{version}" : keys.Get(NameKey);
            return !SimulatorPrograms.IsId(id)
                ? throw keys.Fault(
                    NameKey,
                    $"'{id}' is not the name of a simulator.",
                    "Use letters, digits, '.', '-' and '_'. The program itself is listed by --simulator.")
                : new SimulatorSettings(
                    id, keys.Find(OutputKey), keys.Get(DirectionKey), keys.Get(ResponseTypes.Hours), keys.Get(Runs), keys.Get(PrecisionKey),
                    keys.Get(Grid),
                    TimeSpan.FromSeconds(keys.Get(Limit)), keys.Get(RetriesKey));
        });

    /// <summary>Every run has a seed of its own, so that the errors of cells are independent.</summary>
    public SimulatorRequest Request(SimulatorRun run, int studySeed) => new(
        Id,
        run.Cell.Hs,
        run.Cell.Tp,
        Direction,
        Hours * Metocean.Conventions.SecondsPerHour,
        1 + new KeyedRandom(studySeed, "simulator", run.Cell.Row * 10_000L + run.Cell.Column, run.Number).NextIndex(int.MaxValue - 1));

    protected override Response Exact(TaskContext context) =>
        throw new InvalidOperationException("A simulator is used through its fitted table.");
}
