using System.Text;

namespace WaveCluster.Studies.Simulators;

/// <summary>Reads one of a program's output streams until it closes, and keeps the last characters.</summary>
/// <remarks>
/// It reads on a thread of its own. Simulator runs block threads of the pool while they wait, so a reader that needed the pool might
/// not even start before the run stops waiting for it, and the program's output would be lost.
/// </remarks>
internal sealed class StreamTail
{
    /// <summary>The size of the buffer of a process's own stream readers.</summary>
    private const int BufferCharacters = 4096;

    private readonly Lock gate = new();
    private readonly StringBuilder kept = new();

    /// <param name="reader">Is disposed when its stream closes.</param>
    public StreamTail(StreamReader reader, int mostCharacters) => Completion = Task.Factory.StartNew(
        () => ReadUntilClosed(reader, mostCharacters), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Completes when the program, and every child that inherited the stream, has closed it.</summary>
    public Task Completion { get; }

    /// <summary>The end of what has been read so far.</summary>
    public string Text
    {
        get
        {
            lock (gate)
                return kept.ToString();
        }
    }

    private void ReadUntilClosed(StreamReader reader, int mostCharacters)
    {
        using (reader)
        {
            var buffer = new char[BufferCharacters];
            for (var count = reader.Read(buffer); count > 0; count = reader.Read(buffer))
            {
                lock (gate)
                {
                    kept.Append(buffer, 0, count);
                    kept.Remove(0, Math.Max(0, kept.Length - mostCharacters));
                }
            }
        }
    }
}
