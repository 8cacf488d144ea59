namespace WaveCluster.Work;

/// <summary>
/// A study as the runtime sees it: a chain of stages, each a number of independent units.
/// Every member is a pure function of the job and its arguments, and may be called from many threads at once.
/// </summary>
public interface IJob
{
    /// <summary>A hash of the settings, the inputs and the engine version: 16 lower-case hexadecimal digits.</summary>
    string Id { get; }

    /// <summary>What the user called it. Any text.</summary>
    string Name { get; }

    /// <summary>Plans the first stage. It may take as long as a unit, so the runtime treats it as one.</summary>
    Plan Begin(CancellationToken cancellation);

    /// <summary>Rebuilds a stage, on any node, from its <see cref="Stage.State"/>. Worth caching.</summary>
    IStage Open(byte[] state);

    /// <summary>
    /// The same from a seekable stream, for a job whose states may be too large for one array. Executors call this one, and may close
    /// the stream when it returns.
    /// </summary>
    IStage Open(Stream state) => Open(ChunkedBytes.Read(state).ToArray());
}

/// <summary>The work of one <see cref="Stage"/>.</summary>
public interface IStage
{
    /// <summary>Runs one unit and gives its partial result. <see cref="UnitOutcome.Of"/> says what an exception means.</summary>
    byte[] Run(int unit, CancellationToken cancellation);

    /// <summary>
    /// Where set, names all that the unit's result depends on. An executor may keep that result apart from any job, and use it in
    /// place of running a unit with the same key.
    /// </summary>
    ContentHash? KeyOf(int unit) => null;

    /// <summary>Combines the outcomes of all units, in index order. The runtime treats it as a unit too.</summary>
    /// <param name="outcomes">Taking one may read it from storage. An exception from that must be let through.</param>
    Plan Combine(IReadOnlyList<UnitOutcome> outcomes, CancellationToken cancellation);
}
