namespace WaveCluster.Node.Api;

/// <summary>Keeps the result files of the studies that were asked for last, so that each study's are built once.</summary>
/// <param name="mostStudies">The least recently used are dropped past this many, or past <paramref name="mostBytes"/>.</param>
internal sealed class ResultCache(int mostStudies = 16, long mostBytes = 4L << 30) : IDisposable
{
    /// <summary>The most recently used comes last.</summary>
    private readonly List<Entry> entries = [];

    /// <summary>Lends a study's files for one request. Requests that come while they are being built share that build.</summary>
    /// <param name="finishedAt">Tells a study from the same one deleted and run again, when its simulator may have been mended.</param>
    public async Task UseAsync(string id, DateTimeOffset finishedAt, Func<Task<ResultBundle>> build, Func<ResultBundle, Task> use)
    {
        var entry = Borrow(id, finishedAt, build);
        try
        {
            await use(await entry.Bundle);
        }
        finally
        {
            GiveBack(entry);
        }
    }

    public void Forget(string id) => Drop(entry => entry.Id == id);

    public void Dispose() => Drop(_ => true);

    private Entry Borrow(string id, DateTimeOffset finishedAt, Func<Task<ResultBundle>> build)
    {
        lock (entries)
        {
            var entry = entries.Find(each => each.Id == id && each.FinishedAt == finishedAt) ?? new Entry(id, finishedAt, Task.Run(build));
            entries.Remove(entry);
            entries.Add(entry);
            entry.Users++;
            return entry;
        }
    }

    private void GiveBack(Entry entry)
    {
        lock (entries)
        {
            entry.Users--;
            if (!entry.Bundle.IsCompletedSuccessfully)
                entries.Remove(entry);
            CloseIfDropped(entry);

            // The newest stays however large it is, or it would be built anew for each of its files.
            while (entries.Count > 1 && (entries.Count > mostStudies || entries.Sum(each => each.Bytes) > mostBytes))
            {
                var oldest = entries[0];
                Drop(each => each == oldest);
            }
        }
    }

    private void Drop(Predicate<Entry> isUnwanted)
    {
        lock (entries)
        {
            var dropped = entries.FindAll(isUnwanted);
            entries.RemoveAll(isUnwanted);
            dropped.ForEach(CloseIfDropped);
        }
    }

    private void CloseIfDropped(Entry entry)
    {
        if (entry.Users == 0 && !entries.Contains(entry) && entry.Bundle.IsCompletedSuccessfully)
            entry.Bundle.Result.Dispose();
    }

    private sealed class Entry(string id, DateTimeOffset finishedAt, Task<ResultBundle> bundle)
    {
        public string Id => id;

        public DateTimeOffset FinishedAt => finishedAt;

        public Task<ResultBundle> Bundle => bundle;

        public int Users { get; set; }

        public long Bytes => bundle.IsCompletedSuccessfully ? bundle.Result.Bytes : 0;
    }
}
