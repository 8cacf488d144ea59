namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>A test that needs PostgreSQL. Without it the test is skipped, except in CI, where it fails.</summary>
internal class PostgresFactAttribute : FactAttribute
{
    public PostgresFactAttribute() => SkipUnless(Postgres.Programs is not null, "Needs PostgreSQL's server programs (initdb, pg_ctl).");

    protected void SkipUnless(bool isPossible, string reason)
    {
        if (!isPossible && Environment.GetEnvironmentVariable("CI") != "true")
            Skip = reason;
    }
}

/// <summary>A test that needs network namespaces too.</summary>
internal sealed class NamespaceFactAttribute : PostgresFactAttribute
{
    public NamespaceFactAttribute() => SkipUnless(Network.IsPossible, "Needs iproute2 and the right to make network namespaces.");
}

/// <summary>A test that takes too long for CI.</summary>
internal sealed class SoakFactAttribute : FactAttribute
{
    private const string Variable = "WAVECLUSTER_SOAK_SEED";

    public SoakFactAttribute() =>
        Skip = Environment.GetEnvironmentVariable(Variable) is null ? $"Runs only where {Variable} is set." : null;

    public static int Seed => int.Parse(Environment.GetEnvironmentVariable(Variable)!, provider: null);
}
