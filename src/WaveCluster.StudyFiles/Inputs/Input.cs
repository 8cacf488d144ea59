using WaveCluster.Metocean.Readers;
using WaveCluster.Work;

namespace WaveCluster.StudyFiles.Inputs;

/// <summary>A data file of a study.</summary>
/// <param name="Name">Its path as the study gives it, with any glob expanded.</param>
internal sealed record Input(string Name, ContentHash Hash, IContentSource Contents)
{
    private readonly Lazy<long> bytes = new(
        () =>
        {
            using var stream = Contents.Open(Hash);
            return stream.Length;
        },
        LazyThreadSafetyMode.PublicationOnly);

    public long Bytes => bytes.Value;

    public InputFile File => new(Name, () => Contents.Open(Hash));

    public bool Equals(Input? other) => other is not null && Name == other.Name && Hash == other.Hash;

    public override int GetHashCode() => Hash.GetHashCode();
}
