using WaveCluster.Work;

namespace WaveCluster.Studies.Folders;

/// <summary>A file that WaveCluster wrote.</summary>
/// <param name="Name">Relative to its folder, with forward slashes.</param>
/// <param name="Hash">Null where release 1 wrote it, which kept none.</param>
internal sealed record WrittenFile(string Name, ContentHash? Hash);
