namespace WaveCluster.Cli.Tests.Processes;

/// <summary>Tests whose processes use every core run one at a time.</summary>
[CollectionDefinition(nameof(BusyCores), DisableParallelization = true)]
public sealed class BusyCores;
