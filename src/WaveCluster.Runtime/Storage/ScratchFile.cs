namespace WaveCluster.Runtime.Storage;

public static class ScratchFile
{
    /// <summary>A file that only this stream can reach, and that is gone when it is closed or the process is killed.</summary>
    public static FileStream Create()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return file;
    }
}
