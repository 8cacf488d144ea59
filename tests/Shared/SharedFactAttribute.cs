namespace WaveCluster.Testing;

/// <summary>A test that reads the real data in <c>../shared</c>, and skips where that is absent.</summary>
internal sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = SkipReason;

    public static string? SkipReason =>
        Directory.Exists(Repository.Shared("data")) ? null : "Needs the real data in ../shared, which is not part of the repository.";
}

/// <inheritdoc cref="SharedFactAttribute"/>
internal sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = SharedFactAttribute.SkipReason;
}
