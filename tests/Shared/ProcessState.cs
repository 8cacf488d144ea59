namespace WaveCluster.Testing;

internal static class ProcessState
{
    /// <summary>Waits until a process, named by its id, is gone or is only waiting to be reaped.</summary>
    public static async Task EndedAsync(string id)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (IsRunning(id)) await Task.Delay(20, patience.Token);
    }

    private static bool IsRunning(string id)
    {
        try
        {
            return !File.ReadAllText($"/proc/{id}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }
}
