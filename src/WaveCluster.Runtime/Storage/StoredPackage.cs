using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>A study's input files in the blob store, with one more blob that lists them.</summary>
internal sealed class StoredPackage(IBlobStore store, string submissionId) : IContentSource
{
    private const byte ListFormat = 1;

    public Stream Open(ContentHash hash) => store.OpenChecked(BlobGroup.Inputs(submissionId), hash);

    /// <summary>Stores the files and their list, and gives the list's hash.</summary>
    public string Save(JobPackage package, IContentSource contents)
    {
        foreach (var hash in package.Entries.Select(entry => entry.Hash).Distinct())
        {
            using var content = contents.Open(hash);
            store.Put(BlobGroup.Inputs(submissionId), hash, content);
        }

        var list = new MemoryStream();
        using var writer = new BinaryWriter(list);
        writer.Write(ListFormat);
        writer.Write(package.Entries.Count);
        foreach (var entry in package.Entries)
        {
            writer.Write(entry.Name);
            writer.Write(entry.Hash.Hex);
        }

        return store.Put(BlobGroup.Inputs(submissionId), list.ToArray());
    }

    public JobPackage Load(string listHash)
    {
        using var reader = new BinaryReader(new MemoryStream(store.Read(BlobGroup.Inputs(submissionId), listHash)));
        if (reader.ReadByte() != ListFormat)
            throw new InvalidDataException("The study was stored by a later version of WaveCluster.");

        var entries = new PackageEntry[reader.ReadInt32()];
        for (var i = 0; i < entries.Length; i++)
            entries[i] = new PackageEntry(reader.ReadString(), new ContentHash(reader.ReadString()));
        return new JobPackage(entries);
    }
}
