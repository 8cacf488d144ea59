namespace WaveCluster.StudyFiles.Inputs;

/// <summary>Files that are read as one. Lists of the same files are equal.</summary>
internal sealed record InputList(IReadOnlyList<Input> Files)
{
    public bool Equals(InputList? other) => other is not null && Files.SequenceEqual(other.Files);

    public override int GetHashCode() => HashCode.Combine(Files.Count, Files[0]);
}
